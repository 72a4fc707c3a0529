import type { Box } from "@manyfaces/partition/internal";
import type { GeoJsonProperties } from "geojson";
import type { FeatureScanner } from "../kernel/feature-scanner.ts";
import { kernel } from "../kernel.ts";
import { MiB } from "../limits.ts";
import type { Reading } from "../reading.ts";
import type { JsonReader } from "./geojson.ts";

const FIRST_CAPACITY = MiB / 4;
/** A longer feature goes to the `JsonReader`, which has its own limit. */
const LAST_CAPACITY = 64 * MiB;
/** A scan that gives up this near the end of the text may only lack the rest of a word. */
const LONGEST_WORD = 32;

/** For an encoding in which ASCII bytes stand for themselves. It ends when called with nothing. */
type Decode = (bytes?: Uint8Array) => string;

/** What the kernel's `scanFeatures` gives. */
type Scanned = [
  /** Where the features end, where the scan gave up, how many features there are, and their line feeds. */
  counts: Int32Array,
  coordinates: Float64Array,
  offsets: Int32Array,
  features: Int32Array,
  kinds: Uint8Array,
  members: Uint8Array,
  box: Float64Array,
];

/** A window on the file. The scanner takes the ordinary features in it, and the `JsonReader` the text between. */
class ScanWindow {
  readonly #reading: Reading;
  readonly #reader: JsonReader;
  readonly #decode: Decode;
  readonly #kernel = kernel.open();
  #scanner: FeatureScanner;
  /** One byte is spare, for the zero that ends the text. */
  #text = new Uint8Array(FIRST_CAPACITY + 1);
  #size = 0;

  constructor(reading: Reading, reader: JsonReader, decode: Decode) {
    this.#reading = reading;
    this.#reader = reader;
    this.#decode = decode;
    this.#scanner = this.#kernel.functions.newScanner(FIRST_CAPACITY, reading.wantsAttributes);
  }

  get room(): number {
    return this.#text.length - 1 - this.#size;
  }

  fill(bytes: Uint8Array): void {
    this.#text.set(bytes, this.#size);
    this.#size += bytes.length;
  }

  /** Reads what the window holds. A feature that is unfinished stays, unless the file has ended. */
  async advance(hasEnded: boolean): Promise<void> {
    const [scanner, text, size] = [this.#scanner, this.#text, this.#size];
    const { splitter } = this.#reader;
    const { functions } = this.#kernel;
    text[size] = 0;
    this.#kernel.run([text.subarray(0, size + 1)], () => functions.loadText(scanner));
    let at = 0;
    while (at < size) {
      if (splitter.isBetweenItems) {
        const scanned = this.#kernel.run([], () => functions.scanFeatures(scanner, at, splitter.isInList));
        const [end, gaveUpAt, featureCount] = scanned[0];
        if (featureCount > 0) this.#keep(scanned as Scanned);
        at = end;
        const mayWait = !hasEnded && (at > 0 || size < LAST_CAPACITY);
        if (at === size || (mayWait && gaveUpAt > size - LONGEST_WORD)) break;
      }
      const next = functions.nextObject(scanner, at, size);
      await this.#reader.read(this.#decode(text.subarray(at, next)));
      at = next;
    }
    if (!hasEnded && size - at > size / 2 && size < LAST_CAPACITY) {
      this.#text = new Uint8Array(4 * size + 1);
      this.#scanner = functions.newScanner(4 * size, this.#reading.wantsAttributes);
    }
    this.#size = 0;
    this.fill(text.subarray(at, size));
  }

  #keep([[, , featureCount, lines], coordinates, offsets, features, kinds, members, box]: Scanned): void {
    const values = JSON.parse(`[${this.#decode(members.subarray(0, -1))}]`);
    const ids: (string | number | undefined)[] = [];
    const attributes: GeoJsonProperties[] | undefined = this.#reading.wantsAttributes ? [] : undefined;
    for (let at = 0; at < values.length; ) {
      ids.push(values[at++] ?? undefined);
      attributes?.push(values[at++]);
    }
    const table = { coordinates, offsets, features, kinds, featureCount, ids, attributes };
    this.#reading.addChecked(table, [...box] as Box, this.#reader.count + 1);
    this.#reader.count += featureCount;
    this.#reader.splitter.passOver(lines);
  }
}

/** Reads GeoJSON into `reading.paths`, with no objects for the coordinates of ordinary features. */
export async function* scanGeoJson(
  reading: Reading,
  reader: JsonReader,
  decode: Decode,
): AsyncGenerator<void> {
  const window = new ScanWindow(reading, reader, decode);
  for await (const chunk of reading.bytes.chunks()) {
    for (let at = 0; at < chunk.length; ) {
      const piece = chunk.subarray(at, at + window.room);
      window.fill(piece);
      at += piece.length;
      if (window.room === 0) yield await window.advance(false);
    }
  }
  await window.advance(true);
  await reader.read(decode());
}
