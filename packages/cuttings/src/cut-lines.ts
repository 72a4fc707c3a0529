import type { Curves, Point, Points } from "@manyfaces/arrangement";
import { checkPoint, readLines, readPoints, sequence } from "@manyfaces/arrangement/internal";
import { type CellTree, cut } from "./cell-tree.ts";
import { PrimalPlane } from "./primal-plane.ts";
import { NONE } from "./trapezoid.ts";
import { effectiveR } from "./used-cutting.ts";

/** A trapezoid between two input lines and two vertical walls, any of which may be absent. */
export interface CuttingCell {
  /** The cell's index in `Cutting.levels`. */
  readonly level: number;
  /** The cell of the level before that holds this one; null for the whole plane. */
  readonly parent: CuttingCell | null;
  /** The cells of the next level that tile this one. */
  readonly children: readonly CuttingCell[];
  /** The indices of the lines that cross the cell's interior, ascending. Read-only. */
  readonly conflicts: Int32Array;
  /** The indices of the option `points` that fall in the cell. Read-only. */
  readonly points: Int32Array;
  /** The index of the line along the cell's top, or null if it is open upwards. */
  readonly top: number | null;
  /** The index of the line along the cell's bottom, or null if it is open downwards. */
  readonly bottom: number | null;
  /**
   * The cell's corners within a box, for drawing: counterclockwise, rounded, the first not repeated.
   * Empty if the cell has no area there.
   * @param bbox - [minX, minY, maxX, maxY]
   */
  polygon(bbox: readonly number[]): [number, number][];
}

/** Tilings of the plane, each of which refines the one before. */
export interface Cutting {
  /** Level 0 is the whole plane. */
  readonly levels: readonly (readonly CuttingCell[])[];
  /** The last level. */
  readonly cells: readonly CuttingCell[];
  /**
   * The cell that holds a point, exactly. A point on a line is in the cell above it (left of a vertical one).
   * A point on a wall is on its right, unless it is below the vertex that the wall passes through.
   * @param level - The last by default.
   */
  locate(point: Point, level?: number): CuttingCell;
}

export interface CuttingOptions {
  /** Keeps the cuttings on the way: at most n / 2^i lines cross a cell of level i. @defaultValue false */
  readonly hierarchical?: boolean;
  /** Points to share out among the cells. */
  readonly points?: Points;
  /** Adds a last level in which a cell holds at most this many of `points`, or only copies of one point. */
  readonly maxPoints?: number;
}

function checkOptions({ hierarchical = false, points, maxPoints }: CuttingOptions): void {
  if (typeof hierarchical !== "boolean")
    throw new RangeError(`hierarchical is ${hierarchical}; expected true or false`);
  if (maxPoints === undefined) return;
  if (!(Number.isInteger(maxPoints) && maxPoints >= 1)) {
    throw new RangeError(`maxPoints is ${maxPoints}; expected a whole number of at least 1`);
  }
  if (points === undefined) throw new RangeError("maxPoints is given without points; pass both or neither");
}

/** The size of a coarse cutting hangs on its first few cuts, and it is cheap, so the best of several is kept. */
function smallCutting(plane: PrimalPlane, r: number, hierarchical = false): CellTree {
  let best = cut(plane, r, { hierarchical, thorough: true });
  for (let variant = 1; variant < Math.min(6, 128 / r ** 2); variant++) {
    const other = cut(plane, r, { hierarchical, thorough: variant % 2 === 0, variant });
    if (other.cells.length < best.cells.length) best = other;
  }
  return best;
}

function publish(plane: PrimalPlane, tree: CellTree): CuttingCell[][] {
  const levels: (CuttingCell & { children: CuttingCell[] })[][] = [];
  for (const cells of tree.levels) {
    const published = cells.map((cell) => {
      const parent = cell.parent && levels[cell.level - 1][cell.parent.index];
      const child = {
        level: cell.level,
        parent,
        children: [],
        conflicts: cell.conflicts,
        points: cell.sites,
        top: cell.top === NONE ? null : cell.top,
        bottom: cell.bottom === NONE ? null : cell.bottom,
        polygon: (bbox: readonly number[]) => plane.polygon(cell, bbox),
      };
      parent?.children.push(child);
      return child;
    });
    levels.push(published);
  }
  return levels;
}

/**
 * A (1/r)-cutting of n lines: trapezoids that tile the plane, none crossed by more than n / r of the lines.
 * It is exact for all finite doubles, and the same input always gives the same cells.
 * @throws RangeError if a coordinate is not finite, a line's two points are equal, an option is invalid,
 * or r is below 1 or too large for memory (over 512, or over 2^26 / n).
 */
export function cutLines(lines: Curves, r: number, options: CuttingOptions = {}): Cutting {
  checkOptions(options);
  const points = readPoints(options.points ?? []);
  const probe = points.length / 2;
  // Walls refer to the points, so they are copied. One more site holds the point being located.
  const sites = new Float64Array(points.length + 2);
  sites.set(points);
  const plane = new PrimalPlane(readLines(lines), sites);
  const tree = smallCutting(plane, effectiveR(r, plane.curves.length / 4, "lines"), options.hierarchical);
  tree.distribute(sequence(probe));
  if (options.maxPoints !== undefined) tree.splitCrowded(options.maxPoints);
  const levels = publish(plane, tree);
  const last = levels.length - 1;
  return {
    levels,
    cells: levels[last],
    locate(point, level = last) {
      checkPoint(point, "point");
      if (!Number.isInteger(level) || level < 0 || level > last) {
        throw new RangeError(`level is ${level}; expected a whole number from 0 to ${last}`);
      }
      sites[2 * probe] = point[0];
      sites[2 * probe + 1] = point[1];
      let cell = tree.locate(probe);
      while (cell.parent && cell.level > level) cell = cell.parent;
      return levels[level][cell.index];
    },
  };
}
