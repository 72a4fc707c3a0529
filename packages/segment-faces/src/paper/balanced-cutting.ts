import { sortRange } from "@manyfaces/arrangement/internal";
import type { UsedCutting } from "@manyfaces/cuttings";
import { cut, type Cell as LineCell } from "@manyfaces/cuttings/internal";
import { firstIndex } from "../first-index.ts";
import { type Cell, clip, isInside } from "./cell.ts";
import { Pieces } from "./pieces.ts";
import { FAR_LEFT, FAR_RIGHT, type Plane } from "./plane.ts";

/** A cutting of pieces. A cell's pieces are clipped only when they are asked for. */
export interface PieceCutting {
  readonly cells: readonly Cell[];
  /** Per cell: points of its closure. Each point is given to one cell. */
  readonly points: readonly Int32Array[];
  piecesIn(cell: number): Pieces;
  /** As in `ZonedCells`. */
  floorOf?(cell: number): Pieces;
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

/** A cell as `cuttings` names it. */
function trapezoidOf(plane: Plane, { top, bottom, left, right }: Cell) {
  return { top, bottom, left: plane.wallAt(left), right: plane.wallAt(right) };
}

/** As few evenly spaced vertices inside a cell as leave at most `limit` between any two. */
function wallsAmong(plane: Plane, cell: Cell, sites: Int32Array, limit: number): number[] {
  if (sites.length <= limit) return [];
  const vertices = sites.filter((site) => isInside(plane, cell, site));
  const count = Math.floor(vertices.length / (limit + 1));
  sortRange(vertices, 0, vertices.length, (u, v) => plane.compare(u, v));
  const step = (vertices.length + 1) / (count + 1);
  return Array.from({ length: count }, (_, i) => vertices[Math.round((i + 1) * step) - 1]);
}

/**
 * A (1/r)-cutting of the pieces' lines in which no cell has more than 1/r² of the ends or of the points inside it.
 * Walls pass through ends and points, so even a junction of all the segments cannot keep the cells from shrinking.
 */
export class BalancedCutting implements PieceCutting {
  readonly cells: Cell[] = [];
  readonly points: Int32Array[] = [];
  readonly #plane: Plane;
  readonly #pieces: Pieces;
  readonly #pieceOf = new Map<number, number>();
  /** Per cell: the curves whose lines cross it, or the cell that it is a slab of. */
  readonly #conflicts: Int32Array[] = [];
  readonly #floors = new Map<number, Pieces>();
  /** By curve: the pieces on its line, from left to right. */
  readonly #collinear = new Map<number, Pieces>();

  /** @param within - The cell to cut. The pieces are clipped to it, and the points are inside it. */
  constructor(plane: Plane, within: Cell, pieces: Pieces, points: Int32Array, r: number) {
    this.#plane = plane;
    this.#pieces = pieces;
    for (let i = 0; i < pieces.length; i++) this.#pieceOf.set(pieces.curve(i), i);
    const tree = cut(plane.lines, r, { lines: pieces.curves(), within: trapezoidOf(plane, within) });
    const ends = endsInside(plane, within, pieces);
    tree.distribute(ends);
    const endsIn = tree.cells.map((cell) => cell.sites);
    tree.distribute(points);
    const endLimit = Math.floor(ends.length / r ** 2);
    const pointLimit = Math.ceil(points.length / r ** 2);
    for (const cell of tree.cells) this.#addSlabs(cell, endsIn[cell.index], endLimit, pointLimit);
  }

  piecesIn(cell: number): Pieces {
    const candidates = new Pieces(this.#conflicts[cell].length);
    for (const curve of this.#conflicts[cell])
      candidates.take(this.#pieces, this.#pieceOf.get(curve) as number);
    return clip(this.#plane, candidates, this.cells[cell]).inside;
  }

  floorOf(cell: number): Pieces {
    let floor = this.#floors.get(cell);
    if (!floor) {
      floor = clip(this.#plane, this.#piecesAlong(this.cells[cell].bottom), this.cells[cell]).floor;
      this.#floors.set(cell, floor);
    }
    return floor;
  }

  #addSlabs(whole: LineCell, ends: Int32Array, endLimit: number, pointLimit: number): void {
    const plane = this.#plane;
    const { bottom, top, sites, conflicts } = whole;
    const left = whole.left ? plane.vertex(whole.left.a, whole.left.b) : FAR_LEFT;
    const right = whole.right ? plane.vertex(whole.right.a, whole.right.b) : FAR_RIGHT;
    const cell = { bottom, top, left, right };
    const walls = [...wallsAmong(plane, cell, ends, endLimit), ...wallsAmong(plane, cell, sites, pointLimit)]
      .sort((u, v) => plane.compare(u, v))
      .filter((wall, i, all) => i === 0 || plane.compare(all[i - 1], wall) < 0);
    plane.count("balancingWalls", walls.length);
    const held = [left, ...walls].map((): number[] => []);
    for (const point of sites)
      held[firstIndex(walls.length, (i) => plane.compare(point, walls[i]) < 0)].push(point);
    held.forEach((points, i) => {
      this.cells.push({ bottom, top, left: walls[i - 1] ?? left, right: walls[i] ?? right });
      this.points.push(Int32Array.from(points));
      this.#conflicts.push(conflicts);
    });
  }

  #piecesAlong(curve: number): Pieces {
    let along = this.#collinear.get(curve);
    if (along) return along;
    const plane = this.#plane;
    const pieces = this.#pieces;
    const found: number[] = [];
    for (let i = 0; i < pieces.length; i++) {
      const other = pieces.curve(i);
      if (plane.compareSlopes(curve, other) === 0 && plane.side(curve, 2 * other) === 0) found.push(i);
    }
    along = new Pieces(found.length);
    for (const i of found.sort((a, b) => plane.compare(pieces.left(a), pieces.left(b))))
      along.take(pieces, i);
    this.#collinear.set(curve, along);
    return along;
  }
}

/** A cutting as callers see it. */
export function usedCuttingOf(plane: Plane, cutting: Omit<PieceCutting, "points">, r: number): UsedCutting {
  const cells = cutting.cells.map((cell, i) =>
    plane.lines.describe(trapezoidOf(plane, cell), cutting.piecesIn(i).curves()),
  );
  return { r, plane: "primal", cells };
}
