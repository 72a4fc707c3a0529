import { withRoom } from "@manyfaces/arrangement/internal";
import { type LineSet, NONE } from "../line-set.ts";
import {
  CEILING,
  type Chain,
  type Chains,
  chainOf,
  converge,
  EMPTY_CHAIN,
  FLOOR,
  type Side,
} from "./chain.ts";

/** A chain under construction, in `items[from..to)`: Graham's scan on the dual points. */
export class Envelope {
  readonly side: Side;
  items: Int32Array = new Int32Array(16);
  from = 0;
  to = 0;
  private readonly lines: LineSet;

  constructor(lines: LineSet, side: Side) {
    this.lines = lines;
    this.side = side;
  }

  get size(): number {
    return this.to - this.from;
  }

  get first(): number {
    return this.to > this.from ? this.items[this.from] : NONE;
  }

  get last(): number {
    return this.to > this.from ? this.items[this.to - 1] : NONE;
  }

  clear(): void {
    this.from = 0;
    this.to = 0;
  }

  /** Ranks must not descend. */
  add(line: number): void {
    const { lines, side, items } = this;
    let to = this.to;
    if (to > 0 && lines.slopeClass[items[to - 1]] === lines.slopeClass[line]) {
      if (side === FLOOR) return;
      to--;
    }
    while (to > 1 && side * lines.sideOfCrossing(items[to - 1], items[to - 2], line) >= 0) to--;
    if (to === items.length) this.items = withRoom(items, to + 1);
    this.items[to] = line;
    this.to = to + 1;
  }

  /**
   * Drops the lines that lie beyond the vertex where this chain's end meets the start of the opposite chain.
   * @returns False if the two turn out to have no room between them.
   */
  trimAgainst(other: Envelope): boolean {
    const { lines, side } = this;
    if (!converge(lines, this.last, other.first)) return true;
    for (;;) {
      const last = this.items[this.to - 1];
      const first = other.items[other.from];
      if (this.size > 1 && side * lines.sideOfCrossing(first, this.items[this.to - 2], last) >= 0) this.to--;
      else if (other.size > 1 && side * lines.sideOfCrossing(last, first, other.items[other.from + 1]) <= 0)
        other.from++;
      else return true;
      if (!converge(lines, this.last, other.first)) return false;
    }
  }

  /** How many of the chain's lines have a rank below this one. */
  countBefore(rank: number): number {
    const { items, from } = this;
    let low = from;
    for (let high = this.to; low < high; ) {
      const middle = (low + high) >> 1;
      if (items[middle] < rank) low = middle + 1;
      else high = middle;
    }
    return low - from;
  }

  /** A plain array, which is much cheaper to make than a typed view. */
  ranks(): number[] {
    const ranks: number[] = [];
    for (let at = this.from; at < this.to; at++) ranks.push(this.items[at]);
    return ranks;
  }

  toChain(): Chain {
    return this.size === 0 ? EMPTY_CHAIN : chainOf(this.ranks());
  }
}

/** Finds the chains around a point in one pass over lines in rank order. */
export class Scanner {
  readonly floor: Envelope;
  readonly ceiling: Envelope;
  private readonly lines: LineSet;

  constructor(lines: LineSet) {
    this.lines = lines;
    this.floor = new Envelope(lines, FLOOR);
    this.ceiling = new Envelope(lines, CEILING);
  }

  /** Makes the envelopes of `ranks[from..to)` below and above the point. False if it is on one of the lines. */
  split(ranks: ArrayLike<number>, from: number, to: number, x: number, y: number): boolean {
    const { lines, floor, ceiling } = this;
    floor.clear();
    ceiling.clear();
    for (let at = from; at < to; at++) {
      const side = lines.side(ranks[at], x, y);
      if (side === 0) return false;
      (side === FLOOR ? floor : ceiling).add(ranks[at]);
    }
    return true;
  }

  /** Cuts the envelopes down to the edges of the region between them. False if a bounded region is empty. */
  trim(): boolean {
    return this.floor.trimAgainst(this.ceiling) && this.ceiling.trimAgainst(this.floor);
  }

  /** Finds the point's face among the first `count` of `ranks`. False if it is on one of them. */
  scan(ranks: ArrayLike<number>, count: number, x: number, y: number): boolean {
    return this.split(ranks, 0, count, x, y) && this.trim();
  }

  toChains(): Chains {
    return { floor: this.floor.toChain(), ceiling: this.ceiling.toChain() };
  }
}
