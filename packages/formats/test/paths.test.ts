import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { featuresOf } from "../../gis/src/read/geojson.ts";
import { kernelSettings } from "../../predicates/src/kernel-runner.ts";
import { readLinework, readPaths, writeFeatures } from "../src/index.ts";
import { file, samples } from "./files.ts";

const settings = {
  seed: Number(process.env.DAMAGE_SEED ?? 1),
  numRuns: Number(process.env.DAMAGE_RUNS ?? 60),
};

/** Lines, then polygons, in two dimensions and with their rings closed. */
function shapeOf(geometry) {
  const { type, coordinates, geometries } = geometry;
  if (geometries) {
    const parts = geometries.map(shapeOf);
    return { lines: parts.flatMap((part) => part.lines), rings: parts.flatMap((part) => part.rings) };
  }
  const flat = (path) => path.map(([x, y]) => [x, y]);
  const closed = (ring) => (String(ring[0]) === String(ring.at(-1)) ? ring : [...ring, ring[0]]);
  const lines = { LineString: [coordinates], MultiLineString: coordinates }[type] ?? [];
  const polygons = { Polygon: [coordinates], MultiPolygon: coordinates }[type] ?? [];
  const rings = polygons.flatMap((rings) => rings.map((ring, i) => [i === 0, closed(flat(ring))]));
  return { lines: lines.map(flat), rings };
}

/** `readLinework` goes through `JSON.parse` and the FlatGeobuf library, and so is independent of the scanners. */
async function expectAgreement(name, data) {
  const summary = (features) =>
    Array.from(features, (f, i) => [f.id ?? i, f.properties ?? {}, shapeOf(f.geometry)]);
  const [wanted, found] = await Promise.all([
    readLinework(file(name, data)).then(
      ({ features, ...info }) => ({ features: summary(features), info }),
      (error) => error.name,
    ),
    readPaths(file(name, data)).then(
      ({ paths, ...info }) => ({ features: summary(featuresOf(paths)), info }),
      (error) => error.name,
    ),
  ]);
  expect(found).toEqual(wanted);
  return wanted;
}

const position = fc.array(
  fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double({ min: -90, max: 90, noNaN: true })),
  {
    minLength: 2,
    maxLength: 3,
  },
);
const some = (item) =>
  fc.oneof({ weight: 9, arbitrary: fc.array(item, { minLength: 1, maxLength: 3 }) }, fc.constant([]));
const line = fc.array(position, { minLength: 1, maxLength: 5 });
const ring = fc.tuple(line, fc.nat(9)).map(([path, chance]) => (chance > 0 ? [...path, path[0]] : path));
const geometry = fc.oneof(
  ...Object.entries({
    Point: position,
    MultiPoint: line,
    LineString: line,
    MultiLineString: some(line),
    Polygon: some(ring),
    MultiPolygon: some(some(ring)),
  }).map(([type, coordinates]) => fc.record({ type: fc.constant(type), coordinates })),
);
const feature = fc.record(
  {
    type: fc.constant("Feature"),
    geometry,
    id: fc.oneof(fc.integer(), fc.string({ unit: "grapheme" })),
    properties: fc.option(
      fc.dictionary(fc.constantFrom("name", "é", "type", '"{'), fc.jsonValue({ maxDepth: 2 })),
    ),
    bbox: fc.constant([0, 0, 1, 1]),
  },
  { requiredKeys: ["type", "geometry"] },
);
const features = fc.array(feature, { minLength: 1, maxLength: 6 });
const edits = fc.array(
  fc.tuple(fc.nat(), fc.oneof(fc.nat(127), fc.constantFrom(...Buffer.from('",[]{}:e.0-\\'))), fc.nat(1)),
  {
    maxLength: 2,
  },
);

function edited(data, changes) {
  const bytes = [...Buffer.from(data)];
  for (const [at, byte, removed] of changes) bytes.splice(at % bytes.length, removed, byte);
  return Uint8Array.from(bytes);
}

describe.each(["WebAssembly", "JavaScript"])("as %s, readPaths gives what readLinework gives", (build) => {
  beforeAll(() => {
    kernelSettings.forbidsWebAssembly = build === "JavaScript";
  });

  test.each(Object.keys(samples))("for %s", async (name) => {
    expect(await expectAgreement(name, samples[name])).toHaveProperty("features");
    const { paths } = await readPaths(file(name, samples[name]));
    const bare = await readPaths(file(name, samples[name]), { attributes: false });
    expect(bare.paths).toEqual({ ...paths, attributes: undefined });
  });

  test("for GeoJSON in any layout, sound or damaged", async () => {
    const reversed = (_, value) =>
      value?.type && !Array.isArray(value) ? Object.fromEntries(Object.entries(value).reverse()) : value;
    const layouts = [
      (features) => JSON.stringify({ type: "FeatureCollection", features }),
      (features) => JSON.stringify({ type: "FeatureCollection", features }, reversed, 1),
      (features) => JSON.stringify(features),
      (features) => features.map((one) => `\x1e${JSON.stringify(one)}\r\n`).join(""),
    ];
    await fc.assert(
      fc.asyncProperty(features, fc.constantFrom(...layouts), edits, async (items, layout, changes) => {
        await expectAgreement("a.geojson", layout(items));
        await expectAgreement("a.geojson", edited(layout(items).replace(/[^ -~\s]/g, " "), changes));
      }),
      settings,
    );
  });

  test("for FlatGeobuf", async () => {
    const isFull = ({ geometry }) => !JSON.stringify(geometry).includes("[]");
    await fc.assert(
      fc.asyncProperty(features, async (items) => {
        const chunks = [];
        for await (const chunk of writeFeatures(items.filter(isFull), { format: "fgb" })) chunks.push(chunk);
        await expectAgreement("a.fgb", Buffer.concat(chunks));
      }),
      settings,
    );
  });

  test("across many windows, for a feature longer than one, and for the line of a fault", async () => {
    const road = (length, i) => ({
      type: "Feature",
      properties: { name: `Straße ${i}` },
      geometry: { type: "LineString", coordinates: Array.from({ length }, (_, j) => [i / 7, j / 3000]) },
    });
    const lines = Array.from({ length: 3000 }, (_, i) => JSON.stringify(road(i === 2000 ? 15_000 : 2, i)));
    const text = () => `{"type":"FeatureCollection","features":[\n${lines.join(",\n")}]}`;
    expect((await expectAgreement("a.geojson", text())).features).toHaveLength(3000);
    lines[2900] = lines[2900].replace('"name":', '"name"');
    await expect(readPaths(file("a.geojson", text()), { attributes: false })).rejects.toThrow(/line 2902/);
    lines[2900] = JSON.stringify(road(2, 0)).replace("[0,0]", "[0,null]");
    await expect(readPaths(file("a.geojson", text()))).rejects.toThrow(/feature 2901: the position/);
  });
});
