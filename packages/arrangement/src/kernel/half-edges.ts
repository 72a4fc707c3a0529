import { type Ints, type int, ints, release, turnBetween } from "@manyfaces/predicates/internal";
import type { ExactVertices } from "./exact-vertices.ts";
import { BLOCK, blockEnd, IntList } from "./lists.ts";
import { Order } from "./sort.ts";

/**
 * A plane graph. Half-edge 2e runs along edge e from its lesser vertex, and its twin 2e + 1 runs back.
 * As an `Order`, it sorts the half-edges that leave one vertex counterclockwise.
 */
export class HalfEdges extends Order {
  readonly exact: ExactVertices;
  readonly count: int;
  /** Per half-edge: the vertex that it leaves. */
  readonly origin: Ints;
  /** Per half-edge: the one that follows it round the face on its left. */
  readonly next: Ints;
  /** Per edge: its code, as in `edge-code.ts`, in ascending order. It is empty if each edge is a whole segment. */
  readonly codes: Ints;

  constructor(exact: ExactVertices, origin: Ints, count: int, codes: Ints, next: Ints) {
    super();
    this.exact = exact;
    this.count = count;
    this.origin = origin;
    this.codes = codes;
    this.next = next;
  }

  segmentOf(h: int): int {
    return this.codes.length === 0 ? h >> 1 : this.codes[h >> 1] >> 2;
  }

  /** Orders the slopes of two half-edges, verticals last. */
  compareSlopes(g: int, h: int): int {
    const segments = this.exact.segments;
    const ends = segments.ends.items;
    const s = this.segmentOf(g);
    const t = this.segmentOf(h);
    return turnBetween(segments.vertices.xy, ends[2 * t], ends[2 * t + 1], ends[2 * s], ends[2 * s + 1]);
  }

  compare(g: int, h: int): int {
    return this.#compareAround(g, h);
  }

  #compareAround(g: int, h: int): int {
    return ((g ^ h) & 1) !== 0 ? (g & 1) - (h & 1) : this.compareSlopes(g, h);
  }

  /** Fills `next`. */
  link(): void {
    const firstAt = ints(this.exact.segments.vertices.count);
    const junctions = new IntList();
    for (let h = 0; h < this.count; h += BLOCK) this.#chain(h, blockEnd(h, this.count), firstAt, junctions);
    const fan = new IntList();
    for (let i = 0; i < junctions.length; i++) this.#sortFan(junctions.items[i], fan);
    release(firstAt);
    release(junctions.items);
  }

  /** The half-edge that runs down segment s just below height y. s must be the least segment that covers it. */
  downwardsAt(s: int, y: number): int {
    const xy = this.exact.segments.vertices.xy;
    const ends = this.exact.segments.ends.items;
    const climbs = xy[2 * ends[2 * s + 1] + 1] > xy[2 * ends[2 * s] + 1];
    let low = this.codes.length === 0 ? s : 0;
    for (let high = this.codes.length === 0 ? s : (this.count >> 1) - 1; low < high; ) {
      const middle = (low + high) >> 1;
      const t = this.codes[middle] >> 2;
      if (t === s ? this.exact.isBelow(this.origin[2 * middle + 1], y) === climbs : t < s) low = middle + 1;
      else high = middle;
    }
    return 2 * low + (climbs ? 1 : 0);
  }

  /** Links the half-edges that leave each vertex in any order, and lists one from each vertex where order matters. */
  #chain(from: int, to: int, firstAt: Ints, junctions: IntList): void {
    const next = this.next;
    const origin = this.origin;
    for (let h = from; h < to; h++) {
      const first = firstAt[origin[h]] - 1;
      if (first < 0) {
        firstAt[origin[h]] = h + 1;
        next[h ^ 1] = h;
        continue;
      }
      const second = next[first ^ 1];
      if (second !== first && next[second ^ 1] === first) junctions.push(first);
      next[h ^ 1] = second;
      next[first ^ 1] = h;
    }
  }

  #sortFan(first: int, fan: IntList): void {
    const next = this.next;
    fan.length = 0;
    for (let h = first; fan.length === 0 || h !== first; h = next[h ^ 1]) fan.push(h);
    const items = fan.items;
    if (fan.length > 8) this.sort(items, 0, fan.length);
    // The usual junction is sorted here, where the comparison is a direct call.
    for (let i = 1; i < fan.length && fan.length <= 8; i++) {
      const h = items[i];
      let at = i;
      for (; at > 0 && this.#compareAround(items[at - 1], h) > 0; at--) items[at] = items[at - 1];
      items[at] = h;
    }
    for (let at = 0, before = items[fan.length - 1]; at < fan.length; before = items[at++])
      next[items[at] ^ 1] = before;
  }
}
