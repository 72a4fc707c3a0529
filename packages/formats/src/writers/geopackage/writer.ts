import type { Database } from "sql.js";
import { LON_LAT_WKT, lonLat } from "../../crs.ts";
import { GEOMETRY_TYPES } from "../../curves.ts";
import { FormatError } from "../../errors.ts";
import { viewOf } from "../../input/bytes.ts";
import { checkSize, MiB } from "../../limits.ts";
import { openDatabase, sqlName } from "../../sqlite/engine.ts";
import type { Batches, Box, Crs, WriteSettings } from "../../types.ts";
import { formatWkb } from "../../well-known/wkb.ts";
import { wktOf } from "../crs-wkt.ts";
import { layerOf } from "../layer.ts";
import { Table } from "../table.ts";
import { addSpatialIndex } from "./rtree.ts";

const SQL_TYPES = { boolean: "BOOLEAN", integer: "INTEGER", real: "REAL", text: "TEXT" };
const MOST_FIELDS = 1998;
/** The database is built in memory, and then copied. */
const LARGEST = 1024 * MiB;
const [UNDEFINED_SYSTEM, OWN_SYSTEM] = [-1, 100000];

/** GeoPackage 1.4. The application id spells "GPKG". */
const CATALOG = `
  PRAGMA application_id = 1196444487; PRAGMA user_version = 10400; PRAGMA journal_mode = OFF;
  CREATE TABLE gpkg_spatial_ref_sys (
    srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
    organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
  CREATE TABLE gpkg_contents (
    table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE, description TEXT DEFAULT '',
    last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
  CREATE TABLE gpkg_geometry_columns (
    table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name), column_name TEXT NOT NULL,
    geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id),
    z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
  INSERT INTO gpkg_spatial_ref_sys VALUES
    ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
    ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
    ('WGS 84', 4326, 'EPSG', 4326, '${LON_LAT_WKT}', NULL);`;

/** Returns the system's id in the file. */
async function addSystem(database: Database, crs: Crs): Promise<number> {
  const wkt = await wktOf(crs, "a GeoPackage");
  if (!wkt && !crs.code) return UNDEFINED_SYSTEM;
  const [organization, number] = crs.code?.split(":") ?? ["NONE", OWN_SYSTEM];
  const row = [crs.name, Number(number), organization, Number(number), wkt ?? "undefined"];
  database.run("INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)", row);
  return Number(number);
}

/** One type for the whole layer if there is one, since QGIS splits a layer of several. */
function layerType(types: Set<string>): string {
  const multiples = new Set([...types].map((type) => `Multi${type.replace("Multi", "")}`));
  return types.size === 1 ? [...types][0] : multiples.size === 1 ? [...multiples][0] : "Geometry";
}

const BLOB_HEADER = 40;
const LITTLE_ENDIAN_WITH_BOX = 3;

/** GeoPackage's header and the WKB, which becomes a collection of one if the layer's type asks for that. */
function blobOf(wkb: Uint8Array, [west, south, east, north]: Box, system: number, type: number): Uint8Array {
  const code = viewOf(wkb).getUint32(1, true);
  const isWrapped = type !== 0 && code % 1000 !== type;
  const bytes = new Uint8Array(BLOB_HEADER + (isWrapped ? 9 : 0) + wkb.length);
  const view = viewOf(bytes);
  bytes.set([0x47, 0x50, 0, LITTLE_ENDIAN_WITH_BOX]);
  view.setInt32(4, system, true);
  for (const [i, value] of [west, east, south, north].entries()) view.setFloat64(8 + 8 * i, value, true);
  if (isWrapped) {
    bytes[BLOB_HEADER] = 1;
    view.setUint32(BLOB_HEADER + 1, code - (code % 1000) + type, true);
    view.setUint32(BLOB_HEADER + 5, 1, true);
  }
  bytes.set(wkb, bytes.length - wkb.length);
  return bytes;
}

export async function* writeGeoPackage(
  batches: Batches,
  settings: WriteSettings,
): AsyncGenerator<Uint8Array> {
  const table = await Table.of(batches, settings, formatWkb);
  const { records, withHeights } = table;
  checkSize("the GeoPackage", records.size + 100 * records.count, LARGEST);
  const fields = table.fields(["fid", "geom"], (name, suffix) => name.replace(/\p{Cc}/gu, "_") + suffix);
  if (fields.length > MOST_FIELDS) throw new FormatError(`a GeoPackage holds only ${MOST_FIELDS} fields`);
  const layer = layerOf(settings).replace(/^(?=gpkg|sqlite_)/i, "_");
  const type = layerType(table.types);
  const database = await openDatabase();
  try {
    database.run(`${CATALOG} BEGIN;`);
    const system = await addSystem(database, settings.crs ?? lonLat);
    const extent = records.extent.map((value) => (Number.isFinite(value) ? value : null));
    // With a fixed date, equal input gives equal bytes.
    database.run(
      "INSERT INTO gpkg_contents VALUES (?1, 'features', ?1, ?, '2000-01-01T00:00:00.000Z', ?, ?, ?, ?, ?)",
      [layer, settings.credit ?? "", ...extent, system],
    );
    const heights = withHeights === 0 ? 0 : withHeights === records.count ? 1 : 2;
    database.run("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, ?, 0)", [
      layer,
      type.toUpperCase(),
      system,
      heights,
    ]);
    const columns = fields.map(({ name, type }) => `, ${sqlName(name)} ${SQL_TYPES[type]}`).join("");
    database.run(
      `CREATE TABLE ${sqlName(layer)} (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom ${type.toUpperCase()}${columns})`,
    );
    const insert = database.prepare(
      `INSERT INTO ${sqlName(layer)} VALUES (?, ?${", ?".repeat(fields.length)})`,
    );
    const code = (GEOMETRY_TYPES as readonly string[]).indexOf(type);
    for (const rows of table.batches(1024)) {
      for (const { index, values, shape } of rows) {
        const blob = shape.length > 0 ? blobOf(shape, records.boxOf(index), system, code) : null;
        insert.run([
          index + 1,
          blob,
          ...values.map((value) => (typeof value === "boolean" ? Number(value) : value)),
        ]);
      }
      // An empty chunk lets the caller's event loop turn.
      yield new Uint8Array(0);
    }
    addSpatialIndex(database, layer, records);
    database.run("COMMIT");
    yield database.export();
  } finally {
    database.close();
  }
}
