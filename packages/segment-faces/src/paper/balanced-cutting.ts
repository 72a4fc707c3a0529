import { sortRange } from "@manyfaces/arrangement/internal";
import { crossingWall, cut, PrimalPlane, siteWall, type Wall } from "@manyfaces/cuttings/internal";
import { INPUT_POINT } from "@manyfaces/predicates/internal";
import { type Cell, clip, isInside } from "./cell.ts";
import { Pieces } from "./pieces.ts";
import { FAR_LEFT, FAR_RIGHT, type Plane } from "./plane.ts";

/** A cell with the points inside it, and a superset of the pieces that meet it or run along its bottom. */
export interface Part {
  readonly cell: Cell;
  readonly candidates: Pieces;
  readonly points: Int32Array;
}

/** The ends of pieces that lie inside a cell. An end that several share is listed for each. */
function endsInside(plane: Plane, cell: Cell, pieces: Pieces): Int32Array {
  const ends = new Int32Array(2 * pieces.length);
  let count = 0;
  for (let i = 0; i < pieces.length; i++) {
    if (isInside(plane, cell, pieces.left(i))) ends[count++] = pieces.left(i);
    if (isInside(plane, cell, pieces.right(i))) ends[count++] = pieces.right(i);
  }
  return ends.subarray(0, count);
}

/** Makes (1/r)-cuttings of the pieces' lines in which no cell holds more than 1/r² of the ends or of the points. */
export class BalancedCutter {
  readonly #plane: Plane;
  readonly #lines: PrimalPlane;
  readonly #r: number;

  constructor(plane: Plane, r: number) {
    this.#plane = plane;
    this.#lines = new PrimalPlane(plane.curves);
    this.#r = r;
  }

  /**
   * Cuts a cell to which the pieces are clipped. Walls pass through ends and points, and what lies on a boundary
   * is in no part, so even a junction of all the segments cannot keep the parts from shrinking.
   */
  *cut(within: Cell, pieces: Pieces, points: Int32Array): Generator<Part> {
    const plane = this.#plane;
    const endLimit = Math.floor(endsInside(plane, within, pieces).length / this.#r ** 2);
    const pointLimit = Math.ceil(points.length / this.#r ** 2);
    for (const cell of this.#cutLines(within, pieces)) {
      const { inside, floor } = clip(plane, pieces, cell);
      const candidates = new Pieces();
      candidates.append(inside);
      candidates.append(floor);
      const held = points.filter((point) => isInside(plane, cell, point));
      const walls = [
        ...this.#walls(endsInside(plane, cell, inside), endLimit),
        ...this.#walls(held, pointLimit),
      ];
      plane.count("balancingWalls", walls.length);
      let { left } = cell;
      for (const right of [...walls.sort((u, v) => plane.compare(u, v)), cell.right]) {
        if (plane.compare(left, right) === 0) continue;
        const isBetween = (point: number) =>
          plane.compare(left, point) < 0 && plane.compare(point, right) < 0;
        yield { cell: { ...cell, left, right }, candidates, points: held.filter(isBetween) };
        left = right;
      }
    }
  }

  #cutLines({ bottom, top, left, right }: Cell, pieces: Pieces): Cell[] {
    const plane = this.#plane;
    const within = { bottom, top, left: this.#wallAt(left), right: this.#wallAt(right) };
    return cut(this.#lines, this.#r, { lines: pieces.curves(), within }).cells.map((cell) => ({
      bottom: cell.bottom,
      top: cell.top,
      left: cell.left ? plane.vertex(cell.left.a, cell.left.b) : FAR_LEFT,
      right: cell.right ? plane.vertex(cell.right.a, cell.right.b) : FAR_RIGHT,
    }));
  }

  #wallAt(vertex: number): Wall | null {
    if (vertex === FAR_LEFT || vertex === FAR_RIGHT) return null;
    const a = this.#plane.first(vertex);
    const b = this.#plane.second(vertex);
    return b === INPUT_POINT ? siteWall(this.#lines, a) : crossingWall(this.#lines, a, b);
  }

  /** As few evenly spaced vertices as leave at most `limit` between any two. Sorts the vertices. */
  #walls(vertices: Int32Array, limit: number): number[] {
    const count = Math.floor(vertices.length / (limit + 1));
    if (count > 0) sortRange(vertices, 0, vertices.length, (u, v) => this.#plane.compare(u, v));
    const step = (vertices.length + 1) / (count + 1);
    return Array.from({ length: count }, (_, i) => vertices[Math.round((i + 1) * step) - 1]);
  }
}
