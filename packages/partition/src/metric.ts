import type { Box } from "./box.ts";
import { metresEast, metresNorth } from "./kernel/host.ts";
import { degreesEast, degreesNorth, measureOnEllipsoid, measureOnPlane } from "./kernel/measure.ts";
import { ECCENTRICITY_SQUARED, RADIUS } from "./kernel/wgs84.ts";

/** Lengths and areas of lines that are straight in the coordinates given. */
export interface Metric {
  /** The length of one unit of x, near the given y. */
  unitX(y: number): number;
  unitY(y: number): number;
  /** Returns a ring's signed area, and writes each edge's length. It is x y per vertex, the first not repeated. */
  measure(ring: Float64Array, lengths: Float64Array): number;
  /** A box that holds everything within `distance` of the given one. It does not wrap at 180°. */
  widen(box: Box, distance: number): Box;
}

export const plane: Metric = {
  unitX: () => 1,
  unitY: () => 1,
  measure: (ring, lengths) => measureOnPlane(ring, ring.length, lengths, 0),
  widen: (box, distance) => [box[0] - distance, box[1] - distance, box[2] + distance, box[3] + distance],
};

/** Degrees of longitude and latitude on WGS 84, measured in metres. */
export const ellipsoid: Metric & { readonly radius: number; readonly eccentricitySquared: number } = {
  radius: RADIUS,
  eccentricitySquared: ECCENTRICITY_SQUARED,
  unitX: metresEast,
  unitY: metresNorth,
  measure: (ring, lengths) => measureOnEllipsoid(ring, ring.length, lengths, 0),
  widen(box, distance) {
    const dy = degreesNorth(distance);
    const dx = degreesEast(distance, Math.max(-box[1], box[3]) + dy);
    return [box[0] - dx, box[1] - dy, box[2] + dx, box[3] + dy];
  },
};
