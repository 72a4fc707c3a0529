// For linework so dense that even a window has too many crossings: only what meets the faces asked for is taken in.

import { boxOf, type Lines, LinesBuilder, ON_EDGE } from "@manyfaces/partition/internal";
import { type MapContext, reachOf } from "../context.ts";
import { FaceMap, type MapOptions } from "../face-map.ts";
import type { Footprint } from "./footprint.ts";
import type { LineStore } from "./line-store.ts";

/** Gives x1 y1 x2 y2 and the source of each line, which must be a single segment. */
function* segmentsIn({ coordinates, sources }: Lines): Generator<number[]> {
  for (let s = 0; s < sources.length; s++) yield [...coordinates.subarray(4 * s, 4 * s + 4), sources[s]];
}

/** False if the ends of the second segment are both further than the margin from the line of the first, on one side. */
function straddles([x, y, x2, y2]: readonly number[], other: readonly number[], margin: number): boolean {
  const [first, second] = [0, 2].map((at) => (x2 - x) * (other[at + 1] - y) - (y2 - y) * (other[at] - x));
  const bound = margin * (Math.abs(x2 - x) + Math.abs(y2 - y));
  return !(Math.min(first, second) > bound || Math.max(first, second) < -bound);
}

/** The segments that come near an edge of the faces, and then those that start inside them. */
function* segmentsOn(
  store: LineStore,
  map: FaceMap,
  { faces, boxes, isOpen }: Footprint,
): Generator<number[]> {
  const { partition, context } = map.first;
  const { vertices: xy, origin } = partition.columns;
  yield* segmentsIn(store.within([reachOf(context, boxes[0])]));
  for (let h = 0; h < origin.length; h += 2) {
    if (!faces.has(partition.face[h]) && !faces.has(partition.face[h + 1])) continue;
    const edge = [xy[2 * origin[h]], xy[2 * origin[h] + 1], xy[2 * origin[h + 1]], xy[2 * origin[h + 1] + 1]];
    const box = boxOf(edge);
    const reach = reachOf(context, box);
    const margin = Math.max(box[0] - reach[0], box[1] - reach[1]);
    for (const segment of segmentsIn(store.within([reach])))
      if (straddles(edge, segment, margin) && straddles(segment, edge, margin)) yield segment;
  }
  for (const segment of segmentsIn(store.within(isOpen ? [store.box] : boxes))) {
    const face = partition.locate(segment[0], segment[1]);
    if (face === ON_EDGE || faces.has(face)) yield segment;
  }
}

/**
 * Adds to a map, in rounds that at most double it, the segments that meet the faces which an answer depends on.
 * @param ask - Gives the answer in a map.
 */
export function refine<T extends { footprint: Footprint }>(
  store: LineStore,
  context: MapContext,
  options: MapOptions,
  ask: (map: FaceMap) => T,
): T {
  // By their numbers as text. Copies of a segment by one source count once.
  const taken = new Map<string, number[]>();
  for (;;) {
    const builder = new LinesBuilder();
    for (const segment of taken.values()) builder.add(segment, segment[4], 0, 4);
    const lines = builder.finish();
    const map = FaceMap.build(context, lines, boxOf(lines.coordinates), options);
    const answer = ask(map);
    const { size } = taken;
    for (const segment of segmentsOn(store, map, answer.footprint)) {
      if (taken.set(String(segment), segment).size > 2 * size + 64) break;
    }
    if (taken.size === size) return answer;
  }
}
