import fc from "fast-check";
import { unzipSync } from "fflate";
import initSqlJs from "sql.js";
import { feature as decodeTopology } from "topojson-client";
import { describe, expect, test } from "vitest";
import { readFeatures } from "../src/index.ts";
import { feature, features, file, square, written } from "./files.ts";

const withProperties = (rows) =>
  rows.map((properties) => ({ type: "Feature", properties, geometry: features[0].geometry }));

async function roundTrip(items, options) {
  const warnings = [];
  const bytes = await written(items, { ...options, onWarning: (message) => warnings.push(message) });
  const dataset = await readFeatures(file("out", bytes));
  return { ...dataset, rows: dataset.features.map(({ properties }) => properties), warnings, bytes };
}

describe.each(["gpkg", "shp", "parquet"])("%s", (format) => {
  test("gives each field the one type that holds all its values", async () => {
    const given = [
      { whole: 2 ** 53 - 1, real: 1, flag: true, mixed: 1, list: [1, 2], nested: [{ a: 1 }] },
      { whole: -3, real: -1.2345678901234567e-6, flag: false, mixed: "007", late: "é" },
    ];
    expect((await roundTrip(withProperties(given), { format })).rows).toEqual([
      { ...given[0], mixed: "1", list: "1; 2", nested: '[{"a":1}]', late: null },
      { ...given[1], list: null, nested: null },
    ]);
  });

  test("renames fields that clash, and says so", async () => {
    const { rows, warnings } = await roundTrip(
      withProperties([{ name: "a", NAME: "b", NAME_1: "c", "": "d" }]),
      { format },
    );
    expect([rows, warnings.length]).toEqual([[{ name: "a", NAME_2: "b", NAME_1: "c", _1: "d" }], 2]);
  });

  test("holds features without a geometry, and no features at all", async () => {
    const { rows, skipped } = await roundTrip([{ ...features[0], geometry: null }, features[1]], { format });
    expect([rows[0].name, skipped]).toMatchObject([
      features[1].properties.name,
      [{ reason: "no geometry", count: 1 }],
    ]);
    expect((await written([], { format })).length).toBeGreaterThan(100);
  });
});

test.each(["gpkg", "shp", "parquet", "topojson", "fgb"])("%s keeps users' text as text", async (format) => {
  const hostile = `'); DROP TABLE gpkg_contents; --"../\\ $& 街\u{1F600}\n=1+1`;
  const key = format === "shp" ? "name" : hostile.replace("\n", "");
  const { rows, bytes } = await roundTrip(withProperties([{ [key]: hostile }]), {
    format,
    layer: hostile,
    credit: hostile,
  });
  expect(rows).toEqual([{ [key]: hostile }]);
  if (format === "shp") expect(Object.keys(unzipSync(bytes)).join("")).not.toMatch(/[/\\\n"]/);
});

describe("Shapefile", () => {
  test("has a clockwise shell and a counterclockwise hole, where its index says", async () => {
    const rings = [square(0, 0, 9), square(2, 2, 1)];
    const parts = unzipSync(await written([features[0], feature("Polygon", rings)], { format: "shp" }));
    const [shp, shx] = ["shp", "shx"].map((extension) => Buffer.from(parts[`features.${extension}`]));
    const [start, length] = [108, 112].map((at) => 2 * shx.readInt32BE(at));
    expect([2 * shp.readInt32BE(24), start + 8 + length]).toEqual([shp.length, shp.length]);
    const numbers = Array.from({ length: 20 }, (_, i) => shp.readDoubleLE(start + 60 + 8 * i));
    expect(numbers).toEqual([rings[0].toReversed(), rings[1]].flat(2));
  });

  test("says what it cannot hold", async () => {
    const items = [
      feature("Polygon", [square(0, 0, 1)], { pointIndices: "€".repeat(100), pointIndices2: 1 }),
      feature("LineString", [
        [0, 0, 5],
        [1, 1, 5],
      ]),
    ];
    const { rows, warnings, features: found } = await roundTrip(items, { format: "shp" });
    expect([rows[0], found[0].geometry.type]).toEqual([
      { pointIndic: "€".repeat(84), pointInd_1: 1 },
      "LineString",
    ]);
    expect(warnings.join()).toMatch(/outlines.*heights.*"pointIndic".*"pointInd_1".*254 bytes/);
    await expect(written([...items, feature("Point", [0, 0])], { format: "shp" })).rejects.toThrow(
      "points together",
    );
    expect(
      (await roundTrip([feature("Point", [1, 2])], { format: "shp" })).features[0].geometry.coordinates,
    ).toEqual([1, 2]);
  });
});

test("a GeoPackage has one geometry type, and an R-tree whose every box holds what is below it", async () => {
  const items = Array.from({ length: 2700 }, (_, i) =>
    feature("Polygon", [square((i % 50) / 7, i / 333, 0.1)]),
  );
  items.push(feature("MultiPolygon", [[square(0, 0, 1)]]));
  const { bytes, features: found } = await roundTrip(items, { format: "gpkg", layer: "lots" });
  expect(found[1].geometry).toEqual({ type: "MultiPolygon", coordinates: [items[1].geometry.coordinates] });
  const database = new (await initSqlJs()).Database(bytes);
  const nodes = new Map(
    database
      .exec("SELECT * FROM rtree_lots_geom_node")[0]
      .values.map(([id, data]) => [id, Buffer.from(data)]),
  );
  const holds = ([x0, x1, y0, y1], [a0, a1, b0, b1]) => x0 <= a0 && a1 <= x1 && y0 <= b0 && b1 <= y1;
  function idsUnder(id, depth, outer) {
    if (depth < 0) {
      const [[x0, y0], , [x1, y1]] = found[id - 1].geometry.coordinates[0][0];
      return holds(outer, [x0, x1, y0, y1]) ? [id] : [];
    }
    const node = nodes.get(id);
    return Array.from({ length: node.readUInt16BE(2) }, (_, cell) => 4 + 24 * cell).flatMap((at) => {
      const box = [8, 12, 16, 20].map((offset) => node.readFloatBE(at + offset));
      return holds(outer, box) ? idsUnder(node.readUInt32BE(at + 4), depth - 1, box) : [];
    });
  }
  expect(new Set(idsUnder(1, nodes.get(1).readUInt16BE(0), [-9, 99, -9, 99])).size).toBe(items.length);
});

test("TopoJSON gives back every line and ring, and stores no edge twice", async () => {
  const path = fc.array(fc.tuple(fc.nat(2), fc.nat(2)), { minLength: 2, maxLength: 7 });
  const item = fc.oneof(
    path.map((points) => feature("LineString", points)),
    path.map((points) => feature("Polygon", [[...points, points[0]]])),
  );
  const edgesOf = (points) =>
    points
      .slice(1)
      .map((to, i) => [String(points[i]), String(to)])
      .filter(([a, b]) => a !== b);
  const outline = ({ geometry: { type, coordinates } }) =>
    type === "Polygon" ? edgesOf(coordinates[0]).sort() : edgesOf(coordinates);
  await fc.assert(
    fc.asyncProperty(fc.array(item, { maxLength: 4 }), async (items) => {
      const topology = JSON.parse(await written(items, { format: "topojson", layer: "lots" }));
      expect(decodeTopology(topology, topology.objects.lots).features.map(outline)).toEqual(
        items.map(outline),
      );
      const stored = topology.arcs.flatMap(edgesOf).map((edge) => String(edge.sort()));
      expect(new Set(stored).size).toBe(stored.length);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("flat GeoJSON has no lists, and a sequence has its separators", async () => {
  const boundary = [{ id: 1, properties: { name: "A" } }];
  const text = String(
    await written(withProperties([{ neighbors: ["a", "b"], odd: ["a; b"], boundary }]), {
      format: "geojsons",
      flat: true,
    }),
  );
  expect([text[0], text.at(-1), JSON.parse(text.slice(1)).properties]).toEqual([
    "\x1e",
    "\n",
    { neighbors: "a; b", odd: '["a; b"]', boundary: JSON.stringify(boundary), streets: "A" },
  ]);
});
