import { expect, test, vi } from "vitest";
import { add, compare, exactPoint, multiply, sign } from "../../../test/support/rational.ts";
import { Probe } from "../src/face/probe.ts";
import { lineFaces } from "../src/index.ts";
import { LineSet } from "../src/internal.ts";
import { degenerateLines, familyCase } from "./inputs.ts";
import { coincide, edgesOf, exactLine, oracleLineFaces, pointAt, rounded, span } from "./oracle.ts";

/** Faces beside the oracle's edges, with points on the input's own lattice to ask about. */
const cases = Array.from({ length: Number(process.env.SEEDS ?? 72) }, (_, seed) => {
  const { curves, points } = degenerateLines(seed, 2 + (seed % 7));
  const want = oracleLineFaces(curves, points);
  const spots = [...curves, ...points].flatMap((x, i, all) => (i % 2 ? [] : [[x, all[i + 1]]]));
  const pairs = spots
    .map((spot, i) => [spot, spots[i ^ 1] ?? spots[0]])
    .filter(([a, b]) => `${a}` !== `${b}`);
  const { faces } = lineFaces(curves, points);
  return faces
    .slice(0, 4)
    .map((face, i) => ({ seed, face, edges: want.faces[i], pairs, points, faceOf: want.faceOf, i }));
}).flat();

test("contains is true for the face's own points alone", () => {
  for (const { face, points, faceOf, i } of cases) {
    const found = faceOf.map((_, k) => face.contains([points[2 * k], points[2 * k + 1]]));
    expect(found).toEqual(faceOf.map((number) => number === i));
  }
});

test("edges follow one another, from infinity if the face is unbounded", () => {
  for (const { face, edges } of cases) {
    const found = face.edges();
    expect(face.bounded).toBe(edges.length > 0 && edges.every(({ start, end }) => start && end));
    expect(found.map(({ end }) => end)).toEqual(found.map((_, k) => found[(k + 1) % found.length].start));
    expect(found.length > 0 && found[0].start !== null).toBe(face.bounded);
    expect(Array.from({ length: face.edgeCount }, (_, k) => face.lineAt(k))).toEqual(
      found.map(({ line }) => line),
    );
  }
});

test("chords agree with the oracle, also through vertices and along edges", () => {
  const seen = new Set();
  for (const { seed, face, edges, pairs } of cases) {
    for (const [a, b] of pairs) {
      const line = exactLine(...a, ...b);
      const want = span(line, edges);
      const through = want?.hasLength && !want.grazes;
      const chord = face.chord([a, b]);
      const ends = through ? [want.start, want.end].map((t) => t && rounded(pointAt(line, t))) : null;
      expect(chord && [chord.enter?.point ?? null, chord.exit?.point ?? null], `seed ${seed}`).toEqual(ends);

      const closed = face.chordLines(...a, ...b);
      seen.add(!want ? "misses" : through ? "crosses" : want.grazes ? "grazes" : "touches");
      expect(closed === null).toBe(want === null);
      if (closed === null) continue;
      const bound = (index) => edges.filter((edge) => edge.line === index);
      const named = span(line, [...bound(closed.enter), ...bound(closed.exit)]);
      const same = (s, t) => (s && t ? compare(s, t) === 0 : s === t);
      expect([same(named.start, want.start), same(named.end, want.end), closed.along]).toEqual([
        true,
        true,
        edges.find((edge) => coincide(edge, line))?.line ?? -1,
      ]);
      const places = [closed.enterAt, closed.exitAt].map((place) => (place < 0 ? -1 : face.lineAt(place)));
      expect(places).toEqual([closed.enter, closed.exit]);
    }
  }
  expect(seen.size).toBe(4);
});

test("extreme gives a farthest vertex, or null where there is none", () => {
  const directions = [-2, -1, 0, 1]
    .flatMap((x) => [-1, 0, 1, 3].map((y) => [x, y]))
    .filter(([x, y]) => x || y);
  for (const { seed, face, edges } of cases) {
    for (const direction of directions) {
      const [dx, dy] = exactPoint(...direction);
      const reach = ([x, y]) => add(multiply(x, dx), multiply(y, dy));
      const escapes = edges.some(
        ({ along, start, end }) =>
          sign(reach(along)) === (end ? 2 : 1) || sign(reach(along)) === (start ? 2 : -1),
      );
      const vertices = escapes ? [] : edges.flatMap(({ start }) => (start ? [start] : []));
      const farthest = vertices.filter((v) => vertices.every((w) => compare(reach(v), reach(w)) >= 0));
      expect(farthest.length ? farthest.map(rounded) : [null], `seed ${seed}`).toContainEqual(
        face.extreme(direction),
      );
    }
  }
});

test("clip is the exact intersection with the box, rounded", () => {
  let filled = 0;
  for (const { seed, face, edges, pairs } of cases) {
    for (const [a, b] of pairs.filter((_, k) => k % 6 === 0)) {
      const [minX, maxX, minY, maxY] = [0, 1].flatMap((axis) => [a[axis], b[axis]].sort((p, q) => p - q));
      const found = face.clip([minX, minY, maxX, maxY]);
      const sides = [
        [0, minY, 1, minY],
        [maxX, 0, maxX, 1],
        [1, maxY, 0, maxY],
        [minX, 1, minX, 0],
      ];
      const want = edgesOf([...edges, ...sides.map((side) => exactLine(...side))]);
      const isFlat = want.every((edge) => coincide(edge, want[0]));
      const steps = isFlat ? [] : want.map(({ start, end }) => `${rounded(start)} ${rounded(end)}`);
      const walked = found.map((corner, k) => `${corner} ${found[(k + 1) % found.length]}`);
      expect(new Set(walked), `seed ${seed}`).toEqual(new Set(steps));
      filled += Math.sign(found.length);
    }
  }
  expect(filled).toBeGreaterThan(100);
});

test("questions about a face of 4,000 edges take a few dozen predicates", () => {
  const { curves } = familyCase("parabola", 4000, 0);
  const [face] = lineFaces(curves, [[0, 1]]).faces;
  const spies = [vi.spyOn(LineSet.prototype, "compareCrossingToPoint"), vi.spyOn(Probe.prototype, "load")];
  expect(face.edgeCount).toBe(4000);
  expect(face.contains([1000, 1e6 + 1])).toBe(true);
  expect(face.extreme([21, -1])).toEqual([10.5, 110]);
  expect(
    face.chord([
      [0, 100],
      [1, 100],
    ]),
  ).toEqual({ enter: null, exit: { line: 10, point: [10, 100] } });
  expect(spies[0].mock.calls.length + spies[1].mock.calls.length).toBeLessThan(100);
  vi.restoreAllMocks();
});

test("bad arguments are refused by name", () => {
  const [face] = lineFaces([], [[0, 0]]).faces;
  expect(() => face.contains([0, Infinity])).toThrow("point[1] is Infinity");
  expect(() => face.chord([[0, 0]])).toThrow("line is not a pair of points");
  expect(() =>
    face.chord([
      [1, 1],
      [1, 1],
    ]),
  ).toThrow("two equal points");
  expect(() => face.extreme([0, 0])).toThrow("direction is [0, 0]");
  expect(() => face.clip([1, 0, 0, 1])).toThrow("bbox is [1,0,0,1]");
});
