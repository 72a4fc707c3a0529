import { INPUT_POINT, multiplySigns, ROUNDOFF, type Sign } from "@manyfaces/predicates/internal";

/**
 * A wall through the crossing of lines a and b or, if b is INPUT_POINT, through site a.
 * Walls lean by an infinitesimal shear, so (x, y) order serves as x order and no line is parallel to one.
 */
export interface Wall {
  readonly a: number;
  readonly b: number;
  /** An estimate, or NaN. */
  readonly x: number;
  /** Bounds the estimate's error, with room for the roundings in slope · x. */
  readonly error: number;
}

/** The lines that a cutting cuts and the sites (points) that it locates, known only by index and predicate. */
export interface Plane {
  /** Three numbers per line: see `writeEstimate`. */
  readonly estimates: Float64Array;
  compareSlopes(c: number, d: number): Sign;
  /** 1 if line c is above the parallel line d. */
  compareParallels(c: number, d: number): Sign;
  /** Orders two vertices, each named as a wall names its own, by x and then y. */
  compareVertices(a: number, b: number, c: number, d: number): Sign;
  compareSites(s: number, t: number): Sign;
  /** 1 if the site is above the line. */
  sideOfSite(line: number, site: number): Sign;
  /** Within four roundings of the site's x, or NaN. */
  estimateSiteX(site: number): number;
}

/** Estimates stay below this size, so that no product of two overflows. */
const LARGEST = 1e100;
/** Covers underflow in an estimate, even after it is multiplied by another. */
const UNDERFLOW = 1e-200;

/** The value, or NaN, on which every filter abstains, if it is too large for one. */
export const moderate = (value: number): number => (Math.abs(value) < LARGEST ? value : Number.NaN);

/**
 * Stores the slope, intercept and intercept's error bound of the line through (x, y).
 * @param slope - Within four roundings of the true one, or NaN.
 */
export function writeEstimate(
  estimates: Float64Array,
  line: number,
  slope: number,
  x: number,
  y: number,
): void {
  const rise = moderate(slope) * moderate(x);
  estimates[3 * line] = moderate(slope);
  estimates[3 * line + 1] = moderate(y - rise);
  estimates[3 * line + 2] = 10 * ROUNDOFF * (Math.abs(y) + Math.abs(rise)) + UNDERFLOW;
}

/** The wall through the crossing of two lines that are not parallel. */
export function crossingWall({ estimates }: Plane, a: number, b: number): Wall {
  const run = estimates[3 * a] - estimates[3 * b];
  const runError = 6 * ROUNDOFF * (Math.abs(estimates[3 * a]) + Math.abs(estimates[3 * b])) + UNDERFLOW;
  const x = moderate((estimates[3 * b + 1] - estimates[3 * a + 1]) / run);
  const inherited = estimates[3 * a + 2] + estimates[3 * b + 2] + Math.abs(x) * runError;
  const error = inherited / Math.max(Math.abs(run) - runError, 0) + 10 * ROUNDOFF * Math.abs(x) + UNDERFLOW;
  return { a, b, x, error };
}

const siteError = (x: number): number => 14 * ROUNDOFF * Math.abs(x) + UNDERFLOW;

export function siteWall(plane: Plane, site: number): Wall {
  const x = moderate(plane.estimateSiteX(site));
  return { a: site, b: INPUT_POINT, x, error: siteError(x) };
}

export function compareSiteToWall(plane: Plane, site: number, wall: Wall): Sign {
  const x = plane.estimateSiteX(site);
  if (Math.abs(x - wall.x) > siteError(x) + wall.error) return x > wall.x ? 1 : -1;
  return plane.compareVertices(site, INPUT_POINT, wall.a, wall.b);
}

/** Estimates a line's height on a wall. At infinity, towards `end`, the signed slope stands for the height. */
export function heightAt({ estimates }: Plane, line: number, wall: Wall | null, end: -1 | 1): number {
  return wall ? estimates[3 * line] * wall.x + estimates[3 * line + 1] : end * estimates[3 * line];
}

/** The error of a slope, as a share of its size. */
export const SLOPE_ERROR = 6 * ROUNDOFF;

/** Bounds the error of `heightAt`. */
export function heightError({ estimates }: Plane, line: number, wall: Wall | null): number {
  const steepness = Math.abs(estimates[3 * line]);
  return wall ? steepness * wall.error + estimates[3 * line + 2] : steepness * SLOPE_ERROR + UNDERFLOW;
}

/** 1 if line c is above line d on the wall, or at infinity towards `end` if there is none; 0 if they meet there. */
export function compareAtWall(plane: Plane, c: number, d: number, wall: Wall | null, end: -1 | 1): Sign {
  const gap = heightAt(plane, c, wall, end) - heightAt(plane, d, wall, end);
  if (Math.abs(gap) > heightError(plane, c, wall) + heightError(plane, d, wall)) return gap > 0 ? 1 : -1;
  if (c === d) return 0;
  const slopes = plane.compareSlopes(c, d);
  if (slopes === 0) return plane.compareParallels(c, d);
  return multiplySigns(slopes, wall ? plane.compareVertices(wall.a, wall.b, c, d) : end);
}
