import { BACKWARD, SHARED, segmentOf } from "@manyfaces/arrangement/internal";
import { compareSlopes } from "@manyfaces/predicates";
import type { SegmentStore } from "./segment-store.ts";

/** One closed walk along a face's boundary, with the face on its left. It starts at its least vertex. */
export interface Cycle {
  /**
   * x y per vertex, the first not repeated. Edge i leaves vertex i.
   * Read-only, and possibly a view of a buffer that other cycles share.
   */
  readonly coordinates: Float64Array;
  /**
   * Every input segment that covers the edge, in ascending order.
   * @throws RangeError if the cycle has no such edge.
   */
  segmentsAt(edge: number): number[];
}

/** Storage that many cycles share: one typed array each would cost more than finding them. */
export interface Slab {
  readonly store: SegmentStore;
  readonly coordinates: Float64Array;
  readonly codes: Int32Array;
}

export class TracedCycle implements Cycle {
  readonly coordinates: Float64Array;
  readonly #slab: Slab;
  readonly #offset: number;
  readonly #version: number;
  readonly #isHole: boolean;

  constructor(slab: Slab, offset: number, length: number, isHole: boolean, version: number) {
    this.coordinates = new Float64Array(slab.coordinates.buffer, 16 * offset, 2 * length);
    this.#slab = slab;
    this.#offset = offset;
    this.#version = version;
    this.#isHole = isHole;
  }

  get isHole(): boolean {
    return this.#isHole;
  }

  get length(): number {
    return this.coordinates.length / 2;
  }

  /** The edge codes, as a new view at each read. */
  get edges(): Int32Array {
    return this.#slab.codes.subarray(this.#offset, this.#offset + this.length);
  }

  codeAt(edge: number): number {
    return this.#slab.codes[this.#offset + edge];
  }

  /**
   * A segment whose crossing with segment s is the vertex, or -1 if the vertex's coordinates are exact.
   * s must carry one of the vertex's two edges. A cycle goes straight on or turns back only at an input point.
   */
  crossAt(vertex: number, s: number): number {
    const before = segmentOf(this.codeAt((vertex || this.length) - 1));
    const after = segmentOf(this.codeAt(vertex));
    if (compareSlopes(this.#slab.store.curves, before, after) === 0) return -1;
    return before === s ? after : before;
  }

  segmentsAt(edge: number): number[] {
    if (!Number.isInteger(edge) || edge < 0 || edge >= this.length) {
      throw new RangeError(`edge is ${edge}; expected an integer from 0 to ${this.length - 1}`);
    }
    const code = this.codeAt(edge);
    const s = segmentOf(code);
    if (!(code & SHARED)) return [s];
    const lesser = (edge + (code & BACKWARD)) % this.length;
    const x = this.coordinates[2 * lesser];
    const y = this.coordinates[2 * lesser + 1];
    return this.#slab.store.covering(this.#version, s, this.crossAt(lesser, s), x, y);
  }
}
