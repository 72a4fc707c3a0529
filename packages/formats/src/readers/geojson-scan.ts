import { type Attributes, boxOf } from "@manyfaces/partition/internal";
import { FeatureScanner } from "../kernel/feature-scanner.ts";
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

/** A window on the file. The scanner takes the ordinary features in it, and the `JsonReader` the text between. */
class ScanWindow {
  readonly #reading: Reading;
  readonly #reader: JsonReader;
  readonly #decode: Decode;
  #capacity = FIRST_CAPACITY;
  #scanner: FeatureScanner;
  #size = 0;

  constructor(reading: Reading, reader: JsonReader, decode: Decode) {
    this.#reading = reading;
    this.#reader = reader;
    this.#decode = decode;
    this.#scanner = new FeatureScanner(this.#capacity, reading.wantsAttributes);
  }

  get room(): number {
    return this.#capacity - this.#size;
  }

  fill(bytes: Uint8Array): void {
    this.#scanner.bytes.set(bytes, this.#size);
    this.#size += bytes.length;
  }

  /** Reads what the window holds. A feature that is unfinished stays, unless the file has ended. */
  async advance(hasEnded: boolean): Promise<void> {
    const scanner = this.#scanner;
    const size = this.#size;
    const { splitter } = this.#reader;
    scanner.bytes[size] = 0;
    let at = 0;
    while (at < size) {
      if (splitter.isBetweenItems) {
        at = scanner.scan(at, splitter.isInList);
        if (scanner.featureCount > 0) this.#keepScanned();
        const mayWait = !hasEnded && (at > 0 || size < LAST_CAPACITY);
        if (at === size || (mayWait && scanner.cursor.at > size - LONGEST_WORD)) break;
      }
      const next = scanner.nextObject(at, size);
      await this.#reader.read(this.#decode(scanner.bytes.subarray(at, next)));
      at = next;
    }
    if (size - at > this.#capacity / 2 && this.#capacity < LAST_CAPACITY) {
      this.#capacity *= 4;
      this.#scanner = new FeatureScanner(this.#capacity, this.#reading.wantsAttributes);
    }
    this.#size = 0;
    this.fill(scanner.bytes.subarray(at, size));
  }

  #keepScanned(): void {
    const scanner = this.#scanner;
    const { featureCount, pathCount, vertexCount } = scanner;
    const { wantsAttributes } = this.#reading;
    const members = JSON.parse(`[${this.#decode(scanner.members.subarray(0, scanner.membersSize - 1))}]`);
    const ids: (string | number | undefined)[] = [];
    const attributes: Attributes[] | undefined = wantsAttributes ? [] : undefined;
    for (let at = 0; at < members.length; ) {
      ids.push(members[at++] ?? undefined);
      attributes?.push(members[at++]);
    }
    const coordinates = scanner.coordinates.subarray(0, 2 * vertexCount);
    const offsets = scanner.offsets.subarray(0, pathCount + 1);
    const features = scanner.features.subarray(0, pathCount);
    const kinds = scanner.kinds.subarray(0, pathCount);
    const table = { coordinates, offsets, features, kinds, featureCount, ids, attributes };
    this.#reading.addChecked(table, boxOf(coordinates));
    this.#reader.count += featureCount;
    this.#reader.splitter.passOver(scanner.lines);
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
