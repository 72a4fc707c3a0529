// What the tuned paths may spend before a theorem takes over. The unit is a segment looked at by the walk. The
// factors are measured, so that a budget takes less time to spend than its theorem takes.
import { survey } from "@manyfaces/arrangement/internal";

/** A bound on work that grows with K, the number of pairs that cross. K is sampled only if it comes to matter. */
export class Budget {
  readonly #curves: Float64Array;
  readonly #log: number;
  #crossings: number | undefined;

  constructor(curves: Float64Array) {
    this.#curves = curves;
    this.#log = Math.log2(curves.length / 4 + 2);
  }

  /** Whether the work is over a share of Theorem 4's bound for m points. */
  isOverTheorem4(work: number, m: number, share = 1): boolean {
    return work > share * this.theorem4(m, 0) && work > share * this.theorem4(m, this.#sampledCrossings);
  }

  theorem4(m: number, crossings: number): number {
    const n = this.#curves.length / 4;
    return (100 * Math.cbrt(m * m * crossings) + 200 * (n + m) + 10_000) * this.#log;
  }

  /** Whether the work is over the implicit index's bound for building and for some queries. */
  isOverImplicit(work: number, queries: number): boolean {
    const n = this.#curves.length / 4;
    const sparse = (500 * n + 100 * queries * Math.cbrt(n) + 10_000) * this.#log;
    return work > sparse && work > sparse + 200 * this.#sampledCrossings ** (2 / 3) * this.#log;
  }

  get #sampledCrossings(): number {
    this.#crossings ??= survey(this.#curves, 16).crossingPairs;
    return this.#crossings;
  }
}
