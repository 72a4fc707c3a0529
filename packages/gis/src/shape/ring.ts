import type { Position } from "geojson";
import { ROUNDING, type Segment } from "../segment.ts";

/** A closed line with the face on its left. */
export interface Ring {
  /** x y per vertex, the first not repeated. Read-only: it may be a cycle's own. */
  readonly coordinates: Float64Array;
  /** Per edge: the segment that it lies on or, if there are several, the complement of an index into `shared`. */
  readonly covers: readonly number[];
  readonly shared: readonly (readonly number[])[];
}

/** A shell, then its holes. */
export type Rings = Ring[];

export function segmentsUnder({ covers, shared }: Ring, edge: number): readonly number[] {
  return covers[edge] < 0 ? shared[~covers[edge]] : [covers[edge]];
}

/** The vertex after the last is the first. */
export function vertexOf({ coordinates }: Pick<Ring, "coordinates">, vertex: number): Position {
  const at = 2 * vertex === coordinates.length ? 0 : 2 * vertex;
  return [coordinates[at], coordinates[at + 1]];
}

export const edgeOf = (ring: Pick<Ring, "coordinates">, edge: number): Segment => [
  vertexOf(ring, edge),
  vertexOf(ring, edge + 1),
];

/** As GeoJSON has it: closed. */
export function positionsOf(ring: Ring): Position[] {
  const positions = new Array<Position>(ring.covers.length + 1);
  for (let vertex = 0; vertex < positions.length; vertex++) positions[vertex] = vertexOf(ring, vertex);
  return positions;
}

/**
 * 1 for a counterclockwise ring, -1 for a clockwise one, and 0 for one that is on average no wider than the
 * rounding of coordinates of the given magnitude.
 */
export function windingOf({ coordinates }: Ring, magnitude: number): number {
  const originX = coordinates[0];
  const originY = coordinates[1];
  let area = 0;
  let length = 0;
  for (let at = coordinates.length - 2, lastX = 0, lastY = 0; at >= 0; at -= 2) {
    const x = (coordinates[at] - originX) / magnitude;
    const y = (coordinates[at + 1] - originY) / magnitude;
    area += (x + lastX) * (lastY - y);
    length += Math.abs(lastX - x) + Math.abs(lastY - y);
    lastX = x;
    lastY = y;
  }
  return Math.abs(area) <= 2 * ROUNDING * length ? 0 : area < 0 ? -1 : 1;
}

/** A point well inside a polygon: the middle of its longest stretch on a level line about halfway up. */
export function innerPoint(polygon: Rings): Position {
  const levels = polygon[0].coordinates.filter((_, at) => at & 1).sort();
  const halfway = levels[0] / 2 + levels[levels.length - 1] / 2;
  const above = Math.max(
    1,
    levels.findIndex((level) => level > halfway),
  );
  const y = levels[above - 1] / 2 + levels[above] / 2;
  const xs: number[] = [];
  for (const ring of polygon) {
    for (let edge = 0; edge < ring.covers.length; edge++) {
      const [[x1, y1], [x2, y2]] = edgeOf(ring, edge);
      if (y1 > y !== y2 > y) xs.push(x1 + ((y - y1) / (y2 - y1)) * (x2 - x1));
    }
  }
  xs.sort((a, b) => a - b);
  let best = 0;
  for (let i = 2; i < xs.length; i += 2) if (xs[i + 1] - xs[i] > xs[best + 1] - xs[best]) best = i;
  return xs.length > 0 ? [xs[best] / 2 + xs[best + 1] / 2, y] : vertexOf(polygon[0], 0);
}
