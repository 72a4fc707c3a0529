// Between `Paths` and GeoJSON objects.

import type { Geometry, Position } from "geojson";
import { HOLE, LINE, type Paths, type PathsBuilder, SHELL } from "./paths.ts";

function addPolygon(builder: PathsBuilder, rings: readonly Position[][]): void {
  for (let i = 0; i < rings.length; i++) builder.addPath(rings[i], i === 0 ? SHELL : HOLE);
}

/** Adds the lines and rings of a geometry that has been checked. */
export function addGeometry(builder: PathsBuilder, geometry: Geometry | null): void {
  if (geometry?.type === "LineString") builder.addPath(geometry.coordinates, LINE);
  else if (geometry?.type === "Polygon") addPolygon(builder, geometry.coordinates);
  else if (geometry?.type === "MultiLineString") {
    for (const line of geometry.coordinates) builder.addPath(line, LINE);
  } else if (geometry?.type === "MultiPolygon") {
    for (const rings of geometry.coordinates) addPolygon(builder, rings);
  } else if (geometry?.type === "GeometryCollection") {
    for (const part of geometry.geometries) addGeometry(builder, part);
  }
}

export function pathPositions(
  { coordinates, offsets }: Pick<Paths, "coordinates" | "offsets">,
  path: number,
): Position[] {
  const positions: Position[] = [];
  for (let at = 2 * offsets[path]; at < 2 * offsets[path + 1]; at += 2)
    positions.push([coordinates[at], coordinates[at + 1]]);
  return positions;
}

/** The simplest geometry that has the paths from `from` up to `to`. */
export function geometryOf(
  paths: Pick<Paths, "coordinates" | "offsets" | "kinds">,
  from: number,
  to: number,
): Geometry | null {
  const { kinds } = paths;
  const lines: Position[][] = [];
  const polygons: Position[][][] = [];
  for (let path = from; path < to; path++) {
    const positions = pathPositions(paths, path);
    if (kinds[path] === LINE) lines.push(positions);
    else if (kinds[path] === SHELL || polygons.length === 0) polygons.push([positions]);
    else polygons[polygons.length - 1].push(positions);
  }
  const parts: Geometry[] = [];
  if (lines.length === 1) parts.push({ type: "LineString", coordinates: lines[0] });
  else if (lines.length > 1) parts.push({ type: "MultiLineString", coordinates: lines });
  if (polygons.length === 1) parts.push({ type: "Polygon", coordinates: polygons[0] });
  else if (polygons.length > 1) parts.push({ type: "MultiPolygon", coordinates: polygons });
  return parts.length > 1 ? { type: "GeometryCollection", geometries: parts } : (parts[0] ?? null);
}
