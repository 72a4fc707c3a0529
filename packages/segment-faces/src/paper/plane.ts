import { scramble, withRoom } from "@manyfaces/arrangement/internal";
import { PrimalPlane, type Wall } from "@manyfaces/cuttings/internal";
import {
  compareCrossings,
  compareCrossingToPoint,
  comparePoints,
  compareSlopes,
  crossingPoint,
  sideOfCrossing,
  sideOfPoint,
} from "@manyfaces/predicates";
import { CrossingOrder, INPUT_POINT } from "@manyfaces/predicates/internal";
import { firstIndex } from "../first-index.ts";

/** The vertices of absent walls. They have a place in the order and nothing else. */
export const FAR_LEFT = -2;
export const FAR_RIGHT = -1;

const rounded = new Float64Array(2);

/**
 * The segments and query points of one run, with one integer for each vertex that the run meets:
 * 2c and 2c + 1 for the ends of curve c, then the query points, then crossings as they are named.
 * Different integers may stand for the same place, so only `compare` tells whether two vertices differ.
 */
export class Plane {
  /** The normalised segments, followed by the query points and the probe. */
  readonly curves: Float64Array;
  readonly curveCount: number;
  readonly pointCount: number;
  /** By vertex: 1 for a query point that has been found to lie on a segment. */
  readonly onCurve: Uint8Array;
  readonly counts: Record<string, number>;
  operations = 0;

  readonly #firstCrossing: number;
  readonly #crossingOrder: CrossingOrder;
  #lines: PrimalPlane | undefined;
  #crossingCount = 0;
  /** The two curves of each crossing. */
  #pairs: Int32Array = new Int32Array(64);
  /** An open hash table of crossings; 0 marks a free slot. */
  #slots = new Int32Array(64);
  /** The rounded x of vertex v, at v - FAR_LEFT. Rounding is monotone, so unequal values decide the order. */
  #xs: Float64Array;
  /**
   * The y of vertex v, at v, or NaN if doubles cannot hold the vertex exactly. Where many curves meet, they
   * mostly meet at such a point, and ties against it need no long arithmetic.
   */
  #ys: Float64Array;

  constructor(curves: Float64Array, points: Float64Array, counts: Record<string, number> = {}) {
    this.curves = new Float64Array(curves.length + 4 * Math.ceil(points.length / 4) + 4);
    this.curves.set(curves);
    this.curves.set(points, curves.length);
    this.curveCount = curves.length / 4;
    this.pointCount = points.length / 2;
    this.counts = counts;
    this.#crossingOrder = new CrossingOrder(this.curves);
    this.#firstCrossing = this.curves.length / 2;
    this.onCurve = new Uint8Array(this.#firstCrossing);
    this.#xs = new Float64Array(this.#firstCrossing - FAR_LEFT);
    this.#xs.set([Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY]);
    this.#ys = new Float64Array(this.#firstCrossing);
    for (let v = 0; v < this.#firstCrossing; v++) this.#place(v, this.curves[2 * v], this.curves[2 * v + 1]);
  }

  /** The curves' lines, as `cuttings` takes them. Its sites are the vertices that are input points. */
  get lines(): PrimalPlane {
    this.#lines ??= new PrimalPlane(this.curves);
    return this.#lines;
  }

  /** The wall through a vertex, as `lines` takes it. */
  wallAt(v: number): Wall | null {
    return v < 0 ? null : this.lines.wall(this.first(v), this.second(v));
  }

  /** The double nearest to a vertex's x. */
  roundedX(v: number): number {
    return this.#xs[v - FAR_LEFT];
  }

  /** The vertex of query point i. */
  point(i: number): number {
    return 2 * this.curveCount + i;
  }

  /** The vertices of all query points. */
  points(): Int32Array {
    return Int32Array.from({ length: this.pointCount }, (_, i) => this.point(i));
  }

  /** A vertex at these coordinates, until the next call. */
  probe(x: number, y: number): number {
    const v = this.point(this.pointCount);
    this.curves[2 * v] = x;
    this.curves[2 * v + 1] = y;
    this.#place(v, x, y);
    this.onCurve[v] = 0;
    return v;
  }

  /** The vertex for a reference (a, b) as the predicates take it. */
  vertex(a: number, b: number): number {
    if (b === INPUT_POINT) return a;
    const low = Math.min(a, b);
    const high = Math.max(a, b);
    const slot = this.#slotOf(low, high);
    return this.#slots[slot] || this.#addCrossing(slot, low, high);
  }

  /** Forgets the crossings named during `work`, so that a plane that is kept for queries does not grow. */
  withScratchVertices<T>(work: () => T): T {
    const kept = this.#crossingCount;
    try {
      return work();
    } finally {
      // Newest first, so that no older entry's probe sequence is broken.
      while (this.#crossingCount > kept) {
        const v = this.#firstCrossing + --this.#crossingCount;
        this.#slots[this.#slotOf(this.first(v), this.second(v))] = 0;
      }
    }
  }

  /** With `second`, the reference of a vertex. */
  first(v: number): number {
    return v < this.#firstCrossing ? v : this.#pairs[2 * (v - this.#firstCrossing)];
  }

  second(v: number): number {
    return v < this.#firstCrossing ? INPUT_POINT : this.#pairs[2 * (v - this.#firstCrossing) + 1];
  }

  /** Orders vertices by x and then y. */
  compare(u: number, v: number): number {
    const ux = this.#xs[u - FAR_LEFT];
    const vx = this.#xs[v - FAR_LEFT];
    return ux < vx ? -1 : ux > vx ? 1 : u === v ? 0 : this.#compareTied(u, v);
  }

  /** How many of the sorted vertices are at or before v. */
  countUpTo(sorted: Int32Array, v: number): number {
    return firstIndex(sorted.length, (i) => this.compare(sorted[i], v) > 0);
  }

  /** Orders the crossing of curves c and d against vertex v, without naming the crossing. */
  compareCrossing(c: number, d: number, v: number): number {
    if (v < 0) return v === FAR_LEFT ? 1 : -1;
    return Number.isNaN(this.#ys[v])
      ? compareCrossings(this.curves, c, d, this.first(v), this.second(v))
      : compareCrossingToPoint(this.curves, c, d, this.#xs[v - FAR_LEFT], this.#ys[v]);
  }

  /** 1 if vertex v is above the curve's line, -1 if below, 0 if on it. */
  side(curve: number, v: number): number {
    return Number.isNaN(this.#ys[v])
      ? sideOfCrossing(this.curves, curve, this.first(v), this.second(v))
      : sideOfPoint(this.curves, curve, this.#xs[v - FAR_LEFT], this.#ys[v]);
  }

  compareSlopes(c: number, d: number): number {
    return compareSlopes(this.curves, c, d);
  }

  /** 1 if curve c is above curve d on the wall through vertex v, -1 if below, 0 if they meet there. */
  compareOnWall(c: number, d: number, v: number): number {
    const slopes = this.compareSlopes(c, d);
    return slopes === 0 ? this.side(d, 2 * c) : -slopes * this.compareCrossing(c, d, v);
  }

  /** Records elementary steps, which `sweepSteps` reports. */
  spend(operations: number): void {
    this.operations += operations;
  }

  /** Records that a step ran. */
  count(step: string, times = 1): void {
    this.counts[step] = (this.counts[step] ?? 0) + times;
  }

  #compareTied(u: number, v: number): number {
    if (u < 0) return u === FAR_LEFT ? -1 : 1;
    if (v < 0) return v === FAR_LEFT ? 1 : -1;
    const isRoundedU = Number.isNaN(this.#ys[u]);
    const isRoundedV = Number.isNaN(this.#ys[v]);
    if (isRoundedU && isRoundedV) {
      return this.#crossingOrder.compare(this.first(u), this.second(u), this.first(v), this.second(v));
    }
    if (isRoundedU) return this.compareCrossing(this.first(u), this.second(u), v);
    if (isRoundedV) return -this.compareCrossing(this.first(v), this.second(v), u);
    return comparePoints(0, this.#ys[u], 0, this.#ys[v]);
  }

  #place(v: number, x: number, y: number): void {
    this.#xs[v - FAR_LEFT] = x;
    this.#ys[v] = y;
  }

  #slotOf(low: number, high: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = scramble(Math.imul(low, 0x9e3779b1) + high) & mask;
    while (slots[slot] !== 0 && (this.first(slots[slot]) !== low || this.second(slots[slot]) !== high)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  #addCrossing(slot: number, low: number, high: number): number {
    const index = this.#crossingCount++;
    const v = this.#firstCrossing + index;
    this.#pairs = withRoom(this.#pairs, 2 * index + 2);
    this.#pairs[2 * index] = low;
    this.#pairs[2 * index + 1] = high;
    crossingPoint(this.curves, low, high, rounded);
    this.#xs = withRoom(this.#xs, v - FAR_LEFT + 1);
    this.#ys = withRoom(this.#ys, v + 1);
    const x = rounded[0];
    const y = rounded[1];
    const isExact =
      Number.isFinite(x + y) &&
      sideOfPoint(this.curves, low, x, y) === 0 &&
      sideOfPoint(this.curves, high, x, y) === 0;
    this.#place(v, x, isExact ? y : Number.NaN);
    this.#slots[slot] = v;
    if (2 * this.#crossingCount > this.#slots.length) {
      this.#slots = new Int32Array(2 * this.#slots.length);
      for (let u = this.#firstCrossing; u <= v; u++)
        this.#slots[this.#slotOf(this.first(u), this.second(u))] = u;
    }
    return v;
  }
}
