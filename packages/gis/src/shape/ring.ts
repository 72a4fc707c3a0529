import type { Position } from "geojson";
import { ROUNDING } from "../segment.ts";

/** The segment that an edge lies on, or all of them if there are several. */
export type Cover = number | readonly number[];

export const segmentsOf = (cover: Cover): readonly number[] => (typeof cover === "number" ? [cover] : cover);

/** A closed line with the face on its left. */
export interface Ring {
  /** The last repeats the first. */
  readonly points: Position[];
  /** Per edge. */
  readonly covers: Cover[];
}

/** A shell, then its holes. */
export type Rings = Ring[];

/**
 * 1 for a counterclockwise ring, -1 for a clockwise one, and 0 for one that is on average no wider than the
 * rounding of coordinates of the given magnitude.
 */
export function windingOf({ points }: Ring, magnitude: number): number {
  const originX = points[0][0];
  let area = 0;
  let length = 0;
  for (let i = 1; i < points.length; i++) {
    const from = points[i - 1];
    const to = points[i];
    const dy = (to[1] - from[1]) / magnitude;
    area += ((from[0] - originX) / magnitude + (to[0] - originX) / magnitude) * dy;
    length += Math.abs(to[0] - from[0]) / magnitude + Math.abs(dy);
  }
  return Math.abs(area) <= 2 * ROUNDING * length ? 0 : area < 0 ? -1 : 1;
}

/** A point well inside a polygon: the middle of its longest stretch on a level line about halfway up. */
export function innerPoint(polygon: Rings): Position {
  const levels = Float64Array.from(polygon[0].points, (point) => point[1]).sort();
  const above = levels.findIndex((level) => level > levels[0] / 2 + levels[levels.length - 1] / 2);
  const y = (levels.at(above - 1) as number) / 2 + (levels.at(above) as number) / 2;
  const xs = polygon.flatMap(({ points }) =>
    points.slice(1).flatMap(([x2, y2], i) => {
      const [x1, y1] = points[i];
      return y1 > y === y2 > y ? [] : [x1 + ((y - y1) / (y2 - y1)) * (x2 - x1)];
    }),
  );
  xs.sort((a, b) => a - b);
  let best = 0;
  for (let i = 2; i < xs.length; i += 2) if (xs[i + 1] - xs[i] > xs[best + 1] - xs[best]) best = i;
  return xs.length > 0 ? [xs[best] / 2 + xs[best + 1] / 2, y] : polygon[0].points[0];
}
