import { type Sign, sideOfPoint } from "@manyfaces/predicates";
import { compareDuals, signOf } from "@manyfaces/predicates/internal";
import { Plane, type Wall, writeEstimate } from "./plane.ts";
import { estimateSlope } from "./primal-plane.ts";

const twoCurves = new Float64Array(8);

/**
 * Line i is the dual y = px · x - py of point i. Site j is the dual (slope, -intercept) of curve j, which must
 * run towards +x. Site j is above line i exactly if point i is above curve j. No dual coordinate decides anything:
 * each predicate is read in the primal plane, where a vertex is a curve or the line through two points.
 */
export class DualPlane extends Plane {
  readonly points: Float64Array;
  readonly curves: Float64Array;
  private duals: Float64Array | undefined;

  constructor(points: Float64Array, curves: Float64Array) {
    super(new Float64Array(1.5 * points.length));
    this.points = points;
    this.curves = curves;
    // Estimates are measured from line 0. That keeps every order, and keeps the filters sharp on clustered points.
    for (let i = 0; i < points.length / 2; i++) {
      writeEstimate(this.estimates, i, points[2 * i] - points[0], 0, points[1] - points[2 * i + 1]);
    }
  }

  compareSlopes(c: number, d: number): Sign {
    return signOf(this.points[2 * c] - this.points[2 * d]);
  }

  compareParallels(c: number, d: number): Sign {
    return signOf(this.points[2 * d + 1] - this.points[2 * c + 1]);
  }

  compareVertices(a: number, b: number, c: number, d: number): Sign {
    if ((a === c && b === d) || (a === d && b === c)) return 0;
    this.writePrimal(a, b, 0);
    this.writePrimal(c, d, 4);
    return compareDuals(twoCurves, 0, 1);
  }

  compareSites(s: number, t: number): Sign {
    return compareDuals(this.curves, s, t);
  }

  sideOfSite(line: number, site: number): Sign {
    return sideOfPoint(this.curves, site, this.points[2 * line], this.points[2 * line + 1]);
  }

  protected estimateSiteX(site: number): number {
    return estimateSlope(this.curves, site);
  }

  protected get drawnLines(): Float64Array {
    const { points } = this;
    if (this.duals) return this.duals;
    this.duals = new Float64Array(2 * points.length);
    for (let at = 0; at < points.length; at += 2) {
      this.duals.set([0, -points[at + 1], 1, points[at] - points[at + 1]], 2 * at);
    }
    return this.duals;
  }

  protected drawnX({ x }: Wall): number {
    return x;
  }

  private writePrimal(a: number, b: number, at: number): void {
    const { points, curves } = this;
    if (b < 0) {
      for (let i = 0; i < 4; i++) twoCurves[at + i] = curves[4 * a + i];
      return;
    }
    const first = points[2 * a] < points[2 * b] ? a : b;
    const second = a + b - first;
    twoCurves[at] = points[2 * first];
    twoCurves[at + 1] = points[2 * first + 1];
    twoCurves[at + 2] = points[2 * second];
    twoCurves[at + 3] = points[2 * second + 1];
  }
}
