import type { Geometry } from "geojson";
import type { Topology } from "topojson-specification";
import { namedCrs, sameCrs, unstatedCrs } from "../crs.ts";
import { FormatError, reasonOf } from "../errors.ts";
import { makeFeature } from "../geometry.ts";
import { decoderFor, evidentEncoding, guessingDecoder, textOf } from "../input/text.ts";
import { checkVertexCount, limits } from "../limits.ts";
import type { Reading } from "../reading.ts";
import type { AnyFeature } from "../types.ts";
import { scanGeoJson } from "./geojson-scan.ts";
import { type JsonPiece, JsonSplitter } from "./json-splitter.ts";

/** What is looked at before a parsed value is trusted. */
interface Parsed {
  type?: unknown;
  features?: unknown;
  geometry?: unknown;
  properties?: unknown;
  credit?: unknown;
  crs?: { properties?: { name?: unknown; code?: unknown } } | null;
}

/** Parsed, a position takes 80 bytes, though its text may have only 6. */
function checkJsonSize(text: string, line: number): void {
  if (text.length < 2 * limits.positions) return;
  let [containers, commas] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "[" || text[at] === "{") containers++;
    else if (text[at] === ",") commas++;
  }
  checkVertexCount(`the JSON value at line ${line}`, Math.max(containers, commas / 3));
}

function parse({ text, line }: JsonPiece): unknown {
  checkJsonSize(text, line);
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = reasonOf(error);
    const position = /at position (\d+)/.exec(reason);
    // Where the engine gives no position, it quotes the text around the fault.
    const excerpt = /"(.+)"(?:\.\.\.)? is not valid/s.exec((error as Error).message);
    const at = position ? Number(position[1]) : text.indexOf(excerpt?.[1] ?? "") + 10;
    const faultLine = line + text.slice(0, at).split("\n").length - 1;
    throw new FormatError(
      `broken JSON near line ${faultLine}: ${reason.replace(/ (in JSON )?at position.*/, "")}`,
    );
  }
}

function toFeature(value: Parsed | null): AnyFeature {
  if (typeof value?.type !== "string") throw new FormatError('this is not GeoJSON: it has no "type"');
  if (value.type !== "Feature") return makeFeature(value as Geometry);
  value.geometry ??= null;
  value.properties ??= {};
  if (typeof value.properties !== "object") throw new FormatError("its properties are not an object");
  return value as AnyFeature;
}

async function readMembers(reading: Reading, { credit, crs }: Parsed): Promise<void> {
  if (typeof credit === "string") reading.credit = credit;
  if (!crs) return;
  const stated = await namedCrs(String(crs.properties?.name ?? crs.properties?.code ?? JSON.stringify(crs)));
  if (reading.stated !== unstatedCrs && !sameCrs(stated, reading.stated)) {
    throw new FormatError(`the file mixes two coordinate systems, ${reading.stated.name} and ${stated.name}`);
  }
  reading.stated = stated;
}

/** Reads any GeoJSON or TopoJSON text through `JSON.parse`. */
export class JsonReader {
  readonly splitter = new JsonSplitter();
  /** The features so far, skipped ones included. */
  count = 0;
  readonly #reading: Reading;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  async read(text: string): Promise<void> {
    for (const piece of this.splitter.push(text)) {
      if (piece.kind === "items") this.#add(parse(piece) as Parsed[]);
      else await this.#readValue(parse(piece) as Parsed, piece.kind === "head");
    }
  }

  async #readValue(value: Parsed, isHead: boolean): Promise<void> {
    const reading = this.#reading;
    if (value.crs || value.credit) await readMembers(reading, value);
    if (isHead || Array.isArray(value)) return;
    if (value.type === "Topology") {
      reading.format = "TopoJSON";
      const { topologyFeatures } = await import("./topojson.ts");
      this.#add(topologyFeatures(reading, value as Topology));
    } else if (Array.isArray(value.features)) this.#add(value.features);
    else if (value.type === "FeatureCollection")
      throw new FormatError('the collection has no "features" list');
    else this.#add([value]);
  }

  #add(values: Iterable<Parsed | null>): void {
    for (const value of values) {
      const feature = this.#reading.at(++this.count, () => toFeature(value));
      this.#reading.add(feature, this.count);
    }
  }
}

/** GeoJSON of any length, one value or one to a line, and TopoJSON. */
export async function* readGeoJson(reading: Reading): AsyncGenerator<void> {
  const reader = new JsonReader(reading);
  reading.impliesLonLat = true;
  const encoding = reading.options.encoding ?? evidentEncoding(await reading.bytes.peek(4));
  if (reading.wantsPaths && (encoding === undefined || /^utf-?8$/i.test(encoding))) {
    yield* scanGeoJson(reading, reader, encoding ? decoderFor(encoding) : guessingDecoder(reading));
  } else {
    for await (const text of textOf(reading)) yield await reader.read(text);
  }
  reader.splitter.finish();
}
