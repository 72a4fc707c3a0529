// Filters that let an index rule things out from rounded vertices. They never rule anything in.
// They work on equations: per curve, a b c of the line ax + by + c = 0 with |a| + |b| = 1, and a margin.
import { ROUNDOFF } from "@manyfaces/predicates/internal";

/**
 * Rounding the coefficients, the point and the sum errs by less than 8 ROUNDOFF times the largest coordinate of the
 * point plus that of the curve. Overflow gives NaN or an infinite margin, and nothing is then ruled out.
 */
const marginAt = (x: number, y: number): number =>
  12 * ROUNDOFF * Math.max(Math.abs(x), Math.abs(y)) + 1e-300;

/** Writes the equation of curve c into `equations`, at the same index. It is positive on the curve's left. */
export function writeEquation(curves: Float64Array, c: number, equations: Float64Array): void {
  const x = curves[4 * c];
  const y = curves[4 * c + 1];
  const dx = curves[4 * c + 2] - x;
  const dy = curves[4 * c + 3] - y;
  const size = Math.abs(dx) + Math.abs(dy);
  equations[4 * c] = -dy / size;
  equations[4 * c + 1] = dx / size;
  equations[4 * c + 2] = -(equations[4 * c] * x + equations[4 * c + 1] * y);
  equations[4 * c + 3] = marginAt(x, y);
}

/** x y of two rounded points, and then a margin for both. */
export type RoundedPath = Float64Array;

export function writePath(path: RoundedPath, fromX: number, fromY: number, toX: number, toY: number): void {
  path[0] = fromX;
  path[1] = fromY;
  path[2] = toX;
  path[3] = toY;
  path[4] = Math.max(marginAt(fromX, fromY), marginAt(toX, toY));
}

/** The side of curve c that holds all that rounds to the path's start (end 0) or finish (1); 0 if in doubt. */
export function sideOfRounded(equations: Float64Array, c: number, path: RoundedPath, end: number): number {
  const value =
    equations[4 * c] * path[2 * end] + equations[4 * c + 1] * path[2 * end + 1] + equations[4 * c + 2];
  const margin = equations[4 * c + 3] + path[4];
  return +(value > margin) - +(value < -margin);
}

/** The first index from `from` on, or `to`, at which `members` has a curve whose line may meet the path. */
export function nextNearPath(
  equations: Float64Array,
  members: Int32Array,
  from: number,
  to: number,
  path: RoundedPath,
): number {
  const fromX = path[0];
  const fromY = path[1];
  const toX = path[2];
  const toY = path[3];
  const pathMargin = path[4];
  for (let i = from; i < to; i++) {
    const at = 4 * members[i];
    const first = equations[at] * fromX + equations[at + 1] * fromY + equations[at + 2];
    const second = equations[at] * toX + equations[at + 1] * toY + equations[at + 2];
    const margin = equations[at + 3] + pathMargin;
    // A product, rather than a test of each sign, keeps the branch predictable.
    if (!(first * second > 0 && Math.abs(first) > margin && Math.abs(second) > margin)) return i;
  }
  return to;
}

/** The margin for a polygon whose rounded corners are x y at every `stride` numbers. */
export function marginOfCorners(corners: readonly number[], stride: number): number {
  let margin = 0;
  for (let at = 0; at < corners.length; at += stride)
    margin = Math.max(margin, marginAt(corners[at], corners[at + 1]));
  return margin;
}

/** 1 unless the line of curve c certainly misses that polygon, and then 0. */
export function mayMeetCorners(
  equations: Float64Array,
  c: number,
  corners: readonly number[],
  stride: number,
  cornerMargin: number,
): number {
  const margin = equations[4 * c + 3] + cornerMargin;
  let allLeft = 1;
  let allRight = 1;
  for (let at = 0; at < corners.length; at += stride) {
    const value =
      equations[4 * c] * corners[at] + equations[4 * c + 1] * corners[at + 1] + equations[4 * c + 2];
    allLeft &= +(value > margin);
    allRight &= +(value < -margin);
  }
  return 1 - (allLeft | allRight);
}

/** Bit 0: curve t's segment may reach the left of curve c, or touch it. Bit 1: likewise the right. */
export function sidesReached(equations: Float64Array, c: number, curves: Float64Array, t: number): number {
  let allLeft = 1;
  let allRight = 1;
  for (let at = 4 * t; at < 4 * t + 4; at += 2) {
    const value =
      equations[4 * c] * curves[at] + equations[4 * c + 1] * curves[at + 1] + equations[4 * c + 2];
    const margin = equations[4 * c + 3] + 12 * ROUNDOFF * (Math.abs(curves[at]) + Math.abs(curves[at + 1]));
    allLeft &= +(value > margin);
    allRight &= +(value < -margin);
  }
  return 3 - allRight - 2 * allLeft;
}
