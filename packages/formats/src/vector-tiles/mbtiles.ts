import type { Database } from "sql.js";
import { corrupt, FormatError } from "../errors.ts";
import { hasBytes } from "../input/bytes.ts";
import { unpackerOf } from "../input/unpack.ts";
import type { Reading } from "../reading.ts";
import { isTable, openDatabase, rowsOf } from "../sqlite/engine.ts";
import { HIGHEST_ZOOM, picturesError, readTileSet, type StoredTile } from "./tile-set.ts";

/** Files that store equal tiles once make "tiles" a view. A view could run for ever, so its tables are joined here. */
const LAYOUTS = [["tiles"], ["map", "images"], ["tiles_shallow", "tiles_data"]];

function* storedTiles(database: Database, tables: string, zoom: number): Generator<StoredTile> {
  const sql = `SELECT tile_column, tile_row, tile_data FROM ${tables} WHERE zoom_level = ? ORDER BY 1, 2`;
  const statement = database.prepare(sql, [zoom]);
  const isIndex = (value: unknown): value is number =>
    typeof value === "number" && Number.isInteger(value) && value >= 0 && value < 2 ** zoom;
  let last = "";
  while (statement.step()) {
    const [column, row, bytes] = statement.get();
    if (!isIndex(column) || !isIndex(row) || !(bytes instanceof Uint8Array) || last === `${column}/${row}`) {
      throw corrupt("a tile has no content, or no place of its own");
    }
    last = `${column}/${row}`;
    // MBTiles counts rows from the south.
    yield { bytes, places: [[column, 2 ** zoom - 1 - row]] };
  }
}

export async function* readMbTiles(reading: Reading): AsyncGenerator<void> {
  const file = await reading.bytes.whole();
  const database = await openDatabase(file);
  try {
    const tables = LAYOUTS.find((names) => names.every((name) => isTable(database, name)))?.join(
      " NATURAL JOIN ",
    );
    if (!tables) throw new FormatError("this is an SQLite database, but it has no table of tiles");
    const metadata = new Map(
      isTable(database, "metadata")
        ? rowsOf(database, "SELECT name, value FROM metadata").map(([k, v]) => [k, v])
        : [],
    );
    if (!/pbf|mvt|protobuf/i.test(String(metadata.get("format") ?? "pbf"))) throw picturesError();
    const zoom = Number(rowsOf(database, `SELECT max(zoom_level) FROM ${tables.split(" ")[0]}`)[0][0]);
    if (!(Number.isInteger(zoom) && zoom >= 0 && zoom <= HIGHEST_ZOOM))
      throw corrupt("a zoom level is impossible");
    const gunzip = await unpackerOf("gzip");
    yield* readTileSet(reading, {
      size: file.length,
      zoom,
      attribution: metadata.get("attribution"),
      unpack: (bytes, limit) => (hasBytes(bytes, "\x1f\x8b") ? gunzip(bytes, limit) : bytes),
      tiles: () => storedTiles(database, tables, zoom),
    });
  } finally {
    database.close();
  }
}
