import { IntList, segmentOf, withRoom } from "@manyfaces/arrangement/internal";
import { compareSlopes, crossingPoint } from "@manyfaces/predicates";
import { compareVertices } from "@manyfaces/predicates/internal";
import { type Slab, TracedCycle } from "./cycle.ts";
import { SegmentStore } from "./segment-store.ts";

const LARGEST_SLAB = 4096;

/** Turns edges, given in order from anywhere on a cycle, into the one form that every algorithm returns. */
export class CycleBuilder {
  readonly #store: SegmentStore;
  /** Per edge: its code, and the reference (a, b) of the vertex it leaves. */
  #edges = new Int32Array(96);
  #points = new Float64Array(64);
  #length = 0;
  /** The edges that leave a vertex with the least rounded x. */
  readonly #leftmost = new IntList();
  #slab: Slab;
  #used = 0;

  constructor(source: Float64Array | SegmentStore) {
    this.#store = source instanceof SegmentStore ? source : new SegmentStore(source);
    this.#slab = this.#newSlab(0);
  }

  /** Adds the edge that leaves vertex (a, b). */
  add(code: number, a: number, b: number): void {
    this.addRounded(code, a, b, 0, 0);
    vertexPoint(this.#store.curves, a, b, this.#points, 2 * this.#length - 2);
  }

  /** As `add`, for a caller that has rounded the vertex already. */
  addRounded(code: number, a: number, b: number, x: number, y: number): void {
    const at = this.#length++;
    if (2 * at === this.#points.length) {
      this.#points = withRoom(this.#points, 4 * at);
      this.#edges = withRoom(this.#edges, 6 * at);
    }
    this.#edges[3 * at] = code;
    this.#edges[3 * at + 1] = a;
    this.#edges[3 * at + 2] = b;
    this.#points[2 * at] = x;
    this.#points[2 * at + 1] = y;
  }

  /** Ends the cycle; the builder is then ready for another. */
  finish(): TracedCycle {
    const length = this.#length;
    this.#listLeftmost();
    const start = this.#leftmost.length > 1 ? this.#breakTie() : this.#leftmost.items[0];
    let isHole = false;
    for (let i = 0; i < this.#leftmost.length; i++) isHole ||= this.#wraps(this.#leftmost.items[i]);
    if (this.#used + length > this.#slab.codes.length) {
      this.#slab = this.#newSlab(Math.max(length, Math.min(2 * this.#used + 64, LARGEST_SLAB)));
      this.#used = 0;
    }
    const offset = this.#used;
    this.#copyToSlab(start, length);
    this.#copyToSlab(0, start);
    this.#length = 0;
    return new TracedCycle(this.#slab, offset, length, isHole, this.#slab.store.version);
  }

  #listLeftmost(): void {
    const points = this.#points;
    const leftmost = this.#leftmost;
    for (let at = 0, least = Infinity; at < this.#length; at++) {
      if (points[2 * at] > least) continue;
      if (points[2 * at] < least) leftmost.length = 0;
      least = points[2 * at];
      leftmost.push(at);
    }
  }

  /** Keeps of the leftmost edges those that leave the least vertex, and returns the one of least slope. */
  #breakTie(): number {
    const { items, length } = this.#leftmost;
    let start = items[0];
    let kept = 1;
    for (let i = 1; i < length; i++) {
      const at = items[i];
      const order = this.#compareVertices(at, start);
      if (order > 0) continue;
      if (order < 0) kept = 0;
      if (order < 0 || this.#compareSlopes(at, start) < 0) start = at;
      items[kept++] = at;
    }
    this.#leftmost.length = kept;
    return start;
  }

  #copyToSlab(from: number, to: number): void {
    const { coordinates, codes } = this.#slab;
    const shift = this.#used - from;
    this.#used += to - from;
    for (let at = from; at < to; at++) {
      codes[at + shift] = this.#edges[3 * at];
      coordinates[2 * (at + shift)] = this.#points[2 * at];
      coordinates[2 * (at + shift) + 1] = this.#points[2 * at + 1];
    }
  }

  /** At a cycle's least vertex: whether the face's corner there opens towards -x, as only a hole's can. */
  #wraps(at: number): boolean {
    return this.#compareSlopes(at, (at || this.#length) - 1) >= 0;
  }

  #compareSlopes(i: number, j: number): number {
    return compareSlopes(this.#store.curves, segmentOf(this.#edges[3 * i]), segmentOf(this.#edges[3 * j]));
  }

  #compareVertices(i: number, j: number): number {
    const edges = this.#edges;
    const { curves } = this.#store;
    return compareVertices(curves, edges[3 * i + 1], edges[3 * i + 2], edges[3 * j + 1], edges[3 * j + 2]);
  }

  #newSlab(size: number): Slab {
    const buffer = new ArrayBuffer(20 * size);
    const coordinates = new Float64Array(buffer, 0, 2 * size);
    return { store: this.#store, coordinates, codes: new Int32Array(buffer, 16 * size, size) };
  }
}

/** Writes the doubles nearest to vertex (a, b) into `out[at]` and `out[at + 1]`. */
function vertexPoint(curves: Float64Array, a: number, b: number, out: Float64Array, at = 0): void {
  if (b >= 0) {
    crossingPoint(curves, a, b, out, at);
  } else {
    out[at] = curves[2 * a] + 0;
    out[at + 1] = curves[2 * a + 1] + 0;
  }
}
