// Where connectors go. These measures only choose which lines to add; the faces are then found exactly.
// Points are numbers into `xy`, and `ux` and `uy` are the lengths of one unit of x and of y.
import { type Doubles, type int, precedes, sideOfLine } from "@manyfaces/predicates/internal";
import { norm, ROUNDING } from "../measure.ts";

export function isSamePoint(xy: Doubles, a: int, b: int): boolean {
  return xy[2 * a] === xy[2 * b] && xy[2 * a + 1] === xy[2 * b + 1];
}

export function distance(xy: Doubles, a: int, b: int, ux: number, uy: number): number {
  return norm((xy[2 * a] - xy[2 * b]) * ux, (xy[2 * a + 1] - xy[2 * b + 1]) * uy);
}

/** The cosine of the angle between the directions from a to b and from c to d. */
export function alignment(xy: Doubles, a: int, b: int, c: int, d: int, ux: number, uy: number): number {
  const first = distance(xy, a, b, ux, uy);
  const second = distance(xy, c, d, ux, uy);
  const inX = (((xy[2 * b] - xy[2 * a]) * ux) / first) * (((xy[2 * d] - xy[2 * c]) * ux) / second);
  return (
    inX + (((xy[2 * b + 1] - xy[2 * a + 1]) * uy) / first) * (((xy[2 * d + 1] - xy[2 * c + 1]) * uy) / second)
  );
}

function spansMeet(a: number, b: number, c: number, d: number): boolean {
  return (a <= c || a <= d || b <= c || b <= d) && (a >= c || a >= d || b >= c || b >= d);
}

function boxesMeet(xy: Doubles, a: int, b: int, c: int, d: int): boolean {
  return (
    spansMeet(xy[2 * a], xy[2 * b], xy[2 * c], xy[2 * d]) &&
    spansMeet(xy[2 * a + 1], xy[2 * b + 1], xy[2 * c + 1], xy[2 * d + 1])
  );
}

/** Whether the closed segments ab and cd share a point. Exact. */
export function segmentsMeet(xy: Doubles, a: int, b: int, c: int, d: int): boolean {
  return (
    boxesMeet(xy, a, b, c, d) &&
    sideOfLine(xy, a, b, c) * sideOfLine(xy, a, b, d) <= 0 &&
    sideOfLine(xy, c, d, a) * sideOfLine(xy, c, d, b) <= 0
  );
}

/** Whether the point is on the closed segment ab. Exact. */
export function liesOn(xy: Doubles, point: int, a: int, b: int): boolean {
  return boxesMeet(xy, a, b, point, point) && sideOfLine(xy, a, b, point) === 0;
}

/** Whether the segments from the vertex to a and to b leave it the same way. Exact. */
export function leaveTogether(xy: Doubles, vertex: int, a: int, b: int): boolean {
  return precedes(xy, vertex, a) === precedes(xy, vertex, b) && sideOfLine(xy, vertex, a, b) === 0;
}

/** An order of segments that depends on geometry alone, so that ties fall the same way for any order of the input. */
export function compareSegments(xy: Doubles, a: int, b: int, c: int, d: int): int {
  if (a !== c) return precedes(xy, a, c) ? -1 : 1;
  return b === d ? 0 : precedes(xy, b, d) ? -1 : 1;
}

/** Writes the point that share of the way from a to b as point `out`, and returns `out`. */
export function pointAlong(xy: Doubles, a: int, b: int, share: number, out: int): int {
  xy[2 * out] = xy[2 * a] + share * (xy[2 * b] - xy[2 * a]);
  xy[2 * out + 1] = xy[2 * a + 1] + share * (xy[2 * b + 1] - xy[2 * a + 1]);
  return out;
}

/** The foot of the point on the line through a and b, as a share of the way from a to b. */
export function footShare(xy: Doubles, a: int, b: int, point: int, ux: number, uy: number): number {
  const length = distance(xy, a, b, ux, uy);
  const inX = (xy[2 * point] - xy[2 * a]) * ux * (((xy[2 * b] - xy[2 * a]) * ux) / length);
  const inY = (xy[2 * point + 1] - xy[2 * a + 1]) * uy * (((xy[2 * b + 1] - xy[2 * a + 1]) * uy) / length);
  return (inX + inY) / length;
}

/** The point of segment ab that is nearest to the given one: a, b, or `out`, which is then written. */
export function nearestOn(xy: Doubles, a: int, b: int, point: int, ux: number, uy: number, out: int): int {
  const share = footShare(xy, a, b, point, ux, uy);
  return share > 0 ? (share < 1 ? pointAlong(xy, a, b, share, out) : b) : a;
}

/** Where the line through a and b meets that through c and d, as a share of the way from a to b. */
export function meetingShare(xy: Doubles, a: int, b: int, c: int, d: int): number {
  const length = distance(xy, c, d, 1, 1);
  const x = (xy[2 * d] - xy[2 * c]) / length;
  const y = (xy[2 * d + 1] - xy[2 * c + 1]) / length;
  const reach = (xy[2 * c] - xy[2 * a]) * y - (xy[2 * c + 1] - xy[2 * a + 1]) * x;
  return reach / ((xy[2 * b] - xy[2 * a]) * y - (xy[2 * b + 1] - xy[2 * a + 1]) * x);
}

/**
 * The end of a connector from `from` that reaches segment ab at `aim`, exactly or by just crossing it: a, b, or `out`.
 * @param scale - The size of the coordinates that rounding is measured by.
 */
export function landOn(xy: Doubles, a: int, b: int, from: int, aim: int, scale: number, out: int): int {
  const rounding = ROUNDING * scale;
  const end = distance(xy, aim, a, 1, 1) < distance(xy, aim, b, 1, 1) ? a : b;
  if (distance(xy, aim, end, 1, 1) <= rounding) return end;
  const length = distance(xy, a, b, 1, 1);
  const side: number = sideOfLine(xy, a, b, from);
  for (
    let step: number = 0;
    step <= 4 * rounding;
    step = Math.max(Math.max(2 * step, rounding / 32), 5e-324)
  ) {
    xy[2 * out] = xy[2 * aim] + side * step * ((xy[2 * b + 1] - xy[2 * a + 1]) / length);
    xy[2 * out + 1] = xy[2 * aim + 1] - side * step * ((xy[2 * b] - xy[2 * a]) / length);
    if (segmentsMeet(xy, from, out, a, b)) return out;
  }
  return end;
}
