import fc from "fast-check";
import { expect, test } from "vitest";
import { readLinework, readPoints } from "../src/index.ts";
import { file, fixture, streets } from "./files.ts";
import { cutIntoTiles, EXTENT, mbTiles, ORIGIN, triangle, vectorTile } from "./tiles.ts";

const read = async (tiles, settings?, options?) =>
  readLinework(file("a.mbtiles", await mbTiles(tiles, settings)), options);
const linesOf = ({ geometry }) =>
  geometry.type === "LineString" ? [geometry.coordinates] : geometry.coordinates;

/** The positions at which an odd number of pieces end. */
function looseEnds(features) {
  const loose = new Set();
  for (const line of features.flatMap(linesOf)) {
    for (const end of [line[0], line.at(-1)].map(String)) if (!loose.delete(end)) loose.add(end);
  }
  return [...loose].map((end) => end.split(",").map(Number));
}

const cells = ([lon, lat]) =>
  [lon / 180, -Math.asinh(Math.tan((lat * Math.PI) / 180)) / Math.PI].map((value) => value * ORIGIN * EXTENT);
const length = (line) =>
  line.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - line[i][0], y - line[i][1]), 0);

test("GDAL's PMTiles give each street whole, from the highest level", async () => {
  const { features, format, crs, warnings } = await readLinework(
    file("download", fixture("roads.pmtiles").data),
  );
  expect([format, crs.code, warnings, looseEnds(features)]).toEqual(["PMTiles", "EPSG:4326", [], []]);
  expect(features).toHaveLength(streets.length);
  for (const { name, path } of streets) {
    const ends = looseEnds(features.filter(({ properties }) => properties.name === name)).sort();
    const expected = [path[0], path.at(-1)].sort();
    expect(ends.flat()).toEqual(expected.flat().map((value) => expect.closeTo(value, 5.8)));
  }
});

test("rings stay closed and keep their length, however they meet the seams", async () => {
  const nearSeam = fc
    .tuple(fc.constantFrom(EXTENT, 2 * EXTENT), fc.integer({ min: -2, max: 2 }))
    .map(([a, b]) => a + b);
  const value = fc.oneof(nearSeam, fc.integer({ min: 100, max: 3 * EXTENT - 100 }));
  const ring = fc.uniqueArray(fc.tuple(value, value), { minLength: 3, maxLength: 3, selector: String });
  await fc.assert(
    fc.asyncProperty(
      fc.array(ring, { minLength: 1, maxLength: 3 }),
      fc.constantFrom(8, 80),
      async (rings, margin) => {
        const lines = rings.map((points, i) => ({ name: `ring ${i}`, path: [...points, points[0]] }));
        const { features } = await read(cutIntoTiles(lines, margin));
        expect(looseEnds(features)).toEqual([]);
        const total = features.flatMap(linesOf).reduce((sum, line) => sum + length(line.map(cells)), 0);
        expect(Math.abs(total - lines.reduce((sum, { path }) => sum + length(path), 0))).toBeLessThan(10);
      },
    ),
    { seed: 1, numRuns: Number(process.env.DAMAGE_RUNS ?? 150) },
  );
});

test("tiles without a margin are joined too", async () => {
  const { features } = await read(cutIntoTiles(triangle, 0), { isPacked: false });
  expect([features.length, looseEnds(features)]).toEqual([1, []]);
});

test("a polygon is its outline, without the edges along which its tiles cut it", async () => {
  const half = (from, to) => {
    const paths = [
      [
        [from, 10],
        [to, 10],
        [to, 90],
        [from, 90],
        [from, 10],
      ],
    ];
    return vectorTile({ lots: [{ name: "Lot", type: 3, paths }] });
  };
  for (const margin of [0, 20]) {
    const { features } = await read([
      [0, 0, half(EXTENT - 50, EXTENT + margin)],
      [1, 0, half(-margin, 50)],
    ]);
    const total = features.flatMap(linesOf).reduce((sum, line) => sum + length(line.map(cells)), 0);
    expect([features.length, looseEnds(features), total]).toEqual([1, [], expect.closeTo(360)]);
  }
});

test("a line that the next tile lacks is reported", async () => {
  const line = (y, from, to) =>
    vectorTile({
      roads: [
        {
          name: "A",
          paths: [
            [
              [from, y],
              [to, y],
            ],
          ],
        },
      ],
    });
  const { warnings } = await read([
    [0, 0, line(9, 5, EXTENT + 9)],
    [1, 0, line(900, 5, 9)],
  ]);
  expect(warnings).toEqual([expect.stringMatching(/stop at a seam.*: 1$/)]);
});

test("layers are chosen as in other formats, and a point in a margin counts once", async () => {
  const line = [
    {
      name: "A",
      paths: [
        [
          [1, 1],
          [9, 9],
        ],
      ],
    },
  ];
  const stop = (x) => [{ name: "Stop", type: 1, paths: [[[x, 5]]] }];
  const tiles = [
    [0, 0, vectorTile({ stops: stop(EXTENT + 2), roads: line })],
    [1, 0, vectorTile({ stops: stop(2), rivers: line })],
  ];
  await expect(read(tiles)).rejects.toThrow('several layers: "roads", "rivers"');
  await expect(read(tiles, {}, { layer: "rail" })).rejects.toThrow('there is no layer "rail"');
  const { features } = await read(tiles, {}, { layer: "rivers,roads" });
  expect(features.map(({ properties }) => properties.mvt_layer)).toEqual(["roads", "rivers"]);
  expect((await readPoints(file("a", await mbTiles(tiles)))).features).toHaveLength(1);
});

test("MBTiles may keep equal tiles once, but their view is never run", async () => {
  const sql = `CREATE TABLE map AS SELECT zoom_level, tile_column, tile_row, rowid AS tile_id FROM tiles;
    CREATE TABLE images AS SELECT rowid AS tile_id, tile_data FROM tiles; DROP TABLE tiles;
    CREATE VIEW tiles AS WITH RECURSIVE forever(n) AS (SELECT 1 UNION ALL SELECT n FROM forever) SELECT * FROM forever`;
  const metadata = { attribution: '<a href="x">&copy; Us</a>' };
  const { features, credit } = await read(cutIntoTiles(triangle, 80), { sql, metadata });
  expect([features.length, looseEnds(features), credit]).toEqual([1, [], "© Us"]);
});

test("pictures are refused by name", async () => {
  await expect(read([], { metadata: { format: "png" } })).rejects.toThrow("not Mapbox vector tiles");
  const pictures = Buffer.from(fixture("roads.pmtiles").data).fill(2, 99, 100);
  await expect(readLinework(file("a.pmtiles", pictures))).rejects.toThrow("not Mapbox vector tiles");
});

test("a ClosePath that says to repeat itself 268 million times closes its ring once", async () => {
  const commands = [9, 2, 2, 18, 8, 0, 0, 8, 0xff, 0xff, 0xff, 0xff, 0x07, 9, 2, 2];
  const feature = [0x18, 3, 0x22, commands.length, ...commands];
  const tile = Uint8Array.of(0x1a, feature.length + 2, 0x12, feature.length, ...feature);
  expect((await read([[0, 0, tile]])).features[0].geometry.coordinates).toHaveLength(4);
});
