// Predicates for horizontal rays. Curves run from their lesser point in (x, y) order.

import { compareSlopes, crossingPoint, type Sign, sideOfCrossing, sideOfPoint } from "@manyfaces/predicates";
import { multiplySigns, signOf } from "@manyfaces/predicates/internal";

/** Curves 0 and 1 are copies of the arguments; curve 2 is the level. */
const trio = Float64Array.of(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0);

function loadTrio(curves: Float64Array, a: number, b: number, y: number): void {
  for (let i = 0; i < 4; i++) {
    trio[i] = curves[4 * a + i];
    trio[4 + i] = curves[4 * b + i];
  }
  trio[9] = y;
  trio[11] = y;
}

/** 1 if curve c climbs as it runs, -1 if it falls, 0 if it is horizontal. */
export const rise = (curves: Float64Array, c: number): Sign => signOf(curves[4 * c + 3] - curves[4 * c + 1]);

/** 1 if a and b cross above height y, -1 if below, 0 if at it. They must not be parallel. */
export function compareCrossingToLevel(curves: Float64Array, a: number, b: number, y: number): Sign {
  loadTrio(curves, a, b, y);
  return sideOfCrossing(trio, 2, 0, 1);
}

/** 1 if the point lies towards +x of curve c, -1 if towards -x, 0 if on it. c must not be horizontal. */
export function sideAcross(curves: Float64Array, c: number, x: number, y: number): Sign {
  return multiplySigns(sideOfPoint(curves, c, x, y), rise(curves, c) > 0 ? -1 : 1);
}

/** Orders two curves by their x just below height y; 0 if they coincide. Neither may be horizontal. */
export function compareBelowLevel(curves: Float64Array, a: number, b: number, y: number): Sign {
  const slopes = compareSlopes(curves, a, b);
  if (slopes === 0) return sideAcross(curves, b, curves[4 * a], curves[4 * a + 1]);
  const belowCrossing = multiplySigns(slopes, multiplySigns(rise(curves, a), rise(curves, b)));
  return compareCrossingToLevel(curves, a, b, y) >= 0 ? belowCrossing : multiplySigns(-1, belowCrossing);
}

const crossing = new Float64Array(2);

/** The double nearest to the x at which curve c reaches height y. c must not be horizontal. */
export function xAtLevel(curves: Float64Array, c: number, y: number): number {
  loadTrio(curves, c, c, y);
  crossingPoint(trio, 0, 2, crossing);
  return crossing[0];
}
