import type { Position } from "geojson";
import type { Box } from "./box.ts";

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

/** As Math.hypot, which is slow and needed only where squares overflow or underflow. */
export function norm(x: number, y: number): number {
  const square = x * x + y * y;
  return square > 1e-280 && square < 1e280 ? Math.sqrt(square) : Math.hypot(x, y);
}

export const plane: Metric = {
  unitX: () => 1,
  unitY: () => 1,
  measure(ring, lengths) {
    let area = 0;
    for (let at = 0; at < ring.length; at += 2) {
      const next = at + 2 < ring.length ? at + 2 : 0;
      const dy = ring[next + 1] - ring[at + 1];
      lengths[at >> 1] = norm(ring[next] - ring[at], dy);
      area += (ring[at] - ring[0] + (ring[next] - ring[0])) * dy;
    }
    return area / 2;
  },
  widen: (box, distance) => [box[0] - distance, box[1] - distance, box[2] + distance, box[3] + distance],
};

const RADIAN = Math.PI / 180;
/** One degree of the equator of WGS 84, in metres. */
const DEGREE = 6378137 * RADIAN;
const ECCENTRICITY_SQUARED = 0.0066943799901413165;
/** In degrees of latitude. Over such a step the midpoint rule is right to nine digits. */
const LONGEST_STEP = 0.005;

const flatteningAt = (y: number): number => 1 - ECCENTRICITY_SQUARED * Math.sin(y * RADIAN) ** 2;

/** Integrates by steps. The area is the integral of longitude · unitX · unitY over latitude (Green). */
function measureOnEllipsoid(ring: Float64Array, lengths: Float64Array): number {
  let area = 0;
  for (let at = 0; at < ring.length; at += 2) {
    const next = at + 2 < ring.length ? at + 2 : 0;
    const x = ring[at] - ring[0];
    const y = ring[at + 1];
    const steps = Math.max(1, Math.ceil(Math.abs(ring[next + 1] - y) / LONGEST_STEP));
    const dx = (ring[next] - ring[at]) / steps;
    const dy = (ring[next + 1] - y) / steps;
    let length = 0;
    for (let step = 0.5; step < steps; step++) {
      const latitude = y + step * dy;
      const cos = Math.cos(latitude * RADIAN);
      const sinSquared = 1 - cos * cos;
      const sin = latitude < 0 ? -Math.sqrt(sinSquared) : Math.sqrt(sinSquared);
      const stretch = 1 / (1 - ECCENTRICITY_SQUARED * sinSquared);
      const across = DEGREE * Math.sqrt(stretch);
      const unitY = across * (1 - ECCENTRICITY_SQUARED) * stretch;
      const east = across * cos * dx;
      length += Math.sqrt(east * east + unitY * dy * unitY * dy);
      // The second term is the change of unitX · unitY along the step.
      const slope = RADIAN * sin * (4 * ECCENTRICITY_SQUARED * stretch * cos * cos - 1);
      area += across * unitY * dy * (cos * (x + step * dx) + (slope * dx * dy) / 12);
    }
    lengths[at >> 1] = length;
  }
  return area;
}

/** Degrees of longitude and latitude on WGS 84, measured in metres. */
export const ellipsoid: Metric = {
  unitX: (y) => (DEGREE * Math.cos(y * RADIAN)) / Math.sqrt(flatteningAt(y)),
  unitY: (y) => (DEGREE * (1 - ECCENTRICITY_SQUARED)) / flatteningAt(y) ** 1.5,
  measure: measureOnEllipsoid,
  widen(box, distance) {
    const dy = distance / ellipsoid.unitY(0);
    const latitude = Math.min(90, Math.max(-box[1], box[3]) + dy);
    const dx = Math.min(360, distance / ellipsoid.unitX(latitude));
    return [box[0] - dx, box[1] - dy, box[2] + dx, box[3] + dy];
  },
};

export const flatten = (line: readonly Position[]): Float64Array =>
  Float64Array.from(line.flatMap((position) => position.slice(0, 2)));

export function lengthOf(metric: Metric, line: readonly Position[]): number {
  const lengths = new Float64Array(line.length);
  metric.measure(flatten(line), lengths);
  return lengths.subarray(0, -1).reduce((sum, length) => sum + length, 0);
}
