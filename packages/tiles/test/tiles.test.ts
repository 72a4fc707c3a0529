import { facesAt, polygonize } from "@manyfaces/gis";
import { describe, expect, test } from "vitest";
import { seededRandom } from "../../arrangement/src/support/random.ts";
import { DRAWING_NAMES, line, lines, messyMap } from "../../gis/test/maps.ts";
import { cutPoints } from "../src/cutter.ts";
import { Chunker, joinTiles, planTiles, traceTile } from "../src/index.ts";
import { POINT_STATUSES } from "../src/locate.ts";
import { contentsOf, featuresOf, trace } from "../src/trace.ts";

/** Raise it to search further than the quick run does. */
const SEEDS = Number(process.env.TILE_SEEDS ?? 8);

const byId = (faces) => [...faces].sort((a, b) => (a.id < b.id ? -1 : 1));

/** Chunks of one piece each put the tiles' borders through vertices and along edges. */
function planOf(features, options, points = []) {
  const cutter = new Chunker({ chunkSize: 1 });
  const half = features.length >> 1;
  const chunks = [
    ...cutter.cut(features.slice(0, half)),
    ...cutter.cut(features.slice(half)),
    ...cutPoints(Float64Array.from(points.flat()), 0, undefined, 1),
  ];
  // A plan has to survive JSON.
  return { chunks, ...JSON.parse(JSON.stringify(planTiles(chunks, options))) };
}

function inTiles(features, options) {
  const { chunks, settings, tiles } = planOf(features, options);
  const results = [];
  for (const tile of tiles) {
    const own = tile.chunks.map((chunk) => chunks[chunk].bytes);
    const leftovers = tile.children.map(({ number }) => results[number].leftover);
    results.push(tile.level === 0 ? traceTile(settings, tile, own) : joinTiles(settings, tile, leftovers));
  }
  return { settings, tiles, results, faces: byId(results.flatMap(({ faces }) => [...faces])) };
}

function expectWhole(features, { tileSize, fanIn, ...options }, label = "") {
  const { faces, tiles } = inTiles(features, { ...options, tileSize, fanIn });
  const whole = byId(polygonize(features, options).features);
  expect(
    faces.map(({ id }) => id),
    label,
  ).toEqual(whole.map(({ id }) => id));
  expect(faces, label).toEqual(whole);
  return tiles.length;
}

const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Short strokes between the points of a lattice, some of them moved a little, and a few long ones over them. */
function town(seed, place = (point) => point, side = 10) {
  const random = seededRandom(seed);
  const whole = (below) => Math.floor(below * random());
  const moved = (value) => (random() < 0.1 ? value + 0.2 * random() - 0.1 : value);
  const stroke = (length, step) => {
    let [x, y] = [whole(side), whole(side)];
    return repeat(length, () => {
      [x, y] = [x + whole(2 * step + 1) - step, y + whole(2 * step + 1) - step];
      return place([moved(x), moved(y)]);
    });
  };
  return [
    ...repeat(80, () => stroke(2 + whole(3), 1)),
    ...repeat(3, () => stroke(2, side)),
    stroke(40, 1),
  ].map((path, i) => line(path, undefined, { name: `Street ${i}` }));
}

const DESCRIBED = { innerEdges: true, connectors: true, lineProperties: true };
const sizes = (seed) => ({ tileSize: [5, 12, 40, 90][seed % 4], fanIn: 2 + (seed % 3) });

describe("tiles give the faces of the whole map", () => {
  test.each(DRAWING_NAMES)("for %s lines", (name) => {
    for (let seed = 1; seed <= SEEDS; seed++) {
      const { features } = messyMap(name, seed, { framed: seed % 5 > 0 });
      const tolerance = [undefined, 1e-7, 3, 0][(seed >> 1) % 4];
      const options = {
        ...DESCRIBED,
        planar: true,
        tolerance,
        neighbors: seed % 4 === 0,
        tileSize: 2 + (seed % 7),
        fanIn: 3,
      };
      expectWhole(features, options, `seed ${seed}`);
    }
  });

  test.each([
    [
      "where the rounding of lines depends on their far crossings",
      "retraced",
      0,
      [17, 28, 79, 117, 121, 128],
    ],
    [
      "where a border runs through a crowd of rounded crossings",
      "concurrent",
      undefined,
      [331, 336, 414, 471],
    ],
  ])("%s", (_, name, tolerance, seeds) => {
    for (const seed of seeds) {
      const { features } = messyMap(name, seed, { framed: seed % 5 > 0 });
      const options = { ...DESCRIBED, planar: true, tolerance, neighbors: seed % 4 === 0 };
      expectWhole(features, { ...options, tileSize: 2 + (seed % 7), fanIn: 2 + (seed % 3) }, `seed ${seed}`);
    }
  });

  test.each([
    ["by default", {}],
    ["with no tolerance", { tolerance: 0 }],
    ["with a tolerance", { tolerance: 0.15 }],
    ["with neighbours and a least area", { neighbors: true, minArea: 0.1 }],
    ["within a limit", { limit: [1, 1.5, 8, 7], tolerance: 0.05 }],
  ])("for a degenerate town, %s", (_, options) => {
    for (let seed = 1; seed <= SEEDS; seed++) {
      const turned = ([x, y]) => (seed % 5 < 3 ? [x, y] : [0.8 * x - 0.6 * y + 3, 0.6 * x + 0.8 * y - 2]);
      const all = { ...DESCRIBED, ...options, ...sizes(seed), planar: true };
      expect(expectWhole(town(seed, turned), all, `seed ${seed}`)).toBeGreaterThan(2);
    }
  });

  test.each([
    { blocks: true, metersPerUnit: 50 },
    { blocks: true, metersPerUnit: 90, neighbors: true, limit: [1, 1.5, 12, 11] },
    { mergeSlivers: true, minArea: 0.3 },
    { mergeSlivers: true, minArea: 0.3, tolerance: 0 },
    { blocks: true, metersPerUnit: 70, mergeSlivers: true, minArea: 0.9 },
  ])("for a grid with flyovers, tunnels and paths, with %o", (options) => {
    const tags = [
      { bridge: "yes" },
      { tunnel: "yes" },
      { highway: "path" },
      { highway: "trunk_link" },
      {},
      {},
    ];
    const range = repeat(17, (i) => i);
    const grid = range.flatMap((i) => [range.map((j) => [i, j]), range.map((j) => [j, i])]);
    for (let seed = 1; seed <= SEEDS; seed++) {
      const strokes = town(seed, undefined, 16).map((one, i) => ({ ...one, properties: tags[i % 6] }));
      const all = {
        ...DESCRIBED,
        ...options,
        planar: true,
        tileSize: [40, 90, 200, 400][seed % 4],
        fanIn: 2,
      };
      const features = [...strokes, ...(seed % 3 > 0 ? lines(...grid).features : [])];
      expectWhole(features, all, `seed ${seed}`);
    }
  });

  test("for a town across 180°", () => {
    const place = ([x, y]) => [x > 5 ? -180 + (x - 5) / 100 : 180 + (x - 5) / 100, y / 100 - 17];
    for (let seed = 1; seed <= SEEDS; seed++) {
      const options = {
        ...DESCRIBED,
        ...sizes(seed),
        neighbors: seed % 3 === 0,
        tolerance: seed % 2 ? 100 : undefined,
      };
      expectWhole(town(seed, place), options, `seed ${seed}`);
    }
  });

  test("for a face that spans every tile, of which only the border goes up", () => {
    const range = repeat(41, (i) => i);
    const grid = range.flatMap((i) => [range.map((j) => [i, j]), range.map((j) => [j, i])]);
    const { features } = lines(...grid, "-5 -5, 45 -5, 45 45, -5 45, -5 -5");
    const options = { planar: true, tileSize: 900, fanIn: 4 };
    expectWhole(features, options);
    const { results, tiles, settings } = inTiles(features, options);
    const last = [...results.at(-1).faces];
    expect(last.filter(({ geometry }) => geometry.coordinates.length === 2)).toHaveLength(1);
    expect(last.length).toBeLessThan(160);
    const leftovers = results.slice(0, -1).map(({ leftover }) => leftover);
    expect(contentsOf(settings, tiles.at(-1), leftovers).size).toBeLessThan(3280 / 3);
  });
});

test("tiles put each point where facesAt does", () => {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const features = town(seed);
    const random = seededRandom(seed);
    const points = repeat(200, (i) =>
      repeat(2, () => (i % 2 ? 12 * random() - 1 : Math.floor(20 * random()) / 2)),
    );
    const options = {
      planar: true,
      minArea: 0.1,
      tolerance: 0.1,
      limit: seed % 2 ? [0, 0, 7, 8] : undefined,
    };
    let wanted = [];
    const onReport = (report) => {
      wanted = report.points.map(({ at, faces }) => (at === "face" ? faces[0] : at));
    };
    facesAt(points, features, { ...options, onReport });
    const { chunks, settings, tiles } = planOf(features, { ...options, ...sizes(seed) }, points);
    const [found, leftovers] = [[], []];
    for (const tile of tiles) {
      const given = [
        ...tile.chunks.map((i) => chunks[i].bytes),
        ...tile.children.map(({ number }) => leftovers[number]),
      ];
      const traced = trace(settings, tile, contentsOf(settings, tile, given), {
        pointCount: 200,
        onlyAtPoints: true,
      });
      leftovers.push(traced.leftover);
      for (const [i, point] of traced.points.entries())
        found.push([point, POINT_STATUSES[traced.statuses[i]]]);
      for (const { id, properties } of featuresOf(traced))
        found.push(...properties.pointIndices.map((point) => [point, id]));
    }
    expect(
      found.sort(([a], [b]) => a - b),
      `seed ${seed}`,
    ).toEqual([...wanted.entries()]);
  }
});

test("what cannot be done in tiles is refused", () => {
  expect(() => planTiles([], { filter: () => true })).toThrow(
    "the option filter cannot be applied tile by tile",
  );
  const { chunks, settings, tiles } = planOf(town(1), { tileSize: 50 });
  expect(() => joinTiles(settings, tiles.at(-1), [])).toThrow(/children, but 0 leftovers/);
  expect(() => traceTile(settings, tiles[0], [chunks[0].bytes.slice(0, 24)])).toThrow(/cut off/);
});
