import { LIMIT } from "../context.ts";
import type { FaceMap } from "../face-map.ts";
import type { Street } from "./streets.ts";

/** The metres in one unit of a map's measures. */
export const metresOf = ({ context }: FaceMap): number =>
  (context.planar && !context.options.groundUnits && context.options.metersPerUnit) || 1;

const LEVELS = ["ground", "bridge", "tunnel"];

/** Where lines overlap, the one that counts comes first. The order of the input has no say. */
const byPrecedence = (a: Street, b: Street): number =>
  LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level) ||
  Number(a.isBarrier) - Number(b.isBarrier) ||
  b.leastWidth - a.leastWidth ||
  (String(a.name) < String(b.name) ? -1 : 1);

/** The street along an edge of a map's partition. Undefined for a connector, the limit and the map's frame. */
export function streetOn({ partition, context }: FaceMap, edge: number): Street | undefined {
  const { sourceOffsets, sources } = partition.columns;
  let found: Street | undefined;
  for (let at = sourceOffsets[edge]; at < sourceOffsets[edge + 1]; at++) {
    const source = sources[at] >> 1;
    if (source === LIMIT) return undefined;
    const street = source < 0 ? undefined : context.streetOf(source);
    if (street && (!found || byPrecedence(street, found) < 0)) found = street;
  }
  return found;
}
