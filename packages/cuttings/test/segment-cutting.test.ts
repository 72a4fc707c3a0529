import { expect, test } from "vitest";
import { degenerateCase, randomStream } from "../../../test/support/families.ts";
import { add, divide, exactPoint, meet, multiply, order, turn } from "../../../test/support/rational.ts";
import { hasZeroLength, readSegments } from "../../arrangement/src/input.ts";
import { seededRandom } from "../../arrangement/src/support/random.ts";
import { cutSegments } from "../src/index.ts";
import { SegmentCells, Stretches } from "../src/internal.ts";

/** Cells and segments in rationals. */
function exactView(curves) {
  const point = (at) => exactPoint(curves[2 * at], curves[2 * at + 1]);
  const all = Array.from({ length: curves.length / 4 }, (_, c) => [point(2 * c), point(2 * c + 1)]);
  const vertex = (a, b) => (a < 0 ? null : b < 0 ? all[a >> 1][a & 1] : meet(...all[a], ...all[b]));
  const shape = ({ top, bottom, leftA, leftB, rightA, rightB }) => ({
    top: all[top],
    bottom: all[bottom],
    left: vertex(leftA, leftB),
    right: vertex(rightA, rightB),
  });
  return { all, shape };
}

/** With `least` 1, the open cell; with 0, the cell with its bottom and its left wall. */
const holds = ({ top, bottom, left, right }, p, least = 1) =>
  (!left || order(p, left) >= least) &&
  (!right || order(p, right) < 0) &&
  (!bottom || turn(...bottom, p) >= least) &&
  (!top || turn(...top, p) < 0);

/** Shears so slightly that (x, y) order becomes x order, for coordinates that are small multiples of 1/2. */
const sheared = ([x, y]) => [add(x, multiply(y, [1n, 1n << 80n])), y];

/** Tries the middle of each part into which the cell's four sides cut the segment. */
function crosses({ top, bottom, left, right }, segment) {
  const cell = {
    top: top?.map(sheared),
    bottom: bottom?.map(sheared),
    left: left && sheared(left),
    right: right && sheared(right),
  };
  const ends = segment.map(sheared);
  const walls = [cell.left, cell.right].map((at) => at && [at, [at[0], add(at[1], [1n, 1n])]]);
  const cuts = [cell.top, cell.bottom, ...walls].map((side) => side && meet(...ends, ...side));
  const stops = [
    ...ends,
    ...cuts.filter((at) => at && order(ends[0], at) < 0 && order(at, ends[1]) < 0),
  ].sort(order);
  const middle = (a, b) => a.map((value, axis) => divide(add(value, b[axis]), [2n, 1n]));
  return stops.slice(1).some((stop, i) => order(stop, stops[i]) !== 0 && holds(cell, middle(stop, stops[i])));
}

function cutAll(curves, r, seed, maxEnds) {
  const stretches = new Stretches(curves, curves.length / 4);
  for (let c = 0; c < curves.length / 4; c++)
    if (!hasZeroLength(curves, c)) stretches.push(c, 2 * c, -1, 2 * c + 1, -1);
  const ends = Array.from({ length: curves.length / 2 }, (_, end) => end);
  return {
    stretches,
    cutting: new SegmentCells(stretches, r, seededRandom(seed), { marks: ends, maxMarks: maxEnds }),
  };
}

test("conflict lists are exact and short on a small grid", () => {
  for (let seed = 0; seed < 24; seed++) {
    const u = randomStream(seed);
    const curves = readSegments(Float64Array.from({ length: 56 }, () => Math.floor(u() * (3 + (seed % 4)))));
    const r = 1 + (seed % 5);
    const { stretches, cutting } = cutAll(curves, r, seed, 2 + (seed % 7));
    const { all, shape } = exactView(curves);
    const ids = Array.from({ length: stretches.length }, (_, id) => id);
    for (const cell of cutting.cells) {
      const exact = shape(cell);
      expect([...cell.crossing.toSorted()]).toEqual(
        ids.filter((id) => crosses(exact, all[stretches.curve(id)])),
      );
      expect(cell.crossing.length).toBeLessThanOrEqual(stretches.length / r);
    }
  }
});

test("the cells tile the plane, hold few ends, and are found by point location", () => {
  for (let seed = 0; seed < 36; seed++) {
    const { segments, points } = degenerateCase(seed, 8);
    const curves = readSegments(segments);
    const { cutting } = cutAll(curves, 1 + (seed % 6), seed, 2);
    const { all, shape } = exactView(curves);
    const shapes = cutting.cells.map(shape);
    const probes = [...points, ...curves];
    for (let at = 0; at < probes.length; at += 2) {
      const p = exactPoint(probes[at], probes[at + 1]);
      const holders = shapes.flatMap((cell, id) => (holds(cell, p, 0) ? [id] : []));
      expect(holders).toEqual([cutting.cellAt(probes[at], probes[at + 1])]);
    }
    for (const cell of shapes)
      expect(all.flat().filter((end) => holds(cell, end)).length).toBeLessThanOrEqual(2);
  }
});

test("the size follows r + K r² / n²", () => {
  const u = randomStream(5);
  const n = 1000;
  const make = (segment) => Float64Array.from(Array.from({ length: n }, (_, i) => segment(i)).flat());
  const chords = make(() => [u(), u(), u(), u()]);
  const stacked = make((i) => [u(), i, 1 + u(), i]);
  for (const r of [8, 32]) {
    expect(cutSegments(chords, r).cells.length).toBeLessThan(30 * (r + (r * r) / 8));
    expect(cutSegments(stacked, r).cells.length).toBeLessThan(16 * r);
  }
});

test("copies of a segment and a star do not stall refinement", () => {
  const copies = Array.from({ length: 200 }, () => [
    [0, 0],
    [1, 1],
  ]);
  expect(cutSegments(copies, 50).cells).toHaveLength(4);
  const star = Array.from({ length: 200 }, (_, i) => [
    [-1, -i],
    [1, i],
  ]);
  expect(Math.max(...cutSegments(star, 50).cells.map((cell) => cell.conflicts.length))).toBeLessThanOrEqual(
    4,
  );
});

test("public cells name the caller's segments and fill a box", () => {
  const segments = new Float64Array([3, 3, 3, 3, 4, 1, 0, 1, 0, 2, 4, 2]);
  expect([...cutSegments(segments, 1).locate([9, 9]).conflicts].every((id) => id > 0)).toBe(true);
  const cutting = cutSegments(segments, 4, { seed: 7 });
  const cell = cutting.locate([2, 1.5]);
  expect([cell.bottom, cell.top]).toEqual([1, 2]);
  expect(cell.polygon([-9, -9, 9, 9]).flat().sort()).toEqual([0, 0, 1, 1, 2, 2, 4, 4]);
  expect(cutSegments([], 3).cells).toHaveLength(1);
});

test("bad arguments are named", () => {
  expect(() => cutSegments([], 0)).toThrow("r is 0");
  expect(() => cutSegments([], 2, { seed: Number.NaN })).toThrow("seed is NaN");
  expect(() => cutSegments([], 2).locate([1])).toThrow("point is not a point");
});
