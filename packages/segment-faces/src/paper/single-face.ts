import type { Cell } from "./cell.ts";
import { mergeFaces, OUTSIDE, selectFaces } from "./merge.ts";
import type { Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";
import { subdivide } from "./subdivide.ts";

/**
 * The boundary of one face of pieces that may cross, one piece to a curve, between the walls of the cell to which
 * they are clipped. The target is a vertex on no piece, or OUTSIDE. Since the cell's top and bottom are not among
 * the pieces, OUTSIDE gives the cell's zone: every face that meets its boundary, islands included.
 */
export type SingleFace = (plane: Plane, cell: Cell, pieces: Pieces, target: number) => Pieces;

/** Up to this many pieces, testing all pairs beats merging. */
const LEAF_SIZE = 8;

/** The deterministic `SingleFace`: divide and conquer over the red-blue merge, in O(n α(n) log² n) time. */
export function faceByMerging(
  plane: Plane,
  cell: Cell,
  pieces: Pieces,
  target: number,
  leafSize = LEAF_SIZE,
): Pieces {
  const points = target === OUTSIDE ? OUTSIDE : Int32Array.of(target);
  const faceOf = (from: number, to: number): Pieces => {
    if (to - from <= leafSize) return subdivide(plane, pieces, from, to);
    const middle = (from + to) >> 1;
    plane.count("singleFaceMerges");
    return mergeFaces(plane, cell, faceOf(from, middle), faceOf(middle, to), points);
  };
  const face = faceOf(0, pieces.length);
  return pieces.length > leafSize ? face : selectFaces(plane, cell, face, points);
}
