import type { TracedCycle } from "../cycle.ts";
import type { Linework } from "../linework.ts";
import { type Box, Outline } from "./outline.ts";

const MOST_SHIELDS = 32;

/** A cycle of a face, which hides what lies beyond it. */
export class Shield {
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

  hides(linework: Linework, box: Box): boolean {
    this.#outline ??= new Outline(linework.curves, this.cycle);
    return this.#outline.excludes(box);
  }
}

/** The largest holes that reach as far right as a search from left to right has come. */
export class HoleShields {
  readonly #shields: Shield[] = [];

  clear(): void {
    this.#shields.length = 0;
  }

  raise(shield: Shield): void {
    this.#shields.push(shield);
    if (this.#shields.length < 2 * MOST_SHIELDS) return;
    const worth = ({ maxX, boxArea }: Shield): number => (maxX >= shield.minX ? boxArea : -1);
    this.#shields.sort((a, b) => worth(b) - worth(a));
    this.#shields.length = MOST_SHIELDS;
  }

  hide(linework: Linework, box: Box): boolean {
    const shields = this.#shields;
    for (let i = 0; i < shields.length; i++) {
      const shield = shields[i];
      const within =
        shield.maxX > box[2] && shield.minY < box[1] && shield.maxY > box[3] && shield.minX < box[0];
      if (within && shield.hides(linework, box)) return true;
    }
    return false;
  }
}
