import { compareCrossingToLevel, compareSlopes, rise } from "@manyfaces/predicates/internal";
import { segmentOf } from "./edge-code.ts";
import { IntList, sortRange } from "./lists.ts";
import type { Noding } from "./noding/noding.ts";

/** A whole arrangement. Half-edge 2e runs forwards along edge e and 2e + 1 back; each leaves vertex `ends[h]`. */
export class HalfEdgeGraph {
  readonly curves: Float64Array;
  readonly noding: Noding;
  /** Per half-edge: the one that follows it round the face on its left. */
  readonly next: Int32Array;

  constructor(curves: Float64Array, noding: Noding) {
    this.curves = curves;
    this.noding = noding;
    this.next = new Int32Array(noding.ends.length);
    this.#sortFans(this.#chainFans());
  }

  /** Links the half-edges that leave each vertex in any order. Returns one from each vertex where order matters. */
  #chainFans(): IntList {
    const { next } = this;
    const { ends, crossings } = this.noding;
    const firstPlusOne = new Int32Array((this.curves.length + crossings.length) / 2);
    const junctions = new IntList();
    for (let h = 0; h < ends.length; h++) {
      const first = firstPlusOne[ends[h]] - 1;
      if (first < 0) {
        firstPlusOne[ends[h]] = h + 1;
        next[h ^ 1] = h;
        continue;
      }
      const second = next[first ^ 1];
      if (second !== first && next[second ^ 1] === first) junctions.push(first);
      next[h ^ 1] = second;
      next[first ^ 1] = h;
    }
    return junctions;
  }

  #sortFans(junctions: IntList): void {
    const { curves, next } = this;
    const { codes } = this.noding;
    const counterclockwise = (g: number, h: number): number =>
      (g & 1) - (h & 1) || compareSlopes(curves, segmentOf(codes[g >> 1]), segmentOf(codes[h >> 1]));
    const fan = new IntList();
    for (let i = 0; i < junctions.length; i++) {
      const first = junctions.items[i];
      fan.length = 0;
      for (let h = first; fan.length === 0 || h !== first; h = next[h ^ 1]) fan.push(h);
      const { items, length } = fan;
      sortRange(items, 0, length, counterclockwise);
      for (let at = 0; at < length; at++) next[items[at] ^ 1] = items[(at || length) - 1];
    }
  }

  /** The half-edge that runs down segment s just below height y. s must be the least that covers it. */
  downwardsAt(s: number, y: number): number {
    const { codes, ends } = this.noding;
    const climbs = rise(this.curves, s) > 0;
    let low = 0;
    for (let high = codes.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      const segment = segmentOf(codes[middle]);
      if (segment === s ? this.#isBelow(ends[2 * middle + 1], y) === climbs : segment < s) low = middle + 1;
      else high = middle;
    }
    return 2 * low + (climbs ? 1 : 0);
  }

  #isBelow(vertex: number, y: number): boolean {
    const { curves } = this;
    const at = 2 * vertex - curves.length;
    if (at < 0) return curves[2 * vertex + 1] < y;
    return compareCrossingToLevel(curves, this.noding.crossings[at], this.noding.crossings[at + 1], y) < 0;
  }
}
