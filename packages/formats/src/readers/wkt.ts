import type { Geometry } from "geojson";
import { isNorthFirst, namedCrs, sameCrs, unstatedCrs } from "../crs.ts";
import { FormatError, quote } from "../errors.ts";
import { makeFeature, mapPositions } from "../geometry.ts";
import { HEX_WKB_START } from "../input/signatures.ts";
import { unixTextOf } from "../input/text.ts";
import { checkSize, limits } from "../limits.ts";
import type { Reading } from "../reading.ts";
import { parseExtendedWkb } from "../well-known/wkb.ts";
import { endOfBrackets, type ParsedWkt, parseWkt } from "../well-known/wkt.ts";

function bytesOfHex(text: string): Uint8Array {
  const digits = text.trim().replace(/^(\\x|0x)/i, "");
  if (digits.length % 2 !== 0 || /[^\da-f]/i.test(digits))
    throw new FormatError(`broken or cut-off WKB ${quote(digits)}`);
  // The low four bits of a letter's code are its value less 9.
  const digit = (at: number) => (digits.charCodeAt(at) & 15) + 9 * (digits.charCodeAt(at) >> 6);
  return new Uint8Array(digits.length / 2).map((_, i) => 16 * digit(2 * i) + digit(2 * i + 1));
}

/** Reads geometries that are given as text, and takes the file's coordinate system from those that name one. */
export class GeometryTexts {
  readonly #reading: Reading;
  #lastName?: string;
  #isNorthFirst = false;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** From WKT, or from WKB in hexadecimal. */
  parse(text: string, number: number): ParsedWkt {
    const reading = this.#reading;
    return reading.at(number, () =>
      HEX_WKB_START.test(text) ? parseExtendedWkb(bytesOfHex(text), reading) : parseWkt(text, reading),
    );
  }

  /** The geometry with east before north. */
  async place({ geometry, srid, uri }: ParsedWkt): Promise<Geometry | null> {
    const reading = this.#reading;
    const name = srid ? `EPSG:${srid}` : uri;
    if (name && name !== this.#lastName) {
      const [known, crs] = [reading.stated, await namedCrs(name)];
      if (known !== unstatedCrs && !sameCrs(known, crs)) {
        throw new FormatError(
          `the file mixes two coordinate systems, ${known.code ?? known.name} and ${crs.code ?? name}`,
        );
      }
      reading.stated = crs;
      this.#lastName = name;
      this.#isNorthFirst = /EPSG/i.test(uri ?? "") && (await isNorthFirst(crs));
    }
    return geometry && uri && this.#isNorthFirst
      ? mapPositions(geometry, ([y, x, ...rest]) => [x, y, ...rest])
      : geometry;
  }
}

/** Where the geometry that starts at `from` ends, or -1 if its end has not come yet. */
function endOfGeometry(text: string, from: number): number {
  const empty = /[^()\n]*?EMPTY/iy;
  empty.lastIndex = from;
  return empty.test(text) ? empty.lastIndex : endOfBrackets(text, from);
}

/** Geometries one after another, on one line each or on many. */
export async function* readWkt(reading: Reading): AsyncGenerator<void> {
  const gap = /(?:[\s,;]|(?:#|--).*\n)*/y;
  const texts = new GeometryTexts(reading);
  let pending = "";
  let count = 0;
  let retryAt = 0;
  async function drain(): Promise<void> {
    for (let from = 0; ; ) {
      gap.lastIndex = from;
      gap.test(pending);
      const start = gap.lastIndex;
      from = reading.at(count + 1, () => endOfGeometry(pending, start));
      if (from < 0) {
        pending = pending.slice(start);
        // A long geometry is scanned again only when it has doubled.
        retryAt = 2 * pending.length;
        return;
      }
      reading.add(makeFeature(await texts.place(texts.parse(pending.slice(start, from), ++count))), count);
    }
  }
  reading.unit = "geometry";
  for await (const text of unixTextOf(reading)) {
    pending += text;
    if (pending.length >= retryAt) await drain();
    checkSize(`geometry ${count + 1}`, retryAt / 2, limits.feature);
    yield;
  }
  pending += "\n";
  await drain();
  if (pending !== "") texts.parse(pending, count + 1);
}
