import { ROUNDING } from "@manyfaces/partition/internal";
import type { FaceMap } from "../face-map.ts";
import { firstEdgeOf } from "../rings.ts";

/** The faces that share an edge with a face, whatever their status, and OUTSIDE if that does. */
export function facesBeside({ partition, seam }: FaceMap, face: number): Set<number> {
  const { vertices: xy, origin, ringEdges } = partition.columns;
  const faces = partition.face;
  const beside = new Set<number>();
  for (
    let at = firstEdgeOf(partition, face), end = firstEdgeOf(partition, face + 1), last = face;
    at < end;
    at++
  ) {
    const h = ringEdges[at];
    if (faces[h ^ 1] === last) continue;
    const a = 2 * origin[h & ~1];
    const b = 2 * origin[h | 1];
    if (seam && xy[a] === xy[b] && Math.abs(xy[a]) === 180) continue;
    // Faces that meet at a corner, give or take rounding, are not neighbours.
    const magnitude = Math.max(-xy[a], xy[b], Math.abs(xy[a + 1]), Math.abs(xy[b + 1]));
    if (Math.max(xy[b] - xy[a], Math.abs(xy[b + 1] - xy[a + 1])) <= 16 * ROUNDING * magnitude) continue;
    last = faces[h ^ 1];
    beside.add(last);
  }
  for (const { faces: both } of seam?.borders ?? [])
    if (both.includes(face)) beside.add(both[0] + both[1] - face);
  beside.delete(face);
  return beside;
}
