import { sequence } from "@manyfaces/arrangement/internal";
import { partitionTree } from "@manyfaces/cuttings/internal";
import { type Counts, tally } from "../counts.ts";
import { type LineFace, withVerticals } from "../face/line-face.ts";
import { HullCollector } from "../hull-collector.ts";
import { CEILING, FLOOR } from "../hulls/chain.ts";
import { type Hull, hullOf } from "../hulls/hull.ts";
import { LineArrangement } from "../line-arrangement.ts";
import type { LineSet } from "../line-set.ts";

/** Reading a line is some thirty times cheaper than visiting a node. */
const DEFAULT_CUTOFF = 128;

/** A node of the partition tree, with the lower and upper hulls of its dual points. */
interface HullNode {
  readonly floor: Hull;
  readonly ceiling: Hull;
  readonly ranks: Int32Array;
  /** Any one of `ranks`, at hand without a second memory access. */
  readonly witness: number;
  readonly children: readonly HullNode[];
  /** At the leaves of Theorem 6. */
  readonly arrangement: LineArrangement | null;
}

export interface HullTreeOptions {
  /** Theorem 6's r. Without it, the tree is Theorem 5's. */
  readonly leafSize?: number;
  /** The constant size of Theorem 5's leaves, whose lines a query reads one by one. */
  readonly cutoff?: number;
  readonly seed?: number;
  readonly counts?: Counts;
}

/** Theorems 5 and 6: Chan's partition tree over the lines' dual points, with persistent hulls at each node. */
export class HullTree {
  private readonly lines: LineSet;
  private readonly root: HullNode;
  private readonly collector: HullCollector;
  private readonly counts: Counts | undefined;

  constructor(lines: LineSet, { leafSize, cutoff = DEFAULT_CUTOFF, seed = 1, counts }: HullTreeOptions = {}) {
    this.lines = lines;
    this.counts = counts;
    this.collector = new HullCollector(lines, counts);
    const { root, steps } = partitionTree(lines.curves, sequence(lines.sloped), leafSize ?? cutoff, seed);
    for (const [name, amount] of Object.entries(steps)) tally(this.counts, name, amount);
    this.root = this.withHulls(root, leafSize !== undefined);
  }

  /** The face that holds the point, or null if it is on a line. */
  faceAt(x: number, y: number): LineFace | null {
    const { lines, collector } = this;
    collector.start(x, y);
    // The dual line of the point leaves each node wholly on one side, or crosses its hull.
    const pending = this.root.ranks.length > 0 ? [this.root] : [];
    let visited = 0;
    for (let node = pending.pop(); node; node = pending.pop()) {
      visited++;
      const side = lines.side(node.witness, x, y) > 0 ? FLOOR : CEILING;
      const hull = side === FLOOR ? node.floor : node.ceiling;
      const edge = hull.edgeAt(lines, x, y);
      const clearance = side * lines.side(edge, x, y);
      if (clearance === 0) return null;
      if (clearance > 0) collector.addHull(hull, edge);
      else if (node.children.length > 0) for (const child of node.children) pending.push(child);
      else if (!this.addCrossedLeaf(node, x, y)) return null;
    }
    tally(this.counts, "nodesVisited", visited);
    const face = collector.finish();
    return face && withVerticals(lines, face, x, y);
  }

  /** Returns false if the leaf's arrangement finds the point on a line. */
  private addCrossedLeaf({ arrangement, ranks }: HullNode, x: number, y: number): boolean {
    tally(this.counts, arrangement ? "leavesLocated" : "leavesScanned");
    if (!arrangement) {
      this.collector.addLines(ranks);
      return true;
    }
    const face = arrangement.locate(x, y);
    if (!face) return false;
    this.collector.addHull(face.floor);
    this.collector.addHull(face.ceiling);
    return true;
  }

  /** The recursion is as deep as the tree: a level for each factor of four in the number of lines. */
  private withHulls(
    { sites, children }: ReturnType<typeof partitionTree>["root"],
    storesArrangements: boolean,
  ): HullNode {
    const { lines } = this;
    const floor = hullOf(lines, FLOOR, sites);
    const ceiling = hullOf(lines, CEILING, sites);
    tally(this.counts, "nodes");
    tally(this.counts, "hullVertices", floor.ranks.length + ceiling.ranks.length);
    const arrangement =
      storesArrangements && children.length === 0 ? new LineArrangement(lines, sites) : null;
    if (arrangement) tally(this.counts, "leafEdges", arrangement.edgeCount);
    return {
      floor,
      ceiling,
      ranks: sites,
      witness: sites[0] ?? 0,
      children: children.map((child) => this.withHulls(child, storesArrangements)),
      arrangement,
    };
  }
}
