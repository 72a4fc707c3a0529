import { closePairs, RunIndex, readSegments } from "@manyfaces/arrangement/internal";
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

/**
 * Calls `visit` for each two edges whose boxes meet, and some others, until it returns false.
 * Returns whether it never did.
 */
export function everyClosePair(edges: readonly Edge[], visit: (i: number, j: number) => boolean): boolean {
  const index = new RunIndex(readSegments(edges.map(({ from, to }) => [from, to])));
  return closePairs(
    index,
    0,
    Infinity,
  )((pairs) => {
    for (let at = 0; at < pairs.length; at += 2) if (!visit(pairs[at], pairs[at + 1])) return false;
    return true;
  });
}
