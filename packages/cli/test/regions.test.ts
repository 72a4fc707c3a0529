import { expect, test } from "vitest";
import { collection, line, workspace } from "./support.ts";

/** Its ring is not closed. */
const box = (w, s, e, n, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type: "Polygon", coordinates: [[w, e, e, w].map((x, i) => [x, i < 2 ? s : n])] },
});

const FILES = {
  "tracts.geojson": collection([box(0, 0, 11, 10, { name: "Ouest é" }), box(9, 0, 20, 10, { name: "East" })]),
  "parks.geojson": collection([box(2, 2, 4, 4, { name: "Green" }), box(2, 2, 4, 4, { name: "Copy" })]),
  "walls.geojson": collection([
    line("Outer", [
      [0, 0],
      [40, 0],
      [40, 20],
      [0, 20],
      [0, 0],
    ]),
    line("Inner", [
      [10, 10],
      [20, 0.01],
      [30, 10],
      [10, 10],
    ]),
  ]),
};

test("clean keeps attributes, and writes what it changed", async () => {
  const { manyfaces, read } = workspace(FILES);
  const { features, stderr } = await manyfaces("clean tracts.geojson --planar --changes review.geojson");
  expect(features.map(({ properties }) => properties)).toEqual([{ name: "Ouest é" }, { name: "East" }]);
  expect(features[0].geometry.coordinates[0]).toContainEqual([10, 10]);
  expect(stderr).toContain("1 overlap (20 square map units)");
  const [change] = JSON.parse(read("review.geojson")).features;
  expect(change.properties).toEqual({ change: "overlap", area: 20, between: [0, 1] });
  expect((await manyfaces("clean tracts.geojson --planar --flat")).features).toEqual(features);
});

test("clean reports a feature that vanishes, and writes it in every format", async () => {
  const { manyfaces } = workspace(FILES);
  const { features, stderr } = await manyfaces("clean parks.geojson");
  expect(features[1]).toMatchObject({ properties: { name: "Copy" }, geometry: null });
  expect(stderr).toContain("no ground is left for 1 feature");
  const outputs = ["fgb", "gpkg", "shp", "parquet", "topojson", "csv", "svg"].map(
    (format) => `-o out.${format}`,
  );
  expect((await manyfaces(`clean parks.geojson ${outputs.join(" ")}`)).code).toBe(0);
});

test("overlay names its layers after their files", async () => {
  const { manyfaces } = workspace(FILES);
  const { features, stderr } = await manyfaces(
    "overlay tracts.geojson parks.geojson --planar --mode intersection --shares",
  );
  expect(features).toMatchObject([
    { properties: { tracts_name: "Ouest é", parks_name: "Green", tracts_share: 4 / 110, parks_share: 1 } },
  ]);
  expect(stderr).toContain("a layer overlaps itself on 1 piece");
});

test("both refuse a file of lines, and name the remedy", async () => {
  const { code, stderr } = await workspace(FILES).manyfaces("overlay tracts.geojson walls.geojson");
  expect(code).toBe(1);
  expect(stderr).toContain('walls.geojson: it has only lines; "manyfaces all"');
});

test("all takes --cover-properties, --even-odd and --snap", async () => {
  const { manyfaces } = workspace(FILES);
  const { features } = await manyfaces("all tracts.geojson --planar --cover-properties name");
  expect(features[2].properties.coveredBy).toEqual([{ id: 1, properties: { name: "East" } }]);
  expect((await manyfaces("all walls.geojson --planar --even-odd")).features).toHaveLength(1);
  const snapped = await manyfaces("all walls.geojson --planar --snap 0.1 --connectors");
  expect(snapped.features[0].properties.connectors).toHaveLength(1);
});

test("the summary starts with the linework, as that of other commands does", async () => {
  const geometry = {
    type: "Polygon",
    coordinates: [
      [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 0],
      ],
    ],
  };
  const { manyfaces } = workspace({
    "a.geojson": collection([{ type: "Feature", properties: {}, geometry }]),
  });
  const labels = async (command) => (await manyfaces(command)).stderr.match(/^\w+/gm);
  expect(await labels("clean a.geojson")).toEqual(["Linework", "Shared", "Time"]);
  expect(await labels("overlay a.geojson a.geojson")).toEqual(["Linework", "Pieces", "Time"]);
});
