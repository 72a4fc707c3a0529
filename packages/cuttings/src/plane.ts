import type { Sign } from "@manyfaces/predicates";
import { INPUT_POINT, multiplySigns, ROUNDOFF } from "@manyfaces/predicates/internal";
import { polygonBetween } from "./polygon.ts";
import { NONE, type Trapezoid } from "./trapezoid.ts";
import type { DescribedCell } from "./used-cutting.ts";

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

const siteError = (x: number): number => 14 * ROUNDOFF * Math.abs(x) + UNDERFLOW;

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

/** The lines that a cutting cuts and the sites (points) that it locates, known only by index and predicate. */
export abstract class Plane {
  /** @param estimates - Three numbers per line: see `writeEstimate`. */
  constructor(readonly estimates: Float64Array) {}

  abstract compareSlopes(c: number, d: number): Sign;
  /** 1 if line c is above the parallel line d. */
  abstract compareParallels(c: number, d: number): Sign;
  /** Orders two vertices, each named as a wall names its own, by x and then y. */
  abstract compareVertices(a: number, b: number, c: number, d: number): Sign;
  abstract compareSites(s: number, t: number): Sign;
  /** 1 if the site is above the line. */
  abstract sideOfSite(line: number, site: number): Sign;
  /** Within four roundings of the site's x, or NaN. */
  protected abstract estimateSiteX(site: number): number;
  /** Two points on each line, for drawing. */
  protected abstract get drawnLines(): Float64Array;
  protected abstract drawnX(wall: Wall): number;

  /** The wall through site a, or through the crossing of two lines that are not parallel. */
  wall(a: number, b = INPUT_POINT): Wall {
    if (b === INPUT_POINT) {
      const x = moderate(this.estimateSiteX(a));
      return { a, b, x, error: siteError(x) };
    }
    const { estimates } = this;
    const run = estimates[3 * a] - estimates[3 * b];
    const runError = 6 * ROUNDOFF * (Math.abs(estimates[3 * a]) + Math.abs(estimates[3 * b])) + UNDERFLOW;
    const x = moderate((estimates[3 * b + 1] - estimates[3 * a + 1]) / run);
    const inherited = estimates[3 * a + 2] + estimates[3 * b + 2] + Math.abs(x) * runError;
    const error = inherited / Math.max(Math.abs(run) - runError, 0) + 10 * ROUNDOFF * Math.abs(x) + UNDERFLOW;
    return { a, b, x, error };
  }

  compareSiteToWall(site: number, wall: Wall): Sign {
    const x = this.estimateSiteX(site);
    if (Math.abs(x - wall.x) > siteError(x) + wall.error) return x > wall.x ? 1 : -1;
    return this.compareVertices(site, INPUT_POINT, wall.a, wall.b);
  }

  /** 1 if line c is above line d on the wall, or at infinity towards `end` if there is none; 0 if they meet there. */
  compareAtWall(c: number, d: number, wall: Wall | null, end: -1 | 1): Sign {
    const gap = heightAt(this, c, wall, end) - heightAt(this, d, wall, end);
    if (Math.abs(gap) > heightError(this, c, wall) + heightError(this, d, wall)) return gap > 0 ? 1 : -1;
    if (c === d) return 0;
    const slopes = this.compareSlopes(c, d);
    if (slopes === 0) return this.compareParallels(c, d);
    return multiplySigns(slopes, wall ? this.compareVertices(wall.a, wall.b, c, d) : end);
  }

  /**
   * The first index from `start` on of one of `others` that may meet a line between two x, or their number if none
   * may. The x are in either order, and may each be an ulp off. This only rules lines out.
   */
  nextCrossing(line: number, fromX: number, toX: number, others: Int32Array, start: number): number {
    const { estimates } = this;
    const slope = estimates[3 * line];
    const intercept = estimates[3 * line + 1];
    const middle = (fromX + toX) / 2;
    // Covers the errors of both slopes, of the x, and of the roundings below, which come to under 24.
    const slack = 32 * ROUNDOFF * moderate(Math.max(Math.abs(fromX), Math.abs(toX))) + UNDERFLOW;
    const reach = Math.abs(toX - fromX) / 2 + slack;
    const error = 2 * Math.abs(slope) * slack + estimates[3 * line + 2];
    for (let i = start; i < others.length; i++) {
      const at = 3 * others[i];
      const run = estimates[at] - slope;
      const gap = run * middle + (estimates[at + 1] - intercept);
      if (!(Math.abs(gap) > Math.abs(run) * reach + error + estimates[at + 2])) return i;
    }
    return others.length;
  }

  /**
   * A cell as callers see it.
   * @param nameOf - The caller's index of each line.
   */
  describe(
    { top, bottom, left, right }: Trapezoid,
    conflicts: Int32Array,
    nameOf: (line: number) => number = (line) => line,
  ): DescribedCell {
    return {
      conflicts: conflicts.map(nameOf).sort(),
      top: top === NONE ? null : nameOf(top),
      bottom: bottom === NONE ? null : nameOf(bottom),
      polygon: (bbox) => this.polygon({ top, bottom, left, right }, bbox),
    };
  }

  /** A trapezoid's corners within a box, counterclockwise and rounded; none if it has no area there. */
  polygon(cell: Trapezoid, box: readonly number[]): [number, number][] {
    const left = cell.left ? this.drawnX(cell.left) : -Infinity;
    const right = cell.right ? this.drawnX(cell.right) : Infinity;
    return polygonBetween(this.drawnLines, cell, [left, right], box);
  }
}
