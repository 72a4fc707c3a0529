// Predicates on points that are given by their numbers. `xy` holds x y per point.
import { compareLoadedSlopes, loadCurve } from "./host.ts";
import { type Doubles, doubles, type int } from "./platform.ts";
import { crossInPairs, pairs, productError, sumError } from "./two-doubles.ts";

/** Four roundoffs: three in each product, and one for the subtraction and the bound's own. */
const TURN_ERROR: number = 2 * Number.EPSILON;

/** Hands the segment from point a to b to the host's exact predicates, as their curve `slot`. */
export function loadSegment(slot: int, xy: Doubles, a: int, b: int): void {
  loadCurve(slot, xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1]);
}

/** Whether point a comes before b by x, and then by y. */
export function precedes(xy: Doubles, a: int, b: int): boolean {
  return xy[2 * a] < xy[2 * b] || (xy[2 * a] === xy[2 * b] && xy[2 * a + 1] < xy[2 * b + 1]);
}

/** 1 if the direction from c to d is counterclockwise of that from a to b, -1 if clockwise, 0 if parallel. */
export function turnBetween(xy: Doubles, a: int, b: int, c: int, d: int): int {
  const left = (xy[2 * b] - xy[2 * a]) * (xy[2 * d + 1] - xy[2 * c + 1]);
  const right = (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * d] - xy[2 * c]);
  const error = TURN_ERROR * (Math.abs(left) + Math.abs(right) + 1e-150);
  if (left - right > error) return 1;
  if (right - left > error) return -1;
  return closeTurn(xy, a, b, c, d);
}

/** The difference of two coordinates, or NaN if a double of moderate size cannot hold it. */
export function exactDifference(xy: Doubles, to: int, from: int): number {
  const delta = xy[to] - xy[from];
  const size = Math.abs(delta);
  const isModerate = size < 1e100 && (size > 1e-100 || size === 0);
  return isModerate && sumError(xy[to], -xy[from], delta) === 0 ? delta : Number.NaN;
}

function closeTurn(xy: Doubles, a: int, b: int, c: int, d: int): int {
  if (c === d || (a === c && b === d)) return 0;
  const x = exactDifference(xy, 2 * b, 2 * a);
  const y = exactDifference(xy, 2 * b + 1, 2 * a + 1);
  const u = exactDifference(xy, 2 * d, 2 * c);
  const v = exactDifference(xy, 2 * d + 1, 2 * c + 1);
  const left = x * v;
  const right = y * u;
  // Rounding is monotone, so products of exact factors compare by their rounded parts first.
  const gap = left === right ? productError(x, v, left) - productError(y, u, right) : left - right;
  if (gap > 0) return 1;
  if (gap < 0) return -1;
  if (gap === 0 || (x === 0 && u === 0) || (y === 0 && v === 0)) return 0;
  crossInPairs(xy, a, b, c, d, 0);
  if (Math.abs(pairs[0]) > 2 * pairs[2]) return pairs[0] > 0 ? 1 : -1;
  loadSegment(0, xy, a, b);
  loadSegment(1, xy, c, d);
  return -compareLoadedSlopes();
}

/** 1 if point c is left of the line from a to b, -1 if right, 0 if on it. */
export function sideOfLine(xy: Doubles, a: int, b: int, c: int): int {
  return turnBetween(xy, a, b, a, c);
}

const triangle: Doubles = /* @__PURE__ */ doubles(6);

/** As `sideOfLine`, for a point that is given by its coordinates. */
export function sideOfPlace(xy: Doubles, a: int, b: int, x: number, y: number): int {
  triangle[0] = xy[2 * a];
  triangle[1] = xy[2 * a + 1];
  triangle[2] = xy[2 * b];
  triangle[3] = xy[2 * b + 1];
  triangle[4] = x;
  triangle[5] = y;
  return turnBetween(triangle, 0, 1, 0, 2);
}
