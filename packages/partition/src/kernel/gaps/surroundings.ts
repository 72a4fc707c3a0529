import { BLOCK, blockEnd, IntList, type SegmentTree } from "@manyfaces/arrangement/internal";
import { type Doubles, type Ints, type int, ints, release } from "@manyfaces/predicates/internal";
import { metresEast, metresNorth } from "../host.ts";
import { FRAME, type SourcedSegments } from "../linework.ts";
import { degreesEast, degreesNorth, ROUNDING, roundingScale } from "../measure.ts";
import { compareSegments, distance, leaveTogether, liesOn, nearestOn } from "./landing.ts";

export const NO_TAIL = -1;
const UNKNOWN = -2;
const SCRATCH_POINTS = 8;

/** Answers what drawn linework lies round a vertex, and whether that vertex is a loose end. */
export class Surroundings {
  readonly linework: SourcedSegments;
  readonly xy: Doubles;
  readonly ends: Ints;
  /** The first of some points after the vertices, which are free for working in. The first two are this class's own. */
  readonly scratch: int;
  /** Of the vertex last examined: the segments that it lies on, and those that it misses by rounding. */
  readonly touching: IntList = new IntList();
  readonly missed: IntList = new IntList();
  /** The largest coordinate of the segments that it lies on. */
  magnitude: number = 0;
  /** The lengths of one unit of x and of y where `setUnits` was last called. */
  ux: number = 1;
  uy: number = 1;
  /** The segments that searches have returned. */
  work: number = 0;
  readonly #tree: SegmentTree;
  readonly #isLonLat: boolean;
  readonly #closesMisses: boolean;
  readonly #found: IntList = new IntList();
  #isOnFrame: boolean = false;
  /** Per vertex, once `findTails` has run: its segment if it is a loose end, NO_TAIL or UNKNOWN. */
  #tails: Ints = ints(0);

  /** @param closesMisses - Whether misses of rounding size count as junctions. */
  constructor(linework: SourcedSegments, tree: SegmentTree, isLonLat: boolean, closesMisses: boolean) {
    const vertices = linework.segments.vertices;
    const scratch = vertices.count;
    for (let i = 0; i < SCRATCH_POINTS; i++) vertices.append(0, 0);
    vertices.count = scratch;
    this.scratch = scratch;
    this.xy = vertices.xy;
    this.ends = linework.segments.ends.items;
    this.linework = linework;
    this.#tree = tree;
    this.#isLonLat = isLonLat;
    this.#closesMisses = closesMisses;
  }

  hasEnd(s: int, vertex: int): boolean {
    return this.ends[2 * s] === vertex || this.ends[2 * s + 1] === vertex;
  }

  otherEnd(s: int, end: int): int {
    return this.ends[2 * s] ^ this.ends[2 * s + 1] ^ end;
  }

  /** By geometry, and then by source. */
  compare(s: int, t: int): int {
    const ends = this.ends;
    const order = compareSegments(this.xy, ends[2 * s], ends[2 * s + 1], ends[2 * t], ends[2 * t + 1]);
    return order !== 0 ? order : this.linework.sourceOf(s) - this.linework.sourceOf(t);
  }

  setUnits(vertex: int): void {
    this.ux = this.#isLonLat ? metresEast(this.xy[2 * vertex + 1]) : 1;
    this.uy = this.#isLonLat ? metresNorth(this.xy[2 * vertex + 1]) : 1;
  }

  /** In the present units. */
  distance(a: int, b: int): number {
    return distance(this.xy, a, b, this.ux, this.uy);
  }

  /** Lists the segments whose boxes come within a distance of a point, in any order, with a few more. */
  search(point: int, width: number, out: IntList): void {
    const x = this.xy[2 * point];
    const y = this.xy[2 * point + 1];
    const pad = 4 * ROUNDING * Math.max(Math.abs(x), Math.abs(y));
    const isInMetres = this.#isLonLat && width > 0;
    const dy = isInMetres ? degreesNorth(width) : width;
    const dx = isInMetres ? degreesEast(width, Math.abs(y) + dy) : width;
    out.length = 0;
    this.#tree.search(x - dx - pad, y - dy - pad, x + dx + pad, y + dy + pad, out);
    this.work += out.length;
  }

  /** Fills `touching` and `missed`. */
  examine(vertex: int): void {
    const xy = this.xy;
    const ends = this.ends;
    const found = this.#found;
    this.search(vertex, 0, found);
    this.touching.length = 0;
    this.missed.length = 0;
    this.magnitude = 0;
    this.#isOnFrame = false;
    let others = 0;
    for (let i = 0; i < found.length; i++) {
      const s = found.items[i];
      const source = this.linework.sourceOf(s);
      if (!liesOn(xy, vertex, ends[2 * s], ends[2 * s + 1])) {
        if (source >= 0 && this.#closesMisses) found.items[others++] = s;
      } else if (source >= 0) {
        this.touching.push(s);
        this.magnitude = Math.max(this.magnitude, this.linework.magnitudeOf(s));
      } else if (source === FRAME) this.#isOnFrame = true;
    }
    for (let i = 0; i < others; i++) {
      const s = found.items[i];
      const nearest = nearestOn(xy, ends[2 * s], ends[2 * s + 1], vertex, 1, 1, this.scratch);
      const scale = roundingScale(this.magnitude, this.linework.magnitudeOf(s));
      if (distance(xy, vertex, nearest, 1, 1) <= ROUNDING * scale) this.missed.push(s);
    }
  }

  /** The first segment, in the order of `compare`, that ends at the vertex last examined; or -1. */
  firstEndingAt(vertex: int): int {
    let first = -1;
    for (let i = 0; i < this.touching.length; i++) {
      const s = this.touching.items[i];
      if (this.hasEnd(s, vertex) && (first < 0 || this.compare(s, first) < 0)) first = s;
    }
    return first;
  }

  /** Rules out the vertices that two segments leave in different ways, which is nearly all. To be called before `tailAt`. */
  findTails(): void {
    const count = 2 * this.linework.segments.count;
    const firstEnd = ints(this.scratch).fill(-1);
    this.#tails = ints(this.scratch).fill(UNKNOWN);
    for (let end = 0; end < count; end += BLOCK) this.#ruleOutTails(end, blockEnd(end, count), firstEnd);
    release(firstEnd);
  }

  #ruleOutTails(from: int, to: int, firstEnd: Ints): void {
    const ends = this.ends;
    for (let end = from; end < to; end++) {
      const vertex = ends[end];
      if (this.linework.sourceOf(end >> 1) < 0) continue;
      const first = firstEnd[vertex];
      // Segments that leave together both have their lesser end here, or both their greater.
      if (first < 0) firstEnd[vertex] = end;
      else if (((first ^ end) & 1) !== 0 || !leaveTogether(this.xy, vertex, ends[first ^ 1], ends[end ^ 1]))
        this.#tails[vertex] = NO_TAIL;
    }
  }

  mayBeLoose(vertex: int): boolean {
    return this.#tails[vertex] !== NO_TAIL;
  }

  /** If the point is a loose end, its segment, and otherwise NO_TAIL. A line drawn twice still has loose ends. */
  tailAt(point: int): int {
    if (point >= this.scratch) return NO_TAIL;
    if (this.#tails[point] === UNKNOWN) this.#tails[point] = this.#decideTail(point);
    return this.#tails[point];
  }

  #decideTail(vertex: int): int {
    this.examine(vertex);
    const tail = this.firstEndingAt(vertex);
    if (tail < 0 || this.#isOnFrame) return NO_TAIL;
    for (let i = 0; i < this.touching.length; i++)
      if (!this.hasEnd(this.touching.items[i], vertex)) return NO_TAIL;
    const back = this.otherEnd(tail, vertex);
    for (let i = 0; i < this.missed.length; i++) if (!this.hasEnd(this.missed.items[i], back)) return NO_TAIL;
    return tail;
  }
}
