import { forEachTie, IntList, segmentOf, sortByKeys, sortRange } from "@manyfaces/arrangement/internal";
import { compareCrossings, comparePoints, compareSlopes } from "@manyfaces/predicates/internal";
import type { TracedCycle } from "./cycle.ts";

/** Orders outer cycles by their first vertex, and then by the slope of their first edge. */
function compareStarts(curves: Float64Array, a: TracedCycle, b: TracedCycle): number {
  const [firstA, firstB] = [segmentOf(a.codeAt(0)), segmentOf(b.codeAt(0))];
  const [lastA, lastB] = [segmentOf(a.codeAt(a.length - 1)), segmentOf(b.codeAt(b.length - 1))];
  // Most ties are two faces at one junction, which is an end of all four segments.
  const atJunction = startTogether(curves, firstA, lastA) && startTogether(curves, firstB, lastB);
  const order = atJunction
    ? comparePoints(a.coordinates[0], a.coordinates[1], b.coordinates[0], b.coordinates[1])
    : compareCrossings(curves, firstA, lastA, firstB, lastB);
  return order || compareSlopes(curves, firstA, firstB);
}

const startTogether = (curves: Float64Array, s: number, t: number): boolean =>
  curves[4 * s] === curves[4 * t] && curves[4 * s + 1] === curves[4 * t + 1];

/** Lists the outer cycles, writes each one's first x, and writes the range of those into `range`. */
function listOuters(
  cycles: readonly TracedCycle[],
  outers: IntList,
  xs: Float64Array,
  range: Float64Array,
): void {
  for (let index = 0; index < cycles.length; index++) {
    if (cycles[index].isHole) continue;
    outers.push(index);
    xs[index] = cycles[index].coordinates[0];
    range[0] = Math.min(range[0], xs[index]);
    range[1] = Math.max(range[1], xs[index]);
  }
}

/** The indices of the cycles that are not holes, in the order of `compareStarts`. */
export function sortByStart(curves: Float64Array, cycles: readonly TracedCycle[]): Int32Array {
  const outers = new IntList(cycles.length);
  const xs = new Float64Array(cycles.length);
  const range = Float64Array.of(Infinity, -Infinity);
  listOuters(cycles, outers, xs, range);
  // A monotone key does most of the sorting. Where the scale is not finite, every key is 0.
  const scale = (2 ** 24 - 2) / (range[1] - range[0]);
  const order = outers.view();
  const keys = order.map((index) => (xs[index] - range[0]) * scale);
  sortByKeys(order, keys);
  const compare = (a: number, b: number): number =>
    xs[a] < xs[b] ? -1 : xs[a] > xs[b] ? 1 : compareStarts(curves, cycles[a], cycles[b]);
  forEachTie(keys, 1, (from, to) => sortRange(order, from, to, compare));
  return order;
}
