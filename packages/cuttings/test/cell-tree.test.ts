import { expect, test } from "vitest";
import { degenerateCase, randomStream } from "../../../test/support/families.ts";
import { readLines } from "../../arrangement/src/input.ts";
import { sequence } from "../../arrangement/src/kernel/lists.ts";
import { cut, DualPlane, PrimalPlane } from "../src/internal.ts";
import { sideOfCell } from "../src/trapezoid.ts";
import { checkCellTree, exactDual, exactPrimal } from "./exact-cells.ts";

function linesOf(segments: Float64Array, keep: (line: Float64Array) => boolean) {
  const all = Array.from({ length: segments.length / 4 }, (_, i) => segments.subarray(4 * i, 4 * i + 4));
  return readLines(Float64Array.from(all.filter(keep).flatMap((line) => [...line])));
}

const hasLength = ([x1, y1, x2, y2]: Float64Array) => x1 !== x2 || y1 !== y2;
const isSloped = ([x1, , x2]: Float64Array) => x1 !== x2;

function checkHierarchy(plane, exact, r: number) {
  const count = exact.lines.length;
  const tree = cut(plane, r, { hierarchical: true });
  tree.levels.forEach((cells, level) => {
    const heaviest = Math.max(...cells.map((cell) => cell.conflicts.length));
    expect(heaviest).toBeLessThanOrEqual(count / Math.min(2 ** level, r));
  });
  tree.distribute(sequence(exact.sites.length));
  tree.splitCrowded(2);
  checkCellTree(exact, tree, [...sequence(count)]);
  for (const cell of tree.cells) {
    expect(cell.sites.every((site) => tree.locate(site) === cell)).toBe(true);
    expect(
      cell.sites.length <= 2 || cell.sites.every((s) => plane.compareSites(s, cell.sites[0]) === 0),
    ).toBe(true);
  }
}

const seeds = Array.from({ length: 36 }, (_, seed) => seed);

test.each(seeds)("cells of degenerate lines tile, refine and list their conflicts exactly (%i)", (seed) => {
  const { segments, points } = degenerateCase(seed);
  const curves = linesOf(segments, hasLength);
  checkHierarchy(new PrimalPlane(curves, points), exactPrimal(curves, points), [3, 4, 40][seed % 4] ?? 2);
});

test.each(seeds)("so do cells of the dual lines of degenerate points (%i)", (seed) => {
  const { segments, points } = degenerateCase(seed);
  const [curves, few] = [linesOf(segments, isSloped), points.slice(0, 36)];
  checkHierarchy(new DualPlane(few, curves), exactDual(few, curves), [3, 4, 40][seed % 4] ?? 2);
});

test("a subset of the lines is cut within a given trapezoid", () => {
  const { segments } = degenerateCase(0, 30);
  const curves = linesOf(segments, hasLength);
  const plane = new PrimalPlane(curves);
  const lines = sequence(curves.length / 4)
    .filter((line) => line % 3 > 0)
    .reverse();
  for (const within of cut(plane, 2).cells) {
    const tree = cut(plane, 5, { lines, within });
    checkCellTree(exactPrimal(curves, curves), tree, [...lines]);
    for (const cell of tree.cells) {
      expect(cell.conflicts.length).toBeLessThanOrEqual(lines.length / 5);
      expect(lines.filter((line) => sideOfCell(plane, cell, line) === 0)).toEqual(cell.conflicts);
    }
  }
});

test("a weighted cutting bounds the weight that crosses each cell", () => {
  const u = randomStream(5);
  const curves = readLines(Float64Array.from({ length: 4 * 40 }, () => Math.floor(1000 * u())));
  const weights = Float64Array.from({ length: 40 }, (_, i) => (i % 5 ? 2 ** (i % 11) : 0));
  const weigh = (lines) => lines.reduce((sum, line) => sum + weights[line], 0);
  const tree = cut(new PrimalPlane(curves), 4, { weights });
  checkCellTree(exactPrimal(curves, curves), tree, [...sequence(40)]);
  for (const cell of tree.cells) expect(weigh(cell.conflicts)).toBeLessThanOrEqual(weigh(sequence(40)) / 4);
});
