import { Builder } from "flatbuffers";
import { ColumnType } from "flatgeobuf/lib/mjs/flat-geobuf/column-type.js";
import { Feature as FeatureTable } from "flatgeobuf/lib/mjs/flat-geobuf/feature.js";
import { buildGeometry } from "flatgeobuf/lib/mjs/generic/geometry.js";
import { parseGC, parseGeometry } from "flatgeobuf/lib/mjs/geojson/geometry.js";
import type { Geometry } from "geojson";
import { FormatError } from "../errors.ts";
import { mapPositions, pathsOf, pointsOf } from "../geometry.ts";
import { type Field, MOST_FIELDS } from "./header.ts";

const encoder = new TextEncoder();

function typeOf(value: unknown): ColumnType {
  if (typeof value === "string") return ColumnType.String;
  if (typeof value === "number") return Number.isSafeInteger(value) ? ColumnType.Long : ColumnType.Double;
  if (typeof value === "boolean") return ColumnType.Bool;
  return value instanceof Uint8Array ? ColumnType.Binary : ColumnType.Json;
}

/** The type that loses neither kind of value. */
function commonType(a: ColumnType, b: ColumnType): ColumnType {
  const isNumber = (type: ColumnType) => type === ColumnType.Long || type === ColumnType.Double;
  return a === b ? a : isNumber(a) && isNumber(b) ? ColumnType.Double : ColumnType.Json;
}

/**
 * Encodes features before their columns are known. A value whose type does not fit its column opens a second
 * column of that name; `mergedFields` then gives the columns with which to encode everything again.
 */
export class FeatureEncoder {
  readonly fields: Field[] = [];
  /** Whether every position so far has had a third ordinate. */
  hasZ = true;
  readonly #columnsByName = new Map<string, number[]>();
  readonly #builder = new Builder(1024);
  #values = new Uint8Array(1024);
  #view = new DataView(this.#values.buffer);
  #size = 0;

  constructor(fields: readonly Field[] = []) {
    for (const field of fields) this.#addField(field);
  }

  mergedFields(): Field[] {
    return Array.from(this.#columnsByName, ([name, columns]) => ({
      name,
      type: columns.map((column) => this.fields[column].type).reduce(commonType),
    }));
  }

  /** The feature's bytes, length included, which last until the next call. */
  encode(geometry: Geometry, properties: Iterable<[string, unknown]>): Uint8Array {
    this.#size = 0;
    for (const [name, value] of properties) if (value !== null && value !== undefined) this.#put(name, value);
    const builder = this.#builder;
    builder.clear();
    const values = this.#size > 0 ? builder.createByteVector(this.#values.subarray(0, this.#size)) : 0;
    const even = this.#withEvenPositions(geometry);
    const shape = buildGeometry(
      builder,
      even.type === "GeometryCollection" ? parseGC(even) : parseGeometry(even),
    );
    FeatureTable.startFeature(builder);
    FeatureTable.addGeometry(builder, shape);
    FeatureTable.addProperties(builder, values);
    builder.finishSizePrefixed(FeatureTable.endFeature(builder));
    return builder.asUint8Array();
  }

  /** The format gives heights to all of a geometry's positions or to none. */
  #withEvenPositions(geometry: Geometry): Geometry {
    const paths = [...pathsOf(geometry), pointsOf(geometry)];
    const hasZ = paths.every((path) => path.every((position) => typeof position[2] === "number"));
    this.hasZ &&= hasZ;
    const length = hasZ ? 3 : 2;
    if (paths.every((path) => path.every((position) => position.length === length))) return geometry;
    return mapPositions(geometry, (position) => position.slice(0, length));
  }

  #addField(field: Field): number {
    if (this.fields.length === MOST_FIELDS)
      throw new FormatError(`FlatGeobuf holds only ${MOST_FIELDS} columns`);
    this.#columnsByName.set(field.name, [...(this.#columnsByName.get(field.name) ?? []), this.fields.length]);
    return this.fields.push(field) - 1;
  }

  #reserve(size: number): number {
    if (this.#size + size > this.#values.length) {
      const larger = new Uint8Array(2 * (this.#size + size));
      larger.set(this.#values);
      this.#values = larger;
      this.#view = new DataView(larger.buffer);
    }
    return this.#size;
  }

  #put(name: string, value: unknown): void {
    const own = typeOf(value);
    const fits = (column: number) => commonType(this.fields[column].type, own) === this.fields[column].type;
    const column = this.#columnsByName.get(name)?.find(fits) ?? this.#addField({ name, type: own });
    const { type } = this.fields[column];
    const content = type === ColumnType.Json ? JSON.stringify(value) : value;
    const length =
      typeof content === "string" ? 3 * content.length : content instanceof Uint8Array ? content.length : 0;
    const at = this.#reserve(10 + length) + 2;
    this.#view.setUint16(at - 2, column, true);
    if (typeof content === "boolean") {
      this.#view.setUint8(at, Number(content));
      this.#size = at + 1;
    } else if (typeof content === "number") {
      if (type === ColumnType.Long) this.#view.setBigInt64(at, BigInt(content), true);
      else this.#view.setFloat64(at, content, true);
      this.#size = at + 8;
    } else {
      const room = this.#values.subarray(at + 4);
      if (content instanceof Uint8Array) room.set(content);
      const written = typeof content === "string" ? encoder.encodeInto(content, room).written : length;
      this.#view.setUint32(at, written, true);
      this.#size = at + 4 + written;
    }
  }
}
