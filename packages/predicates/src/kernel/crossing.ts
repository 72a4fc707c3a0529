import type { Doubles, int } from "./platform.ts";
import { roundSetCrossing, setCrossingPoint } from "./rounding/host.ts";
import { crossInPairs, PAIR_ERROR, PAIR_UNDERFLOW, pairs, productError, sumError } from "./two-doubles.ts";

/** `pairs` holds a numerator, a denominator, and from here their quotient. */
const QUOTIENT = 6;

function dividePairs(): void {
  const divisor = pairs[3];
  const head = pairs[0] / divisor;
  const product = head * divisor;
  const inherited = (2 * (pairs[2] + Math.abs(head) * pairs[5])) / Math.abs(divisor);
  pairs[QUOTIENT] = head;
  pairs[QUOTIENT + 1] =
    (pairs[0] - product - productError(head, divisor, product) + pairs[1] - head * pairs[4]) / divisor;
  pairs[QUOTIENT + 2] =
    Math.abs(divisor) > 4 * pairs[5] ? inherited + PAIR_ERROR * Math.abs(head) + PAIR_UNDERFLOW : Infinity;
}

/** Writes the number that far from `xy[from]` to `xy[to]`. False unless all within the error rounds alike. */
function roundBetween(xy: Doubles, from: int, to: int, out: Doubles, at: int): boolean {
  const start = xy[from];
  const delta = xy[to] - start;
  const share = pairs[QUOTIENT];
  const step = delta * share;
  const sum = start + step;
  const tail = delta * pairs[QUOTIENT + 1] + sumError(xy[to], -start, delta) * share;
  const rest = sumError(start, step, sum) + productError(delta, share, step) + tail;
  const error =
    Math.abs(delta) * pairs[QUOTIENT + 2] + PAIR_ERROR * (Math.abs(step) + Math.abs(sum)) + PAIR_UNDERFLOW;
  const least = sum + (rest - error);
  out[at] = least;
  return least === sum + (rest + error) && Math.abs(least) < Infinity;
}

/** As `crossingPoint`, for the lines through points a and b and through c and d. `xy` holds x y per point. */
export function roundCrossing(xy: Doubles, a: int, b: int, c: int, d: int, out: Doubles, at: int): void {
  crossInPairs(xy, a, c, c, d, 0);
  crossInPairs(xy, a, b, c, d, 3);
  dividePairs();
  for (let axis = 0; axis < 2; axis++) {
    if (xy[2 * a + axis] === xy[2 * b + axis]) out[at + axis] = xy[2 * a + axis] + 0;
    else if (xy[2 * c + axis] === xy[2 * d + axis]) out[at + axis] = xy[2 * c + axis] + 0;
    else if (!roundBetween(xy, 2 * a + axis, 2 * b + axis, out, at + axis)) {
      setCrossingPoint(0, xy[2 * a], xy[2 * a + 1]);
      setCrossingPoint(1, xy[2 * b], xy[2 * b + 1]);
      setCrossingPoint(2, xy[2 * c], xy[2 * c + 1]);
      setCrossingPoint(3, xy[2 * d], xy[2 * d + 1]);
      out[at + axis] = roundSetCrossing(axis);
    }
  }
}
