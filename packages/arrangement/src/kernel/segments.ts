import { bit, type Doubles, type int } from "@manyfaces/predicates/internal";
import { IntList } from "./lists.ts";
import type { Vertices } from "./vertices.ts";

/** Kernel loops over a whole input go in blocks of this many items, because an engine optimises only between calls. */
export const BLOCK = 512;

export function blockEnd(from: int, count: int): int {
  return from + BLOCK < count ? from + BLOCK : count;
}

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

  /** Adds segments that are given as x1 y1 x2 y2. False if a number is not finite. */
  addAll(curves: Doubles): boolean {
    const count = curves.length >> 2;
    for (let s = 0; s < count; s += BLOCK) if (!this.addBlock(curves, s, blockEnd(s, count))) return false;
    return true;
  }

  private addBlock(curves: Doubles, first: int, end: int): boolean {
    this.vertices.prefetch(curves, 2 * first + 1, 2 * end, 2);
    for (let s = first, a = -1, b = -1; s < end; s++) {
      const at = 4 * s;
      if (0 * curves[at] + 0 * curves[at + 1] + 0 * curves[at + 2] + 0 * curves[at + 3] !== 0) return false;
      a = this.vertexAt(curves[at], curves[at + 1], b);
      b = this.vertices.add(curves[at + 2] + 0, curves[at + 3] + 0);
      this.add(a, b);
    }
    return true;
  }

  /** Most segments start where the one before ended, which spares a look into the hash table. */
  private vertexAt(x: number, y: number, likely: int): int {
    const xy = this.vertices.xy;
    return likely >= 0 && x === xy[2 * likely] && y === xy[2 * likely + 1]
      ? likely
      : this.vertices.add(x + 0, y + 0);
  }
}
