import { IntList, sequence, sortRange } from "@manyfaces/arrangement/internal";
import { Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";

/** About this many pairs are tested in the time of one step of a sweep. */
const PAIRS_PER_OPERATION = 32;

/** Pairs of a piece and a vertex at which another crosses it. */
const cuts = new IntList();

function addCrossing(plane: Plane, pieces: Pieces, i: number, j: number): void {
  const left = plane.compare(pieces.left(i), pieces.left(j)) > 0 ? pieces.left(i) : pieces.left(j);
  const right = plane.compare(pieces.right(i), pieces.right(j)) < 0 ? pieces.right(i) : pieces.right(j);
  if (plane.compare(left, right) >= 0) return;
  const c = pieces.curve(i);
  const d = pieces.curve(j);
  if (plane.compareSlopes(c, d) === 0) return;
  if (plane.compareCrossing(c, d, left) <= 0 || plane.compareCrossing(c, d, right) >= 0) return;
  const vertex = plane.vertex(c, d);
  cuts.push(i);
  cuts.push(vertex);
  cuts.push(j);
  cuts.push(vertex);
}

/** The whole arrangement of pieces `from` to `to`, as pieces that do not cross, by testing every pair. */
export function subdivide(plane: Plane, pieces: Pieces, from = 0, to = pieces.length): Pieces {
  plane.spend(Math.ceil((to - from) ** 2 / PAIRS_PER_OPERATION));
  cuts.length = 0;
  for (let i = from; i < to; i++) for (let j = from; j < i; j++) addCrossing(plane, pieces, i, j);
  const { items } = cuts;
  const order = sequence(cuts.length / 2);
  const alongPieces = (a: number, b: number) =>
    items[2 * a] - items[2 * b] || plane.compare(items[2 * a + 1], items[2 * b + 1]);
  sortRange(order, 0, order.length, alongPieces);

  const edges = new Pieces();
  for (let i = from, at = 0; i < to; i++) {
    let left = pieces.left(i);
    for (; at < order.length && items[2 * order[at]] === i; at++) {
      const vertex = items[2 * order[at] + 1];
      if (plane.compare(left, vertex) < 0) edges.push(pieces.curve(i), left, vertex);
      left = vertex;
    }
    edges.push(pieces.curve(i), left, pieces.right(i));
  }
  return edges;
}
