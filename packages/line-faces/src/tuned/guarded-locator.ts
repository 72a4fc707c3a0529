import { tally } from "../counts.ts";
import type { LineFace } from "../face/line-face.ts";
import type { LineSet } from "../line-set.ts";
import { HullTree, type HullTreeOptions } from "../paper/hull-tree.ts";
import { indexBudget } from "./budget.ts";
import { LineLocator } from "./locator.ts";

/** The tuned locator until its queries have cost as much as Theorem 5 would have, and from then on Theorem 5. */
export class GuardedLocator {
  readonly #lines: LineSet;
  readonly #options: HullTreeOptions;
  #structure: LineLocator | HullTree;
  #queries = 0;

  constructor(lines: LineSet, options: HullTreeOptions) {
    this.#lines = lines;
    this.#options = options;
    this.#structure = new LineLocator(lines);
  }

  faceAt(x: number, y: number): LineFace | null {
    const structure = this.#structure;
    const { counts } = this.#options;
    if (structure instanceof HullTree) {
      tally(counts, "handedOver");
      return structure.faceAt(x, y);
    }
    const before = structure.work;
    const face = structure.faceAt(x, y);
    tally(counts, "work", structure.work - before);
    if (structure.work > indexBudget(this.#lines.count, ++this.#queries)) {
      this.#structure = new HullTree(this.#lines, this.#options);
    }
    return face;
  }
}
