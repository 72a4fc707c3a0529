import { BoxTree, IntList } from "@manyfaces/arrangement/internal";
import type { Position } from "geojson";
import { type Path, STRIDE } from "./path.ts";

/** A vertex counts as lying on a curve if it is within this share of the chord's bow from it. */
const NEARNESS = 0.1;

const isCurved = (path: Path, at: number): boolean => path[at + 2] !== 0 || path[at + 3] !== 0;

export const hasCurves = (path: Path): boolean =>
  path.some((_, at) => at % STRIDE === 0 && isCurved(path, at));

/**
 * Makes the function that gives a path's positions. A line that ends on a curve would miss the curve's chords, so
 * every drawn vertex of `paths` that lies on a curve is taken as one more sample of it.
 */
export function flattener(paths: readonly Path[]): (path: Path) => Position[] {
  const boxes: number[] = [];
  for (const path of paths.some(hasCurves) ? paths : []) {
    for (let at = 0; at < path.length; at += STRIDE) {
      if (path[at + 4]) boxes.push(path[at], path[at + 1], path[at], path[at + 1]);
    }
  }
  const tree = new BoxTree(Float64Array.from(boxes), boxes.length / 4);
  const near = new IntList();

  /** The drawn vertices on the curve over the chord that ends at `at`, in order. The curve is taken as a parabola. */
  function verticesOnCurve(path: Path, at: number): Position[] {
    const [x0, y0, x1, y1] = [path[at - STRIDE], path[at - STRIDE + 1], path[at], path[at + 1]];
    const [dx, dy] = [x1 - x0, y1 - y0];
    const bow = dx * path[at + 3] - dy * path[at + 2];
    const reach = (1 + NEARNESS) * Math.hypot(path[at + 2], path[at + 3]);
    near.length = 0;
    const [west, east] = [Math.min(x0, x1) - reach, Math.max(x0, x1) + reach];
    tree.search(west, Math.min(y0, y1) - reach, east, Math.max(y0, y1) + reach, near);
    const found = new Map<number, Position>();
    for (let i = 0; i < near.length; i++) {
      const [x, y] = [boxes[4 * near.items[i]], boxes[4 * near.items[i] + 1]];
      const t = ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy);
      const off = dx * (y - y0) - dy * (x - x0) - 4 * t * (1 - t) * bow;
      if (t > 0 && t < 1 && Math.abs(off) <= NEARNESS * Math.abs(bow)) found.set(t, [x, y]);
    }
    return [...found].sort(([s], [t]) => s - t).map(([, position]) => position);
  }

  return (path) => {
    const positions: Position[] = [];
    for (let at = 0; at < path.length; at += STRIDE) {
      if (isCurved(path, at)) for (const position of verticesOnCurve(path, at)) positions.push(position);
      positions.push([path[at], path[at + 1]]);
    }
    return positions;
  };
}
