import { expect, test } from "vitest";
import { collection, grid, workspace } from "./support.ts";

const inMetres = (code) =>
  collection(
    grid(2, (i, j) => [4e5 + 100 * i, 4e5 + 100 * j]),
    { crs: { properties: { name: code } } },
  );

test("an empty layer is a warning, has no say in the coordinate system, and leaves --limit as one face", async () => {
  const { manyfaces } = workspace({
    "none.geojson": collection([]),
    "roads.geojson": inMetres("EPSG:32632"),
  });
  const joined = await manyfaces("all none.geojson roads.geojson --to-crs source");
  expect([joined.features.length, joined.stderr]).toEqual([
    4,
    expect.stringContaining("none.geojson: the layer is empty"),
  ]);
  expect(joined.stdout).toContain("32632");
  const alone = await manyfaces("all none.geojson --planar --limit 0,0,10,6");
  expect(alone.features.map(({ properties }) => properties.area)).toEqual([60]);
});

test("--layer may be repeated", async () => {
  const arcs = [
    [
      [0, 0],
      [4, 0],
      [4, 4],
    ],
    [
      [4, 4],
      [0, 0],
    ],
  ];
  const objects = { roads: { type: "LineString", arcs: [0] }, rail: { type: "LineString", arcs: [1] } };
  const { manyfaces } = workspace({ "a.topojson": JSON.stringify({ type: "Topology", arcs, objects }) });
  const { features } = await manyfaces("all a.topojson --planar --layer roads --layer rail");
  expect(features.map(({ properties }) => properties.area)).toEqual([8]);
});

test("the likely error of a datum shift is told only when one is made", async () => {
  const { manyfaces } = workspace({ "roads.geojson": inMetres("EPSG:27700") });
  expect((await manyfaces("all roads.geojson")).stderr).toContain("may be off by about 2 m");
  expect((await manyfaces("all roads.geojson --to-crs source")).stderr).not.toContain("warning");
  const lookup = await manyfaces("at roads.geojson --to-crs source --point -2,53.5 --points-crs lonlat");
  expect(lookup.stderr).toContain("may be off by about 2 m");
});
