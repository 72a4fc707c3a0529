// A face is first found among the lines that meet a small window around the point, and is accepted once
// it fits in that window. Floating point only ever rules lines out, with proven margins; the face itself is
// always made by exact predicates. Coordinates here are measured from the line set's origin.
import { ROUNDOFF, UNDERFLOW_GUARD } from "@manyfaces/predicates/internal";
import { converge } from "./hulls/chain.ts";
import type { Envelope, Scanner } from "./hulls/envelope.ts";
import type { LineSet } from "./line-set.ts";

/** How many lines a first window should meet. A face of random lines then fits in it 9 times in 10. */
export const WINDOW_LINES = 20;

/** Whether a coordinate is small enough for its product with a slope to be finite. */
export const isInRange = (value: number): boolean => Math.abs(value) < 1e100;

/** A half-width that also covers the roundings in holding a line against a box around `centre`. */
export const padded = (half: number, centre: number): number =>
  half + 64 * ROUNDOFF * (half + Math.abs(centre) + UNDERFLOW_GUARD);

/** A window's height over its width: a typical slope, so that stretching an axis changes nothing. */
export function windowAspect({ slope, sloped }: LineSet): number {
  const typical = Math.max(Math.abs(slope[sloped >> 2]), Math.abs(slope[(3 * sloped) >> 2]));
  return typical > 0 ? typical : 1;
}

/** Numbers per estimated vertex: x, y and a bound on the error of each. */
export const CORNER = 4;

const corner = new Float64Array(CORNER);

function chainReach(
  lines: LineSet,
  own: Envelope,
  other: Envelope,
  x: number,
  y: number,
  aspect: number,
): number {
  if (!converge(lines, own.last, other.first)) return Number.POSITIVE_INFINITY;
  let reach = 0;
  for (let at = own.from; at < own.to; at++) {
    lines.estimateCrossing(own.items[at], at + 1 < own.to ? own.items[at + 1] : other.first, corner, 0);
    reach = Math.max(
      reach,
      Math.abs(corner[0] - x) + corner[2],
      (Math.abs(corner[1] - y) + corner[3]) / aspect,
    );
  }
  return reach;
}

/** The half-width of a window around (x, y) that surely holds the scanner's face; Infinity if none does. */
export function reachOf(
  lines: LineSet,
  { floor, ceiling }: Scanner,
  x: number,
  y: number,
  aspect: number,
): number {
  const reach = Math.max(
    chainReach(lines, floor, ceiling, x, y, aspect),
    chainReach(lines, ceiling, floor, x, y, aspect),
  );
  return padded(reach, Math.abs(x) + Math.abs(y) / aspect);
}

/** Appends the nearest vertical on each side of x, which are all that matter. Returns the new count. */
export function addWalls(lines: LineSet, x: number, ranks: Int32Array, count: number): number {
  const wall = lines.verticalFrom(x);
  let end = count;
  if (wall > lines.sloped) ranks[end++] = wall - 1;
  if (wall < lines.count) ranks[end++] = wall;
  return end;
}
