import { IntList, withRoom } from "@manyfaces/arrangement/internal";
import type { Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";

/** About this many pairs are tested in the time of one step of a sweep. */
const PAIRS_PER_OPERATION = 32;

function cross(plane: Plane, pieces: Pieces, i: number, j: number): boolean {
  if (plane.compare(pieces.left(i), pieces.right(j)) >= 0) return false;
  if (plane.compare(pieces.left(j), pieces.right(i)) >= 0) return false;
  const c = pieces.curve(i);
  const d = pieces.curve(j);
  if (plane.compareSlopes(c, d) === 0) return false;
  const left = plane.compare(pieces.left(i), pieces.left(j)) > 0 ? pieces.left(i) : pieces.left(j);
  const right = plane.compare(pieces.right(i), pieces.right(j)) < 0 ? pieces.right(i) : pieces.right(j);
  return plane.compareCrossing(c, d, left) > 0 && plane.compareCrossing(c, d, right) < 0;
}

/** The pairs of pieces that cross away from their ends, found by testing every pair. */
export class CrossingPairs {
  /** Pair p has the pieces at 2p and 2p + 1. */
  readonly members = new IntList();
  /** At 2p and 2p + 1: bounds on the x of pair p's crossing, or NaN. */
  bounds = new Float64Array(32);

  /** Takes the pieces from `from` up to `to`, and gives up soon after it has found more than `limit` pairs. */
  constructor(plane: Plane, pieces: Pieces, from: number, to: number, limit = Number.POSITIVE_INFINITY) {
    let i = from;
    for (; i < to && this.count <= limit; i++) this.#pairWithEarlier(plane, pieces, from, i);
    plane.spend(Math.ceil((i - from) ** 2 / 2 / PAIRS_PER_OPERATION));
  }

  get count(): number {
    return this.members.length >> 1;
  }

  #pairWithEarlier(plane: Plane, pieces: Pieces, from: number, i: number): void {
    const { members } = this;
    const { lines } = plane;
    const start = plane.roundedX(pieces.left(i));
    const end = plane.roundedX(pieces.right(i));
    const bounds = withRoom(this.bounds, members.length + 2 * (i - from));
    this.bounds = bounds;
    for (let j = from; j < i; j++) {
      const left = Math.max(start, plane.roundedX(pieces.left(j)));
      const right = Math.min(end, plane.roundedX(pieces.right(j)));
      if (left > right) continue;
      // The error has room for the rounding of the ends as well.
      const { x, error } = lines.wall(pieces.curve(i), pieces.curve(j));
      if (x + error < left || x - error > right) continue;
      if (!(x - error > left && x + error < right) && !cross(plane, pieces, i, j)) continue;
      bounds[members.length] = x - error;
      bounds[members.length + 1] = x + error;
      members.push(i);
      members.push(j);
    }
  }
}
