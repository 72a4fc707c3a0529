import type { Arithmetic } from "./arithmetic.ts";

/** mantissa · 2^exponent. Doubles, and their sums and products, are all of this form. */
export interface Dyadic {
  readonly mantissa: bigint;
  readonly exponent: number;
}

const bits = new DataView(new ArrayBuffer(8));

function fromDouble(value: number): Dyadic {
  if (Number.isSafeInteger(value)) return { mantissa: BigInt(value), exponent: 0 };
  bits.setFloat64(0, value);
  const top = bits.getUint32(0);
  const biased = (top >>> 20) & 0x7ff;
  const size = ((top & 0xfffff) + (biased ? 0x100000 : 0)) * 2 ** 32 + bits.getUint32(4);
  return { mantissa: BigInt(value < 0 ? -size : size), exponent: Math.max(biased, 1) - 1075 };
}

const scaledTo = (a: Dyadic, exponent: number): bigint =>
  a.exponent === exponent ? a.mantissa : a.mantissa << BigInt(a.exponent - exponent);

/** Arithmetic that never rounds. */
export const dyadics: Arithmetic<Dyadic> = {
  difference: (a, b) => dyadics.subtract(fromDouble(a), fromDouble(b)),
  add(a, b) {
    const exponent = Math.min(a.exponent, b.exponent);
    return { mantissa: scaledTo(a, exponent) + scaledTo(b, exponent), exponent };
  },
  subtract(a, b) {
    const exponent = Math.min(a.exponent, b.exponent);
    return { mantissa: scaledTo(a, exponent) - scaledTo(b, exponent), exponent };
  },
  multiply: (a, b) => ({ mantissa: a.mantissa * b.mantissa, exponent: a.exponent + b.exponent }),
};

const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);
const bitLength = (value: bigint): number => value.toString(2).length;

/** The double nearest to a quotient, ties to even; 0 is never -0. */
export function nearestQuotient(numerator: Dyadic, denominator: Dyadic): number {
  if (numerator.mantissa === 0n) return 0;
  const top = magnitude(numerator.mantissa);
  const bottom = magnitude(denominator.mantissa);
  const shift = 55 + bitLength(bottom) - bitLength(top);
  const [dividend, divisor] = shift > 0 ? [top << BigInt(shift), bottom] : [top, bottom << BigInt(-shift)];
  const quotient = dividend / divisor;
  const exponent = numerator.exponent - denominator.exponent - shift;

  // Keep 53 bits, or fewer where the result is subnormal.
  const dropped = Math.max(bitLength(quotient) - 53, -1074 - exponent);
  const kept = quotient >> BigInt(dropped);
  const rest = quotient - (kept << BigInt(dropped));
  const half = 1n << BigInt(dropped - 1);
  const roundsUp = rest > half || (rest === half && (quotient * divisor !== dividend || (kept & 1n) === 1n));
  const size = Number(roundsUp ? kept + 1n : kept) * 2 ** (exponent + dropped);
  return numerator.mantissa < 0n === denominator.mantissa < 0n ? size : 0 - size;
}
