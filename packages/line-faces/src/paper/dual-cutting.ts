// Theorem 1. A hierarchical cutting of the points' dual lines sorts the lines' dual points into cells. A dual
// line has whole cells above and below it, whose hulls are shared by all points, and crosses a few small ones.
import { sequence } from "@manyfaces/arrangement/internal";
import { type Cell, cut, DualPlane } from "@manyfaces/cuttings/internal";
import { tally } from "../counts.ts";
import { withVerticals } from "../face/line-face.ts";
import { HullCollector } from "../hull-collector.ts";
import { CEILING, type Chains, FLOOR } from "../hulls/chain.ts";
import { type Hull, hullOf } from "../hulls/hull.ts";
import { LineArrangement } from "../line-arrangement.ts";
import type { LineSet } from "../line-set.ts";
import { FaceList, type SolveOptions, type Solver } from "../many-faces.ts";

const DEFAULT_CUTOFF = 64;
/** Scale the paper's r. A cell costs as much as scanning dozens of lines, and fewer where they must be scanned twice. */
const LEAST_R_FACTOR = 0.1;
const GREATEST_R_FACTOR = 0.2;

function chooseR(n: number, m: number, cutoff: number, rescannedShare: number): number {
  const factor = LEAST_R_FACTOR + (GREATEST_R_FACTOR - LEAST_R_FACTOR) * rescannedShare;
  return n <= Math.max(cutoff, 1) ? 1 : Math.min(m, Math.max(2, factor * Math.sqrt(n / Math.log2(n))));
}

/** A cell that holds dual points. Its hulls are made when a point first needs them. */
class HullCell {
  readonly sites: Int32Array;
  readonly children: HullCell[];
  floor: Hull | undefined;
  ceiling: Hull | undefined;
  private readonly conflicts: Int32Array;
  private cursor = 0;

  constructor(cell: Cell) {
    this.sites = cell.sites;
    this.conflicts = cell.conflicts;
    this.children = cell.children
      .filter((child) => child.sites.length > 0)
      .map((child) => new HullCell(child));
  }

  /** Points must be asked in ascending order, which makes this one pass over the conflict list. */
  isCrossedBy(point: number): boolean {
    const { conflicts } = this;
    while (this.cursor < conflicts.length && conflicts[this.cursor] < point) this.cursor++;
    return this.cursor < conflicts.length && conflicts[this.cursor] === point;
  }
}

/** Theorem 1 on any subsets of one set of lines and one set of points. */
export class DualSolver {
  private readonly lines: LineSet;
  private readonly plane: DualPlane;
  private readonly options: SolveOptions;
  private readonly collector: HullCollector;

  constructor(lines: LineSet, points: Float64Array, options: SolveOptions) {
    this.lines = lines;
    this.plane = new DualPlane(points, lines.curves);
    this.options = options;
    this.collector = new HullCollector(lines, options.counts);
  }

  /**
   * Reports each point's face among some of the lines. A point on one of them is left out.
   * @param ranks - Ascending, and none vertical.
   * @param points - Ascending indices.
   */
  solve(ranks: Int32Array, points: Int32Array, report: (point: number, face: Chains) => void): void {
    if (points.length === 0) return;
    const faceOf =
      points.length >= ranks.length ** 2 / 2 ? this.locating(ranks) : this.cutting(ranks, points);
    const xy = this.plane.points;
    for (const point of points) {
      const face = faceOf(point, xy[2 * point], xy[2 * point + 1]);
      if (face) report(point, face);
    }
  }

  /** The paper's base case for m >= n²/2. */
  private locating(ranks: Int32Array): (point: number, x: number, y: number) => Chains | null {
    const arrangement = new LineArrangement(this.lines, ranks);
    tally(this.options.counts, "arrangementEdges", arrangement.edgeCount);
    return (_, x, y) => arrangement.chainsAt(x, y);
  }

  private cutting(
    ranks: Int32Array,
    points: Int32Array,
  ): (point: number, x: number, y: number) => Chains | null {
    const { counts, cutoff = DEFAULT_CUTOFF } = this.options;
    const n = ranks.length;
    const r = this.options.r ?? chooseR(n, points.length, cutoff, this.collector.rescannedShare);
    const tree = cut(this.plane, r, { lines: points, hierarchical: true });
    tree.distribute(ranks);
    const uncrowded = tree.cells.length;
    tree.splitCrowded(Math.ceil(n / r ** 2));
    tally(counts, "dualCells", uncrowded);
    tally(counts, "crowdedSplits", tree.cells.length - uncrowded);
    this.options.onCutting?.({
      r,
      plane: "dual",
      cells: tree.cells.map((cell) => this.plane.describe(cell, cell.conflicts)),
    });
    const root = new HullCell(tree.root);
    return (point, x, y) => {
      this.collector.start(x, y);
      this.collect(root, point, x, y);
      return this.collector.finish();
    };
  }

  /** Recurses once per level of the hierarchy. */
  private collect(cell: HullCell, point: number, x: number, y: number): void {
    const { lines, collector } = this;
    if (cell.isCrossedBy(point)) {
      if (cell.children.length === 0) collector.addLines(cell.sites);
      for (const child of cell.children) this.collect(child, point, x, y);
      return;
    }
    const side = lines.side(cell.sites[0], x, y);
    if (side > 0) {
      cell.floor ??= hullOf(lines, FLOOR, cell.sites);
      collector.addHull(cell.floor);
    } else if (side < 0) {
      cell.ceiling ??= hullOf(lines, CEILING, cell.sites);
      collector.addHull(cell.ceiling);
    } else {
      collector.addLines(cell.sites.subarray(0, 1));
    }
  }
}

export const facesByDualCutting: Solver = (lines, points, options = {}) => {
  const list = new FaceList(points.length / 2);
  new DualSolver(lines, points, options).solve(
    sequence(lines.sloped),
    sequence(points.length / 2),
    (point, face) => list.set(point, withVerticals(lines, face, points[2 * point], points[2 * point + 1])),
  );
  return list.finish();
};
