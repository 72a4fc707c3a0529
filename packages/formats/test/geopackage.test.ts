import fc from "fast-check";
import { unzipSync } from "fflate";
import initSqlJs from "sql.js";
import { expect, test } from "vitest";
import { readLinework, readPaths } from "../src/index.ts";
import { Database } from "../src/sqlite/database.ts";
import { DatabasePages } from "../src/sqlite/pages.ts";
import { file, filesOf, fixture, geoPackage, streets } from "./files.ts";

const namesIn = async (input, options) =>
  (await readLinework(input, options)).features.map(({ properties }) => properties.name);

test("tables read from the pages are what SQLite selects", async () => {
  const sqlite = await initSqlJs();
  const value = fc.oneof(
    fc.constant(null),
    fc.maxSafeInteger(),
    fc.integer({ min: -200, max: 200 }),
    fc.double({ noNaN: true }).map((number) => number + 0),
    fc.string({ unit: "grapheme", maxLength: 30 }),
    fc.nat(1600).map((length) => Uint8Array.from({ length }, (_, i) => i % 251)),
  );
  const rows = fc.uniqueArray(fc.tuple(fc.maxSafeInteger(), value, value), {
    selector: ([id]) => id,
    maxLength: 150,
    size: "max",
  });
  await fc.assert(
    fc.asyncProperty(rows, fc.constantFrom("UTF-8", "UTF-16le"), async (given, encoding) => {
      const source = new sqlite.Database();
      source.run(`PRAGMA page_size = 512; PRAGMA encoding = '${encoding}';
        CREATE TABLE "t (" ("i,""d" INTEGER NOT NULL, -- a, b
          [a b] CHECK (1 IN (1, 2)), c, CONSTRAINT k PRIMARY KEY ("i,""d"))`);
      for (const row of given) source.run(`INSERT INTO "t (" VALUES (?, ?, ?)`, row);
      source.run(
        `DELETE FROM "t (" WHERE rowid % 5 = 0; ALTER TABLE "t (" ADD COLUMN d TEXT DEFAULT 'it''s'`,
      );
      const expected = source.exec(`SELECT * FROM "t ("`)[0]?.values ?? [];
      const bytes = source.export();
      source.close();
      const pages = await DatabasePages.open({
        name: "",
        size: bytes.length,
        read: async (at, size) => bytes.subarray(at, at + size),
      });
      const records = await (await Database.open(pages)).records("t (");
      expect(records).toEqual(
        expected.map((row) => ({ 'i,"d': row[0], "a b": row[1], c: row[2], d: row[3] })),
      );
    }),
    { seed: 1, numRuns: 15 },
  );
});

test("edits in the -wal file count, as far as the last whole transaction", async () => {
  const zip = fixture("edited-in-log.zip");
  const added = "added".padEnd(605, ".");
  expect(await namesIn(zip)).toEqual(["kept", added, "last"]);
  const { "a.gpkg": main, "a.gpkg-wal": log } = unzipSync(zip.data);
  const withLog = (bytes) => namesIn(filesOf({ "a.gpkg-wal": bytes, "a.gpkg": main }));
  expect(await withLog(log.with(-1, log.at(-1) ^ 1))).toEqual(["kept", added]);
  expect(await withLog(new Uint8Array(0))).toEqual(["kept", "deleted"]);
});

const withView = async (select) =>
  file(
    "a.gpkg",
    await geoPackage(
      { roads: ["LINESTRING", streets] },
      4326,
      `CREATE VIEW picked AS ${select}; INSERT INTO gpkg_geometry_columns VALUES ('picked', 'geom', 'LINESTRING', 1)`,
    ),
  );

test("a view is a layer, unless it is recursive", async () => {
  const { features } = await readLinework(
    await withView("SELECT *, 9007199254740993 AS big FROM roads WHERE fid = 3"),
    { layer: "picked" },
  );
  expect(features).toMatchObject([{ id: 3, properties: { name: streets[2].name, big: "9007199254740993" } }]);
  const endless = await withView(
    "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT geom FROM roads, n",
  );
  await expect(readLinework(endless, { layer: "picked" })).rejects.toThrow("it is recursive");
});

test("several layers are one data set, if they share a system", async () => {
  const layers = { roads: ["LINESTRING", streets.slice(2)], rail: ["LINESTRING", streets.slice(3)] };
  const options = { layers: ["roads", "rail"] };
  const { paths } = await readPaths(file("a.gpkg", await geoPackage(layers)), options);
  expect(paths.ids).toEqual(["roads#1", "roads#2", "rail#1"]);
  const sql = `INSERT INTO gpkg_spatial_ref_sys VALUES (2, 'EPSG', 3857, 'undefined');
    UPDATE gpkg_geometry_columns SET srs_id = 2 WHERE table_name = 'rail'`;
  await expect(readPaths(file("a.gpkg", await geoPackage(layers, 4326, sql)), options)).rejects.toThrow(
    "two systems",
  );
});
