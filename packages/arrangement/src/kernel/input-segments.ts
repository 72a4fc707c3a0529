import { bit, type Doubles, type Ints, type int, ints, release } from "@manyfaces/predicates/internal";
import { BLOCK, blockEnd, IntList, sequence } from "./lists.ts";
import { Segments } from "./segments.ts";
import { spatialOrder } from "./spatial-order.ts";
import { Vertices } from "./vertices.ts";

/** The caller's segments, which may be stored in another order. */
export class InputSegments {
  readonly segments: Segments;
  /** Per stored segment: the caller's number for it. */
  readonly ids: Ints;
  /** False if a number is not finite. */
  isSound: boolean = true;
  /** x1 y1 x2 y2 per segment, which makes two points. */
  readonly #curves: Doubles;
  /** Per run of connected segments: its first point, and the one after its last. */
  readonly #runs: IntList;

  constructor(curves: Doubles, keepsOrder: boolean) {
    const count = curves.length >> 2;
    this.segments = new Segments(Vertices.withRoomFor(count + (count >> 2)), count);
    this.ids = ints(count);
    this.#curves = curves;
    this.#runs = new IntList(2 * count);
    for (let s = 0; s < count; s += BLOCK) this.#findRuns(s, blockEnd(s, count));
    const runCount = this.isSound ? this.#runs.length >> 1 : 0;
    const order = keepsOrder ? sequence(runCount) : spatialOrder(curves, this.#runs.items, runCount);
    for (let at = 0; at < runCount; at += BLOCK) this.#addRuns(order, at, blockEnd(at, runCount));
    release(order);
    release(this.#runs.items);
    release(curves);
  }

  /** Equal x is taken for a shared end, since a wrong guess costs only time. */
  #findRuns(first: int, end: int): void {
    const curves = this.#curves;
    const runs = this.#runs.items;
    let length = this.#runs.length;
    let zero: number = 0;
    for (let s = first; s < end; s++) {
      const at = 4 * s;
      zero += 0 * curves[at] + 0 * curves[at + 1] + (0 * curves[at + 2] + 0 * curves[at + 3]);
      runs[length] = 2 * s;
      length += s === first ? 2 : 2 * bit(curves[at] !== curves[at - 2]);
      runs[length - 1] = 2 * s + 2;
    }
    this.#runs.length = length;
    if (zero !== 0) this.isSound = false;
  }

  #addRuns(order: Ints, from: int, to: int): void {
    const runs = this.#runs.items;
    this.segments.vertices.prefetch(this.#curves, runs, order, from, to);
    for (let at = from; at < to; at++) this.#addRun(runs[2 * order[at]] >> 1, runs[2 * order[at] + 1] >> 1);
  }

  #addRun(first: int, end: int): void {
    const curves = this.#curves;
    const segments = this.segments;
    for (let s = first, b = -1; s < end; s++) {
      const at = 4 * s;
      const isJoined = s > first && curves[at + 1] === curves[at - 1];
      const a = isJoined ? b : segments.vertices.add(curves[at] + 0, curves[at + 1] + 0);
      b = segments.vertices.add(curves[at + 2] + 0, curves[at + 3] + 0);
      this.ids[segments.count] = s;
      segments.add(a, b);
    }
  }
}
