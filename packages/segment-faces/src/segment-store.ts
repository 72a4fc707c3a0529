import { hasZeroLength, IntList, withRoom } from "@manyfaces/arrangement/internal";
import { comparePoints, compareSlopes, sideOfPoint } from "@manyfaces/predicates";
import { compareVertexToPoint } from "@manyfaces/predicates/internal";
import { RunIndex } from "./walk/run-index.ts";

/** The index of the segments from `from` up to `to`. */
export interface Layer {
  readonly from: number;
  readonly to: number;
  readonly runs: RunIndex;
}

const areCopies = (curves: Float64Array, s: number, t: number): boolean =>
  curves[4 * s] === curves[4 * t] &&
  curves[4 * s + 1] === curves[4 * t + 1] &&
  curves[4 * s + 2] === curves[4 * t + 2] &&
  curves[4 * s + 3] === curves[4 * t + 3];

const areInLine = (curves: Float64Array, s: number, t: number): boolean =>
  compareSlopes(curves, s, t) === 0 && sideOfPoint(curves, s, curves[4 * t], curves[4 * t + 1]) === 0;

/** Whether segment t, in line with s, runs on from the vertex that `SegmentStore.covering` is given. */
function leaves(curves: Float64Array, t: number, s: number, cross: number, x: number, y: number): boolean {
  const vertexAgainst = (at: number): number =>
    cross < 0
      ? comparePoints(x, y, curves[at], curves[at + 1])
      : compareVertexToPoint(curves, s, cross, curves[at], curves[at + 1]);
  return vertexAgainst(4 * t) >= 0 && vertexAgainst(4 * t + 2) < 0;
}

/**
 * Segments that can be edited and searched. An id is never used twice and a removed segment is only marked,
 * so a cycle can still ask about the linework as it was when the cycle was traced.
 */
export class SegmentStore {
  /** x1 y1 x2 y2 per id, each from its lesser end. Replaced as it grows. */
  curves: Float64Array;
  count: number;
  /** The number of edits so far. */
  version = 0;
  readonly #firstCount: number;
  /** Per id, the version that removed it or 0; empty until the first removal. */
  #removedAt = new Int32Array(0);
  readonly #insertedAt = new IntList();
  readonly #layers: Layer[] = [];
  readonly #near = new IntList();

  constructor(curves: Float64Array) {
    this.curves = curves;
    this.count = curves.length / 4;
    this.#firstCount = this.count;
  }

  /** Indexes that cover every id. Each is over twice the size of the next, so there are few. */
  get layers(): readonly Layer[] {
    const layers = this.#layers;
    let from = layers.length > 0 ? layers[layers.length - 1].to : 0;
    if (from === this.count) return layers;
    for (
      let last = layers.at(-1);
      last && last.to - last.from <= 2 * (this.count - from);
      last = layers.at(-1)
    ) {
      from = last.from;
      layers.pop();
    }
    layers.push({ from, to: this.count, runs: new RunIndex(this.curves, this.count, from) });
    return layers;
  }

  isRemoved(id: number): boolean {
    return id < this.#removedAt.length && this.#removedAt[id] > 0;
  }

  /** Whether the segment is present and has a length. */
  isLive(id: number): boolean {
    return !this.isRemoved(id) && !hasZeroLength(this.curves, id);
  }

  /** @param segment - x1 y1 x2 y2, from its lesser end. */
  insert(segment: Float64Array): number {
    this.curves = withRoom(this.curves, 4 * this.count + 4);
    this.curves.set(segment, 4 * this.count);
    this.#insertedAt.push(++this.version);
    return this.count++;
  }

  remove(id: number): void {
    this.#removedAt = withRoom(this.#removedAt, this.count);
    this.#removedAt[id] = ++this.version;
  }

  /** Appends each live segment whose box meets the given closed one. Returns the number of runs opened. */
  search(minX: number, minY: number, maxX: number, maxY: number, out: IntList): number {
    const { layers } = this;
    let kept = out.length;
    let runs = 0;
    for (let i = 0; i < layers.length; i++) runs += layers[i].runs.search(minX, minY, maxX, maxY, out);
    if (this.#removedAt.length === 0) return runs;
    for (let i = kept; i < out.length; i++)
      if (!this.isRemoved(out.items[i])) out.items[kept++] = out.items[i];
    out.length = kept;
    return runs;
  }

  /**
   * The segments that, at `version`, covered an edge of segment s.
   * The edge's lesser vertex is the crossing of s and `cross` or, if that is negative, exactly (x, y).
   */
  covering(version: number, s: number, cross: number, x: number, y: number): number[] {
    const { curves, layers } = this;
    const near = this.#near;
    near.length = 0;
    for (let i = 0; i < layers.length; i++) layers[i].runs.search(x, y, x, y, near);
    const found: number[] = [];
    for (let i = 0; i < near.length; i++) {
      const t = near.items[i];
      const covers =
        areCopies(curves, s, t) || (areInLine(curves, s, t) && leaves(curves, t, s, cross, x, y));
      if (covers && this.#existedAt(t, version)) found.push(t);
    }
    if (found.length > 2) return found.sort((a, b) => a - b);
    return found[0] > found[1] ? found.reverse() : found;
  }

  #existedAt(id: number, version: number): boolean {
    if (id >= this.#firstCount && this.#insertedAt.items[id - this.#firstCount] > version) return false;
    return !this.isRemoved(id) || this.#removedAt[id] > version;
  }
}
