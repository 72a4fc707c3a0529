import { statedCrs } from "../crs.ts";
import { FormatError } from "../errors.ts";
import { unixTextOf } from "../input/text.ts";
import { checkSize, limits } from "../limits.ts";
import { makeFeature, type Reading } from "../reading.ts";
import { endOfBrackets, parseWkt } from "../well-known.ts";

export { parseWkt };

/** Takes the file's coordinate system from a geometry's SRID. */
export async function noteSrid(reading: Reading, srid: number): Promise<void> {
  const known = reading.stated.code;
  if (known === `EPSG:${srid}`) return;
  if (known) throw new FormatError(`the file mixes two coordinate systems, ${known} and EPSG:${srid}`);
  reading.stated = await statedCrs(srid);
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
      const { geometry, srid } = reading.at(++count, () => parseWkt(pending.slice(start, from)));
      if (srid) await noteSrid(reading, srid);
      reading.add(makeFeature(geometry), count);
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
  if (pending !== "") reading.at(count + 1, () => parseWkt(pending));
}
