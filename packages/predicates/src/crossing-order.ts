import { determinant, type Sign } from "./arithmetic.ts";
import { type Dyadic, dyadics } from "./dyadic.ts";
import { crossingOffset, turn } from "./formulas.ts";

/** The crossing of curves a and b is at (x / weight, y / weight). */
interface ExactCrossing {
  readonly a: number;
  readonly b: number;
  readonly x: Dyadic;
  readonly y: Dyadic;
  readonly weight: Dyadic;
}

const SLOTS = 2 ** 14;

/**
 * Orders crossings that no filter can tell apart, as when many share an x. It remembers the exact coordinates of
 * recent ones, so that sorting them costs two long products for each comparison instead of some thirty.
 */
export class CrossingOrder {
  readonly #curves: Float64Array;
  readonly #recent = new Map<number, ExactCrossing>();

  /** The curves whose crossings are compared must not change. */
  constructor(curves: Float64Array) {
    this.#curves = curves;
  }

  /** As `compareCrossings`. */
  compare(a: number, b: number, c: number, d: number): Sign {
    const p = this.#exact(a, b);
    const q = this.#exact(c, d);
    const gap =
      determinant(dyadics, p.x, p.weight, q.x, q.weight).mantissa ||
      determinant(dyadics, p.y, p.weight, q.y, q.weight).mantissa;
    if (gap === 0n) return 0;
    const weightsAgree = p.weight.mantissa > 0n === q.weight.mantissa > 0n;
    return gap > 0n === weightsAgree ? 1 : -1;
  }

  #exact(a: number, b: number): ExactCrossing {
    const slot = (Math.imul(a, 40503) + b) & (SLOTS - 1);
    let crossing = this.#recent.get(slot);
    if (crossing?.a !== a || crossing.b !== b) {
      const x = crossingOffset(dyadics, this.#curves, a, b, 0, 0);
      const y = crossingOffset(dyadics, this.#curves, a, b, 1, 0);
      crossing = { a, b, x, y, weight: turn(dyadics, this.#curves, a, b) };
      this.#recent.set(slot, crossing);
    }
    return crossing;
  }
}
