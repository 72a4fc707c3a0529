// What the tuned paths may spend before a theorem takes over. The unit is a segment looked at by the walk. The
// factors are measured, so that a budget takes about as long to spend as its theorem takes.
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

  /** Whether the work is over what Theorem 4 costs for m points. */
  isOverTheorem4(work: number, m: number): boolean {
    return work > this.theorem4(m, 0) && work > this.theorem4(m, this.#sampledCrossings);
  }

  /** The term in √K is for the cells that a single face can span, which grow with the crossings. */
  theorem4(m: number, crossings: number): number {
    const n = this.#curves.length / 4;
    const dense = 100 * Math.cbrt(m * m * crossings) + 1000 * Math.sqrt(crossings);
    return (dense + 200 * (n + m) + 10_000) * this.#log;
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
