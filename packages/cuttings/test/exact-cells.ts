// Checks cuttings with rational arithmetic alone. A true shear, too small to reorder anything, stands in for the
// infinitesimal one, and far-off walls and lines stand in for absent ones.
import { expect } from "vitest";
import {
  add,
  compare,
  divide,
  multiply,
  type Rational,
  rational,
  reduce,
  sign,
  subtract,
} from "../../../test/support/rational.ts";

const negate = (a: Rational): Rational => [-a[0], a[1]];
const height = (line, x) => add(multiply(line.slope, x), line.intercept);
const bits = (value: bigint) => value.toString(2).length;

function lineThrough(p, q) {
  const slope = divide(subtract(q[1], p[1]), subtract(q[0], p[0]));
  return { slope, intercept: subtract(p[1], multiply(slope, p[0])) };
}

function pairs(flat: Float64Array) {
  return Array.from({ length: flat.length / 2 }, (_, i) => [
    rational(flat[2 * i]),
    rational(flat[2 * i + 1]),
  ]);
}

function exactPlane(lineEnds, sites) {
  // Crossings have degree 3 over 2 in the coordinates, so distinct ones differ by far more than this shear.
  const size = BigInt(Math.max(4, ...[...lineEnds, ...sites].flat(2).map(bits)));
  const shear = ([x, y]) => [add(x, multiply([1n, 1n << (16n * size)], y)), y];
  const ends = lineEnds.map(shear);
  const lines = Array.from({ length: ends.length / 2 }, (_, i) => lineThrough(ends[2 * i], ends[2 * i + 1]));
  return { lines, sites: sites.map(shear), far: 1n << (16n * size) };
}

export const exactPrimal = (curves, points) => exactPlane(pairs(curves), pairs(points));

export function exactDual(points, curves) {
  const ends = pairs(curves);
  const sites = Array.from({ length: ends.length / 2 }, (_, i) => {
    const { slope, intercept } = lineThrough(ends[2 * i], ends[2 * i + 1]);
    return [reduce(slope), reduce(negate(intercept))];
  });
  const lineEnds = pairs(points).flatMap(([x, y]) => [
    [rational(0), negate(y)],
    [rational(1), subtract(x, y)],
  ]);
  return exactPlane(lineEnds, sites);
}

function wallX(exact, wall, end: bigint): Rational {
  if (!wall) return [end * exact.far, 1n];
  if (wall.b < 0) return exact.sites[wall.a][0];
  const [a, b] = [exact.lines[wall.a], exact.lines[wall.b]];
  return divide(subtract(b.intercept, a.intercept), subtract(a.slope, b.slope));
}

function shapeOf(exact, cell) {
  const edge = (line, end) =>
    exact.lines[line] ?? { slope: rational(0), intercept: [end * exact.far ** 3n, 1n] };
  const xs = [wallX(exact, cell.left, -1n), wallX(exact, cell.right, 1n)];
  const [bottom, top] = [edge(cell.bottom, -1n), edge(cell.top, 1n)];
  const corners = [bottom, top].flatMap((line) => xs.map((x) => [x, height(line, x)]));
  return { xs, bottom, top, corners };
}

const sideOf = (line, [x, y]) => compare(y, height(line, x));

function holds({ xs, bottom, top }, point): boolean {
  const isBetweenWalls = compare(xs[0], point[0]) <= 0 && compare(point[0], xs[1]) <= 0;
  return isBetweenWalls && sideOf(bottom, point) >= 0 && sideOf(top, point) <= 0;
}

const isSame = (a, b) => compare(a.slope, b.slope) === 0 && compare(a.intercept, b.intercept) === 0;

/** In every slab between walls, the children must stack from the parent's bottom to its top, edge on edge. */
function checkTiling(exact, parent) {
  const whole = shapeOf(exact, parent);
  const shapes = parent.children.map((child) => shapeOf(exact, child));
  for (const { xs, corners } of shapes) {
    const gaps = [0, 1].map((i) => sign(subtract(corners[2 + i][1], corners[i][1])));
    expect(compare(xs[0], xs[1]) < 0 && Math.min(...gaps) >= 0 && Math.max(...gaps) > 0).toBe(true);
    expect(corners.every((corner) => holds(whole, corner))).toBe(true);
  }
  const walls = [whole, ...shapes].flatMap((shape) => shape.xs).sort(compare);
  for (let i = 1; i < walls.length; i++) {
    if (compare(walls[i - 1], walls[i]) === 0) continue;
    const stack = shapes.filter(
      ({ xs }) => compare(xs[0], walls[i - 1]) <= 0 && compare(xs[1], walls[i]) >= 0,
    );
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
