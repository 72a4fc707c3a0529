import { comparePoints, sideOfPoint } from "@manyfaces/predicates/internal";
import { IntList, sequence, unite } from "../lists.ts";
import { type RunIndex, segmentBoxMeets } from "../run-index.ts";

/** Every place where two segments meet, from a self-join of their index. Vertices are numbered as in a Noding. */
export class Contacts {
  /** A union-find forest over the ends, joining equal ones. */
  readonly sameEnd: Int32Array;
  /** Two segments per crossing that is inside both. */
  readonly crossings = new IntList();
  /** Pairs of a segment and a vertex inside it. */
  readonly splits = new IntList();
  /** Per segment: 1 if it shares a stretch with another. */
  readonly overlaps: Uint8Array;
  readonly #curves: Float64Array;
  #tests = 0;

  constructor(curves: Float64Array) {
    this.#curves = curves;
    this.sameEnd = sequence(curves.length / 2);
    this.overlaps = new Uint8Array(curves.length / 4);
  }

  /** False if a limit was passed, in which case the lists are incomplete. */
  collect({ tree, spans }: RunIndex, mostTests: number, mostSplits: number): boolean {
    const { items, boxes } = tree;
    return tree.forEachPair((leaf, other) => {
      const [run, otherRun] = [2 * items[leaf], 2 * items[other]];
      if (leaf === other) this.#joinWithin(spans[run], spans[run + 1]);
      else
        this.#joinAcross(spans[run], spans[run + 1], spans[otherRun], spans[otherRun + 1], boxes, 4 * other);
      return ++this.#tests <= mostTests && this.splits.length <= 2 * mostSplits;
    });
  }

  #joinWithin(from: number, to: number): void {
    for (let s = from; s + 1 < to; s++) this.#joinOne(s, s + 1, to);
  }

  #joinAcross(
    from: number,
    to: number,
    otherFrom: number,
    otherTo: number,
    boxes: Float64Array,
    at: number,
  ): void {
    for (let s = from; s < to; s++) {
      if (segmentBoxMeets(this.#curves, s, boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3])) {
        this.#joinOne(s, otherFrom, otherTo);
      }
    }
  }

  #joinOne(s: number, from: number, to: number): void {
    const curves = this.#curves;
    const x1 = curves[4 * s];
    const y1 = curves[4 * s + 1];
    const x2 = curves[4 * s + 2];
    const y2 = curves[4 * s + 3];
    const minY = Math.min(y1, y2);
    const maxY = Math.max(y1, y2);
    for (let t = from; t < to; t++) {
      if (!segmentBoxMeets(curves, t, x1, minY, x2, maxY)) continue;
      // Where one ends and the other starts, they can meet nowhere else.
      if (curves[4 * t] === x2 && curves[4 * t + 1] === y2) unite(this.sameEnd, 2 * s + 1, 2 * t);
      else if (curves[4 * t + 2] === x1 && curves[4 * t + 3] === y1) unite(this.sameEnd, 2 * s, 2 * t + 1);
      else this.#meet(s, t);
      this.#tests++;
    }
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
    if (afterStart === 0) unite(this.sameEnd, 2 * s, end);
    else if (beforeEnd === 0) unite(this.sameEnd, 2 * s + 1, end);
    else if (afterStart > 0 && beforeEnd > 0) this.#split(s, end);
  }

  #split(s: number, vertex: number): void {
    this.splits.push(s);
    this.splits.push(vertex);
  }
}
