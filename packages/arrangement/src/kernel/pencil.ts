import {
  type Doubles,
  type int,
  loadSegment,
  sideOfLine,
  sideOfLoadedCrossing,
} from "@manyfaces/predicates/internal";
import type { SegmentTree } from "./segment-tree.ts";

/** Whether two segments meet in one point that is inside both. */
function crossProperly(xy: Doubles, a: int, b: int, c: int, d: int): boolean {
  return (
    sideOfLine(xy, a, b, c) * sideOfLine(xy, a, b, d) < 0 &&
    sideOfLine(xy, c, d, a) * sideOfLine(xy, c, d, b) < 0
  );
}

/**
 * The segments of a cell that pass through one point, the hub, and have no other end in the cell. No splitting would
 * part them, and they need not be paired: any other vertex that two of them share is an end, and is found in its own cell.
 */
export class Pencil {
  /** Once `holds` has been true of a segment: another that it crosses at the hub, or -1 if it ends there. */
  crossed: int = -1;
  readonly #tree: SegmentTree;
  #cell: int = 0;
  #takesStrays: boolean = false;
  /** Two segments that meet in the hub, and the vertex there if it is an end of both, or else -1. */
  #first: int = 0;
  #second: int = 0;
  #hub: int = -1;

  constructor(tree: SegmentTree) {
    this.#tree = tree;
  }

  /**
   * Takes the hub from two of the cell's segments. False unless a third is in their pencil.
   * @param takesStrays - Whether segments with another end in the cell count too.
   */
  guess(cell: int, takesStrays: boolean): boolean {
    const tree = this.#tree;
    const ends = tree.segments.ends.items;
    const from = tree.firstMember(cell);
    const quarter = (tree.endOfMembers(cell) - from) >> 2;
    const s = tree.members[from + quarter];
    const t = tree.members[from + 3 * quarter];
    this.#cell = cell;
    this.#takesStrays = takesStrays;
    this.#first = s;
    this.#second = t;
    this.#hub = -1;
    for (let end = 2 * s; end < 2 * s + 2; end++)
      if (ends[end] === ends[2 * t] || ends[end] === ends[2 * t + 1]) this.#hub = ends[end];
    return (this.#hub >= 0 || this.#cross(s, t)) && this.holds(tree.members[from + 2 * quarter]);
  }

  holds(u: int): boolean {
    const xy = this.#tree.segments.vertices.xy;
    const ends = this.#tree.segments.ends.items;
    if (!this.#takesStrays && (this.#isStray(ends[2 * u]) || this.#isStray(ends[2 * u + 1]))) return false;
    this.crossed = -1;
    if (this.#hub >= 0) return ends[2 * u] === this.#hub || ends[2 * u + 1] === this.#hub;
    this.crossed = this.#cross(u, this.#first) ? this.#first : this.#second;
    if (!this.#cross(u, this.crossed)) return false;
    loadSegment(0, xy, ends[2 * this.#first], ends[2 * this.#first + 1]);
    loadSegment(1, xy, ends[2 * this.#second], ends[2 * this.#second + 1]);
    loadSegment(2, xy, ends[2 * u], ends[2 * u + 1]);
    return sideOfLoadedCrossing() === 0;
  }

  #cross(s: int, t: int): boolean {
    const ends = this.#tree.segments.ends.items;
    return crossProperly(
      this.#tree.segments.vertices.xy,
      ends[2 * s],
      ends[2 * s + 1],
      ends[2 * t],
      ends[2 * t + 1],
    );
  }

  /** Whether a vertex is in the cell's box, and is not the hub. */
  #isStray(vertex: int): boolean {
    const tree = this.#tree;
    const x = tree.segments.vertices.xy[2 * vertex];
    const y = tree.segments.vertices.xy[2 * vertex + 1];
    const isInX = x >= tree.bound(this.#cell, 0) && x <= tree.bound(this.#cell, 2);
    return vertex !== this.#hub && isInX && y >= tree.bound(this.#cell, 1) && y <= tree.bound(this.#cell, 3);
  }
}
