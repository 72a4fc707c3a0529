import type { Database } from "sql.js";
import { viewOf } from "../../input/bytes.ts";
import { sqlName } from "../../sqlite/engine.ts";
import type { Records } from "../records.ts";

/** As SQLite's R*Tree module makes its nodes: a header, then cells of a 64-bit id and four 32-bit floats. */
const [CELLS, CELL_SIZE, NODE_HEADER] = [51, 24, 4];
const ROOT = 1;

/** The nearest 32-bit float that is not within the box, if `sign` is -1 for a lower bound or 1 for an upper. */
function outward(value: number, sign: number): number {
  const rounded = Math.fround(value);
  return sign * (rounded - value) >= 0
    ? rounded
    : value + sign * Math.max(Math.abs(value) * 2 ** -23, 2 ** -149);
}

/** Fills the three tables in which the module keeps a tree, level by level from the leaves. */
function pack(database: Database, index: string, records: Records): void {
  const insert = (table: string) =>
    database.prepare(`INSERT INTO ${sqlName(`${index}_${table}`)} VALUES (?, ?)`);
  const [nodes, leafOf, parentOf] = [insert("node"), insert("rowid"), insert("parent")];
  let items = records.spatialOrder().filter((record) => records.boxes[4 * record] < Infinity);
  let boxes = records.boxes;
  /** An item's id is its number plus this. */
  let firstId = 1;
  let nextNode = ROOT + 1;
  for (let depth = 0; ; depth++) {
    const count = Math.max(1, Math.ceil(items.length / CELLS));
    const firstNode = count === 1 ? ROOT : nextNode;
    const outer = Float64Array.from({ length: 4 * count }, (_, i) => (i % 4 < 2 ? Infinity : -Infinity));
    for (let node = 0; node < count; node++) {
      const own = items.subarray(CELLS * node, CELLS * (node + 1));
      const bytes = new Uint8Array(NODE_HEADER + CELLS * CELL_SIZE);
      const view = viewOf(bytes);
      view.setUint16(0, count === 1 ? depth : 0);
      view.setUint16(2, own.length);
      for (const [cell, item] of own.entries()) {
        const at = NODE_HEADER + CELL_SIZE * cell;
        view.setUint32(at + 4, firstId + item);
        for (const [place, side] of [0, 2, 1, 3].entries()) {
          const value = boxes[4 * item + side];
          view.setFloat32(at + 8 + 4 * place, outward(value, side < 2 ? -1 : 1));
          const written = view.getFloat32(at + 8 + 4 * place);
          outer[4 * node + side] = (side < 2 ? Math.min : Math.max)(outer[4 * node + side], written);
        }
        (depth === 0 ? leafOf : parentOf).run([firstId + item, firstNode + node]);
      }
      nodes.run([firstNode + node, bytes]);
    }
    if (count === 1) return;
    [items, boxes, firstId] = [Int32Array.from({ length: count }, (_, node) => node), outer, firstNode];
    nextNode += count;
  }
}

/** Those of GeoPackage 1.4, by which a program that edits the table keeps the index right. */
function triggers(table: string, index: string): string {
  const [rows, tree] = [sqlName(table), sqlName(index)];
  const has = (row: string) => `(${row}.geom NOTNULL AND NOT ST_IsEmpty(${row}.geom))`;
  const lacks = (row: string) => `(${row}.geom ISNULL OR ST_IsEmpty(${row}.geom))`;
  const box = "ST_MinX(NEW.geom), ST_MaxX(NEW.geom), ST_MinY(NEW.geom), ST_MaxY(NEW.geom)";
  const put = `INSERT OR REPLACE INTO ${tree} VALUES (NEW.fid, ${box});`;
  const drop = `DELETE FROM ${tree} WHERE id = OLD.fid;`;
  const [moved, renumbered] = [
    `UPDATE OF geom ON ${rows} WHEN OLD.fid = NEW.fid`,
    `UPDATE ON ${rows} WHEN OLD.fid != NEW.fid`,
  ];
  const bodies = {
    insert: `INSERT ON ${rows} WHEN ${has("NEW")} BEGIN ${put}`,
    update2: `${moved} AND ${lacks("NEW")} BEGIN ${drop}`,
    update4: `${renumbered} AND ${lacks("NEW")} BEGIN DELETE FROM ${tree} WHERE id IN (OLD.fid, NEW.fid);`,
    update5: `${renumbered} AND ${has("NEW")} BEGIN ${drop} ${put}`,
    update6: `${moved} AND ${has("NEW")} AND ${has("OLD")} BEGIN UPDATE ${tree} SET (minx, maxx, miny, maxy) = (${box}) WHERE id = NEW.fid;`,
    update7: `${moved} AND ${has("NEW")} AND ${lacks("OLD")} BEGIN INSERT INTO ${tree} VALUES (NEW.fid, ${box});`,
    delete: `DELETE ON ${rows} WHEN OLD.geom NOTNULL BEGIN ${drop}`,
  };
  return Object.entries(bodies)
    .map(([name, body]) => `CREATE TRIGGER ${sqlName(`${index}_${name}`)} AFTER ${body} END;`)
    .join("\n");
}

/**
 * Adds a spatial index to a table whose `fid` is the number of its record plus 1. sql.js is built without the R*Tree
 * module, so this writes the module's own tables, and enters the virtual table in the schema by hand.
 */
export function addSpatialIndex(database: Database, table: string, records: Records): void {
  const index = `rtree_${table}_geom`;
  database.run(`
    CREATE TABLE ${sqlName(`${index}_node`)} (nodeno INTEGER PRIMARY KEY, data);
    CREATE TABLE ${sqlName(`${index}_rowid`)} (rowid INTEGER PRIMARY KEY, nodeno);
    CREATE TABLE ${sqlName(`${index}_parent`)} (nodeno INTEGER PRIMARY KEY, parentnode);
    CREATE TABLE gpkg_extensions (
      table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL, scope TEXT NOT NULL,
      CONSTRAINT ge_tce UNIQUE (table_name, column_name, extension_name));
    ${triggers(table, index)}
    PRAGMA writable_schema = ON;`);
  pack(database, index, records);
  database.run(
    "INSERT INTO gpkg_extensions VALUES (?, 'geom', 'gpkg_rtree_index', 'http://www.geopackage.org/spec120/#extension_rtree', 'write-only')",
    [table],
  );
  database.run("INSERT INTO sqlite_master VALUES ('table', ?1, ?1, 0, ?2)", [
    index,
    `CREATE VIRTUAL TABLE ${sqlName(index)} USING rtree(id, minx, maxx, miny, maxy)`,
  ]);
}
