import type { TracedCycle } from "../cycle.ts";
import type { SegmentStore } from "../segment-store.ts";
import { type Box, Outline } from "./outline.ts";

const MOST_OCCLUDERS = 32;

/** A cycle of a face, which hides what lies beyond it. */
export class Occluder {
  readonly cycle: TracedCycle;
  // Begun as doubles, so that the engine stores them unboxed.
  readonly minX: number = 0.5;
  readonly minY: number = 0.5;
  readonly maxX: number = 0.5;
  readonly maxY: number = 0.5;
  #outline: Outline | undefined = undefined;

  /** The cycle's box is at `boxes[at]`. */
  constructor(cycle: TracedCycle, boxes: Float64Array, at: number) {
    this.cycle = cycle;
    this.minX = boxes[at];
    this.minY = boxes[at + 1];
    this.maxX = boxes[at + 2];
    this.maxY = boxes[at + 3];
  }

  get boxArea(): number {
    return (this.maxX - this.minX) * (this.maxY - this.minY);
  }

  hides(store: SegmentStore, box: Box): boolean {
    this.#outline ??= new Outline(store.curves, this.cycle);
    return this.#outline.excludes(box);
  }
}

/** The largest holes that reach as far right as a search from left to right has come. */
export class HoleOccluders {
  readonly #occluders: Occluder[] = [];

  clear(): void {
    this.#occluders.length = 0;
  }

  add(occluder: Occluder): void {
    this.#occluders.push(occluder);
    if (this.#occluders.length < 2 * MOST_OCCLUDERS) return;
    const worth = ({ maxX, boxArea }: Occluder): number => (maxX >= occluder.minX ? boxArea : -1);
    this.#occluders.sort((a, b) => worth(b) - worth(a));
    this.#occluders.length = MOST_OCCLUDERS;
  }

  hide(store: SegmentStore, box: Box): boolean {
    const occluders = this.#occluders;
    for (let i = 0; i < occluders.length; i++) {
      const occluder = occluders[i];
      const within =
        occluder.maxX > box[2] && occluder.minY < box[1] && occluder.maxY > box[3] && occluder.minX < box[0];
      if (within && occluder.hides(store, box)) return true;
    }
    return false;
  }
}
