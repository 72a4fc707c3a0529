import { type LineSet, NONE } from "../line-set.ts";
import { type Chain, chainOf, type Side } from "./chain.ts";
import { Envelope } from "./envelope.ts";

/** A hull of up to this many lines gets its tree only when one is asked for, which most never are. */
const MOST_LINES_WITHOUT_TREE = 32;

/** A stored envelope: an array for searching, and a persistent tree for Lemma 4 to cut and join. */
export class Hull {
  readonly side: Side;
  /** As in a `Chain`. */
  readonly ranks: readonly number[];
  private tree: Chain | undefined;

  constructor(side: Side, ranks: readonly number[]) {
    this.side = side;
    this.ranks = ranks;
    this.tree = ranks.length > MOST_LINES_WITHOUT_TREE ? chainOf(ranks) : undefined;
  }

  get chain(): Chain {
    this.tree ??= chainOf(this.ranks);
    return this.tree;
  }

  /** The line of the envelope straight below or above a point, or NONE if the hull is empty. */
  edgeAt(lines: LineSet, x: number, y: number): number {
    const { ranks, side } = this;
    if (ranks.length === 0) return NONE;
    let low = 0;
    for (let high = ranks.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (side * lines.compareCrossingToPoint(ranks[middle], ranks[middle + 1], x, y) < 0) low = middle + 1;
      else high = middle;
    }
    return ranks[low];
  }

  /** Whether a line of the hull, which is not empty, passes strictly inside the crossing of lines a < b. */
  covers(lines: LineSet, a: number, b: number): boolean {
    const { ranks, side } = this;
    let low = 0;
    for (let high = ranks.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (side * lines.compareCrossings(ranks[middle], ranks[middle + 1], a, b) < 0) low = middle + 1;
      else high = middle;
    }
    return side * lines.sideOfCrossing(ranks[low], a, b) < 0;
  }
}

/** The hull of lines whose ranks ascend, in linear time. */
export function hullOf(lines: LineSet, side: Side, ranks: ArrayLike<number>): Hull {
  const envelope = new Envelope(lines, side);
  for (let at = 0; at < ranks.length; at++) envelope.add(ranks[at]);
  return new Hull(side, envelope.ranks());
}
