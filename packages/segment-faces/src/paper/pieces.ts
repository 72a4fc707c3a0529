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
    return sequence(this.length).map((i) => this.curve(i));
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
