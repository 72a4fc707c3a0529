// A passage says how a segment crosses a trapezoid: two bits for its way in, and two for its way out.
// Only a way through a wall lies at the wall's x; the other three lie strictly between the walls.

import { compareSlopes, type Sign, sideOfPoint } from "@manyfaces/predicates";
import { compareVertices, multiplySigns, sideOfVertex } from "@manyfaces/predicates/internal";
import { NONE } from "../trapezoid.ts";
import type { Bounds } from "./bounds.ts";
import type { Stretches } from "./stretches.ts";

export const BY_WALL = 0;
/** The segment's own end. */
export const BY_END = 1;
export const BY_TOP = 2;
export const BY_BOTTOM = 3;
export const PASSAGE_BITS = 4;
/** In place of a passage: the segment has no point in the open trapezoid. */
export const MISSES = -1;

export const passageOf = (wayIn: number, wayOut: number): number => (wayIn << 2) | wayOut;
export const wayInOf = (passage: number): number => (passage >> 2) & 3;
export const wayOutOf = (passage: number): number => passage & 3;

const names = (a: number, b: number, curve: number): boolean =>
  b < 0 ? a >> 1 === curve : a === curve || b === curve;

/** As `compareOnWall`, but cheaper where the wall's vertex is known to lie on one of the two curves. */
export function heightOnWall(curves: Float64Array, c: number, d: number, a: number, b: number): number {
  if (names(a, b, c)) return sideOfVertex(curves, d, a, b);
  if (names(a, b, d)) return -sideOfVertex(curves, c, a, b);
  return compareOnWall(curves, c, d, a, b);
}

/** How a stretch crosses a trapezoid, or MISSES. */
export function findPassage(stretches: Stretches, stretch: number, bounds: Bounds): number {
  const { curves } = stretches;
  const { leftA, leftB, rightA, rightB } = bounds;
  const startA = stretches.startA(stretch);
  const startB = stretches.startB(stretch);
  const endA = stretches.endA(stretch);
  const endB = stretches.endB(stretch);
  if (leftA !== NONE && compareVertices(curves, leftA, leftB, endA, endB) >= 0) return MISSES;
  if (rightA !== NONE && compareVertices(curves, rightA, rightB, startA, startB) <= 0) return MISSES;
  const starts = leftA === NONE || compareVertices(curves, leftA, leftB, startA, startB) < 0;
  const ends = rightA === NONE || compareVertices(curves, rightA, rightB, endA, endB) > 0;
  const curve = stretches.curve(stretch);
  let wayIn = starts ? BY_END : BY_WALL;
  let wayOut = ends ? BY_END : BY_WALL;
  for (let way = BY_TOP; way <= BY_BOTTOM; way++) {
    const side = way === BY_TOP ? bounds.top : bounds.bottom;
    if (side === NONE) continue;
    const outwards = way === BY_TOP ? 1 : -1;
    const first = starts
      ? sideOfVertex(curves, side, startA, startB)
      : heightOnWall(curves, curve, side, leftA, leftB);
    const last = ends
      ? sideOfVertex(curves, side, endA, endB)
      : heightOnWall(curves, curve, side, rightA, rightB);
    if (outwards * first >= 0 && outwards * last >= 0) return MISSES;
    if (outwards * first > 0) wayIn = way;
    if (outwards * last > 0) wayOut = way;
  }
  return passageOf(wayIn, wayOut);
}

/** Narrows a trapezoid to the walls through a stretch's ways in and out. `span` may be `bounds` itself. */
export function findSpan(
  stretches: Stretches,
  stretch: number,
  passage: number,
  bounds: Bounds,
  span: Bounds,
): void {
  const { top, bottom } = bounds;
  const wayIn = wayInOf(passage);
  const wayOut = wayOutOf(passage);
  span.top = top;
  span.bottom = bottom;
  if (wayIn === BY_END) {
    span.leftA = stretches.startA(stretch);
    span.leftB = stretches.startB(stretch);
  } else {
    span.leftA = wayIn === BY_WALL ? bounds.leftA : stretches.curve(stretch);
    span.leftB = wayIn === BY_WALL ? bounds.leftB : wayIn === BY_TOP ? top : bottom;
  }
  if (wayOut === BY_END) {
    span.rightA = stretches.endA(stretch);
    span.rightB = stretches.endB(stretch);
  } else {
    span.rightA = wayOut === BY_WALL ? bounds.rightA : stretches.curve(stretch);
    span.rightB = wayOut === BY_WALL ? bounds.rightB : wayOut === BY_TOP ? top : bottom;
  }
}

/**
 * 1 if curve c is above curve d on the wall through vertex (a, b), -1 if below, 0 if they meet on it.
 * Walls lean by an infinitesimal shear, so that (x, y) order serves as x order and no curve is parallel to one.
 * Both curves must run from their lesser point.
 */
function compareOnWall(curves: Float64Array, c: number, d: number, a: number, b: number): Sign {
  const slopes = compareSlopes(curves, c, d);
  if (slopes === 0) return sideOfPoint(curves, d, curves[4 * c], curves[4 * c + 1]);
  return multiplySigns(slopes, compareVertices(curves, a, b, c, d));
}
