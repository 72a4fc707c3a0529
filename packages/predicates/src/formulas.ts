// The polynomials behind the predicates. Curve a runs from P(a) along D(a), and meets curve b at
// P(a) + D(a) · reach(a, b) / turn(a, b). An axis is 0 for x and 1 for y.
import { type Arithmetic, determinant } from "./arithmetic.ts";

/** One coordinate of D(a). */
export function delta<T>(math: Arithmetic<T>, curves: Float64Array, a: number, axis: number): T {
  return math.difference(curves[4 * a + 2 + axis], curves[4 * a + axis]);
}

/** D(a) × D(b) */
export function turn<T>(math: Arithmetic<T>, curves: Float64Array, a: number, b: number): T {
  const ax = delta(math, curves, a, 0);
  const ay = delta(math, curves, a, 1);
  return determinant(math, ax, ay, delta(math, curves, b, 0), delta(math, curves, b, 1));
}

/** (P(b) - P(a)) × D(b) */
function reach<T>(math: Arithmetic<T>, curves: Float64Array, a: number, b: number): T {
  const x = math.difference(curves[4 * b], curves[4 * a]);
  const y = math.difference(curves[4 * b + 1], curves[4 * a + 1]);
  return determinant(math, x, y, delta(math, curves, b, 0), delta(math, curves, b, 1));
}

/** turn(a, b) times the side of curve c on which the crossing of a and b lies. */
export function crossingSide<T>(
  math: Arithmetic<T>,
  curves: Float64Array,
  c: number,
  a: number,
  b: number,
): T {
  const reachC = reach(math, curves, a, c);
  const reachB = reach(math, curves, a, b);
  return determinant(math, reachC, turn(math, curves, a, c), reachB, turn(math, curves, a, b));
}

/** turn(a, b) times the crossing's coordinate, measured from `origin`. */
export function crossingOffset<T>(
  math: Arithmetic<T>,
  curves: Float64Array,
  a: number,
  b: number,
  axis: number,
  origin: number,
): T {
  const start = math.multiply(math.difference(curves[4 * a + axis], origin), turn(math, curves, a, b));
  return math.add(start, math.multiply(delta(math, curves, a, axis), reach(math, curves, a, b)));
}

/** turn(a, b) · turn(c, d) times the difference in one coordinate between two crossings. */
export function crossingGap<T>(
  math: Arithmetic<T>,
  curves: Float64Array,
  a: number,
  b: number,
  c: number,
  d: number,
  axis: number,
): T {
  const origin = curves[4 * c + axis];
  const first = crossingOffset(math, curves, a, b, axis, origin);
  const second = crossingOffset(math, curves, c, d, axis, origin);
  return determinant(math, first, turn(math, curves, a, b), second, turn(math, curves, c, d));
}
