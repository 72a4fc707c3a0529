import { BoxTree } from "@manyfaces/arrangement/internal";
import type { Position } from "geojson";
import { type Ring, vertexOf } from "./ring.ts";

export interface Edge {
  readonly from: Position;
  readonly to: Position;
  /** Where it came from. */
  readonly ring: Ring;
  readonly index: number;
}

export const edgesOf = (rings: readonly Ring[]): Edge[] =>
  rings.flatMap((ring) =>
    ring.covers.map((_, index) => ({
      from: vertexOf(ring, index),
      to: vertexOf(ring, index + 1),
      ring,
      index,
    })),
  );

/** Calls `visit` for each two edges whose boxes meet, until it returns false. Returns whether it never did. */
export function everyClosePair(edges: readonly Edge[], visit: (i: number, j: number) => boolean): boolean {
  const boxes = new Float64Array(4 * edges.length);
  edges.forEach(({ from, to }, i) => {
    boxes[4 * i] = Math.min(from[0], to[0]);
    boxes[4 * i + 1] = Math.min(from[1], to[1]);
    boxes[4 * i + 2] = Math.max(from[0], to[0]);
    boxes[4 * i + 3] = Math.max(from[1], to[1]);
  });
  const tree = new BoxTree(boxes, edges.length);
  return tree.forEachPair((leaf, other) => leaf === other || visit(tree.items[leaf], tree.items[other]));
}
