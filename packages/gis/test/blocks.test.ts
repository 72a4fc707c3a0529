import { describe, expect, test } from "vitest";
import { loadSample } from "../../../apps/samples/src/index.js";
import { seededRandom } from "../../arrangement/src/support/random.ts";
import { FaceLookup, facesAt, partition, polygonize, SourceLookup } from "../src/index.ts";
import { areas, faultsIn, flatArea, line, polygon, shuffled } from "./maps.ts";

const options = { planar: true, blocks: true };
const street = (path, name?, tags = {}) => line(path, name, { highway: "residential", name, ...tags });
const sortedAreas = (faces) => areas(faces).sort((a, b) => a - b);
const blockAreas = (features, more = {}) => sortedAreas(polygonize(features, { ...options, ...more }));
const total = ({ features }) => features.reduce((sum, face) => sum + flatArea(face), 0);
const expectAreas = (found, expected, share = 0.01) => {
  expect(found).toHaveLength(expected.length);
  for (const [i, area] of expected.entries()) expect(Math.abs(found[i] / area - 1)).toBeLessThan(share);
};

/** 300 m by 100 m, and the same cut into three squares. */
const ring = street("0 0, 300 0, 300 100, 0 100, 0 0", "Ring");
const row = [ring, street("100 0, 100 100", "First"), street("200 0, 200 100", "Second")];

describe("the lines that bound blocks", () => {
  test.each([
    [{ highway: "pedestrian" }, 2],
    [{ highway: "a class of the future" }, 2],
    [{}, 2],
    [{ railway: "rail" }, 2],
    [{ waterway: "river" }, 2],
    [{ natural: "coastline" }, 2],
    [{ highway: "footway" }, 1],
    [{ highway: "service", service: "parking_aisle" }, 1],
    [{ highway: "pedestrian", area: "yes" }, 1],
    [{ fclass: "track_grade2" }, 1],
    [{ railway: "rail", service: "siding" }, 1],
    [{ waterway: "stream", tunnel: "culvert" }, 1],
  ])("a line tagged %o leaves %i", (tags, count) => {
    expect(blockAreas([ring, line("150 0, 150 100", 1, tags)])).toHaveLength(count);
  });

  test("the report counts what was left out, rejoined and merged", () => {
    const others = [
      street("50 0, 50 100", "Path", { highway: "path" }),
      street("250 0, 250 100", "Tunnel", { tunnel: "yes" }),
      street("110 0, 110 100", "First"),
    ];
    let report: unknown;
    polygonize([...row, ...others], { ...options, onReport: (given) => (report = given) });
    expect(report).toMatchObject({ skipped: { notStreets: 1, noLines: 0 }, rejoined: 1, merged: 1 });
  });
});

describe("bridges and tunnels", () => {
  const bridge = { bridge: "yes" };

  test("a bridge that crosses no street keeps its ring closed", () => {
    const sides = [
      street("100 0, 0 0, 0 100, 300 100, 300 0, 200 0"),
      street("100 0, 200 0", "Bridge", bridge),
    ];
    expect(blockAreas([...sides, street("150 0, 150 100", "Other", bridge)])).toEqual([15000, 15000]);
  });

  test("a bridge over a river is no flyover", () => {
    const river = line("0 50, 300 50", "River", { waterway: "river" });
    expect(blockAreas([ring, river, street("150 0, 150 100", "Bridge", bridge)])).toHaveLength(4);
  });

  test.each([bridge, { tunnel: "yes" }])(
    "what passes with %o slices no block, in however many ways",
    (tags) => {
      const ways = ["0 10, 30 20", "30 20, 70 30", "70 30, 300 90"].map((path, i) => street(path, i, tags));
      expect(blockAreas([...row, ...ways])).toEqual([10000, 10000, 10000]);
    },
  );

  test.each([bridge, { tunnel: "yes" }])(
    "a street that passes another with %o still parts blocks",
    (tags) => {
      const across = [
        street("0 50, 140 50"),
        street("140 50, 160 50", "Pass", tags),
        street("160 50, 300 50"),
      ];
      expect(blockAreas([ring, street("150 0, 150 100"), ...across])).toEqual([7500, 7500, 7500, 7500]);
    },
  );

  test("a street that bridges a motorway parts the blocks on its two sides", () => {
    const motorway = line("0 50, 300 50", "Motorway", { highway: "motorway" });
    expect(blockAreas([ring, motorway, street("150 0, 150 100", "Bridge", bridge)])).toHaveLength(4);
  });

  test("a tunnel encloses nothing on its own", () => {
    expect(blockAreas([ring, street("0 0, 150 -200, 300 0", "Tunnel", { tunnel: "yes" })])).toEqual([30000]);
  });
});

describe("faces that are no blocks", () => {
  const dual = [ring, street("144 0, 144 100", "West"), street("156 0, 156 100", "East")];

  test("a median is split along its middle, and the blocks name their streets and neighbours", () => {
    const faces = polygonize(dual, { ...options, neighbors: true });
    expectAreas(sortedAreas(faces), [15000, 15000]);
    const [west, east] = faces.features;
    expect([west.properties.neighbors, east.properties.neighbors]).toEqual([[east.id], [west.id]]);
    expect(west.properties.boundary.map(({ id }) => id)).toEqual(expect.arrayContaining(["Ring", "West"]));
    expect(east.properties.boundary.map(({ id }) => id)).toEqual(expect.arrayContaining(["Ring", "East"]));
  });

  test("a long median gives no block a tail", () => {
    const sides = [100, 200].flatMap((x) => [street(`${x} 0, ${x} 45`), street(`${x} 55, ${x} 100`)]);
    const found = blockAreas([ring, street("0 45, 300 45"), street("0 55, 300 55"), ...sides]);
    expectAreas(found, new Array(6).fill(5000));
  });

  test("a roundabout goes to the four blocks round it", () => {
    const circle = Array.from({ length: 25 }, (_, i) => [
      150 + 22 * Math.cos(((i % 24) * Math.PI) / 12),
      50 + 22 * Math.sin(((i % 24) * Math.PI) / 12),
    ]);
    const arms = ["0 50, 128 50", "172 50, 300 50", "150 0, 150 28", "150 72, 150 100"];
    expectAreas(
      blockAreas([ring, street(circle), ...arms.map((arm) => street(arm))]),
      new Array(4).fill(7500),
    );
  });

  test("a narrow row of houses is a block, and as much ground within one avenue is not", () => {
    const pair = (names, tags) => [
      ring,
      street("138 0, 138 100", names[0], tags),
      street("162 0, 162 100", names[1], tags),
    ];
    expect(blockAreas(pair(["A", "B"], {}))).toEqual([2400, 13800, 13800]);
    expect(blockAreas(pair(["A", "A"], { highway: "tertiary" }))).toHaveLength(2);
  });

  test("a block stays one though a long median opens into it", () => {
    const pan = street("0 100, 0 160, 60 160, 60 104, 900 104, 900 100, 0 100");
    expect(blockAreas([ring, pan])).toEqual([6960, 30000]);
  });

  test("an interchange with no block beside it keeps its ground", () => {
    const ways = ["0 0, 90 0, 90 40, 0 40, 0 0", "0 0, 90 40"].map((path) =>
      street(path, 1, { highway: "trunk_link" }),
    );
    expect(blockAreas(ways)).toEqual([3600]);
  });

  test("widths are judged in metres", () => {
    const pair = [ring, street("135 0, 135 100"), street("165 0, 165 100")];
    expect(blockAreas(pair)).toHaveLength(3);
    expect(blockAreas(pair, { metersPerUnit: 0.3048 })).toHaveLength(2);
    expect(() => blockAreas(pair, { metersPerUnit: 0 })).toThrow(/metersPerUnit is 0/);
  });

  test("a turning loop with no block beside it is left out", () => {
    const loop = street("400 0, 410 0, 410 10, 400 10, 400 0");
    expect(new FaceLookup([ring, loop], options).locate([405, 5])).toEqual({ at: "sliver" });
  });

  test("what lies beyond the limit takes no ground", () => {
    expect(blockAreas(dual, { limit: [0, 0, 156, 100] })).toEqual([15600]);
  });

  test("a block stays whole across 180°", () => {
    const ways = [
      "179.998 0, -179.9999 0, -179.9999 0.001, 179.998 0.001, 179.998 0",
      "179.999 0, 179.999 0.001",
    ];
    const features = [...ways, "179.9991 0, 179.9991 0.001"].map((path) => street(path));
    const faces = polygonize(features, { blocks: true });
    expect(faces.features.map(({ geometry }) => geometry.type).sort()).toEqual(["MultiPolygon", "Polygon"]);
    expect(total(faces) / total(polygonize(features))).toBeCloseTo(1, 9);
  });
});

describe("mergeSlivers", () => {
  const merge = (paths, sizes) =>
    polygonize(
      paths.map((path) => line(path)),
      { planar: true, mergeSlivers: true, ...sizes },
    );
  const frame = "0 0, 30 0, 30 10, 0 10, 0 0";

  test("a sliver goes to the longest border, not to the largest face", () => {
    expect(sortedAreas(merge([frame, "10 0, 10 10", "10 0, 9 1, 9 9, 10 10"], { minArea: 20 }))).toEqual([
      100, 200,
    ]);
  });

  test("slivers that choose each other go on to a face that is kept", () => {
    const cuts = ["10 0, 10 10", "11 0, 10.5 5, 11 10", "12 0, 12.2 5, 12 10"];
    expect(sortedAreas(merge([frame, ...cuts], { minWidth: 1.8 }))).toEqual([100, 200]);
  });

  test("a face stays though a thin tail lowers its width", () => {
    const faces = merge(["0 0, 10 0, 10 10, 0 10, 0 0", "10 0, 200 0, 200 1, 10 1"], { minWidth: 5 });
    expect(areas(faces)).toEqual([290]);
  });

  test("evenOdd counts the edges that merging drops", () => {
    const rings = [frame, "10 2, 20 2, 20 8, 10 8, 10 2", "10 2, 20 2, 20 1.9, 10 1.9, 10 2"];
    const outline = polygon(...rings);
    const faces = polygonize(outline, { planar: true, evenOdd: true, mergeSlivers: true, minWidth: 0.5 });
    expect(areas(faces)).toEqual([240]);
  });

  test("a sliver with no neighbour is left out", () => {
    expect(areas(merge([frame, "40 0, 41 0, 41 1, 40 0"], { minArea: 1 }))).toEqual([300]);
  });
});

describe.each([
  { blocks: true },
  { mergeSlivers: true, minWidth: 15 },
  { blocks: true, mergeSlivers: true, minArea: 5000 },
])("Gothenburg's centre with %o", (stages) => {
  const boxOf = ({ geometry }) =>
    [Math.min, Math.max].flatMap((pick) =>
      [0, 1].map((axis) => pick(...geometry.coordinates.map((point) => point[axis]))),
    );
  const meets = (a, b) => a[0] <= b[2] && a[2] >= b[0] && a[1] <= b[3] && a[3] >= b[1];
  const centre = [11.95, 57.693, 11.985, 57.71];
  const roads = loadSample("gothenburg")
    .features.map((feature, id) => ({ ...feature, id, bbox: boxOf(feature) }))
    .filter(({ bbox }) => meets(bbox, centre));
  const settings = { ...stages, neighbors: true };
  const random = seededRandom(7);
  const points = Array.from({ length: 9 }, () => [11.958 + 0.02 * random(), 57.697 + 0.009 * random()]);
  const whole = partition(roads, settings);
  const expected = points.map((point) =>
    whole.findPoint(point) < 0 ? null : whole.feature(whole.findPoint(point)),
  );

  test("the faces are valid, fit together, and do not depend on the input's order", () => {
    expect(whole.count).toBeGreaterThan(100);
    expect(whole.partition.validate()).toEqual([]);
    expect(faultsIn({ features: [...whole] })).toEqual([]);
    const ids = (faces) => faces.map(({ id }) => id);
    expect(ids(polygonize(shuffled(roads, random), settings).features)).toEqual(ids([...whole]));
  });

  test("lookups give the same faces as the whole map", async () => {
    const featuresIn = async (box) => roads.filter(({ bbox }) => meets(bbox, box)).reverse();
    for (const [i, point] of points.entries()) {
      if (i < 3) expect(facesAt(point, roads, settings).features[0]?.id).toBe(expected[i]?.id);
      if (i < 3 || !expected[i]) continue;
      const lookup = i < 6 ? new FaceLookup(roads, settings) : new SourceLookup({ featuresIn }, settings);
      expect(await lookup.locate(point)).toEqual({ at: "face", face: expected[i] });
    }
  });
});

test("an edit beside a block's median names the block as changed", () => {
  const lookup = new FaceLookup([ring, street("144 0, 144 100"), street("156 0, 156 100")], options);
  const { id } = lookup.faceAt([50, 50]);
  expect(lookup.update(2, street("160 0, 160 100")).changed).toEqual([id]);
  expect(lookup.faceAt([50, 50]).properties.area).toBe(15200);
});
