import { bit, type Ints, type int, ints, truncate } from "@manyfaces/predicates/internal";
import { BLOCK, blockEnd } from "./lists.ts";
import { marginOf, type Segments } from "./segments.ts";

const SAMPLES = 32;
const EDGE: number = 1e9;

/**
 * The segments' boxes, with their margins, on a grid of integers. The map to the grid is monotone, so boxes that meet
 * still do. They are small and side by side, which is what makes the index quick.
 */
export class GridBoxes {
  /** minX minY maxX maxY per segment. */
  readonly items: Ints;
  #originX: number = 0;
  #originY: number = 0;
  #scale: number = 1;

  constructor(segments: Segments) {
    this.items = ints(4 * segments.count);
    if (segments.count > 0) this.#fit(segments);
    for (let s = 0; s < segments.count; s += BLOCK) this.#measure(segments, s, blockEnd(s, segments.count));
  }

  onGrid(value: number, axis: int): int {
    const offset = (value - (axis === 0 ? this.#originX : this.#originY)) * this.#scale;
    return truncate(offset < EDGE ? (offset > -EDGE ? offset : -EDGE) : EDGE);
  }

  /** Spreads the grid over a sample, less its furthest member. What lies well beyond falls on the grid's edge. */
  #fit(segments: Segments): void {
    const xy = segments.vertices.xy;
    const ends = segments.ends.items;
    const middle = ends[segments.count | 1];
    let furthest: number = 0;
    let second: number = 0;
    for (let i = 0; i < SAMPLES; i++) {
      const vertex = ends[i * (segments.count >> 4)];
      const away =
        Math.abs(xy[2 * vertex] - xy[2 * middle]) + Math.abs(xy[2 * vertex + 1] - xy[2 * middle + 1]);
      second = Math.max(second, Math.min(away, furthest));
      furthest = Math.max(furthest, away);
    }
    this.#originX = xy[2 * middle];
    this.#originY = xy[2 * middle + 1];
    if (second > 1e-290 && second < 1e290) this.#scale = EDGE / 16 / second;
  }

  #measure(segments: Segments, first: int, end: int): void {
    const xy = segments.vertices.xy;
    const ends = segments.ends.items;
    const items = this.items;
    for (let s = first; s < end; s++) {
      const a = 2 * ends[2 * s];
      const b = 2 * ends[2 * s + 1];
      const margin = marginOf(xy[a], xy[a + 1], xy[b], xy[b + 1]);
      const falls = (b - a) * bit(xy[b + 1] < xy[a + 1]);
      items[4 * s] = this.onGrid(xy[a] - margin, 0);
      items[4 * s + 1] = this.onGrid(xy[a + falls + 1] - margin, 1);
      items[4 * s + 2] = this.onGrid(xy[b] + margin, 0);
      items[4 * s + 3] = this.onGrid(xy[b - falls + 1] + margin, 1);
    }
  }
}
