// The four borders of a cell. A place on a wall is the curve that passes there, with -1 for either infinity.
// A place on the top or the bottom is a vertex.
import type { Cell } from "./cell.ts";
import type { Plane } from "./plane.ts";

/** `border ^ 1` is the opposite one. */
export const LEFT = 0;
export const RIGHT = 1;
export const BOTTOM = 2;
export const TOP = 3;
export const BORDERS = [LEFT, RIGHT, BOTTOM, TOP];

export const isWall = (border: number): boolean => border < BOTTOM;

/** The vertex of a wall, or the curve of the top or bottom. Negative if the cell is open that way. */
export function carrierOf({ left, right, bottom, top }: Cell, border: number): number {
  return border === LEFT ? left : border === RIGHT ? right : border === BOTTOM ? bottom : top;
}

export const startOf = (cell: Cell, border: number): number => (isWall(border) ? cell.bottom : cell.left);
export const endOf = (cell: Cell, border: number): number => (isWall(border) ? cell.top : cell.right);

/** Whether the interval of a border from `start` to `end` has some length. */
export function hasLength(
  plane: Plane,
  border: number,
  carrier: number,
  start: number,
  end: number,
): boolean {
  if (!isWall(border)) return plane.compare(start, end) < 0;
  return start < 0 || end < 0 || (start !== end && plane.compareOnWall(start, end, carrier) < 0);
}
