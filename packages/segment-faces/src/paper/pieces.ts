import { sequence, sortRange, withRoom } from "@manyfaces/arrangement/internal";
import type { Plane } from "./plane.ts";

/**
 * Parts of segments, each a curve between a left and a right vertex. An end either lies on the curve or is the
 * vertex of the wall that cuts it there. Pieces of different curves never overlap.
 *
 * A family of faces is held as pieces that do not cross and that include the faces' whole boundary.
 */
export class Pieces {
  length = 0;
  #items: Int32Array;

  constructor(capacity = 5) {
    this.#items = new Int32Array(3 * capacity);
  }

  curve(i: number): number {
    return this.#items[3 * i];
  }

  left(i: number): number {
    return this.#items[3 * i + 1];
  }

  right(i: number): number {
    return this.#items[3 * i + 2];
  }

  /** The vertex of an end. Ends 2i and 2i + 1 are the left and right one of piece i. */
  end(end: number): number {
    return this.#items[3 * (end >> 1) + 1 + (end & 1)];
  }

  setRight(i: number, right: number): void {
    this.#items[3 * i + 2] = right;
  }

  push(curve: number, left: number, right: number): void {
    const at = 3 * this.length++;
    if (at + 3 > this.#items.length) this.#items = withRoom(this.#items, at + 3);
    this.#items[at] = curve;
    this.#items[at + 1] = left;
    this.#items[at + 2] = right;
  }

  /** Adds piece i of `other`. */
  take(other: Pieces, i: number): void {
    this.push(other.curve(i), other.left(i), other.right(i));
  }

  append(other: Pieces): void {
    for (let i = 0; i < other.length; i++) this.take(other, i);
  }

  /** The pieces from `from` up to `to`. */
  slice(from: number, to: number): Pieces {
    const part = new Pieces(to - from);
    for (let i = from; i < to; i++) part.take(this, i);
    return part;
  }

  curves(): Int32Array {
    const curves = new Int32Array(this.length);
    for (let i = 0; i < curves.length; i++) curves[i] = this.curve(i);
    return curves;
  }
}

/**
 * Joins the pieces of each curve that overlap or that meet at a wall. This glues the zones of neighbouring cells.
 * Pieces that meet at a vertex on the curve stay apart, since another curve may cross there.
 */
export function fuse(plane: Plane, pieces: Pieces): Pieces {
  const order = sequence(pieces.length);
  sortRange(
    order,
    0,
    order.length,
    (a, b) => pieces.curve(a) - pieces.curve(b) || plane.compare(pieces.left(a), pieces.left(b)),
  );
  const fused = new Pieces();
  for (const i of order) {
    const curve = pieces.curve(i);
    const last = fused.length - 1;
    const gap =
      last >= 0 && fused.curve(last) === curve ? plane.compare(pieces.left(i), fused.right(last)) : 1;
    if (gap > 0 || (gap === 0 && plane.side(curve, pieces.left(i)) === 0)) fused.take(pieces, i);
    else if (plane.compare(pieces.right(i), fused.right(last)) > 0) fused.setRight(last, pieces.right(i));
  }
  return fused;
}

/** Whether a vertex strictly between the walls that cut the pieces lies on one of them. */
export function liesOnAny(plane: Plane, pieces: Pieces, v: number): boolean {
  for (let i = 0; i < pieces.length; i++) {
    const inRange = plane.compare(pieces.left(i), v) <= 0 && plane.compare(v, pieces.right(i)) <= 0;
    if (inRange && plane.side(pieces.curve(i), v) === 0) return true;
  }
  return false;
}

/** Whether pieces i and j have a point in common, which may be an end of either. */
export function meet(plane: Plane, pieces: Pieces, i: number, j: number): boolean {
  const left = plane.compare(pieces.left(i), pieces.left(j)) > 0 ? pieces.left(i) : pieces.left(j);
  const right = plane.compare(pieces.right(i), pieces.right(j)) < 0 ? pieces.right(i) : pieces.right(j);
  const c = pieces.curve(i);
  const d = pieces.curve(j);
  return (
    plane.compare(left, right) <= 0 &&
    plane.compareSlopes(c, d) !== 0 &&
    plane.compareCrossing(c, d, left) >= 0 &&
    plane.compareCrossing(c, d, right) <= 0
  );
}
