import { IntList } from "@manyfaces/arrangement/internal";
import { converge, FLOOR, type Side } from "./hulls/chain.ts";
import { type Envelope, Scanner } from "./hulls/envelope.ts";
import type { Hull } from "./hulls/hull.ts";
import type { LineSet } from "./line-set.ts";
import { select } from "./select.ts";
import { isInRange, reachOf, windowAspect } from "./window.ts";

/** A trial face is made from between half this many lines and this many. */
const MOST_LINES = 48;
/** A first try that finds fewer lines than this is given up. */
const FEWEST_LINES = 14;

const PENDING_LINES = 8;

/** For so few numbers this is several times faster than the engine's sort. */
function insertionSort(values: Int32Array, count: number): void {
  for (let next = 1; next < count; next++) {
    const value = values[next];
    let at = next;
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
}

/**
 * A point's face among the few nearest of the lines that it is offered. It contains the true face, so whatever
 * does not cross it can be discarded. Floating point chooses the lines, and a poor choice only makes the face larger.
 * A line's distance is the half-width of the least window around the point that it meets, or 0 if that is unknown.
 */
export class TrialFace {
  readonly scanner: Scanner;
  /** Every line that was offered and not taken is at least this far away. */
  private bound = 0.5;
  /** What is farther away than this misses the face. */
  reach = 0.5;
  private readonly lines: LineSet;
  private readonly aspect: number;
  private readonly taken = new Int32Array(MOST_LINES);
  private readonly distances = new Float64Array(MOST_LINES);
  private readonly scratch = new Float64Array(MOST_LINES);
  private count = 0;
  /** Lines that `cutBy` has found to cross the face, and that it does not have yet. */
  private readonly pending = new IntList();
  private pointX = 0.5;
  private pointY = 0.5;
  /** The point, measured from the line set's origin. */
  private x = 0.5;
  private y = 0.5;

  constructor(lines: LineSet) {
    this.lines = lines;
    this.aspect = windowAspect(lines);
    this.scanner = new Scanner(lines);
  }

  /** Looks at first only about as far as the last point had to. */
  start(x: number, y: number): void {
    const { originX, originY } = this.lines;
    this.x = isInRange(x - originX) && isInRange(y - originY) ? x - originX : Number.NaN;
    this.y = y - originY;
    this.pointX = x;
    this.pointY = y;
    this.pending.length = 0;
    this.bound *= (0.7 * MOST_LINES) / Math.max(this.count, 1);
    this.count = 0;
  }

  /** If too few lines were near enough, forgets them and returns true. They must then be offered again. */
  widen(): boolean {
    if (this.count >= FEWEST_LINES || this.bound === Number.POSITIVE_INFINITY) return false;
    this.count = 0;
    this.bound = Number.POSITIVE_INFINITY;
    return true;
  }

  private distanceTo(line: number): number {
    const slope = this.lines.slope[line];
    return Math.abs(slope * this.x + this.lines.offset[line] - this.y) / (this.aspect + Math.abs(slope)) || 0;
  }

  /** At most the distance of any line of a hull, given its edge straight below or above the point. */
  distanceToHull({ ranks }: Hull, edge: number): number {
    const { slope, offset } = this.lines;
    const steepest = Math.max(Math.abs(slope[ranks[0]]), Math.abs(slope[ranks[ranks.length - 1]]));
    return Math.abs(slope[edge] * this.x + offset[edge] - this.y) / (this.aspect + steepest) || 0;
  }

  offerAll(ranks: Int32Array, count = ranks.length): void {
    const { x, y, aspect } = this;
    const { slope, offset } = this.lines;
    for (let at = 0, { bound } = this; at < count; at++) {
      const line = ranks[at];
      if (Math.abs(slope[line] * x + offset[line] - y) > bound * (aspect + Math.abs(slope[line]))) continue;
      this.offer(line);
      bound = this.bound;
    }
  }

  /** Finds the face among the lines taken. False if the point is on one of them, here and below. */
  build(): boolean {
    return this.scan(this.taken, this.count);
  }

  /** Makes the face smaller by those of some lines that cross it. It may wait with that until `settle`. */
  cutBy(ranks: Int32Array, count = ranks.length): boolean {
    const { lines, pending, scanner, x, y, aspect } = this;
    const { slope, offset, slopeClass } = lines;
    const leadsParallel = (at: number) =>
      at + 1 < count && ranks[at + 1] > ranks[at] && slopeClass[ranks[at + 1]] === slopeClass[ranks[at]];
    for (let at = 0; at < count; at++) {
      const line = ranks[at];
      if (Math.abs(slope[line] * x + offset[line] - y) > this.reach * (aspect + Math.abs(slope[line])))
        continue;
      const side = lines.side(line, this.pointX, this.pointY);
      if (side === 0) return false;
      // Parallels come from the highest down, and only the nearest on each side of the point matters.
      if (side === FLOOR) while (leadsParallel(at)) at++;
      else if (leadsParallel(at) && lines.side(ranks[at + 1], this.pointX, this.pointY) === side) continue;
      if (!this.isCrossedBy(side, line)) continue;
      pending.push(line);
      // Waiting for as many lines as the face has edges keeps the cost of all the scans linear.
      if (pending.length > PENDING_LINES + scanner.floor.size + scanner.ceiling.size) this.settle();
    }
    return true;
  }

  settle(): void {
    const { pending, scanner } = this;
    if (pending.length === 0) return;
    for (const { items, from, to } of [scanner.floor, scanner.ceiling]) {
      for (let at = from; at < to; at++) pending.push(items[at]);
    }
    this.scan(pending.items, pending.length);
    pending.length = 0;
  }

  private scan(ranks: Int32Array, count: number): boolean {
    if (count > MOST_LINES) ranks.subarray(0, count).sort();
    else insertionSort(ranks, count);
    if (!this.scanner.scan(ranks, count, this.pointX, this.pointY)) return false;
    const { floor, ceiling } = this.scanner;
    const isWorthMeasuring = this.hasPlainCorners(floor, ceiling) && this.hasPlainCorners(ceiling, floor);
    this.reach = isWorthMeasuring ? reachOf(this.lines, this.scanner, this.x, this.y, this.aspect) : Infinity;
    return true;
  }

  /** Whether a chain's end is closed, and none of its vertices needs long arithmetic to be placed. */
  private hasPlainCorners({ items, from, to, last }: Envelope, other: Envelope): boolean {
    const { lines } = this;
    for (let at = from + 1; at < to; at++) if (!lines.areWellSpread(items[at - 1], items[at])) return false;
    return converge(lines, last, other.first) && lines.areWellSpread(last, other.first);
  }

  /** Whether every line that was offered and not taken misses the face. */
  get isClear(): boolean {
    return this.reach < this.bound || this.bound === Number.POSITIVE_INFINITY;
  }

  /** Whether a line on this side of the point crosses the open face. Exact. */
  private isCrossedBy(side: Side, line: number): boolean {
    const { lines, scanner } = this;
    const own = side === FLOOR ? scanner.floor : scanner.ceiling;
    const other = side === FLOOR ? scanner.ceiling : scanner.floor;
    // The line comes nearest to the face at the vertex where its rank would fit into the chain.
    const at = own.from + own.countBefore(line);
    if (own.size === 0) return true;
    if (at < own.to && own.items[at] === line) return false;
    const before = at > own.from ? own.items[at - 1] : other.last;
    const after = at < own.to ? own.items[at] : other.first;
    if (at > own.from && lines.slopeClass[before] === lines.slopeClass[line]) return side !== FLOOR;
    if (at < own.to && lines.slopeClass[after] === lines.slopeClass[line]) return side === FLOOR;
    if ((at === own.from || at === own.to) && !converge(lines, before, after)) return true;
    return side * lines.sideOfCrossing(line, before, after) < 0;
  }

  /** False only if no line of the hull crosses the open face. Exact, in O(log n). */
  isCrossedByHull(hull: Hull): boolean {
    const { lines, scanner } = this;
    const { side, ranks } = hull;
    const own = side === FLOOR ? scanner.floor : scanner.ceiling;
    const other = side === FLOOR ? scanner.ceiling : scanner.floor;
    for (let at = own.from + 1; at < own.to; at++) {
      if (hull.covers(lines, own.items[at - 1], own.items[at])) return true;
    }
    // Towards an open end, only a line of the hull that is at least as far out in slope can enter the face.
    const meetsStart = converge(lines, other.last, own.first)
      ? hull.covers(lines, own.first, other.last)
      : own.size === 0 || this.entersOpenEnd(side, ranks[0], own.first, -1);
    if (meetsStart) return true;
    const last = ranks[ranks.length - 1];
    return converge(lines, own.last, other.first)
      ? hull.covers(lines, other.first, own.last)
      : this.entersOpenEnd(side, last, own.last, 1);
  }

  /** Whether a line ends up inside an edge that goes to infinity at the start (-1) or the end (1) of its chain. */
  private entersOpenEnd(side: Side, line: number, edge: number, end: number): boolean {
    const { slopeClass } = this.lines;
    const turn = slopeClass[line] - slopeClass[edge];
    return turn === 0 ? side * (edge - line) > 0 : end * turn > 0;
  }

  private offer(line: number): void {
    const distance = this.distanceTo(line);
    if (distance >= this.bound) return;
    this.taken[this.count] = line;
    this.distances[this.count++] = distance;
    if (this.count === MOST_LINES) this.dropFartherHalf();
  }

  private dropFartherHalf(): void {
    const { taken, distances, scratch } = this;
    scratch.set(distances);
    const bound = select(scratch, 0, MOST_LINES, MOST_LINES / 2);
    let kept = 0;
    for (let at = 0; at < MOST_LINES; at++) {
      taken[kept] = taken[at];
      distances[kept] = distances[at];
      kept += +(distances[at] < bound);
    }
    this.count = kept;
    this.bound = bound;
  }
}
