import { statedCrs } from "../crs.ts";
import { FormatError } from "../errors.ts";
import { makeFeature } from "../geometry.ts";
import { chooseLayers } from "../input/files.ts";
import { rangesOf, watchedRanges } from "../input/ranges.ts";
import type { Reading } from "../reading.ts";
import type { Value } from "../sqlite/b-tree.ts";
import { Database, type Table } from "../sqlite/database.ts";
import { DatabasePages } from "../sqlite/pages.ts";
import { addWkbPaths, parseWkb } from "../well-known/wkb.ts";

const ENVELOPE_SIZES = [0, 32, 48, 48, 64];
const EMPTY_FLAG = 16;
const [G, P] = [0x47, 0x50];

/** The WKB that follows GeoPackage's own header, unless the geometry is empty. */
function wkbOf(blob: Value): Uint8Array | undefined {
  if (blob === null) return undefined;
  const isSound = blob instanceof Uint8Array && blob[0] === G && blob[1] === P && ((blob[3] >> 1) & 7) < 5;
  if (!isSound) throw new FormatError("its geometry is corrupt");
  return blob[3] & EMPTY_FLAG ? undefined : blob.subarray(8 + ENVELOPE_SIZES[(blob[3] >> 1) & 7]);
}

async function* readLayer(reading: Reading, { columns, rows }: Table, geometryColumn: string) {
  const geometryAt = columns.findIndex(({ name }) => name.toLowerCase() === geometryColumn.toLowerCase());
  if (geometryAt < 0) throw new FormatError("the layer lacks the column that should hold its geometry");
  let keyAt = columns.findIndex(({ isKey }) => isKey);
  // A view has no key, and GDAL's names for one stand in.
  if (keyAt < 0)
    keyAt = columns.findIndex(({ name, type }) => type === "INTEGER" && /^(ogc_)?fid$/i.test(name));
  function propertiesOf(row: Value[]): Record<string, unknown> {
    const properties: Record<string, unknown> = {};
    for (let i = 0; i < columns.length && reading.wantsAttributes; i++) {
      const value = row[i];
      if (i === keyAt || i === geometryAt) continue;
      if (columns[i].type === "BOOLEAN" && value !== null) properties[columns[i].name] = value !== 0;
      else properties[columns[i].name] = value instanceof Uint8Array ? new Uint8Array(value) : value;
    }
    return properties;
  }
  let count = 0;
  for await (const some of rows) {
    for (const row of some) {
      const id = (row[keyAt] ?? undefined) as number | string | undefined;
      const wkb = reading.at(++count, () => wkbOf(row[geometryAt]));
      if (wkb && reading.wantsPaths && addWkbPaths(wkb, reading.paths))
        reading.endFeature(count, id, propertiesOf(row));
      else {
        const geometry = wkb ? reading.at(count, () => parseWkb(wkb, reading)) : null;
        reading.add(makeFeature(geometry, propertiesOf(row), id), count);
      }
    }
    yield;
  }
}

async function* readLayers(reading: Reading, database: Database): AsyncGenerator<void> {
  if (!database.has("gpkg_geometry_columns") || !database.has("gpkg_spatial_ref_sys")) {
    throw new FormatError("this is an SQLite database, but not a GeoPackage with features");
  }
  const layers = await database.records("gpkg_geometry_columns");
  const systems = await database.records("gpkg_spatial_ref_sys");
  const names = layers.map((layer) => String(layer.table_name));
  const likely = names.filter((_, i) => reading.suits(String(layers[i].geometry_type_name)));
  for (const name of reading.eachLayer(chooseLayers(names, likely, reading.options.layers))) {
    const layer = layers[names.indexOf(name)];
    const system = systems.find(({ srs_id }) => srs_id === layer.srs_id);
    // An extension adds the second column, for WKT 2.
    const definition = [system?.definition, system?.definition_12_063].find(
      (text) => text && text !== "undefined",
    );
    // The standard reserves 0 and -1 for systems that are not known.
    const isStated = Number(layer.srs_id) > 0 && definition;
    reading.stated = await statedCrs(
      Number(system?.organization_coordsys_id),
      isStated ? String(definition) : undefined,
      String(system?.organization),
    );
    yield* readLayer(reading, await database.table(name), String(layer.column_name));
  }
}

export async function* readGeoPackage(reading: Reading): AsyncGenerator<void> {
  const file = await rangesOf(reading);
  try {
    const pages = await DatabasePages.open(
      watchedRanges(file, reading.options),
      await reading.sideFile("-wal")?.whole(),
    );
    yield* readLayers(reading, await Database.open(pages));
  } finally {
    await file.close?.();
  }
}
