// Arithmetic on the unevaluated sum of two doubles.
import { type Doubles, doubles, type int } from "./platform.ts";

const SPLITTER: number = 134217729;
/** Bounds the relative error of each step in pairs of doubles, none of which loses over 32 squared roundoffs. */
export const PAIR_ERROR: number = 16 * Number.EPSILON * Number.EPSILON;
/** Bounds what underflow loses in a step. */
export const PAIR_UNDERFLOW: number = 1e-290;

/** What `sum = a + b` lost to rounding (Knuth). */
export function sumError(a: number, b: number, sum: number): number {
  const bPart = sum - a;
  return a - (sum - bPart) + (b - bPart);
}

/** What `product = a * b` lost to rounding (Dekker); exact unless it underflows or overflows. */
export function productError(a: number, b: number, product: number): number {
  const aScaled = SPLITTER * a;
  const aHigh = aScaled - (aScaled - a);
  const aLow = a - aHigh;
  const bScaled = SPLITTER * b;
  const bHigh = bScaled - (bScaled - b);
  const bLow = b - bHigh;
  return aLow * bLow - (product - aHigh * bHigh - aLow * bHigh - aHigh * bLow);
}

/** Three numbers, each as its high part, its low part and a bound on its error. */
export const pairs: Doubles = /* @__PURE__ */ doubles(9);

/** Writes the cross product of the vectors from point a to b and from c to d into `pairs`, from `slot` on. */
export function crossInPairs(xy: Doubles, a: int, b: int, c: int, d: int, slot: int): void {
  const x = xy[2 * b] - xy[2 * a];
  const y = xy[2 * b + 1] - xy[2 * a + 1];
  const u = xy[2 * d] - xy[2 * c];
  const v = xy[2 * d + 1] - xy[2 * c + 1];
  const left = x * v;
  const right = y * u;
  const leftTail = x * sumError(xy[2 * d + 1], -xy[2 * c + 1], v) + sumError(xy[2 * b], -xy[2 * a], x) * v;
  const rightTail = y * sumError(xy[2 * d], -xy[2 * c], u) + sumError(xy[2 * b + 1], -xy[2 * a + 1], y) * u;
  const head = left - right;
  const lost = productError(x, v, left) - productError(y, u, right);
  const tail = sumError(left, -right, head) + lost + (leftTail - rightTail);
  pairs[slot] = head + tail;
  pairs[slot + 1] = sumError(head, tail, head + tail);
  pairs[slot + 2] = PAIR_ERROR * (Math.abs(left) + Math.abs(right)) + PAIR_UNDERFLOW;
}
