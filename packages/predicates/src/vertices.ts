// A vertex is a pair of integers (a, b): the crossing of curves a and b or, if b is INPUT_POINT, the point
// at curves[2a], curves[2a + 1]. So curve c's ends are (2c, INPUT_POINT) and (2c + 1, INPUT_POINT).
import { multiplySigns, type Sign } from "./arithmetic.ts";
import { compareCrossings, compareCrossingToPoint, sideOfCrossing, sideOfPoint } from "./curves.ts";
import { comparePoints } from "./points.ts";

export const INPUT_POINT = -1;

/** The side of curve c on which vertex (a, b) lies. */
export function sideOfVertex(curves: Float64Array, c: number, a: number, b: number): Sign {
  return b < 0 ? sideOfPoint(curves, c, curves[2 * a], curves[2 * a + 1]) : sideOfCrossing(curves, c, a, b);
}

/** Orders vertex (a, b) against a point, by x and then y. */
export function compareVertexToPoint(curves: Float64Array, a: number, b: number, x: number, y: number): Sign {
  return b < 0
    ? comparePoints(curves[2 * a], curves[2 * a + 1], x, y)
    : compareCrossingToPoint(curves, a, b, x, y);
}

/** Orders vertex (a, b) against vertex (c, d), by x and then y. */
export function compareVertices(curves: Float64Array, a: number, b: number, c: number, d: number): Sign {
  if (d < 0) return compareVertexToPoint(curves, a, b, curves[2 * c], curves[2 * c + 1]);
  if (b < 0) return multiplySigns(-1, compareCrossingToPoint(curves, c, d, curves[2 * a], curves[2 * a + 1]));
  return compareCrossings(curves, a, b, c, d);
}
