// Faces of lines from their definition, in rationals. It shares no code with the package.
import {
  add,
  compare,
  cross,
  divide,
  exactPoint,
  minus,
  multiply,
  nearestDouble,
  sign,
} from "../../../test/support/rational.ts";

export const exactLine = (x1, y1, x2, y2) => {
  const from = exactPoint(x1, y1);
  return { from, along: minus(exactPoint(x2, y2), from) };
};

const depth = (line, point) => cross(line.along, minus(point, line.from));
const reversed = (line) => ({ ...line, along: line.along.map(([top, bottom]) => [-top, bottom]) });
export const pointAt = (line, t) => line.from.map((start, axis) => add(start, multiply(t, line.along[axis])));
export const rounded = (point) => point.map(nearestDouble);

/** The closed range of t over which a line is in all half-planes (left of each bound); null ends are infinite. */
export function span(line, bounds) {
  let [start, end, grazes] = [null, null, false];
  for (const bound of bounds) {
    const [rate, inside] = [cross(line.along, bound.along), depth(bound, line.from)];
    if (sign(rate) === 0) {
      if (sign(inside) < 0) return null;
      grazes ||= sign(inside) === 0;
      continue;
    }
    const t = divide(inside, rate);
    if (sign(rate) < 0 && (!start || compare(t, start) > 0)) start = t;
    if (sign(rate) > 0 && (!end || compare(t, end) < 0)) end = t;
  }
  const order = start && end ? compare(start, end) : -1;
  return order > 0 ? null : { start, end, grazes, hasLength: order < 0 };
}

const SIDES = { "1,0": "bottom", "-1,0": "top", "0,1": "right", "0,-1": "left" };

/** The bounds that have an edge of some length on the region left of them all, with exact ends. */
export function edgesOf(bounds) {
  return bounds.flatMap((bound) => {
    const found = span(bound, bounds);
    if (!found?.hasLength) return [];
    const [start, end] = [found.start, found.end].map((t) => t && pointAt(bound, t));
    const dx = sign(bound.along[0]);
    return [{ ...bound, start, end, side: SIDES[`${dx},${dx ? 0 : sign(bound.along[1])}`] }];
  });
}

export const coincide = (a, b) => sign(cross(a.along, b.along)) === 0 && sign(depth(a, b.from)) === 0;

/** Each face is the list of its edges, by line. */
export function oracleLineFaces(curves: Float64Array, points: Float64Array) {
  const lines = Array.from({ length: curves.length / 4 }, (_, line) => ({
    line,
    ...exactLine(...curves.subarray(4 * line, 4 * line + 4)),
  })).filter((line, i, all) => !all.slice(0, i).some((earlier) => coincide(earlier, line)));
  const faces = [];
  const numbers = new Map();
  const faceOf = Array.from({ length: points.length / 2 }, (_, i) => {
    const point = exactPoint(points[2 * i], points[2 * i + 1]);
    const signs = lines.map((line) => sign(depth(line, point)));
    if (signs.includes(0)) return -1;
    if (!numbers.has(signs.join())) {
      numbers.set(signs.join(), faces.length);
      faces.push(edgesOf(lines.map((line, k) => (signs[k] > 0 ? line : reversed(line)))));
    }
    return numbers.get(signs.join());
  });
  return { faces, faceOf };
}

export const plainEdges = (edges) =>
  edges.map(({ line, side, start, end }) => ({
    line,
    side,
    start: start && rounded(start),
    end: end && rounded(end),
  }));
