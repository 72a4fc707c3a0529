import { compareSlopes, crossingPoint } from "@manyfaces/predicates";
import { DualPlane } from "./dual-plane.ts";

/**
 * The dual lines against which a partition tree is balanced. Each joins two random sites, but for rounding:
 * it is the dual of the doubles nearest to the crossing of two curves.
 */
export class TestLines {
  private readonly curves: Float64Array;
  private readonly random: () => number;
  private readonly points: number[] = [];
  private readonly crossing = new Float64Array(2);

  constructor(curves: Float64Array, random: () => number) {
    this.curves = curves;
    this.random = random;
  }

  get count(): number {
    return this.points.length / 2;
  }

  /** Draws `tries` pairs of the sites, and returns the indices of the new lines. Parallel curves give none. */
  draw(sites: Int32Array, tries: number): Int32Array {
    const { curves, crossing, count: first } = this;
    for (let i = 0; i < tries; i++) {
      const a = sites[Math.floor(this.random() * sites.length)];
      const b = sites[Math.floor(this.random() * sites.length)];
      if (compareSlopes(curves, a, b) === 0) continue;
      crossingPoint(curves, a, b, crossing);
      if (crossing.every(Number.isFinite)) this.points.push(crossing[0], crossing[1]);
    }
    return Int32Array.from({ length: this.count - first }, (_, i) => first + i);
  }

  /** The lines drawn so far. An index means the same line in every later plane. */
  plane(): DualPlane {
    return new DualPlane(Float64Array.from(this.points), this.curves);
  }
}
