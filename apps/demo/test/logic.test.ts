import { polygonize, samplePoints } from "@manyfaces/gis";
import { toEPSG4326 } from "ol/proj/epsg3857.js";
import { describe, expect, test } from "vitest";
import { construct } from "../src/how/line-construction.ts";
import { textOf } from "../src/how/line-text.ts";
import { areaOf, cellsOfRun, ringsOf, walkFrom } from "../src/how/segment-construction.ts";
import { classify } from "../src/shared/classify.ts";
import { pathToMap } from "../src/shared/geometry.ts";
import { byPercents } from "../src/shared/share.ts";
import { storeFeatures } from "../src/shared/stored.ts";
import { formatAddress, HOMES, parseAddress } from "../src/state/address.ts";
import { distinctColors } from "../src/workers/distinct-colors.ts";
import { exportJob } from "../src/workers/export.ts";
import { findFaces, inputsOf } from "../src/workers/run-job.ts";

const scatter = (count: number, seed: number) =>
  samplePoints(count, [-1, -1, 1, 1], { seed, planar: true }).features.map(
    ({ geometry }) => geometry.coordinates,
  );

test("an address survives being read and written", () => {
  const address =
    "#page=how&data=gothenburg&view=11.9,57.7,14.5&n=7&seed=0&area=all&hide=a%26b&hide=c,d&ground=1&blocks=1&gap=0.5" +
    "&limit=1,2,3,4,5,0&pin=11.5,57.25&color=area&algorithm=walk&all=1&sum=sales&label=points.a.b&tiles=1";
  expect(formatAddress(parseAddress(address))).toBe(address);
});

test("nonsense in an address takes the defaults", () => {
  const nonsense =
    "#data=__proto__&view=1,,2&n=x&seed=NaN&area=3,3,1,1&gap=-4&limit=1,2,3&pin=500,0&color=%&algorithm=x";
  expect(parseAddress(nonsense)).toEqual(parseAddress(""));
  expect(parseAddress("#view=1e300,-1e300,9").view).toBeNull();
  expect(parseAddress("#n=1e9").sample).toEqual({ count: 100_000, seed: 1, area: HOMES.montevideo });
});

test("each field of an old link keeps its meaning", () => {
  const link =
    "#data=gothenburg&view=11.9,57.7,14.5&n=7&seed=2&area=11,57,12,58&hide=a&hide=b&ground=1&gap=0.5" +
    "&limit=1,2,3,4,5,0&pin=11.5,57.25&color=points&algorithm=random-cutting&tiles=1&page=how";
  expect(parseAddress(link)).toEqual({
    ...parseAddress(""),
    page: "how",
    data: "gothenburg",
    view: [11.9, 57.7, 14.5],
    sample: { count: 7, seed: 2, area: [11, 57, 12, 58] },
    filters: { hiddenClasses: ["a", "b"], groundOnly: true, blocks: false, tolerance: 0.5 },
    limit: [
      [1, 2],
      [3, 4],
      [5, 0],
    ],
    pin: [11.5, 57.25],
    coloring: "points",
    algorithm: "random-cutting",
    tiles: true,
  });
});

describe("progress rises in small steps", () => {
  const segments = scatter(3000, 1).map(([x, y], i) => ({
    type: "LineString",
    coordinates: [[x, y], i % 2 ? [x + 0.1, y + 0.01] : [x - 0.01, y + 0.1]],
  }));
  const parts = storeFeatures(segments.map((geometry) => ({ type: "Feature", properties: {}, geometry })));
  const source = { key: "segments", title: "segments", parts, planar: true, crs: { kind: "unknown" } };
  const scene = { source, edits: new Map(), rules: parseAddress("").filters };
  const job = { scene, points: { count: 400, seed: 2, area: null }, algorithm: "auto", sum: null };

  test.each([
    ["among points", {}, 0.4, 1],
    ["among all faces", { all: true }, 0.5, 1],
    ["within Theorem 3", { algorithm: "cutting" }, 0, 0.5],
    ["within Theorem 4", { algorithm: "random-cutting" }, 0, 0.5],
  ])("%s", async (_, changes, from, to) => {
    const shares = [];
    const inputs = await inputsOf(job, () => {});
    findFaces(
      { ...job, ...changes },
      inputs,
      byPercents((share) => shares.push(share)),
    );
    expect(shares.filter((share) => share > from && share < to).length).toBeGreaterThan(10);
    expect(shares.at(-1)).toBe(1);
  });

  test("in an export", async () => {
    const shares = [];
    await exportJob(job, "lines", "geojson", (share) => shares.push(share));
    expect(shares.length).toBeGreaterThan(50);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  });
});

test("faces with a common edge never get the same colour", () => {
  const linework = { type: "LineString", coordinates: scatter(80, 1) };
  const { features } = polygonize(linework, { planar: true, neighbors: true });
  const colors = distinctColors(features);
  const colorOf = new Map(features.map(({ id }, i) => [id, colors[i]]));
  expect(features.length).toBeGreaterThan(300);
  for (const { id, properties } of features) {
    expect(properties.neighbors.map((other) => colorOf.get(other))).not.toContain(colorOf.get(id));
  }
});

test.each([
  ["an edge across 180° is drawn the short way", 0, "179,0 -179,0.2", ["179,0 180,0.1", "-180,0.1 -179,0.2"]],
  [
    "so is a line with a vertex on each side of it",
    0,
    "179,0 180,0 -180,0 -179,0",
    ["179,0 180,0 180,0", "-180,0 -180,0 -179,0"],
  ],
  [
    "the side of a world map goes right round",
    0,
    "180,0.1 180,0 -180,0 -180,0.1",
    ["180,0.1 180,0 -180,0 -180,0.1"],
  ],
  ["a map centred on 180° is not cut there", 180, "179,0 -179,0.2", ["179,0 181,0.2"]],
])("%s", (_, meridian, path, drawn) => {
  const positions = path.split(" ").map((pair) => pair.split(",").map(Number));
  const degrees = pathToMap(positions, { planar: false, meridian }).map((piece) =>
    piece.map((place) => toEPSG4326(place).map((x) => +x.toFixed(6))).join(" "),
  );
  expect(degrees).toEqual(drawn);
});

test("the tangents that are drawn touch both hulls and keep them apart", () => {
  for (let seed = 1; seed <= 20; seed++) {
    const duals = scatter(24, seed);
    const { below, tips, lowerHull, upperHull } = construct(duals, [0.1, 0.05]);
    expect(below).toEqual(duals.map(([slope, negated]) => slope * 0.1 - negated < 0.05));
    expect(tips.length).toBeGreaterThan(0);
    for (const [a, b] of tips) {
      const heights = duals.map(([x, y]) => y - (a * x - b));
      expect(Math.min(...heights.filter((_, line) => below[line]))).toBeCloseTo(0, 9);
      expect(Math.min(...lowerHull.map((line) => heights[line]))).toBeCloseTo(0, 9);
      expect(Math.max(...heights.filter((_, line) => !below[line]))).toBeCloseTo(0, 9);
      expect(Math.max(...upperHull.map((line) => heights[line]))).toBeCloseTo(0, 9);
    }
  }
});

test.each([
  ["a triangle", "1,1 -1,1 0,-1", /have 2 and 1 corners/, /two inner tangents/],
  ["a wedge", "1,1 -1,-1", /have 1 and 1 corners/, /only one inner tangent/],
  ["a strip", "0,1 0,-1", /have 1 and 1 corners/, /no inner tangent, so/],
  ["a face above every line", "1,1 -1,1", /One hull is empty, and the other has 2/, /With one hull/],
  ["a point on a line", "1,0 0,1", /on a line/, /passes through/],
])("the text on hulls and tangents is true of %s", (_, duals, hulls, tangents) => {
  const figure = construct(
    duals.split(" ").map((pair) => pair.split(",").map(Number)),
    [0, 0],
  );
  expect(textOf("hulls", figure).reading).toMatch(hulls);
  expect(textOf("tangents", figure).explanation).toMatch(tangents);
});

test("the cells that are drawn tile the frame, and their pieces add up to the face that the walk finds", () => {
  for (let seed = 1; seed <= 10; seed++) {
    const ends = scatter(60, seed);
    const segments = ends.slice(30).map((end, i) => [ends[i], end]);
    const points = scatter(3, 100 + seed);
    const cells = cellsOfRun(segments, points);
    const { face, edges } = walkFrom(segments, points[0]);
    expect(areaOf(cells.map(({ outline }) => outline))).toBeCloseTo(4, 6);
    expect(areaOf(cells.flatMap(({ piece }) => piece))).toBeCloseTo(areaOf(ringsOf(face)), 6);
    expect(edges.length).toBe(ringsOf(face).flat().length - (face.bounded ? 0 : 4));
  }
});

test.each([
  ["zero stands alone", [0, 0, 1, 2, 4, 32], [0, 1, 2, 4, 8, 16]],
  ["negative sums get equal steps", [-30, 0, 30], [-30, -20, -10, 0, 10, 20]],
  ["nothing but zero", [0, 0], [0]],
])("classes: %s", (_, values, starts) => {
  const { classes, colors } = classify(Float64Array.from(values), 6);
  for (const [i, value] of values.entries()) {
    expect(colors[i]).toBe(classes.findLast(({ from }) => from <= value).color);
  }
  expect(classes.map(({ from }) => from).slice(0, 2)).toEqual(starts.slice(0, 2));
  expect(classes).toHaveLength(starts.length);
});
