import { PbfReader } from "pbf";
import { corrupt, cutOff, FormatError, quote } from "../errors.ts";
import { ByteStream, chunksOf, viewOf } from "../input/bytes.ts";
import { inflate } from "../input/inflate.ts";
import { MiB } from "../limits.ts";

export type Tags = Record<string, string>;

/** A pass names what it wants, and the rest is not decoded. Tags are decoded when asked for. */
export interface OsmVisitor {
  node?(id: number, lon: number, lat: number, tags: (() => Tags) | undefined): void;
  way?(id: number, tags: Tags, nodeIds: () => number[]): void;
}

/** The format's own limit. */
const BLOB_LIMIT = 32 * MiB;
const KNOWN_FEATURES = ["OsmSchema-V0.6", "DenseNodes"];
const LENGTH_DELIMITED = 2;
const decoder = new TextDecoder();

/** A protobuf message as its fields by number. Varints are plain, unless their field is listed in `zigzag`. */
class Message {
  readonly #numbers: number[] = [];
  readonly #bytes: Uint8Array[][] = [];

  constructor(bytes: Uint8Array, zigzag: readonly number[] = []) {
    const reader = new PbfReader(bytes);
    reader.readFields((field) => {
      if (field > 64) return;
      if (reader.type === LENGTH_DELIMITED) {
        this.#bytes[field] ??= [];
        this.#bytes[field].push(reader.readBytes());
      } else if (reader.type === 0) {
        this.#numbers[field] = zigzag.includes(field) ? reader.readSVarint() : reader.readVarint(true);
      }
    }, undefined);
    if (reader.pos !== bytes.length) throw corrupt("a field runs past its message");
  }

  number(field: number, otherwise = 0): number {
    return this.#numbers[field] ?? otherwise;
  }

  all(field: number): Uint8Array[] {
    return this.#bytes[field] ?? [];
  }

  texts(field: number): string[] {
    return this.all(field).map((bytes) => decoder.decode(bytes));
  }

  /** A packed list, plain or as zigzag differences. */
  list(field: number, coding: "plain" | "differences" = "plain"): number[] {
    const values: number[] = [];
    let sum = 0;
    for (const bytes of this.all(field)) {
      for (const reader = new PbfReader(bytes); reader.pos < bytes.length; ) {
        sum = coding === "plain" ? reader.readVarint() : sum + reader.readSVarint();
        values.push(sum);
      }
    }
    return values;
  }
}

async function unpack(blob: Message): Promise<Uint8Array> {
  const [raw] = blob.all(1);
  const [data] = blob.all(3);
  if (raw) return raw;
  if (!data) throw new FormatError("a block is corrupt, or is packed with something other than zlib");
  return new ByteStream(inflate(chunksOf({ name: "", data }), "deflate")).whole(BLOB_LIMIT);
}

function visitGroup(group: Message, block: Message, strings: string[], visitor: OsmVisitor): void {
  // Dividing gives the double nearest to the decimal, as a text file of the same data would.
  const degrees = (value: number, offsetField: number) =>
    (block.number(offsetField) + block.number(17, 100) * value) / 1e9;
  const tagsOf = (element: Message): Tags => {
    const values = element.list(3);
    return Object.fromEntries(element.list(2).map((key, i) => [strings[key], strings[values[i]]]));
  };
  for (const bytes of visitor.way ? group.all(3) : []) {
    const way = new Message(bytes);
    visitor.way?.(way.number(1), tagsOf(way), () => way.list(8, "differences"));
  }
  if (!visitor.node) return;
  for (const bytes of group.all(1)) {
    const node = new Message(bytes, [1, 8, 9]);
    const tags = node.all(2).length > 0 ? () => tagsOf(node) : undefined;
    visitor.node(node.number(1), degrees(node.number(9), 20), degrees(node.number(8), 19), tags);
  }
  for (const bytes of group.all(2)) {
    const dense = new Message(bytes);
    const [ids, lats, lons] = [1, 8, 9].map((field) => dense.list(field, "differences"));
    if (lats.length !== ids.length || lons.length !== ids.length) throw corrupt("a node has no position");
    // Keys and values alternate, and a zero ends each node's.
    const pairs = dense.list(10);
    const tagsFrom = (start: number): Tags => {
      const tags: Tags = {};
      for (let at = start; pairs[at]; at += 2) tags[strings[pairs[at]]] = strings[pairs[at + 1]];
      return tags;
    };
    for (let i = 0, at = 0; i < ids.length; i++, at++) {
      const start = at;
      while (pairs[at]) at += 2;
      visitor.node(
        ids[i],
        degrees(lons[i], 20),
        degrees(lats[i], 19),
        at > start ? () => tagsFrom(start) : undefined,
      );
    }
  }
}

/** One pass over an OSM PBF file, pausing after each block. */
export async function* visitOsm(file: Uint8Array, visitor: OsmVisitor): AsyncGenerator<void> {
  let at = 0;
  const take = (length: number): Uint8Array => {
    if (length < 0 || length > BLOB_LIMIT) throw corrupt(`the block at byte ${at} has an impossible size`);
    if (at + length > file.length) throw cutOff(`in the block at byte ${at}`);
    at += length;
    return file.subarray(at - length, at);
  };
  while (at < file.length) {
    const header = new Message(take(viewOf(take(4)).getUint32(0)));
    const block = new Message(await unpack(new Message(take(header.number(3)))));
    const [type] = header.texts(1);
    if (type === "OSMHeader") {
      const unknown = block.texts(4).find((feature) => !KNOWN_FEATURES.includes(feature));
      if (unknown) throw new FormatError(`the file needs ${quote(unknown)}, which is not supported`);
    } else if (type === "OSMData") {
      const strings = block.all(1).flatMap((table) => new Message(table).texts(1));
      for (const group of block.all(2)) visitGroup(new Message(group), block, strings, visitor);
    } else throw corrupt(`a block has the type ${quote(type ?? "")}`);
    yield;
  }
}
