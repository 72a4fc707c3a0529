// Chan's optimal partition tree (2012), over the dual points of lines. Each round subdivides all the cells of a
// level, one after another, and test lines that earlier cells of the round have hurt weigh more in later ones.
import { seededRandom } from "@manyfaces/arrangement/internal";
import { Cell, fillSites, NO_INDICES, partHolding } from "./cell.ts";
import { splitCrowdedCell } from "./crowded.ts";
import type { Plane } from "./plane.ts";
import { Refiner } from "./refine.ts";
import { TestLines } from "./test-lines.ts";
import { linesCrossing, WHOLE_PLANE } from "./trapezoid.ts";

/** The sites in one convex cell. The convex hulls of two nodes are disjoint, unless one is under the other. */
export interface PartitionNode {
  /** In (x, y) order. */
  readonly sites: Int32Array;
  /** They share out the node's sites, and none is empty. A leaf has none. */
  readonly children: PartitionNode[];
}

export interface PartitionTree {
  readonly root: PartitionNode;
  /** What the build did. */
  readonly steps: { rounds: number; testLines: number; weightedCuts: number; reweightings: number };
}

/** Each round divides the sites of a cell by about this much. */
const FAN_OUT = 4;
/** Keeps sums of weights finite. */
const MOST_WEIGHT = 1e200;
/** Times √n. A line crosses some √t of t cells, so the work on all test lines stays linear in n. */
const SHARED_TEST_LINES = 24;
/** Drawn in each cell, for clusters too small for the shared test lines to notice. */
const LOCAL_TEST_LINES = 32;

interface OpenNode {
  readonly node: PartitionNode;
  readonly cell: Cell;
}

/** One round: the weights of the test lines, and the subdivision of cells under them. */
class Round {
  private readonly plane: Plane;
  private readonly weights: Float64Array;
  private readonly refiner: Refiner;
  private readonly steps: PartitionTree["steps"];

  constructor(plane: Plane, steps: PartitionTree["steps"]) {
    this.plane = plane;
    this.weights = new Float64Array(plane.estimates.length / 3).fill(1);
    this.refiner = new Refiner(plane, { weights: this.weights });
    this.steps = steps;
    steps.rounds++;
  }

  /** Cuts the cell into parts of at most `limit` sites, and returns those that hold any. */
  subdivide(cell: Cell, limit: number): Cell[] {
    const parts = this.weightedCutting(cell, limit).flatMap((part) => {
      const slabs = Math.ceil(part.sites.length / limit);
      return splitCrowdedCell(this.plane, part, Math.ceil(part.sites.length / slabs));
    });
    const { weights } = this;
    for (const { conflicts } of parts) {
      for (const line of conflicts) weights[line] = Math.min(weights[line] * (1 + 1 / FAN_OUT), MOST_WEIGHT);
      this.steps.reweightings += conflicts.length;
    }
    return parts;
  }

  /** The finest cutting of the weighted lines that the fan-out affords: it keeps cutting its heaviest crowded cell. */
  private weightedCutting(cell: Cell, limit: number): Cell[] {
    const weighed = (part: Cell) => ({
      part,
      weight: part.sites.length > limit ? this.refiner.weigh(part.conflicts) : 0,
    });
    const budget = Math.max(2, cell.sites.length / limit);
    const cutting = [weighed(cell)];
    // A cut may leave all the sites on one side, so cuts are counted as well as cells.
    for (let cuts = 0; cuts < 2 * budget && cutting.length < budget; cuts++) {
      const { part, weight } = cutting[0];
      if (weight === 0) break;
      this.refiner.splitOnce(part, weight, 0);
      this.steps.weightedCuts++;
      const homes = part.sites.map((site) => partHolding(this.plane, part.parts, site));
      fillSites(part.parts, part.sites, homes);
      cutting.splice(0, 1, ...part.parts.filter(({ sites }) => sites.length > 0).map(weighed));
      cutting.sort((a, b) => b.weight - a.weight);
    }
    return cutting.map(({ part }) => part);
  }
}

function shuffle<T>(items: T[], random: () => number): void {
  for (let i = items.length - 1; i > 0; i--) {
    const other = Math.floor(random() * (i + 1));
    [items[i], items[other]] = [items[other], items[i]];
  }
}

function addTestLines(tests: TestLines, open: readonly OpenNode[], tries: number): Plane {
  const drawn = open.map(({ node }) => tests.draw(node.sites, Math.min(tries, 2 * node.sites.length)));
  const plane = tests.plane();
  open.forEach(({ cell }, i) => {
    const added = linesCrossing(plane, cell, drawn[i]);
    const conflicts = new Int32Array(cell.conflicts.length + added.length);
    conflicts.set(cell.conflicts);
    conflicts.set(added, cell.conflicts.length);
    cell.conflicts = conflicts;
  });
  return plane;
}

/**
 * A tree in which a line crosses about √(n / leafSize) nodes.
 * @param curves - Running towards +x.
 * @param sites - Indices of curves on distinct lines, in the (x, y) order of their dual points.
 * @param leafSize - The most sites in a leaf.
 */
export function partitionTree(
  curves: Float64Array,
  sites: Int32Array,
  leafSize: number,
  seed: number,
): PartitionTree {
  const random = seededRandom(seed);
  const tests = new TestLines(curves, random);
  const root: PartitionNode = { sites, children: [] };
  const steps = { rounds: 0, testLines: 0, weightedCuts: 0, reweightings: 0 };
  const leafCount = sites.length / leafSize;
  const rounds = leafCount > 1 ? Math.ceil(Math.log(leafCount) / Math.log(FAN_OUT)) : 0;
  let open: OpenNode[] = [{ node: root, cell: new Cell(WHOLE_PLANE, NO_INDICES) }];
  for (let done = 1; done <= rounds; done++) {
    const limit = Math.floor(leafSize * leafCount ** (1 - done / rounds));
    const crowded = open.filter(({ node }) => node.sites.length > limit);
    open = open.filter(({ node }) => node.sites.length <= limit);
    const tries = done === 1 ? SHARED_TEST_LINES * Math.sqrt(sites.length) : LOCAL_TEST_LINES;
    const round = new Round(addTestLines(tests, crowded, tries), steps);
    shuffle(crowded, random);
    for (const { node, cell } of crowded) {
      cell.sites = node.sites;
      for (const part of round.subdivide(cell, limit)) {
        const child = { sites: part.sites, children: [] };
        node.children.push(child);
        if (child.sites.length > leafSize) open.push({ node: child, cell: part });
      }
    }
  }
  steps.testLines = tests.count;
  return { root, steps };
}
