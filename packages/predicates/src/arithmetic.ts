/** -1, 0 or 1; never -0. */
export type Sign = -1 | 0 | 1;

/** The operations a polynomial needs, so that one formula serves every precision. */
export interface Arithmetic<T> {
  /** The exact difference of two doubles. */
  difference(a: number, b: number): T;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
}

/** The largest relative error of one rounding. */
export const ROUNDOFF = 2 ** -53;

/**
 * Added to each magnitude in a filter, so that the bound also covers products that underflow.
 * Overflow needs no guard: it makes the bound infinite or the value NaN, and the filter then abstains.
 */
export const UNDERFLOW_GUARD = 2 ** -500;

export const signOf = (value: number): Sign => (value > 0 ? 1 : value < 0 ? -1 : 0);

export const multiplySigns = (a: Sign, b: Sign): Sign => ((a * b) | 0) as Sign;

/** ax·by - ay·bx */
export function determinant<T>(math: Arithmetic<T>, ax: T, ay: T, bx: T, by: T): T {
  return math.subtract(math.multiply(ax, by), math.multiply(ay, bx));
}
