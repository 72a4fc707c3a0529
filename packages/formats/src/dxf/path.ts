import { comparePoints } from "@manyfaces/predicates";
import { LONGEST_STEP } from "../curves.ts";
import { FormatError } from "../errors.ts";

export type XY = readonly [number, number];

/** Takes (x, y) to (a x + c y + e, b x + d y + f). */
export type Affine = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Affine = [1, 0, 0, 1, 0, 0];

/** `inner` first, then `outer`. */
export function compose(outer: Affine, inner: Affine): Affine {
  const [a, b, c, d] = outer;
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    a * inner[4] + c * inner[5] + outer[4],
    b * inner[4] + d * inner[5] + outer[5],
  ];
}

/**
 * A line or a flattened curve, with `STRIDE` numbers to a vertex: x and y; the bow of the chord that ends there, which
 * is the vector from its middle to the curve; and 1 if the vertex was drawn, or 0 if it only samples a curve.
 */
export type Path = number[];
export const STRIDE = 5;

export function transformed(path: Path, matrix: Affine): Path {
  if (matrix === IDENTITY) return path;
  const [a, b, c, d, e, f] = matrix;
  const moved = path.slice();
  for (let at = 0; at < path.length; at += STRIDE) {
    moved[at] = a * path[at] + c * path[at + 1] + e;
    moved[at + 1] = b * path[at] + d * path[at + 1] + f;
    moved[at + 2] = a * path[at + 2] + c * path[at + 3];
    moved[at + 3] = b * path[at + 2] + d * path[at + 3];
  }
  return moved;
}

export const straightPath = (points: readonly XY[]): Path => points.flatMap(([x, y]) => [x, y, 0, 0, 1]);

const TURN = 2 * Math.PI;

const chordCount = (angle: number): number => Math.max(1, Math.ceil(Math.abs(angle) / LONGEST_STEP));

/** Extends the path from its last vertex to `end`, by `count` chords of the curve that `at` gives for 0 to `count`. */
function addChords(path: Path, count: number, at: (step: number) => XY, end: XY, isEndDrawn = true): void {
  for (let step = 1; step <= count; step++) {
    const [x, y] = step === count ? end : at(step);
    const [middleX, middleY] = at(step - 0.5);
    const last = path.length - STRIDE;
    const isDrawn = step === count && isEndDrawn;
    path.push(x, y, middleX - (path[last] + x) / 2, middleY - (path[last + 1] + y) / 2, Number(isDrawn));
  }
}

/** A polyline's arc. `bulge` is the tangent of a quarter of its angle, counterclockwise. */
function addBulge(path: Path, from: XY, to: XY, bulge: number): void {
  // Two parcels that share an arc run along it in opposite directions, and must get the same vertices.
  const isReversed = comparePoints(from[0], from[1], to[0], to[1]) > 0;
  const [[x, y], end] = isReversed ? [to, from] : [from, to];
  const half = 2 * Math.atan(isReversed ? -bulge : bulge);
  const [dx, dy] = [end[0] - x, end[1] - y];
  const count = chordCount(2 * half);
  // The chord to each point is a turned and shortened copy of the whole one, so a far centre costs no accuracy.
  const at = (step: number): XY => {
    const part = (half * (isReversed ? count - step : step)) / count;
    const scale = Math.sin(part) / Math.sin(half);
    const [cos, sin] = [scale * Math.cos(part - half), scale * Math.sin(part - half)];
    return [x + dx * cos - dy * sin, y + dx * sin + dy * cos];
  };
  addChords(path, count, at, to);
}

/** Each bulge shapes the way from its point to the next. `check` is told the number of vertices as it grows. */
export function polylinePath(
  points: readonly XY[],
  bulges: readonly number[],
  isClosed: boolean,
  check: (vertices: number) => void,
): Path {
  const path = straightPath(points.slice(0, 1));
  for (let i = 1; i < points.length + Number(isClosed); i++) {
    const [from, to] = [points[i - 1], points[i % points.length]];
    if (from[0] === to[0] && from[1] === to[1]) continue;
    if (bulges[i - 1] === 0) path.push(to[0], to[1], 0, 0, 1);
    else addBulge(path, from, to, bulges[i - 1]);
    check(path.length / STRIDE);
  }
  return path;
}

/** The points centre + major cos t + minor sin t, as t grows from `start` to `end`. Equal ends make a whole turn. */
export function ellipsePath(centre: XY, major: XY, minor: XY, start: number, end: number): Path {
  const rest = (((end - start) % TURN) + TURN) % TURN;
  // Files give 2π to as few as six decimals.
  const isWhole = rest === 0 || (Math.abs(end - start) > Math.PI && Math.min(rest, TURN - rest) < 1e-6);
  const sweep = isWhole ? TURN : rest;
  const count = chordCount(sweep);
  const at = (step: number): XY => {
    const angle = start + (sweep * step) / count;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return [centre[0] + major[0] * cos + minor[0] * sin, centre[1] + major[1] * cos + minor[1] * sin];
  };
  const path = straightPath([at(0)]);
  addChords(path, count, at, at(isWhole ? 0 : count));
  return path;
}

/** The total angle through which a control polygon turns. No curve turns further than its control polygon. */
function turning(points: readonly XY[]): number {
  const headings = points.slice(1).map(([x, y], i) => Math.atan2(y - points[i][1], x - points[i][0]));
  const turns = headings.slice(1).map((heading, i) => Math.abs(heading - headings[i]));
  return turns.reduce((sum, turn) => sum + Math.min(turn, TURN - turn), 0);
}

interface Spline {
  readonly degree: number;
  readonly knots: readonly number[];
  readonly controls: readonly XY[];
  /** Empty if all are 1. */
  readonly weights: readonly number[];
}

/** De Boor's algorithm, for `t` from knot `span` to the next. */
function splinePoint({ degree, knots, controls, weights }: Spline, span: number, t: number): XY {
  const first = span - degree;
  const points = controls.slice(first, span + 1).map(([x, y], i) => {
    const weight = weights[first + i] ?? 1;
    return [x * weight, y * weight, weight];
  });
  for (let round = 1; round <= degree; round++) {
    for (let i = degree; i >= round; i--) {
      const share = (t - knots[first + i]) / (knots[span + 1 + i - round] - knots[first + i]);
      for (let k = 0; k < 3; k++) points[i][k] = (1 - share) * points[i - 1][k] + share * points[i][k];
    }
  }
  const [x, y, weight] = points[degree];
  return [x / weight, y / weight];
}

const HIGHEST_DEGREE = 11;

/** A rational B-spline. `check` is as for `polylinePath`. */
export function splinePath(spline: Spline, check: (vertices: number) => void): Path {
  const { degree, knots, controls } = spline;
  const isSound =
    Number.isInteger(degree) &&
    degree >= 1 &&
    degree <= HIGHEST_DEGREE &&
    knots.length === controls.length + degree + 1 &&
    knots.every((knot, i) => i === 0 || knot >= knots[i - 1]);
  if (!isSound) throw new FormatError("the spline's degree, knots and control points do not fit together");
  const path: Path = [];
  for (let span = degree; span < controls.length; span++) {
    const [from, to] = [knots[span], knots[span + 1]];
    if (from === to) continue;
    const count = chordCount(turning(controls.slice(span - degree, span + 1)));
    const at = (step: number) => splinePoint(spline, span, from + ((to - from) * step) / count);
    if (path.length === 0) path.push(...at(0), 0, 0, 1);
    addChords(path, count, at, at(count), to === knots[controls.length]);
    check(path.length / STRIDE);
  }
  return path;
}
