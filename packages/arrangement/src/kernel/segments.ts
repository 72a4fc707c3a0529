import { type Doubles, type int, precedes } from "@manyfaces/predicates/internal";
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
    const isReversed = precedes(this.vertices.xy, to, from);
    this.ends.pushPair(isReversed ? to : from, isReversed ? from : to);
    return isReversed ? 1 : 0;
  }

  /** Adds segments that are given as x1 y1 x2 y2. */
  addAll(curves: Doubles): void {
    const count = curves.length >> 2;
    for (let s = 0; s < count; s += BLOCK) this.addBlock(curves, s, blockEnd(s, count));
  }

  private addBlock(curves: Doubles, first: int, end: int): void {
    this.vertices.prefetch(curves, 2 * first, 2 * end);
    for (let s = first, a = -1, b = -1; s < end; s++) {
      const from = this.vertexAt(curves[4 * s], curves[4 * s + 1], b, a);
      b = this.vertexAt(curves[4 * s + 2], curves[4 * s + 3], a, b);
      a = from;
      this.add(a, b);
    }
  }

  /** Most ends are those of the segment before, which spares a look into the hash table. */
  private vertexAt(x: number, y: number, likely: int, other: int): int {
    const xy = this.vertices.xy;
    if (likely >= 0 && x === xy[2 * likely] && y === xy[2 * likely + 1]) return likely;
    if (other >= 0 && x === xy[2 * other] && y === xy[2 * other + 1]) return other;
    return this.vertices.add(x + 0, y + 0);
  }
}
