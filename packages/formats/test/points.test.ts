import { describe, expect, test } from "vitest";
import { readPoints } from "../src/index.ts";
import { file, trickle, windows1252 } from "./files.ts";

const CLEAN = "name,lon,lat\nCafé €,-56.19,-34.901\nB,7.425,43.5\n";
const read = (content, options) => readPoints(file("a.csv", content), options);
const positionsOf = ({ features }) => features.map(({ geometry }) => geometry.coordinates);

test.each([
  ["as it is", CLEAN],
  ["with semicolons and decimal commas", CLEAN.replaceAll(",", ";").replaceAll(".", ",")],
  ["with quoted decimal commas", CLEAN.replace(/(-?\d+)\.(\d+)/g, '"$1,$2"')],
  ["with tabs", CLEAN.replaceAll(",", "\t")],
  ["with bars", CLEAN.replaceAll(",", "|")],
  ["with Excel's separator line", `sep=#\n${CLEAN.replaceAll(",", "#")}`],
  ["with a byte order mark and Windows line endings", `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`],
  ["with old Macintosh line endings", CLEAN.replaceAll("\n", "\r")],
  ["in UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
  ["in big-endian UTF-16 without a mark", Buffer.from(CLEAN, "utf16le").swap16()],
  ["in Windows-1252", windows1252(CLEAN)],
  ["under a title that names the axes", `Shops, lon, lat\nSurvey; 2024\n,,\n${CLEAN}`],
  ["with empty rows and no last line ending", CLEAN.replace("\nB", "\n\n,,\n \nB").trimEnd()],
  ["with other names in another order", "Y,name,X\n-34.901,Café €,-56.19\n43.5,B,7.425\n"],
  ["with longer names", CLEAN.replace("lon,lat", " Shop_Longitude (°) ,shopLat")],
  ["with x and y as well", "name,x,y,LNG,Latitude\nCafé €,1,2,-56.19,-34.901\nB,3,4,7.425,43.5\n"],
  ["with hemispheres and minutes", "name,lon,lat\nCafé €,56.19° W,S 34.901\nB,7.425E,43°30'00\"N\n"],
  ["with typeset and accountants' signs", CLEAN.replace("-56.19", "−５６.19").replace("-34.901", "(34.901)")],
  ["with a stray NUL", CLEAN.replace("B", "B\0")],
  ["as WKT", "name;geom\nCafé €;POINT (-56.19 -34.901)\nB;POINT(7.425 43.5)\n"],
])("a table %s gives the clean table's points", async (_, content) => {
  for (const dataset of [await read(content), await readPoints(trickle(file("stream", content), 200))]) {
    expect(positionsOf(dataset)).toEqual([
      [-56.19, -34.901],
      [7.425, 43.5],
    ]);
    expect([dataset.features[0].properties.name, dataset.skipped]).toEqual(["Café €", []]);
  }
});

test("cells stay text, and every column keeps a name of its own", async () => {
  const { features, columns } = await read('zip,2020,zip,,__proto__,lon,lat\n007,"a\nb",x,y,z,1,2\n');
  expect(columns).toEqual(["zip", "2020", "zip_3", "column_4", "__proto__", "lon", "lat"]);
  expect(columns.map((name) => features[0].properties[name])).toEqual([
    "007",
    "a\nb",
    "x",
    "y",
    "z",
    "1",
    "2",
  ]);
});

test("rows that cannot be used are counted and named", async () => {
  const { features, skipped } = await read(
    "Title\nname,lon,lat\nA,1,2\nB,,\n\nC,n/a,2\nD, E,1,2\nF,0x10,1\nG,1,95\n",
  );
  expect(features).toHaveLength(1);
  expect(skipped.map(({ reason, places }) => [reason.slice(0, 15), places])).toEqual([
    ["no coordinates", ["row 4"]],
    ["coordinates not", ["row 6", "row 8"]],
    ["more cells than", ["row 7"]],
    ["latitude beyond", ["row 9"]],
  ]);
});

test("only columns named for degrees state a coordinate system", async () => {
  expect((await read(CLEAN)).crs.code).toBe("EPSG:4326");
  expect((await read("x,y\n1,2\n")).crs.kind).toBe("unknown");
  expect(positionsOf(await read("lon,lat\n373000,4844000\n", { crs: "EPSG:32632" }))).toEqual([
    [373000, 4844000],
  ]);
});

test("swapped latitude and longitude are pointed out", async () => {
  await expect(read("lon,lat\n45.5,-122.6\n")).rejects.toThrow("swapped?");
  expect((await read("lon,lat\n45.5,-122.6\n1,2\n")).warnings).toEqual([expect.stringContaining("swapped?")]);
  expect(positionsOf(await read("lon,lat\n45.5,-122.6\n", { xColumn: "lat", yColumn: "lon" }))).toEqual([
    [-122.6, 45.5],
  ]);
});

describe("an ambiguous table names the option that settles it", () => {
  test.each([
    ["x;y\n1,234;5,678\n", 'row 2: "1,234" may mean 1234 or 1.234', { decimal: "," }, [1.234, 5.678]],
    ["x;y\n373.249;844.083\n", "may mean", { decimal: "," }, [373249, 844083]],
    ["7.4,43.7\n7.5,43.8\n", "no header names", { xColumn: "1", yColumn: "2" }, [7.4, 43.7]],
    ["east,north\n1,2\n", 'seem to be "east", "north"', { xColumn: "East", yColumn: "north" }, [1, 2]],
    [
      "from_lon,from_lat,to_lon,to_lat\n1,2,3,4\n",
      "several columns",
      { xColumn: "to_lon", yColumn: "to_lat" },
      [3, 4],
    ],
  ])("%j", async (content, message, options, first) => {
    await expect(read(content)).rejects.toMatchObject({
      message: expect.stringContaining(message),
      options: Object.keys(options),
    });
    expect(positionsOf(await read(content, options))[0]).toEqual(first);
  });

  test("unless another cell settles it", async () => {
    expect(positionsOf(await read("x;y\n1,234;5.678\n1.000.000,5;2 000,25\n"))).toEqual([
      [1.234, 5678],
      [1000000.5, 2000.25],
    ]);
  });
});

test("a table that is visibly cut off is an error, and one with no rows is empty", async () => {
  await expect(read('lon,lat,name\n1,2,"A\n3,4,B\n')).rejects.toThrow(
    "row 2: a quotation mark is never closed",
  );
  await expect(read("lon,lat,name\n1,2,A\n3,4.5")).rejects.toThrow("cut off in row 3");
  expect((await read("lon,lat\n")).features).toEqual([]);
});

test("a MultiPoint gives a point for each of its positions", async () => {
  const dataset = await readPoints(file("a.json", '{"type":"MultiPoint","coordinates":[[1,2],[3,4]]}'));
  expect(positionsOf(dataset)).toEqual([
    [1, 2],
    [3, 4],
  ]);
});
