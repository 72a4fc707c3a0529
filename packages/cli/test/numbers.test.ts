import { expect, test } from "vitest";
import { collection, grid, line, workspace } from "./support.ts";

const roads = collection(grid(2));
const shops =
  "lon;lat;sales;ward\n7,0005;43,0005;1.200,50;a\n7,0006;43,0005;2.000;a\n7,0015;43,0005;?;<b>\n8;43;5;c\n";
const files = { "roads.geojson": roads, "shops.csv": shops };
const column = ({ features }, name) => features.map(({ properties }) => properties[name]);

test("all counts points and adds up a spreadsheet's numbers, and at agrees", async () => {
  const { manyfaces } = workspace(files);
  const all = await manyfaces("all roads.geojson --points shops.csv --sum sales --max sales");
  expect(column(all, "pointCount")).toEqual([2, 0, 1, 0]);
  expect(column(all, "sales_sum")).toEqual([3200.5, 0, 0, 0]);
  expect(column(all, "sales_max")).toEqual([2000, null, null, null]);
  expect(all.stderr).toContain("4: 3 in faces, 0 on lines, 1 outside");
  expect(all.stderr).toContain('left out 1 value of "sales": "?" in row 3 is no number');
  await manyfaces("convert roads.geojson -o roads.fgb");
  for (const file of ["roads.geojson", "roads.fgb"]) {
    const at = await manyfaces(`at ${file} --points shops.csv --sum sales`);
    expect([column(at, "pointCount"), column(at, "sales_sum")]).toEqual([
      [2, 1],
      [3200.5, 0],
    ]);
    expect(at.stderr).toContain("left out 1 value");
  }
});

test("buildings count by a point inside them", async () => {
  const ring = [
    [7.0011, 43.0011],
    [7.0019, 43.0011],
    [7.0019, 43.0019],
    [7.0011, 43.0011],
  ];
  const house = {
    type: "Feature",
    properties: { floors: 3 },
    geometry: { type: "Polygon", coordinates: [ring] },
  };
  const { manyfaces } = workspace({ ...files, "houses.geojson": collection([house]) });
  expect(
    column(await manyfaces("all roads.geojson --points houses.geojson --mean floors"), "floors_mean"),
  ).toEqual([null, null, null, 3]);
});

test("labels are summarized and written for review, and dissolve into a picture with a key", async () => {
  const { manyfaces, read } = workspace(files);
  const labelled = await manyfaces("all roads.geojson --labels shops.csv --label-problems review.geojson");
  expect(column(labelled, "ward")).toEqual(["a", undefined, "<b>", undefined]);
  expect(labelled.stderr).toContain("Labels    4: 1 in no face; 2 faces with none; 1 with several\n");
  expect(JSON.parse(read("review.geojson")).features.at(-1).properties).toMatchObject({
    ward: "c",
    problem: "no face",
  });
  const wards = await manyfaces("all roads.geojson --labels shops.csv --dissolve ward -o - -o wards.svg");
  expect([column(wards, "ward"), column(wards, "faceCount")]).toEqual([
    ["a", null, "<b>"],
    [1, 2, 1],
  ]);
  expect(read("wards.svg")).toContain(">&lt;b&gt;</text>");
  const at = await manyfaces("at roads.geojson --point 7.0005,43.0015 --labels shops.csv --dissolve ward");
  expect(at.features.map(({ id }) => id)).toEqual([wards.features[1].id]);
});

test("a picture is coloured by any field", async () => {
  const { manyfaces } = workspace(files);
  const { stdout } = await manyfaces(
    "all roads.geojson --points shops.csv --color-by pointCount --format svg",
  );
  const fills = [...stdout.matchAll(/<path fill="(#\w+)" d="[^"]*"><title>pointCount: (\d)/g)];
  expect(fills.map((match) => match[2])).toEqual(["2", "0", "1", "0"]);
  expect(new Set(fills.map((match) => match[1])).size).toBe(3);
  expect(stdout).toContain(">pointCount</text>");
});

test("a label point goes into the output's system with its face", async () => {
  const { manyfaces } = workspace({
    "utm.geojson": collection(grid(1, (i, j) => [5e5 + 100 * i, 5e6 + 100 * j])),
  });
  const [{ properties }] = (await manyfaces("all utm.geojson --crs EPSG:32632 --measures label,width"))
    .features;
  expect(properties).toMatchObject({
    width: 100,
    labelX: expect.closeTo(9.0006, 3),
    labelY: expect.closeTo(45.154, 3),
  });
});

test.each([
  ["--sum sales", 2, "take columns of --points"],
  ["--points shops.csv --sum sale", 1, 'no feature has the attribute "sale"'],
  ["--labels shops.csv --dissolve wart", 1, 'no feature has the attribute "wart"'],
  ["--labels shops.csv --label-problems shops.csv", 2, "--label-problems shops.csv would replace an input"],
  ["--labels shops.csv -o shops.csv", 2, "would replace an input"],
  ["--color-by sales --format svg", 1, 'no face has the field "sales"'],
  ["--measures girth", 2, "width, compactness and label"],
])("all %s is refused", async (flags, code, message) => {
  const result = await workspace(files).manyfaces(`all roads.geojson ${flags}`);
  expect(result).toMatchObject({ code, stderr: expect.stringContaining(message) });
});

test("--ground-units gives metres in any system, and is suggested where units are not metres", async () => {
  const { manyfaces } = workspace(files);
  const [expected] = column(await manyfaces("all roads.geojson"), "area");
  await manyfaces("convert roads.geojson --to-crs EPSG:3857 -o mercator.fgb");
  await manyfaces("convert roads.geojson --to-crs EPSG:32632 -o utm.fgb");
  expect((await manyfaces("all mercator.fgb")).stderr).toMatch(
    /warning: .* 0.73\d m on the ground; --ground-units/,
  );
  expect((await manyfaces("all utm.fgb")).stderr).not.toContain("warning");
  for (const command of [
    "all mercator.fgb",
    "all utm.fgb",
    "at mercator.fgb --point 7.0005,43.0005 --points-crs lonlat",
  ]) {
    const result = await manyfaces(`${command} --ground-units`);
    expect(column(result, "area")[0] / expected).toBeCloseTo(1, 3);
    expect(result.stderr).not.toContain("warning");
  }
  const plan = workspace({ "plan.geojson": collection(grid(1, (i, j) => [1000 * i, 1000 * j])) });
  expect((await plan.manyfaces("all plan.geojson --ground-units")).stderr).toContain("state it with --crs");
});

test("--nearest adds columns for addresses, and --adjacency a table of neighbours", async () => {
  const { manyfaces, read } = workspace(files);
  const ids = (await manyfaces("all roads.geojson --adjacency pairs.csv")).features.map(({ id }) => id);
  const pairs = read("pairs.csv").trim().split("\n");
  expect(pairs).toHaveLength(5);
  expect(pairs).toContainEqual(expect.stringMatching(`^${[ids[0], ids[2]].sort()},111\\.\\d+,Avenue 1,2$`));
  const { stdout } = await manyfaces("at roads.geojson --point 7.00099,43.0005 --nearest --format csv");
  expect(stdout).toMatch(
    new RegExp(`,distance,nearest_street,nearest_line_id,across_id\n.*,0\\.81\\d+,Avenue 1,2,${ids[2]}\n$`),
  );
  const counted = await manyfaces("all roads.geojson --point 7.00099,43.0005 --nearest");
  expect(column(counted, "pointNearest")[0]).toMatchObject([{ pointIndex: 0, across: ids[2] }]);
  const [{ properties }] = (await manyfaces("all roads.geojson --sides")).features;
  expect(properties.boundary.map(({ side }) => side).sort()).toEqual(["left", "left", "right", "right"]);
});

test("--with gives a file flags of its own, and a file that a filter empties is named", async () => {
  const water = (waterway, x) =>
    line(
      "",
      [
        [x, 42.9],
        [x, 43.1],
      ],
      { waterway, label: `The ${waterway}` },
    );
  const { manyfaces } = workspace({
    ...files,
    "rivers.geojson": collection([water("river", 7.0005), water("ditch", 7.0015)]),
  });
  const emptied = await manyfaces("all roads.geojson rivers.geojson --where highway");
  expect(emptied.features).toHaveLength(4);
  expect(emptied.stderr).toContain("warning: rivers.geojson: --where leaves out all its features");
  const both = await manyfaces(
    "all roads.geojson --where highway --with rivers.geojson --where waterway=river --name-field label",
  );
  expect(both.features).toHaveLength(6);
  expect(both.stderr).not.toContain("warning");
  expect(column(both, "streets")[0].split("; ").sort()).toEqual([
    "Avenue 0",
    "Street 0",
    "Street 1",
    "The river",
  ]);
});

test("points in a long file that states a projected system are in that system throughout", async () => {
  const crs = { type: "name", properties: { name: "EPSG:32632" } };
  const place = (i, j) => [5e5 + 100 * i, 5e6 + 100 * j];
  const properties = { note: "n".repeat(1000) };
  const point = { type: "Feature", properties, geometry: { type: "Point", coordinates: place(0.5, 0.5) } };
  const { manyfaces } = workspace({
    "roads.geojson": collection(grid(1, place), { crs }),
    "points.geojson": collection(new Array(2000).fill(point), { crs }),
  });
  expect(column(await manyfaces("all roads.geojson --points points.geojson"), "pointCount")).toEqual([2000]);
});

test("blocks take the numbers of the median that they share, also on a map in feet", async () => {
  const place = (i, j) => [7_640_000 + 400 * i, 680_000 + 400 * j];
  const carriageway = line("Avenue 1", [place(1.1, 0), place(1.1, 2)], { highway: "primary" });
  const { manyfaces } = workspace({
    "feet.geojson": collection([...grid(2, place), carriageway]),
    "shops.csv": `x,y,sales\n${place(0.5, 0.5)},1\n${place(1.01, 0.5)},2\n${place(1.5, 1.5)},4\n`,
  });
  for (const units of ["", "--ground-units"]) {
    const blocks = await manyfaces(
      `all feet.geojson --crs EPSG:2913 --blocks --points shops.csv --sum sales ${units}`,
    );
    expect(blocks.features).toHaveLength(4);
    expect(column(blocks, "sales_sum").reduce((a, b) => a + b)).toBe(7);
  }
});

test("polygons dissolve by an attribute, with sums", async () => {
  const { manyfaces } = workspace(files);
  await manyfaces("all roads.geojson --labels shops.csv -o parcels.gpkg");
  const wards = await manyfaces("all parcels.gpkg --dissolve ward --sum labelCount");
  expect([column(wards, "ward"), column(wards, "labelCount_sum")]).toEqual([
    ["a", null, "<b>"],
    [2, 0, 1],
  ]);
  expect(wards.stderr).toContain("Dissolved 4 faces\n");
});
