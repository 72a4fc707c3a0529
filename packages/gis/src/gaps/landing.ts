// Where connectors go. These measures only choose which lines to add; the faces are then found exactly.
import type { Position } from "geojson";
import { norm } from "../metric.ts";
import { byPosition, magnitudeOf, ROUNDING, type Segment, segmentsMeet, sideOf } from "../segment.ts";

/** The lengths of one unit of x and of y. */
export type Units = readonly [number, number];

const EQUAL_UNITS: Units = [1, 1];

export const distance = (a: Position, b: Position, units = EQUAL_UNITS): number =>
  norm((a[0] - b[0]) * units[0], (a[1] - b[1]) * units[1]);

/** The unit vector from a towards b. */
export function heading(a: Position, b: Position, units = EQUAL_UNITS): Position {
  const length = distance(a, b, units);
  return [((b[0] - a[0]) * units[0]) / length, ((b[1] - a[1]) * units[1]) / length];
}

export const cross = (u: Position, v: Position): number => u[0] * v[1] - u[1] * v[0];

export const pointAlong = (a: Position, b: Position, share: number): Position => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
];

export function nearestOn([a, b]: Segment, point: Position, units = EQUAL_UNITS): Position {
  const [ux, uy] = heading(a, b, units);
  const share =
    ((point[0] - a[0]) * units[0] * ux + (point[1] - a[1]) * units[1] * uy) / distance(a, b, units);
  return share > 0 ? (share < 1 ? pointAlong(a, b, share) : b) : a;
}

/** Where the line through `segment` meets that through `other`, as a share of the way along `segment`. */
export function meetingShare([a, b]: Segment, other: Segment): number {
  const way = heading(other[0], other[1]);
  return cross([other[0][0] - a[0], other[0][1] - a[1]], way) / cross([b[0] - a[0], b[1] - a[1]], way);
}

/** The end of a connector from `from` that reaches the segment at `aim`, exactly or by just crossing it. */
export function landOn([a, b]: Segment, from: Position, aim: Position): Position {
  const rounding = ROUNDING * magnitudeOf(a, b);
  const end = distance(aim, a) < distance(aim, b) ? a : b;
  if (distance(aim, end) <= rounding) return end;
  const [ux, uy] = heading(a, b);
  const side = sideOf(a, b, from);
  for (let step = 0; step <= 4 * rounding; step = Math.max(2 * step, rounding / 32, Number.MIN_VALUE)) {
    const tip = [aim[0] + side * step * uy, aim[1] - side * step * ux];
    if (segmentsMeet(from, tip, a, b)) return tip;
  }
  return end;
}

/** An order that depends on geometry alone, so that ties fall the same way for any order of the input. */
export const bySegment = (s: Segment, t: Segment): number => byPosition(s[0], t[0]) || byPosition(s[1], t[1]);
