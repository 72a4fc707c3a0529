// Between decimal digits and doubles, in double-double arithmetic, since the portable subset has no 64-bit integers.
import { type Doubles, doubles, type int, productError } from "@manyfaces/predicates/internal";

/** The largest power of ten that a double holds exactly. */
export const LAST_EXACT_POWER: int = 22;

function powersOfTen(): Doubles {
  const powers = doubles(LAST_EXACT_POWER + 1);
  powers[0] = 1;
  for (let i = 1; i <= LAST_EXACT_POWER; i++) powers[i] = 10 * powers[i - 1];
  return powers;
}

export const POWERS_OF_TEN: Doubles = /* @__PURE__ */ powersOfTen();

/**
 * The double nearest to (head * 10^tailDigits + tail) / 10^decimals, where head has 15 digits and tail at most 15.
 * More digits may have followed the tail's fifteenth. Gives NaN if the value is too near a tie to tell.
 */
export function nearestQuotient(head: number, tail: number, tailDigits: int, decimals: int): number {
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
