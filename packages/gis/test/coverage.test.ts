import { PathsBuilder } from "@manyfaces/partition";
import { describe, expect, test } from "vitest";
import { randomStream } from "../../../test/support/families.ts";
import { sloppyLines, surveyedSides } from "../../../test/support/sloppy.ts";
import { addGeometry } from "../../partition/src/geojson.ts";
import { suggestTolerance } from "../src/hairlines.ts";
import { FaceLookup, facesAt, findLooseEnds, partition, polygonize } from "../src/index.ts";
import { LineStore } from "../src/lazy/line-store.ts";
import { readNetwork } from "../src/network.ts";
import { wholeMap } from "../src/whole-map.ts";
import { areas, FRAME, faultsIn, line, lines, path, polygonsOf } from "./maps.ts";

const SEEDS = Array.from({ length: Number(process.env.MANYFACES_SEEDS ?? 40) }, (_, i) => i);
const FULL = { neighbors: true, innerEdges: true, connectors: true };
const wrap = ([x, y]) => [x > 180 ? x - 360 : x, y];

const PLACES = {
  projected: (seed) => sloppyLines(seed),
  "lon/lat": (seed) => sloppyLines(seed, [9.19, 45.46], 0.001),
  "180°": (seed) => sloppyLines(seed, [180, -16.8], 0.001).map((ends) => ends.map(wrap)),
};

/** The edges that have a face on their left only, from each vertex. An edge that is used twice is a fault. */
function outlineOf({ features }) {
  const edges = features
    .flatMap(({ geometry }) => polygonsOf(geometry).flat())
    .flatMap((ring) => ring.slice(1).map((to, i) => [ring[i], to]));
  const keys = new Set(edges.map(String));
  expect(keys.size).toBe(edges.length);
  return edges.filter(([from, to]) => !keys.has(String([to, from])));
}

describe.each(Object.keys(PLACES).flatMap((name) => [0, undefined, 3].map((tolerance) => [name, tolerance])))(
  "sloppy maps, %s, at tolerance %s",
  (name, tolerance) => {
    test("faces are valid and fit edge to edge, with distinct ids and mutual neighbours", () => {
      for (const seed of SEEDS) {
        const drawn = PLACES[name](seed);
        const faces = polygonize(
          drawn.map((ends) => line(ends)),
          { tolerance, neighbors: true },
        );
        const { features } = faces;
        expect(faultsIn(faces), `seed ${seed}`).toEqual([]);
        expect(new Set(features.map(({ id }) => id)).size, `seed ${seed}`).toBe(features.length);
        const pairs = features.flatMap(({ id, properties }) =>
          properties.neighbors.map((other) => [id, other]),
        );
        expect(pairs.map(([a, b]) => `${b} ${a}`).sort(), `seed ${seed}`).toEqual(
          pairs.map((pair) => pair.join(" ")).sort(),
        );
        // The unmatched edges enclose all the faces and no hole, so they make one face themselves: or one on each side of 180°.
        const outline = outlineOf(faces).map((ends) => line(ends));
        if (name !== "180°")
          expect(polygonize(outline, { tolerance: 0 }).features.length, `seed ${seed}`).toBe(1);
      }
    });
  },
);

/** Sloppy maps that overlap, over a grid: large enough that a lookup builds windows of it. */
function town(seed, [east, north], scale) {
  const cells = Array.from({ length: 144 }, (_, i) => [
    east + 1.7 * scale * (i % 12),
    north + 1.7 * scale * Math.floor(i / 12),
  ]);
  return cells.flatMap((cell, i) => sloppyLines(1000 * seed + i, cell, scale, 8));
}

describe.each([
  ["projected", [500000.1, 5000000.3], 100],
  ["180°", [179.991, -16.8], 0.001],
])("a town, %s", (_, corner, scale) => {
  const place = scale < 1 ? wrap : (point) => point;

  test.each([0, undefined, 3])("windows give the whole map's faces at tolerance %s", (tolerance) => {
    for (const seed of SEEDS.slice(0, SEEDS.length / 40)) {
      const u = randomStream(seed);
      const drawn = town(seed, corner, scale).map((ends, id) => line(ends.map(place), id));
      const options = { ...FULL, tolerance };
      const whole = partition(drawn, options);
      let windows = 0;
      for (let i = 0; i < 25; i++) {
        const point = place([
          corner[0] + scale * (i % 2 ? 8 + 2 * u() : 19 * u()),
          corner[1] + 19 * scale * u(),
        ]);
        const counts = {};
        const [found] = facesAt(point, drawn, {
          ...options,
          counts,
          algorithm: i % 8 ? "auto" : "walk",
        }).features;
        const lookup = new FaceLookup(drawn, options).faceAt(point);
        const expected = whole.findPoint(point) < 0 ? null : whole.feature(whole.findPoint(point));
        expect(lookup, `seed ${seed}, point ${i}`).toEqual(expected);
        expect(found?.id).toBe(expected?.id);
        if (counts.segmentsBuilt < drawn.length) windows++;
      }
      expect(windows).toBeGreaterThan(5);
    }
  });

  test("windows and the whole map follow edits", () => {
    const u = randomStream(1);
    const drawn = town(1, corner, scale).map((ends, id) => line(ends.map(place), id));
    const lookup = new FaceLookup(drawn, { tolerance: 3 });
    const somewhere = () => [corner[0] + scale * (21 * u() - 1), corner[1] + scale * (21 * u() - 1)];
    const points = Array.from({ length: 30 }, () => place(somewhere()));
    for (let step = 0; step < 8; step++) {
      const [key, from] = [Math.floor(u() * drawn.length), somewhere()];
      drawn[key] = line([from, from.map((value) => value + 3 * scale * u())].map(place), key);
      lookup.update(key, drawn[key]);
      const whole = partition(drawn, { tolerance: 3 });
      const expected = points.map((point) =>
        whole.findPoint(point) < 0 ? undefined : whole.feature(whole.findPoint(point)).id,
      );
      expect(points.map((point) => lookup.faceAt(point)?.id)).toEqual(expected);
    }
  });
});

test("points among lines too dense for a window still get their faces", () => {
  const u = randomStream(1);
  const chords = Array.from({ length: 1500 }, () =>
    line([
      [u(), u()],
      [u(), u()],
    ]),
  );
  const lookup = new FaceLookup([...chords, line("-1 -1, 2 -1, 2 2, -1 2, -1 -1")], { planar: true });
  const [inner] = facesAt([0.5, 0.5], chords, { planar: true, algorithm: "walk" }).features;
  expect(lookup.faceAt([0.5, 0.5]).id).toBe(inner.id);
  expect(lookup.faceAt([-0.5, 0.5]).properties.area).toBeGreaterThan(8);
});

test("a store of lines is no larger after many edits", () => {
  const lineOf = (y) => readNetwork(line(`0 ${y}, 5 ${y}, 9 ${y}`), {});
  const store = new LineStore(lineOf(0).lines, lineOf(0).box);
  for (let key = 1; key <= 3000; key++) {
    const { lines } = lineOf(key % 80);
    store.replace(key, { ...lines, sources: Int32Array.of(key) });
    store.replace(key - 1, lines.slice(0, 0));
  }
  expect([store.all().coordinates.length, [...store.all().sources]]).toEqual([6, [3000]]);
  expect(store.size).toBeLessThan(20);
});

describe("180°", () => {
  test("a gap across it is found and closed", () => {
    const open = line("179.99999 0, 179.99 0, 179.99 0.01, -179.99 0.01, -179.99 0, -179.99999 0");
    expect(areas(polygonize(open))).toEqual([]);
    expect(areas(polygonize(open, { tolerance: 3 }))).toEqual([0.0002]);
    expect(findLooseEnds(open, 3).features.map(({ properties }) => properties.width.toFixed(2))).toEqual([
      "2.23",
      "2.23",
    ]);
  });

  test("an end on one side is joined to a sloping line on the other", () => {
    const linework = lines(
      "-179.99999 -0.001, -179.99998 0.011",
      "179.99999 0, 179.99 0, 179.99 0.01, -179.99 0.01",
    );
    expect(polygonize(linework, { tolerance: 5 }).features).toHaveLength(1);
    expect(new FaceLookup(linework, { tolerance: 5 }).locate([179.995, 0.005]).at).toBe("face");
  });

  test("a triangle that it cuts is written once", () => {
    const linework = lines(
      "179.996 -16.797, -179.997 -16.797, 179.996 -16.792",
      "-179.996 -16.793, 179.998 -16.799",
    );
    expect(polygonize(linework).features).toHaveLength(1);
  });
});

describe("partition", () => {
  const linework = lines(FRAME, "7 0, 7 8", "8 0, 8 8");
  const options = { planar: true, minArea: 10, neighbors: true };

  test("gives the faces of polygonize by number, id, point and box", () => {
    const faces = partition(linework, options);
    const { features } = polygonize(linework, options);
    expect([faces.count, [...faces], faces.feature(1)]).toEqual([2, features, features[1]]);
    expect([faces.findId(features[1].id), faces.findId("none")]).toEqual([1, -1]);
    expect(path("9 1, 7.5 1, 7 1, 30 1").map((point) => faces.findPoint(point))).toEqual([1, -1, -1, -1]);
    expect([faces.findBox([6, 1, 9, 2]), faces.findBox([9, 1, 30, 2]), faces.partition.validate()]).toEqual([
      [0, 1],
      [1],
      [],
    ]);
    expect(() => faces.feature(2)).toThrow("face is 2");
    expect(() => faces.findBox([0, 1])).toThrow("bbox is [0,1]");
  });

  test("Paths serve wherever GeoJSON does, and are checked", () => {
    const builder = new PathsBuilder();
    for (const [i, { geometry }] of linework.features.entries()) {
      addGeometry(builder, geometry);
      builder.endFeature(undefined, { bridge: i === 2 });
    }
    const paths = builder.finish();
    expect(polygonize(paths, options)).toEqual(polygonize(linework, options));
    expect(new FaceLookup(paths).faceAt([1, 1])).toEqual(new FaceLookup(linework).faceAt([1, 1]));
    expect(areas(polygonize(paths, { groundOnly: true }))).toEqual([56, 88]);
    expect(areas(polygonize(paths, { filter: ({ geometry }) => geometry.coordinates[0][0] !== 7 }))).toEqual([
      64, 80,
    ]);
    expect(() => polygonize({ ...paths, offsets: paths.offsets.toReversed() })).toThrow(
      "linework.offsets[1]",
    );
    const coordinates = paths.coordinates.with(11, Number.NaN);
    expect(() => polygonize({ ...paths, coordinates })).toThrow("linework feature 1: vertex 5[1] is NaN");
  });
});

test("a tolerance is suggested where many ends stop just short, and it closes them", () => {
  const suggestion = (miss) => {
    const sides = surveyedSides(1, 12, miss).map((ends) => line(ends));
    return [suggestTolerance(wholeMap(sides, {}, { samplesGaps: true }).map)?.tolerance, sides];
  };
  const [tolerance, sides] = suggestion(0.1);
  expect([tolerance, polygonize(sides, { tolerance }).features.length, suggestion(0)[0]]).toEqual([
    0.5,
    144,
    undefined,
  ]);
});
