import { BoxTree, IntList, segmentBoxMeets } from "@manyfaces/arrangement/internal";

const LONGEST_RUN = 8;

/** Writes the box of the run that starts at `first` into `boxes[at...]`, and returns its length: 0 for a point. */
function measureRun(
  curves: Float64Array,
  first: number,
  limit: number,
  boxes: Float64Array,
  at: number,
): number {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  let s = first;
  for (; s < limit; s++) {
    const x1 = curves[4 * s];
    const y1 = curves[4 * s + 1];
    const x2 = curves[4 * s + 2];
    const y2 = curves[4 * s + 3];
    if (x1 === x2 && y1 === y2) break;
    if (s > first && !isEndOf(curves, s - 1, x1, y1) && !isEndOf(curves, s - 1, x2, y2)) break;
    if (x1 < minX) minX = x1;
    if (x2 > maxX) maxX = x2;
    if (y1 < minY) minY = y1;
    if (y2 < minY) minY = y2;
    if (y1 > maxY) maxY = y1;
    if (y2 > maxY) maxY = y2;
  }
  boxes[at] = minX;
  boxes[at + 1] = minY;
  boxes[at + 2] = maxX;
  boxes[at + 3] = maxY;
  return s - first;
}

export const isEndOf = (curves: Float64Array, s: number, x: number, y: number): boolean =>
  (curves[4 * s] === x && curves[4 * s + 1] === y) || (curves[4 * s + 2] === x && curves[4 * s + 3] === y);

/** Fills `boxes` and `spans`, and returns the number of runs. */
function findRuns(
  curves: Float64Array,
  from: number,
  to: number,
  boxes: Float64Array,
  spans: Int32Array,
): number {
  let count = 0;
  for (let s = from; s < to; ) {
    const length = measureRun(curves, s, Math.min(s + LONGEST_RUN, to), boxes, 4 * count);
    spans[2 * count] = s;
    spans[2 * count + 1] = s + length;
    if (length > 0) count++;
    s += length || 1;
  }
  return count;
}

/**
 * A spatial index of segments. Consecutive connected ones share a box, which makes it several times cheaper
 * on polylines. Zero-length segments are left out.
 */
export class RunIndex {
  /** Its items are runs. */
  readonly tree: BoxTree;
  /** Run r holds the segments from `spans[2r]` up to `spans[2r + 1]`. */
  readonly spans: Int32Array;
  readonly curves: Float64Array;
  readonly #runs = new IntList();

  /** Indexes the segments from `from` up to `to`, each of which runs from its lesser end. */
  constructor(curves: Float64Array, to = curves.length / 4, from = 0) {
    // Room for the worst case costs nothing until it is written to.
    const boxes = new Float64Array(4 * (to - from));
    const spans = new Int32Array(2 * (to - from));
    const count = findRuns(curves, from, to, boxes, spans);
    this.curves = curves;
    this.spans = spans.subarray(0, 2 * count);
    this.tree = new BoxTree(boxes, count);
  }

  /** Appends each segment whose box meets the given closed one. Returns the number of runs opened. */
  search(minX: number, minY: number, maxX: number, maxY: number, out: IntList): number {
    const { spans } = this;
    const runs = this.#runs;
    runs.length = 0;
    this.tree.search(minX, minY, maxX, maxY, runs);
    for (let i = 0; i < runs.length; i++) {
      const run = runs.items[i];
      for (let s = spans[2 * run]; s < spans[2 * run + 1]; s++) {
        if (segmentBoxMeets(this.curves, s, minX, minY, maxX, maxY)) out.push(s);
      }
    }
    return runs.length;
  }
}
