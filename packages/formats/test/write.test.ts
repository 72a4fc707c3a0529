import { DOMParser } from "@xmldom/xmldom";
import fc from "fast-check";
import { deserialize } from "flatgeobuf/lib/mjs/geojson.js";
import Papa from "papaparse";
import { describe, expect, test, vi } from "vitest";
import { parseCrs, pointRow, readFeatures, writeCsv } from "../src/index.ts";
import { feature, features, file, square, written } from "./files.ts";

const HOSTILE = '</title><script>alert("&")</script>\0';

test("GeoJSON holds every number exactly", async () => {
  const decimal = fc.tuple(fc.integer(), fc.nat(9)).map(([digits, places]) => digits / 10 ** places);
  const number = fc
    .oneof(decimal, fc.double({ noNaN: true, noDefaultInfinity: true }))
    .map((value) => value + 0);
  const rings = fc.array(fc.array(fc.array(number, { minLength: 2, maxLength: 3 })));
  await fc.assert(
    fc.asyncProperty(rings, fc.string({ unit: "binary" }), async (coordinates, name) => {
      const items = [
        feature("Polygon", coordinates, { name }),
        feature("LineString", coordinates.flat()),
        feature("MultiPoint", coordinates.flat()),
      ];
      expect(JSON.parse(await written(items, { format: "geojson" })).features).toEqual(items);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each(["geojson", "geojsonl", "fgb", "csv", "topojson", "gpkg", "shp", "parquet"])(
  "%s reads back, with its coordinate system",
  async (format) => {
    const crs = await parseCrs(format === "geojsonl" ? "lonlat" : "EPSG:25832");
    const dataset = await readFeatures(file("out", await written(features, { format, crs })));
    const plain = (items) =>
      items.map(({ properties, geometry }) => JSON.stringify([properties.name, geometry])).sort();
    expect([plain(dataset.features), dataset.crs.code]).toEqual([plain(features), crs.code]);
  },
);

describe("FlatGeobuf", () => {
  test("keeps ids, heights, every geometry type, and columns whose values change type", async () => {
    const values = [1, 2.5, "three", true, { a: [1] }, 2 ** 40];
    const items = [
      feature("Point", [1, 2, 3]),
      feature("MultiPoint", [
        [1, 2],
        [3, 4],
      ]),
      feature("MultiLineString", [square(0, 0, 1), square(2, 2, 1)]),
      feature("Polygon", [square(0, 0, 9), square(2, 2, 1)]),
      feature("MultiPolygon", [[square(0, 0, 1)], [square(2, 2, 1)]]),
      { geometry: { type: "GeometryCollection", geometries: [features[0].geometry] } },
    ].map(({ geometry }, i) => ({
      type: "Feature",
      id: `f${i}`,
      geometry,
      properties: { id: i / 2, mixed: values[i], [`own${i}`]: "é" },
    }));
    const dataset = await readFeatures(file("out", await written(items, { format: "fgb", credit: "© Us" })));
    expect(dataset.features.sort((a, b) => a.id.localeCompare(b.id))).toEqual(items);
    expect(dataset.credit).toBe("© Us");
  });

  test("has an index that the format's own library can search", async () => {
    const items = Array.from({ length: 900 }, (_, i) =>
      feature("Polygon", [square(i % 30, Math.floor(i / 30), 0.5)], { i }),
    );
    const bytes = new Uint8Array(await written(items, { format: "fgb" }));
    const found = [];
    const chatter = vi.spyOn(console, "debug").mockImplementation(() => {});
    for await (const { properties } of deserialize(bytes, {
      rect: { minX: 3, minY: 20, maxX: 4.1, maxY: 21.1 },
    }))
      found.push(properties.i);
    chatter.mockRestore();
    expect(found.sort()).toEqual([603, 604, 633, 634]);
  });
});

describe("CSV", () => {
  test("defuses formulas, in headers too, and leaves numbers alone", () => {
    const cells = [
      "=1+1",
      "+A1",
      "-A1",
      "@SUM(1)",
      " =1",
      "\t1",
      "x;=1",
      "-56.1",
      "-56,1",
      -3,
      'a "b",\nc',
      null,
    ];
    const [header, ...rows] = Papa.parse(writeCsv(cells.map((cell) => ({ "=head": cell }))), {
      delimiter: ",",
    }).data;
    expect(header).toEqual(["'=head"]);
    expect(rows.flat()).toEqual([
      "'=1+1",
      "'+A1",
      "'-A1",
      "'@SUM(1)",
      "' =1",
      "'\t1",
      "x;=1",
      "-56.1",
      "-56,1",
      "-3",
      'a "b",\nc',
      "",
      "",
    ]);
  });

  test("a point's row keeps its own columns, and names each street once", () => {
    const boundary = ["A", undefined, "B", "A"].map((name) => ({ properties: { name } }));
    const face = { ...feature("Polygon", [], { area: 5, boundary }), id: "f" };
    expect(pointRow(feature("Point", [0, 0], { status: "open" }), "face", face)).toEqual({
      status: "open",
      manyfaces_status: "face",
      face_id: "f",
      area: 5,
      streets: "A; B",
    });
  });
});

describe("SVG", () => {
  async function picture(items, options) {
    const text = String(await written(items, { format: "svg", ...options }));
    expect(text).not.toMatch(/NaN|Infinity|undefined|\0/);
    return new DOMParser().parseFromString(text, "image/svg+xml");
  }
  const elements = (document, name) => Array.from(document.getElementsByTagName(name));

  test("keeps users' text as text", async () => {
    const face = feature("Polygon", [square(0, 0, 1)], {
      area: 1,
      boundary: [{ properties: { name: HOSTILE } }],
    });
    const document = await picture([face], { title: HOSTILE, credit: HOSTILE });
    expect(elements(document, "script")).toEqual([]);
    expect(elements(document, "title")[1].textContent).toBe(`1 m² · ${HOSTILE.replace("\0", " ")}`);
  });

  test("draws a face across 180° in one piece", async () => {
    const face = feature("MultiPolygon", [[square(179, 0, 1)], [square(-180, 0, 1)]], { area: 1 });
    const circles = elements(await picture([face], { points: [feature("Point", [-180, 0.5])] }), "circle");
    expect(circles.map((circle) => circle.getAttribute("cx"))).toEqual(["660.0"]);
  });

  test("a close-up of the world draws no face across the far side", async () => {
    const islands = Array.from({ length: 60 }, (_, i) =>
      feature("Polygon", [square(120 + i / 2, 0, 0.1)], { area: 1 }),
    );
    const far = [square(-175, 0, 5), square(-80, -20, 60), square(-5, 0, 10), square(170, 50, 9)].map(
      (ring) => feature("Polygon", [ring], { area: 2e6 }),
    );
    const labels = elements(await picture([...islands, ...far]), "title").map(
      ({ textContent }) => textContent,
    );
    expect([labels.filter((label) => label === "2 km²").length, labels.length]).toEqual([4, 125]);
  });

  test("adds a close-up only where faces are too small to see, and copes with nothing at all", async () => {
    const faces = Array.from({ length: 100 }, (_, i) =>
      feature("Polygon", [square(i / 100, i / 200, 0.001)], { area: 12000 }),
    );
    expect(elements(await picture(faces), "clipPath")).toHaveLength(2);
    expect(elements(await picture(faces.slice(0, 3)), "clipPath")).toHaveLength(1);
    expect(elements(await picture([]), "text")[1].textContent).toBe("0 faces");
  });
});

test("a point's row names each street once, without the spaces around it", () => {
  const boundary = [" Via Roma", "Via Roma ", " ", "Corso Como"].map((name) => ({ properties: { name } }));
  const row = pointRow(feature("Point", [0, 0]), "face", feature("Polygon", [], { boundary }));
  expect(row.streets).toBe("Via Roma; Corso Como");
});
