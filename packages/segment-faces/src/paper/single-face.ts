import { SmallCell } from "./brute-force/small-cell.ts";
import type { Cell } from "./cell.ts";
import { mergeFaces, ZONE } from "./merge.ts";
import type { Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";

/**
 * The boundary of one face of pieces that may cross, one piece to a curve, between the walls of the cell to which
 * they are clipped. The target is a vertex on no piece, or ZONE. Since the cell's top and bottom are not among
 * the pieces, ZONE gives the cell's zone: every face that meets its boundary, islands included.
 */
export type SingleFace = (plane: Plane, cell: Cell, pieces: Pieces, target: number) => Pieces;

/** The deterministic `SingleFace`: divide and conquer over the red-blue merge, in O(n α(n) log² n) time. */
export function faceByMerging(
  plane: Plane,
  cell: Cell,
  pieces: Pieces,
  target: number,
  leafSize: number,
): Pieces {
  const points = target === ZONE ? ZONE : Int32Array.of(target);
  const faceOf = (from: number, to: number): Pieces => {
    if (to - from <= leafSize) {
      const leaf = new SmallCell(plane, cell, pieces.slice(from, to), points === ZONE ? undefined : points);
      return points === ZONE ? leaf.boundaryOfZone() : leaf.boundaryOfPoints();
    }
    const middle = (from + to) >> 1;
    plane.count("singleFaceMerges");
    return mergeFaces(plane, cell, faceOf(from, middle), faceOf(middle, to), points);
  };
  return faceOf(0, pieces.length);
}
