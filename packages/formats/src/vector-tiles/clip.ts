import type { Vertex } from "./decode.ts";

/** The part of a line that lies in its tile. */
export interface Run {
  /** x y per vertex. */
  readonly path: number[];
  /** For the first vertex and the last, if it is on the tile's edge: the axis of that edge, and the way out. */
  readonly exits: { readonly at: number; readonly axis: number; readonly dx: number; readonly dy: number }[];
}

/** The part of a segment within the square, if it has any length, with its ends exactly on the edges that cut it. */
function clipSegment(from: Vertex, to: Vertex, low: number, high: number): number[] | undefined {
  // A border that two polygons share runs both ways, and must be cut at one place.
  const isReversed = from.x > to.x || (from.x === to.x && from.y > to.y);
  const [a, b] = isReversed ? [to, from] : [from, to];
  const [start, step] = [
    [a.x, a.y],
    [b.x - a.x, b.y - a.y],
  ];
  const ends = [a.x, a.y, b.x, b.y];
  const shares = [0, 1];
  for (const axis of [0, 1]) {
    if (step[axis] === 0 && (start[axis] < low || start[axis] > high)) return undefined;
    if (step[axis] === 0) continue;
    for (const [end, edge] of (step[axis] > 0 ? [low, high] : [high, low]).entries()) {
      const share = (edge - start[axis]) / step[axis];
      if (end === 0 ? share <= shares[0] : share >= shares[1]) continue;
      shares[end] = share;
      ends[2 * end + axis] = edge;
      ends[2 * end + 1 - axis] = start[1 - axis] + share * step[1 - axis];
    }
  }
  if (shares[0] >= shares[1]) return undefined;
  return isReversed ? [ends[2], ends[3], ends[0], ends[1]] : ends;
}

/**
 * Cuts a line to the square from `low` to `high`. Of a ring, the stretches along the square's edge are left out, since
 * there the tile's maker has closed a polygon that goes on.
 */
export function clipLine(line: readonly Vertex[], low: number, high: number, isRing: boolean): Run[] {
  const runs: Run[] = [];
  const isEdge = (value: number) => value === low || value === high;
  const isInside = ({ x, y }: Vertex) => x > low && x < high && y > low && y < high;
  let run: Run | undefined;
  for (let i = 1; i < line.length; i++) {
    const [from, to] = [line[i - 1], line[i]];
    if (from.x === to.x && from.y === to.y) continue;
    if (run && isInside(to)) {
      run.path.push(to.x, to.y);
      continue;
    }
    const ends = clipSegment(from, to, low, high);
    if (!ends) continue;
    const [x0, y0, x1, y1] = ends;
    if (isRing && ((x0 === x1 && isEdge(x0)) || (y0 === y1 && isEdge(y0)))) continue;
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
    if (!run) {
      run = { path: [x0, y0], exits: [] };
      runs.push(run);
      if (!isInside(from)) run.exits.push({ at: 0, axis: isEdge(x0) ? 0 : 1, dx: -dx, dy: -dy });
    }
    run.path.push(x1, y1);
    if (isInside(to)) continue;
    run.exits.push({ at: run.path.length - 2, axis: isEdge(x1) ? 0 : 1, dx, dy });
    run = undefined;
  }
  return runs;
}
