// Predicates on curves and their crossings. `curves` holds x1 y1 x2 y2 per curve, and a curve stands for the
// whole line through its two distinct points, directed from the first to the second.
import { multiplySigns, ROUNDOFF, type Sign, UNDERFLOW_GUARD } from "./arithmetic.ts";
import { crossingPoint } from "./crossing-point.ts";
import { exactSign, type Formula } from "./exact-sign.ts";
import { crossingGap, crossingOffset, crossingSide, turn } from "./formulas.ts";
import { productError, sumError } from "./kernel/two-doubles.ts";
import { orientation } from "./points.ts";

/** 1 if the point is left of curve c (above it, if c runs towards +x), -1 if right, 0 if on it. */
export function sideOfPoint(curves: Float64Array, c: number, x: number, y: number): Sign {
  return orientation(curves[4 * c], curves[4 * c + 1], curves[4 * c + 2], curves[4 * c + 3], x, y);
}

/**
 * -1 if b's direction is counterclockwise of a's, 1 if clockwise, 0 if they are parallel.
 * For curves that run from their lesser point in (x, y) order, this orders slopes, verticals last.
 */
export function compareSlopes(curves: Float64Array, a: number, b: number): Sign {
  const left = (curves[4 * a + 3] - curves[4 * a + 1]) * (curves[4 * b + 2] - curves[4 * b]);
  const right = (curves[4 * a + 2] - curves[4 * a]) * (curves[4 * b + 3] - curves[4 * b + 1]);
  const error = 4 * ROUNDOFF * (Math.abs(left) + Math.abs(right) + UNDERFLOW_GUARD);
  if (left - right > error) return 1;
  if (right - left > error) return -1;
  return a === b ? 0 : compareCloseSlopes(curves, a, b);
}

/** Orders the dual points of two curves: by slope, and of two parallels the one on the left first. */
export function compareDuals(curves: Float64Array, a: number, b: number): Sign {
  return compareSlopes(curves, a, b) || sideOfPoint(curves, a, curves[4 * b], curves[4 * b + 1]);
}

/** One coordinate of a curve's direction, or NaN if a double of moderate size cannot hold it. */
function exactDelta(curves: Float64Array, at: number): number {
  const delta = curves[at + 2] - curves[at];
  const size = Math.abs(delta);
  const moderate = size < 1e100 && (size > 1e-100 || size === 0);
  return moderate && sumError(curves[at + 2], -curves[at], delta) === 0 ? delta : Number.NaN;
}

function compareCloseSlopes(curves: Float64Array, a: number, b: number): Sign {
  const ax = exactDelta(curves, 4 * a);
  const ay = exactDelta(curves, 4 * a + 1);
  const bx = exactDelta(curves, 4 * b);
  const by = exactDelta(curves, 4 * b + 1);
  const left = ay * bx;
  const right = ax * by;
  // Rounding is monotone, so products of exact factors compare by their rounded parts first.
  const gap = left === right ? productError(ay, bx, left) - productError(ax, by, right) : left - right;
  return gap > 0 ? 1 : gap < 0 ? -1 : gap === 0 ? 0 : exactSign(turn, curves, b, a);
}

/** The side of curve c on which a and b cross, as in `sideOfPoint`. a and b must not be parallel. */
export function sideOfCrossing(curves: Float64Array, c: number, a: number, b: number): Sign {
  if (c === a || c === b) return 0;
  const x = curves[4 * a];
  const y = curves[4 * a + 1];
  const ax = curves[4 * a + 2] - x;
  const ay = curves[4 * a + 3] - y;
  const bx = curves[4 * b + 2] - curves[4 * b];
  const by = curves[4 * b + 3] - curves[4 * b + 1];
  const cx = curves[4 * c + 2] - curves[4 * c];
  const cy = curves[4 * c + 3] - curves[4 * c + 1];
  const turnB1 = ax * by;
  const turnB2 = ay * bx;
  const turnC1 = ax * cy;
  const turnC2 = ay * cx;
  const reachB1 = (curves[4 * b] - x) * by;
  const reachB2 = (curves[4 * b + 1] - y) * bx;
  const reachC1 = (curves[4 * c] - x) * cy;
  const reachC2 = (curves[4 * c + 1] - y) * cx;
  const turnB = turnB1 - turnB2;
  const turnBSize = size(turnB1, turnB2);
  const value = (reachC1 - reachC2) * turnB - (reachB1 - reachB2) * (turnC1 - turnC2);
  // Four roundings in each factor, one in their product, one in the difference; two to spare.
  const error =
    12 * ROUNDOFF * (size(reachC1, reachC2) * turnBSize + size(reachB1, reachB2) * size(turnC1, turnC2));
  if (Math.abs(value) > error && Math.abs(turnB) > 4 * ROUNDOFF * turnBSize)
    return value > 0 === turnB > 0 ? 1 : -1;
  if (meetAtKnownPoint(curves, a, b)) return sideOfPoint(curves, c, known[0], known[1]);
  const sign = exactSign(crossingSide, curves, c, a, b);
  if (sign === 0) noteTie(curves, a, b);
  return multiplySigns(sign, compareSlopes(curves, b, a));
}

/** The crossing that `meetAtKnownPoint` found last, or that `noteTie` guessed. It affects speed, never a sign. */
const known = new Float64Array(2);
const TIES_PER_GUESS = 16;
let tiesUntilGuess = 1;

/**
 * Whether a and b, which are not parallel, cross at a point that both are given by, or at the latest such crossing.
 * That point is then in `known`. Where many curves meet, this settles ties without long arithmetic.
 */
function meetAtKnownPoint(curves: Float64Array, a: number, b: number): boolean {
  for (let at = 4 * a; at < 4 * a + 4; at += 2) {
    for (let other = 4 * b; other < 4 * b + 4; other += 2) {
      if (curves[at] !== curves[other] || curves[at + 1] !== curves[other + 1]) continue;
      known[0] = curves[at];
      known[1] = curves[at + 1];
      return true;
    }
  }
  return sideOfPoint(curves, a, known[0], known[1]) === 0 && sideOfPoint(curves, b, known[0], known[1]) === 0;
}

/** Now and then rounds the place of a tie, in case doubles hold it exactly and more ties follow there. */
function noteTie(curves: Float64Array, a: number, b: number): void {
  if (--tiesUntilGuess > 0) return;
  tiesUntilGuess = TIES_PER_GUESS;
  crossingPoint(curves, a, b, known);
  if (!Number.isFinite(known[0] + known[1])) known.fill(0);
}

const size = (first: number, second: number): number => Math.abs(first) + Math.abs(second) + UNDERFLOW_GUARD;

/** Orders the crossings of a and of b with curve s, in s's direction. Neither may be parallel to s. */
export function compareAlong(curves: Float64Array, s: number, a: number, b: number): Sign {
  return multiplySigns(sideOfCrossing(curves, b, s, a), compareSlopes(curves, s, b));
}

/** Two estimates of a crossing's x, each followed by a bound on its error. */
const estimates = new Float64Array(4);

function estimateX(curves: Float64Array, a: number, b: number, slot: number): void {
  const x = curves[4 * a];
  const y = curves[4 * a + 1];
  const ax = curves[4 * a + 2] - x;
  const bx = curves[4 * b + 2] - curves[4 * b];
  const by = curves[4 * b + 3] - curves[4 * b + 1];
  const turn1 = ax * by;
  const turn2 = (curves[4 * a + 3] - y) * bx;
  const reach1 = (curves[4 * b] - x) * by;
  const reach2 = (curves[4 * b + 1] - y) * bx;
  const along = (reach1 - reach2) / (turn1 - turn2);
  // |r/t - R/T| <= (|r - R| + |r/t| |t - T|) / (|t| - |t - T|), with four roundings in each of r and t.
  const turnError = 5 * ROUNDOFF * size(turn1, turn2);
  const leastTurn = Math.max(Math.abs(turn1 - turn2) - turnError, 0);
  const alongError = (5 * ROUNDOFF * size(reach1, reach2) + Math.abs(along) * turnError) / leastTurn;
  const step = ax * along;
  estimates[slot] = x + step;
  estimates[slot + 1] = Math.abs(ax) * (alongError + UNDERFLOW_GUARD) + 5 * ROUNDOFF * size(x, step);
}

const point = new Float64Array(2);

const offsetFromPoint: Formula = (math, curves, a, b, axis) =>
  crossingOffset(math, curves, a, b, axis, point[axis]);

/** Orders the crossing of a and b against a point, by x and then y. a and b must not be parallel. */
export function compareCrossingToPoint(
  curves: Float64Array,
  a: number,
  b: number,
  x: number,
  y: number,
): Sign {
  estimateX(curves, a, b, 0);
  if (estimates[0] - x > estimates[1]) return 1;
  if (x - estimates[0] > estimates[1]) return -1;
  if (sideOfPoint(curves, a, x, y) === 0 && sideOfPoint(curves, b, x, y) === 0) return 0;
  point[0] = x;
  point[1] = y;
  const sign = exactSign(offsetFromPoint, curves, a, b, 0) || exactSign(offsetFromPoint, curves, a, b, 1);
  return multiplySigns(sign, compareSlopes(curves, b, a));
}

/** Orders the crossing of a and b against that of c and d, by x and then y. Neither pair may be parallel. */
export function compareCrossings(curves: Float64Array, a: number, b: number, c: number, d: number): Sign {
  if ((a === c && b === d) || (a === d && b === c)) return 0;
  estimateX(curves, a, b, 0);
  estimateX(curves, c, d, 2);
  const gap = estimates[0] - estimates[2];
  const error = estimates[1] + estimates[3];
  if (gap > error) return 1;
  if (-gap > error) return -1;
  if (meetAtKnownPoint(curves, c, d)) return compareCrossingToPoint(curves, a, b, known[0], known[1]);
  if (meetAtKnownPoint(curves, a, b))
    return multiplySigns(-1, compareCrossingToPoint(curves, c, d, known[0], known[1]));
  const sign = exactSign(crossingGap, curves, a, b, c, d, 0) || exactSign(crossingGap, curves, a, b, c, d, 1);
  if (sign === 0) noteTie(curves, a, b);
  return multiplySigns(sign, multiplySigns(compareSlopes(curves, b, a), compareSlopes(curves, d, c)));
}
