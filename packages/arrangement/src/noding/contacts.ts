import { comparePoints, compareSlopes, sideOfPoint } from "@manyfaces/predicates/internal";
import { IntList, sequence } from "../lists.ts";
import { segmentBoxMeets } from "../run-index.ts";

/** Every place where two segments meet. Vertices are numbered as in a Noding. */
export class Contacts {
  /** Per end: the least end at the same point. */
  readonly sameEnd: Int32Array;
  /** Two segments per crossing that is inside both. */
  readonly crossings = new IntList();
  /** Pairs of a segment and a vertex inside it. */
  readonly splits = new IntList();
  /** Per segment: 1 if it shares a stretch with another. */
  readonly overlaps: Uint8Array;
  readonly #curves: Float64Array;

  constructor(curves: Float64Array) {
    this.#curves = curves;
    this.sameEnd = sequence(curves.length / 2);
    this.overlaps = new Uint8Array(curves.length / 4);
  }

  /** To be given every two segments that meet, once. Others do no harm. */
  add(pairs: Int32Array): void {
    const curves = this.#curves;
    for (let at = 0; at < pairs.length; at += 2) {
      const s = pairs[at];
      const t = pairs[at + 1];
      const x1 = curves[4 * s];
      const y1 = curves[4 * s + 1];
      const x2 = curves[4 * s + 2];
      const y2 = curves[4 * s + 3];
      // Where one ends and the other starts, they can meet nowhere else.
      if (curves[4 * t] === x2 && curves[4 * t + 1] === y2) this.#joinEnds(2 * s + 1, 2 * t);
      else if (curves[4 * t + 2] === x1 && curves[4 * t + 3] === y1) this.#joinEnds(2 * s, 2 * t + 1);
      else if (curves[4 * t] === x1 && curves[4 * t + 1] === y1) this.#fork(s, t, 0);
      else if (curves[4 * t + 2] === x2 && curves[4 * t + 3] === y2) this.#fork(s, t, 1);
      else if (segmentBoxMeets(curves, t, x1, Math.min(y1, y2), x2, Math.max(y1, y2))) this.#meet(s, t);
    }
  }

  #joinEnds(a: number, b: number): void {
    const greater = Math.max(a, b);
    this.sameEnd[greater] = Math.min(this.sameEnd[greater], a, b);
  }

  /** For segments that have the same lesser end (0) or the same greater one (1). */
  #fork(s: number, t: number, end: number): void {
    if (compareSlopes(this.#curves, s, t) === 0) this.#meet(s, t);
    else this.#joinEnds(2 * s + end, 2 * t + end);
  }

  #meet(s: number, t: number): void {
    const curves = this.#curves;
    const tLesser = sideOfPoint(curves, s, curves[4 * t], curves[4 * t + 1]);
    const tGreater = sideOfPoint(curves, s, curves[4 * t + 2], curves[4 * t + 3]);
    if (tLesser === tGreater && tLesser !== 0) return;
    if (tLesser === 0) this.#touch(s, 2 * t);
    if (tGreater === 0) this.#touch(s, 2 * t + 1);
    if (tLesser === tGreater) {
      this.overlaps[s] = 1;
      this.overlaps[t] = 1;
    } else if (tLesser === 0 || tGreater === 0) {
      return;
    }
    const sLesser = sideOfPoint(curves, t, curves[4 * s], curves[4 * s + 1]);
    const sGreater = sideOfPoint(curves, t, curves[4 * s + 2], curves[4 * s + 3]);
    if (sLesser === 0) this.#touch(t, 2 * s);
    if (sGreater === 0) this.#touch(t, 2 * s + 1);
    if (sLesser * sGreater >= 0) return;
    const vertex = this.sameEnd.length + this.crossings.length / 2;
    this.crossings.push(s);
    this.crossings.push(t);
    this.#split(s, vertex);
    this.#split(t, vertex);
  }

  /** For an end that is on segment s's line. */
  #touch(s: number, end: number): void {
    const curves = this.#curves;
    const afterStart = comparePoints(curves[2 * end], curves[2 * end + 1], curves[4 * s], curves[4 * s + 1]);
    const beforeEnd = comparePoints(
      curves[4 * s + 2],
      curves[4 * s + 3],
      curves[2 * end],
      curves[2 * end + 1],
    );
    if (afterStart === 0) this.#joinEnds(2 * s, end);
    else if (beforeEnd === 0) this.#joinEnds(2 * s + 1, end);
    else if (afterStart > 0 && beforeEnd > 0) this.#split(s, end);
  }

  #split(s: number, vertex: number): void {
    this.splits.push(s);
    this.splits.push(vertex);
  }
}
