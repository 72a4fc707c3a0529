import { ROUNDOFF } from "./arithmetic.ts";
import { productError, sumError } from "./balls.ts";
import { dyadics, nearestQuotient } from "./dyadic.ts";
import { crossingOffset, turn } from "./formulas.ts";

/** Bounds the relative error of each step in pairs of doubles below, none of which loses over 32 ROUNDOFF². */
const PAIR_ERROR = 64 * ROUNDOFF * ROUNDOFF;
/** Bounds what underflow loses in a step. */
const TINY = 1e-290;

/** Three numbers, each as high part, low part and error bound: a numerator, a denominator and their quotient. */
const parts = new Float64Array(9);
const QUOTIENT = 6;

/** The cross product of curve b's direction with the vector between the points at `from` and `to`. */
function crossWith(curves: Float64Array, from: number, to: number, b: number, slot: number): void {
  const x = curves[to] - curves[from];
  const y = curves[to + 1] - curves[from + 1];
  const bx = curves[4 * b + 2] - curves[4 * b];
  const by = curves[4 * b + 3] - curves[4 * b + 1];
  const left = x * by;
  const right = y * bx;
  const leftTail =
    x * sumError(curves[4 * b + 3], -curves[4 * b + 1], by) + sumError(curves[to], -curves[from], x) * by;
  const rightTail =
    y * sumError(curves[4 * b + 2], -curves[4 * b], bx) + sumError(curves[to + 1], -curves[from + 1], y) * bx;
  const head = left - right;
  const lost = productError(x, by, left) - productError(y, bx, right);
  const tail = sumError(left, -right, head) + lost + (leftTail - rightTail);
  parts[slot] = head + tail;
  parts[slot + 1] = sumError(head, tail, head + tail);
  parts[slot + 2] = PAIR_ERROR * (Math.abs(left) + Math.abs(right)) + TINY;
}

function divideParts(): void {
  const divisor = parts[3];
  const head = parts[0] / divisor;
  const product = head * divisor;
  const inherited = (2 * (parts[2] + Math.abs(head) * parts[5])) / Math.abs(divisor);
  parts[QUOTIENT] = head;
  parts[QUOTIENT + 1] =
    (parts[0] - product - productError(head, divisor, product) + parts[1] - head * parts[4]) / divisor;
  parts[QUOTIENT + 2] =
    Math.abs(divisor) > 4 * parts[5] ? inherited + PAIR_ERROR * Math.abs(head) + TINY : Infinity;
}

/** Writes one coordinate of the point that far along curve a. False unless all within the error rounds alike. */
function roundAlong(curves: Float64Array, a: number, axis: number, out: Float64Array, at: number): boolean {
  const start = curves[4 * a + axis];
  const delta = curves[4 * a + 2 + axis] - start;
  const share = parts[QUOTIENT];
  const step = delta * share;
  const sum = start + step;
  const tail = delta * parts[QUOTIENT + 1] + sumError(curves[4 * a + 2 + axis], -start, delta) * share;
  const rest = sumError(start, step, sum) + productError(delta, share, step) + tail;
  const error = Math.abs(delta) * parts[QUOTIENT + 2] + PAIR_ERROR * (Math.abs(step) + Math.abs(sum)) + TINY;
  const least = sum + (rest - error);
  out[at] = least;
  return least === sum + (rest + error) && Number.isFinite(least);
}

/**
 * Writes the doubles nearest to the crossing of curves a and b into `out[at]` and `out[at + 1]`.
 * Ties go to even, and 0 is never -0. a and b must not be parallel.
 * Rounding is monotone: where two results differ in x, the true crossings are in the same order.
 */
export function crossingPoint(curves: Float64Array, a: number, b: number, out: Float64Array, at = 0): void {
  crossWith(curves, 4 * a, 4 * b, b, 0);
  crossWith(curves, 4 * a, 4 * a + 2, b, 3);
  divideParts();
  for (let axis = 0; axis < 2; axis++) {
    if (curves[4 * a + axis] === curves[4 * a + 2 + axis]) out[at + axis] = curves[4 * a + axis] + 0;
    else if (curves[4 * b + axis] === curves[4 * b + 2 + axis]) out[at + axis] = curves[4 * b + axis] + 0;
    else if (!roundAlong(curves, a, axis, out, at + axis)) out[at + axis] = roundExactly(curves, a, b, axis);
  }
}

function roundExactly(curves: Float64Array, a: number, b: number, axis: number): number {
  return nearestQuotient(crossingOffset(dyadics, curves, a, b, axis, 0), turn(dyadics, curves, a, b)) + 0;
}
