import { bit, type Doubles, doubles, type int, roundCrossing } from "@manyfaces/predicates/internal";
import { IntList } from "./lists.ts";
import type { Vertices } from "./vertices.ts";

/**
 * A distance that is far more than any rounding of these coordinates: 2⁻⁴⁶ of their sum.
 * Indexes and filters allow that much, so they never rule out a near miss.
 */
export function marginOf(x1: number, y1: number, x2: number, y2: number): number {
  return 64 * Number.EPSILON * (Math.abs(x1) + Math.abs(y1) + Math.abs(x2) + Math.abs(y2)) + 1e-300;
}

const rounded: Doubles = /* @__PURE__ */ doubles(2);

/** Segments between numbered vertices. One whose ends are the same vertex takes no part in anything. */
export class Segments {
  readonly vertices: Vertices;
  /** Per segment: its lesser end in (x, y) order, and then its greater. */
  readonly ends: IntList;

  constructor(vertices: Vertices, expected: int) {
    this.vertices = vertices;
    this.ends = new IntList(2 * expected);
  }

  get count(): int {
    return this.ends.length >> 1;
  }

  /** Returns 1 if the segment is stored from `to` to `from`, and otherwise 0. */
  add(from: int, to: int): int {
    const xy = this.vertices.xy;
    // As bits, since a branch on the direction would be mispredicted at every turn of a line.
    const isReversed =
      bit(xy[2 * to] < xy[2 * from]) |
      (bit(xy[2 * to] === xy[2 * from]) & bit(xy[2 * to + 1] < xy[2 * from + 1]));
    const swap = (from ^ to) & -isReversed;
    this.ends.pushPair(from ^ swap, to ^ swap);
    return isReversed;
  }

  /** x y of the doubles nearest to the crossing of two segments. The array holds them until the next call. */
  roundCrossing(s: int, t: int): Doubles {
    const ends = this.ends.items;
    roundCrossing(this.vertices.xy, ends[2 * s], ends[2 * s + 1], ends[2 * t], ends[2 * t + 1], rounded, 0);
    return rounded;
  }

  /** False if the vertex is certainly further than half its margin from segment s. */
  mayGraze(s: int, vertex: int): boolean {
    const xy = this.vertices.xy;
    const a = this.ends.items[2 * s];
    const b = this.ends.items[2 * s + 1];
    const margin = marginOf(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1]);
    const ax = xy[2 * vertex] - xy[2 * a];
    const ay = xy[2 * vertex + 1] - xy[2 * a + 1];
    const bx = xy[2 * vertex] - xy[2 * b];
    const by = xy[2 * vertex + 1] - xy[2 * b + 1];
    if (Math.abs(ax * by - ay * bx) > margin * (Math.abs(ax) + Math.abs(ay) + Math.abs(bx) + Math.abs(by)))
      return false;
    return !(ax < -margin || bx > margin || (ay > margin && by > margin) || (ay < -margin && by < -margin));
  }
}
