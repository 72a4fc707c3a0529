import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { at, drawing, dxfLine, record } from "../../formats/test/drawings.ts";
import { serve } from "../../formats/test/server.ts";
import { cutIntoTiles, mbTiles } from "../../formats/test/tiles.ts";
import { collection, grid, workspace } from "./support.ts";

const UTM = { crs: { type: "name", properties: { name: "EPSG:32632" } } };
const town = collection(
  grid(2, (i, j) => [500000 + 100 * i, 5000000 + 100 * j]),
  UTM,
);

test.each(["gpkg", "shp", "shp.zip", "parquet", "topojson", "fgb"])(
  "faces in .%s are named, and give the same faces again",
  async (extension) => {
    const { manyfaces } = workspace({ "town.geojson": town });
    const { features } = await manyfaces("all town.geojson --to-crs source");
    const flags = extension === "topojson" ? "--to-crs source" : "";
    expect(
      (await manyfaces(`all town.geojson --name-field name --neighbors -o lots.${extension} ${flags}`)).code,
    ).toBe(0);
    const again = await manyfaces(
      `all lots.${extension} --to-crs source ${/gpkg|topo|zip/.test(extension) ? "--layer lots" : ""}`,
    );
    expect(again.stdout).toContain("EPSG::32632");
    expect(again.features.map(({ id }) => id).sort()).toEqual(features.map(({ id }) => id).sort());
  },
);

test("a Shapefile takes its old side files away, and replaces no input's", async () => {
  const files = {
    "a.wkt": "POLYGON ((0 0, 900 0, 0 900, 0 0))",
    "b.prj": "old",
    "b.qix": "old",
    "c.dbf": town,
  };
  const { manyfaces, list } = workspace(files);
  expect((await manyfaces("all a.wkt -o b.shp")).code).toBe(0);
  expect(await manyfaces("all c.dbf -o c.shp")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("would replace"),
  });
  expect(list()).toEqual(["a.wkt", "b.cpg", "b.dbf", "b.shp", "b.shx", "c.dbf"]);
});

test("a GeoPackage with edits that are not yet in it is not replaced", async () => {
  const { manyfaces, read } = workspace({ "town.geojson": town, "a.gpkg": "old", "a.gpkg-wal": "edits" });
  expect([(await manyfaces("all town.geojson -o a.gpkg")).code, read("a.gpkg")]).toEqual([1, "old"]);
});

test("convert winds rings as RFC 7946 asks, and separates a sequence's records", async () => {
  const { manyfaces, read } = workspace({ "a.wkt": "POLYGON ((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1))" });
  await manyfaces("convert a.wkt -o a.geojsons");
  const [before, text] = read("a.geojsons").split("\x1e");
  expect([before, JSON.parse(text).geometry.coordinates.map(String)]).toEqual([
    "",
    ["0,0,9,0,0,9,0,0", "1,1,1,2,2,1,1,1"],
  ]);
});

test("--flat leaves no list", async () => {
  const { manyfaces } = workspace({ "town.geojson": town });
  const [{ properties }] = (await manyfaces("at town.geojson --point 500050,5000050 --neighbors --flat"))
    .features;
  expect(Object.values(properties).filter((value) => typeof value === "object")).toEqual([]);
  expect(properties.streets.split("; ")).toHaveLength(4);
});

test("GeoParquet is read by box, on disk or on a server, and answers as the original does", async () => {
  const { manyfaces, root } = workspace({ "town.geojson": town });
  await manyfaces("convert town.geojson -o town.parquet");
  const server = await serve(readFileSync(join(root, "town.parquet")));
  onTestFinished(server.close);
  for (const source of ["town.parquet", server.url.replace(".fgb", ".parquet")]) {
    for (const [command, flags, note] of [
      ["at", "--point 500050,5000050", "by its index"],
      ["all", "--limit 499990,4999990,500150,5000150", "in 4 features"],
    ]) {
      const { stdout } = await manyfaces(`${command} town.geojson ${flags}`);
      expect(await manyfaces(`${command} ${source} ${flags}`)).toMatchObject({
        stdout,
        stderr: expect.stringContaining(note),
      });
    }
  }
});

test("a drawing's labels find the lots that end on a curved street", async () => {
  const on = (radius, angle) => [radius * Math.cos(angle), radius * Math.sin(angle)];
  const entities = [
    ...[50, 80].map((radius) => record("CIRCLE", at(10, [0, 0]), 40, radius)),
    ...[1, 2, 4].map((angle) => dxfLine(on(50, angle), on(80, angle))),
    ...[1.5, 3].map((angle) => record("TEXT", at(10, on(60, angle)), 1, `Lot ${angle}`)),
  ];
  const { manyfaces } = workspace({ "plan.dxf": drawing(entities) });
  const { features } = await manyfaces("at plan.dxf --points plan.dxf --point-properties");
  const found = features.map(({ properties }) => [
    properties.pointProperties[0].Text,
    properties.area / 1950,
  ]);
  expect(found).toEqual([
    ["Lot 1.5", expect.closeTo(1, 3)],
    ["Lot 3", expect.closeTo(2, 3)],
  ]);
});

test("in tiles, a junction that their grid has opened is closed without a flag", async () => {
  const paths = [
    [
      [1000, 1000],
      [7000, 1001],
      [7000, 7000],
      [1000, 7000],
      [1000, 1000],
    ],
    [
      [3000, 1001],
      [3000, 7000],
    ],
  ];
  const tiles = cutIntoTiles(
    paths.map((path) => ({ name: "A", path })),
    80,
  );
  const { manyfaces } = workspace({ "a.mbtiles": await mbTiles(tiles) });
  expect((await manyfaces("all a.mbtiles")).features).toHaveLength(2);
  expect((await manyfaces("all a.mbtiles --tolerance 0")).features).toHaveLength(1);
});

test("TopoJSON from the partition is what its faces give as features", async () => {
  const lines =
    "LINESTRING (0 0, 900 0, 900 900, 0 900, 0 0, 900 900)\nLINESTRING (500 100, 700 100, 700 200, 500 100)";
  const { manyfaces } = workspace({ "a.wkt": lines });
  await manyfaces("all a.wkt -o faces.geojson");
  const { stdout } = await manyfaces("all a.wkt --format topojson");
  expect(JSON.parse(stdout).arcs).toHaveLength(4);
  expect((await manyfaces("convert faces.geojson --format topojson")).stdout).toBe(stdout);
});

test("each polygon of a projected MultiPolygon is cut at 180° on its way to lon/lat", async () => {
  // In UTM zone 60, 180° is about 334 km east of the central meridian, which is at 500 km.
  const square = (x) => [
    [
      [x, 1e5],
      [x + 2e4, 1e5],
      [x + 2e4, 2e5],
      [x, 2e5],
      [x, 1e5],
    ],
  ];
  const geometry = { type: "MultiPolygon", coordinates: [square(5e5), square(8.25e5)] };
  const { manyfaces } = workspace({
    "a.geojson": collection([{ type: "Feature", properties: {}, geometry }]),
  });
  const { features } = await manyfaces("clean a.geojson --crs EPSG:32660");
  const widths = features[0].geometry.coordinates.map(
    ([shell]) => Math.max(...shell.map(([x]) => x)) - Math.min(...shell.map(([x]) => x)),
  );
  expect(widths).toHaveLength(3);
  expect(Math.max(...widths)).toBeLessThan(0.2);
});

test("a cluster refuses standard input for any file", async () => {
  const { manyfaces } = workspace({ "a.geojson": collection(grid(1)) });
  for (const flag of ["--labels", "--with"]) {
    const { code, stderr } = await manyfaces(`all a.geojson ${flag} - --exchange tiles -o faces.fgb`);
    expect([code, stderr]).toEqual([2, expect.stringContaining("on a cluster")]);
  }
});
