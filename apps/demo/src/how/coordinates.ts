import type { BBox } from "geojson";
import { clamp } from "../shared/geometry.ts";

export type Pair = readonly [x: number, y: number];

export const PRIMAL_BOX: BBox = [-1, -1, 1, 1];
export const DUAL_BOX: BBox = [-2, -2, 2, 2];

/** The nearest place that is well inside the box. */
export function within([minX, minY, maxX, maxY]: BBox, [x, y]: Pair): Pair {
  return [clamp(x, 0.96 * minX, 0.96 * maxX), clamp(y, 0.96 * minY, 0.96 * maxY)];
}

export const isInBox = ([minX, minY, maxX, maxY]: BBox, [x, y]: Pair) =>
  x >= minX && x <= maxX && y >= minY && y <= maxY;
