import { expect, test } from "vitest";
import { collection, grid, workspace } from "./support.ts";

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
