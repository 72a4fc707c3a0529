import { findRoot, hasZeroLength, SHARED, sequence, sortRange } from "@manyfaces/arrangement/internal";
import { comparePoints, compareSlopes, sideOfPoint } from "@manyfaces/predicates";
import { CycleBuilder } from "../cycle-builder.ts";
import { Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";

/** The stretches between the segment ends on one strand. */
interface Stretches {
  /** The ends, in order and each place once. */
  readonly ends: Int32Array;
  /** The forward edge code of the stretch that starts at each end. */
  readonly codes: Int32Array;
}

/** The segments with collinear overlaps merged, in O(n log n) time. A strand is a maximal run of them on one line. */
export class Strands {
  /** One piece per strand, in input order. Its curve is a member, and its ends may lie beyond that member's. */
  readonly pieces = new Pieces();
  /** The vertices of the ends of all segments that have a length. */
  readonly ends: Int32Array;
  /** Makes cycles over these segments. */
  readonly builder: CycleBuilder;
  readonly #curves: Float64Array;
  /** By curve, for the strands of several segments. */
  readonly #stretches = new Map<number, Stretches>();

  /** @param curves - Normalised segments. */
  constructor(curves: Float64Array) {
    this.#curves = curves;
    this.builder = new CycleBuilder(curves);
    const segments = sequence(curves.length / 4).filter((s) => !hasZeroLength(curves, s));
    this.ends = endsOf(segments);
    const order = segments.slice();
    sortRange(order, 0, order.length, (s, t) => this.#compareLines(s, t) || this.#compareEnds(2 * s, 2 * t));

    const rightEnd = new Int32Array(curves.length / 4);
    for (let from = 0, to = 1; from < order.length; from = to++) {
      const first = order[from];
      let right = 2 * first + 1;
      for (; to < order.length && this.#compareLines(first, order[to]) === 0; to++) {
        if (this.#compareEnds(2 * order[to], right) > 0) break;
        if (this.#compareEnds(2 * order[to] + 1, right) > 0) right = 2 * order[to] + 1;
      }
      rightEnd[first] = right;
      if (to - from > 1) this.#stretches.set(first, this.#divide(order.subarray(from, to)));
    }
    for (const s of segments) if (rightEnd[s] > 0) this.pieces.push(s, 2 * s, rightEnd[s]);
  }

  /** The forward edge code of the edge of a strand that has this left vertex. */
  codeAt(plane: Plane, curve: number, left: number): number {
    const stretches = this.#stretches.get(curve);
    if (!stretches) return 4 * curve;
    const { ends, codes } = stretches;
    return codes[plane.countUpTo(ends, left) - 1];
  }

  #compareLines(s: number, t: number): number {
    const curves = this.#curves;
    return compareSlopes(curves, s, t) || sideOfPoint(curves, t, curves[4 * s], curves[4 * s + 1]);
  }

  #compareEnds(u: number, v: number): number {
    const curves = this.#curves;
    return comparePoints(curves[2 * u], curves[2 * u + 1], curves[2 * v], curves[2 * v + 1]);
  }

  /** Finds the least member over each stretch, and whether it is alone, without listing who covers what. */
  #divide(members: Int32Array): Stretches {
    const all = endsOf(members.sort());
    const order = sequence(all.length);
    sortRange(order, 0, order.length, (i, j) => this.#compareEnds(all[i], all[j]));
    const ends = new Int32Array(all.length);
    const rankOf = new Int32Array(all.length);
    const depthChange = new Int32Array(all.length);
    let count = 0;
    for (const i of order) {
      if (count === 0 || this.#compareEnds(ends[count - 1], all[i]) < 0) ends[count++] = all[i];
      rankOf[i] = count - 1;
      depthChange[count - 1] += i & 1 ? -1 : 1;
    }

    const codes = new Int32Array(count);
    const nextUnclaimed = sequence(count);
    members.forEach((segment, i) => {
      for (
        let at = findRoot(nextUnclaimed, rankOf[2 * i]);
        at < rankOf[2 * i + 1];
        at = findRoot(nextUnclaimed, at)
      ) {
        codes[at] = 4 * segment;
        nextUnclaimed[at] = at + 1;
      }
    });
    for (let at = 0, depth = 0; at < count; at++) {
      depth += depthChange[at];
      if (depth > 1) codes[at] |= SHARED;
    }
    return { ends: ends.subarray(0, count), codes };
  }
}

const endsOf = (segments: Int32Array): Int32Array =>
  sequence(2 * segments.length).map((i) => 2 * segments[i >> 1] + (i & 1));
