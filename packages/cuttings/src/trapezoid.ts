import type { Sign } from "@manyfaces/predicates";
import type { Plane, Wall } from "./plane.ts";

/** An absent top or bottom. */
export const NONE = -1;

/** An open region between two lines and two walls, any of which may be absent. It is never empty. */
export interface Trapezoid {
  readonly top: number;
  readonly bottom: number;
  readonly left: Wall | null;
  readonly right: Wall | null;
}

export const WHOLE_PLANE: Trapezoid = { top: NONE, bottom: NONE, left: null, right: null };

/** Whether the line is strictly on `side` of `edge` at either end of the trapezoid. */
function passes(plane: Plane, { left, right }: Trapezoid, line: number, edge: number, side: Sign): boolean {
  return (
    edge === NONE ||
    plane.compareAtWall(line, edge, left, -1) === side ||
    plane.compareAtWall(line, edge, right, 1) === side
  );
}

/** 0 if the line crosses the open trapezoid, 1 if the trapezoid is above it, -1 if below. */
export function sideOfCell(plane: Plane, cell: Trapezoid, line: number): Sign {
  if (!passes(plane, cell, line, cell.bottom, 1)) return 1;
  return passes(plane, cell, line, cell.top, -1) ? 0 : -1;
}

/** Those of `lines` that cross the trapezoid, in the same order. */
export function linesCrossing(plane: Plane, cell: Trapezoid, lines: Int32Array): Int32Array {
  const crossing = new Int32Array(lines.length);
  let count = 0;
  for (let i = 0; i < lines.length; i++)
    if (sideOfCell(plane, cell, lines[i]) === 0) crossing[count++] = lines[i];
  return count === lines.length ? crossing : crossing.slice(0, count);
}
