import { IntList, sortRange } from "@manyfaces/arrangement/internal";
import { BOTTOM, carrierOf, endOf, hasLength, isWall, LEFT, RIGHT, startOf, TOP } from "../border.ts";
import type { Cell } from "../cell.ts";
import type { Pieces } from "../pieces.ts";
import type { Plane } from "../plane.ts";

/** In place of an end: a corner of the cell. In place of a gap or an opening: there is none. */
export const NONE = -1;

/**
 * The ends of pieces on a cell's boundary, counterclockwise, with the cell's corners among them. Ends that coincide
 * are in the order in which their pieces leave the boundary. Gap g is the interval that follows `ends[g]`.
 */
export class Rim {
  readonly ends: number[] = [];
  /** Per end: the gap that follows it, or NONE for an end inside the cell. */
  readonly gapAfter: Int32Array;
  /** As in `Zone`. An opening is a gap of some length, and has that gap as its key. */
  readonly openings: Int32Array[] = [];
  /** Per gap: 4 times the index of its opening plus its border, or NONE. */
  readonly openingAt: number[] = [];

  constructor(
    private readonly plane: Plane,
    private readonly cell: Cell,
    private readonly pieces: Pieces,
  ) {
    this.gapAfter = new Int32Array(2 * pieces.length).fill(NONE);
    const endsOn = [new IntList(), new IntList(), new IntList(), new IntList()];
    for (let end = 0; end < 2 * pieces.length; end++) endsOn[this.borderAt(end)]?.push(end);
    for (const border of [BOTTOM, RIGHT, TOP, LEFT]) {
      const ends = endsOn[border].view();
      sortRange(ends, 0, ends.length, (a, b) => this.compare(border, a, b));
      this.addBorder(border, ends);
    }
  }

  /** The border that an end is on, or a number past the last. */
  private borderAt(end: number): number {
    const { plane, cell } = this;
    const vertex = this.pieces.end(end);
    if (plane.compare(vertex, end & 1 ? cell.right : cell.left) === 0) return end & 1 ? RIGHT : LEFT;
    if (cell.bottom >= 0 && plane.side(cell.bottom, vertex) === 0) return BOTTOM;
    return cell.top >= 0 && plane.side(cell.top, vertex) === 0 ? TOP : TOP + 1;
  }

  /** Orders two ends of one border from the bottom up, or from left to right. */
  private compare(border: number, a: number, b: number): number {
    const { plane, pieces } = this;
    const c = pieces.curve(a >> 1);
    const d = pieces.curve(b >> 1);
    const order = isWall(border)
      ? plane.compareOnWall(c, d, carrierOf(this.cell, border))
      : plane.compare(pieces.end(a), pieces.end(b)) || (b & 1) - (a & 1);
    return (
      order || (border === LEFT || border === TOP ? plane.compareSlopes(c, d) : plane.compareSlopes(d, c))
    );
  }

  private addBorder(border: number, sorted: Int32Array): void {
    const { plane, cell, pieces, ends, openingAt } = this;
    const carrier = carrierOf(cell, border);
    const isReversed = border === TOP || border === LEFT;
    const first = ends.length;
    ends.push(NONE);
    for (let i = 0; i < sorted.length; i++) {
      const end = sorted[isReversed ? sorted.length - 1 - i : i];
      this.gapAfter[end] = ends.push(end) - 1;
    }
    while (openingAt.length < ends.length) openingAt.push(NONE);

    const openings = new Int32Array(3 * sorted.length + 3);
    let count = 0;
    for (
      let i = 0, start = startOf(cell, border);
      i <= sorted.length && (carrier >= 0 || isWall(border));
      i++
    ) {
      let end = endOf(cell, border);
      if (i < sorted.length) end = isWall(border) ? pieces.curve(sorted[i] >> 1) : pieces.end(sorted[i]);
      if (hasLength(plane, border, carrier, start, end)) {
        const gap = first + (isReversed ? sorted.length - i : i);
        openingAt[gap] = 4 * count + border;
        openings[3 * count] = start;
        openings[3 * count + 1] = end;
        openings[3 * count++ + 2] = gap;
      }
      start = end;
    }
    this.openings[border] = openings.subarray(0, 3 * count);
  }
}
