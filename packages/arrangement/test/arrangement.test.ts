import { expect, test } from "vitest";
import { degenerateCase, randomStream } from "../../../test/support/families.ts";
import { oracleEdges } from "../../../test/support/oracle.ts";
import { RunIndex } from "../../segment-faces/src/walk/run-index.ts";
import { nodeSegments } from "../src/index.ts";
import { readSegments } from "../src/input.ts";
import { IntList } from "../src/kernel/lists.ts";
import { survey } from "../src/noding/survey.ts";
import { Heap } from "../src/support/heap.ts";

function edgesOf({ vertices, edges, segmentOf }) {
  const at = (vertex) => [...vertices.subarray(2 * vertex, 2 * vertex + 2)];
  return [...segmentOf].map((segment, e) => `${at(edges[2 * e])} ${at(edges[2 * e + 1])} ${segment}`);
}

test("nodeSegments gives the oracle's edges", () => {
  for (let seed = 0; seed < 72; seed++) {
    const { segments } = degenerateCase(seed);
    const expected = oracleEdges(segments).map(({ from, to, segments }) => `${from} ${to} ${segments[0]}`);
    expect(edgesOf(nodeSegments(segments)).sort(), `seed ${seed}`).toEqual(expected.sort());
  }
});

test("thousands of segments through one point make one vertex", () => {
  const spokes = Array.from({ length: 4000 }, (_, i) => [-7, -i, 7, i]);
  const { vertices, segmentOf } = nodeSegments(Float64Array.from(spokes.flat()));
  expect([vertices.length / 2, segmentOf.length]).toEqual([8001, 8000]);
});

test("thousands of staggered overlaps make one path", () => {
  const steps = Array.from({ length: 4000 }, (_, i) => [i, i, i + 4000, i + 4000]);
  const { segmentOf } = nodeSegments(Float64Array.from(steps.flat()));
  expect([...segmentOf]).toEqual(Array.from({ length: 7999 }, (_, i) => Math.max(0, i - 3999)));
});

test("too many crossings are refused, with the limit and the alternative", () => {
  const chords = Float64Array.from({ length: 4 * 20000 }, randomStream(1));
  expect(() => nodeSegments(chords)).toThrow(/about [\d,]+ crossings.*at most 5,000,000.*"auto"/);
});

test("the survey tells pairs that cross from places where they do", () => {
  const spokes = readSegments(
    Float64Array.from(Array.from({ length: 100 }, (_, i) => [-7, -i, 7, i]).flat()),
  );
  const { crossingPairs, crossings } = survey(spokes, 8);
  expect(crossingPairs).toBe(4950);
  expect(crossings).toBeCloseTo(1);
});

test("a run index finds the segments whose boxes meet a box, beside a far outlier too", () => {
  const u = randomStream(3);
  const path = Array.from({ length: 600 }, () => [Math.floor(40 * u()), Math.floor(40 * u())]);
  const segments = path
    .slice(1)
    .map((to, i) => (u() < 0.3 ? [path[i], [path[i][0] + 1, path[i][1]]] : [path[i], to]));
  segments.push([
    [1e300, 0],
    [1e300, 1],
  ]);
  const index = new RunIndex(readSegments(segments));
  for (const [x, y] of path.slice(0, 50)) {
    const found = new IntList();
    index.search(x, y, x + 2, y + 1, found);
    const meets = ([a, b]) =>
      `${a}` !== `${b}` &&
      Math.min(a[0], b[0]) <= x + 2 &&
      Math.max(a[0], b[0]) >= x &&
      Math.min(a[1], b[1]) <= y + 1 &&
      Math.max(a[1], b[1]) >= y;
    expect([...found.view().sort()]).toEqual(segments.flatMap((segment, id) => (meets(segment) ? [id] : [])));
  }
});

test("a heap gives its items back in order", () => {
  const values = Array.from({ length: 200 }, randomStream(5));
  const heap = new Heap<number>((a, b) => a - b);
  for (const value of values) heap.push(value);
  expect(values.map(() => heap.pop())).toEqual(values.toSorted((a, b) => a - b));
});
