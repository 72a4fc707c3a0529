import { sequence, sortRange } from "@manyfaces/arrangement/internal";
import { CrossingPairs } from "./crossing-pairs.ts";
import { Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";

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
  return splitAt(plane, pieces, from, to, new CrossingPairs(plane, pieces, from, to).members.view());
}

/** As `subdivide`, but undefined if there are more than `density` crossings for each piece. */
export function subdivideIfSparse(plane: Plane, pieces: Pieces, density: number): Pieces | undefined {
  const limit = density * pieces.length;
  const { count, members } = new CrossingPairs(plane, pieces, 0, pieces.length, limit);
  return count > limit ? undefined : splitAt(plane, pieces, 0, pieces.length, members.view());
}
