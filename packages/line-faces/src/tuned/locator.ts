import { sequence, sortRange } from "@manyfaces/arrangement/internal";
import { LineFace } from "../face/line-face.ts";
import { Scanner } from "../hulls/envelope.ts";
import type { LineSet } from "../line-set.ts";
import { select } from "../select.ts";
import { addWalls, isInRange, reachOf, WINDOW_LINES, windowAspect } from "../window.ts";
import { SCAN_COST } from "./budget.ts";
import { Guard } from "./guard.ts";
import { LineTree, NODE } from "./line-tree.ts";
import { RecentFaces } from "./recent-faces.ts";

/** A radius is the distance of rank this in a sample of the frontier. */
const SAMPLE_RANK = 6;

/** A second round costs far more here than in a sieve, so the first takes more lines. */
const FIRST_LINES = 1.5 * WINDOW_LINES;

const VISIT_COST = 3;
/** A line that is taken is sorted as well as scanned. */
const SORT_COST = 3;

const ascending = (a: number, b: number): number => a - b;

/**
 * Answers one point at a time. It opens the bundles of a `LineTree` from the nearest outwards, in rounds, and
 * after each round drops those that cannot touch the face found so far.
 * Distance is the half-width of the least window that a line or bundle meets.
 */
export class LineLocator {
  /** How many bundles and lines all queries have measured. */
  visits = 0;
  /** How many lines, bundles and faces they have held against a face or a point, which costs more. */
  private tests = 0;
  private readonly lines: LineSet;
  private readonly tree: LineTree;
  private readonly aspect: number;
  /** Lines too extreme for the tree, which every query takes. */
  private readonly strays: Int32Array;
  private readonly scanner: Scanner;
  private readonly floorGuard: Guard;
  private readonly ceilingGuard: Guard;
  /** The lines taken so far. */
  private readonly taken: Int32Array;
  private takenCount = 0;
  /** What is neither taken nor ruled out: a node, or the complement of a line's place in the tree. */
  private readonly frontier: Int32Array;
  /** Per item of the frontier: its distance. */
  private readonly distances: Float64Array;
  private frontierCount = 0;
  private readonly sample: Float64Array;
  /** The nodes to open in this round. */
  private readonly queue: Int32Array;
  /** Only O(√n) faces have more edges than this, and O(n) edges in all. They are kept. */
  private readonly largeSize: number;
  private readonly largeFaces: RecentFaces;
  private x = 0;
  private y = 0;

  constructor(lines: LineSet) {
    const ranks = sequence(lines.sloped);
    this.lines = lines;
    this.tree = new LineTree(
      lines,
      ranks.filter((rank) => !Number.isNaN(lines.slope[rank])),
    );
    this.strays = ranks.filter((rank) => Number.isNaN(lines.slope[rank]));
    this.aspect = windowAspect(lines);
    this.scanner = new Scanner(lines);
    this.floorGuard = new Guard(lines, this.scanner.floor, this.scanner.ceiling);
    this.ceilingGuard = new Guard(lines, this.scanner.ceiling, this.scanner.floor);
    // A line of a skimmed leaf may be taken twice.
    this.taken = new Int32Array(2 * lines.count);
    this.frontier = new Int32Array(lines.count);
    this.distances = new Float64Array(lines.count);
    this.sample = new Float64Array(lines.count);
    this.queue = new Int32Array(2 * this.tree.leaves + 1);
    this.largeSize = 2 * Math.sqrt(lines.count) + WINDOW_LINES;
    this.largeFaces = new RecentFaces(this.largeSize);
  }

  /** What all queries have cost, in the units of a budget. */
  get work(): number {
    return VISIT_COST * this.visits + SCAN_COST * this.tests;
  }

  /** Null if the point is on a line. */
  faceAt(x: number, y: number): LineFace | null {
    const { lines, scanner } = this;
    const known = this.largeFaces.find(x, y);
    this.tests += this.largeFaces.tried;
    if (known) return known;
    this.x = x - lines.originX;
    this.y = y - lines.originY;
    if (!isInRange(this.x) || !isInRange(this.y) || this.tree.ranks.length === 0) {
      this.tests += lines.count;
      return scanner.scan(sequence(lines.count), lines.count, x, y) ? this.makeFace() : null;
    }
    this.taken.set(this.strays);
    this.takenCount = addWalls(lines, x, this.taken, this.strays.length);
    this.frontierCount = 0;
    for (let round = 0; ; round++) {
      const radius = round === 0 ? this.skim() : this.advance(round);
      if (!this.scanTaken(x, y)) return null;
      const reach = reachOf(lines, scanner, this.x, this.y, this.aspect);
      if (reach <= radius) return this.makeFace();
      this.prune(reach);
      if (this.frontierCount === 0) return this.makeFace();
    }
  }

  /** The first round, which nearly always suffices. Takes the lines within a radius, and returns that radius. */
  private skim(): number {
    const { queue } = this;
    queue[0] = 1;
    const crossed = this.descend(1, 0, false);
    const radius = Math.min(this.radiusByDensity(crossed), this.radiusByRank(0));
    const leaves = this.descend(this.dequeue(radius, crossed), radius, false);
    for (let i = 0; i < leaves; i++) this.skimLeaf(queue[i], radius);
    return radius;
  }

  /** A later round. It lists the lines that it does not take, so that they can be ruled out one by one. */
  private advance(round: number): number {
    const radius = this.radiusByRank(round);
    const leaves = this.descend(this.dequeue(radius, 0), radius, true);
    for (let i = 0; i < leaves; i++) this.openLeaf(this.queue[i] - this.tree.leaves, radius);
    return radius;
  }

  /**
   * Replaces the first `queued` nodes of the queue by their leaves within the radius, and returns how many those
   * are. The rest goes to the frontier. Breadth first and with no branch on distance, so that loads overlap.
   */
  private descend(queued: number, radius: number, isGuarded: boolean): number {
    const { queue, frontier, distances, x, y, aspect } = this;
    const { bounds, leaves } = this.tree;
    let end = queued;
    let found = 0;
    let count = this.frontierCount;
    for (let next = 0; next < end; next++) {
      const node = queue[next];
      if (isGuarded && this.isExcluded(node)) continue;
      if (node >= leaves) {
        queue[found++] = node;
        continue;
      }
      for (let child = 2 * node; child <= 2 * node + 1; child++) {
        const at = NODE * child;
        const run = x - bounds[at];
        const half = bounds[at + 2] + Math.abs(run) * bounds[at + 4];
        const gap = Math.abs(y - bounds[at + 1] - run * bounds[at + 3]) - half;
        const distance = gap / (aspect + Math.abs(bounds[at + 3]) + bounds[at + 4]);
        const isFar = +(distance > radius);
        queue[end] = child;
        end += 1 - isFar;
        frontier[count] = child;
        distances[count] = distance;
        count += isFar;
      }
    }
    this.visits += end - queued + count - this.frontierCount;
    this.frontierCount = count;
    return found;
  }

  /** Takes a leaf's lines that are within the radius. The leaf stays on the frontier, for the others. */
  private skimLeaf(node: number, radius: number): void {
    const { x, y, aspect } = this;
    const { slope, offset, leafStart, leaves, ranks } = this.tree;
    const from = leafStart[node - leaves];
    const to = leafStart[node - leaves + 1];
    for (let at = from; at < to; at++) {
      if (Math.abs(slope[at] * x + offset[at] - y) > radius * (aspect + Math.abs(slope[at]))) continue;
      this.taken[this.takenCount++] = ranks[at];
    }
    this.visits += to - from;
    this.frontier[this.frontierCount] = node;
    this.distances[this.frontierCount++] = radius;
  }

  private openLeaf(leaf: number, radius: number): void {
    const { frontier, distances, x, y, aspect } = this;
    const { slope, offset, leafStart, ranks } = this.tree;
    const end = leafStart[leaf + 1];
    let count = this.frontierCount;
    for (let at = leafStart[leaf]; at < end; at++) {
      const distance = Math.abs(slope[at] * x + offset[at] - y) / (aspect + Math.abs(slope[at]));
      if (distance > radius) {
        frontier[count] = ~at;
        distances[count++] = distance;
      } else {
        this.taken[this.takenCount++] = ranks[at];
      }
    }
    this.visits += end - leafStart[leaf];
    this.frontierCount = count;
  }

  /** The radius that would hold FIRST_LINES lines if those of the queued leaves were evenly spread. */
  private radiusByDensity(queued: number): number {
    const { bounds, ranks, leaves } = this.tree;
    let density = 0;
    for (let i = 0; i < queued; i++) {
      const at = NODE * this.queue[i];
      const half = bounds[at + 2] + Math.abs(this.x - bounds[at]) * bounds[at + 4];
      density += (this.aspect + Math.abs(bounds[at + 3])) / half;
    }
    return (FIRST_LINES * leaves) / (density * ranks.length);
  }

  /** A radius that takes in at least one item of the frontier, and more with every round. */
  private radiusByRank(round: number): number {
    const { distances, sample, frontierCount } = this;
    // A short frontier is made of large bundles, and its farthest item may be beyond half of all lines.
    const wanted = Math.min(FIRST_LINES * 2 ** round, Math.ceil((frontierCount * (round + 2)) / 16));
    if (frontierCount === 0) return Number.POSITIVE_INFINITY;
    const stride = Math.min(Math.ceil(wanted / SAMPLE_RANK), Math.ceil(frontierCount / wanted));
    let size = 0;
    for (let at = 0; at < frontierCount; at += stride) sample[size++] = distances[at];
    return select(sample, 0, size, Math.min(size, Math.ceil(wanted / stride)) - 1);
  }

  /** Moves what is within the radius off the frontier: lines are taken, and nodes join the queue after `from`. */
  private dequeue(radius: number, from: number): number {
    const { frontier, distances } = this;
    let queued = from;
    for (let at = this.frontierCount - 1; at >= 0; at--) {
      if (distances[at] > radius) continue;
      const item = frontier[at];
      this.frontierCount--;
      frontier[at] = frontier[this.frontierCount];
      distances[at] = distances[this.frontierCount];
      if (item < 0) this.taken[this.takenCount++] = this.tree.ranks[~item];
      else this.queue[queued++] = item;
    }
    return queued;
  }

  /** Finds the face among the lines taken, and keeps only its edges. False if the point is on one. */
  private scanTaken(x: number, y: number): boolean {
    const { taken, scanner } = this;
    this.tests += SORT_COST * this.takenCount;
    if (this.takenCount > 64) taken.subarray(0, this.takenCount).sort();
    else sortRange(taken, 0, this.takenCount, ascending);
    if (!scanner.scan(taken, this.takenCount, x, y)) return false;
    this.takenCount = 0;
    for (const { items, from, to } of [scanner.floor, scanner.ceiling]) {
      for (let at = from; at < to; at++) taken[this.takenCount++] = items[at];
    }
    return true;
  }

  /** Drops from the frontier what cannot touch the face found so far. */
  private prune(reach: number): void {
    const { frontier, distances } = this;
    this.floorGuard.update(this.x);
    this.ceilingGuard.update(this.x);
    let kept = 0;
    for (let at = 0; at < this.frontierCount; at++) {
      if (distances[at] > reach || this.isExcluded(frontier[at])) continue;
      frontier[kept] = frontier[at];
      distances[kept++] = distances[at];
    }
    this.frontierCount = kept;
  }

  private isExcluded(item: number): boolean {
    const { bounds, rankRange, ranks, slope, offset } = this.tree;
    this.tests++;
    if (item < 0) {
      const at = ~item;
      const guard = slope[at] * this.x + offset[at] < this.y ? this.floorGuard : this.ceilingGuard;
      return guard.excludes(ranks[at], ranks[at], 0, offset[at], slope[at], 0);
    }
    const at = NODE * item;
    const isBelow = bounds[at + 1] + (this.x - bounds[at]) * bounds[at + 3] < this.y;
    const height = bounds[at + 1] + (isBelow ? bounds[at + 2] : -bounds[at + 2]);
    const guard = isBelow ? this.floorGuard : this.ceilingGuard;
    return guard.excludes(
      rankRange[2 * item],
      rankRange[2 * item + 1],
      bounds[at],
      height,
      bounds[at + 3],
      bounds[at + 4],
    );
  }

  private makeFace(): LineFace {
    const face = new LineFace(this.lines, this.scanner.toChains());
    if (face.edgeCount > this.largeSize) this.largeFaces.add(face);
    return face;
  }
}
