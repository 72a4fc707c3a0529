import { Budget } from "./budget.ts";
import type { Face } from "./face.ts";
import { ImplicitIndex, TooLarge } from "./implicit/implicit-index.ts";
import { addCounts } from "./tuned.ts";
import { FaceWalker } from "./walk/face-walker.ts";
import { OverBudget } from "./walk/ray-shooter.ts";

export interface GuardedWalkerOptions {
  readonly seed: number;
  readonly cacheSize: number | undefined;
  readonly counts: Record<string, number> | undefined;
  /** False for a walk that never hands over. */
  readonly isGuarded: boolean;
}

/**
 * The walk until its queries have cost as much as the implicit index would have, and from then on that index.
 * An edit drops the index, and the walk goes on with a new budget.
 */
export class GuardedWalker {
  readonly #options: GuardedWalkerOptions;
  readonly #walker: FaceWalker;
  #isGuarded: boolean;
  #implicit: ImplicitIndex | undefined;
  /** Made anew each time that the number of segments has doubled. */
  #budget: Budget | undefined;
  #budgetedCount = 0;
  /** The work before the present budget began, and the queries since. */
  #settledWork = 0;
  #queries = 0;
  #counted: Record<string, number> = {};

  constructor(curves: Float64Array, options: GuardedWalkerOptions) {
    this.#options = options;
    this.#isGuarded = options.isGuarded;
    this.#walker = new FaceWalker(curves, {
      cacheSize: options.cacheSize,
      isOverBudget: (work) => this.#isOverBudget(work),
    });
  }

  faceAt(x: number, y: number): Face | null {
    if (this.#implicit) {
      addCounts(this.#options.counts, { handedOver: 1 });
      return this.#implicit.faceAt(x, y);
    }
    this.#queries++;
    try {
      return this.#walker.faceAt(x, y);
    } catch (error) {
      if (!(error instanceof OverBudget)) throw error;
      this.#handOver();
      return this.faceAt(x, y);
    } finally {
      this.#reportCounts();
    }
  }

  insert(x1: number, y1: number, x2: number, y2: number): number {
    this.#implicit = undefined;
    return this.#walker.insert(x1, y1, x2, y2);
  }

  remove(id: number): boolean {
    const wasPresent = this.#walker.remove(id);
    if (wasPresent) this.#implicit = undefined;
    return wasPresent;
  }

  #isOverBudget(work: number): boolean {
    const { count } = this.#walker;
    if (!this.#isGuarded) return false;
    if (!this.#budget || count > 2 * this.#budgetedCount) {
      this.#budget = new Budget(this.#walker.curves.subarray(0, 4 * count));
      this.#budgetedCount = count;
    }
    if (!this.#budget.isOverImplicit(work - this.#settledWork, this.#queries)) return false;
    this.#settledWork = work;
    this.#queries = 0;
    return true;
  }

  #handOver(): void {
    const { seed, counts } = this.#options;
    this.#walker.clearCache();
    try {
      this.#implicit = new ImplicitIndex(this.#walker.liveCurves(), { seed, counts });
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      this.#isGuarded = false;
    }
  }

  #reportCounts(): void {
    const { counts } = this.#options;
    if (!counts) return;
    const totals = this.#walker.counts;
    for (const name in totals) addCounts(counts, { [name]: totals[name] - (this.#counted[name] ?? 0) });
    this.#counted = totals;
  }
}
