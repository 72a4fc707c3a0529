// A line is given by two points everywhere else, so an equation must be turned into two doubles each way.
import type { Position } from "geojson";

const abs = (value: bigint): bigint => (value < 0n ? -value : value);

/** Whole numbers in the same ratio as the numbers' shortest decimals, so that 0.1 and 0.3 are as 1 to 3. */
function wholeMultiples(values: readonly number[]): bigint[] {
  const decimals = values.map((value) => {
    const [digits, exponent] = value.toExponential().split("e");
    const places = digits.split(".")[1]?.length ?? 0;
    return { whole: BigInt(digits.replace(".", "")), exponent: Number(exponent) - places };
  });
  const least = Math.min(...decimals.map(({ exponent }) => exponent));
  return decimals.map(({ whole, exponent }) => whole * 10n ** BigInt(exponent - least));
}

/** Euclid's algorithm: a greatest common divisor, of either sign, and u and v with au + bv equal to it. */
function bezout(a: bigint, b: bigint): bigint[] {
  let [last, next] = [
    [a, 1n, 0n],
    [b, 0n, 1n],
  ];
  while (next[0] !== 0n) {
    const quotient = last[0] / next[0];
    [last, next] = [next, last.map((value, i) => value - quotient * next[i])];
  }
  return last;
}

/** Two points exactly on the line and near its foot from the origin, if this finds any that doubles can hold. */
function exactPoints(coefficients: readonly number[]): Position[] | undefined {
  const [a, b, c] = wholeMultiples(coefficients);
  const [divisor, u, v] = bezout(a, b);
  const [stepX, stepY] = [b / divisor, -a / divisor];
  // Points are counted in units of 1 / scale: a power of two that makes a step short, and takes up the divisor's twos.
  const twos = abs(divisor & -divisor);
  const scale = twos << BigInt((abs(stepX) + abs(stepY)).toString(2).length);
  if ((c * scale) % divisor !== 0n) return undefined;
  const times = (-c * scale) / divisor;
  const back = (times * (u * stepX + v * stepY)) / (stepX * stepX + stepY * stepY);
  const units = [0n, twos].map((ahead) => [
    times * u + (ahead - back) * stepX,
    times * v + (ahead - back) * stepY,
  ]);
  const fits = (value: bigint) => abs(value) < 2n ** 900n && BigInt(Number(value)) === value;
  if (!fits(scale) || !units.flat().every(fits)) return undefined;
  return units.map((point) => point.map((value) => Number(value) / Number(scale)));
}

/**
 * Two points of the line ax + by + c = 0, and whether they are exactly on it.
 * Undefined if there is no such line, or it is too far away for doubles.
 */
export function pointsOfEquation(
  a: number,
  b: number,
  c: number,
): { points: Position[]; isExact: boolean } | undefined {
  if (a === 0 && b === 0) return undefined;
  const exact = exactPoints([a, b, c]);
  if (exact) return { points: exact, isExact: true };
  const length = Math.hypot(a, b);
  const [normalX, normalY, distance] = [a / length, b / length, -c / length];
  const reach = Math.max(1, Math.abs(distance));
  const points = [-reach, reach].map((along) => [
    distance * normalX + along * normalY,
    distance * normalY - along * normalX,
  ]);
  return points.flat().every(Number.isFinite) ? { points, isExact: false } : undefined;
}
