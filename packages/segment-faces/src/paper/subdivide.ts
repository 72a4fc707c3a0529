import { IntList, sortRange } from "@manyfaces/arrangement/internal";
import { meet, Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";

/** The whole arrangement of some pieces, as pieces that do not cross, by testing every pair. */
export function subdivide(plane: Plane, pieces: Pieces): Pieces {
  const edges = new Pieces();
  const cuts = new IntList();
  for (let i = 0; i < pieces.length; i++) {
    const curve = pieces.curve(i);
    cuts.length = 0;
    for (let j = 0; j < pieces.length; j++) {
      if (j !== i && meet(plane, pieces, i, j)) cuts.push(plane.vertex(curve, pieces.curve(j)));
    }
    cuts.push(pieces.right(i));
    sortRange(cuts.items, 0, cuts.length, (u, v) => plane.compare(u, v));
    for (let at = 0, left = pieces.left(i); at < cuts.length; left = cuts.items[at++]) {
      if (plane.compare(left, cuts.items[at]) < 0) edges.push(curve, left, cuts.items[at]);
    }
  }
  plane.spend(edges.length);
  return edges;
}
