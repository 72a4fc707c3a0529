// A quick sieve for the vertices at which a gap is possible. Nearly all vertices of a map fail it.
import { IntList } from "@manyfaces/arrangement/internal";
import type { Position } from "geojson";
import type { Box } from "../box.ts";
import { LIMIT, type Network } from "../network.ts";
import { ROUNDING } from "../segment.ts";
import { leaveTogether } from "./gap-finder.ts";

/** Whether the point may be within `pad` of segment s, at neither of its ends. */
function grazes(curves: Float64Array, s: number, x: number, y: number, pad: number): boolean {
  const x1 = curves[4 * s];
  const x2 = curves[4 * s + 2];
  if (x < x1 - pad || x > x2 + pad) return false;
  const y1 = curves[4 * s + 1];
  const y2 = curves[4 * s + 3];
  if ((y < y1 - pad && y < y2 - pad) || (y > y1 + pad && y > y2 + pad)) return false;
  if ((x === x1 && y === y1) || (x === x2 && y === y2)) return false;
  const offset = Math.abs((x - x1) * (y2 - y1) - (y - y1) * (x2 - x1));
  return !(offset > pad * (x2 - x1 + Math.abs(y2 - y1)) && offset < Infinity);
}

const isIn = (box: Box, x: number, y: number): boolean =>
  x >= box[0] && x <= box[2] && y >= box[1] && y <= box[3];

/** False if the segment before or after goes on from this end, which is 2s or 2s + 1. */
export function mayBeLoose({ curves, owners, count }: Network, end: number): boolean {
  const s = end >> 1;
  const pointAt = (at: number): Position => [curves[2 * at], curves[2 * at + 1]];
  for (let other = Math.max(2 * s - 2, 0); other < Math.min(2 * s + 4, 2 * count); other++) {
    if (other === end || owners[other >> 1] !== owners[s]) continue;
    if (curves[2 * other] !== curves[2 * end] || curves[2 * other + 1] !== curves[2 * end + 1]) continue;
    if (!leaveTogether(pointAt(end), pointAt(end ^ 1), pointAt(other ^ 1))) return false;
  }
  return true;
}

export class Suspects {
  /** Segment ends: 2s or 2s + 1. */
  readonly ends = new IntList();
  readonly #near = new IntList();
  readonly #network: Network;
  readonly #wantsLooseEnds: boolean;

  constructor(network: Network, wantsLooseEnds: boolean) {
    this.#network = network;
    this.#wantsLooseEnds = wantsLooseEnds;
  }

  /**
   * Adds the ends in the box that are loose, or that graze a segment from `from` up to `to`.
   * @param bothWays - Also adds those segments' own ends that graze something.
   */
  collect(from: number, to: number, box: Box, bothWays: boolean): void {
    const network = this.#network;
    const { curves, owners } = network;
    const pad = 4 * ROUNDING * network.magnitude;
    const near = this.#near;
    near.length = 0;
    network.walker.search(box[0], box[1], box[2], box[3], near);
    for (let i = 0; i < near.length; i++) {
      const t = near.items[i];
      if (owners[t] < LIMIT) continue;
      for (let end = 2 * t; end < 2 * t + 2; end++) {
        const x = curves[2 * end];
        const y = curves[2 * end + 1];
        if (!isIn(box, x, y)) continue;
        let s = from;
        while (s < to && !grazes(curves, s, x, y, pad)) s++;
        if (s < to || (this.#wantsLooseEnds && mayBeLoose(network, end))) this.ends.push(end);
      }
      if (!bothWays || (t >= from && t < to)) continue;
      for (let end = 2 * from; end < 2 * to; end++) {
        if (grazes(curves, t, curves[2 * end], curves[2 * end + 1], pad)) this.ends.push(end);
      }
    }
  }

  /** Adds every end in the box. */
  collectAll(box: Box): void {
    const network = this.#network;
    const { curves } = network;
    for (const t of network.search(box)) {
      for (let end = 2 * t; end < 2 * t + 2; end++) {
        if (network.isDrawn(t) && isIn(box, curves[2 * end], curves[2 * end + 1])) this.ends.push(end);
      }
    }
  }
}
