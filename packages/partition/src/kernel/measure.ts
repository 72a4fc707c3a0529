// Lengths and areas of lines that are straight in the coordinates given: on the plane, or in metres on WGS 84.
import type { Doubles, int } from "@manyfaces/predicates/internal";
import { cosine, hypotenuse, metresEast, metresNorth } from "./host.ts";
import { DEGREE, ECCENTRICITY_SQUARED, RADIAN } from "./wgs84.ts";

/** Distances up to this share of the coordinates involved, 2⁻⁴⁸, are put down to rounding. */
export const ROUNDING: number = 16 * Number.EPSILON;

/**
 * The size of coordinates that sets the rounding among segments whose largest coordinates range from `least` to
 * `greatest`. One vertex that lies absurdly far out must not make a whole map count as rounding.
 */
export function roundingScale(least: number, greatest: number): number {
  return Math.min(greatest, 4096 * least);
}

/** As Math.hypot, which is slow and needed only where squares overflow or underflow. */
export function norm(x: number, y: number): number {
  const square = x * x + y * y;
  return square > 1e-280 && square < 1e280 ? Math.sqrt(square) : hypotenuse(x, y);
}

/** The shorter side of the rectangle with this area and perimeter or, for rounder shapes, about the diameter. */
export function widthOf(area: number, perimeter: number): number {
  return (4 * area) / (perimeter + Math.sqrt(Math.max(perimeter * perimeter - 16 * area, 0)));
}

/** The degrees of latitude that hold a distance in metres. */
export function degreesNorth(distance: number): number {
  return distance / metresNorth(0);
}

/** The degrees of longitude that hold it up to a latitude. */
export function degreesEast(distance: number, latitude: number): number {
  return Math.min(360, distance / metresEast(Math.min(90, latitude)));
}

// A ring is x y per vertex up to `size`, the first not repeated. Each function returns its signed area, and writes
// the lengths of its edges from `lengths[first]` on.

export function measureOnPlane(ring: Doubles, size: int, lengths: Doubles, first: int): number {
  let area: number = 0;
  for (let at = 0; at < size; at += 2) {
    const next = at + 2 < size ? at + 2 : 0;
    const dy = ring[next + 1] - ring[at + 1];
    lengths[first + (at >> 1)] = norm(ring[next] - ring[at], dy);
    area += (ring[at] - ring[0] + (ring[next] - ring[0])) * dy;
  }
  return area / 2;
}

/** In degrees of latitude. Over such a step the midpoint rule is right to nine digits. */
const LONGEST_STEP: number = 0.005;

/** Integrates by steps. The area is the integral of longitude · metresEast · metresNorth over latitude (Green). */
export function measureOnEllipsoid(ring: Doubles, size: int, lengths: Doubles, first: int): number {
  let area: number = 0;
  for (let at = 0; at < size; at += 2) {
    const next = at + 2 < size ? at + 2 : 0;
    const x = ring[at] - ring[0];
    const y = ring[at + 1];
    let dx = ring[next] - ring[at];
    let dy = ring[next + 1] - y;
    const steps: number = Math.abs(dy) < LONGEST_STEP ? 1 : Math.ceil(Math.abs(dy) / LONGEST_STEP);
    if (steps > 1) {
      dx /= steps;
      dy /= steps;
    }
    let length: number = 0;
    for (let step: number = 0.5; step < steps; step++) {
      const latitude = y + step * dy;
      const cos = cosine(latitude * RADIAN);
      const sinSquared = 1 - cos * cos;
      const sin = latitude < 0 ? -Math.sqrt(sinSquared) : Math.sqrt(sinSquared);
      const stretch = 1 / (1 - ECCENTRICITY_SQUARED * sinSquared);
      const across = DEGREE * Math.sqrt(stretch);
      const unitY = across * (1 - ECCENTRICITY_SQUARED) * stretch;
      const east = across * cos * dx;
      length += Math.sqrt(east * east + unitY * dy * unitY * dy);
      // The second term is the change of the two units' product along the step.
      const slope = RADIAN * sin * (4 * ECCENTRICITY_SQUARED * stretch * cos * cos - 1);
      area += across * unitY * dy * (cos * (x + step * dx) + (slope * dx * dy) / 12);
    }
    lengths[first + (at >> 1)] = length;
  }
  return area;
}
