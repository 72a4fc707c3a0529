// Between decimal digits and doubles, in double-double arithmetic, since the portable subset has no 64-bit integers.
import type { f64, i32 } from "./portable.ts";

/** The largest power of ten that a double holds exactly. */
export const LAST_EXACT_POWER: i32 = 22;

function powersOfTen(): Float64Array {
  const powers = new Float64Array(LAST_EXACT_POWER + 1);
  powers[0] = 1;
  for (let i = 1; i <= LAST_EXACT_POWER; i++) powers[i] = 10 * powers[i - 1];
  return powers;
}

export const POWERS_OF_TEN: Float64Array = /* @__PURE__ */ powersOfTen();

function upperHalf(value: f64): f64 {
  const spread = 134217729 * value;
  return spread - (spread - value);
}

/** Exactly what rounding took from `product`, which is `a * b` (Dekker). */
export function productError(a: f64, b: f64, product: f64): f64 {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aLow * bLow - (product - aHigh * bHigh - aLow * bHigh - aHigh * bLow);
}

/**
 * The double nearest to (head * 10^tailDigits + tail) / 10^decimals, where head has 15 digits and tail at most 15.
 * More digits may have followed the tail's fifteenth. Gives NaN if the value is too near a tie to tell.
 */
export function nearestQuotient(head: f64, tail: f64, tailDigits: i32, decimals: i32): f64 {
  const shift = POWERS_OF_TEN[tailDigits];
  const divisor = POWERS_OF_TEN[decimals];
  const shifted = head * shift;
  const high = shifted + tail;
  const low = tail - (high - shifted) + productError(head, shift, shifted);
  const quotient = high / divisor;
  const product = quotient * divisor;
  const correction = (high - product - productError(quotient, divisor, product) + low) / divisor;
  // Dropped digits are below 1e-29 of the value, and the roundings above below 1e-30.
  const doubt = quotient * 1e-27;
  const nearest = quotient + (correction + doubt);
  return nearest === quotient + (correction - doubt) ? nearest : NaN;
}
