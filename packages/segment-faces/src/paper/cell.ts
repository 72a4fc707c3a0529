import { Pieces } from "./pieces.ts";
import { FAR_LEFT, FAR_RIGHT, type Plane } from "./plane.ts";

/** An open trapezoid: between the lines of two curves (-1 if absent) and the walls through two vertices. */
export interface Cell {
  readonly bottom: number;
  readonly top: number;
  readonly left: number;
  readonly right: number;
}

export const WHOLE_PLANE: Cell = { bottom: -1, top: -1, left: FAR_LEFT, right: FAR_RIGHT };

export function isInside(plane: Plane, { bottom, top, left, right }: Cell, v: number): boolean {
  return (
    plane.compare(left, v) < 0 &&
    plane.compare(v, right) < 0 &&
    (bottom < 0 || plane.side(bottom, v) > 0) &&
    (top < 0 || plane.side(top, v) < 0)
  );
}

/** The pieces with no end inside the cell, which act as lines there, and the others. */
export function longAndShort(plane: Plane, cell: Cell, pieces: Pieces): { long: Pieces; short: Pieces } {
  const long = new Pieces();
  const short = new Pieces();
  for (let i = 0; i < pieces.length; i++) {
    const isShort = isInside(plane, cell, pieces.left(i)) || isInside(plane, cell, pieces.right(i));
    (isShort ? short : long).take(pieces, i);
  }
  plane.count("longSegments", long.length);
  plane.count("shortSegments", short.length);
  return { long, short };
}

/** The ends of the piece that is being clipped. */
interface Span {
  left: number;
  right: number;
}

/**
 * Narrows the span to where the curve is above (`wanted` 1) or below (-1) the line of `bound`.
 * @returns 1 if something is left, -1 if nothing is, 0 if the curve runs along that line.
 */
function narrow(plane: Plane, span: Span, curve: number, bound: number, wanted: number): number {
  if (bound < 0) return 1;
  const entering = wanted * plane.compareSlopes(curve, bound);
  if (entering === 0) return wanted * plane.side(bound, 2 * curve);
  if (plane.compareCrossing(curve, bound, span.left) <= 0) return entering;
  if (plane.compareCrossing(curve, bound, span.right) >= 0) return -entering;
  if (entering > 0) span.left = plane.vertex(curve, bound);
  else span.right = plane.vertex(curve, bound);
  return 1;
}

/**
 * The parts of the pieces that are inside a cell, and those along its bottom.
 * What runs along its top belongs to the cells above, so that the cells of a cutting share out each piece.
 */
export function clip(plane: Plane, pieces: Pieces, cell: Cell): { inside: Pieces; floor: Pieces } {
  const inside = new Pieces();
  const floor = new Pieces();
  const span: Span = { left: 0, right: 0 };
  for (let i = 0; i < pieces.length; i++) {
    span.left = plane.compare(pieces.left(i), cell.left) > 0 ? pieces.left(i) : cell.left;
    span.right = plane.compare(pieces.right(i), cell.right) < 0 ? pieces.right(i) : cell.right;
    if (plane.compare(span.left, span.right) >= 0) continue;
    const curve = pieces.curve(i);
    const height = narrow(plane, span, curve, cell.bottom, 1);
    if (height === 0) floor.push(curve, span.left, span.right);
    else if (height > 0 && narrow(plane, span, curve, cell.top, -1) > 0)
      inside.push(curve, span.left, span.right);
  }
  return { inside, floor };
}
