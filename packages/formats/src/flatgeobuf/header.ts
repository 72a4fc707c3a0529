import { Builder, ByteBuffer } from "flatbuffers";
import type { CrsMeta } from "flatgeobuf/lib/mjs/crs-meta.js";
import { Column } from "flatgeobuf/lib/mjs/flat-geobuf/column.js";
import type { ColumnType } from "flatgeobuf/lib/mjs/flat-geobuf/column-type.js";
import { Crs as CrsTable } from "flatgeobuf/lib/mjs/flat-geobuf/crs.js";
import type { GeometryType } from "flatgeobuf/lib/mjs/flat-geobuf/geometry-type.js";
import { Header as HeaderTable } from "flatgeobuf/lib/mjs/flat-geobuf/header.js";
import { fromByteBuffer } from "flatgeobuf/lib/mjs/header-meta.js";
import { namedCrs, statedCrs } from "../crs.ts";
import { corrupt, FormatError } from "../errors.ts";
import { concat, viewOf } from "../input/bytes.ts";
import { MiB } from "../limits.ts";
import type { Box, Crs } from "../types.ts";

export interface Field {
  readonly name: string;
  readonly type: ColumnType;
}

export interface Header {
  /** Of the layer. */
  readonly name?: string;
  readonly geometryType: GeometryType;
  readonly fields: readonly Field[];
  /** The format has no feature ids, so files written here keep them in a column that the metadata names. */
  readonly idField?: string;
  /** 0 if it is not stated. */
  readonly featureCount: number;
  /** The fan-out of the index, or 0 if there is none. */
  readonly nodeSize: number;
  readonly crs: Crs;
  readonly credit?: string;
}

const MAGIC = Uint8Array.of(0x66, 0x67, 0x62, 3, 0x66, 0x67, 0x62, 0);
export const MOST_FIELDS = 65535;

/** The magic bytes and the length of the header. */
export const PREFIX_SIZE = 12;

/** Where the header ends, from the file's first `PREFIX_SIZE` bytes. */
export function headerEnd(prefix: Uint8Array): number {
  if (prefix[3] !== MAGIC[3]) throw new FormatError(`FlatGeobuf version ${prefix[3]} is not supported`);
  const size = viewOf(prefix).getUint32(MAGIC.length, true);
  if (size < 8 || size > 10 * MiB) throw corrupt("its header has an impossible size");
  return PREFIX_SIZE + size;
}

/** Other writers put anything in the metadata, or nothing. */
function ownMetadata(text: string | null): { idField?: string; credit?: string } {
  try {
    const { idField, credit } = JSON.parse(text ?? "{}").manyfaces;
    return { idField, credit: typeof credit === "string" ? credit : undefined };
  } catch {
    return {};
  }
}

/** A system may be given by WKT, by a number, or by a code that is no number, such as OGC's CRS84. */
function crsOf(crs: CrsMeta | null): Promise<Crs> {
  if (crs?.code_string && !crs.wkt) return namedCrs(`${crs.org ?? "EPSG"}:${crs.code_string}`);
  return statedCrs(crs?.code, crs?.wkt ?? undefined, crs?.org ?? undefined);
}

/** From the file's bytes up to `headerEnd`. */
export async function decodeHeader(bytes: Uint8Array): Promise<Header> {
  const buffer = () => new ByteBuffer(new Uint8Array(bytes.subarray(MAGIC.length)));
  const fieldCount = HeaderTable.getSizePrefixedRootAsHeader(buffer()).columnsLength();
  if (4 * fieldCount > bytes.length) throw corrupt("its header lists more columns than it holds");
  const { geometryType, columns, featuresCount, indexNodeSize, crs, metadata } = fromByteBuffer(buffer());
  if (indexNodeSize === 1 || featuresCount > 2 ** 40) throw corrupt("its index has an impossible size");
  return {
    geometryType,
    fields: columns ?? [],
    featureCount: featuresCount,
    nodeSize: featuresCount > 0 ? indexNodeSize : 0,
    crs: await crsOf(crs),
    ...ownMetadata(metadata),
  };
}

function encodeCrs(builder: Builder, { kind, code, definition }: Crs): number {
  const isWkt = definition?.includes("[");
  if (!code && !isWkt) {
    if (kind === "unknown") return 0;
    throw new FormatError(
      "FlatGeobuf cannot record a PROJ string; give the system as an EPSG code or as WKT",
    );
  }
  const [authority, number = 0] = code?.split(":") ?? [];
  const organization = authority ? builder.createString(authority) : 0;
  const wkt = isWkt ? builder.createString(definition) : 0;
  return CrsTable.createCrs(builder, organization, Number(number), 0, 0, wkt, 0);
}

/** The file's bytes up to the index. */
export function encodeHeader(header: Header, box: Box, hasZ: boolean): Uint8Array {
  const builder = new Builder();
  const fields = header.fields.map(({ name, type }) => {
    const nameOffset = builder.createString(name);
    Column.startColumn(builder);
    Column.addName(builder, nameOffset);
    Column.addType(builder, type);
    return Column.endColumn(builder);
  });
  const columns = HeaderTable.createColumnsVector(builder, fields);
  const envelope = header.featureCount > 0 ? HeaderTable.createEnvelopeVector(builder, box) : 0;
  const crs = encodeCrs(builder, header.crs);
  const { idField, credit } = header;
  const metadata = builder.createString(JSON.stringify({ manyfaces: { idField, credit } }));
  const name = builder.createString(header.name);
  HeaderTable.startHeader(builder);
  HeaderTable.addName(builder, name);
  HeaderTable.addEnvelope(builder, envelope);
  HeaderTable.addGeometryType(builder, header.geometryType);
  HeaderTable.addHasZ(builder, hasZ);
  HeaderTable.addColumns(builder, columns);
  HeaderTable.addFeaturesCount(builder, BigInt(header.featureCount));
  HeaderTable.addIndexNodeSize(builder, header.nodeSize);
  HeaderTable.addCrs(builder, crs);
  HeaderTable.addMetadata(builder, metadata);
  builder.finishSizePrefixed(HeaderTable.endHeader(builder));
  return concat([MAGIC, builder.asUint8Array()]);
}
