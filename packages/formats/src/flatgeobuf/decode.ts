import { ByteBuffer } from "flatbuffers";
import { Feature as FeatureTable } from "flatgeobuf/lib/mjs/flat-geobuf/feature.js";
import type { Geometry as GeometryTable } from "flatgeobuf/lib/mjs/flat-geobuf/geometry.js";
import { GeometryType } from "flatgeobuf/lib/mjs/flat-geobuf/geometry-type.js";
import type { Geometry, Position } from "geojson";
import { CURVES_WARNING, GEOMETRY_TYPES, GeometryAssembler, PART_TYPES } from "../curves.ts";
import { FormatError, reasonOf } from "../errors.ts";
import { makeFeature } from "../geometry.ts";
import { checkNesting } from "../limits.ts";
import type { AnyFeature } from "../types.ts";
import { type Field, type Header, MOST_FIELDS } from "./header.ts";
import { decodeProperties } from "./properties.ts";

/** Reads one feature's geometry. A corrupt one cannot make it produce more than the feature has bytes. */
class GeometryDecoder {
  readonly assembler = new GeometryAssembler();
  #budget: number;

  constructor(size: number) {
    this.#budget = size;
  }

  #spend(bytes: number): void {
    this.#budget -= bytes;
    if (bytes < 0 || this.#budget < 0) throw new FormatError("its geometry is larger than the feature");
  }

  #paths(table: GeometryTable): Position[][] {
    this.#spend(8 * table.xyLength());
    this.#spend(4 * table.endsLength());
    this.assembler.reserve(table.xyLength() / 2 + table.endsLength() + 1);
    const [xy, z] = [table.xyArray() ?? [], table.zArray()];
    const ends = table.endsLength() > 0 ? (table.endsArray() ?? []) : [xy.length / 2];
    if (2 * ends[ends.length - 1] !== xy.length) throw new FormatError("its parts do not add up");
    let vertex = 0;
    return Array.from(ends, (end) => {
      if (end < vertex || 2 * end > xy.length) throw new FormatError("its parts do not add up");
      const path: Position[] = new Array(end - vertex);
      for (let i = 0; vertex < end; vertex++, i++) {
        path[i] = z ? [xy[2 * vertex], xy[2 * vertex + 1], z[vertex]] : [xy[2 * vertex], xy[2 * vertex + 1]];
      }
      return path;
    });
  }

  #parts(table: GeometryTable): GeometryTable[] {
    this.#spend(4 * table.partsLength());
    return Array.from({ length: table.partsLength() }, (_, i) => table.parts(i) as GeometryTable);
  }

  decode(table: GeometryTable, type: GeometryType, depth = 0): Geometry {
    checkNesting("it", depth);
    switch (type) {
      case GeometryType.Point:
        return { type: "Point", coordinates: this.#paths(table)[0][0] ?? [] };
      case GeometryType.MultiPoint:
        return { type: "MultiPoint", coordinates: this.#paths(table)[0] };
      case GeometryType.LineString:
        return { type: "LineString", coordinates: this.#paths(table)[0] };
      case GeometryType.MultiLineString:
        return { type: "MultiLineString", coordinates: this.#paths(table) };
      case GeometryType.CircularString:
        return this.assembler.arcs(this.#paths(table)[0]);
      case GeometryType.TIN:
        return { type: "MultiPolygon", coordinates: this.#paths(table).map((ring) => [ring]) };
      case GeometryType.Triangle:
      case GeometryType.Polygon:
        return { type: "Polygon", coordinates: this.#paths(table) };
      case GeometryType.MultiPolygon:
        return { type: "MultiPolygon", coordinates: this.#parts(table).map((part) => this.#paths(part)) };
      default: {
        const name = GEOMETRY_TYPES[type];
        if (!PART_TYPES[name]) throw new FormatError(`its geometry type, ${name ?? type}, is not supported`);
        const implied = GEOMETRY_TYPES.indexOf(PART_TYPES[name]);
        const parts = this.#parts(table).map((part) => this.decode(part, part.type() || implied, depth + 1));
        return this.assembler.join(name, parts);
      }
    }
  }
}

/** A feature may bring its own columns, in place of the header's. */
function ownFields(table: FeatureTable): Field[] | undefined {
  const length = table.columnsLength();
  if (length <= 0) return undefined;
  if (length > MOST_FIELDS) throw new FormatError("it lists more columns than there can be");
  return Array.from({ length }, (_, i) => ({
    name: table.columns(i)?.name() ?? "",
    type: table.columns(i)?.type() ?? 0,
  }));
}

/** A feature from its bytes, length included. Without an id of its own it gets `position`, as in GDAL. */
export function decodeFeature(
  bytes: Uint8Array,
  header: Pick<Header, "geometryType" | "fields" | "idField">,
  position?: number,
  withGeometry = true,
  listener?: { warn(message: string): void },
): AnyFeature {
  try {
    // The copy is aligned, and ends where the feature does.
    const table = FeatureTable.getSizePrefixedRootAsFeature(new ByteBuffer(new Uint8Array(bytes)));
    const shape = withGeometry ? table.geometry() : null;
    const decoder = new GeometryDecoder(bytes.length);
    const geometry = shape && decoder.decode(shape, header.geometryType || shape.type());
    if (decoder.assembler.hasArcs) listener?.warn(CURVES_WARNING);
    const properties = decodeProperties(
      table.propertiesArray() ?? new Uint8Array(0),
      ownFields(table) ?? header.fields,
    );
    if (header.idField === undefined) return makeFeature(geometry, properties, position);
    const { [header.idField]: id, ...rest } = properties;
    return makeFeature(geometry, rest, (id as string | number | undefined) ?? position);
  } catch (error) {
    throw error instanceof FormatError ? error : new FormatError(`it is corrupt (${reasonOf(error)})`);
  }
}
