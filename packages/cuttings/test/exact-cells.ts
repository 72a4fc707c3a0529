// Checks cuttings with integers alone: points are [x, y, w] with w > 0, and lines [a, b, c] with b > 0.
// A true shear, too small to reorder anything, stands in for the infinitesimal one, and far-off walls and lines
// stand in for absent ones.
import { expect } from "vitest";
import { rational } from "../../../test/support/rational.ts";

type Triple = bigint[];

const sign = (value: bigint) => Number(value > 0n) - Number(value < 0n);
const cross = ([a, b, c]: Triple, [d, e, f]: Triple) => [b * f - c * e, c * d - a * f, a * e - b * d];
const positive = (triple: Triple, at: number) => (triple[at] < 0n ? triple.map((value) => -value) : triple);
const meet = (first: Triple, second: Triple) => positive(cross(first, second), 2);
const sideOf = ([a, b, c]: Triple, [x, y, w]: Triple) => sign(a * x + b * y + c * w);
const compareX = (p: Triple, q: Triple) => sign(p[0] * q[2] - q[0] * p[2]);
const isSame = (first: Triple, second: Triple) => cross(first, second).every((value) => value === 0n);

const linesThrough = (ends: Triple[]) =>
  Array.from({ length: ends.length / 2 }, (_, i) => positive(cross(ends[2 * i], ends[2 * i + 1]), 1));

/** Two lists of x y, each axis scaled by a power of two to the least integers; and a bound on their size. */
function toIntegers(first: Float64Array, second: Float64Array) {
  const [xs, ys] = [0, 1].map((axis) => {
    const values = [...first, ...second].filter((_, i) => i % 2 === axis).map(rational);
    const scale = 1n << 1074n;
    const scaled = values.map(([numerator, denominator]) => (numerator * scale) / denominator);
    const bits = scaled.reduce((all, value) => all | value, 0n);
    return scaled.map((value) => value / (bits & -bits || 1n));
  });
  const points = xs.map((x, i) => [x, ys[i], 1n]);
  const size = [...xs, ...ys].reduce((all, value) => all | (value < 0n ? -value : value), 1n);
  return { first: points.slice(0, first.length / 2), second: points.slice(first.length / 2), size };
}

function exactPlane(lineEnds: Triple[], sites: Triple[], size: bigint) {
  // Vertices have degree at most 3 over 2, so their y are far smaller than their gaps in x, once stretched.
  const stretch = (8n * size) ** 8n;
  const shear = ([x, y, w]: Triple) => [stretch * x + y, y, w];
  return { lines: linesThrough(lineEnds.map(shear)), sites: sites.map(shear), far: stretch ** 2n };
}

export function exactPrimal(curves: Float64Array, points: Float64Array) {
  const { first, second, size } = toIntegers(curves, points);
  return exactPlane(first, second, size);
}

export function exactDual(points: Float64Array, curves: Float64Array) {
  const { first, second, size } = toIntegers(points, curves);
  const lineEnds = first.flatMap(([x, y]) => [
    [0n, -y, 1n],
    [1n, x - y, 1n],
  ]);
  const sites = linesThrough(second).map(([a, b, c]) => [-a, c, b]);
  return exactPlane(lineEnds, sites, size);
}

function wallVertex(exact, wall, end: bigint): Triple {
  if (!wall) return [end * exact.far, 0n, 1n];
  return wall.b < 0 ? exact.sites[wall.a] : meet(exact.lines[wall.a], exact.lines[wall.b]);
}

function shapeOf(exact, cell) {
  const edge = (line: number, end: bigint) => exact.lines[line] ?? [0n, 1n, -end * exact.far ** 2n];
  const walls = [wallVertex(exact, cell.left, -1n), wallVertex(exact, cell.right, 1n)];
  const [bottom, top] = [edge(cell.bottom, -1n), edge(cell.top, 1n)];
  const corners = [bottom, top].flatMap((line) => walls.map(([x, , w]) => meet(line, [w, 0n, -x])));
  return { walls, bottom, top, corners };
}

const spans = ({ walls }, from: Triple, to: Triple) =>
  compareX(walls[0], from) <= 0 && compareX(to, walls[1]) <= 0;

const holds = (shape, point: Triple) =>
  spans(shape, point, point) && sideOf(shape.bottom, point) >= 0 && sideOf(shape.top, point) <= 0;

/** In every slab between walls, the children must stack from the parent's bottom to its top, edge on edge. */
function checkTiling(exact, parent) {
  const whole = shapeOf(exact, parent);
  const shapes = parent.children.map((child) => shapeOf(exact, child));
  for (const { walls, bottom, corners } of shapes) {
    const gaps = corners.slice(2).map((corner) => sideOf(bottom, corner));
    expect(compareX(walls[0], walls[1]) < 0 && gaps.includes(1) && !gaps.includes(-1)).toBe(true);
    expect(corners.every((corner) => holds(whole, corner))).toBe(true);
  }
  const walls = [whole, ...shapes].flatMap((shape) => shape.walls).sort(compareX);
  for (let i = 1; i < walls.length; i++) {
    if (compareX(walls[i - 1], walls[i]) === 0) continue;
    const stack = shapes.filter((shape) => spans(shape, walls[i - 1], walls[i]));
    let reached = whole.bottom;
    while (stack.length > 0) {
      const next = stack.findIndex((shape) => isSame(shape.bottom, reached));
      expect(next).toBeGreaterThanOrEqual(0);
      reached = stack.splice(next, 1)[0].top;
    }
    expect(isSame(reached, whole.top)).toBe(true);
  }
}

/** Checks tiling, refinement, conflict lists and site lists on every level of a cell tree. */
export function checkCellTree(exact, tree, lines: number[]) {
  tree.levels.forEach((cells, level) => {
    const children = tree.levels[level - 1]?.flatMap((cell) => cell.children) ?? [tree.root];
    expect(children.length === cells.length && children.every((child, i) => child === cells[i])).toBe(true);
    const placed = cells.flatMap((cell) => [...cell.sites]);
    expect(placed.sort()).toEqual([...tree.root.sites].sort());
    for (const cell of cells) {
      const shape = shapeOf(exact, cell);
      const crossing = [...(cell.parent?.conflicts ?? lines)].filter((line) => {
        const sides = shape.corners.map((corner) => sideOf(exact.lines[line], corner));
        return sides.includes(1) && sides.includes(-1);
      });
      expect([...cell.conflicts]).toEqual(crossing);
      expect(cell.sites.every((site) => holds(shape, exact.sites[site]))).toBe(true);
      expect(cell.children.every((child) => child.parent === cell)).toBe(true);
      if (level < tree.levels.length - 1) checkTiling(exact, cell);
    }
  });
}
