import { sequence } from "@manyfaces/arrangement/internal";
import { Cell, descend, fillSites } from "./cell.ts";
import { splitCrowdedCell } from "./crowded.ts";
import type { Plane } from "./plane.ts";
import { Refiner, type RefinerOptions } from "./refine.ts";
import { linesCrossing, type Trapezoid, WHOLE_PLANE } from "./trapezoid.ts";

/** Cuttings of one trapezoid, each of which refines the one before. */
export class CellTree {
  readonly plane: Plane;
  readonly root: Cell;
  readonly levels: Cell[][];

  constructor(plane: Plane, root: Cell) {
    this.plane = plane;
    this.root = root;
    this.levels = [[root]];
  }

  /** The last level. */
  get cells(): Cell[] {
    return this.levels[this.levels.length - 1];
  }

  /** The cell of the last level that holds the site: above a line that it is on, and right of a wall. */
  locate(site: number): Cell {
    return descend(this.plane, this.root, site);
  }

  /** Fills `sites` of the cells on all levels, keeping the given order. */
  distribute(sites: Int32Array): void {
    const homes = new Int32Array(sites.length);
    for (let i = 0; i < sites.length; i++) homes[i] = this.locate(sites[i]).index;
    for (let level = this.levels.length - 1; level > 0; level--) {
      const cells = this.levels[level];
      fillSites(cells, sites, homes);
      for (let i = 0; i < sites.length; i++) homes[i] = cells[homes[i]].parent?.index ?? 0;
    }
    this.root.sites = sites;
  }

  /** After `distribute`, adds a level in which a cell holds at most `limit` sites, or only copies of one. */
  splitCrowded(limit: number): void {
    this.addLevel((cell) => splitCrowdedCell(this.plane, cell, Math.max(1, Math.floor(limit))));
  }

  addLevel(childrenOf: (cell: Cell) => Cell[]): void {
    const level: Cell[] = [];
    for (const cell of this.cells) {
      cell.children = childrenOf(cell);
      for (const child of cell.children) {
        child.parent = cell;
        child.level = this.levels.length;
        child.index = level.length;
        level.push(child);
      }
    }
    this.levels.push(level);
  }
}

export interface CutOptions extends RefinerOptions {
  /** The lines to cut; all by default. Conflict lists keep their order. */
  readonly lines?: Int32Array;
  /** The region to cut; the whole plane by default. */
  readonly within?: Trapezoid;
  /** Whether to keep the cuttings for 2, 4, 8, ... on the way to r. */
  readonly hierarchical?: boolean;
}

/** A (1/r)-cutting: no cell of the last level is crossed by more than 1/r of the lines. */
export function cut(plane: Plane, r: number, options: CutOptions = {}): CellTree {
  const { lines = sequence(plane.estimates.length / 3), within, hierarchical } = options;
  const root = new Cell(within ?? WHOLE_PLANE, within ? linesCrossing(plane, within, lines) : lines);
  const tree = new CellTree(plane, root);
  const refiner = new Refiner(plane, options);
  const total = refiner.weigh(lines);
  for (let reached = 1; reached < r; ) {
    reached = hierarchical ? Math.min(2 * reached, r) : r;
    const limit = total / reached;
    tree.addLevel((cell) => refiner.refine(cell, limit, total / r));
  }
  return tree;
}
