// A quick sieve for the vertices at which a gap is possible. Nearly all vertices of a map fail it.
import { IntList, isEndOf, type PairSource } from "@manyfaces/arrangement/internal";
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
   * Adds all suspects of a network that has not been edited, given its segments that come within its `pad` of each
   * other. False if their source gave up.
   */
  collectEverywhere(closePairs: PairSource): boolean {
    const network = this.#network;
    this.#scope[4] = network.pad;
    if (!closePairs((pairs) => this.#siftPairs(network.curves, pairs))) return false;
    for (let end = 0; this.#wantsLooseEnds && end < 2 * network.count; end++) {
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
      this.#sift(curves, first, last + 1, from, to);
      if (first < from || last >= to) this.#sift(curves, from, to, first, last + 1);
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

  #siftPairs(curves: Float64Array, pairs: Int32Array): true {
    for (let at = 0; at < 2 * pairs.length; at++) {
      const end = 2 * pairs[at >> 1] + (at & 1);
      if (mayGraze(curves, end, pairs[(at >> 1) ^ 1], this.#scope)) this.ends.push(end);
    }
    return true;
  }

  /** Adds the ends of the segments from `first` up to `stop` that are in scope and may graze one from `from` up to `to`. */
  #sift(curves: Float64Array, first: number, stop: number, from: number, to: number): void {
    const scope = this.#scope;
    for (let end = 2 * first; end < 2 * stop; end++) {
      const x = curves[2 * end];
      const y = curves[2 * end + 1];
      // Tests are joined as bits: a branch for each would be mispredicted half the time.
      if ((+(x < scope[0]) | +(x > scope[2]) | +(y < scope[1]) | +(y > scope[3])) !== 0) continue;
      if (end >> 1 > first && isEndOf(curves, (end >> 1) - 1, x, y)) continue;
      for (let s = from; s < to; s++) if (mayGraze(curves, end, s, scope)) this.ends.push(end);
    }
  }
}

/** Whether the end may be within `scope[4]` of segment s without being one of its own. */
function mayGraze(curves: Float64Array, end: number, s: number, scope: Float64Array): boolean {
  const pad = scope[4];
  const ax = curves[2 * end] - curves[4 * s];
  const ay = curves[2 * end + 1] - curves[4 * s + 1];
  const bx = curves[2 * end] - curves[4 * s + 2];
  const by = curves[2 * end + 1] - curves[4 * s + 3];
  const toLesser = Math.abs(ax) + Math.abs(ay);
  const toGreater = Math.abs(bx) + Math.abs(by);
  const isAside = +(Math.abs(ax * by - ay * bx) > pad * (toLesser + toGreater));
  if ((isAside | +(toLesser === 0) | +(toGreater === 0)) !== 0) return false;
  return ax >= -pad && bx <= pad && Math.min(ay, by) <= pad && Math.max(ay, by) >= -pad;
}

function isIn(box: Box, curves: Float64Array, end: number): boolean {
  const x = curves[2 * end];
  const y = curves[2 * end + 1];
  return x >= box[0] && x <= box[2] && y >= box[1] && y <= box[3];
}
