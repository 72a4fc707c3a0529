import type { Arithmetic, Sign } from "./arithmetic.ts";
import { balls } from "./balls.ts";
import { dyadics } from "./dyadic.ts";

/** A polynomial in the doubles of `values`. The integers a to f tell it which ones to read. */
export type Formula = <T>(
  math: Arithmetic<T>,
  values: Float64Array,
  a: number,
  b: number,
  c: number,
  d: number,
  e: number,
  f: number,
) => T;

/** The stages behind every floating-point filter: about 100 bits with a running bound, then BigInt. */
export function exactSign(
  formula: Formula,
  values: Float64Array,
  a = 0,
  b = 0,
  c = 0,
  d = 0,
  e = 0,
  f = 0,
): Sign {
  balls.reset();
  const sign = balls.sign(formula(balls, values, a, b, c, d, e, f));
  if (sign !== undefined) return sign;
  const { mantissa } = formula(dyadics, values, a, b, c, d, e, f);
  return mantissa > 0n ? 1 : mantissa < 0n ? -1 : 0;
}
