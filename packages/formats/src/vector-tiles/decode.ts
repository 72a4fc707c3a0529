// Mapbox Vector Tile 2.1. Its own library repeats a ClosePath as often as a file says, until the heap is full.

import { PbfReader } from "pbf";
import { corrupt } from "../errors.ts";
import { integerValue } from "../input/bytes.ts";
import { checkVertexCount } from "../limits.ts";

export const [POINT, POLYGON] = [1, 3];
const [MOVE_TO, LINE_TO, CLOSE_PATH] = [1, 2, 7];

export interface Vertex {
  readonly x: number;
  readonly y: number;
}

export interface TileFeature {
  id?: number | string;
  /** 1 for points, 2 for lines and 3 for polygons. */
  type: number;
  tags: Uint8Array;
  commands: Uint8Array;
}

export interface TileLayer {
  name: string;
  extent: number;
  readonly features: TileFeature[];
  readonly keys: string[];
  readonly values: unknown[];
}

/** Passes each field of a message to `visit`. A field that it does not read is skipped. */
function eachField(bytes: Uint8Array, visit: (field: number, pbf: PbfReader) => void): void {
  const pbf = new PbfReader(bytes);
  pbf.readFields((field) => visit(field, pbf), undefined);
  if (pbf.pos !== bytes.length) throw corrupt("a field runs past the end of its message");
}

function readInteger(pbf: PbfReader, convert = (value: bigint) => value): number | string {
  const start = pbf.pos;
  pbf.readVarint();
  let value = 0n;
  for (let at = pbf.pos - 1; at >= start; at--) value = (value << 7n) | BigInt(pbf.buf[at] & 127);
  return integerValue(convert(value));
}

function valueIn(bytes: Uint8Array): unknown {
  let value: unknown = null;
  eachField(bytes, (field, pbf) => {
    if (field === 1) value = pbf.readString();
    else if (field === 2) value = pbf.readFloat();
    else if (field === 3) value = pbf.readDouble();
    else if (field === 4) value = readInteger(pbf, (bits) => BigInt.asIntN(64, bits));
    else if (field === 5) value = readInteger(pbf);
    else if (field === 6) value = readInteger(pbf, (bits) => (bits >> 1n) ^ -(bits & 1n));
    else if (field === 7) value = pbf.readBoolean();
  });
  return value;
}

const NOTHING = new Uint8Array(0);

function featureIn(bytes: Uint8Array): TileFeature {
  const feature: TileFeature = { id: undefined, type: 0, tags: NOTHING, commands: NOTHING };
  eachField(bytes, (field, pbf) => {
    if (field === 1) feature.id = readInteger(pbf);
    else if (field === 2) feature.tags = pbf.readBytes();
    else if (field === 3) feature.type = pbf.readVarint();
    else if (field === 4) feature.commands = pbf.readBytes();
  });
  return feature;
}

/** More than a tile could show. An empty one takes two bytes. */
const MOST_ITEMS = 2 ** 20;

export function layersIn(tile: Uint8Array): TileLayer[] {
  const layers: TileLayer[] = [];
  let items = 0;
  function count(): void {
    if (++items > MOST_ITEMS) throw corrupt("it has over a million features and values");
  }
  eachField(tile, (outer, reader) => {
    if (outer !== 3) return;
    count();
    const layer: TileLayer = { name: "", extent: 4096, features: [], keys: [], values: [] };
    eachField(reader.readBytes(), (field, pbf) => {
      count();
      if (field === 1) layer.name = pbf.readString();
      else if (field === 2) layer.features.push(featureIn(pbf.readBytes()));
      else if (field === 3) layer.keys.push(pbf.readString());
      else if (field === 4) layer.values.push(valueIn(pbf.readBytes()));
      else if (field === 5) layer.extent = pbf.readVarint();
    });
    if (layer.extent < 1) throw corrupt("its extent is 0");
    layers.push(layer);
  });
  return layers;
}

export function attributesIn({ keys, values }: TileLayer, { tags }: TileFeature): [string, unknown][] {
  const entries: [string, unknown][] = [];
  for (const pbf = new PbfReader(tags); pbf.pos < tags.length; ) {
    const [key, value] = [keys[pbf.readVarint()], values[pbf.readVarint()]];
    if (key === undefined || value === undefined || entries.length === keys.length) {
      throw corrupt("a feature has an attribute that its layer lacks");
    }
    entries.push([key, value]);
  }
  return entries;
}

/** The feature's lines or rings, or each of its points as a line. */
export function linesIn({ commands }: TileFeature): Vertex[][] {
  const lines: Vertex[][] = [];
  const pbf = new PbfReader(commands);
  let [x, y, total] = [0, 0, 0];
  while (pbf.pos < commands.length) {
    const word = pbf.readVarint();
    const [command, count] = [word & 7, word >>> 3];
    const isKnown =
      command === MOVE_TO || (lines.length > 0 && (command === LINE_TO || command === CLOSE_PATH));
    if (!isKnown) throw corrupt("a feature has a command that cannot be followed");
    if (command === CLOSE_PATH) {
      lines[lines.length - 1].push(lines[lines.length - 1][0]);
      continue;
    }
    if (2 * count > commands.length - pbf.pos) throw corrupt("a feature has fewer vertices than it says");
    total += count;
    checkVertexCount("a feature", total);
    for (let i = 0; i < count; i++) {
      x += pbf.readSVarint();
      y += pbf.readSVarint();
      if (command === MOVE_TO) lines.push([{ x, y }]);
      else lines[lines.length - 1].push({ x, y });
    }
  }
  return lines;
}
