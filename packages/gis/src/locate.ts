import type { Position } from "geojson";
import { isFeature, type MapContext } from "./context.ts";
import { byId } from "./describe/boundary.ts";
import { FeatureWriter } from "./describe/features.ts";
import type { FaceMap, Place } from "./face-map.ts";
import { wrapLongitude } from "./read/antimeridian.ts";
import type { Location } from "./types/faces.ts";
import type { Report } from "./types/report.ts";

/** The point as the flat map has it. */
export const onMap = ({ planar }: Pick<MapContext, "planar">, point: Position): [number, number] => [
  planar ? point[0] : wrapLongitude(point[0]),
  point[1],
];

/** The faces beside a point on a line, in order of their ids. */
const facesShown = (map: FaceMap, { faces }: Place): number[] =>
  faces
    .filter((face) => map.statusOf(face) === "face")
    .sort((a, b) => byId(map.partition.idOf(a), map.partition.idOf(b)));

/** For a report. A point that has no place is outside. */
export function statusOfPlace(map: FaceMap, place: Place | undefined): Report["points"][number] {
  if (!place) return { at: "outside", faces: [] };
  const faces = facesShown(map, place).map((face) => map.partition.idOf(face));
  return { at: place.sources ? "line" : map.statusOf(place.faces[0]), faces };
}

const writers = /* @__PURE__ */ new WeakMap<FaceMap, FeatureWriter>();

/** The map's own writer, which keeps what it has worked out. */
export function writerOf(map: FaceMap): FeatureWriter {
  const writer = writers.get(map) ?? new FeatureWriter(map);
  writers.set(map, writer);
  return writer;
}

export function locationOf(map: FaceMap, place: Place): Location {
  if (!place.sources) {
    const at = map.statusOf(place.faces[0]);
    return at === "face" ? { at, face: writerOf(map).feature(place.faces[0]) } : { at };
  }
  const lines = new Set(place.sources.filter(isFeature).map((source) => map.context.idOf(source)));
  const faces = facesShown(map, place).map((face) => writerOf(map).feature(face));
  return { at: "line", faces, lines: [...lines].sort(byId) };
}
