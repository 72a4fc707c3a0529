import { describe, expect, test } from "vitest";
import { randomStream } from "../../../test/support/families.ts";
import { plainFace, plainResult } from "../../../test/support/oracle.ts";
import { allFaces, segmentFaces } from "../src/index.ts";

const path = (...corners) => corners.slice(1).map((corner, i) => [corners[i], corner]);
const square = (low, high) => path([low, low], [high, low], [high, high], [low, high], [low, low]);
const flat = (...values) => Float64Array.from(values.flat(3));

describe.each(["auto", "walk", "arrangement"] as const)("%s", (algorithm) => {
  const facesOf = (segments, points) => segmentFaces(segments, points, { algorithm });

  test("no segments leave one unbounded face, and no points no faces", () => {
    const { faces, faceOf } = facesOf([], flat(0, 0, 5, 5));
    expect(faces).toEqual([{ key: "unbounded", bounded: false, area: Infinity, outer: null, holes: [] }]);
    expect([...faceOf]).toEqual([0, 0]);
    expect(facesOf(square(0, 1), []).faces).toEqual([]);
  });

  test("an island in an island is a hole of the nearest face only", () => {
    const { faces, faceOf } = facesOf(
      [...square(0, 10), ...square(2, 8), ...square(4, 6)],
      flat(1, 1, 3, 3, 5, 5, 2, 5),
    );
    expect(faces.map(({ area, holes }) => [area, holes.length])).toEqual([
      [64, 1],
      [32, 1],
      [4, 0],
    ]);
    expect([...faces[0].holes[0].coordinates]).toEqual([2, 2, 2, 8, 8, 8, 8, 2]);
    expect([...faceOf]).toEqual([0, 1, 2, -1]);
  });

  test("a cycle passes a dangle twice, and lists an end that touches from the far side", () => {
    const [{ outer }] = facesOf(
      [...square(0, 4), ...path([2, 0], [2, 1]), ...path([4, 2], [5, 2])],
      flat(1, 3),
    ).faces;
    expect([...outer.coordinates]).toEqual([0, 0, 2, 0, 2, 1, 2, 0, 4, 0, 4, 2, 4, 4, 0, 4]);
  });

  test("overlapping segments make one edge that names them all", () => {
    const [{ outer }] = facesOf(
      [...path([3, 0], [1, 0]), ...square(0, 4), ...path([1, 0], [1, 0])],
      flat(1, 3),
    ).faces;
    expect([0, 1, 2].map((edge) => outer.segmentsAt(edge))).toEqual([[1], [0, 1], [1]]);
    expect(() => outer.segmentsAt(6)).toThrow("edge is 6; expected an integer from 0 to 5");
  });

  test("results do not follow later changes to the input, and the input is left alone", () => {
    const segments = flat(square(0, 4), square(0, 4));
    const copy = segments.slice();
    const [face] = facesOf(segments, flat(1, 1)).faces;
    expect(segments).toEqual(copy);
    segments.fill(0);
    expect(face.outer.segmentsAt(0)).toEqual([0, 4]);
  });

  test("areas are right where products of coordinates overflow", () => {
    const sliver = path([0, 0], [2 ** 520, 2 ** 520], [2 ** 520, 2 ** 520 + 2 ** 500], [0, 2 ** 500], [0, 0]);
    expect(facesOf(sliver, flat(0.5, 1)).faces[0].area).toBe(2 ** 1020);
  });
});

test.each(["walk", "arrangement"] as const)("%s follows a dead end of a million vertices", (algorithm) => {
  const count = 1_000_000;
  const segments = new Float64Array(4 * count + 16);
  for (let i = 0; i < count; i++) segments.set([i, 1 + (i & 1), i + 1, 2 - (i & 1)], 4 * i);
  segments.set(flat(square(0, 2 * count)), 4 * count);
  const [face] = segmentFaces(segments, flat(5, 5), { algorithm }).faces;
  expect(face.outer.coordinates.length / 2).toBe(2 * count + 5);
  expect(face.area).toBe(4 * count * count);
});

test("the walk finds holes among many, and skips what lies inside them", () => {
  const u = randomStream(2);
  const crumbs = Array.from({ length: 6000 }, () => {
    const [x, y] = [100 * u(), 100 * u()];
    return [
      [x, y],
      [x + u() - 0.5, y + u() - 0.5],
    ];
  });
  const diamond = path([50, 3], [97, 50], [50, 97], [3, 50], [50, 3]);
  const segments = [...crumbs, ...diamond, ...square(30, 70)];
  for (const point of [flat(-1, -1), flat(20, 50), flat(50, 50)]) {
    const counts = { edgesWalked: 0 };
    const walked = segmentFaces(segments, point, { algorithm: "walk", counts });
    expect(plainResult(walked)).toEqual(
      plainResult(segmentFaces(segments, point, { algorithm: "arrangement" })),
    );
    expect(walked.faces[0].holes.length).toBeGreaterThan(500);
    expect(counts.edgesWalked).toBeLessThan(10000);
  }
});

test("on long segments, auto walks a cell tree, and its work grows more slowly than the pairs", () => {
  const u = randomStream(4);
  const [small, large] = [1500, 6000].map((n) => {
    const [segments, points] = [4, 2].map((size) => Float64Array.from({ length: size * n }, u));
    const counts = { indexCells: 0, segmentsTested: 0 };
    segmentFaces(segments, points, { counts });
    expect(counts.indexCells).toBeGreaterThan(100);
    return counts.segmentsTested;
  });
  expect(large / small).toBeLessThan(4 ** 1.55);
});

test("allFaces sorts faces by their first vertex, then by their first edge", () => {
  const faces = allFaces([...square(5, 6), ...path([0, 0], [2, 2]), ...square(0, 2)]);
  expect(faces.map((face) => plainFace(face).outer.coordinates)).toEqual([
    [0, 0, 2, 0, 2, 2],
    [0, 0, 2, 2, 0, 2],
    [5, 5, 6, 5, 6, 6, 5, 6],
  ]);
  expect(allFaces([])).toEqual([]);
});

test("faces that start at crossings with one rounded x are sorted by the exact x, and then by y", () => {
  // Each wedge's tip is where its sides cross, at x = 1/3 or, if they lean, a little to the right of that.
  const wedge = (y, lean = 0) => path([lean, y], [1, y + 3], [1, y - 1], [0, y + 2]);
  const faces = allFaces([wedge(0, 2 ** -60), wedge(30), wedge(10), wedge(20)].flat());
  expect(faces.map(({ outer }) => [...outer.coordinates.subarray(0, 2)])).toEqual(
    [11, 21, 31, 1].map((y) => [1 / 3, y]),
  );
});

test.each([
  [flat(0, 0, 1, Number.NaN), [], {}, "segments[3] is NaN"],
  [flat(0, 0, 1), [], {}, "segments has 3 numbers"],
  [path([0, 0], [1, 1], [2, Infinity]), [], {}, "segments[1][1][1] is Infinity"],
  [[[[0, 0]]], [], {}, "segments[0] is not a pair of points"],
  [[], [[0, 0], [1]], {}, "points[1] is not a point"],
  [[], [["1", 2]], {}, 'points[0][0] is "1"'],
  [[], [], { algorithm: "fast" }, 'algorithm is "fast"; expected one of auto, walk'],
  [[], [], { seed: Number.NaN }, "seed is NaN"],
])("bad input %# is a RangeError that names the place", (segments, points, options, message) => {
  expect(() => segmentFaces(segments, points, options)).toThrow(RangeError);
  expect(() => segmentFaces(segments, points, options)).toThrow(message);
});
