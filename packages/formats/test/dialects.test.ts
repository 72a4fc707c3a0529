import { Builder } from "flatbuffers";
import { Column } from "flatgeobuf/lib/mjs/flat-geobuf/column.js";
import { Crs } from "flatgeobuf/lib/mjs/flat-geobuf/crs.js";
import { Feature } from "flatgeobuf/lib/mjs/flat-geobuf/feature.js";
import { Header } from "flatgeobuf/lib/mjs/flat-geobuf/header.js";
import { buildGeometry } from "flatgeobuf/lib/mjs/generic/geometry.js";
import { expect, test } from "vitest";
import { readLinework, readPaths, readPoints } from "../src/index.ts";
import { formatWkb } from "../src/well-known/wkb.ts";
import { file, fixture, trickle } from "./files.ts";

const lineOf = (...numbers) => ({
  type: "LineString",
  coordinates: numbers.flatMap((x, i) => (i % 2 === 0 ? [[x, numbers[i + 1]]] : [])),
});
const LINE = lineOf(5, 45, 6, 46);
const HEX = Buffer.from(formatWkb(LINE)).toString("hex");
const kml = (inner) => `<kml><Placemark>${inner}</Placemark></kml>`;
const kmlLine = (text) => kml(`<LineString><coordinates>${text}</coordinates></LineString>`);
const collection = (...features) =>
  JSON.stringify({
    type: "FeatureCollection",
    features: features.map((geometry) => ({ type: "Feature", properties: {}, geometry })),
  });

test.each([
  ["a.csv", `id,shape\n1,${HEX}\n`, undefined],
  ["a.csv", `id;geom\n1;\\x0102000020E6100000${HEX.slice(10).toUpperCase()}\n`, "EPSG:4326"],
  ["a.wkt", `${HEX}\n`, undefined],
  ["a.wkt", "<http://www.opengis.net/def/crs/OGC/1.3/CRS84> LINESTRING(5 45,6 46)", "EPSG:4326"],
  ["a.txt", "<http://www.opengis.net/def/crs/EPSG/0/4326> LINESTRING(45 5,46 6)", "EPSG:4326"],
  ["a.csv", 'wkt\n"<http://www.opengis.net/def/crs/EPSG/0/3035> LINESTRING(45 5,46 6)"\n', "EPSG:3035"],
  ["a.wkt", "<http://www.opengis.net/def/crs/EPSG/0/27700> LINESTRING(5 45,6 46)", "EPSG:27700"],
  ["a.kml", kmlLine("5,45,6,46"), "EPSG:4326"],
  [
    "a.kml",
    `<kml>${"<Folder>".repeat(20_000)}${kmlLine("5,45 6,46").slice(5, -6)}${"</Folder>".repeat(20_000)}</kml>`,
    "EPSG:4326",
  ],
])("%s gives its line and its system (%#)", async (name, text, code) => {
  const { features, crs } = await readLinework(file(name, text));
  expect([features[0].geometry, crs.code]).toEqual([LINE, code]);
});

test("KML with only commas is grouped as makes a line, or else refused", async () => {
  const lengths = async (text) =>
    (await readLinework(file("a.kml", kmlLine(text)))).features[0].geometry.coordinates.map(
      (position) => position.length,
    );
  expect(await lengths("5,45,0,5.1,45,0")).toEqual([3, 3]);
  expect(await lengths("5,45,5.1,45,5.1,45.1,")).toEqual([2, 2, 2]);
  await expect(lengths("1,2,3,4,5,6")).rejects.toThrow("is not a longitude and a latitude");
});

test("a ring that is left open is closed", async () => {
  const open = { type: "Polygon", coordinates: [lineOf(0, 0, 1, 0, 1, 1).coordinates] };
  const { features } = await readLinework(file("a.json", collection(open)));
  expect(features[0].geometry.coordinates).toEqual([lineOf(0, 0, 1, 0, 1, 1, 0, 0).coordinates]);
});

test("a sequence of many short texts is not taken for binary", async () => {
  const text = '\x1e{"type":"Point","coordinates":[1,1]}\n'.repeat(99);
  expect((await readPoints(file("a", text))).features).toHaveLength(99);
});

test.each([readLinework, readPaths])(
  "a no-data vertex costs its feature, and the map stays lon/lat (%#)",
  async (read) => {
    for (const mark of [-3.4028234663852886e38, Number.MAX_VALUE, -9999]) {
      const input = file("a.json", collection(lineOf(9.5, 45, mark, mark), LINE));
      const { crs, skipped } = await read(input);
      expect([crs.code, skipped]).toEqual([
        "EPSG:4326",
        [{ reason: "a vertex has a no-data value", count: 1, places: ["feature 1"] }],
      ]);
      expect((await read(input, { keepNoData: true })).skipped).toEqual([]);
    }
    expect(
      (await read(file("a.json", collection(lineOf(500.5, 0, 9, 9), lineOf(0.5, 0, 9999, 0))))).skipped,
    ).toEqual([]);
  },
);

test("an empty layer is a warning if that is allowed", async () => {
  expect((await readLinework(file("a.json", collection()), { allowEmpty: true })).warnings).toEqual([
    "the layer is empty",
  ]);
});

test("a table that stops in mid-row is named as cut off", async () => {
  for (const end of ["B,7.4", "B,7.4,", "B"]) {
    expect((await readPoints(file("a.csv", `name,lon,lat\nA,7,43\n${end}`))).warnings[0]).toContain(
      "cut off in row 3",
    );
  }
  await expect(readLinework(file("a.csv", `id,name,geom\n1,A,${HEX}\n2,B`))).rejects.toThrow(
    "cut off in row 3",
  );
  await expect(readLinework(file("a.csv", `id,geom\n1,${HEX}\n2,${HEX.slice(0, -3)}`))).rejects.toThrow(
    "cut-off WKB",
  );
});

test("FlatGeobuf may have curves, 64-bit integers and one of Esri's systems", async () => {
  const { features, crs, warnings } = await readLinework(fixture("curves.fgb"));
  const [ring] = features[0].geometry.coordinates;
  expect(ring.length).toBeGreaterThan(100);
  for (const [x, y] of ring) expect(Math.hypot(x - 1, y)).toBeCloseTo(1, 12);
  expect([features[0].properties.n, crs.code, warnings[0]]).toEqual([
    "9007199254740993",
    "ESRI:102003",
    expect.stringContaining("0.01%"),
  ]);
});

test("FlatGeobuf may have columns per feature, and a system with only a code", async () => {
  const [head, body] = [new Builder(), new Builder()];
  const crs = Crs.createCrs(head, head.createString("OGC"), 0, 0, 0, 0, head.createString("CRS84"));
  Header.startHeader(head);
  Header.addCrs(head, crs);
  head.finishSizePrefixed(Header.endHeader(head));
  const name = body.createString("lanes");
  Column.startColumn(body);
  Column.addName(body, name);
  const columns = Feature.createColumnsVector(body, [Column.endColumn(body)]);
  const geometry = buildGeometry(body, { xy: LINE.coordinates.flat(), type: 2 });
  body.finishSizePrefixed(
    Feature.createFeature(body, geometry, Feature.createPropertiesVector(body, [0, 0, 2]), columns),
  );
  const input = file(
    "a.fgb",
    Buffer.concat([Buffer.from("fgb\x03fgb\0"), head.asUint8Array(), body.asUint8Array()]),
  );
  const { paths, crs: system } = await readPaths(input);
  expect([paths.attributes, system.code]).toEqual([[{ lanes: 2 }], "EPSG:4326"]);
});

test("what would fill the memory or the stack is refused by its limit", async () => {
  const arc = Array.from({ length: 10_000 }, (_, i) => [i, 0]);
  const topology = {
    type: "Topology",
    arcs: [arc],
    objects: { a: { type: "LineString", arcs: Array(20_000).fill(0) } },
  };
  await expect(readLinework(file("a.json", JSON.stringify(topology)))).rejects.toThrow(
    "used over 16 times each",
  );
  const deep = kml("<MultiGeometry>".repeat(9000) + "</MultiGeometry>".repeat(9000));
  await expect(readLinework(file("a.kml", deep))).rejects.toThrow("nested deeper than the limit");
});

test("a row of totals is not taken for a point in silence", async () => {
  const { warnings } = await readPoints(file("a.csv", "name,lon,lat\nA,7,43\nB,1,2\nTotal,8,45\n"));
  expect(warnings).toEqual([expect.stringContaining("named as a total")]);
});

test("a track far longer than one piece of the file comes out whole", async () => {
  const points = Array.from({ length: 5000 }, (_, i) => `<trkpt lat="1" lon="${i / 100}"/>`).join("");
  const input = trickle(file("a.gpx", `<gpx><trk><trkseg>${points}</trkseg></trk></gpx>`), 1000);
  expect((await readLinework(input)).features[0].geometry.coordinates).toHaveLength(5000);
});
