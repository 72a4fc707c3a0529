import { cutLines, cutSegments } from "@manyfaces/cuttings";
import { now, type Timing } from "../measurement.ts";
import type { Workload } from "../workloads.ts";

export function timeLineCutting({ curves }: Workload, r: number): Timing {
  const start = now();
  const { cells } = cutLines(curves, r);
  return { seconds: now() - start, figures: { cells: cells.length, bound: r * r } };
}

/** The pairs of segments that cross. Plain floats do for a figure that only scales a table. */
function countCrossings(c: Float64Array): number {
  const side = (s: number, p: number) =>
    (c[s + 2] - c[s]) * (c[p + 1] - c[s + 1]) - (c[s + 3] - c[s + 1]) * (c[p] - c[s]);
  const separates = (s: number, t: number) => side(s, t) * side(s, t + 2) < 0;
  let crossings = 0;
  for (let s = 0; s < c.length; s += 4) {
    for (let t = 0; t < s; t += 4) if (separates(s, t) && separates(t, s)) crossings++;
  }
  return crossings;
}

export function timeSegmentCutting({ curves }: Workload, r: number): Timing {
  const start = now();
  const { cells } = cutSegments(curves, r);
  const seconds = now() - start;
  const bound = r + countCrossings(curves) * (r / (curves.length / 4)) ** 2;
  return { seconds, figures: { cells: cells.length, bound } };
}
