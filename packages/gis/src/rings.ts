// The rings of one face, as a partition's columns have them.

import type { Partition } from "@manyfaces/partition";
import { type Box, boxOf } from "@manyfaces/partition/internal";
import type { MultiPolygon, Polygon, Position } from "geojson";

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

/** As `coordinatesOf`, for the shell of the face's largest polygon. */
export const shellOf = (partition: Partition, face: number): Float64Array =>
  coordinatesOf(partition, firstRingOf(partition, face));

/** The box of each of the face's polygons. */
export function boxesOf(partition: Partition, face: number): Box[] {
  const { polygonOffsets, ringOffsets } = partition.columns;
  const shells = ringOffsets.subarray(polygonOffsets[face], polygonOffsets[face + 1]);
  return Array.from(shells, (shell) => boxOf(coordinatesOf(partition, shell)));
}

/** As GeoJSON has it: closed. */
export function positionsOf({ columns }: Partition, ring: number): number[][] {
  const { vertices, origin, edgeOffsets, ringEdges } = columns;
  const first = edgeOffsets[ring];
  const count = edgeOffsets[ring + 1] - first;
  const positions = new Array<number[]>(count + 1);
  for (let i = 0; i <= count; i++) {
    const at = 2 * origin[ringEdges[i < count ? first + i : first]];
    positions[i] = [vertices[at], vertices[at + 1]];
  }
  return positions;
}

function ringsOf(partition: Partition, polygon: number): Position[][] {
  const { ringOffsets } = partition.columns;
  const rings = [positionsOf(partition, ringOffsets[polygon])];
  for (let ring = ringOffsets[polygon] + 1; ring < ringOffsets[polygon + 1]; ring++)
    rings.push(positionsOf(partition, ring));
  return rings;
}

export function geometryOf(partition: Partition, face: number): Polygon | MultiPolygon {
  const first = partition.columns.polygonOffsets[face];
  const length = partition.columns.polygonOffsets[face + 1] - first;
  return length === 1
    ? { type: "Polygon", coordinates: ringsOf(partition, first) }
    : { type: "MultiPolygon", coordinates: Array.from({ length }, (_, i) => ringsOf(partition, first + i)) };
}

/** x y per position. */
export function flatten(line: readonly (readonly number[])[]): Float64Array {
  const xy = new Float64Array(2 * line.length);
  for (let at = 0; at < xy.length; at++) xy[at] = line[at >> 1][at & 1];
  return xy;
}
