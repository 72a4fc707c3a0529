import { IntList, segmentOf, sortByKeys, sortRange } from "@manyfaces/arrangement/internal";
import { compareCrossings, compareSlopes } from "@manyfaces/predicates/internal";
import type { TracedCycle } from "./cycle.ts";

/** Orders outer cycles by their first vertex, and then by the slope of their first edge. */
function compareStarts(curves: Float64Array, a: TracedCycle, b: TracedCycle): number {
  const first = (cycle: TracedCycle): number => segmentOf(cycle.codeAt(0));
  const last = (cycle: TracedCycle): number => segmentOf(cycle.codeAt(cycle.length - 1));
  return (
    compareCrossings(curves, first(a), last(a), first(b), last(b)) ||
    compareSlopes(curves, first(a), first(b))
  );
}

/** The indices of the cycles that are not holes, in the order of `compareStarts`. */
export function sortByStart(curves: Float64Array, cycles: readonly TracedCycle[]): Int32Array {
  const outers = new IntList(cycles.length);
  const xs = new Float64Array(cycles.length);
  let least = Infinity;
  let greatest = -Infinity;
  for (let index = 0; index < cycles.length; index++) {
    if (cycles[index].isHole) continue;
    outers.push(index);
    xs[index] = cycles[index].coordinates[0];
    least = Math.min(least, xs[index]);
    greatest = Math.max(greatest, xs[index]);
  }
  // A monotone key does most of the sorting. Where the scale is not finite, every key is 0.
  const scale = (2 ** 24 - 2) / (greatest - least);
  const order = outers.view();
  const keys = sortByKeys(
    order,
    order.map((index) => (xs[index] - least) * scale),
  );
  const compare = (a: number, b: number): number =>
    xs[a] - xs[b] || compareStarts(curves, cycles[a], cycles[b]);
  for (let from = 0, to = 1; to <= order.length; to++) {
    if (to < order.length && keys[to] === keys[from]) continue;
    if (to - from > 1) sortRange(order, from, to, compare);
    from = to;
  }
  return order;
}
