import { roundCrossing } from "./kernel/crossing.ts";

/**
 * Writes the doubles nearest to the crossing of curves a and b into `out[at]` and `out[at + 1]`.
 * Ties go to even, and 0 is never -0. a and b must not be parallel.
 * Rounding is monotone: where two results differ in x, the true crossings are in the same order.
 */
export function crossingPoint(curves: Float64Array, a: number, b: number, out: Float64Array, at = 0): void {
  roundCrossing(curves, 2 * a, 2 * a + 1, 2 * b, 2 * b + 1, out, at);
}
