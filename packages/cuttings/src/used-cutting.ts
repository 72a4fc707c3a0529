import type { CuttingCell } from "./cut-lines.ts";

export type DescribedCell = Pick<CuttingCell, "conflicts" | "top" | "bottom" | "polygon">;

/** The outermost cutting of a run of Theorems 1 to 4. */
export interface UsedCutting {
  /** At most 1/r of the curves cross a cell. */
  readonly r: number;
  /**
   * "primal": the cutting is of the input curves, and cells name them by index.
   * "dual" (Theorem 1): it is of the lines y = px · x - py for the points (px, py), and cells name points.
   */
  readonly plane: "primal" | "dual";
  readonly cells: readonly DescribedCell[];
}

/** For studying Theorems 1 to 4. They affect running time and counts, never the result. */
export interface TheoremOptions {
  /** The r of the outermost cutting, in place of the theorem's own. At most 512 for lines and 64 for segments. */
  readonly r?: number;
  /**
   * Problems of up to this many curves are solved by brute force. At 0 even the smallest input is cut.
   * @defaultValue 64 for lines, 384 for segments
   */
  readonly cutoff?: number;
  /** Receives the outermost cutting. It is not called if a base case or the cut-off leaves nothing to cut. */
  readonly onCutting?: (cutting: UsedCutting) => void;
}

/** The greatest r, and the greatest n r, that keep a cutting within about a gigabyte. */
const LIMITS = {
  /** Their cutting has some 5 r² cells and 5 n r conflicts. */
  lines: { r: 512, work: 2 ** 26 },
  /** Theirs has up to 25 r² cells, and each may get a zone. */
  segments: { r: 64, work: 2 ** 21 },
};

/** r, or the least value that leaves no conflicts if that is smaller. */
export function effectiveR(r: number, count: number, curves: keyof typeof LIMITS): number {
  if (!(Number.isFinite(r) && r >= 1))
    throw new RangeError(`r is ${r}; expected a finite number of at least 1`);
  const effective = Math.min(r, count + 1);
  const most = Math.max(1, Math.min(LIMITS[curves].r, Math.floor(LIMITS[curves].work / count)));
  if (effective <= most) return effective;
  throw new RangeError(`r is ${r}, which needs too much memory for ${count} ${curves}; use at most ${most}`);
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
  curves: keyof typeof LIMITS,
): TheoremOptions {
  const given = Object.entries({ r, cutoff, onCutting }).find(([, value]) => value !== undefined);
  if (given && !theorems.includes(algorithm)) {
    throw new RangeError(`${given[0]} needs algorithm "${theorems.join('" or "')}", not "${algorithm}"`);
  }
  if (cutoff !== undefined && !(Number.isInteger(cutoff) && cutoff >= 0 && cutoff <= 4096)) {
    throw new RangeError(`cutoff is ${cutoff}; expected a whole number from 0 to 4096`);
  }
  if (onCutting !== undefined && typeof onCutting !== "function") {
    throw new RangeError(`onCutting is ${onCutting}; expected a function`);
  }
  return { r: r === undefined ? r : effectiveR(r, cutCount, curves), cutoff, onCutting };
}
