import { sequence } from "@manyfaces/arrangement/internal";
import { type Counts, tally } from "../counts.ts";
import { LineFace } from "../face/line-face.ts";
import { LineArrangement } from "../line-arrangement.ts";
import type { LineSet } from "../line-set.ts";
import { LineLocator } from "./locator.ts";

/** Keeps the arrangement that the tuned path may build to about 100 MB. */
export const MOST_LINES_ARRANGED = 2000;

/**
 * A search structure for the points on which boxes fail: the arrangement if it is small beside the batch,
 * else a `LineLocator`. It is built only once part of its price has been wasted without it.
 * Costs are measured, in tests of a line against a box.
 */
export class Fallback {
  private readonly lines: LineSet;
  private readonly counts: Counts | undefined;
  private readonly usesArrangement: boolean;
  private readonly queryCost: number;
  private allowance: number;
  private approved = 0;
  private arrangement: LineArrangement | undefined;
  private locator: LineLocator | undefined;

  constructor(lines: LineSet, pointCount: number, counts: Counts | undefined) {
    const n = lines.count;
    this.lines = lines;
    this.counts = counts;
    this.usesArrangement = n * n <= 16 * pointCount && n <= MOST_LINES_ARRANGED;
    this.queryCost = this.usesArrangement ? 2000 : 1000 + 60 * Math.sqrt(n);
    this.allowance = this.usesArrangement ? 30 * n * n : 150 * n;
  }

  /** The cost of the steps that `beats` has let pass, and of the locator's queries. */
  get work(): number {
    return this.approved + (this.locator?.work ?? 0);
  }

  /** Whether to ask about these points here, rather than take a step of this cost for them. */
  beats(cost: number, points: number): boolean {
    if (cost > points * this.queryCost) {
      this.allowance -= cost;
      if (this.allowance < 0) return true;
    }
    this.approved += cost;
    return false;
  }

  faceAt(x: number, y: number): LineFace | null {
    const { lines } = this;
    tally(this.counts, "fallbacks");
    if (!this.usesArrangement) {
      this.locator ??= new LineLocator(lines);
      return this.locator.faceAt(x, y);
    }
    this.arrangement ??= new LineArrangement(lines, sequence(lines.count));
    const chains = this.arrangement.chainsAt(x, y);
    return chains && new LineFace(lines, chains);
  }
}
