import { type Bytes, bytes, give, type Ints, type int, ints } from "@manyfaces/predicates/internal";
import type { InputSegments } from "./input-segments.ts";
import { BLOCK, blockEnd, DoubleList, IntList } from "./lists.ts";

/** In an edge's code: other segments cover the edge too. */
export const SHARED = 2;

/** What the caller needs to tell which of its segments cover an edge. */
export class EdgeNames {
  readonly input: InputSegments;
  /** Per edge: its code, as in `edge-code.ts`, by the caller's numbers. */
  codes: Ints = ints(0);
  /** Per stored segment: 1 if it may overlap another, or may cross an overlap where that ends. */
  readonly isWanted: Bytes;
  readonly #ids: IntList = new IntList();
  readonly #curves: DoubleList = new DoubleList();

  constructor(input: InputSegments) {
    this.input = input;
    this.isWanted = bytes(input.segments.count);
  }

  /** Gives the numbers of the wanted segments, and x1 y1 x2 y2 of each from its lesser end. */
  giveWanted(): void {
    const count = this.isWanted.length;
    for (let s = 0; s < count; s += BLOCK) this.#listWanted(s, blockEnd(s, count));
    give(this.#ids.items, this.#ids.length);
    give(this.#curves.items, this.#curves.length);
  }

  #listWanted(first: int, end: int): void {
    const xy = this.input.segments.vertices.xy;
    const ends = this.input.segments.ends.items;
    for (let s = first; s < end; s++) {
      if (this.isWanted[s] === 0) continue;
      this.#ids.push(this.input.ids[s]);
      for (let at = 2 * s; at < 2 * s + 2; at++)
        this.#curves.pushPair(xy[2 * ends[at]], xy[2 * ends[at] + 1]);
    }
  }
}
