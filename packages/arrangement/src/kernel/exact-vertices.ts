import {
  compareLoadedCrossings,
  compareLoadedCrossingTo,
  type int,
  loadCurve,
  loadSegment,
  sideOfLoadedCrossing,
} from "@manyfaces/predicates/internal";
import { IntList } from "./lists.ts";
import type { Segments } from "./segments.ts";

/**
 * Exact comparisons of vertices, some of which are crossings that no doubles hold. Those keep their two segments,
 * and their rounded coordinates serve as a filter, because rounding is monotone.
 */
export class ExactVertices {
  /** The vertices before this one are where their coordinates say. */
  readonly firstCrossing: int;
  /** Per later vertex: two segments that cross there, or -1 twice if its coordinates are exact too. */
  readonly crossed: IntList = new IntList();
  readonly segments: Segments;

  /** All vertices so far must be exact. */
  constructor(segments: Segments) {
    this.segments = segments;
    this.firstCrossing = segments.vertices.count;
  }

  isExact(vertex: int): boolean {
    return vertex < this.firstCrossing || this.crossed.items[2 * (vertex - this.firstCrossing)] < 0;
  }

  /** By x, and then by y. */
  compare(u: int, v: int): int {
    const xy = this.segments.vertices.xy;
    if (u === v) return 0;
    if (xy[2 * u] !== xy[2 * v]) return xy[2 * u] < xy[2 * v] ? -1 : 1;
    if (this.isExact(u) && this.isExact(v)) return xy[2 * u + 1] < xy[2 * v + 1] ? -1 : 1;
    if (this.isExact(u)) return -this.compareToPoint(v, xy[2 * u], xy[2 * u + 1]);
    if (this.isExact(v)) return this.compareToPoint(u, xy[2 * v], xy[2 * v + 1]);
    if (this.areCopies(u, v, 0) || this.areCopies(u, v, 1)) return 0;
    this.load(u, 0);
    this.load(v, 2);
    return compareLoadedCrossings();
  }

  isBelow(vertex: int, y: number): boolean {
    const rounded = this.segments.vertices.xy[2 * vertex + 1];
    if (rounded !== y || this.isExact(vertex)) return rounded < y;
    this.load(vertex, 0);
    loadCurve(2, 0, y, 1, y);
    return sideOfLoadedCrossing() < 0;
  }

  private compareToPoint(crossing: int, x: number, y: number): int {
    this.load(crossing, 0);
    return compareLoadedCrossingTo(x, y);
  }

  private segmentAt(vertex: int, which: int): int {
    return this.crossed.items[2 * (vertex - this.firstCrossing) + which];
  }

  /** Whether two crossings are of segments with the same ends, as where polygons draw each border twice. */
  private areCopies(u: int, v: int, swap: int): boolean {
    const ends = this.segments.ends.items;
    for (let which = 0; which < 2; which++) {
      const s = this.segmentAt(u, which);
      const t = this.segmentAt(v, which ^ swap);
      if (ends[2 * s] !== ends[2 * t] || ends[2 * s + 1] !== ends[2 * t + 1]) return false;
    }
    return true;
  }

  private load(vertex: int, slot: int): void {
    const ends = this.segments.ends.items;
    for (let which = 0; which < 2; which++) {
      const s = this.segmentAt(vertex, which);
      loadSegment(slot + which, this.segments.vertices.xy, ends[2 * s], ends[2 * s + 1]);
    }
  }
}
