import type { Geometry } from "geojson";
import type { Database, SqlValue } from "sql.js";
import { statedCrs } from "../crs.ts";
import { FormatError, quote } from "../errors.ts";
import { hasBytes } from "../input/bytes.ts";
import { chooseLayer } from "../input/files.ts";
import { isTable, openDatabase, rowsOf, sqlName } from "../input/sqlite.ts";
import { BATCH_SIZE, makeFeature, type Reading } from "../reading.ts";
import { parseWkb } from "../well-known.ts";

const ENVELOPE_SIZES = [0, 32, 48, 48, 64];
const EMPTY_FLAG = 16;

function parseBlob(blob: SqlValue): Geometry | null {
  if (blob === null) return null;
  if (!(blob instanceof Uint8Array) || !hasBytes(blob, "GP"))
    throw new FormatError("its geometry is corrupt");
  return blob[3] & EMPTY_FLAG ? null : parseWkb(blob.subarray(8 + ENVELOPE_SIZES[(blob[3] >> 1) & 7]));
}

/** A view is a program, which could run for ever. */
function checkIsTable(database: Database, name: string): void {
  if (isTable(database, name)) return;
  throw new FormatError(
    name.startsWith("gpkg_")
      ? "this is an SQLite database, but not a GeoPackage with features"
      : `the layer ${quote(name)} is a view or is missing; export it as a table`,
  );
}

async function openLayer(reading: Reading, database: Database) {
  checkIsTable(database, "gpkg_geometry_columns");
  checkIsTable(database, "gpkg_spatial_ref_sys");
  const layers = rowsOf(
    database,
    `SELECT table_name, column_name, geometry_type_name, organization, organization_coordsys_id, definition
     FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id)`,
  ).map((row) => row.map((value) => String(value ?? "")));
  const names = layers.map(([name]) => name);
  const likely = names.filter((_, i) => reading.suits(layers[i][2]));
  const table = chooseLayer(names, likely, reading.options.layer);
  checkIsTable(database, table);
  const [, geometryColumn, , organization, code, definition] = layers[names.indexOf(table)];
  const epsg = /^epsg$/i.test(organization) ? Number(code) : undefined;
  reading.stated = await statedCrs(epsg, definition === "undefined" ? undefined : definition);
  return { table, geometryColumn };
}

export async function* readGeoPackage(reading: Reading): AsyncGenerator<void> {
  const database = await openDatabase(await reading.bytes.whole());
  try {
    const { table, geometryColumn } = await openLayer(reading, database);
    const fields = rowsOf(database, "SELECT name, type, pk FROM pragma_table_info(?)", table);
    const key = fields.find(([, , isKey]) => isKey)?.[0];
    const flags = new Set(fields.filter(([, type]) => type === "BOOLEAN").map(([name]) => name));
    const statement = database.prepare(`SELECT * FROM ${sqlName(table)}`);
    const columns = statement.getColumnNames();
    const geometryAt = columns.findIndex((name) => name.toLowerCase() === geometryColumn.toLowerCase());
    for (let number = 1; statement.step(); number++) {
      const row = statement.get();
      const feature = makeFeature(reading.at(number, () => parseBlob(row[geometryAt])));
      const properties: Record<string, unknown> = {};
      for (const [i, name] of columns.entries()) {
        if (name === key) feature.id = row[i] as number;
        else if (i !== geometryAt)
          properties[name] = flags.has(name) && row[i] !== null ? row[i] !== 0 : row[i];
      }
      feature.properties = properties;
      reading.add(feature, number);
      if (number % BATCH_SIZE === 0) yield;
    }
  } finally {
    database.close();
  }
}
