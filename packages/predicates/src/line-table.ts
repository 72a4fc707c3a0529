import { type Arithmetic, determinant, ROUNDOFF, type Sign, UNDERFLOW_GUARD } from "./arithmetic.ts";
import { balls } from "./balls.ts";
import { crossingPoint } from "./crossing-point.ts";
import { compareCrossings, compareCrossingToPoint, sideOfCrossing, sideOfPoint } from "./curves.ts";
import { dyadics, nearestQuotient } from "./dyadic.ts";
import { exactSign, type Formula } from "./exact-sign.ts";
import { crossingSide, delta, turn } from "./formulas.ts";

/** The value, or NaN unless products of three such values can neither overflow nor underflow. */
const moderate = (value: number): number =>
  Math.abs(value) < 1e70 && Math.abs(value) > 1e-70 ? value : Number.NaN;

const size = (a: number, b: number): number => Math.abs(a) + Math.abs(b);

const origin = new Float64Array(2);

/** Curve c's run times its height over the origin. */
function scaledOffset<T>(math: Arithmetic<T>, curves: Float64Array, c: number): T {
  const x = math.difference(curves[4 * c], origin[0]);
  const y = math.difference(curves[4 * c + 1], origin[1]);
  return determinant(math, delta(math, curves, c, 0), delta(math, curves, c, 1), x, y);
}

function estimateOffset(curves: Float64Array, c: number): number {
  balls.reset();
  const ball = scaledOffset(balls, curves, c);
  const value = balls.high[ball];
  if (Number.isFinite(value) && balls.radius[ball] <= ROUNDOFF * Math.abs(value)) {
    return value === 0 ? 0 : moderate(value / (curves[4 * c + 2] - curves[4 * c]));
  }
  const exact = scaledOffset(dyadics, curves, c);
  return exact.mantissa === 0n ? 0 : moderate(nearestQuotient(exact, delta(dyadics, curves, c, 0)));
}

/** turn(a, b) · turn(c, d) times how much farther left of curve s the first crossing is than the second. */
const gapAcross: Formula = (math, curves, s, a, b, c, d) => {
  const first = crossingSide(math, curves, s, a, b);
  const second = crossingSide(math, curves, s, c, d);
  return determinant(math, first, turn(math, curves, a, b), second, turn(math, curves, c, d));
};

/**
 * Exact predicates on lines that are sorted by slope and run from their lesser point. Their filters read
 * y - originY = slope · (x - originX) + offset, which is cheaper than the general ones and, near the origin,
 * much sharper. Two lines that name a crossing must not be parallel.
 */
export class LineTable {
  readonly curves: Float64Array;
  readonly originX: number;
  readonly originY: number;
  /**
   * Each within four roundings of the truth, so an offset is 0 only if the line passes through the origin.
   * Both are NaN if the line is vertical or either is extreme.
   */
  readonly slope: Float64Array;
  readonly offset: Float64Array;

  constructor(curves: Float64Array, originX: number, originY: number) {
    this.curves = curves;
    this.originX = originX;
    this.originY = originY;
    this.slope = new Float64Array(curves.length / 4);
    this.offset = new Float64Array(curves.length / 4);
    origin[0] = originX;
    origin[1] = originY;
    for (let c = 0; c < this.slope.length; c++) {
      const rise = curves[4 * c + 3] - curves[4 * c + 1];
      const slope = rise === 0 ? 0 : moderate(rise / (curves[4 * c + 2] - curves[4 * c]));
      this.offset[c] = Number.isNaN(slope) ? slope : estimateOffset(curves, c);
      this.slope[c] = Number.isNaN(this.offset[c]) ? Number.NaN : slope;
    }
  }

  /** 1 if the point is left of line c (above it, unless c is vertical), -1 if right, 0 if on it. */
  side(c: number, x: number, y: number): Sign {
    const rise = this.slope[c] * (x - this.originX);
    const height = y - this.originY;
    const value = height - (rise + this.offset[c]);
    const error = 8 * ROUNDOFF * (size(rise, this.offset[c]) + Math.abs(height) + UNDERFLOW_GUARD);
    if (Math.abs(value) > error) return value > 0 ? 1 : -1;
    return sideOfPoint(this.curves, c, x, y);
  }

  /** The side of line c on which a and b cross. */
  sideOfCrossing(c: number, a: number, b: number): Sign {
    const value = this.dualArea(a, b, c);
    // Five roundings in each difference, one in each product and one in their difference; two to spare.
    if (Math.abs(value) > 14 * ROUNDOFF * this.dualAreaSize(a, b, c)) return value > 0 === a < b ? 1 : -1;
    if (this.offset[c] === 0 && this.meetAtOrigin(a, b)) return 0;
    return sideOfCrossing(this.curves, c, a, b);
  }

  /** Orders the crossing of a and b against a point, by x and then y. */
  compareCrossingToPoint(a: number, b: number, x: number, y: number): Sign {
    const { slope, offset } = this;
    const run = x - this.originX;
    const value = (slope[a] - slope[b]) * run + (offset[a] - offset[b]);
    const error = size(slope[a], slope[b]) * Math.abs(run) + size(offset[a], offset[b]) + UNDERFLOW_GUARD;
    if (Math.abs(value) > 10 * ROUNDOFF * error) return value > 0 === a < b ? 1 : -1;
    return compareCrossingToPoint(this.curves, a, b, x, y);
  }

  /** Orders the crossing of a < b against that of c < d, by x and then y. */
  compareCrossings(a: number, b: number, c: number, d: number): Sign {
    const { slope, offset } = this;
    const value =
      (offset[a] - offset[b]) * (slope[d] - slope[c]) - (offset[c] - offset[d]) * (slope[b] - slope[a]);
    const error =
      size(offset[a], offset[b]) * size(slope[c], slope[d]) +
      size(offset[c], offset[d]) * size(slope[a], slope[b]);
    if (Math.abs(value) > 14 * ROUNDOFF * error) return value > 0 ? 1 : -1;
    if (this.meetAtOrigin(a, b) && this.meetAtOrigin(c, d)) return 0;
    return compareCrossings(this.curves, a, b, c, d);
  }

  /** 1 if the crossing of a < b is farther left of line s than that of c < d, -1 if less far, 0 if as far. */
  compareAcross(s: number, a: number, b: number, c: number, d: number): Sign {
    const { slope } = this;
    const value =
      this.dualArea(a, b, s) * (slope[d] - slope[c]) - this.dualArea(c, d, s) * (slope[b] - slope[a]);
    const error =
      this.dualAreaSize(a, b, s) * size(slope[c], slope[d]) +
      this.dualAreaSize(c, d, s) * size(slope[a], slope[b]);
    if (Math.abs(value) > 22 * ROUNDOFF * error) return value > 0 ? 1 : -1;
    if (this.compareCrossings(a, b, c, d) === 0) return 0;
    return exactSign(gapAcross, this.curves, s, a, b, c, d);
  }

  /** Whether `estimateCrossing` is cheap for a and b: both have slopes, and those are not nearly equal. */
  areWellSpread(a: number, b: number): boolean {
    return size(this.slope[a], this.slope[b]) < 1e7 * Math.abs(this.slope[a] - this.slope[b]);
  }

  /** Writes where a and b cross, measured from the origin, and bounds on its errors: x, y, x error, y error. */
  estimateCrossing(a: number, b: number, out: Float64Array, at: number): void {
    const { slope, offset } = this;
    const spread = slope[a] - slope[b];
    const steepness = size(slope[a], slope[b]);
    if (this.areWellSpread(a, b)) {
      const x = (offset[b] - offset[a]) / spread;
      const flatter = Math.abs(slope[a]) < Math.abs(slope[b]) ? a : b;
      const xError =
        (10 * ROUNDOFF * (size(offset[a], offset[b]) + Math.abs(x) * steepness)) / Math.abs(spread);
      out[at] = x;
      out[at + 1] = slope[flatter] * x + offset[flatter];
      out[at + 2] = xError;
      out[at + 3] =
        Math.abs(slope[flatter]) * xError + 8 * ROUNDOFF * size(slope[flatter] * x, offset[flatter]);
      return;
    }
    crossingPoint(this.curves, a, b, out, at);
    out[at + 2] = 4 * ROUNDOFF * (size(out[at], this.originX) + UNDERFLOW_GUARD);
    out[at + 3] = 4 * ROUNDOFF * (size(out[at + 1], this.originY) + UNDERFLOW_GUARD);
    out[at] -= this.originX;
    out[at + 1] -= this.originY;
  }

  private meetAtOrigin(a: number, b: number): boolean {
    return this.offset[a] === 0 && this.offset[b] === 0;
  }

  /** Twice the signed area of the dual points (slope, -offset) of three lines. */
  private dualArea(a: number, b: number, c: number): number {
    const { slope, offset } = this;
    return (slope[c] - slope[a]) * (offset[b] - offset[a]) - (slope[b] - slope[a]) * (offset[c] - offset[a]);
  }

  private dualAreaSize(a: number, b: number, c: number): number {
    const { slope, offset } = this;
    return (
      size(slope[c], slope[a]) * size(offset[b], offset[a]) +
      size(slope[b], slope[a]) * size(offset[c], offset[a])
    );
  }
}
