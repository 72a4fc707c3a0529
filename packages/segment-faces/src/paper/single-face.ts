import type { Cell } from "./cell.ts";
import { mergeFaces, OUTSIDE, selectFaces } from "./merge.ts";
import type { Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";
import { subdivideIfSparse } from "./subdivide.ts";

/**
 * The boundary of one face of pieces that may cross, one piece to a curve, between the walls of the cell to which
 * they are clipped. The target is a vertex on no piece, or OUTSIDE. Since the cell's top and bottom are not among
 * the pieces, OUTSIDE gives the cell's zone: every face that meets its boundary, islands included.
 */
export type SingleFace = (plane: Plane, cell: Cell, pieces: Pieces, target: number) => Pieces;

/** Testing all pairs beats merging for up to this many pieces, if they have up to this many crossings each. */
const LEAF_SIZE = 64;
const LEAF_DENSITY = 2;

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
    const leaf = to - from <= leafSize && subdivideIfSparse(plane, pieces, LEAF_DENSITY, from, to);
    if (leaf) return leaf;
    const middle = (from + to) >> 1;
    plane.count("singleFaceMerges");
    return mergeFaces(plane, cell, faceOf(from, middle), faceOf(middle, to), points);
  };
  const face = faceOf(0, pieces.length);
  return pieces.length > leafSize ? face : selectFaces(plane, cell, face, points);
}
