import { sequence, sortRange } from "@manyfaces/arrangement/internal";
import { compareSlopes, crossingPoint } from "@manyfaces/predicates";
import { compareDuals, LineTable } from "@manyfaces/predicates/internal";

/** No line. */
export const NONE = -1;

/** Positions in `ids`, in the order of their dual points. A native sort on coarse angles does most of it. */
function dualOrder(curves: Float64Array, ids: ArrayLike<number>): Int32Array {
  const count = ids.length;
  const compare = (i: number, j: number) => compareDuals(curves, ids[i], ids[j]) || ids[i] - ids[j];
  const stride = 2 ** (32 - Math.clz32(count));
  const steps = Math.min(2 ** 40, 2 ** 50 / stride);
  const keys = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    const rise = curves[4 * ids[i] + 3] - curves[4 * ids[i] + 1];
    const length = curves[4 * ids[i] + 2] - curves[4 * ids[i]] + Math.abs(rise);
    if (length === Number.POSITIVE_INFINITY) return sequence(count).sort(compare);
    keys[i] = Math.floor((1 + rise / length) * steps) * stride + i;
  }
  keys.sort();
  const order = new Int32Array(count);
  for (let i = 0, from = 0; i < count; i++) {
    order[i] = keys[i] - Math.floor(keys[i] / stride) * stride;
    // Rounding moves an angle by at most one step, so the order across a wider gap is certain.
    if (i + 1 < count && keys[i + 1] - keys[i] < 3 * stride) continue;
    if (i > from) sortRange(order, from, i + 1, compare);
    from = i + 1;
  }
  return order;
}

const ORIGIN_SAMPLES = 7;

/** A point amid the crossings of sorted lines, which is where filters should be sharpest. */
function centreOfCrossings(curves: Float64Array, slopeClass: Int32Array): [number, number] {
  const half = slopeClass.length >> 1;
  const samples = Math.min(ORIGIN_SAMPLES, half);
  const crossing = new Float64Array(2);
  const crossings: number[][] = [[], []];
  for (let sample = 0; sample < samples; sample++) {
    const line = Math.floor(((sample + 0.5) * half) / samples);
    if (slopeClass[line] === slopeClass[line + half]) continue;
    crossingPoint(curves, line, line + half, crossing);
    if (!Number.isFinite(crossing[0] + crossing[1])) continue;
    crossings[0].push(crossing[0]);
    crossings[1].push(crossing[1]);
  }
  const [x, y] = crossings.map((values) => values.sort((a, b) => a - b)[values.length >> 1] ?? 0);
  return [x, y];
}

/**
 * Distinct lines in the (x, y) order of their dual points, where y = cx + d is dual to (c, -d): by slope, and
 * of parallels the higher first. Verticals come last, from left to right. A line's place in this order is its
 * rank, and the whole package names lines by rank.
 */
export class LineSet extends LineTable {
  readonly count: number;
  /** How many lines are not vertical. */
  readonly sloped: number;
  /** Per rank: the least of the given curves that lie on the line. */
  readonly source: Int32Array;
  /** Per position in `ids`: the curve's rank. */
  readonly rankOf: Int32Array;
  /** Per rank: a number that grows with the slope and is equal for parallels. */
  readonly slopeClass: Int32Array;

  /**
   * @param curves - Each runs from its lesser point.
   * @param ids - The curves to take, none of zero length.
   */
  constructor(curves: Float64Array, ids: ArrayLike<number> = sequence(curves.length / 4)) {
    const order = dualOrder(curves, ids);
    const sorted = new Float64Array(4 * order.length);
    const source = new Int32Array(order.length);
    const rankOf = new Int32Array(order.length);
    const slopeClass = new Int32Array(order.length);
    let count = 0;
    for (let i = 0; i < order.length; i++) {
      const curve = ids[order[i]];
      for (let k = 0; k < 4; k++) sorted[4 * count + k] = curves[4 * curve + k];
      const isParallel = count > 0 && compareSlopes(sorted, count - 1, count) === 0;
      if (!isParallel || compareDuals(sorted, count - 1, count) !== 0) {
        source[count] = curve;
        slopeClass[count] = isParallel ? slopeClass[count - 1] : count;
        count++;
      }
      rankOf[order[i]] = count - 1;
    }
    super(sorted.subarray(0, 4 * count), ...centreOfCrossings(sorted, slopeClass.subarray(0, count)));
    this.count = count;
    this.sloped =
      count > 0 && sorted[4 * count - 4] === sorted[4 * count - 2] ? slopeClass[count - 1] : count;
    this.source = source;
    this.rankOf = rankOf;
    this.slopeClass = slopeClass;
  }

  /** The first vertical at or right of x; `count` if there is none. */
  verticalFrom(x: number): number {
    let low = this.sloped;
    for (let high = this.count; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.curves[4 * middle] < x) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
