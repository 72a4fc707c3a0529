// What is read off a partition's columns for one face.
import { type Box, boxOf } from "./box.ts";
import type { Partition } from "./partition.ts";

/** The face's rings are those from this one up to the next face's first. */
export const firstRingOf = ({ columns }: Partition, face: number): number =>
  columns.ringOffsets[columns.polygonOffsets[face]];

/** Likewise its entries in `ringEdges`. */
export const firstEdgeOf = (partition: Partition, face: number): number =>
  partition.columns.edgeOffsets[firstRingOf(partition, face)];

/** The half-edges of all the face's rings. */
export const borderOf = (partition: Partition, face: number): Int32Array =>
  partition.columns.ringEdges.subarray(firstEdgeOf(partition, face), firstEdgeOf(partition, face + 1));

/** x y per vertex of a ring, the first not repeated. */
export function coordinatesOf({ columns }: Partition, ring: number): Float64Array {
  const { vertices, origin, edgeOffsets, ringEdges } = columns;
  const first = edgeOffsets[ring];
  const xy = new Float64Array(2 * (edgeOffsets[ring + 1] - first));
  for (let at = 0; at < xy.length; at++)
    xy[at] = vertices[2 * origin[ringEdges[first + (at >> 1)]] + (at & 1)];
  return xy;
}

/** The box of each of the face's polygons. */
export function boxesOf(partition: Partition, face: number): Box[] {
  const { polygonOffsets, ringOffsets } = partition.columns;
  const shells = ringOffsets.subarray(polygonOffsets[face], polygonOffsets[face + 1]);
  return Array.from(shells, (shell) => boxOf(coordinatesOf(partition, shell)));
}

/** A point well inside the face's largest polygon. */
export function innerPointOf(partition: Partition, face: number): [number, number] {
  const { polygonOffsets, ringOffsets } = partition.columns;
  const rings: Float64Array[] = [];
  for (let ring = firstRingOf(partition, face); ring < ringOffsets[polygonOffsets[face] + 1]; ring++)
    rings.push(coordinatesOf(partition, ring));
  return pointWithin(rings);
}

/**
 * The middle of a polygon's longest stretch on a level line about halfway up.
 * @param rings - The shell and then the holes, as x y per vertex. They may be closed or not.
 */
export function pointWithin(rings: readonly Float64Array[]): [number, number] {
  let [, south, , north] = boxOf(rings[0]);
  // The line runs between the two vertices that are nearest to halfway, so that it passes through neither.
  const halfway = south / 2 + north / 2;
  for (const xy of rings) {
    for (let at = 1; at < xy.length; at += 2) {
      if (xy[at] > halfway) north = Math.min(north, xy[at]);
      else south = Math.max(south, xy[at]);
    }
  }
  const y = south / 2 + north / 2;
  const xs: number[] = [];
  for (const xy of rings) {
    for (let a = 0; a < xy.length; a += 2) {
      const b = (a + 2) % xy.length;
      if (xy[a + 1] > y !== xy[b + 1] > y)
        xs.push(xy[a] + ((y - xy[a + 1]) / (xy[b + 1] - xy[a + 1])) * (xy[b] - xy[a]));
    }
  }
  xs.sort((a, b) => a - b);
  let best = 0;
  for (let i = 2; i < xs.length; i += 2) if (xs[i + 1] - xs[i] > xs[best + 1] - xs[best]) best = i;
  return [xs.length > 0 ? xs[best] / 2 + xs[best + 1] / 2 : rings[0][0], y];
}
