import { shown } from "./support/options.ts";

/** [x, y]; more ordinates are ignored. */
export type Point = readonly number[];
/** x y x y ..., or an array of points. */
export type Points = Float64Array | readonly Point[];
/** x1 y1 x2 y2 ..., or an array of pairs of points. A line passes through both. */
export type Curves = Float64Array | readonly (readonly Point[])[];

export interface ManyFaces<F> {
  /** Each face once, in order of the first point that falls in it. */
  faces: F[];
  /** Per point: an index into `faces`, or -1 if the point is exactly on a curve. */
  faceOf: Int32Array;
}

const isPoint = (point: Point): boolean => Number.isFinite(point?.[0]) && Number.isFinite(point[1]);

/** @throws RangeError naming `place`, unless the point starts with two finite numbers. */
export function checkPoint(point: Point, place: string): void {
  if (isPoint(point)) return;
  if (typeof point !== "object" || !(point?.length >= 2)) {
    throw new RangeError(`${place} is not a point; expected [x, y]`);
  }
  const axis = Number.isFinite(point[0]) ? 1 : 0;
  throw new RangeError(`${place}[${axis}] is ${shown(point[axis])}; expected a finite number`);
}

/** @throws RangeError unless the box is four finite numbers in order. */
export function checkBox(bbox: readonly number[]): void {
  if (bbox?.length === 4 && bbox.every(Number.isFinite) && bbox[0] <= bbox[2] && bbox[1] <= bbox[3]) return;
  throw new RangeError(`bbox is [${bbox}]; expected finite [minX, minY, maxX, maxY]`);
}

function checkFlat(values: Float64Array, name: string, layout: string): void {
  const stride = layout.split(" ").length;
  if (values.length % stride !== 0) {
    throw new RangeError(
      `${name} has ${values.length} numbers; expected a multiple of ${stride} (${layout})`,
    );
  }
}

function refuseNonFinite(values: Float64Array, name: string): never {
  const at = values.findIndex((value) => !Number.isFinite(value));
  throw new RangeError(`${name}[${at}] is ${values[at]}; expected a finite number`);
}

/** Checked x y pairs. A flat array is returned as it is, so the result must not be changed. */
export function readPoints(points: Points, name = "points"): Float64Array {
  if (points instanceof Float64Array) {
    checkFlat(points, name, "x y");
    for (let at = 0; at < points.length; at++)
      if (!Number.isFinite(points[at])) refuseNonFinite(points, name);
    return points;
  }
  if (!Array.isArray(points)) throw new RangeError(`${name} must be a Float64Array or an array of [x, y]`);
  const flat = new Float64Array(2 * points.length);
  for (let i = 0; i < points.length; i++) {
    if (!isPoint(points[i])) checkPoint(points[i], `${name}[${i}]`);
    flat[2 * i] = points[i][0];
    flat[2 * i + 1] = points[i][1];
  }
  return flat;
}

function flattenCurves(curves: readonly (readonly Point[])[], name: string): Float64Array {
  if (!Array.isArray(curves)) {
    throw new RangeError(`${name} must be a Float64Array or an array of [[x1, y1], [x2, y2]]`);
  }
  const flat = new Float64Array(4 * curves.length);
  for (let i = 0; i < curves.length; i++) {
    if (curves[i]?.length !== 2) {
      throw new RangeError(`${name}[${i}] is not a pair of points; expected [[x1, y1], [x2, y2]]`);
    }
    for (let end = 0; end < 2; end++) {
      const point = curves[i][end];
      if (!isPoint(point)) checkPoint(point, `${name}[${i}][${end}]`);
      flat[4 * i + 2 * end] = point[0];
      flat[4 * i + 2 * end + 1] = point[1];
    }
  }
  return flat;
}

/**
 * Numbers that have not been checked yet. A flat array is returned as it is, so the result must not be changed.
 * Zero-length segments stay, so that indices are the caller's.
 */
export function flatSegments(segments: Curves, name = "segments"): Float64Array {
  const flat = segments instanceof Float64Array ? segments : flattenCurves(segments, name);
  checkFlat(flat, name, "x1 y1 x2 y2");
  return flat;
}

/** A checked copy, in which each curve runs from its lesser end in (x, y) order, and no 0 is -0. */
export function readSegments(segments: Curves, name = "segments"): Float64Array {
  const flat = flatSegments(segments, name);
  const curves = flat === segments ? new Float64Array(flat) : flat;
  for (let at = 0; at < curves.length; at += 4) {
    const x1 = curves[at] + 0;
    const y1 = curves[at + 1] + 0;
    const x2 = curves[at + 2] + 0;
    const y2 = curves[at + 3] + 0;
    if (0 * x1 + 0 * y1 + 0 * x2 + 0 * y2 !== 0) refuseNonFinite(curves, name);
    const first = x1 < x2 || (x1 === x2 && y1 < y2) ? 0 : 2;
    curves[at + first] = x1;
    curves[at + first + 1] = y1;
    curves[at + 2 - first] = x2;
    curves[at + 3 - first] = y2;
  }
  return curves;
}

export function hasZeroLength(curves: Float64Array, c: number): boolean {
  return curves[4 * c] === curves[4 * c + 2] && curves[4 * c + 1] === curves[4 * c + 3];
}

/** As `readSegments`, but a line given by two equal points is an error. */
export function readLines(lines: Curves, name = "lines"): Float64Array {
  const curves = readSegments(lines, name);
  for (let line = 0; line < curves.length / 4; line++) {
    if (hasZeroLength(curves, line)) {
      throw new RangeError(
        `${name}: line ${line} is given by two equal points; a line needs two distinct ones`,
      );
    }
  }
  return curves;
}
