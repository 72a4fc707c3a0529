import { comparePoints, orientation } from "@manyfaces/predicates";
import type { Position } from "geojson";

/** Two points; from the lesser where it comes from a network. */
export type Segment = readonly [Position, Position];

/** Distances up to this share of the coordinates involved are put down to rounding. */
export const ROUNDING = 2 ** -48;

export const segmentAt = (curves: Float64Array, s: number): Segment => [
  [curves[4 * s], curves[4 * s + 1]],
  [curves[4 * s + 2], curves[4 * s + 3]],
];

export const samePoint = (a: Position, b: Position): boolean => a[0] === b[0] && a[1] === b[1];

export const byPosition = (a: Position, b: Position): number => comparePoints(a[0], a[1], b[0], b[1]);

export const pointKey = (point: Position): string => `${point[0]},${point[1]}`;

export const sideOf = (a: Position, b: Position, c: Position): number =>
  orientation(a[0], a[1], b[0], b[1], c[0], c[1]);

const spansMeet = (a: number, b: number, c: number, d: number): boolean =>
  (a <= c || a <= d || b <= c || b <= d) && (a >= c || a >= d || b >= c || b >= d);

/** Whether the closed segments ab and cd share a point. Exact. */
export function segmentsMeet(a: Position, b: Position, c: Position, d: Position): boolean {
  return (
    spansMeet(a[0], b[0], c[0], d[0]) &&
    spansMeet(a[1], b[1], c[1], d[1]) &&
    sideOf(a, b, c) * sideOf(a, b, d) <= 0 &&
    sideOf(c, d, a) * sideOf(c, d, b) <= 0
  );
}

/** Whether the point is on the closed segment ab. Exact. */
export const liesOn = (point: Position, a: Position, b: Position): boolean =>
  spansMeet(a[0], b[0], point[0], point[0]) &&
  spansMeet(a[1], b[1], point[1], point[1]) &&
  sideOf(a, b, point) === 0;

export const magnitudeOf = (a: Position, b: Position): number =>
  Math.max(Math.abs(a[0]), Math.abs(a[1]), Math.abs(b[0]), Math.abs(b[1]));
