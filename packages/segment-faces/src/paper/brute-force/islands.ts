import { findRoot, sequence, unite } from "@manyfaces/arrangement/internal";
import { meet, type Pieces } from "../pieces.ts";
import type { Plane } from "../plane.ts";
import { NONE, type Rim } from "./rim.ts";

/** A union-find forest of the connected pieces, in which 0 is the cell's boundary and i + 1 is piece i. */
function connect(plane: Plane, pieces: Pieces, { gapAfter }: Rim): Int32Array {
  const curves = pieces.curves();
  const parent = sequence(pieces.length + 1);
  for (let end = 0; end < gapAfter.length; end++) if (gapAfter[end] !== NONE) parent[(end >> 1) + 1] = 0;
  for (let i = 0; i < pieces.length; i++) {
    const left = plane.roundedX(pieces.left(i));
    const right = plane.roundedX(pieces.right(i));
    for (let j = 0; findRoot(parent, i + 1) !== 0; j++) {
      j = plane.lines.nextCrossing(curves[i], left, right, curves, j);
      if (j === pieces.length) break;
      if (findRoot(parent, i + 1) !== findRoot(parent, j + 1) && meet(plane, pieces, i, j))
        unite(parent, i + 1, j + 1);
    }
  }
  return parent;
}

/**
 * The connected groups of pieces that do not reach the cell's boundary, from left to right. Each is given by the
 * steepest piece at its least vertex, which has the outside above it.
 */
export function findIslands(plane: Plane, pieces: Pieces, rim: Rim): number[] {
  const parent = connect(plane, pieces, rim);
  const compare = (i: number, j: number) =>
    plane.compare(pieces.left(i), pieces.left(j)) || plane.compareSlopes(pieces.curve(j), pieces.curve(i));
  const firstOf = new Map<number, number>();
  for (let i = 0; i < pieces.length; i++) {
    const root = findRoot(parent, i + 1);
    if (root !== 0 && compare(i, firstOf.get(root) ?? i) <= 0) firstOf.set(root, i);
  }
  return [...firstOf.values()].sort(compare);
}
