import {
  compareAlong,
  comparePoints,
  compareSlopes,
  crossingPoint,
  sideOfCrossing,
} from "@manyfaces/predicates";
import type { Chain } from "../hulls/chain.ts";
import type { LineSet } from "../line-set.ts";

/** The probe is curve 0; the lines that it is held against are copied to curves 1 and 2. */
const trio = new Float64Array(12);
const crossing = new Float64Array(2);

/** The nearest doubles to the crossing of two curves. */
export function vertexOf(curves: Float64Array, a: number, b: number): [number, number] {
  crossingPoint(curves, a, b, crossing);
  return [crossing[0], crossing[1]];
}

/** A caller's line, taken from its lesser point as the set's own lines are, to hold against those. */
export class Probe {
  /** Whether the caller's direction is the probe's. */
  readonly forward: boolean;
  private readonly ends: readonly number[];
  private readonly lines: LineSet;

  constructor(lines: LineSet, x1: number, y1: number, x2: number, y2: number) {
    this.lines = lines;
    this.forward = comparePoints(x1, y1, x2, y2) < 0;
    this.ends = this.forward ? [x1, y1, x2, y2] : [x2, y2, x1, y1];
  }

  /** The index of the chain's first line that is at least as steep as the probe. */
  indexIn(chain: Chain): number {
    return chain.rank((line) => compareSlopes(this.load(line), 1, 0) >= 0);
  }

  isParallelTo(line: number): boolean {
    return compareSlopes(this.load(line), 1, 0) === 0;
  }

  /** The side of the probe on which a and b cross. */
  sideOfCrossing(a: number, b: number): number {
    return sideOfCrossing(this.load(a, b), 0, 1, 2);
  }

  /** Orders the crossings of a and of b along the probe. */
  compareAlong(a: number, b: number): number {
    return compareAlong(this.load(a, b), 0, 1, 2);
  }

  crossing(line: number): [number, number] {
    return vertexOf(this.load(line), 0, 1);
  }

  private load(a: number, b = a): Float64Array {
    const { curves } = this.lines;
    for (let k = 0; k < 4; k++) {
      trio[k] = this.ends[k];
      trio[4 + k] = curves[4 * a + k];
      trio[8 + k] = curves[4 * b + k];
    }
    return trio;
  }
}
