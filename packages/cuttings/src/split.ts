import { heightAt, heightError, type Plane, SLOPE_ERROR, type Wall } from "./plane.ts";
import { NONE, sideOfCell, type Trapezoid } from "./trapezoid.ts";

/** The places of a split's parts. BEFORE and AFTER are empty where the line crosses the trapezoid's own wall. */
export const BEFORE = 0;
export const BELOW = 1;
export const ABOVE = 2;
export const AFTER = 3;

/** A trapezoid cut along a line, and by walls where that line meets its top or bottom. */
export type Split<T extends Trapezoid = Trapezoid> = readonly [T | null, T, T, T | null];

function wallWhereLineLeaves(plane: Plane, cell: Trapezoid, line: number, end: -1 | 1): Wall | null {
  const { top, bottom } = cell;
  const wall = end < 0 ? cell.left : cell.right;
  if (top !== NONE && plane.compareAtWall(line, top, wall, end) > 0) return plane.wall(line, top);
  if (bottom !== NONE && plane.compareAtWall(line, bottom, wall, end) < 0) return plane.wall(line, bottom);
  return wall;
}

/** @param line - Must cross the trapezoid. */
export function splitAlong(plane: Plane, cell: Trapezoid, line: number): Split {
  const { top, bottom, left, right } = cell;
  const entry = wallWhereLineLeaves(plane, cell, line, -1);
  const exit = wallWhereLineLeaves(plane, cell, line, 1);
  return [
    entry === left ? null : { top, bottom, left, right: entry },
    { top: line, bottom, left: entry, right: exit },
    { top, bottom: line, left: entry, right: exit },
    exit === right ? null : { top, bottom, left: exit, right },
  ];
}

// A gauge holds what is needed to place any line on one wall, as `heightAt` and `heightError` would.
const X = 0;
const INTERCEPT_SHARE = 1;
const X_ERROR = 2;
const EDGE_ERROR = 3;
const TOP = 4;
const BOTTOM = 5;
const SPLITTER = 6;
const GAUGE = 8;
/** The gauges of a split's left wall, entry, exit and right wall. */
const gauges = new Float64Array(4 * GAUGE);

function setHeight(
  plane: Plane,
  at: number,
  slot: number,
  line: number,
  wall: Wall | null,
  end: -1 | 1,
): void {
  if (line === NONE) {
    gauges[at + slot] = slot === TOP ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
    return;
  }
  gauges[at + slot] = heightAt(plane, line, wall, end);
  gauges[at + EDGE_ERROR] += heightError(plane, line, wall);
}

function setGauge(plane: Plane, at: number, split: Split, wall: Wall | null, end: -1 | 1): void {
  gauges[at + X] = wall ? wall.x : end;
  gauges[at + INTERCEPT_SHARE] = wall ? 1 : 0;
  gauges[at + X_ERROR] = wall ? wall.error : SLOPE_ERROR;
  gauges[at + EDGE_ERROR] = 0;
  setHeight(plane, at, TOP, split[ABOVE].top, wall, end);
  setHeight(plane, at, BOTTOM, split[BELOW].bottom, wall, end);
  setHeight(plane, at, SPLITTER, split[BELOW].top, wall, end);
}

// What a gauge tells of a line. The bits of two walls, joined, tell which parts between them the line crosses.
const UNDER_TOP = 1;
const OVER_BOTTOM = 2;
const UNDER_SPLITTER = 4;
const OVER_SPLITTER = 8;
const UNSURE = 16;

// Comparisons become numbers here because their outcomes are as good as random, so branches would be slow.
function readGauge(at: number, slope: number, intercept: number, interceptError: number): number {
  const interceptShare = gauges[at + INTERCEPT_SHARE];
  const height = slope * gauges[at + X] + intercept * interceptShare;
  const error =
    Math.abs(slope) * gauges[at + X_ERROR] + interceptError * interceptShare + gauges[at + EDGE_ERROR];
  const toTop = gauges[at + TOP] - height;
  const toBottom = height - gauges[at + BOTTOM];
  const toSplitter = height - gauges[at + SPLITTER];
  if (!(Math.abs(toTop) > error && Math.abs(toBottom) > error && Math.abs(toSplitter) > error)) return UNSURE;
  return +(toTop > 0) | (+(toBottom > 0) << 1) | (UNDER_SPLITTER << +(toSplitter > 0));
}

const hasBoth = (bits: number, pair: number): number => +((bits & pair) === pair);

function markExactly(plane: Plane, split: Split, line: number): number {
  let mark = 0;
  if (line === split[BELOW].top) return mark;
  for (let place = BEFORE; place <= AFTER; place++) {
    const part = split[place];
    if (part && sideOfCell(plane, part, line) === 0) mark |= 1 << place;
  }
  return mark;
}

/** For each of the first `count` lines, sets bit p of its mark if it crosses the part in place p. */
export function markCrossings(
  plane: Plane,
  split: Split,
  lines: Int32Array,
  count: number,
  marks: Uint8Array,
): void {
  const { estimates } = plane;
  const [before, below, , after] = split;
  if (before) setGauge(plane, 0, split, before.left, -1);
  setGauge(plane, GAUGE, split, below.left, -1);
  setGauge(plane, 2 * GAUGE, split, below.right, 1);
  if (after) setGauge(plane, 3 * GAUGE, split, after.right, 1);
  const present = (before ? 1 << BEFORE : 0) | (1 << BELOW) | (1 << ABOVE) | (after ? 1 << AFTER : 0);
  for (let i = 0; i < count; i++) {
    const line = lines[i];
    const slope = estimates[3 * line];
    const intercept = estimates[3 * line + 1];
    const error = estimates[3 * line + 2];
    const left = before ? readGauge(0, slope, intercept, error) : 0;
    const entry = readGauge(GAUGE, slope, intercept, error);
    const exit = readGauge(2 * GAUGE, slope, intercept, error);
    const right = after ? readGauge(3 * GAUGE, slope, intercept, error) : 0;
    const mark =
      (hasBoth(left | entry, UNDER_TOP | OVER_BOTTOM) << BEFORE) |
      (hasBoth(entry | exit, UNDER_SPLITTER | OVER_BOTTOM) << BELOW) |
      (hasBoth(entry | exit, UNDER_TOP | OVER_SPLITTER) << ABOVE) |
      (hasBoth(exit | right, UNDER_TOP | OVER_BOTTOM) << AFTER);
    marks[i] = (left | entry | exit | right) & UNSURE ? markExactly(plane, split, line) : mark & present;
  }
}
