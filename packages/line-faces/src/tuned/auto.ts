import { facesByArrangement, facesByScan, type Solver } from "../many-faces.ts";
import { MOST_LINES_ARRANGED } from "./fallback.ts";
import { Sieve } from "./sieve.ts";

/** The fastest way for this many lines and points. The thresholds are measured. */
export const facesByAuto: Solver = (lines, points, options = {}) => {
  const n = lines.count;
  const m = points.length / 2;
  if (m >= (n * n) / 2 && n <= MOST_LINES_ARRANGED) return facesByArrangement(lines, points, options);
  if (n <= 80 || m <= 2) return facesByScan(lines, points, options);
  return new Sieve(lines, points, options.counts).solve();
};
