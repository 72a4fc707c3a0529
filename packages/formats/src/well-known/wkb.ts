import { LINE, type PathsBuilder } from "@manyfaces/partition/internal";
import type { Geometry, Position } from "geojson";
import { CURVES_WARNING, GEOMETRY_TYPES, GeometryAssembler, PART_TYPES } from "../curves.ts";
import { FormatError } from "../errors.ts";
import { firstPosition } from "../geometry.ts";
import { viewOf } from "../input/bytes.ts";
import { checkNesting } from "../limits.ts";

/** PostGIS's flags in the type. ISO adds 1000, 2000 or 3000 instead. */
const [HAS_Z, HAS_M, HAS_SRID] = [0x80000000, 0x40000000, 0x20000000];

const broken = (reason: string) => new FormatError(`its geometry is corrupt (${reason})`);

/** Steps through ISO or extended WKB. Every count is checked against the bytes that are left. */
class WkbCursor {
  srid?: number;
  /** Of the geometry whose header was read last. */
  ordinates = 2;
  /** If false, a third ordinate is a measure, which must not pass for a height. */
  hasZ = false;
  #isLittleEndian = true;
  #at = 0;
  readonly #view: DataView;

  constructor(bytes: Uint8Array) {
    this.#view = viewOf(bytes);
  }

  need(bytes: number): void {
    if (this.#at + bytes > this.#view.byteLength) throw broken("its WKB ends too soon");
  }

  #integer(): number {
    this.need(4);
    this.#at += 4;
    return this.#view.getUint32(this.#at - 4, this.#isLittleEndian);
  }

  header(): (typeof GEOMETRY_TYPES)[number] {
    this.need(5);
    const order = this.#view.getUint8(this.#at++);
    this.#isLittleEndian = order === 1;
    const word = this.#integer();
    const code = word & 0x0fffffff;
    const type = GEOMETRY_TYPES[code % 1000];
    if (order > 1 || code >= 4000 || !type) throw broken(`WKB has no type ${code}`);
    const flagged = (word & HAS_Z ? 1 : 0) + (word & HAS_M ? 1 : 0);
    this.ordinates = 2 + Math.max(flagged, code >= 3000 ? 2 : code >= 1000 ? 1 : 0);
    this.hasZ = (word & HAS_Z) !== 0 || Math.floor(code / 1000) % 2 === 1;
    if (word & HAS_SRID) this.srid = this.#integer() || undefined;
    return type;
  }

  /** The number of the items that follow, each of at least `size` bytes. */
  count(size: number): number {
    const count = this.#integer();
    this.need(count * size);
    return count;
  }

  number(): number {
    this.#at += 8;
    return this.#view.getFloat64(this.#at - 8, this.#isLittleEndian);
  }
}

function readPosition(cursor: WkbCursor): Position {
  const position = [cursor.number(), cursor.number()];
  for (let i = 2; i < cursor.ordinates; i++) {
    const value = cursor.number();
    if (cursor.hasZ) position.push(value);
  }
  return position;
}

function readPath(cursor: WkbCursor, assembler: GeometryAssembler): Position[] {
  const count = cursor.count(8 * cursor.ordinates);
  assembler.reserve(count + 1);
  const path: Position[] = new Array(count);
  for (let i = 0; i < count; i++) path[i] = readPosition(cursor);
  return path;
}

function readGeometry(cursor: WkbCursor, assembler: GeometryAssembler, depth: number): Geometry {
  checkNesting("it", depth);
  assembler.reserve(1);
  const type = cursor.header();
  if (type === "Point") {
    cursor.need(8 * cursor.ordinates);
    const position = readPosition(cursor);
    return { type, coordinates: Number.isNaN(position[0]) && Number.isNaN(position[1]) ? [] : position };
  }
  if (type === "LineString") return { type, coordinates: readPath(cursor, assembler) };
  if (type === "CircularString") return assembler.arcs(readPath(cursor, assembler));
  const several = <T>(size: number, read: () => T): T[] => {
    const items: T[] = [];
    for (let left = cursor.count(size); left > 0; left--) items.push(read());
    return items;
  };
  if (type === "Polygon" || type === "Triangle") {
    return { type: "Polygon", coordinates: several(4, () => readPath(cursor, assembler)) };
  }
  if (!PART_TYPES[type]) throw broken(`${type} is an abstract type`);
  return assembler.join(
    type,
    several(9, () => readGeometry(cursor, assembler, depth + 1)),
  );
}

/** One geometry in WKB, with the SRID that PostGIS's dialect may hold. If it has arcs, `listener` is told. */
export function parseExtendedWkb(bytes: Uint8Array, listener?: { warn(message: string): void }) {
  const [cursor, assembler] = [new WkbCursor(bytes), new GeometryAssembler()];
  const geometry = readGeometry(cursor, assembler, 0);
  if (assembler.hasArcs) listener?.warn(CURVES_WARNING);
  return { geometry, srid: cursor.srid };
}

export const parseWkb = (...input: Parameters<typeof parseExtendedWkb>): Geometry =>
  parseExtendedWkb(...input).geometry;

function addVertices(cursor: WkbCursor, builder: PathsBuilder): void {
  for (let left = cursor.count(8 * cursor.ordinates); left > 0; left--) {
    builder.addVertex(cursor.number(), cursor.number());
    for (let i = 2; i < cursor.ordinates; i++) cursor.number();
  }
}

function addPart(cursor: WkbCursor, builder: PathsBuilder, type: string): boolean {
  if (type === "LineString") {
    addVertices(cursor, builder);
    builder.endPath(LINE);
    return true;
  }
  if (type !== "Polygon") return false;
  for (let ring = 0, count = cursor.count(4); ring < count; ring++) {
    addVertices(cursor, builder);
    builder.endRing(ring);
  }
  return true;
}

/** Adds plain lines or polygons with no object per vertex. Anything else it leaves for `parseWkb`, and gives false. */
export function addWkbPaths(bytes: Uint8Array, builder: PathsBuilder): boolean {
  const cursor = new WkbCursor(bytes);
  const { pathCount } = builder;
  let isPlain = true;
  try {
    const type = cursor.header();
    if (type !== "MultiLineString" && type !== "MultiPolygon") isPlain = addPart(cursor, builder, type);
    else
      for (let left = cursor.count(9); left > 0 && isPlain; left--)
        isPlain = addPart(cursor, builder, cursor.header());
  } catch {
    isPlain = false;
  }
  if (!isPlain) builder.truncate(pathCount);
  return isPlain;
}

function partsOf(geometry: Geometry): Geometry[] | undefined {
  if (geometry.type === "GeometryCollection") return geometry.geometries;
  const type = PART_TYPES[geometry.type];
  return type && geometry.coordinates.map((coordinates) => ({ type, coordinates }) as Geometry);
}

function sizeOf(geometry: Geometry, positionSize: number): number {
  if (geometry.type === "Point") return 5 + positionSize;
  if (geometry.type === "LineString") return 9 + positionSize * geometry.coordinates.length;
  return geometry.type === "Polygon"
    ? geometry.coordinates.reduce((sum, ring) => sum + 4 + positionSize * ring.length, 9)
    : (partsOf(geometry) ?? []).reduce((sum, part) => sum + sizeOf(part, positionSize), 9);
}

/**
 * Little-endian ISO WKB.
 * @param hasZ - By default, whether the first position has a height. A height that is missing is written as 0.
 */
export function formatWkb(geometry: Geometry, hasZ = (firstPosition(geometry)?.length ?? 2) > 2): Uint8Array {
  const bytes = new Uint8Array(sizeOf(geometry, hasZ ? 24 : 16));
  const view = viewOf(bytes);
  let at = 0;
  function writeInteger(value: number): void {
    view.setUint32(at, value, true);
    at += 4;
  }
  function writePosition(position: Position): void {
    view.setFloat64(at, position[0] ?? Number.NaN, true);
    view.setFloat64(at + 8, position[1] ?? Number.NaN, true);
    if (hasZ) view.setFloat64(at + 16, position[2] ?? 0, true);
    at += hasZ ? 24 : 16;
  }
  function writeList<T>(items: readonly T[], writeItem: (item: T) => void): void {
    writeInteger(items.length);
    for (const item of items) writeItem(item);
  }
  function write(part: Geometry): void {
    bytes[at++] = 1;
    writeInteger(GEOMETRY_TYPES.indexOf(part.type) + (hasZ ? 1000 : 0));
    if (part.type === "Point") writePosition(part.coordinates);
    else if (part.type === "LineString") writeList(part.coordinates, writePosition);
    else if (part.type === "Polygon") writeList(part.coordinates, (ring) => writeList(ring, writePosition));
    else writeList(partsOf(part) ?? [], write);
  }
  write(geometry);
  return bytes;
}
