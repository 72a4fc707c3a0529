import { IntList, sequence, sortRange } from "@manyfaces/arrangement/internal";
import { Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";

/** About this many pairs are tested in the time of one step of a sweep. */
const PAIRS_PER_OPERATION = 32;

function cross(plane: Plane, pieces: Pieces, i: number, j: number): boolean {
  if (plane.compare(pieces.left(i), pieces.right(j)) >= 0) return false;
  if (plane.compare(pieces.left(j), pieces.right(i)) >= 0) return false;
  const c = pieces.curve(i);
  const d = pieces.curve(j);
  const left = plane.compare(pieces.left(i), pieces.left(j)) > 0 ? pieces.left(i) : pieces.left(j);
  const right = plane.compare(pieces.right(i), pieces.right(j)) < 0 ? pieces.right(i) : pieces.right(j);
  return (
    plane.compareSlopes(c, d) !== 0 &&
    plane.compareCrossing(c, d, left) > 0 &&
    plane.compareCrossing(c, d, right) < 0
  );
}

/** The pieces that cross, two by two. It gives up soon after it has found more than `limit` pairs. */
function crossingPairs(plane: Plane, pieces: Pieces, from: number, to: number, limit: number): Int32Array {
  const pairs = new IntList();
  let i = from;
  for (; i < to && pairs.length <= 2 * limit; i++) {
    for (let j = from; j < i; j++) {
      if (!cross(plane, pieces, i, j)) continue;
      pairs.push(i);
      pairs.push(j);
    }
  }
  plane.spend(Math.ceil((i - from) ** 2 / 2 / PAIRS_PER_OPERATION));
  return pairs.view();
}

function splitAt(plane: Plane, pieces: Pieces, from: number, to: number, pairs: Int32Array): Pieces {
  const vertices = new Int32Array(pairs.length / 2);
  for (let at = 0; at < pairs.length; at += 2) {
    vertices[at >> 1] = plane.vertex(pieces.curve(pairs[at]), pieces.curve(pairs[at + 1]));
  }
  const order = sequence(pairs.length);
  sortRange(
    order,
    0,
    order.length,
    (a, b) => pairs[a] - pairs[b] || plane.compare(vertices[a >> 1], vertices[b >> 1]),
  );

  const edges = new Pieces();
  for (let i = from, at = 0; i < to; i++) {
    let left = pieces.left(i);
    for (; at < order.length && pairs[order[at]] === i; at++) {
      const vertex = vertices[order[at] >> 1];
      if (plane.compare(left, vertex) < 0) edges.push(pieces.curve(i), left, vertex);
      left = vertex;
    }
    edges.push(pieces.curve(i), left, pieces.right(i));
  }
  return edges;
}

/** The whole arrangement of pieces `from` to `to`, as pieces that do not cross, by testing every pair. */
export function subdivide(plane: Plane, pieces: Pieces, from = 0, to = pieces.length): Pieces {
  return splitAt(plane, pieces, from, to, crossingPairs(plane, pieces, from, to, Number.POSITIVE_INFINITY));
}

/** As `subdivide`, but undefined if there are more than `density` crossings for each piece. */
export function subdivideIfSparse(
  plane: Plane,
  pieces: Pieces,
  density: number,
  from = 0,
  to = pieces.length,
): Pieces | undefined {
  const limit = density * (to - from);
  const pairs = crossingPairs(plane, pieces, from, to, limit);
  return pairs.length > 2 * limit ? undefined : splitAt(plane, pieces, from, to, pairs);
}
