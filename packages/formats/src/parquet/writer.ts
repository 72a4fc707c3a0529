import type { SchemaElement } from "hyparquet-writer";
// The package's main entry names node:fs.
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { ParquetWriter } from "hyparquet-writer/src/parquet-writer.js";
import { lonLat } from "../crs.ts";
import type { Batches, WriteSettings } from "../types.ts";
import { formatWkb } from "../well-known/wkb.ts";
import { projJsonOf } from "../writers/crs-projjson.ts";
import { layerOf } from "../writers/layer.ts";
import { type Field, type FieldType, Table, type TableRow } from "../writers/table.ts";
import { CORNERS, OWN_KEY } from "./geo-metadata.ts";

/** Few enough that a lookup decodes little, and enough to compress well. */
const ROWS_PER_GROUP = 16384;

const PARQUET_TYPES: Record<FieldType, Partial<SchemaElement>> = {
  boolean: { type: "BOOLEAN" },
  integer: { type: "INT64" },
  real: { type: "DOUBLE" },
  text: { type: "BYTE_ARRAY", converted_type: "UTF8" },
};

function schemaOf(fields: readonly Field[]): SchemaElement[] {
  const columns: SchemaElement[] = [
    ...fields.map(({ name, type }) => ({ name, ...PARQUET_TYPES[type] })),
    { name: "geometry", type: "BYTE_ARRAY" },
    { name: "bbox", num_children: 4 },
  ];
  return [
    { name: "schema", num_children: columns.length },
    ...columns.map((column) => ({ ...column, repetition_type: "OPTIONAL" as const })),
    ...CORNERS.map((name) => ({ name, type: "DOUBLE" as const, repetition_type: "REQUIRED" as const })),
  ];
}

function columnsOf({ records }: Table, fields: readonly Field[], rows: readonly TableRow[]) {
  function boxOf({ index, shape }: TableRow) {
    const [xmin, ymin, xmax, ymax] = records.boxOf(index);
    return shape.length > 0 ? { xmin, ymin, xmax, ymax } : null;
  }
  return [
    ...fields.map(({ name, type }, i) => ({
      name,
      data: rows.map(({ values }) =>
        type === "integer" && values[i] !== null ? BigInt(values[i]) : values[i],
      ),
    })),
    {
      name: "geometry",
      data: rows.map(({ shape }) => (shape.length > 0 ? shape : null)),
      encoding: "PLAIN" as const,
      statistics: false,
    },
    { name: "bbox", data: rows.map(boxOf), encoding: "PLAIN" as const },
  ];
}

/** GeoParquet 1.1, with WKB and a box for each row. With several row groups, rows follow a Hilbert curve. */
export async function* writeGeoParquet(
  batches: Batches,
  settings: WriteSettings,
): AsyncGenerator<Uint8Array> {
  const types = new Set<string>();
  const table = await Table.of(batches, settings, (geometry) => {
    const wkb = formatWkb(geometry);
    // The type's second byte is set only by the 1000 that stands for heights.
    types.add(wkb[2] > 0 ? `${geometry.type} Z` : geometry.type);
    return wkb;
  });
  const { records } = table;
  const fields = table.fields(["geometry", "bbox"]);
  const geometry = {
    encoding: "WKB",
    geometry_types: [...types].sort(),
    crs: await projJsonOf(settings.crs ?? lonLat),
    bbox: types.size > 0 ? records.extent : undefined,
    covering: { bbox: Object.fromEntries(CORNERS.map((corner) => [corner, ["bbox", corner]])) },
  };
  const own = {
    version: 1,
    layer: layerOf(settings),
    idField: fields.find(({ isId }) => isId)?.name,
    credit: settings.credit,
  };
  const bytes = new ByteWriter();
  const writer = new ParquetWriter({
    writer: bytes,
    schema: schemaOf(fields),
    kvMetadata: [
      {
        key: "geo",
        value: JSON.stringify({ version: "1.1.0", primary_column: "geometry", columns: { geometry } }),
      },
      { key: OWN_KEY, value: JSON.stringify(own) },
    ],
  });
  function take(): Uint8Array {
    const chunk = bytes.getBytes().slice();
    bytes.index = 0;
    return chunk;
  }
  for (const rows of table.batches(
    ROWS_PER_GROUP,
    records.count > ROWS_PER_GROUP ? records.spatialOrder() : undefined,
  )) {
    await writer.write({ columnData: columnsOf(table, fields, rows), rowGroupSize: rows.length });
    yield take();
  }
  await writer.finish();
  yield take();
}
