import type { Plane, Wall } from "./plane.ts";
import type { Trapezoid } from "./trapezoid.ts";

export const NO_INDICES = new Int32Array(0);

/** A cell of a cutting, or a step on the way from a cell to its children. */
export class Cell implements Trapezoid {
  readonly top: number;
  readonly bottom: number;
  readonly left: Wall | null;
  readonly right: Wall | null;
  /** The lines that meet the open cell, in the order in which the cutting was given them. */
  conflicts: Int32Array;
  /** The sites in the cell, in the order in which they were distributed. */
  sites: Int32Array = NO_INDICES;
  parent: Cell | null = null;
  children: Cell[] = [];
  level = 0;
  /** The cell's place in its level. */
  index = 0;
  /** What one step cut the cell into, from left to right. Two parts between the same walls have the lower first. */
  parts: Cell[] = [];

  constructor({ top, bottom, left, right }: Trapezoid, conflicts: Int32Array) {
    this.top = top;
    this.bottom = bottom;
    this.left = left;
    this.right = right;
    this.conflicts = conflicts;
  }
}

/** The index of the one of a cell's parts that holds the site. */
export function partHolding(plane: Plane, parts: readonly Cell[], site: number): number {
  let low = 0;
  let high = parts.length - 1;
  // Finds the last part that does not start after the site. Only the first wall may be absent.
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    const { left } = parts[middle];
    if (left && left !== parts[0].left && plane.compareSiteToWall(site, left) < 0) high = middle - 1;
    else low = middle;
  }
  const part = parts[low];
  const isUpperOfTwo = low > 0 && parts[low - 1].left === part.left;
  return isUpperOfTwo && plane.sideOfSite(part.bottom, site) < 0 ? low - 1 : low;
}

/** The smallest part of `cell` that holds the site. A site on a line goes above it, and one on a wall to its right. */
export function descend(plane: Plane, cell: Cell, site: number): Cell {
  let at = cell;
  while (at.parts.length > 0) at = at.parts[partHolding(plane, at.parts, site)];
  return at;
}

/** Gives site i to `cells[homes[i]]`, keeping the order. */
export function fillSites(cells: readonly Cell[], sites: Int32Array, homes: Int32Array): void {
  const next = new Int32Array(cells.length + 1);
  for (let i = 0; i < homes.length; i++) next[homes[i] + 1]++;
  const grouped = new Int32Array(sites.length);
  for (let i = 0; i < cells.length; i++) {
    next[i + 1] += next[i];
    cells[i].sites = grouped.subarray(next[i], next[i + 1]);
  }
  for (let i = 0; i < homes.length; i++) grouped[next[homes[i]]++] = sites[i];
}
