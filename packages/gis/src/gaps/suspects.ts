// A quick sieve for the vertices at which a gap is possible. Nearly all vertices of a map fail it.
import { IntList } from "@manyfaces/arrangement/internal";
import type { Position } from "geojson";
import type { Box } from "../box.ts";
import { LIMIT, type Network } from "../network.ts";
import { leaveTogether } from "./gap-finder.ts";

/** False if the segment before or after goes on from this end, which is 2s or 2s + 1. */
export function mayBeLoose({ curves, owners, count, linework }: Network, end: number): boolean {
  const s = end >> 1;
  for (let other = Math.max(2 * s - 2, 0); other < Math.min(2 * s + 4, 2 * count); other++) {
    if (other === end || owners[other >> 1] !== owners[s]) continue;
    if (curves[2 * other] !== curves[2 * end] || curves[2 * other + 1] !== curves[2 * end + 1]) continue;
    if (linework.isRemoved(other >> 1)) continue;
    if (!leaveTogether(endAt(curves, end), endAt(curves, end ^ 1), endAt(curves, other ^ 1))) return false;
  }
  return true;
}

export const endAt = (curves: Float64Array, end: number): Position => [curves[2 * end], curves[2 * end + 1]];

export class Suspects {
  /** Segment ends: 2s or 2s + 1. */
  readonly ends = new IntList();
  readonly #near = new IntList();
  /** A box, then the distance within which a miss is possible. They are passed to the hot loop unboxed. */
  readonly #scope = new Float64Array(5);
  readonly #network: Network;
  readonly #wantsLooseEnds: boolean;

  constructor(network: Network, wantsLooseEnds: boolean) {
    this.#network = network;
    this.#wantsLooseEnds = wantsLooseEnds;
  }

  /**
   * Adds all suspects of a network that has not been edited, by a self-join of an index with padded boxes.
   * False if it gave up because more than `mostPairs` boxes overlap.
   */
  collectEverywhere(mostPairs: number): boolean {
    const network = this.#network;
    const { curves, count, pad } = network;
    if (count === 0) return true;
    const { tree, spans } = network.linework.layers[0].runs;
    const { boxes, items } = tree;
    // Larger boxes serve the index's other users as well.
    for (let at = 0; at < boxes.length; at++) boxes[at] += at & 2 ? pad : -pad;
    this.#scope[4] = pad;
    let pairs = 0;
    const isDone = tree.forEachPair((leaf, other) => {
      const run = 2 * items[leaf];
      const otherRun = 2 * items[other];
      this.#sift(curves, spans[run], spans[run + 1], boxes, 4 * other, spans[otherRun], spans[otherRun + 1]);
      if (leaf !== other) {
        this.#sift(curves, spans[otherRun], spans[otherRun + 1], boxes, 4 * leaf, spans[run], spans[run + 1]);
      }
      return ++pairs <= mostPairs;
    });
    if (!isDone) return false;
    for (let end = 0; this.#wantsLooseEnds && end < 2 * count; end++) {
      if (network.isDrawn(end >> 1) && mayBeLoose(network, end)) this.ends.push(end);
    }
    return true;
  }

  /** Adds the ends in the box that are loose, and those at which the segments graze something or are grazed. */
  collectAround(from: number, to: number, box: Box): void {
    const network = this.#network;
    const { curves, owners } = network;
    const scope = this.#scope;
    for (let at = 0; at < 4; at++) scope[at] = box[at];
    scope[4] = network.pad;
    const near = this.#near;
    near.length = 0;
    network.linework.search(box[0], box[1], box[2], box[3], near);
    const { items, length } = near;
    for (let i = 0; i < length; ) {
      const first = items[i++];
      let last = first;
      while (i < length && items[i] === last + 1) last = items[i++];
      this.#sift(curves, first, last + 1, scope, 0, from, to);
      if (first < from || last >= to) this.#sift(curves, from, to, scope, 0, first, last + 1);
    }
    for (let i = 0; this.#wantsLooseEnds && i < 2 * length; i++) {
      const end = 2 * items[i >> 1] + (i & 1);
      if (owners[end >> 1] >= LIMIT && isIn(box, curves, end) && mayBeLoose(network, end))
        this.ends.push(end);
    }
  }

  /** Adds every end in the box. */
  collectWithin(box: Box): void {
    const network = this.#network;
    const { curves } = network;
    for (const t of network.search(box)) {
      for (let end = 2 * t; end < 2 * t + 2; end++) {
        if (network.isDrawn(t) && isIn(box, curves, end)) this.ends.push(end);
      }
    }
  }

  /**
   * Adds the ends of the segments from `first` up to `stop` that are in the box at `boxes[at]`, and may be within
   * rounding of a segment from `from` up to `to` without being its end.
   */
  #sift(
    curves: Float64Array,
    first: number,
    stop: number,
    boxes: Float64Array,
    at: number,
    from: number,
    to: number,
  ): void {
    const pad = this.#scope[4];
    const minX = boxes[at];
    const minY = boxes[at + 1];
    const maxX = boxes[at + 2];
    const maxY = boxes[at + 3];
    // Tests are joined as bits: a branch for each would be mispredicted half the time.
    for (let end = 4 * first; end < 4 * stop; end += 2) {
      const x = curves[end];
      const y = curves[end + 1];
      if ((+(x < minX) | +(x > maxX) | +(y < minY) | +(y > maxY)) !== 0) continue;
      const before = (end & ~3) - 4;
      if (before >= 4 * first) {
        const isLesser = +(x === curves[before]) & +(y === curves[before + 1]);
        if ((isLesser | (+(x === curves[before + 2]) & +(y === curves[before + 3]))) !== 0) continue;
      }
      for (let s = 4 * from; s < 4 * to; s += 4) {
        const ax = x - curves[s];
        const ay = y - curves[s + 1];
        const bx = x - curves[s + 2];
        const by = y - curves[s + 3];
        const toLesser = Math.abs(ax) + Math.abs(ay);
        const toGreater = Math.abs(bx) + Math.abs(by);
        const isAside = +(Math.abs(ax * by - ay * bx) > pad * (toLesser + toGreater));
        if ((isAside | +(toLesser === 0) | +(toGreater === 0)) !== 0) continue;
        if (ax >= -pad && bx <= pad && Math.min(ay, by) <= pad && Math.max(ay, by) >= -pad)
          this.ends.push(end >> 1);
      }
    }
  }
}

function isIn(box: Box, curves: Float64Array, end: number): boolean {
  const x = curves[2 * end];
  const y = curves[2 * end + 1];
  return x >= box[0] && x <= box[2] && y >= box[1] && y <= box[3];
}
