import { findRoot, sequence } from "@manyfaces/arrangement/internal";
import type { Partition } from "@manyfaces/partition";
import { firstEdgeOf } from "../rings.ts";

/** What `mergeSlivers` does with a face: neither gives nor takes it, keeps it, or gives it away. */
export const IGNORED = 0;
export const KEPT = 1;
export const GIVEN = 2;

/** A stretch of border, as seen from one of its two faces. */
interface Border {
  readonly face: number;
  readonly other: number;
  length: number;
}

function bordersOfGiven(partition: Partition, roles: Uint8Array): Border[] {
  const { ringEdges, lengths } = partition.columns;
  const faces = partition.face;
  const borders: Border[] = [];
  for (let face = 0; face < roles.length; face++) {
    if (roles[face] !== GIVEN) continue;
    let last: Border | undefined;
    for (let at = firstEdgeOf(partition, face), end = firstEdgeOf(partition, face + 1); at < end; at++) {
      const other = faces[ringEdges[at] ^ 1];
      if (other < 0 || roles[other] === IGNORED) continue;
      if (last?.other === other) last.length += lengths[at];
      else {
        last = { face, other, length: lengths[at] };
        borders.push(last);
      }
    }
  }
  return borders;
}

/**
 * Joins each sliver to the neighbour with which it shares the longest border. Slivers that choose only each other
 * choose again as one, so every kept face stays a face of its own. All choose at once, and a tie goes to the
 * neighbour with the least vertex, so the result depends on geometry alone.
 * @returns Per face: the kept face that it joins or, if it reaches none, the first face of its group.
 */
export function mergeSlivers(partition: Partition, roles: Uint8Array): Int32Array {
  const parent = sequence(roles.length);
  const rootOf = (face: number): number => findRoot(parent, face);
  for (let borders = bordersOfGiven(partition, roles); borders.length > 0; ) {
    const shared = new Map<number, Map<number, number>>();
    for (const { face, other, length } of borders) {
      const lengths = shared.get(rootOf(face)) ?? new Map<number, number>();
      shared.set(rootOf(face), lengths.set(rootOf(other), (lengths.get(rootOf(other)) ?? 0) + length));
    }
    for (const [group, lengths] of shared) {
      const [chosen] = [...lengths].reduce((a, b) => ((b[1] - a[1] || a[0] - b[0]) > 0 ? b : a));
      const [own, other] = [rootOf(group), rootOf(chosen)];
      if (roles[other] === KEPT || other < own) parent[own] = other;
      else parent[other] = own;
    }
    borders = borders.filter(
      ({ face, other }) => roles[rootOf(face)] === GIVEN && rootOf(face) !== rootOf(other),
    );
  }
  return parent.map((_, face) => rootOf(face));
}
