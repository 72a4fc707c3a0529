import { findRoot, sequence, unite } from "@manyfaces/arrangement/internal";
import { precedes, sideOfLine } from "@manyfaces/predicates/internal";
import { boxOf } from "./box.ts";
import { liesOn, segmentsMeet } from "./kernel/gaps/landing.ts";
import type { PartitionColumns } from "./partition.ts";
import type { SegmentIndex } from "./segment-index.ts";

function* edgeFaults({ vertices: xy, origin }: PartitionColumns, index: SegmentIndex): Generator<string> {
  for (let edge = 0; 2 * edge < origin.length; edge++) {
    const [a, b] = [origin[2 * edge], origin[2 * edge + 1]];
    if (!precedes(xy, a, b)) yield `edge ${edge} does not run from its lesser vertex to a greater`;
    for (const other of index.search(boxOf([xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1]]))) {
      const [c, d] = [origin[2 * other], origin[2 * other + 1]];
      if (other === edge || !segmentsMeet(xy, a, b, c, d)) continue;
      const free = [c, d].filter((end) => end !== a && end !== b);
      if (free.length !== 1 || liesOn(xy, free[0], a, b))
        yield `edges ${edge} and ${other} meet elsewhere than at one shared vertex`;
    }
  }
}

function* linkFaults({ origin, next, polygon }: PartitionColumns): Generator<string> {
  const isFollower = new Uint8Array(next.length);
  for (let h = 0; h < next.length; h++) {
    if (origin[next[h]] !== origin[h ^ 1] || isFollower[next[h]]++)
      yield `half-edge ${h} is not followed by one of its own`;
    if (polygon[next[h]] !== polygon[h]) yield `half-edge ${h} and the next have different polygons`;
  }
}

/**
 * With the first two laws, a polygon is valid if its rings are simple and rightly wound, cover its border once, and
 * do not touch in a loop, and if a ray from the least vertex of each hole hits that polygon's own border.
 */
function* ringFaults(columns: PartitionColumns, index: SegmentIndex): Generator<string> {
  const {
    vertices: xy,
    origin,
    polygon,
    ringOffsets,
    edgeOffsets,
    ringEdges,
    cycles,
    cycleOffsets,
  } = columns;
  const lastRing = new Int32Array(xy.length / 2).fill(-1);
  const touching = sequence(edgeOffsets.length);
  for (let own = 0; own + 1 < ringOffsets.length; own++) {
    for (let ring = ringOffsets[own]; ring < ringOffsets[own + 1]; ring++) {
      const edges = ringEdges.subarray(edgeOffsets[ring], edgeOffsets[ring + 1]);
      let least = 0;
      for (const [i, h] of edges.entries()) {
        const earlier = lastRing[origin[h]];
        if (polygon[h] !== own || origin[h ^ 1] !== origin[edges[(i + 1) % edges.length]])
          yield `ring ${ring} is broken at half-edge ${h}`;
        if (earlier >= ringOffsets[own]) {
          if (findRoot(touching, earlier) === findRoot(touching, ring))
            yield `ring ${ring} pinches its polygon at vertex ${origin[h]}`;
          unite(touching, earlier, ring);
        }
        lastRing[origin[h]] = ring;
        if (precedes(xy, origin[h], origin[edges[least]])) least = i;
      }
      const turn = sideOfLine(
        xy,
        origin[edges.at(least - 1) as number],
        origin[edges[least]],
        origin[edges[least] ^ 1],
      );
      if (turn !== (ring === ringOffsets[own] ? 1 : -1)) yield `ring ${ring} is wound the wrong way`;
    }
  }
  const border = polygon.filter((own, h) => own >= 0 && own !== polygon[h ^ 1]).length;
  if (border !== ringEdges.length) yield `the rings have ${ringEdges.length} of ${border} half-edges`;
  for (let own = 0; own + 1 < cycleOffsets.length; own++) {
    for (const h of cycles.subarray(cycleOffsets[own] + 1, cycleOffsets[own + 1])) {
      const [x, y] = xy.subarray(2 * origin[h]);
      const hit = index.shoot(x, y, true);
      if (hit < 0 || polygon[hit] !== own) yield `the hole at half-edge ${h} lies outside polygon ${own}`;
    }
  }
}

/** The breaches of the three laws of a `Partition`. */
export function brokenLaws(columns: PartitionColumns, index: SegmentIndex): string[] {
  return [...edgeFaults(columns, index), ...linkFaults(columns), ...ringFaults(columns, index)];
}
