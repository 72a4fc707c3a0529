import type { Box } from "./box.ts";
import type { openIndex } from "./kernel/entry.ts";
import { kernel } from "./runner.ts";

/** An index of fewer segments than this runs as JavaScript, because a memory of its own would cost more than it saves. */
const FEWEST_FOR_WEBASSEMBLY = 8000;

/** A spatial index of segments, which is built only where it is asked. */
export class SegmentIndex {
  readonly #instance: ReturnType<typeof kernel.open>;
  #handle!: ReturnType<typeof openIndex>;

  /** @param ends - Per segment: two points of `xy`, the lesser in (x, y) order first. Neither array may change. */
  constructor(xy: Float64Array, ends: Int32Array) {
    this.#instance = kernel.open(ends.length < 2 * FEWEST_FOR_WEBASSEMBLY);
    this.#instance.run([xy, ends], (functions) => {
      this.#handle = functions.openIndex();
    });
  }

  /** Every segment that meets a closed box, and some more whose boxes meet it, in any order. */
  search(box: Readonly<Box>): Int32Array {
    return this.#instance.run([], (functions) =>
      functions.searchIndex(this.#handle, ...box),
    )[0] as Int32Array;
  }

  /** The segments that pass within rounding of a point, or undefined if none does. */
  searchNear(x: number, y: number): Int32Array | undefined {
    return this.#instance.run([], (functions) => functions.searchNear(this.#handle, x, y))[0] as Int32Array;
  }

  /**
   * For the first segment s that a ray towards -x hits: 2s if the point is left of s, and otherwise 2s + 1.
   * It is -1 if the ray hits none, and -2 - s if the point is on segment s, unless it is to leave such segments aside.
   */
  shoot(x: number, y: number, leavesTouched = false): number {
    return this.#instance.functions.shoot(this.#handle, x, y, leavesTouched);
  }

  /** About the width of a box round the point that holds a few dozen segments. */
  spacingAt(x: number, y: number): number {
    return this.#instance.functions.leafSize(this.#handle, x, y);
  }
}
