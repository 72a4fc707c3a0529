import { lonLat } from "../../crs.ts";
import { FormatError } from "../../errors.ts";
import { concat, viewOf } from "../../input/bytes.ts";
import type { Batches, FilePart, WriteSettings } from "../../types.ts";
import { isWkt1, wktOf } from "../crs-wkt.ts";
import { HEIGHTS_WARNING, layerOf } from "../layer.ts";
import { Table } from "../table.ts";
import { DbfWriter } from "./dbf.ts";
import {
  contentSize,
  encodeHeader,
  encodeRecord,
  encodeShape,
  HEADER_SIZE,
  MULTIPOINT,
  mixtureError,
  POINT,
  POLYGON,
  POLYLINE,
} from "./shp.ts";

const LARGEST_FILE = 2 ** 31 - 1;

function typeOfFile(table: Table, kinds: Set<number>, { onWarning }: WriteSettings): number {
  if (kinds.has(MULTIPOINT)) {
    if (kinds.size > 1) throw mixtureError();
    return table.types.size === 1 && table.types.has("Point") ? POINT : MULTIPOINT;
  }
  if (kinds.size > 1)
    onWarning?.("a Shapefile holds one kind of shape, so polygons are written as their outlines");
  return kinds.has(POLYLINE) ? POLYLINE : POLYGON;
}

/** The files of a Shapefile, the .shp first. Each must be read to its end before the next. */
export async function shapefileParts(batches: Batches, settings: WriteSettings): Promise<FilePart[]> {
  const kinds = new Set<number>();
  let [shapeCount, shapeBytes] = [0, 0];
  const table = await Table.of(batches, settings, (geometry) => {
    const shape = encodeShape(geometry);
    kinds.add(shape[0]);
    shapeCount++;
    shapeBytes += shape.length;
    return shape;
  });
  const { count, extent } = table.records;
  const type = typeOfFile(table, kinds, settings);
  if (table.withHeights > 0) settings.onWarning?.(HEIGHTS_WARNING);
  const contents = type === POINT ? shapeCount * contentSize(1, type) : shapeBytes;
  const size = HEADER_SIZE + 8 * count + contents + (count - shapeCount) * contentSize(0, type);
  const dbf = new DbfWriter(table, settings);
  if (Math.max(size, dbf.size) > LARGEST_FILE) {
    throw new FormatError(
      "the Shapefile would be larger than the format's limit of 2 GiB; write FlatGeobuf or GeoParquet",
    );
  }

  const index = new Uint8Array(8 * count);
  function* shp(): Generator<Uint8Array> {
    yield encodeHeader(size, type, extent);
    const entries = viewOf(index);
    let offset = HEADER_SIZE;
    for (const rows of table.batches(1024)) {
      const records = rows.map((row) => encodeRecord(row.index + 1, row.shape, type));
      for (const [i, { length }] of records.entries()) {
        entries.setInt32(8 * rows[i].index, offset / 2);
        entries.setInt32(8 * rows[i].index + 4, (length - 8) / 2);
        offset += length;
      }
      yield concat(records);
    }
  }
  const wkt = await wktOf(settings.crs ?? lonLat, "a Shapefile");
  if (wkt && !isWkt1(wkt)) {
    settings.onWarning?.(
      "its .prj file is in WKT 2, which few programs read there; a GeoPackage records the system better",
    );
  }
  const text = (content: string) => [new TextEncoder().encode(content)];
  return [
    { extension: "shp", chunks: shp() },
    { extension: "shx", chunks: [encodeHeader(HEADER_SIZE + index.length, type, extent), index] },
    { extension: "dbf", chunks: dbf.chunks() },
    { extension: "cpg", chunks: text("UTF-8") },
    ...(wkt ? [{ extension: "prj", chunks: text(wkt) }] : []),
  ];
}

/** A zip of a Shapefile's files, which are named after the layer. */
export async function* writeShapefileZip(
  batches: Batches,
  settings: WriteSettings,
): AsyncGenerator<Uint8Array> {
  const parts = await shapefileParts(batches, settings);
  const { Zip, ZipDeflate } = await import("fflate");
  const stem = layerOf(settings).replace(/^\.|[\\/:*?"<>|]/g, "_");
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  for (const { extension, chunks } of parts) {
    const member = Object.assign(new ZipDeflate(`${stem}.${extension}`, { level: 3 }), {
      mtime: new Date(2000, 0, 1),
    });
    zip.add(member);
    for (const chunk of chunks) {
      member.push(chunk);
      yield concat(ready.splice(0));
    }
    member.push(new Uint8Array(0), true);
  }
  zip.end();
  yield concat(ready);
}
