import { IntList, isEndOf, segmentBoxMeets } from "@manyfaces/arrangement/internal";
import type { Linework } from "../linework.ts";
import type { Stride } from "./stride.ts";

/** How many segments of a polyline one search serves. */
const LOOK_AHEAD = 5;

/** The segments near the stretch of polyline that the walk is following, so that most strides need no search. */
export class Vicinity {
  readonly #linework: Linework;
  /** minX minY maxX maxY of the last search. */
  readonly #window = new Float64Array(4);
  readonly #found = new IntList();
  #version = -1;

  constructor(linework: Linework) {
    this.#linework = linework;
  }

  /** Shows a new stride every segment whose box meets its path's. Returns the work done. */
  show(stride: Stride): number {
    const { curves, version } = this.#linework;
    const window = this.#window;
    const minX = Math.min(stride.fromX, stride.toX);
    const minY = Math.min(stride.fromY, stride.toY);
    const maxX = Math.max(stride.fromX, stride.toX);
    const maxY = Math.max(stride.fromY, stride.toY);
    let work = 0;
    if (
      version !== this.#version ||
      minX < window[0] ||
      minY < window[1] ||
      maxX > window[2] ||
      maxY > window[3]
    ) {
      window[0] = minX;
      window[1] = minY;
      window[2] = maxX;
      window[3] = maxY;
      work = this.#searchAhead(stride);
    }
    const { items, length } = this.#found;
    for (let i = 0; i < length; i++) {
      if (segmentBoxMeets(curves, items[i], minX, minY, maxX, maxY)) stride.consider(items[i]);
    }
    return work + length;
  }

  #searchAhead({ segment, toX, toY }: Stride): number {
    const { curves, count, version } = this.#linework;
    const window = this.#window;
    const step = segment > 0 && isEndOf(curves, segment - 1, toX, toY) ? -1 : 1;
    let x = toX;
    let y = toY;
    for (let s = segment + step, left = LOOK_AHEAD; left > 0 && s >= 0 && s < count; s += step, left--) {
      if (!isEndOf(curves, s, x, y)) break;
      const far = curves[4 * s] === x && curves[4 * s + 1] === y ? 4 * s + 2 : 4 * s;
      x = curves[far];
      y = curves[far + 1];
      window[0] = Math.min(window[0], x);
      window[1] = Math.min(window[1], y);
      window[2] = Math.max(window[2], x);
      window[3] = Math.max(window[3], y);
    }
    this.#version = version;
    this.#found.length = 0;
    return this.#linework.search(window[0], window[1], window[2], window[3], this.#found);
  }
}
