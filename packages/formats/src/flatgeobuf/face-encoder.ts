// Lays out faces as FlatGeobuf features. All have the same fields, so the general FlatBuffers builder is not needed.
import { hilbertOrder } from "@manyfaces/arrangement/internal";
import type { PartitionColumns } from "@manyfaces/partition";
import { ColumnType } from "flatgeobuf/lib/mjs/flat-geobuf/column-type.js";
import { GeometryType } from "flatgeobuf/lib/mjs/flat-geobuf/geometry-type.js";
import type { FacePart } from "../faces.ts";
import { viewOf } from "../input/bytes.ts";
import { MiB } from "../limits.ts";
import type { Field } from "./header.ts";
import { FEATURE, GEOMETRY } from "./paths.ts";

export const FACE_FIELDS: readonly Field[] = [
  { name: "id", type: ColumnType.String },
  { name: "area", type: ColumnType.Double },
  { name: "perimeter", type: ColumnType.Double },
];

const ID_LENGTH = 16;
/** Each value follows the two bytes of its column's number, and text follows its length. */
const PROPERTIES_SIZE = 2 + 4 + ID_LENGTH + 2 * (2 + 8);
/** At least what a feature takes apart from its polygons, and a polygon apart from its rings. */
const FEATURE_ROOM = 128;
const POLYGON_ROOM = 64;

/** Writes forwards, so every table comes before what it points to. */
class FaceEncoder {
  readonly #table: PartitionColumns;
  readonly #view: DataView;
  size = 0;

  constructor(table: PartitionColumns, bytes: Uint8Array) {
    this.#table = table;
    this.#view = viewOf(bytes);
  }

  add(face: number): void {
    const { polygonOffsets } = this.#table;
    const start = this.size;
    this.size += 8;
    const feature = this.#openTable(start + 4, (1 << FEATURE.geometry) | (1 << FEATURE.properties));
    this.#properties(feature + 8, face);
    const count = polygonOffsets[face + 1] - polygonOffsets[face];
    if (count === 1) this.#polygon(feature + 4, polygonOffsets[face]);
    else {
      const geometry = this.#openTable(feature + 4, (1 << GEOMETRY.type) | (1 << GEOMETRY.parts));
      this.#view.setUint8(geometry + 4, GeometryType.MultiPolygon);
      const parts = this.#openVector(geometry + 8, count, 4);
      for (let i = 0; i < count; i++) this.#polygon(parts + 4 * i, polygonOffsets[face] + i);
    }
    this.#view.setUint32(start, this.size - start - 4, true);
  }

  /** Starts a table, and points to it from `link`. The fields whose bits are set get four bytes each, in order. */
  #openTable(link: number, fields: number): number {
    const view = this.#view;
    const layout = this.size;
    const slots = 32 - Math.clz32(fields);
    const table = (layout + 4 + 2 * slots + 3) & ~3;
    let size = 4;
    for (let field = 0; field < slots; field++) {
      if ((fields >> field) % 2 === 0) continue;
      view.setUint16(layout + 4 + 2 * field, size, true);
      size += 4;
    }
    view.setUint16(layout, 4 + 2 * slots, true);
    view.setUint16(layout + 2, size, true);
    view.setInt32(table, table - layout, true);
    view.setUint32(link, table - link, true);
    this.size = table + size;
    return table;
  }

  /** Makes room for a vector, and points to it from `link`. Returns where its items start. */
  #openVector(link: number, length: number, itemSize: number): number {
    const items = itemSize === 8 ? (this.size + 4 + 7) & ~7 : this.size + 4;
    this.#view.setUint32(items - 4, length, true);
    this.#view.setUint32(link, items - 4 - link, true);
    this.size = (items + length * itemSize + 3) & ~3;
    return items;
  }

  #properties(link: number, face: number): void {
    const view = this.#view;
    const { hashes, areas, perimeters } = this.#table;
    const id = this.#openVector(link, PROPERTIES_SIZE, 1) + 6;
    view.setUint32(id - 4, ID_LENGTH, true);
    for (let i = 0; i < ID_LENGTH; i++) {
      view.setUint8(id + i, "0123456789abcdef".charCodeAt((hashes[2 * face + (i >> 3)] >>> (4 * i)) & 15));
    }
    view.setUint16(id + ID_LENGTH, 1, true);
    view.setFloat64(id + ID_LENGTH + 2, areas[face], true);
    view.setUint16(id + ID_LENGTH + 10, 2, true);
    view.setFloat64(id + ID_LENGTH + 12, perimeters[face], true);
  }

  /** It ends with doubles, so the next feature is aligned too. */
  #polygon(link: number, polygon: number): void {
    const view = this.#view;
    const { vertices, origin, ringEdges, edgeOffsets, ringOffsets } = this.#table;
    const first = ringOffsets[polygon];
    const rings = ringOffsets[polygon + 1] - first;
    const endsField = rings > 1 ? 1 << GEOMETRY.ends : 0;
    const table = this.#openTable(link, endsField | (1 << GEOMETRY.xy) | (1 << GEOMETRY.type));
    const xyLink = table + (rings > 1 ? 8 : 4);
    view.setUint8(xyLink + 4, GeometryType.Polygon);
    const ends = rings > 1 ? this.#openVector(table + 4, rings, 4) : undefined;
    const xy = this.#openVector(xyLink, 2 * (edgeOffsets[first + rings] - edgeOffsets[first] + rings), 8);
    let count = 0;
    for (let ring = 0; ring < rings; ring++) {
      const start = edgeOffsets[first + ring];
      const end = edgeOffsets[first + ring + 1];
      for (let at = start; at <= end; at++, count++) {
        const vertex = origin[ringEdges[at < end ? at : start]];
        view.setFloat64(xy + 16 * count, vertices[2 * vertex], true);
        view.setFloat64(xy + 16 * count + 8, vertices[2 * vertex + 1], true);
      }
      if (ends !== undefined) view.setUint32(ends + 4 * ring, count, true);
    }
  }
}

function roomFor({ edgeOffsets, ringOffsets, polygonOffsets }: PartitionColumns, face: number): number {
  const first = ringOffsets[polygonOffsets[face]];
  const end = ringOffsets[polygonOffsets[face + 1]];
  const polygons = polygonOffsets[face + 1] - polygonOffsets[face];
  return (
    FEATURE_ROOM + POLYGON_ROOM * polygons + 20 * (end - first) + 16 * (edgeOffsets[end] - edgeOffsets[first])
  );
}

function boxesOf(
  { vertices, origin, ringEdges, edgeOffsets, ringOffsets, polygonOffsets }: PartitionColumns,
  faces: Int32Array,
) {
  const boxes = new Float64Array(4 * faces.length);
  for (let i = 0; i < faces.length; i++) {
    const start = edgeOffsets[ringOffsets[polygonOffsets[faces[i]]]];
    const end = edgeOffsets[ringOffsets[polygonOffsets[faces[i] + 1]]];
    for (let at = start; at < end; at++) {
      for (let axis = 0; axis < 2; axis++) {
        const value = vertices[2 * origin[ringEdges[at]] + axis];
        if (at === start || value < boxes[4 * i + axis]) boxes[4 * i + axis] = value;
        if (at === start || value > boxes[4 * i + 2 + axis]) boxes[4 * i + 2 + axis] = value;
      }
    }
  }
  return boxes;
}

/** The faces along a Hilbert curve, in parts of about a mebibyte. */
export function* encodeFaces(table: PartitionColumns, faces: Int32Array): Generator<FacePart> {
  const { polygonOffsets } = table;
  const allBoxes = boxesOf(table, faces);
  const order = hilbertOrder(allBoxes, faces.length);
  for (let from = 0, to = 0; from < order.length; from = to) {
    let room = 0;
    while (to < order.length && room < MiB) room += roomFor(table, faces[order[to++]]);
    const bytes = new Uint8Array(room);
    const boxes = new Float64Array(4 * (to - from));
    const encoder = new FaceEncoder(table, bytes);
    let hasMultiPolygon = false;
    for (let i = from; i < to; i++) {
      const face = faces[order[i]];
      encoder.add(face);
      for (let side = 0; side < 4; side++) boxes[4 * (i - from) + side] = allBoxes[4 * order[i] + side];
      hasMultiPolygon ||= polygonOffsets[face + 1] - polygonOffsets[face] > 1;
    }
    yield { bytes: bytes.subarray(0, encoder.size), boxes, hasMultiPolygon };
  }
}
