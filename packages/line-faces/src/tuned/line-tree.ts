import { ROUNDOFF, UNDERFLOW_GUARD } from "@manyfaces/predicates/internal";
import type { LineSet } from "../line-set.ts";
import { select } from "../select.ts";
import { isInRange } from "../window.ts";

const LEAF_SIZE = 32;

/** Numbers per node: the x of its waist, then the middle and half-width of its heights there and of its slopes. */
export const NODE = 5;

const slack = (size: number): number => 32 * ROUNDOFF * (size + UNDERFLOW_GUARD);

/**
 * A balanced tree of bundles of lines. A bundle is bounded by a bow tie: a range of slopes, and a range of
 * heights at its waist, the x where it is narrow. Levels halve by slope and by height at the waist in turn.
 * In the dual this is a kd-tree whose every cell is sheared to fit its points, with no proven crossing bound.
 * Node k has the children 2k and 2k + 1, and the root is 1.
 */
export class LineTree {
  /** The first leaf. */
  readonly leaves: number;
  /** The lines in the order of the leaves. */
  readonly ranks: Int32Array;
  readonly slope: Float64Array;
  readonly offset: Float64Array;
  /** Where each leaf's lines start. */
  readonly leafStart: Int32Array;
  readonly bounds: Float64Array;
  /** Per node: its least and greatest rank. */
  readonly rankRange: Int32Array;

  /** @param ranks - Ascending, each with a slope and an offset. The tree takes the array over. */
  constructor(lines: LineSet, ranks: Int32Array) {
    this.leaves = 2 ** Math.max(0, Math.ceil(Math.log2(ranks.length / LEAF_SIZE)));
    this.ranks = ranks;
    this.slope = new Float64Array(ranks.length);
    this.offset = new Float64Array(ranks.length);
    for (let at = 0; at < ranks.length; at++) {
      this.slope[at] = lines.slope[ranks[at]];
      this.offset[at] = lines.offset[ranks[at]];
    }
    this.leafStart = new Int32Array(this.leaves + 1).fill(ranks.length);
    this.bounds = new Float64Array(2 * this.leaves * NODE);
    this.rankRange = new Int32Array(4 * this.leaves);
    if (ranks.length > 0) this.build(1, 0, ranks.length, new Float64Array(3 * ranks.length));
  }

  private build(node: number, from: number, to: number, scratch: Float64Array): void {
    const waist = this.waistOf(from, to);
    this.bound(node, from, to, waist);
    if (node >= this.leaves) {
      this.leafStart[node - this.leaves] = from;
      return;
    }
    const middle = (from + to) >> 1;
    if (Math.clz32(node) % 2 === 0) this.halveByHeight(from, middle, to, waist, scratch);
    this.build(2 * node, from, middle, scratch);
    this.build(2 * node + 1, middle, to, scratch);
  }

  /** Where the mean of the flatter half of the lines crosses that of the steeper half. */
  private waistOf(from: number, to: number): number {
    const { slope, offset } = this;
    let slopeGap = 0;
    let offsetGap = 0;
    for (let low = from, high = to - 1; low < high; low++, high--) {
      slopeGap += slope[high] - slope[low];
      offsetGap += offset[low] - offset[high];
    }
    return isInRange(offsetGap / slopeGap) ? offsetGap / slopeGap : 0;
  }

  private bound(node: number, from: number, to: number, waist: number): void {
    const { slope, offset, bounds } = this;
    let lowest = Number.POSITIVE_INFINITY;
    let highest = Number.NEGATIVE_INFINITY;
    for (let at = from; at < to; at++) {
      const rise = slope[at] * waist;
      const error = slack(Math.abs(rise) + Math.abs(offset[at]));
      if (rise + offset[at] - error < lowest) lowest = rise + offset[at] - error;
      if (rise + offset[at] + error > highest) highest = rise + offset[at] + error;
    }
    bounds[NODE * node] = waist;
    bounds[NODE * node + 1] = (highest + lowest) / 2;
    bounds[NODE * node + 2] = (highest - lowest) / 2 + slack(Math.abs(highest) + Math.abs(lowest));
    bounds[NODE * node + 3] = (slope[to - 1] + slope[from]) / 2;
    bounds[NODE * node + 4] =
      (slope[to - 1] - slope[from]) / 2 + slack(Math.abs(slope[to - 1]) + Math.abs(slope[from]));
    this.rankRange[2 * node] = this.ranks[from];
    this.rankRange[2 * node + 1] = this.ranks[to - 1];
  }

  /** Moves the lines that are lowest at the waist before `middle`. Each half stays in rank order. */
  private halveByHeight(
    from: number,
    middle: number,
    to: number,
    waist: number,
    scratch: Float64Array,
  ): void {
    const { ranks, slope, offset } = this;
    for (let at = from; at < to; at++) scratch[at] = slope[at] * waist + offset[at];
    const median = select(scratch, from, to, middle);
    let ties = middle - from;
    for (let at = from; at < to; at++) if (scratch[at] < median) ties--;
    let spilled = 0;
    for (let at = from, kept = from; at < to; at++) {
      const height = slope[at] * waist + offset[at];
      if (height < median || (height === median && ties-- > 0)) {
        ranks[kept] = ranks[at];
        slope[kept] = slope[at];
        offset[kept++] = offset[at];
      } else {
        scratch[spilled++] = ranks[at];
        scratch[spilled++] = slope[at];
        scratch[spilled++] = offset[at];
      }
    }
    for (let at = middle, read = 0; at < to; at++) {
      ranks[at] = scratch[read++];
      slope[at] = scratch[read++];
      offset[at] = scratch[read++];
    }
  }
}
