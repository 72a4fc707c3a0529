import { expect, test } from "vitest";
import { collection, grid, line, workspace } from "./support.ts";

/** Blocks of 100 m in units of `unit` metres, with a median of 12 m along one avenue, a path and a flyover. */
function town(unit, [east, north]) {
  const place = (i, j) => [east + (100 * i) / unit, north + (100 * j) / unit];
  return [
    ...grid(6, place),
    line("Avenue 3", [place(3.12, 0), place(3.12, 6)], { highway: "primary" }),
    line("Path", [place(0.5, 0), place(0.5, 6)], { highway: "footway" }),
    line("Flyover", [place(0, 0.3), place(6, 5.7)], { highway: "motorway", bridge: "yes" }),
  ];
}

const inSystem = (code, features) =>
  collection(features, { crs: { type: "name", properties: { name: `urn:ogc:def:crs:EPSG::${code}` } } });

test("at gives the blocks of all, from memory and from an index, and the summary counts what was done", async () => {
  const { manyfaces } = workspace({ "town.geojson": inSystem(32632, town(1, [500_000, 5_000_000])) });
  const all = await manyfaces("all town.geojson --blocks");
  expect(all.features).toHaveLength(36);
  expect(all.stderr).toMatch(/1 × path, service road or the like \(--blocks\)/);
  expect(all.stderr).toMatch(/\d+ slices by flyovers and tunnels rejoined; 7 slivers merged into neighbours/);
  await manyfaces("convert town.geojson -o town.fgb");
  const points =
    "--point 500303,5000250 --point 500309,5000250 --point 500020,5000020 --points-crs EPSG:32632";
  for (const source of [
    "town.geojson",
    "town.geojson --algorithm walk",
    "town.geojson --stream --format geojson",
    "town.fgb",
  ]) {
    const { features } = await manyfaces(`at ${source} --blocks ${points}`);
    expect(features, source).toHaveLength(3);
    for (const { id, geometry } of features)
      expect(all.features.find((block) => block.id === id)?.geometry, source).toEqual(geometry);
  }
});

test.each(["", "--ground-units"])("streets in feet are judged in metres %s", async (flag) => {
  const { manyfaces } = workspace({ "town.geojson": inSystem(2913, town(0.3048, [7_640_000, 680_000])) });
  expect((await manyfaces(`all town.geojson --blocks ${flag}`)).features).toHaveLength(36);
});

test("--merge-slivers loses no ground, and needs a size", async () => {
  const { manyfaces } = workspace({ "town.geojson": inSystem(32632, town(1, [500_000, 5_000_000])) });
  const { features } = await manyfaces("all town.geojson --min-width 20 --merge-slivers");
  expect(features.reduce((sum, { properties }) => sum + properties.area, 0)).toBeCloseTo(360_000, 3);
  expect(await manyfaces("all town.geojson --merge-slivers")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("needs --min-area or --min-width"),
  });
});
