import type { ManyFaces } from "@manyfaces/arrangement";
import { IntList, sequence } from "@manyfaces/arrangement/internal";
import { type Counts, tally } from "../counts.ts";
import { LineFace } from "../face/line-face.ts";
import { Scanner } from "../hulls/envelope.ts";
import type { LineSet } from "../line-set.ts";
import { FaceList } from "../many-faces.ts";
import { facesByPrimalCutting } from "../paper/primal-cutting.ts";
import { addWalls, isInRange, padded, reachOf, WINDOW_LINES, windowAspect } from "../window.ts";
import { batchBudget, SCAN_COST } from "./budget.ts";
import { Fallback } from "./fallback.ts";
import { boxOf, quarter } from "./quadrants.ts";
import { RecentFaces } from "./recent-faces.ts";
import { Tile } from "./tile.ts";

const LEAF_POINTS = 12;
const MAX_SPLITS = 32;
const MAX_WINDOWS = 3;
const REMEMBERED_FACES = 8;

/**
 * Answers a batch by sifting the lines down a quadtree of the points, so that each point's window is held
 * against few lines. Points for which boxes do not thin the lines out go to a `Fallback`.
 * Once both together have spent the budget, Theorem 2 takes the points that are left.
 */
export class Sieve {
  private readonly lines: LineSet;
  private readonly points: Float64Array;
  private readonly counts: Counts | undefined;
  private readonly aspect: number;
  private readonly scanner: Scanner;
  private readonly list: FaceList;
  private readonly fallback: Fallback;
  /** The tiles from the root, which is the whole plane, down to the current one. */
  private readonly path = [new Tile()];
  /** The points in range; each tile's are consecutive. */
  private readonly order: Int32Array;
  /** Their coordinates from the origin. */
  private readonly local: Float64Array;
  private readonly taken: Int32Array;
  private readonly dearFaces = new RecentFaces(REMEMBERED_FACES);
  private readonly lastFaces = new RecentFaces(REMEMBERED_FACES / 2);
  private readonly budget: number;
  private solved = 0;
  private readonly unsolved = new IntList();
  /** Positive while one of the last few points fell in a face that was known. */
  private repeats = 0;
  /** Positive while the last few faces were much larger than their windows. */
  private outgrown = 0;

  constructor(
    lines: LineSet,
    points: Float64Array,
    counts: Counts | undefined,
    budget = batchBudget(lines.count, points.length / 2),
  ) {
    this.budget = budget;
    this.lines = lines;
    this.points = points;
    this.counts = counts;
    this.aspect = windowAspect(lines);
    this.scanner = new Scanner(lines);
    this.list = new FaceList(points.length / 2);
    this.fallback = new Fallback(lines, points.length / 2, counts);
    this.order = new Int32Array(points.length / 2);
    this.local = new Float64Array(points.length);
    this.taken = new Int32Array(lines.count);
    const { slope, offset } = lines;
    Object.assign(this.path[0], {
      count: lines.sloped,
      ranks: sequence(lines.count),
      slope,
      offset,
      rim: [],
    });
  }

  solve(): ManyFaces<LineFace> {
    const { lines, points, local, order } = this;
    let count = 0;
    for (let point = 0; point < order.length; point++) {
      local[2 * point] = points[2 * point] - lines.originX;
      local[2 * point + 1] = points[2 * point + 1] - lines.originY;
      if (isInRange(local[2 * point]) && isInRange(local[2 * point + 1])) order[count++] = point;
      else if (this.isOverBudget) this.unsolved.push(point);
      else this.list.set(point, this.faceByRim(point, 0));
    }
    if (count > 0) {
      this.path[0].radius = this.firstRadius(count);
      this.descend(0, count, 0, MAX_SPLITS);
    }
    tally(this.counts, "work", Math.round(this.fallback.work));
    if (this.unsolved.length > 0) this.handOver(this.unsolved.view());
    return this.list.finish();
  }

  /** A quarter of the budget is free, and each point solved releases its share of the rest. */
  private get isOverBudget(): boolean {
    return this.fallback.work > this.budget * (0.25 + (0.75 * this.solved) / this.order.length);
  }

  private handOver(unsolved: Int32Array): void {
    const { lines, points, counts } = this;
    const rest = new Float64Array(2 * unsolved.length).map(
      (_, at) => points[2 * unsolved[at >> 1] + (at & 1)],
    );
    tally(counts, "handedOver", unsolved.length);
    this.list.setAll(unsolved, facesByPrimalCutting(lines, rest, { counts }));
  }

  /** From a sample of distances between points and lines: a quarter of the lines are within its quartile. */
  private firstRadius(count: number): number {
    const { slope, offset, sloped } = this.lines;
    const distances = Float64Array.from({ length: 32 }, (_, i) => {
      const line = Math.floor(((i + 0.5) * sloped) / 32);
      const at = 2 * this.order[Math.floor((((13 * i) % 32) * count) / 32)];
      const gap = slope[line] * this.local[at] + offset[line] - this.local[at + 1];
      return Math.abs(gap) / (Math.abs(slope[line]) + this.aspect);
    });
    return (distances.sort()[8] * 4 * WINDOW_LINES) / sloped || 0;
  }

  /** Solves `order[from..to)`, which lie in the tile at this depth, after at most `splits` more splits. */
  private descend(from: number, to: number, parentDepth: number, splits: number): void {
    const box = to - from < 3 || this.isOverBudget ? null : boxOf(this.local, this.order, from, to);
    const depth = box && this.addTile(box, parentDepth, to - from) ? parentDepth + 1 : parentDepth;
    if (box === null || to - from <= LEAF_POINTS || splits === 0) {
      for (let at = from; at < to; at++) this.solvePoint(this.order[at], depth);
      return;
    }
    const cuts = quarter(this.local, this.order, from, to, box);
    for (let i = 0; i < 4; i++) this.descend(cuts[i], cuts[i + 1], depth, splits - 1);
  }

  /** Makes a tile around some points, under the one at this depth, if that pays. */
  private addTile(box: readonly number[], depth: number, points: number): boolean {
    const parent = this.path[depth];
    if (parent.count <= 2 * WINDOW_LINES || this.fallback.beats(parent.count, points)) return false;
    this.path[depth + 1] ??= new Tile();
    this.path[depth + 1].cutFrom(parent, box, this.aspect);
    this.path[depth + 1].pointCount = points;
    tally(this.counts, "tiles");
    return true;
  }

  /** Neighbours come one after another, so where faces repeat, the last ones are worth a try. */
  private solvePoint(point: number, depth: number): void {
    if (this.isOverBudget) {
      this.unsolved.push(point);
      return;
    }
    this.solved++;
    const known = this.repeats > 0 ? this.recall(this.lastFaces, point) : undefined;
    const face = known ?? this.faceOf(point, depth);
    if (face === null) return;
    if (!known) this.lastFaces.add(face);
    this.repeats = this.list.set(point, face) ? REMEMBERED_FACES : this.repeats - 1;
  }

  private faceOf(point: number, depth: number): LineFace | null {
    const skipsWindows = this.outgrown > 0 && this.path[depth].count < 16 * WINDOW_LINES;
    const face = skipsWindows ? undefined : this.faceByWindows(point, depth);
    return face === undefined ? this.faceByRim(point, depth) : face;
  }

  /** Widens a window until the face fits, filling it from ever larger tiles. Undefined if it gives up. */
  private faceByWindows(point: number, leafDepth: number): LineFace | null | undefined {
    const { lines, taken, aspect, path, fallback } = this;
    const x = this.local[2 * point];
    const y = this.local[2 * point + 1];
    let radius = Math.max(path[leafDepth].radius, padded(0, Math.abs(x) + Math.abs(y) / aspect));
    for (let attempt = 0, depth = leafDepth; attempt < MAX_WINDOWS; attempt++) {
      while (depth > 0 && !path[depth].encloses(x, y, radius, radius * aspect)) depth--;
      const known = attempt > 0 || depth < leafDepth ? this.recall(this.dearFaces, point) : undefined;
      if (known) return known;
      if (fallback.beats(path[depth].count, 1)) return undefined;
      const count = path[depth].select(x, y, radius, radius * aspect, taken);
      if (fallback.beats(SCAN_COST * count, 1)) return undefined;
      if (!this.scanTaken(point, count)) return null;
      const reach = reachOf(lines, this.scanner, x, y, aspect);
      if (reach <= radius || count === lines.sloped) return this.makeFace(count);
      radius = Math.min(1.01 * reach, 4 * radius);
    }
    this.outgrown = 2;
    return undefined;
  }

  /** Takes all the lines of the point's tile, and its rim. That serves a face of any size. */
  private faceByRim(point: number, leafDepth: number): LineFace | null {
    const { path, fallback, scanner, taken, aspect } = this;
    const known = this.recall(this.dearFaces, point);
    if (known) return known;
    const [x, y] = [this.points[2 * point], this.points[2 * point + 1]];
    const [localX, localY] = [this.local[2 * point], this.local[2 * point + 1]];
    let depth = leafDepth;
    while (depth > 0 && !path[depth].encloses(localX, localY, 0, 0)) depth--;
    for (let level = 1; level <= depth; level++) {
      if (path[level].rim) continue;
      if (fallback.beats(SCAN_COST * path[level - 1].size, path[level].pointCount))
        return fallback.faceAt(x, y);
      scanner.scan(taken, path[level - 1].withRim(taken, path[level]), x, y);
      path[level].rim = [...scanner.floor.ranks(), ...scanner.ceiling.ranks()].sort((a, b) => a - b);
      tally(this.counts, "rims");
    }
    if (fallback.beats(SCAN_COST * path[depth].size, 1)) return fallback.faceAt(x, y);
    const count = path[depth].withRim(taken);
    if (!this.scanTaken(point, count)) return null;
    const fits = reachOf(this.lines, scanner, localX, localY, aspect) <= 2 * path[depth].radius;
    this.outgrown = fits ? this.outgrown - 1 : 4;
    return this.makeFace(count);
  }

  private scanTaken(point: number, count: number): boolean {
    const x = this.points[2 * point];
    return this.scanner.scan(
      this.taken,
      addWalls(this.lines, x, this.taken, count),
      x,
      this.points[2 * point + 1],
    );
  }

  /** The scanner's face, which was found among this many lines. */
  private makeFace(scanned: number): LineFace {
    const face = new LineFace(this.lines, this.scanner.toChains());
    if (scanned > 16 * WINDOW_LINES) this.dearFaces.add(face);
    return face;
  }

  private recall(faces: RecentFaces, point: number): LineFace | undefined {
    return faces.find(this.points[2 * point], this.points[2 * point + 1]);
  }
}
