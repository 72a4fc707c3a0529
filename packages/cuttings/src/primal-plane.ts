import {
  compareCrossings,
  compareCrossingToPoint,
  comparePoints,
  compareSlopes,
  crossingPoint,
  type Sign,
  sideOfPoint,
} from "@manyfaces/predicates";
import { multiplySigns, shearedSlope } from "@manyfaces/predicates/internal";
import { moderate, Plane, type Wall, writeEstimate } from "./plane.ts";

/** Within four roundings of a curve's slope, or not finite. */
export function estimateSlope(curves: Float64Array, c: number): number {
  return moderate(curves[4 * c + 3] - curves[4 * c + 1]) / moderate(curves[4 * c + 2] - curves[4 * c]);
}

const SLOPE_SAMPLES = 9;

/** The slope that most of the curves nearly have, or 0 if there is none. */
function commonSlope(curves: Float64Array): number {
  const slopes = Float64Array.from({ length: SLOPE_SAMPLES }, (_, i) =>
    estimateSlope(curves, Math.floor(((i + 0.5) * curves.length) / 4 / SLOPE_SAMPLES)),
  ).sort();
  const median = moderate(slopes[SLOPE_SAMPLES >> 1]);
  return slopes[SLOPE_SAMPLES - 3] - slopes[2] < 1e-6 * Math.abs(median) ? median : 0;
}

/** Estimates are of the plane sheared by the common slope. That keeps every order, and tells near parallels apart. */
function estimateCurves(curves: Float64Array): Float64Array {
  const estimates = new Float64Array(0.75 * curves.length);
  const shear = commonSlope(curves);
  for (let c = 0; c < curves.length / 4; c++) {
    const slope = estimateSlope(curves, c);
    const x = curves[4 * c];
    const y = curves[4 * c + 1];
    writeEstimate(estimates, c, slope, x, y);
    // A shear about x = 0 leaves the intercepts as they are.
    if (shear !== 0 && !Number.isNaN(estimates[3 * c]))
      estimates[3 * c] = moderate(shearedSlope(curves, c, shear));
  }
  return estimates;
}

/** The lines through `curves`, which run from their lesser ends, and the x y pairs of `sites`. */
export class PrimalPlane extends Plane {
  readonly curves: Float64Array;
  readonly sites: Float64Array;

  constructor(curves: Float64Array, sites = curves) {
    super(estimateCurves(curves));
    this.curves = curves;
    this.sites = sites;
  }

  compareSlopes(c: number, d: number): Sign {
    return compareSlopes(this.curves, c, d);
  }

  compareParallels(c: number, d: number): Sign {
    return sideOfPoint(this.curves, d, this.curves[4 * c], this.curves[4 * c + 1]);
  }

  compareVertices(a: number, b: number, c: number, d: number): Sign {
    const { curves, sites } = this;
    if (b < 0) return d < 0 ? this.compareSites(a, c) : multiplySigns(-1, this.compareVertices(c, d, a, b));
    if (d < 0) return compareCrossingToPoint(curves, a, b, sites[2 * c], sites[2 * c + 1]);
    return compareCrossings(curves, a, b, c, d);
  }

  compareSites(s: number, t: number): Sign {
    const { sites } = this;
    return comparePoints(sites[2 * s], sites[2 * s + 1], sites[2 * t], sites[2 * t + 1]);
  }

  sideOfSite(line: number, site: number): Sign {
    return sideOfPoint(this.curves, line, this.sites[2 * site], this.sites[2 * site + 1]);
  }

  protected estimateSiteX(site: number): number {
    return this.sites[2 * site];
  }

  protected get drawnLines(): Float64Array {
    return this.curves;
  }

  protected drawnX({ a, b }: Wall): number {
    if (b < 0) return this.sites[2 * a];
    const point = new Float64Array(2);
    crossingPoint(this.curves, a, b, point);
    return point[0];
  }
}
