import { isFeature, measurerOf } from "../context.ts";
import type { FaceMap } from "../face-map.ts";
import { shownAttributes } from "../read/linework.ts";
import { borderOf, firstEdgeOf } from "../rings.ts";
import type { Adjacency, FeatureReference } from "../types/faces.ts";
import { byId, ownersOf } from "./boundary.ts";
import { lengthOf } from "./measures.ts";
import { facesBeside } from "./neighbors.ts";

export function lineReference({ context }: FaceMap, source: number): FeatureReference {
  const line: FeatureReference = { id: context.idOf(source) };
  if (context.options.lineProperties)
    line.properties = shownAttributes(context.attributesOf(source), context.options);
  return line;
}

/** Each pair of these faces that are neighbours, once, in order of their ids. */
export function adjacencyOf(map: FaceMap, faces: Iterable<number>): Adjacency[] {
  const { partition, context, seam } = map;
  const ids = new Map(Array.from(faces, (face) => [face, partition.idOf(face)]));
  const pairs: Adjacency[] = [];
  for (const [face, id] of ids) {
    const borders = new Map<number, { length: number; sources: Set<number> }>();
    for (const other of facesBeside(map, face))
      if (id < (ids.get(other) ?? "")) borders.set(other, { length: 0, sources: new Set() });
    const first = firstEdgeOf(partition, face);
    for (const [at, h] of borderOf(partition, face).entries()) {
      const border = borders.get(partition.face[h ^ 1]);
      if (!border) continue;
      border.length += partition.columns.lengths[first + at];
      for (const source of ownersOf(context, partition, h >> 1)) border.sources.add(source);
    }
    for (const { faces: both, south, north, sources } of seam?.borders ?? []) {
      const border = both.includes(face) ? borders.get(both[0] + both[1] - face) : undefined;
      if (!border) continue;
      border.length += lengthOf(measurerOf(context), [
        [180, south],
        [180, north],
      ]);
      for (const source of sources) border.sources.add(source);
    }
    for (const [other, { length, sources }] of borders) {
      const lines = [...sources].filter(isFeature).map((source) => lineReference(map, source));
      pairs.push({
        faces: [id, ids.get(other) as string],
        length,
        lines: lines.sort((a, b) => byId(a.id, b.id)),
      });
    }
  }
  return pairs.sort((a, b) => byId(a.faces[0], b.faces[0]) || byId(a.faces[1], b.faces[1]));
}
