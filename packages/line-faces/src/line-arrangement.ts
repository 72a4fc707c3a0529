import { Heap, IntList } from "@manyfaces/arrangement/internal";
import { CEILING, type Chains, FLOOR } from "./hulls/chain.ts";
import { Hull } from "./hulls/hull.ts";
import { ABOVE, BELOW, LevelCascade } from "./level-cascade.ts";
import { type LineSet, NONE } from "./line-set.ts";

/** Flags on an edge: the face above it, or the one below it, begins at the edge's left end. */
const OPENS_ABOVE = 1;
const OPENS_BELOW = 2;
const FLAG_BITS = 2;

/** About 2 GB while it is built. */
const MAX_EDGES = 2 ** 26;

/** Two lines that are neighbours on the sweep line and will cross. The lower is at `level`. */
interface Crossing {
  readonly level: number;
  readonly lower: number;
  readonly upper: number;
}

/** Sweeps from left to right. Gives level, line, and another line through its left end with flags, per edge. */
function sweep(lines: LineSet, ranks: Int32Array): Int32Array {
  // Left of every crossing the steepest line is the lowest.
  const order = ranks.slice().reverse();
  const edges = new IntList();
  const queue = new Heap<Crossing>((p, q) => lines.compareCrossings(p.upper, p.lower, q.upper, q.lower));
  const schedule = (level: number) => {
    if (level < 0 || level + 1 >= order.length) return;
    const lower = order[level];
    const upper = order[level + 1];
    if (lines.slopeClass[lower] > lines.slopeClass[upper]) queue.push({ level, lower, upper });
  };
  const startEdge = (level: number, other: number, flags: number) => {
    edges.push(level);
    edges.push(order[level]);
    edges.push((other << FLAG_BITS) | flags);
  };
  for (let level = 0; level < order.length; level++) {
    startEdge(level, NONE, OPENS_ABOVE | OPENS_BELOW);
    schedule(level);
  }
  while (queue.size > 0) {
    const { level, lower, upper } = queue.pop();
    if (order[level] !== lower || order[level + 1] !== upper) continue;
    let low = level;
    let high = level + 1;
    while (low > 0 && lines.sideOfCrossing(order[low - 1], upper, lower) === 0) low--;
    while (high + 1 < order.length && lines.sideOfCrossing(order[high + 1], upper, lower) === 0) high++;
    for (let i = low, j = high; i < j; i++, j--) [order[i], order[j]] = [order[j], order[i]];
    for (let at = low; at <= high; at++) {
      startEdge(
        at,
        order[at === low ? high : low],
        (at < high ? OPENS_ABOVE : 0) | (at > low ? OPENS_BELOW : 0),
      );
    }
    if (edges.length > 3 * MAX_EDGES) throw tooLarge(ranks.length);
    schedule(low - 1);
    schedule(high);
  }
  return edges.view();
}

function tooLarge(count: number): RangeError {
  return new RangeError(
    `the arrangement of ${count} lines has over ${MAX_EDGES} edges, too many to build; use the algorithm "auto"`,
  );
}

/** The edges of a face. */
export interface FaceHulls {
  readonly floor: Hull;
  readonly ceiling: Hull;
}

/**
 * The whole arrangement of some lines, as its levels: level k is the path of the edges that have k lines below.
 * Takes O(n² log n) to build, and O(log n) to locate a point.
 */
export class LineArrangement {
  private readonly lines: LineSet;
  /** Where each level's edges start; they go from left to right. */
  private readonly levelStart: Int32Array;
  private readonly edgeLine: Int32Array;
  /** Per edge: another line through its left end, shifted, and its flags. */
  private readonly edgeStart: Int32Array;
  /** The edges in the order of their left ends. */
  private readonly swept: Int32Array;
  private readonly cascade: LevelCascade;
  /** The faces located so far, under each edge of their floor; the lowest face is under NONE. */
  private readonly faces = new Map<number, FaceHulls>();

  /** @param ranks - Ascending. */
  constructor(lines: LineSet, ranks: Int32Array) {
    const edges = sweep(lines, ranks);
    this.lines = lines;
    this.edgeLine = new Int32Array(edges.length / 3);
    this.edgeStart = new Int32Array(edges.length / 3);
    this.swept = new Int32Array(edges.length / 3);
    const next = new Int32Array(ranks.length + 1);
    for (let at = 0; at < edges.length; at += 3) next[edges[at] + 1]++;
    for (let level = 0; level < ranks.length; level++) next[level + 1] += next[level];
    this.levelStart = next.slice();
    for (let at = 0; at < edges.length; at += 3) {
      const edge = next[edges[at]]++;
      this.edgeLine[edge] = edges[at + 1];
      this.edgeStart[edge] = edges[at + 2];
      this.swept[at / 3] = edge;
    }
    this.cascade = new LevelCascade(this.levelStart, (place) => edges[3 * place]);
  }

  get edgeCount(): number {
    return this.edgeLine.length;
  }

  /** The edges of the point's face, the same object for the same face; null if the point is on a line. */
  locate(x: number, y: number): FaceHulls | null {
    let begun = this.countBegun(x, y);
    let below = NONE;
    let above = NONE;
    for (let low = 0, high = this.levelStart.length - 1; low < high; ) {
      const level = (low + high) >> 1;
      const begunBelow = this.cascade.countWithin(level, begun, BELOW);
      const begunAbove = this.cascade.countWithin(level, begun, ABOVE);
      const edge = this.levelStart[level] + begun - begunBelow - begunAbove - 1;
      const side = this.lines.side(this.edgeLine[edge], x, y);
      if (side === 0) return null;
      begun = side > 0 ? begunAbove : begunBelow;
      if (side > 0) {
        below = edge;
        low = level + 1;
      } else {
        above = edge;
        high = level;
      }
    }
    return this.faces.get(below) ?? this.traceFace(below, above);
  }

  /** As `locate`, in trees. */
  chainsAt(x: number, y: number): Chains | null {
    const face = this.locate(x, y);
    return face && { floor: face.floor.chain, ceiling: face.ceiling.chain };
  }

  private traceFace(below: number, above: number): FaceHulls {
    const start = this.runStart(below, OPENS_ABOVE);
    const floor = this.run(start, OPENS_ABOVE);
    const face = { floor, ceiling: this.run(this.runStart(above, OPENS_BELOW), OPENS_BELOW) };
    for (let edge = start; edge < start + Math.max(floor.ranks.length, 1); edge++) this.faces.set(edge, face);
    return face;
  }

  /** How many edges begin at or before the point in (x, y) order. The first of each level comes from infinity. */
  private countBegun(x: number, y: number): number {
    const { lines, edgeLine, edgeStart, swept } = this;
    let low = this.levelStart.length - 1;
    for (let high = swept.length; low < high; ) {
      const middle = (low + high) >> 1;
      const edge = swept[middle];
      if (lines.compareCrossingToPoint(edgeLine[edge], edgeStart[edge] >> FLAG_BITS, x, y) <= 0)
        low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private runStart(edge: number, opens: number): number {
    let start = edge;
    while (start !== NONE && (this.edgeStart[start] & opens) === 0) start--;
    return start;
  }

  /** The edges of one level that a face has, from its first. */
  private run(start: number, opens: number): Hull {
    const side = opens === OPENS_ABOVE ? FLOOR : CEILING;
    if (start === NONE) return new Hull(side, []);
    const ranks = [this.edgeLine[start]];
    for (let edge = start + 1; edge < this.edgeCount && (this.edgeStart[edge] & opens) === 0; edge++) {
      ranks.push(this.edgeLine[edge]);
    }
    return new Hull(side, side === FLOOR ? ranks : ranks.reverse());
  }
}
