// Slow, plain rational arithmetic: [numerator, denominator], the denominator positive.
export type Rational = readonly [bigint, bigint];

export const ZERO: Rational = [0n, 1n];

/** The exact value of a finite double. */
export function rational(value: number): Rational {
  let scaled = value;
  let denominator = 1n;
  while (!Number.isInteger(scaled)) {
    scaled *= 2;
    denominator *= 2n;
  }
  return [BigInt(scaled), denominator];
}

export const add = (a: Rational, b: Rational): Rational =>
  a[1] === b[1] ? [a[0] + b[0], a[1]] : [a[0] * b[1] + b[0] * a[1], a[1] * b[1]];
export const subtract = (a: Rational, b: Rational): Rational => add(a, [-b[0], b[1]]);
export const multiply = (a: Rational, b: Rational): Rational => [a[0] * b[0], a[1] * b[1]];
export const divide = (a: Rational, b: Rational): Rational =>
  b[0] < 0n ? [-a[0] * b[1], -a[1] * b[0]] : [a[0] * b[1], a[1] * b[0]];
export const sign = (a: Rational): number => (a[0] > 0n ? 1 : a[0] < 0n ? -1 : 0);
export const compare = (a: Rational, b: Rational): number => sign(subtract(a, b));

export function reduce([numerator, denominator]: Rational): Rational {
  let [a, b] = [numerator < 0n ? -numerator : numerator, denominator];
  while (b !== 0n) [a, b] = [b, a % b];
  return [numerator / a, denominator / a];
}

/** The nearest double, ties to even, never -0. */
export function nearestDouble([numerator, denominator]: Rational): number {
  if (numerator < 0n) return -nearestDouble([-numerator, denominator]) + 0;
  // Count in units of the least double, then keep 53 bits.
  const scaled = numerator << 1074n;
  const spareBits = Math.max(0, (scaled / denominator).toString(2).length - 53);
  const unit = denominator << BigInt(spareBits);
  const [whole, twiceRest] = [scaled / unit, 2n * (scaled % unit)];
  const roundsUp = twiceRest > unit || (twiceRest === unit && whole % 2n === 1n);
  let value = Number(roundsUp ? whole + 1n : whole) * Number.MIN_VALUE;
  for (let left = spareBits; left > 0; left -= 30) value *= 1 << Math.min(left, 30);
  return value;
}

export type ExactPoint = readonly [Rational, Rational];

export const exactPoint = (x: number, y: number): ExactPoint => [rational(x), rational(y)];
export const minus = (a: ExactPoint, b: ExactPoint): ExactPoint => [
  subtract(a[0], b[0]),
  subtract(a[1], b[1]),
];
export const cross = (a: ExactPoint, b: ExactPoint): Rational =>
  subtract(multiply(a[0], b[1]), multiply(a[1], b[0]));
export const turn = (a: ExactPoint, b: ExactPoint, c: ExactPoint): number =>
  sign(cross(minus(b, a), minus(c, a)));
export const order = (a: ExactPoint, b: ExactPoint): number => compare(a[0], b[0]) || compare(a[1], b[1]);

/** Where the line through a and b meets the line through c and d; null if they are parallel. */
export function meet(a: ExactPoint, b: ExactPoint, c: ExactPoint, d: ExactPoint): ExactPoint | null {
  const [along, other] = [minus(b, a), minus(d, c)];
  const determinant = cross(along, other);
  if (sign(determinant) === 0) return null;
  const share = divide(cross(minus(c, a), other), determinant);
  return [reduce(add(a[0], multiply(share, along[0]))), reduce(add(a[1], multiply(share, along[1])))];
}
