import type { Geometry, Position } from "geojson";
import { FormatError, quote } from "./errors.ts";
import { checkNesting } from "./limits.ts";
import type { AnyFeature, Box } from "./types.ts";

/** How many arrays lie around a position. */
const DEPTHS = new Map([
  ["Point", 0],
  ["MultiPoint", 1],
  ["LineString", 1],
  ["MultiLineString", 2],
  ["Polygon", 2],
  ["MultiPolygon", 3],
]);

type Nested = Position | Nested[];

export const emptyBox = (): Box => [Infinity, Infinity, -Infinity, -Infinity];

export function extendBox(box: Box, x: number, y: number): void {
  if (x < box[0]) box[0] = x;
  if (y < box[1]) box[1] = y;
  if (x > box[2]) box[2] = x;
  if (y > box[3]) box[3] = y;
}

/** The other box may be empty. */
export function extendByBox(box: Box, other: Readonly<Box>): void {
  if (!(other[0] <= other[2])) return;
  extendBox(box, other[0], other[1]);
  extendBox(box, other[2], other[3]);
}

function checkCoordinates(value: unknown, depth: number, box: Box): number {
  if (!Array.isArray(value)) throw new FormatError("its coordinates are not nested as its type demands");
  if (depth > 0) {
    let count = 0;
    for (let i = 0; i < value.length; i++) count += checkCoordinates(value[i], depth - 1, box);
    return count;
  }
  if (!Number.isFinite(value[0]) || !Number.isFinite(value[1])) {
    const shown = value.slice(0, 3).map((part) => (typeof part === "number" ? part : JSON.stringify(part)));
    throw new FormatError(`the position [${shown.join(", ").slice(0, 60)}] is not two finite numbers`);
  }
  extendBox(box, value[0], value[1]);
  return 1;
}

/** Extends `box` by the x y pairs numbered from `from` up to `to`, as far as one that is not finite. Returns that one. */
export function extendByVertices(
  box: Box,
  coordinates: Float64Array,
  from: number,
  to: number,
): Position | undefined {
  for (let at = 2 * from; at < 2 * to; at += 2) {
    const x = coordinates[at];
    const y = coordinates[at + 1];
    if (!Number.isFinite(x) || !Number.isFinite(y)) return [x, y];
    extendBox(box, x, y);
  }
  return undefined;
}

/** Checks a geometry that came from a file, extends `box` by it, and counts its positions. */
export function checkGeometry(geometry: Geometry, box: Box, nesting = 0): number {
  checkNesting("it", nesting);
  if (geometry?.type === "GeometryCollection" && Array.isArray(geometry.geometries)) {
    return geometry.geometries.reduce((sum, part) => sum + checkGeometry(part, box, nesting + 1), 0);
  }
  const depth = DEPTHS.get(geometry?.type);
  if (depth === undefined) {
    const type = typeof geometry?.type === "string" ? `the unknown type ${quote(geometry.type)}` : "no type";
    throw new FormatError(`its geometry has ${type}`);
  }
  const coordinates = "coordinates" in geometry ? geometry.coordinates : undefined;
  return Array.isArray(coordinates) && coordinates.length === 0
    ? 0
    : checkCoordinates(coordinates, depth, box);
}

/** The lines and rings of a geometry. */
export function pathsOf(geometry: Geometry | null): Position[][] {
  switch (geometry?.type) {
    case "LineString":
      return [geometry.coordinates];
    case "MultiLineString":
    case "Polygon":
      return geometry.coordinates;
    case "MultiPolygon":
      return geometry.coordinates.flat();
    case "GeometryCollection":
      return geometry.geometries.flatMap(pathsOf);
    default:
      return [];
  }
}

/** The positions of a geometry's points. */
export function pointsOf(geometry: Geometry | null): Position[] {
  if (geometry?.type === "GeometryCollection") return geometry.geometries.flatMap(pointsOf);
  if (geometry?.type === "MultiPoint") return geometry.coordinates;
  return geometry?.type === "Point" && geometry.coordinates.length > 0 ? [geometry.coordinates] : [];
}

/** The rings of each of a geometry's polygons. */
export function polygonsOf(geometry: Geometry): Position[][][] {
  if (geometry.type === "GeometryCollection") return geometry.geometries.flatMap(polygonsOf);
  if (geometry.type === "MultiPolygon") return geometry.coordinates;
  return geometry.type === "Polygon" ? [geometry.coordinates] : [];
}

/** A copy with each position replaced. */
export function mapPositions<G extends Geometry>(geometry: G, move: (position: Position) => Position): G {
  if (geometry.type === "GeometryCollection") {
    const geometries = geometry.geometries.map((part) => mapPositions(part, move));
    return { type: geometry.type, geometries } as G;
  }
  const map = (value: Nested): Nested =>
    typeof value[0] === "number" ? move(value as Position) : (value as Nested[]).map(map);
  return { type: geometry.type, coordinates: map(geometry.coordinates) } as G;
}

/** The position that shows how many ordinates a geometry has, unless it is empty. */
export function firstPosition(geometry: Geometry): Position | undefined {
  return pointsOf(geometry)[0] ?? pathsOf(geometry).find((path) => path.length > 0)?.[0];
}

/** Repeats the first position at the end of each ring that lacks it. The geometry must have been checked. */
export function closeRings(geometry: Geometry): void {
  if (geometry.type === "GeometryCollection") geometry.geometries.forEach(closeRings);
  if (geometry.type !== "Polygon" && geometry.type !== "MultiPolygon") return;
  for (const ring of pathsOf(geometry)) {
    const [first, last] = [ring[0], ring[ring.length - 1]];
    if (first && (first[0] !== last[0] || first[1] !== last[1])) ring.push([...first]);
  }
}

export function makeFeature(
  geometry: Geometry | null,
  properties: AnyFeature["properties"] = {},
  id?: string | number,
): AnyFeature {
  return id === undefined
    ? { type: "Feature", properties, geometry }
    : { type: "Feature", id, properties, geometry };
}
