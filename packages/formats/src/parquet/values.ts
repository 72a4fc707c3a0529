import type { Geometry, Position } from "geojson";
import { FormatError, quote } from "../errors.ts";
import { integerValue } from "../input/bytes.ts";
import { parseWkb } from "../well-known/wkb.ts";
import type { Layout } from "./geo-metadata.ts";

export type Row = Record<string, unknown>;

/** By GeoArrow's name: the type, and how many lists lie round a position. */
const GEOARROW = new Map<string, [Geometry["type"], number]>([
  ["point", ["Point", 0]],
  ["multipoint", ["MultiPoint", 1]],
  ["linestring", ["LineString", 1]],
  ["multilinestring", ["MultiLineString", 2]],
  ["polygon", ["Polygon", 2]],
  ["multipolygon", ["MultiPolygon", 3]],
]);

type Nested = Position | Nested[];

/** A position is a struct or, in the interleaved layout, a list. */
function coordinatesOf(value: unknown, depth: number): Nested {
  if (depth > 0) return Array.from(value as unknown[], (item) => coordinatesOf(item, depth - 1));
  if (Array.isArray(value)) return value;
  const { x, y, z } = value as Record<string, number>;
  if (Number.isNaN(x) && Number.isNaN(y)) return [];
  return z === undefined ? [x, y] : [x, y, z];
}

export function geometryOfRow(
  row: Row,
  layout: Layout,
  listener?: { warn(message: string): void },
): Geometry | null {
  const value = row[layout.geometry];
  if (value === null || value === undefined) return null;
  if (layout.encoding === "wkb") {
    if (value instanceof Uint8Array) return parseWkb(value, listener);
    throw new FormatError("its geometry is not WKB");
  }
  const [type, depth] = GEOARROW.get(layout.encoding.replace(/^geoarrow\./, "")) ?? [];
  if (depth === undefined) throw new FormatError(`the encoding ${quote(layout.encoding)} is not supported`);
  return { type, coordinates: coordinatesOf(value, depth) } as Geometry;
}

/** As JSON can hold it. An integer too long for a double keeps its digits as text. */
function plain(value: unknown): unknown {
  if (typeof value === "bigint") return integerValue(value);
  if (typeof value !== "object" || value === null) return value ?? null;
  if (value instanceof Date) return value.toJSON();
  if (value instanceof Uint8Array) return value.slice();
  if (Array.isArray(value)) return value.map(plain);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}

export function propertiesOfRow(row: Row, { attributes, idField }: Layout): Row {
  const properties: Row = {};
  for (const name of attributes) if (name !== idField) properties[name] = plain(row[name]);
  // Overture Maps keeps a street's name in a struct.
  const primary = (properties.names as Row | null | undefined)?.primary;
  if (typeof primary === "string") properties.name ??= primary;
  return properties;
}

/** Without a column of ids, the row's place in the file, so that a box gives the ids that the whole file does. */
export function idOfRow(row: Row, { idField }: Layout, position: number): string | number {
  const id = idField === undefined ? undefined : plain(row[idField]);
  return typeof id === "string" || typeof id === "number" ? id : position;
}
