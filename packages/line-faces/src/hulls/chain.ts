// A face lies between a floor, the upper envelope of the lines below it, and a ceiling, the lower envelope of
// those above. In the dual plane these chains are a lower and an upper hull. Both list their lines by rank,
// which is counterclockwise: the floor from left to right, the ceiling from right to left. So a half turn of
// the plane swaps the two, and code written for a floor serves a ceiling once its signs are multiplied by the
// side. A vertical is the steepest line of a chain: the right wall ends the floor, the left wall the ceiling.
import { type Measure, PersistentTree, type TreeNode } from "@manyfaces/persistent-tree";
import { type LineSet, NONE } from "../line-set.ts";

/** The side of a chain's lines on which the face lies. */
export type Side = 1 | -1;
export const FLOOR = 1;
export const CEILING = -1;

export const opposite = (side: Side): Side => (side === FLOOR ? CEILING : FLOOR);

/** The ranks of an envelope's lines, ascending. No two are parallel, and each has an edge of some length. */
export type Chain = PersistentTree<number, number>;

/** The two chains around a point. */
export interface Chains {
  readonly floor: Chain;
  readonly ceiling: Chain;
}

export const chainOn = (chains: Chains, side: Side): Chain =>
  side === FLOOR ? chains.floor : chains.ceiling;

const FIRST_LINE: Measure<number, number> = { of: (line) => line, combine: (first) => first };

export const chainOf = (ranks: ArrayLike<number>): Chain => PersistentTree.from(ranks, FIRST_LINE);
export const EMPTY_CHAIN = chainOf([]);

export const firstLine = (chain: Chain): number => chain.summary ?? NONE;
export const lastLine = (chain: Chain): number => chain.at(-1) ?? NONE;

/** Whether the last line of one chain of a face crosses the first of the other ahead, and so closes that end. */
export function converge(lines: LineSet, last: number, first: number): boolean {
  return last !== NONE && first !== NONE && lines.slopeClass[last] > lines.slopeClass[first];
}

/** A binary search for one edge of a chain, which is not empty, by questions about its vertices. */
export class EdgeSearch {
  /** The lines that meet at the vertex in question. Once the search is done, `line` is the answer. */
  line = NONE;
  next = NONE;
  /** Once the search is done, the answer's index in the chain. */
  index = 0;
  private node: TreeNode<number, number> | null = null;
  /** The line that follows the subtree of `node`. */
  private beyond = NONE;

  constructor(chain: Chain) {
    this.enter(chain.root);
  }

  get done(): boolean {
    return this.node === null;
  }

  /** Says on which side of the vertex the edge is: at `next` or later, or else at `line` or earlier. */
  step(isAhead: boolean): void {
    const { node } = this;
    if (node === null) return;
    if (isAhead) this.index += node.size - (node.right?.size ?? 0);
    else this.beyond = node.item;
    this.enter(isAhead ? node.right : node.left);
  }

  private enter(node: TreeNode<number, number> | null): void {
    this.node = node;
    this.line = node === null ? this.beyond : node.item;
    this.next = node?.right?.summary ?? this.beyond;
    if (this.next === NONE) this.step(false);
  }
}

/** The line of the first edge whose far vertex is not `passed`, or of the last edge. NONE if there is none. */
export function findEdge(chain: Chain, passed: (line: number, next: number) => boolean): number {
  const search = new EdgeSearch(chain);
  while (!search.done) search.step(passed(search.line, search.next));
  return search.line;
}

/** 1 if the point is on the inner side of all the chain's lines, 0 if it is on the envelope, else -1. */
export function sideOfChain(lines: LineSet, side: Side, chain: Chain, x: number, y: number): number {
  const edge = findEdge(chain, (line, next) => side * lines.compareCrossingToPoint(line, next, x, y) < 0);
  return edge === NONE ? 1 : (side * lines.side(edge, x, y)) | 0;
}
