import { expect, test } from "vitest";
import { randomStream } from "../../../test/support/families.ts";
import { chords, pencil, tangents } from "../../../test/support/line-families.ts";
import { cutLines } from "../src/index.ts";

const area = (ring: number[][]) =>
  ring.reduce(
    (sum, [x, y], i) => sum + x * ring[(i + 1) % ring.length][1] - y * ring[(i + 1) % ring.length][0],
    0,
  ) / 2;

test.each([
  ["chords", chords, 8],
  ["pencil", pencil, 12],
  ["tangents", tangents, 12],
])("cuttings of %s stay within their size and crossing bounds", (_, family, most) => {
  const lines = family(1000, 3);
  for (const r of [4, 5, 8, 13, 32]) {
    const { cells } = cutLines(lines, r, { hierarchical: r % 2 === 1 });
    expect(cells.length).toBeLessThanOrEqual(most * r * r);
    expect(Math.max(...cells.map((cell) => cell.conflicts.length))).toBeLessThanOrEqual(1000 / r);
  }
});

test("a hierarchy has a level per doubling, few children per cell, and the same cells each time", () => {
  const describe = () => cutLines(chords(500, 1), 12, { hierarchical: true });
  const { levels } = describe();
  expect(levels).toHaveLength(5);
  expect(Math.max(...levels.flat().map((cell) => cell.children.length))).toBeLessThanOrEqual(32);
  const outline = (cells) =>
    cells.map((cell) => [cell.level, cell.top, cell.bottom, ...cell.conflicts].join());
  expect(outline(describe().levels.flat())).toEqual(outline(levels.flat()));
});

test("the polygons of each level fill the box, and hold the points located in them", () => {
  const u = randomStream(2);
  const cutting = cutLines(Float64Array.of(...chords(40, 2), 0.5, 0, 0.5, 1), 41, { hierarchical: true });
  const box = [-1, 0, 2, 1];
  cutting.levels.forEach((cells, level) => {
    expect(cells.reduce((sum, cell) => sum + area(cell.polygon(box)), 0)).toBeCloseTo(3, 9);
    for (let i = 0; i < 20; i++) {
      const point = [3 * u() - 1, u()];
      const cell = cutting.locate(point, level);
      const ring = cell.polygon(box);
      expect(cells.includes(cell) && ring.length > 2).toBe(true);
      expect(ring.every((corner, k) => area([corner, ring[(k + 1) % ring.length], point]) > -1e-12)).toBe(
        true,
      );
    }
  });
});

test("crowded cells are split, but copies of a point stay together", () => {
  const u = randomStream(4);
  const points = Array.from({ length: 200 }, (_, i) =>
    i < 9 ? [0.25, 0.5] : [Math.floor(4 * u()) / 4, u()],
  );
  const cutting = cutLines(chords(30, 4), 2, { points, maxPoints: 5 });
  expect(cutting.levels).toHaveLength(3);
  const crowded = cutting.cells.filter((cell) => cell.points.length > 5);
  expect(crowded.map((cell) => [...cell.points])).toEqual([[0, 1, 2, 3, 4, 5, 6, 7, 8]]);
  expect(points.every((point, i) => cutting.locate(point).points.includes(i))).toBe(true);
});

test("copies of one line, parallels and a pencil through one point do not stall refinement", () => {
  const many = (line: (i: number) => number[]) =>
    Float64Array.from(Array.from({ length: 600 }, (_, i) => line(i)).flat());
  expect(
    cutLines(
      many((i) => [i, i, i + 1, i + 1]),
      8,
    ).cells,
  ).toHaveLength(2);
  expect(
    cutLines(
      many((i) => [i, 0, i, 1]),
      8,
    ).cells.length,
  ).toBeLessThanOrEqual(16);
  expect(
    cutLines(
      many((i) => [0, 0, i - 300, 7]),
      8,
    ).cells.length,
  ).toBeLessThanOrEqual(64);
});

test("no lines, or r = 1, leave the plane whole", () => {
  expect(cutLines([], 4).cells.map((cell) => area(cell.polygon([0, 0, 2, 3])))).toEqual([6]);
  const { cells } = cutLines(chords(3, 1), 1);
  expect(cells).toMatchObject([{ level: 0, parent: null, top: null, conflicts: Int32Array.of(0, 1, 2) }]);
});

test("any r above n leaves no conflicts, and adds no idle levels", () => {
  const { levels, cells } = cutLines(chords(7, 1), 1e300, { hierarchical: true });
  expect(levels).toHaveLength(4);
  expect(cells.every((cell) => cell.conflicts.length === 0)).toBe(true);
});

test("bad input is refused by name", () => {
  const lines = chords(4, 1);
  expect(() => cutLines(lines, 0.5)).toThrow(/r is 0.5/);
  expect(() => cutLines(chords(600, 1), 1e9)).toThrow(/use at most 512/);
  expect(() => cutLines(lines, Number.NaN)).toThrow(RangeError);
  expect(() => cutLines(Float64Array.of(1, 1, 1, 1), 2)).toThrow(/line 0/);
  expect(() => cutLines(lines, 2, { maxPoints: 3 })).toThrow(/without points/);
  expect(() => cutLines(lines, 2, { points: [], maxPoints: 0 })).toThrow(/maxPoints is 0/);
  expect(() => cutLines(lines, 2).locate([0, Number.NaN])).toThrow(/point\[1\]/);
  expect(() => cutLines(lines, 2).locate([0, 0], 2)).toThrow(/level is 2/);
  expect(() => cutLines(lines, 2).cells[0].polygon([1, 0, 0, 1])).toThrow(/bbox/);
});
