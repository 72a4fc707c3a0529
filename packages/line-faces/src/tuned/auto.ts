import type { LineSet } from "../line-set.ts";
import { facesByArrangement, facesByScan, type Solver } from "../many-faces.ts";
import { MOST_LINES_ARRANGED } from "./fallback.ts";
import { Sieve } from "./sieve.ts";

/** Many parallels suggest a grid, whose ties make a sweep several times dearer. */
function isGridLike({ slopeClass, count }: LineSet): boolean {
  let parallels = 0;
  for (let rank = 1; rank < count; rank++) if (slopeClass[rank] === slopeClass[rank - 1]) parallels++;
  return 4 * parallels > count;
}

/** The fastest way for this many lines and points. The thresholds are measured. */
export const facesByAuto: Solver = (lines, points, options = {}) => {
  const n = lines.count;
  const m = points.length / 2;
  // A small arrangement is built before the sieve's code is warm.
  const enoughPoints = isGridLike(lines) ? 4 * n * n : Math.min((n * n) / 2, n <= 400 ? 5000 : Infinity);
  if (n <= MOST_LINES_ARRANGED && m >= enoughPoints) return facesByArrangement(lines, points, options);
  if (n <= 80 || m <= 2 || n * m <= 70000) return facesByScan(lines, points, options);
  return new Sieve(lines, points, options.counts).solve();
};
