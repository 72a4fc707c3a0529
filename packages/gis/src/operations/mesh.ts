import { IntList, withRoom } from "@manyfaces/arrangement/internal";
import type { Partition } from "@manyfaces/partition";
import { precedes, sideOfCircle, sideOfLine } from "@manyfaces/predicates/internal";
import { RADIAN } from "../context.ts";
import { BORDER, triangulate } from "./sweep.ts";

/** The side that follows one round its triangle. Triangle t has the sides 3t, 3t + 1 and 3t + 2. */
export const nextSide = (side: number): number => (side % 3 === 2 ? side - 2 : side + 1);
export const previousSide = (side: number): number => (side % 3 === 0 ? side + 2 : side - 1);

/**
 * The constrained Delaunay triangulation of some faces, taken together without the edges between them. Ties are
 * broken by position, so it is unique, and each triangle depends only on what its circle holds.
 */
export class Mesh {
  /** x y per corner of the border. A vertex that the border passes twice has two corners. */
  xy: Float64Array;
  /** Per corner: the corners after and before it, and the partition's half-edge along which the border leaves it. */
  next: Int32Array;
  previous: Int32Array;
  readonly halfEdges = new IntList();
  /** Per side: the corner that it leaves, and its twin or BORDER. */
  readonly corners: IntList;
  readonly twins: IntList;
  /** The triangles that have changed since this was last emptied, some of them more than once. */
  readonly changed = new IntList();
  readonly #lonLat: boolean;
  /** The corners on a map that keeps circles round: Mercator's, for lon/lat. */
  #conformal: Float64Array;
  readonly #suspects = new IntList();

  /** @param isInside - Per face. */
  constructor(partition: Partition, isInside: ArrayLike<number>) {
    const { vertices, origin, next } = partition.columns;
    const { face, lonLat } = partition;
    const holds = (h: number): boolean => face[h] >= 0 && isInside[face[h]] !== 0;
    const cornerOf = new Int32Array(origin.length);
    for (let h = 0; h < origin.length; h++) {
      cornerOf[h] = this.halfEdges.length;
      if (holds(h) && !holds(h ^ 1)) this.halfEdges.push(h);
    }
    const count = this.halfEdges.length;
    this.#lonLat = lonLat;
    this.xy = new Float64Array(2 * count);
    this.#conformal = lonLat ? new Float64Array(2 * count) : this.xy;
    this.next = new Int32Array(count);
    this.previous = new Int32Array(count);
    for (let corner = 0; corner < count; corner++) {
      const h = this.halfEdges.items[corner];
      let after = next[h];
      while (holds(after ^ 1)) after = next[after ^ 1];
      this.next[corner] = cornerOf[after];
      this.previous[cornerOf[after]] = corner;
      this.#place(corner, vertices[2 * origin[h]], vertices[2 * origin[h] + 1]);
    }
    this.corners = new IntList(3 * count + 3);
    this.twins = new IntList(3 * count + 3);
    triangulate(this, count, this.corners, this.twins);
    for (let side = 0; side < this.twins.length; side++)
      if (this.twins.items[side] > side) this.#suspects.push(side);
    this.restoreDelaunay();
  }

  /** The length of one unit of x at a corner, in units of y. */
  aspectAt(corner: number): number {
    return this.#lonLat ? Math.cos(this.xy[2 * corner + 1] * RADIAN) : 1;
  }

  /** Puts a new corner on a border side, unless rounding would turn a triangle over. No other triangle changes. */
  splitBorder(side: number, x: number, y: number): void {
    const [second, third] = [nextSide(side), previousSide(side)];
    const from = this.corners.items[side];
    const to = this.corners.items[second];
    const apex = this.corners.items[third];
    const corner = this.halfEdges.length;
    this.xy = withRoom(this.xy, 2 * corner + 2);
    this.#conformal = this.#lonLat ? withRoom(this.#conformal, 2 * corner + 2) : this.xy;
    this.#place(corner, x, y);
    if (sideOfLine(this.xy, from, corner, apex) <= 0 || sideOfLine(this.xy, corner, to, apex) <= 0) return;
    this.halfEdges.push(this.halfEdges.items[from]);
    this.next = withRoom(this.next, corner + 1);
    this.previous = withRoom(this.previous, corner + 1);
    this.next[from] = this.previous[to] = corner;
    this.next[corner] = to;
    this.previous[corner] = from;
    const added = this.corners.length;
    this.corners.pushPair(corner, to);
    this.corners.push(apex);
    this.twins.pushPair(BORDER, BORDER);
    this.twins.push(BORDER);
    this.corners.items[second] = corner;
    this.#join(added + 1, this.twins.items[second]);
    this.#join(added + 2, second);
    this.#suspects.pushPair(third, added + 1);
    this.changed.pushPair((side / 3) | 0, added / 3);
  }

  /** Flips sides until the triangulation is Delaunay's (Lawson). */
  restoreDelaunay(): void {
    while (this.#suspects.length > 0) {
      const side = this.#suspects.pop();
      const twin = this.twins.items[side];
      if (twin !== BORDER && this.#isIllegal(side, twin)) this.#flip(side, twin);
    }
  }

  #place(corner: number, x: number, y: number): void {
    this.xy[2 * corner] = this.#conformal[2 * corner] = x;
    this.xy[2 * corner + 1] = y;
    if (this.#lonLat) this.#conformal[2 * corner + 1] = Math.asinh(Math.tan(y * RADIAN)) / RADIAN;
  }

  #isIllegal(side: number, twin: number): boolean {
    const { xy } = this;
    const corners = this.corners.items;
    const a = corners[side];
    const b = corners[twin];
    const c = corners[previousSide(side)];
    const d = corners[previousSide(twin)];
    const sign = sideOfCircle(this.#conformal, a, b, c, d);
    if (sign < 0 || sideOfLine(xy, c, a, d) <= 0 || sideOfLine(xy, d, b, c) <= 0) return false;
    // Of four corners on one circle, the least has the diagonal.
    return sign > 0 || precedes(xy, precedes(xy, c, d) ? c : d, precedes(xy, a, b) ? a : b);
  }

  #flip(side: number, twin: number): void {
    const corners = this.corners.items;
    const twins = this.twins.items;
    const own = previousSide(side);
    const other = previousSide(twin);
    corners[side] = corners[other];
    corners[twin] = corners[own];
    this.#join(side, twins[other]);
    this.#join(twin, twins[own]);
    this.#join(own, other);
    this.#suspects.pushPair(side, nextSide(side));
    this.#suspects.pushPair(twin, nextSide(twin));
    this.changed.pushPair((side / 3) | 0, (twin / 3) | 0);
  }

  #join(side: number, twin: number): void {
    this.twins.items[side] = twin;
    if (twin !== BORDER) this.twins.items[twin] = side;
  }
}
