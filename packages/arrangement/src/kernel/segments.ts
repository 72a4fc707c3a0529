import { bit, type int } from "@manyfaces/predicates/internal";
import { IntList } from "./lists.ts";
import type { Vertices } from "./vertices.ts";

/**
 * A distance that is far more than any rounding of these coordinates: 2⁻⁴⁶ of their sum.
 * Indexes and filters allow that much, so they never rule out a near miss.
 */
export function marginOf(x1: number, y1: number, x2: number, y2: number): number {
  return 64 * Number.EPSILON * (Math.abs(x1) + Math.abs(y1) + Math.abs(x2) + Math.abs(y2)) + 1e-300;
}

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
}
