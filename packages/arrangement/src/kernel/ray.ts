import {
  type Ints,
  type int,
  ints,
  loadCurve,
  loadSegment,
  sideOfLine,
  sideOfLoadedCrossing,
  sideOfPlace,
  turnBetween,
} from "@manyfaces/predicates/internal";
import { IntList } from "./lists.ts";
import type { SegmentTree } from "./segment-tree.ts";
import { marginOf, type Segments } from "./segments.ts";

/** Shoots rays towards -x, infinitesimally below their starting points. */
export class RayShooter {
  /** The first segment that the last ray hit, or -1. Of overlapping ones it is the least. */
  hit: int = -1;
  /** A segment on which the last ray's starting point lies, or -1. Such segments are never hit. */
  touched: int = -1;
  /** The segments looked at so far. */
  work: number = 0;
  readonly #tree: SegmentTree;
  readonly #stack: IntList = new IntList();
  /** The hit's x is between these. */
  #low: number = 0;
  #high: number = 0;
  #segments: Segments;
  #firstPiece: Ints = ints(0);

  constructor(tree: SegmentTree) {
    this.#tree = tree;
    this.#segments = tree.segments;
  }

  /**
   * From now on rays hit these pieces of the tree's segments, which lie within rounding of them.
   * @param firstPiece - Segment s has the pieces from `firstPiece[s]` up to `firstPiece[s + 1]`.
   */
  aimAt(pieces: Segments, firstPiece: Ints): void {
    this.#segments = pieces;
    this.#firstPiece = firstPiece;
  }

  shoot(x: number, y: number): void {
    const tree = this.#tree;
    const stack = this.#stack;
    this.hit = -1;
    this.touched = -1;
    this.#low = tree.bound(0, 0);
    if (y < tree.bound(0, 1) || y > tree.bound(0, 3)) return;
    stack.push(0);
    while (stack.length > 0) {
      const cell = stack.pop();
      const from = Math.max(this.#low, tree.bound(cell, 0));
      const to = Math.min(x, tree.bound(cell, 2));
      if (from > to) continue;
      const child = tree.childToQuery(cell);
      if (child < 0) {
        this.#scan(tree.firstMember(cell), tree.endOfMembers(cell), x, y);
        continue;
      }
      // The nearer side is visited first, and the other only if the ray still reaches it then.
      const isAbove = tree.reaches(cell, 1, to, y, to, y);
      if (tree.reaches(cell, isAbove ? -1 : 1, from, y, to, y)) stack.push(isAbove ? child : child + 1);
      stack.push(isAbove ? child + 1 : child);
    }
  }

  #scan(from: int, to: int, x: number, y: number): void {
    const members = this.#tree.members;
    const firstPiece = this.#firstPiece;
    this.work += to - from;
    for (let at = from; at < to; at++) {
      const s = members[at];
      if (firstPiece.length === 0) this.#consider(s, x, y);
      else for (let piece = firstPiece[s]; piece < firstPiece[s + 1]; piece++) this.#consider(piece, x, y);
    }
  }

  #consider(s: int, x: number, y: number): void {
    const xy = this.#segments.vertices.xy;
    const a = this.#segments.ends.items[2 * s];
    const b = this.#segments.ends.items[2 * s + 1];
    const y1 = xy[2 * a + 1];
    const y2 = xy[2 * b + 1];
    if ((y1 < y && y2 < y) || (y1 > y && y2 > y) || xy[2 * a] > x || xy[2 * b] < this.#low || s === this.hit)
      return;
    const side = sideOfPlace(xy, a, b, x, y);
    if (side === 0 && x <= xy[2 * b]) this.touched = s;
    if ((y1 >= y && y2 >= y) || side !== (y2 > y1 ? -1 : 1)) return;
    const estimate = xy[2 * a] + ((y - y1) / (y2 - y1)) * (xy[2 * b] - xy[2 * a]);
    const margin = marginOf(xy[2 * a], y1, xy[2 * b], y2);
    if (this.hit >= 0 && !(estimate - margin > this.#high)) {
      if (estimate + margin < this.#low || !this.#isNearer(s, this.hit, y)) return;
    }
    this.hit = s;
    this.#low = estimate - margin > xy[2 * a] ? estimate - margin : xy[2 * a];
    this.#high = estimate + margin < xy[2 * b] ? estimate + margin : xy[2 * b];
  }

  /** Whether segment s has the greater x just below height y, or overlaps t and is the lesser. */
  #isNearer(s: int, t: int, y: number): boolean {
    const xy = this.#segments.vertices.xy;
    const ends = this.#segments.ends.items;
    const sFalls = xy[2 * ends[2 * s] + 1] > xy[2 * ends[2 * s + 1] + 1] ? 1 : 0;
    const tFalls = xy[2 * ends[2 * t] + 1] > xy[2 * ends[2 * t + 1] + 1] ? 1 : 0;
    const sLow = ends[2 * s + sFalls];
    const sHigh = ends[2 * s + 1 - sFalls];
    const tLow = ends[2 * t + tFalls];
    const tHigh = ends[2 * t + 1 - tFalls];
    const turn = turnBetween(xy, tLow, tHigh, sLow, sHigh);
    if (turn === 0) {
      const side = sideOfLine(xy, tLow, tHigh, sLow);
      return side === 0 ? s < t : side < 0;
    }
    // Below the crossing of their lines, the one that leans further to the left going up is on the right.
    if (sHigh === tHigh) return turn > 0;
    loadSegment(0, xy, sLow, sHigh);
    loadSegment(1, xy, tLow, tHigh);
    loadCurve(2, 0, y, 1, y);
    return sideOfLoadedCrossing() >= 0 === turn > 0;
  }
}
