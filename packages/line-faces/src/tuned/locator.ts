import { sequence, sortRange } from "@manyfaces/arrangement/internal";
import { LineFace } from "../face/line-face.ts";
import { Scanner } from "../hulls/envelope.ts";
import type { LineSet } from "../line-set.ts";
import { Guard } from "./guard.ts";
import { LineTree, NODE, select } from "./line-tree.ts";
import { addWalls, isInRange, padded, reachOf, WINDOW_LINES, windowAspect } from "./window.ts";

/** A radius is the distance of rank this in a sample of the frontier. */
const SAMPLE_RANK = 6;

const ascending = (a: number, b: number): number => a - b;

/**
 * Answers one point at a time. It opens the bundles of a `LineTree` from the nearest outwards, in rounds, and
 * after each round drops those that cannot touch the face found so far.
 * Distance is the half-width of the least window that a line or bundle meets.
 */
export class LineLocator {
  /** How many bundles and lines all queries have measured. */
  visits = 0;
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
  /** Per item of the frontier: its distance, negative if it is above the point. */
  private readonly distances: Float64Array;
  private frontierCount = 0;
  private readonly sample: Float64Array;
  /** Faces of over 2√n edges, under each of their lines. There are O(n) such edges in all. */
  private readonly largeFaces = new Map<number, LineFace[]>();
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
    this.taken = new Int32Array(lines.count);
    this.frontier = new Int32Array(lines.count);
    this.distances = new Float64Array(lines.count);
    this.sample = new Float64Array(lines.count);
  }

  /** Null if the point is on a line. */
  faceAt(x: number, y: number): LineFace | null {
    const { lines, scanner } = this;
    this.x = x - lines.originX;
    this.y = y - lines.originY;
    if (!isInRange(this.x) || !isInRange(this.y) || this.tree.ranks.length === 0) {
      return scanner.scan(sequence(lines.count), lines.count, x, y) ? this.makeFace() : null;
    }
    this.taken.set(this.strays);
    this.takenCount = addWalls(lines, x, this.taken, this.strays.length);
    this.frontierCount = 0;
    this.open(1, padded(0, Math.abs(this.x) + Math.abs(this.y) / this.aspect), false);
    for (let round = 0, wanted = WINDOW_LINES; ; round++, wanted *= 2) {
      const radius = this.radiusFor(wanted);
      this.advance(radius, round > 0);
      if (!this.scanTaken(x, y)) return null;
      const reach = reachOf(lines, scanner, this.x, this.y, this.aspect);
      if (reach <= radius) return this.makeFace();
      const known = this.knownLargeFace(x, y);
      if (known) return known;
      this.prune(reach);
      if (this.frontierCount === 0) return this.makeFace();
    }
  }

  /** Takes the lines of a node that are within the radius, and leaves the rest of it on the frontier. */
  private open(node: number, radius: number, isGuarded: boolean): void {
    const { bounds, leaves } = this.tree;
    const at = NODE * node;
    const run = this.x - bounds[at];
    const least = bounds[at + 3];
    const greatest = bounds[at + 4];
    const above = bounds[at + 1] + run * (run > 0 ? least : greatest) - this.y;
    const below = this.y - bounds[at + 2] - run * (run > 0 ? greatest : least);
    const gap = above > 0 ? -above : below > 0 ? below : 0;
    const distance = gap / (this.aspect + (greatest > -least ? greatest : -least));
    this.visits++;
    if (Math.abs(distance) > radius) {
      this.frontier[this.frontierCount] = node;
      this.distances[this.frontierCount++] = distance;
    } else if (isGuarded && this.isExcluded(node, distance)) {
      return;
    } else if (node >= leaves) {
      this.openLeaf(node - leaves, radius);
    } else {
      this.open(2 * node, radius, isGuarded);
      this.open(2 * node + 1, radius, isGuarded);
    }
  }

  private openLeaf(leaf: number, radius: number): void {
    const { frontier, distances, x, y, aspect } = this;
    const { slope, offset, leafStart, ranks } = this.tree;
    let count = this.frontierCount;
    for (let at = leafStart[leaf]; at < leafStart[leaf + 1]; at++) {
      const distance = (y - (slope[at] * x + offset[at])) / (aspect + Math.abs(slope[at]));
      if (Math.abs(distance) > radius) {
        frontier[count] = ~at;
        distances[count++] = distance;
      } else {
        this.taken[this.takenCount++] = ranks[at];
      }
    }
    this.visits += leafStart[leaf + 1] - leafStart[leaf];
    this.frontierCount = count;
  }

  /** A radius that takes in about this many items of the frontier, and at least one. */
  private radiusFor(wanted: number): number {
    const { distances, sample, frontierCount } = this;
    if (frontierCount === 0) return Number.POSITIVE_INFINITY;
    const stride = Math.min(Math.floor(wanted / SAMPLE_RANK), Math.ceil(frontierCount / wanted));
    let size = 0;
    for (let at = 0; at < frontierCount; at += stride) sample[size++] = Math.abs(distances[at]);
    return select(sample, 0, size, Math.min(size, Math.ceil(wanted / stride)) - 1);
  }

  /** Opens everything on the frontier that is within the radius. */
  private advance(radius: number, isGuarded: boolean): void {
    const { frontier, distances } = this;
    for (let at = this.frontierCount - 1; at >= 0; at--) {
      if (Math.abs(distances[at]) > radius) continue;
      const item = frontier[at];
      this.frontierCount--;
      frontier[at] = frontier[this.frontierCount];
      distances[at] = distances[this.frontierCount];
      if (item < 0) this.taken[this.takenCount++] = this.tree.ranks[~item];
      else this.open(item, radius, isGuarded);
    }
  }

  /** Finds the face among the lines taken, and keeps only its edges. False if the point is on one. */
  private scanTaken(x: number, y: number): boolean {
    const { taken, scanner } = this;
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
      if (Math.abs(distances[at]) > reach || this.isExcluded(frontier[at], distances[at])) continue;
      frontier[kept] = frontier[at];
      distances[kept++] = distances[at];
    }
    this.frontierCount = kept;
  }

  private isExcluded(item: number, distance: number): boolean {
    const { bounds, rankRange, ranks, slope, offset } = this.tree;
    const guard = distance > 0 ? this.floorGuard : this.ceilingGuard;
    if (item < 0)
      return guard.excludes(ranks[~item], ranks[~item], 0, offset[~item], slope[~item], slope[~item]);
    const at = NODE * item;
    const height = bounds[distance > 0 ? at + 2 : at + 1];
    return guard.excludes(
      rankRange[2 * item],
      rankRange[2 * item + 1],
      bounds[at],
      height,
      bounds[at + 3],
      bounds[at + 4],
    );
  }

  private knownLargeFace(x: number, y: number): LineFace | undefined {
    if (this.largeFaces.size === 0 || this.takenCount === 0) return undefined;
    return this.largeFaces.get(this.taken[this.takenCount >> 1])?.find((face) => face.holds(x, y));
  }

  private makeFace(): LineFace {
    const chains = this.scanner.toChains();
    const face = new LineFace(this.lines, chains);
    if (face.edgeCount <= 2 * Math.sqrt(this.lines.count) + WINDOW_LINES) return face;
    const ranks = [...chains.floor, ...chains.ceiling];
    const known = this.largeFaces.get(ranks[0])?.find((other) => other.id === face.id);
    if (known) return known;
    for (const rank of ranks) if (!this.largeFaces.get(rank)?.push(face)) this.largeFaces.set(rank, [face]);
    return face;
  }
}
