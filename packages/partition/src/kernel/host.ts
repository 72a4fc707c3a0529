// Functions whose last digits differ between maths libraries. Both builds take them from JavaScript, and so agree.
import { DEGREE, ECCENTRICITY_SQUARED, RADIAN } from "./wgs84.ts";

const flatteningAt = (y: number): number => 1 - ECCENTRICITY_SQUARED * Math.sin(y * RADIAN) ** 2;

/** The length of one degree of longitude at a latitude, in metres. */
export function metresEast(y: number): number {
  return (DEGREE * Math.cos(y * RADIAN)) / Math.sqrt(flatteningAt(y));
}

export function metresNorth(y: number): number {
  return (DEGREE * (1 - ECCENTRICITY_SQUARED)) / flatteningAt(y) ** 1.5;
}

export function cosine(angle: number): number {
  return Math.cos(angle);
}

export function hypotenuse(x: number, y: number): number {
  return Math.hypot(x, y);
}
