import { type ManyFaces, sequence, withRoom } from "@manyfaces/arrangement/internal";
import { type Counts, tally } from "../counts.ts";
import { LineFace } from "../face/line-face.ts";
import { Scanner } from "../hulls/envelope.ts";
import type { LineSet } from "../line-set.ts";
import { FaceList } from "../many-faces.ts";
import { LineLocator } from "./locator.ts";
import { addWalls, isInRange, padded, reachOf, WINDOW_LINES, windowAspect } from "./window.ts";

const LEAF_POINTS = 8;
const MAX_DEPTH = 32;
/** How far a tile reaches beyond its points, in first windows. */
const MARGIN = 3;
const REMEMBERED_FACES = 8;

// Costs, in tests of a line against a box.
const SCAN_COST = 16;
const LOCATOR_COST_PER_LINE = 150;
const queryCost = (n: number): number => 1000 + 60 * Math.sqrt(n);

/** A box, by its centre and half-widths, and the lines that meet it, in rank order. */
class Tile {
  x = 0;
  y = 0;
  halfX = Number.POSITIVE_INFINITY;
  halfY = Number.POSITIVE_INFINITY;
  /** The half-width of a window that should meet WINDOW_LINES lines here. */
  radius = 0;
  count = 0;
  ranks: Int32Array = new Int32Array(0);
  slope: Float64Array = new Float64Array(0);
  offset: Float64Array = new Float64Array(0);

  encloses(x: number, y: number, halfX: number, halfY: number): boolean {
    return (
      padded(Math.abs(x - this.x) + halfX, x) <= this.halfX &&
      padded(Math.abs(y - this.y) + halfY, y) <= this.halfY
    );
  }

  /** Takes from an enclosing tile the lines that meet this one, and those with no estimate. */
  fillFrom({ count, ranks, slope, offset }: Tile): void {
    this.ranks = withRoom(this.ranks, count);
    this.slope = withRoom(this.slope, count);
    this.offset = withRoom(this.offset, count);
    const { x, y, ranks: keptRanks, slope: keptSlope, offset: keptOffset } = this;
    const halfX = padded(this.halfX, x);
    const halfY = padded(this.halfY, y);
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const steepness = slope[at];
      const height = offset[at];
      keptRanks[kept] = ranks[at];
      keptSlope[kept] = steepness;
      keptOffset[kept] = height;
      // Half of the lines pass, so a branch would be mispredicted all the time.
      kept += 1 - +(Math.abs(steepness * x + height - y) > Math.abs(steepness) * halfX + halfY);
    }
    this.count = kept;
  }

  /** Writes the ranks of the lines that meet a window within this tile, and returns their number. */
  select(x: number, y: number, halfX: number, halfY: number, out: Int32Array): number {
    const { count, ranks, slope, offset } = this;
    const reachX = padded(halfX, x);
    const reachY = padded(halfY, y);
    let kept = 0;
    for (let at = 0; at < count; at++) {
      if (Math.abs(slope[at] * x + offset[at] - y) > Math.abs(slope[at]) * reachX + reachY) continue;
      out[kept++] = ranks[at];
    }
    return kept;
  }
}

/**
 * Answers a batch by sifting the lines down a quadtree of the points, so that each point's window is held
 * against few lines. Where boxes do not thin the lines out, it goes on until it has wasted what a
 * `LineLocator` costs to build, and then hands the dear points to one.
 */
export class Sieve {
  private readonly lines: LineSet;
  private readonly points: Float64Array;
  private readonly counts: Counts | undefined;
  private readonly aspect: number;
  private readonly scanner: Scanner;
  private readonly list: FaceList;
  /** The tiles from the root, which is the whole plane, down to the current one. */
  private readonly path = [new Tile()];
  /** The points in range; each tile's are consecutive. */
  private readonly order: Int32Array;
  /** Their coordinates from the origin. */
  private readonly local: Float64Array;
  private readonly taken: Int32Array;
  /** Faces that outgrew their windows by far, the last used first. */
  private readonly remembered: LineFace[] = [];
  private locator: LineLocator | undefined;
  private wasted = 0;

  constructor(lines: LineSet, points: Float64Array, counts: Counts | undefined) {
    this.lines = lines;
    this.points = points;
    this.counts = counts;
    this.aspect = windowAspect(lines);
    this.scanner = new Scanner(lines);
    this.list = new FaceList(points.length / 2);
    this.order = new Int32Array(points.length / 2);
    this.local = new Float64Array(points.length);
    this.taken = new Int32Array(lines.count);
    const { slope, offset } = lines;
    Object.assign(this.path[0], { count: lines.sloped, ranks: sequence(lines.count), slope, offset });
  }

  solve(): ManyFaces<LineFace> {
    const { lines, points, local, order } = this;
    let count = 0;
    for (let point = 0; point < order.length; point++) {
      local[2 * point] = points[2 * point] - lines.originX;
      local[2 * point + 1] = points[2 * point + 1] - lines.originY;
      if (isInRange(local[2 * point]) && isInRange(local[2 * point + 1])) order[count++] = point;
      else this.list.set(point, this.scanAll(points[2 * point], points[2 * point + 1]));
    }
    if (count > 0) {
      this.path[0].radius = this.firstRadius(count);
      this.descend(0, count, 0);
    }
    return this.list.finish();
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

  /** Solves `order[from..to)`, which lie in the tile at this depth. */
  private descend(from: number, to: number, depth: number): void {
    const parent = this.path[depth];
    if (to - from > LEAF_POINTS && depth < MAX_DEPTH && parent.count > 2 * WINDOW_LINES) {
      const [minX, minY, maxX, maxY] = this.boxOf(from, to);
      const margin = MARGIN * parent.radius;
      if (maxX - minX > margin || maxY - minY > margin * this.aspect) {
        const middle = this.partition(from, to, 0, minX / 2 + maxX / 2);
        const midY = minY / 2 + maxY / 2;
        const cuts = [
          from,
          this.partition(from, middle, 1, midY),
          middle,
          this.partition(middle, to, 1, midY),
          to,
        ];
        for (let i = 0; i < 4; i++) this.enter(cuts[i], cuts[i + 1], depth);
        return;
      }
      if (depth === 0) {
        this.enter(from, to, depth);
        return;
      }
    }
    this.solveEach(from, to, depth);
  }

  /** Makes a tile for `order[from..to)` under the one at this depth, if that pays, and solves them. */
  private enter(from: number, to: number, depth: number): void {
    const parent = this.path[depth];
    if (to - from < 3 || !this.affords(parent.count, to - from)) {
      this.solveEach(from, to, depth);
      return;
    }
    this.path[depth + 1] ??= new Tile();
    const tile = this.path[depth + 1];
    const [minX, minY, maxX, maxY] = this.boxOf(from, to);
    const margin = MARGIN * parent.radius;
    const [left, right] = within(minX - margin, maxX + margin, parent.x, parent.halfX);
    const [bottom, top] = within(
      minY - margin * this.aspect,
      maxY + margin * this.aspect,
      parent.y,
      parent.halfY,
    );
    tile.x = (left + right) / 2;
    tile.y = (bottom + top) / 2;
    tile.halfX = (right - left) / 2;
    tile.halfY = (top - bottom) / 2;
    tile.fillFrom(parent);
    tile.radius = Math.max(
      0,
      (WINDOW_LINES * (tile.halfX + tile.halfY / this.aspect)) / (2 * (tile.count + 1)),
    );
    tally(this.counts, "tiles");
    this.descend(from, to, depth + 1);
  }

  private solveEach(from: number, to: number, depth: number): void {
    for (let at = from; at < to; at++) this.list.set(this.order[at], this.faceOf(this.order[at], depth));
  }

  /** Widens a window around the point until its face fits, and takes lines from ever larger tiles to fill it. */
  private faceOf(point: number, leafDepth: number): LineFace | null {
    const { lines, scanner, taken, aspect, path } = this;
    const x = this.points[2 * point];
    const y = this.points[2 * point + 1];
    const localX = this.local[2 * point];
    const localY = this.local[2 * point + 1];
    let radius = Math.max(path[leafDepth].radius, padded(0, Math.abs(localX) + Math.abs(localY) / aspect));
    for (let attempt = 0, depth = leafDepth; attempt < MAX_ATTEMPTS; attempt++) {
      while (depth > 0 && !path[depth].encloses(localX, localY, radius, radius * aspect)) depth--;
      const known = attempt > 0 || depth < leafDepth ? this.recall(x, y) : undefined;
      if (known) return known;
      if (!this.affords(path[depth].count, 1)) return this.locate(x, y);
      const count = path[depth].select(localX, localY, radius, radius * aspect, taken);
      if (!this.affords(SCAN_COST * count, 1)) return this.locate(x, y);
      if (!scanner.scan(taken, addWalls(lines, x, taken, count), x, y)) return null;
      const reach = reachOf(lines, scanner, localX, localY, aspect);
      if (reach <= radius || count === lines.sloped)
        return this.makeFace(attempt > 1 || count > 8 * WINDOW_LINES);
      radius = Math.min(2 * reach, 4 ** (attempt + 1) * radius);
    }
    return this.affords(SCAN_COST * lines.count, 1) ? this.scanAll(x, y) : this.locate(x, y);
  }

  /** Whether to take a step for these points, rather than ask the locator about them. */
  private affords(cost: number, points: number): boolean {
    if (cost <= points * queryCost(this.lines.count)) return true;
    this.wasted += cost;
    return this.wasted <= LOCATOR_COST_PER_LINE * this.lines.count;
  }

  private locate(x: number, y: number): LineFace | null {
    this.locator ??= new LineLocator(this.lines);
    tally(this.counts, "treeQueries");
    return this.locator.faceAt(x, y);
  }

  private scanAll(x: number, y: number): LineFace | null {
    tally(this.counts, "scans");
    return this.scanner.scan(this.path[0].ranks, this.lines.count, x, y) ? this.makeFace(true) : null;
  }

  private makeFace(wasDear: boolean): LineFace {
    const face = new LineFace(this.lines, this.scanner.toChains());
    if (wasDear && this.remembered.unshift(face) > REMEMBERED_FACES) this.remembered.pop();
    return face;
  }

  private recall(x: number, y: number): LineFace | undefined {
    const { remembered } = this;
    const at = remembered.findIndex((face) => face.holds(x, y));
    if (at > 0) remembered.unshift(...remembered.splice(at, 1));
    return at < 0 ? undefined : remembered[0];
  }

  private boxOf(from: number, to: number): number[] {
    const box = [Infinity, Infinity, -Infinity, -Infinity];
    for (let at = from; at < to; at++) {
      for (let axis = 0; axis < 2; axis++) {
        const value = this.local[2 * this.order[at] + axis];
        if (value < box[axis]) box[axis] = value;
        if (value > box[axis + 2]) box[axis + 2] = value;
      }
    }
    return box;
  }

  /** Moves the points that are before `divide` on this axis to the front, and returns where they end. */
  private partition(from: number, to: number, axis: number, divide: number): number {
    const { order, local } = this;
    let end = from;
    for (let at = from; at < to; at++) {
      const point = order[at];
      order[at] = order[end];
      order[end] = point;
      end += +(local[2 * point + axis] < divide);
    }
    return end;
  }
}

const MAX_ATTEMPTS = 4;

/** The part of an interval that is within a parent's. */
function within(low: number, high: number, centre: number, half: number): [number, number] {
  return [Math.max(low, centre - half), Math.min(high, centre + half)];
}
