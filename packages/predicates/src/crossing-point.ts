import { ROUNDOFF } from "./arithmetic.ts";
import { balls, productError, sumError } from "./balls.ts";
import { dyadics, nearestQuotient } from "./dyadic.ts";
import { crossingOffset, delta, reach, turn } from "./formulas.ts";

/**
 * Writes the doubles nearest to the crossing of curves a and b into `out[at]` and `out[at + 1]`.
 * Ties go to even, and 0 is never -0. a and b must not be parallel.
 * Rounding is monotone: where two results differ in x, the true crossings are in the same order.
 */
export function crossingPoint(curves: Float64Array, a: number, b: number, out: Float64Array, at = 0): void {
  balls.reset();
  const numerator = reach(balls, curves, a, b);
  const denominator = turn(balls, curves, a, b);
  for (let axis = 0; axis < 2; axis++) {
    const start = curves[4 * a + axis];
    let value: number;
    if (start === curves[4 * a + 2 + axis]) value = start;
    else if (curves[4 * b + axis] === curves[4 * b + 2 + axis]) value = curves[4 * b + axis];
    else value = roundedSum(start, balls.multiply(delta(balls, curves, a, axis), numerator), denominator);
    if (Number.isNaN(value)) {
      value = nearestQuotient(crossingOffset(dyadics, curves, a, b, axis, 0), turn(dyadics, curves, a, b));
    }
    out[at + axis] = value + 0;
  }
}

/** start + top / bottom for two balls, or NaN unless everything within their radii rounds to one double. */
function roundedSum(start: number, top: number, bottom: number): number {
  const { high, low, radius } = balls;
  const divisor = high[bottom];
  const divisorSize = Math.abs(divisor);
  if (!(divisorSize > 4 * radius[bottom] && divisorSize > 1e-100)) return Number.NaN;
  const head = high[top] / divisor;
  const product = head * divisor;
  const tail =
    (high[top] - product - productError(head, divisor, product) + low[top] - head * low[bottom]) / divisor;
  const sum = start + head;
  const rest = sumError(start, head, sum) + tail;
  const inherited = (2 * (radius[top] + Math.abs(head) * radius[bottom])) / divisorSize;
  const error = inherited + 64 * ROUNDOFF * ROUNDOFF * (Math.abs(head) + Math.abs(sum)) + 1e-180;
  const least = sum + (rest - error);
  return least === sum + (rest + error) && Number.isFinite(least) ? least : Number.NaN;
}
