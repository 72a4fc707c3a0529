import { IntList, segmentBoxMeets } from "@manyfaces/arrangement/internal";
import type { SegmentStore } from "../segment-store.ts";
import type { EdgeStep } from "./edge-step.ts";
import { isEndOf } from "./run-index.ts";

/** How many segments of a polyline one search serves. */
const LOOK_AHEAD = 5;

/** The segments near the stretch of polyline that the walk is following, so that most steps need no search. */
export class NearbySegments {
  readonly #store: SegmentStore;
  /** minX minY maxX maxY of the last search. */
  readonly #window = new Float64Array(4);
  readonly #found = new IntList();
  #version = -1;

  constructor(store: SegmentStore) {
    this.#store = store;
  }

  /** Shows a new step every segment whose box meets its path's. Returns the work done. */
  show(step: EdgeStep): number {
    const { curves, version } = this.#store;
    const window = this.#window;
    const minX = Math.min(step.fromX, step.toX);
    const minY = Math.min(step.fromY, step.toY);
    const maxX = Math.max(step.fromX, step.toX);
    const maxY = Math.max(step.fromY, step.toY);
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
      work = this.#searchAhead(step);
    }
    const { items, length } = this.#found;
    for (let i = 0; i < length; i++) {
      if (segmentBoxMeets(curves, items[i], minX, minY, maxX, maxY)) step.consider(items[i]);
    }
    return work + length;
  }

  #searchAhead({ segment, toX, toY }: EdgeStep): number {
    const { curves, count, version } = this.#store;
    const window = this.#window;
    const direction = segment > 0 && isEndOf(curves, segment - 1, toX, toY) ? -1 : 1;
    let x = toX;
    let y = toY;
    for (
      let s = segment + direction, left = LOOK_AHEAD;
      left > 0 && s >= 0 && s < count;
      s += direction, left--
    ) {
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
    return this.#store.search(window[0], window[1], window[2], window[3], this.#found);
  }
}
