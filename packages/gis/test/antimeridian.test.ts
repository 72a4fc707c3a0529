import { expect, test } from "vitest";
import { FaceLookup, facesAt, lineworkBounds, polygonize } from "../src/index.ts";
import { areas, faultsIn, line, lines, messyMap, path } from "./maps.ts";

const BLOCK = "178 -17, -179 -17, -179 -15, 178 -15, 178 -17";
const [whole] = polygonize(line(BLOCK, "a")).features;

test("a face across 180° is cut there, and measured as if it were not", () => {
  const [twin] = polygonize(line("8 -17, 11 -17, 11 -15, 8 -15, 8 -17")).features;
  expect(whole.geometry.coordinates).toEqual([
    [path("178 -17, 180 -17, 180 -15, 178 -15, 178 -17")],
    [path("-180 -17, -179 -17, -179 -15, -180 -15, -180 -17")],
  ]);
  expect(whole.properties.area / twin.properties.area).toBeCloseTo(1, 9);
  expect(whole.properties.perimeter / twin.properties.perimeter).toBeCloseTo(1, 9);
});

test("lines and polygons that are already cut give the same face", () => {
  const cut = lines("180 -17, 178 -17, 178 -15, 180 -15", "-180 -17, -179 -17, -179 -15, -180 -15");
  for (const input of [cut, whole])
    expect(polygonize(input).features.map(({ id }) => id)).toEqual([whole.id]);
});

test("points on either side, on 180° itself and a turn further are in the one face", () => {
  const { features } = facesAt(path("179 -16, -179.5 -16, 180 -16, -180 -16, 180.5 -16, 0 -16"), line(BLOCK));
  expect(features.map(({ properties }) => properties.pointIndices)).toEqual([[0, 1, 2, 3, 4]]);
});

test("a road along 180° parts two neighbours", () => {
  const linework = lines(BLOCK, "180 -17, 180 -15");
  const faces = polygonize(linework, { neighbors: true });
  expect(areas(faces)).toEqual([2, 4]);
  expect(faces.features[0].properties.neighbors).toEqual([faces.features[1].id]);
  expect(new FaceLookup(linework).locate([-180, -16]).faces).toHaveLength(2);
});

test("a dead end across 180° stays a dangle, and a bay that is open beyond it is no face", () => {
  const faces = polygonize(lines(BLOCK, "178 -16, -179.5 -16"), { innerEdges: true });
  expect([areas(faces), faultsIn(faces)]).toEqual([[6], []]);
  expect(faces.features[0].properties.innerEdges.map(({ kind }) => kind)).toEqual(["dangle", "dangle"]);
  expect(polygonize(lines("-179 0, 178 0, 178 2, -179 2")).features).toEqual([]);
});

test("rings round the pole bound a band, and a world frame keeps its sides", () => {
  expect(areas(polygonize(lines("0 60, 120 60, -120 60, 0 60", "0 70, 120 70, -120 70, 0 70")))).toEqual([
    3600,
  ]);
  expect(areas(polygonize(lines("10 -90, 10 90"), { limit: [-180, -90, 180, 90] }))).toEqual([34200, 30600]);
});

test("a limit and the bounds may cross 180°", () => {
  expect(areas(polygonize(lines("179 -20, 179 -10"), { limit: [178, -17, -179, -15] }))).toEqual([4, 2]);
  expect(lineworkBounds(line(BLOCK))).toEqual([178, -17, -179, -15]);
  expect(lineworkBounds(line(BLOCK), { planar: true })).toEqual([-179, -17, 178, -15]);
  expect(lineworkBounds([])).toBeUndefined();
});

test("a lookup takes a first line across 180° as an edit", () => {
  const lookup = new FaceLookup(line("179 -17, 178 -17, 178 -15, 179 -15"));
  expect(lookup.locate([178.5, -16]).at).toBe("outside");
  lookup.add(line("179 -17, -179 -17, -179 -15, 179 -15"));
  expect(areas({ features: [lookup.faceAt([178.5, -16])] })).toEqual([6]);
});

test.each([3, 9, 15, 21])("messy map %d has the same faces across 180° as elsewhere", (seed) => {
  const { features, points } = messyMap("streets", seed);
  const [here, there] = [10, 180].map((centre) => {
    const place = ([x, y]) => [((centre + (x - points[0][0]) / 100 + 180) % 360) - 180, y / 100];
    return polygonize(features.map(({ geometry }) => line(geometry.coordinates.map(place))));
  });
  expect(faultsIn(there)).toEqual([]);
  expect(areas(there).sort()).toEqual(areas(here).sort());
});

test("a step from -180° to 180° has no length in a line that crosses there", () => {
  const island = { type: "Polygon", coordinates: [path("-180 0, 180 0, 179 1, 179 -1, -180 0")] };
  expect(areas(polygonize(island))).toEqual([1]);
  expect(areas(polygonize(lines("179 0, 180 0, -180 0, -179 0", "179 0, 179 1, -179 1, -179 0")))).toEqual([
    2,
  ]);
  expect(areas(polygonize(line("-180 0, 180 0, 170 1, 0 1, -170 1, -180 0")))).toEqual([350]);
});
