import type { CuttingCell } from "./cut-lines.ts";
import type { DualPlane } from "./dual-plane.ts";
import { polygonBetween } from "./polygon.ts";
import { NONE, type Trapezoid } from "./trapezoid.ts";

type UsedCell = Pick<CuttingCell, "conflicts" | "top" | "bottom" | "polygon">;

/** The outermost cutting of a run of Theorems 1 to 4. */
export interface UsedCutting {
  /** At most 1/r of the curves cross a cell. */
  readonly r: number;
  /**
   * "primal": the cutting is of the input curves, and cells name them by index.
   * "dual" (Theorem 1): it is of the lines y = px · x - py for the points (px, py), and cells name points.
   */
  readonly plane: "primal" | "dual";
  readonly cells: readonly UsedCell[];
}

/** For studying Theorems 1 to 4. They affect running time and counts, never the result. */
export interface TheoremOptions {
  /** The r of the outermost cutting, in place of the theorem's own. At most 512 for lines and 64 for segments. */
  readonly r?: number;
  /**
   * Problems of up to this many curves are solved by brute force. At 0 even the smallest input is cut.
   * @defaultValue 64 for lines, 256 for segments
   */
  readonly cutoff?: number;
  /** Receives the outermost cutting. It is not called if a base case or the cut-off leaves nothing to cut. */
  readonly onCutting?: (cutting: UsedCutting) => void;
}

/** The greatest r, and the greatest n r, that keep a cutting within about a gigabyte. */
export interface CuttingLimits {
  readonly r: number;
  readonly work: number;
}

/** A cutting of lines has some 5 r² cells and 5 n r conflicts. */
export const LINE_LIMITS: CuttingLimits = { r: 512, work: 2 ** 26 };
/** One of segments has up to 25 r² cells, and each may get a zone. */
export const SEGMENT_LIMITS: CuttingLimits = { r: 64, work: 2 ** 21 };

/** r, or the least value that leaves no conflicts if that is smaller. */
export function effectiveR(r: number, count: number, limits = LINE_LIMITS): number {
  if (!(Number.isFinite(r) && r >= 1))
    throw new RangeError(`r is ${r}; expected a finite number of at least 1`);
  const effective = Math.min(r, count + 1);
  const most = Math.max(1, Math.min(limits.r, Math.floor(limits.work / count)));
  if (effective <= most) return effective;
  const curves = limits === LINE_LIMITS ? "lines" : "segments";
  throw new RangeError(`r is ${r}, which needs too much memory for ${count} ${curves}; use at most ${most}`);
}

/** @throws RangeError unless the cut-off is absent or a whole number from `least` to 4096. */
export function checkCutoff(cutoff: number | undefined, least = 0): void {
  if (cutoff === undefined || (Number.isInteger(cutoff) && cutoff >= least && cutoff <= 4096)) return;
  throw new RangeError(`cutoff is ${cutoff}; expected a whole number from ${least} to 4096`);
}

/**
 * The options of the theorems, checked, and no others.
 * @param theorems - The algorithms that take them.
 * @param cutCount - How many curves the cutting will have.
 */
export function readTheoremOptions(
  { r, cutoff, onCutting }: TheoremOptions,
  algorithm: string,
  theorems: readonly string[],
  cutCount: number,
  limits?: CuttingLimits,
): TheoremOptions {
  const given = Object.entries({ r, cutoff, onCutting }).find(([, value]) => value !== undefined);
  if (given && !theorems.includes(algorithm)) {
    throw new RangeError(`${given[0]} needs algorithm "${theorems.join('" or "')}", not "${algorithm}"`);
  }
  checkCutoff(cutoff);
  if (onCutting !== undefined && typeof onCutting !== "function") {
    throw new RangeError(`onCutting is ${onCutting}; expected a function`);
  }
  return { r: r === undefined ? r : effectiveR(r, cutCount, limits), cutoff, onCutting };
}

/**
 * A cell as callers see it.
 * @param curves - Those that its top and bottom lie on.
 * @param wallXs - Where its left and right walls stand, or infinity.
 * @param nameOf - The caller's index of each curve.
 */
export function usedCell(
  curves: Float64Array,
  { top, bottom }: Pick<Trapezoid, "top" | "bottom">,
  wallXs: readonly [number, number],
  conflicts: Int32Array,
  nameOf: (curve: number) => number = (curve) => curve,
): UsedCell {
  return {
    conflicts: conflicts.map(nameOf).sort(),
    top: top === NONE ? null : nameOf(top),
    bottom: bottom === NONE ? null : nameOf(bottom),
    polygon: (bbox) => polygonBetween(curves, { top, bottom }, wallXs, bbox),
  };
}

/** The cells of a cutting of a dual plane. Their corners come from estimates, and serve only for drawing. */
export function usedDualCells(
  { points }: DualPlane,
  cells: readonly (Trapezoid & { conflicts: Int32Array })[],
) {
  const duals = new Float64Array(2 * points.length);
  for (let at = 0; at < points.length; at += 2) {
    duals.set([0, -points[at + 1], 1, points[at] - points[at + 1]], 2 * at);
  }
  return cells.map((cell) =>
    usedCell(duals, cell, [cell.left?.x ?? -Infinity, cell.right?.x ?? Infinity], cell.conflicts),
  );
}
