import type { Geometry, Position } from "geojson";
import { FormatError } from "../../errors.ts";
import { checkGeometry, emptyBox, pathsOf, pointsOf } from "../../geometry.ts";
import { viewOf } from "../../input/bytes.ts";
import type { Box } from "../../types.ts";
import { woundRings } from "../../winding.ts";

export const [NULL_SHAPE, POINT, POLYLINE, POLYGON, MULTIPOINT] = [0, 1, 3, 5, 8];
export const HEADER_SIZE = 100;
/** The shape's type and its box. */
const PREFIX_SIZE = 36;
const POINT_SIZE = 20;

function closed(ring: Position[]): Position[] {
  const [first, last] = [ring[0], ring[ring.length - 1]];
  return first[0] === last[0] && first[1] === last[1] ? ring : [...ring, first];
}

/** A Shapefile's shells run clockwise. Undefined if the geometry has more than polygons. */
function ringsOf(geometry: Geometry): Position[][] | undefined {
  if (geometry.type === "Polygon") return woundRings(geometry.coordinates, -1);
  if (geometry.type === "MultiPolygon") return geometry.coordinates.flatMap((rings) => woundRings(rings, -1));
  const parts = geometry.type === "GeometryCollection" ? geometry.geometries.map(ringsOf) : [undefined];
  return parts.includes(undefined) ? undefined : (parts as Position[][][]).flat();
}

export const mixtureError = () =>
  new FormatError("a Shapefile cannot hold points together with lines or polygons; write a GeoPackage");

/** The content of a record: a polygon, a polyline or, for any points, a multipoint. */
export function encodeShape(geometry: Geometry): Uint8Array {
  const points = pointsOf(geometry);
  const rings = ringsOf(geometry);
  const paths = (rings ?? pathsOf(geometry)).filter((path) => path.length > 0);
  if (points.length > 0 && paths.length > 0) throw mixtureError();
  const type = points.length > 0 ? MULTIPOINT : rings ? POLYGON : POLYLINE;
  const parts = type === MULTIPOINT ? [points] : type === POLYGON ? paths.map(closed) : paths;
  const counts = [0];
  for (const part of parts) counts.push(counts[counts.length - 1] + part.length);
  const total = counts.pop() as number;
  const integers = type === MULTIPOINT ? [total] : [parts.length, total, ...counts];
  const bytes = new Uint8Array(PREFIX_SIZE + 4 * integers.length + 16 * total);
  const view = viewOf(bytes);
  view.setInt32(0, type, true);
  const box = emptyBox();
  checkGeometry(geometry, box);
  for (const [i, value] of box.entries()) view.setFloat64(4 + 8 * i, value, true);
  for (const [i, value] of integers.entries()) view.setInt32(PREFIX_SIZE + 4 * i, value, true);
  let at = PREFIX_SIZE + 4 * integers.length;
  for (const part of parts) {
    for (let i = 0; i < part.length; i++, at += 16) {
      view.setFloat64(at, part[i][0], true);
      view.setFloat64(at + 8, part[i][1], true);
    }
  }
  return bytes;
}

/** The bytes that a shape of `length` bytes takes in a file of this type, without the header of its record. */
export const contentSize = (length: number, type: number): number =>
  length === 0 ? 4 : type === POINT ? POINT_SIZE : length;

/** A record in a file of this type. A lone point's box starts with the point, and rings serve as lines. */
export function encodeRecord(number: number, shape: Uint8Array, type: number): Uint8Array {
  const size = contentSize(shape.length, type);
  const bytes = new Uint8Array(8 + size);
  const view = viewOf(bytes);
  view.setInt32(0, number);
  view.setInt32(4, size / 2);
  bytes.set(shape.subarray(0, size), 8);
  view.setInt32(8, shape.length === 0 ? NULL_SHAPE : type, true);
  return bytes;
}

/** Of a .shp or .shx file. Lengths are in words of 16 bits. */
export function encodeHeader(size: number, type: number, box: Box): Uint8Array {
  const bytes = new Uint8Array(HEADER_SIZE);
  const view = viewOf(bytes);
  view.setInt32(0, 9994);
  view.setInt32(24, size / 2);
  view.setInt32(28, 1000, true);
  view.setInt32(32, type, true);
  if (box[0] <= box[2]) for (const [i, value] of box.entries()) view.setFloat64(36 + 8 * i, value, true);
  return bytes;
}
