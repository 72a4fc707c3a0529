import { lineFaces } from "@manyfaces/line-faces";
import { describe, expect, test } from "vitest";
import { degenerateCase, randomStream } from "../../../test/support/families.ts";
import { chords, pencil, tangents } from "../../../test/support/line-families.ts";
import { exactPoint, turn } from "../../../test/support/rational.ts";
import { LineFaceIndex } from "../src/index.ts";

const chunks = (flat: Float64Array, size: number) =>
  Array.from({ length: flat.length / size }, (_, i) => [...flat.subarray(size * i, size * (i + 1))]);

const outline = (face) => face && { key: face.key, bounded: face.bounded, edges: face.edges() };

function expectSameAsScan(lines: Float64Array, points: Float64Array, options) {
  const index = new LineFaceIndex(lines, options);
  // Every query runs before any face is read, so a query that spoiled an earlier face would show.
  const found = chunks(points, 2).map((point) => index.faceAt(point));
  const { faces, faceOf } = lineFaces(lines, points, { algorithm: "scan" });
  expect(found.map(outline)).toEqual([...faceOf].map((face) => outline(faces[face] ?? null)));
}

function degenerateLines(seed: number, size: number) {
  const { segments, points } = degenerateCase(seed, size);
  const lines = chunks(segments, 4).filter(([x1, y1, x2, y2]) => x1 !== x2 || y1 !== y2);
  return { lines: Float64Array.from(lines.flat()), points: points.slice(0, 60) };
}

/** Which side of each line the point is on, by rational arithmetic; null if it is on one. */
function signature(lines: Float64Array, [x, y]: number[]) {
  const sides = chunks(lines, 4).map(([x1, y1, x2, y2]) =>
    turn(exactPoint(x1, y1), exactPoint(x2, y2), exactPoint(x, y)),
  );
  return sides.includes(0) ? null : sides.join();
}

describe.each([
  {},
  { algorithm: "chan", cutoff: 1 },
  { algorithm: "chan", cutoff: 6 },
  { leafSize: 1 },
  { leafSize: 5, seed: 9 },
  { leafSize: 1000 },
])("%o", (options) => {
  test("gives the scan's faces on degenerate lines", () => {
    for (let seed = 0; seed < 18; seed++) {
      const { lines, points } = degenerateLines(seed, 50);
      expectSameAsScan(lines, points, options);
    }
  });

  test("gives two points one key exactly if no line parts them", () => {
    for (let seed = 0; seed < 6; seed++) {
      const { lines, points } = degenerateLines(seed, 20);
      const index = new LineFaceIndex(lines, options);
      const classes = (names) => names.map((name) => name && names.indexOf(name));
      const keys = chunks(points, 2).map((point) => index.faceAt(point)?.key ?? null);
      expect(classes(keys)).toEqual(classes(chunks(points, 2).map((point) => signature(lines, point))));
    }
  });

  test("handles no lines, one line and only verticals", () => {
    for (const lines of [[], [0, 0, 1, 1], [0, 0, 0, 1, 2, 0, 2, 1]]) {
      expectSameAsScan(Float64Array.from(lines), Float64Array.of(0, 0, 1, 0, -1, 5, 3, 3), options);
    }
  });
});

test.each([
  ["chords", chords, (u) => u],
  ["pencil", pencil, (u, axis) => (axis ? 0.7 : 0.3) + 1e-9 * u],
  ["tangents", tangents, (u) => 3 * u - 1.5],
])("deep trees give the scan's faces on %s", (_, family, place) => {
  const u = randomStream(3);
  const points = Float64Array.from({ length: 60 }, (_, i) => place(u(), i % 2));
  for (const options of [{}, { algorithm: "chan" }, { leafSize: 12 }])
    expectSameAsScan(family(700, 2), points, options);
});

function stepsOf(lines: Float64Array, options) {
  const counts: Record<string, number> = {};
  const index = new LineFaceIndex(lines, { ...options, counts });
  const u = randomStream(1);
  for (let i = 0; i < 40; i++) index.faceAt([u(), u()]);
  return counts;
}

test("Theorem 5 builds on weighted cuttings, and its queries grow as the root of n", () => {
  const [small, large] = [250, 4000].map((count) =>
    stepsOf(chords(count, 1), { algorithm: "chan", cutoff: 1 }),
  );
  for (const step of ["rounds", "testLines", "weightedCuts", "reweightings", "hullsMerged"]) {
    expect(small[step], step).toBeGreaterThan(0);
  }
  expect(small.leavesScanned).toBeUndefined();
  expect(large.nodesVisited / small.nodesVisited).toBeLessThan(16 ** 0.65);
});

test("Theorem 6 locates in the arrangements of its leaves, and larger leaves shorten queries", () => {
  const [fine, coarse] = [2, 32].map((leafSize) => stepsOf(chords(1000, 1), { leafSize }));
  expect(coarse.leavesLocated).toBeGreaterThan(0);
  expect(coarse.leavesScanned).toBeUndefined();
  expect(coarse.nodesVisited).toBeLessThan(fine.nodesVisited / 2);
});

test("a face with every line as an edge is found from a few hulls", () => {
  const counts: Record<string, number> = {};
  const face = new LineFaceIndex(tangents(5000, 1), { algorithm: "chan", counts }).faceAt([0, 0]);
  expect(face?.edgeCount).toBe(5000);
  expect(counts.hullsMerged).toBeLessThan(150);
});

test("auto changes to Theorem 5 where its locator is linear, and only there", () => {
  const u = randomStream(1);
  const concurrent = Float64Array.from({ length: 4 * 2000 }, (_, i) => (i % 4 < 2 ? 0 : u() - 0.5));
  const points = Float64Array.from({ length: 2 * 300 }, u);
  const [hard, easy] = [concurrent, chords(2000, 1)].map((lines) => {
    const counts: Record<string, number> = {};
    expectSameAsScan(lines, points, { counts });
    return counts;
  });
  expect(hard.handedOver).toBeGreaterThan(150);
  expect(easy.work).toBeGreaterThan(0);
  expect(easy.handedOver).toBeUndefined();
});

test("the index keeps its own copy of the lines", () => {
  const lines = Float64Array.of(0, 0, 4, 0, 4, 0, 0, 4, 0, 4, 0, 0);
  const index = new LineFaceIndex(lines, { algorithm: "chan" });
  lines.fill(0);
  expect(index.faceAt([1, 1])?.area).toBe(8);
});

test("bad input is refused by name", () => {
  const lines = chords(3, 1);
  expect(() => new LineFaceIndex(Float64Array.of(1, 1, 1, 1))).toThrow(/line 0/);
  expect(() => new LineFaceIndex(lines, { algorithm: "kd" })).toThrow(/algorithm is "kd"/);
  expect(() => new LineFaceIndex(lines, { leafSize: 1.5 })).toThrow(/leafSize is 1.5/);
  expect(() => new LineFaceIndex(lines, { algorithm: "auto", leafSize: 4 })).toThrow(
    /needs algorithm "chan"/,
  );
  expect(() => new LineFaceIndex(chords(20000, 1), { leafSize: 20000 })).toThrow(/use at most \d+/);
  expect(() => new LineFaceIndex(lines, { seed: Number.NaN })).toThrow(/seed/);
  expect(() => new LineFaceIndex(lines).faceAt([0, Number.POSITIVE_INFINITY])).toThrow(/point\[1\]/);
});
