// The last stage of the kernel's predicates. It needs BigInt, so it is JavaScript in both builds, and takes numbers only.
import { acuteness } from "../angles.ts";
import { compareCrossings, compareCrossingToPoint, compareSlopes, sideOfCrossing } from "../curves.ts";
import type { int } from "./platform.ts";

/** The four curves that the functions below are about. */
const loaded = /* @__PURE__ */ new Float64Array(16);

export function loadCurve(slot: int, x1: number, y1: number, x2: number, y2: number): void {
  loaded[4 * slot] = x1;
  loaded[4 * slot + 1] = y1;
  loaded[4 * slot + 2] = x2;
  loaded[4 * slot + 3] = y2;
}

/** Of curves 0 and 1. */
export function compareLoadedSlopes(): int {
  return compareSlopes(loaded, 0, 1);
}

/** The side of curve 2 on which curves 0 and 1 cross. */
export function sideOfLoadedCrossing(): int {
  return sideOfCrossing(loaded, 2, 0, 1);
}

/** Orders the crossing of curves 0 and 1 against that of 2 and 3. */
export function compareLoadedCrossings(): int {
  return compareCrossings(loaded, 0, 1, 2, 3);
}

/** Orders the crossing of curves 0 and 1 against a point. */
export function compareLoadedCrossingTo(x: number, y: number): int {
  return compareCrossingToPoint(loaded, 0, 1, x, y);
}

/** 1 if the point sees curve 0's ends at an acute angle, 0 if at a right one, -1 if at an obtuse one. */
export function acutenessOfLoaded(x: number, y: number): int {
  return acuteness(x, y, loaded[0], loaded[1], loaded[2], loaded[3]);
}
