import { facesByPrimalCutting, LineSet } from "@manyfaces/line-faces/internal";
import { fuse, Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";

/**
 * The boundary, within a cell, of the faces of its long pieces that hold the points. A long piece is all of its
 * line that lies in the cell, so Theorem 2 finds them. Points on a piece are marked in `plane.onCurve`.
 * @param cutoff - Passed on to Theorem 2.
 */
export function longFaces(plane: Plane, long: Pieces, points: Int32Array, cutoff?: number): Pieces {
  const coordinates = new Float64Array(2 * points.length);
  for (let at = 0; at < coordinates.length; at++)
    coordinates[at] = plane.curves[2 * points[at >> 1] + (at & 1)];
  const curves = long.curves();
  const options = { counts: plane.counts, cutoff };
  const { faces, faceOf } = facesByPrimalCutting(new LineSet(plane.curves, curves), coordinates, options);
  for (let i = 0; i < points.length; i++) if (faceOf[i] < 0) plane.onCurve[points[i]] = 1;

  const pieceOf = new Map(Array.from(curves, (curve, i) => [curve, i]));
  const edges = new Pieces();
  for (const face of faces) {
    const boundary = face.boundary();
    /** The line of the edge at an index, unless the boundary has gone off to infinity. */
    const lineAt = (at: number) =>
      boundary[face.bounded ? (at + boundary.length) % boundary.length : at]?.line;
    boundary.forEach(({ line, forward }, at) => {
      const step = forward ? 1 : -1;
      const piece = pieceOf.get(line) as number;
      const left = trim(plane, line, lineAt(at - step), long.left(piece), 1);
      const right = trim(plane, line, lineAt(at + step), long.right(piece), -1);
      if (plane.compare(left, right) < 0) edges.push(line, left, right);
    });
  }
  plane.spend(long.length + points.length + edges.length);
  return fuse(plane, edges);
}

/** The corner of two lines if it lies `inward` of a piece's end, or else that end. */
function trim(
  plane: Plane,
  line: number,
  neighbour: number | undefined,
  end: number,
  inward: number,
): number {
  if (neighbour === undefined || plane.compareSlopes(line, neighbour) === 0) return end;
  return plane.compareCrossing(line, neighbour, end) === inward ? plane.vertex(line, neighbour) : end;
}
