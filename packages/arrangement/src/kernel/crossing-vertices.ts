import {
  compareLoadedCrossings,
  compareLoadedCrossingTo,
  exactDifference,
  type int,
  loadCurve,
  loadSegment,
  sideOfLoadedCrossing,
} from "@manyfaces/predicates/internal";
import { ExactVertices } from "./exact-vertices.ts";
import { IntList } from "./lists.ts";
import type { Segments } from "./segments.ts";

/**
 * Vertices, some of which are crossings that no doubles hold. Those keep their two segments,
 * and their rounded coordinates serve as a filter, because rounding is monotone.
 */
export class CrossingVertices extends ExactVertices {
  /** The vertices before this one are where their coordinates say. */
  readonly firstCrossing: int;
  /** Per later vertex: two segments that cross there, or -1 twice if its coordinates are exact too. */
  readonly crossed: IntList = new IntList();

  /** All vertices so far must be exact. */
  constructor(segments: Segments) {
    super(segments);
    this.firstCrossing = segments.vertices.count;
  }

  isExact(vertex: int): boolean {
    return vertex < this.firstCrossing || this.crossed.items[2 * (vertex - this.firstCrossing)] < 0;
  }

  override compare(u: int, v: int): int {
    const xy = this.segments.vertices.xy;
    if (u === v || xy[2 * u] !== xy[2 * v] || (this.isExact(u) && this.isExact(v)))
      return super.compare(u, v);
    if (this.isExact(u)) return -this.#compareToPoint(v, xy[2 * u], xy[2 * u + 1]);
    if (this.isExact(v)) return this.#compareToPoint(u, xy[2 * v], xy[2 * v + 1]);
    for (let swap = 0; swap < 2; swap++) {
      const lift = this.#liftBetween(u, v, swap);
      if (!Number.isNaN(lift)) return lift > 0 ? 1 : lift < 0 ? -1 : 0;
    }
    this.#load(u, 0);
    this.#load(v, 2);
    return compareLoadedCrossings();
  }

  override isBelow(vertex: int, y: number): boolean {
    const rounded = this.segments.vertices.xy[2 * vertex + 1];
    if (rounded !== y || this.isExact(vertex)) return rounded < y;
    this.#load(vertex, 0);
    loadCurve(2, 0, y, 1, y);
    return sideOfLoadedCrossing() < 0;
  }

  #compareToPoint(crossing: int, x: number, y: number): int {
    this.#load(crossing, 0);
    return compareLoadedCrossingTo(x, y);
  }

  #segmentAt(vertex: int, which: int): int {
    return this.crossed.items[2 * (vertex - this.firstCrossing) + which];
  }

  /**
   * How far the segments of crossing u lie above those of v if they are exact copies but for that, and otherwise NaN.
   * They often are in a grid, and where polygons draw each border twice.
   */
  #liftBetween(u: int, v: int, swap: int): number {
    const xy = this.segments.vertices.xy;
    const ends = this.segments.ends.items;
    let lift: number = 0;
    for (let i = 0; i < 4; i++) {
      const a = ends[2 * this.#segmentAt(u, i >> 1) + (i & 1)];
      const b = ends[2 * this.#segmentAt(v, (i >> 1) ^ swap) + (i & 1)];
      const rise = exactDifference(xy, 2 * a + 1, 2 * b + 1);
      if (xy[2 * a] !== xy[2 * b] || (i > 0 && rise !== lift)) return Number.NaN;
      lift = rise;
    }
    return lift;
  }

  #load(vertex: int, slot: int): void {
    const ends = this.segments.ends.items;
    for (let which = 0; which < 2; which++) {
      const s = this.#segmentAt(vertex, which);
      loadSegment(slot + which, this.segments.vertices.xy, ends[2 * s], ends[2 * s + 1]);
    }
  }
}
