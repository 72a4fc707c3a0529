// Reads lines and polygons from a feature's bytes into `Paths`. The library's accessors make objects for each table.

import { LINE, type PathsBuilder } from "@manyfaces/partition/internal";
import { ColumnType } from "flatgeobuf/lib/mjs/flat-geobuf/column-type.js";
import { GeometryType } from "flatgeobuf/lib/mjs/flat-geobuf/geometry-type.js";
import { tryUtf8 } from "../input/text.ts";
import type { Header } from "./header.ts";

/** The numbers of the fields in FlatGeobuf's schema. */
export const FEATURE = { geometry: 0, properties: 1 } as const;
export const GEOMETRY = { ends: 0, xy: 1, type: 6, parts: 7 } as const;

/** Reads features from one stretch of a file. It declines what is unusual or corrupt, for `decodeFeature` to judge. */
export class PathsDecoder {
  readonly #view: DataView;
  readonly #header: Header;
  #start = 0;
  #end = 0;
  #root = 0;
  /** A corrupt feature cannot make it produce more than the feature has bytes. */
  #budget = 0;
  #isSound = true;

  constructor(view: DataView, header: Header) {
    this.#view = view;
    this.#header = header;
  }

  /** Adds the paths of the feature from `start` up to `end`, its length included. If false, it has added none. */
  addPaths(start: number, end: number, builder: PathsBuilder): boolean {
    const { pathCount } = builder;
    this.#start = start;
    this.#end = end;
    this.#budget = end - start;
    this.#isSound = true;
    this.#root = this.#follow(start + 4);
    const geometry = this.#follow(this.#field(this.#root, FEATURE.geometry));
    const ownType = this.#field(geometry, GEOMETRY.type);
    const type = this.#header.geometryType || (this.#holds(ownType, 1) ? this.#view.getUint8(ownType) : 0);
    if (type === GeometryType.MultiPolygon) {
      const parts = this.#vector(geometry, GEOMETRY.parts, 4);
      for (let i = 0, count = this.#lengthOf(parts); i < count; i++) {
        this.#addPart(this.#follow(parts + 4 * i), GeometryType.Polygon, builder);
      }
    } else this.#addPart(geometry, type, builder);
    if (!this.#isSound) builder.truncate(pathCount);
    return this.#isSound;
  }

  /** The id of the last feature, if it is text or a whole number and its first property, as in files written here. */
  leadingId(): string | number | undefined {
    const view = this.#view;
    const at = this.#vector(this.#root, FEATURE.properties, 1);
    const size = this.#lengthOf(at);
    const field = size >= 6 ? this.#header.fields[view.getUint16(at, true)] : undefined;
    if (!field || field.name !== this.#header.idField) return undefined;
    if (field.type === ColumnType.Long && size >= 10) {
      const id = view.getUint32(at + 2, true) + 2 ** 32 * view.getInt32(at + 6, true);
      return Number.isSafeInteger(id) ? id : undefined;
    }
    const length = view.getUint32(at + 2, true);
    if (field.type !== ColumnType.String || 6 + length > size) return undefined;
    return tryUtf8(new Uint8Array(view.buffer, view.byteOffset + at + 6, length));
  }

  /** Whether the feature has `size` bytes at `at`. The place 0 stands for a field that is absent. */
  #holds(at: number, size: number): boolean {
    if (at === 0) return false;
    if (at < this.#start || at + size > this.#end) this.#isSound = false;
    return this.#isSound;
  }

  #follow(at: number): number {
    return this.#holds(at, 4) ? at + this.#view.getUint32(at, true) : 0;
  }

  #field(table: number, field: number): number {
    const view = this.#view;
    const layout = this.#holds(table, 4) ? table - view.getInt32(table, true) : 0;
    const slot = 4 + 2 * field;
    if (!this.#holds(layout, 2) || slot >= view.getUint16(layout, true) || !this.#holds(layout + slot, 2))
      return 0;
    const offset = view.getUint16(layout + slot, true);
    return offset === 0 ? 0 : table + offset;
  }

  /** Where the first item of a field's vector is. */
  #vector(table: number, field: number, itemSize: number): number {
    const at = this.#follow(this.#field(table, field));
    if (!this.#holds(at, 4)) return 0;
    const size = itemSize * this.#view.getUint32(at, true);
    this.#budget -= size;
    if (this.#budget < 0) this.#isSound = false;
    return this.#holds(at + 4, size) ? at + 4 : 0;
  }

  #lengthOf(vector: number): number {
    return vector === 0 ? 0 : this.#view.getUint32(vector - 4, true);
  }

  #addPart(geometry: number, type: GeometryType, builder: PathsBuilder): void {
    const view = this.#view;
    const xy = this.#vector(geometry, GEOMETRY.xy, 8);
    const ends = this.#vector(geometry, GEOMETRY.ends, 4);
    const vertexCount = this.#lengthOf(xy) / 2;
    const endCount = this.#lengthOf(ends);
    const hasRings = type === GeometryType.Polygon;
    const isLine = type === GeometryType.LineString && endCount <= 1;
    if (!hasRings && !isLine && type !== GeometryType.MultiLineString) this.#isSound = false;
    let vertex = 0;
    for (let path = 0; path < Math.max(1, endCount) && this.#isSound; path++) {
      const end = endCount === 0 ? vertexCount : view.getUint32(ends + 4 * path, true);
      if (end <= vertex || end > vertexCount || end % 1 !== 0) this.#isSound = false;
      for (; vertex < end && this.#isSound; vertex++) {
        builder.addVertex(
          view.getFloat64(xy + 16 * vertex, true),
          view.getFloat64(xy + 16 * vertex + 8, true),
        );
      }
      if (hasRings) builder.endRing(path);
      else builder.endPath(LINE);
    }
    if (vertex !== vertexCount) this.#isSound = false;
  }
}
