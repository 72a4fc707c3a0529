import type { Feature, Position } from "geojson";
import { closestOnSegment, distance } from "ol/coordinate.js";
import { pathsOf } from "./geometry.ts";

export interface NearLine {
  readonly index: number;
  readonly feature: Feature;
  /** The place on the line to snap to: a corner if one is close, else the nearest point. */
  readonly position: Position;
  readonly atCorner: boolean;
}

/** The line nearest to `point` among those within `reach`, which is in data units along x and along y. */
export function nearestLine(
  lines: Iterable<[index: number, feature: Feature]>,
  point: Position,
  reach: Position,
): NearLine | null {
  // In these coordinates the point is the origin and the reach is 1. The map is linear, so points stay on edges.
  const scale = ([x, y]: Position) => [(x - point[0]) / reach[0], (y - point[1]) / reach[1]];
  const origin = [0, 0];
  let nearest: NearLine | null = null;
  let least = 1;
  for (const [index, feature] of lines) {
    for (const path of pathsOf(feature.geometry)) {
      for (let i = 1; i < path.length; i++) {
        const ends = [scale(path[i - 1]), scale(path[i])];
        const foot = closestOnSegment(origin, ends);
        if (distance(origin, foot) >= least) continue;
        least = distance(origin, foot);
        const [toFirst, toSecond] = ends.map((end) => distance(origin, end));
        const vertex = path[toFirst < toSecond ? i - 1 : i];
        const onEdge = [point[0] + foot[0] * reach[0], point[1] + foot[1] * reach[1]];
        const atCorner = Math.min(toFirst, toSecond) < 1;
        nearest = { index, feature, atCorner, position: atCorner ? vertex.slice(0, 2) : onEdge };
      }
    }
  }
  return nearest;
}
