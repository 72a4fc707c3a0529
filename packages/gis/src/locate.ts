import { edgeIndexOf, FRAME, ON_EDGE } from "@manyfaces/partition/internal";
import type { Position } from "geojson";
import { byId } from "./describe/boundary.ts";
import { FeatureWriter } from "./describe/features.ts";
import type { FaceMap } from "./face-map.ts";
import { isFeature, type MapContext } from "./network.ts";
import { wrapLongitude } from "./read/antimeridian.ts";
import type { Location, Report } from "./types.ts";

/** Where a point is in a map: in one face, or on lines between several. A face may be OUTSIDE, or have any status. */
export interface Place {
  readonly faces: readonly number[];
  /** The sources of the lines that the point is on. Undefined if it is on none. */
  readonly sources?: readonly number[];
}

/** The point as the flat map has it. */
export const onMap = ({ planar }: Pick<MapContext, "planar">, point: Position): [number, number] => [
  planar ? point[0] : wrapLongitude(point[0]),
  point[1],
];

/** A point is on a line if it is exactly on one as drawn, or on an edge as that was rounded. */
export function placeIn(map: FaceMap, x: number, y: number): Place {
  const flat = map.built.partition;
  const { sourceOffsets, sources } = flat.columns;
  const xs = map.seam && Math.abs(x) === 180 ? [-180, 180] : [x];
  const piece = flat.locate(x, y);
  if (piece !== ON_EDGE && !edgeIndexOf(flat).searchNear(x, y)) return { faces: [map.faceOfPiece(piece)] };

  const edges = xs.flatMap((side) => [...(edgeIndexOf(flat).searchNear(side, y) ?? [])]);
  const through = xs.flatMap((side) => map.sourcesThrough(side, y));
  if (through.length === 0 && piece !== ON_EDGE) return { faces: [map.faceOfPiece(piece)] };
  // What lies beyond the frame is no place on the map.
  const isOnMap = (h: number): boolean => {
    const [from, to] = [h, h ^ 1].map((end) => flat.columns.vertices[2 * flat.columns.origin[end]]);
    return !(map.seam && from === to && from === (h & 1 ? 180 : -180));
  };
  const halfEdges = edges.flatMap((edge) => [2 * edge, 2 * edge + 1]).filter(isOnMap);
  const faces = [...new Set(halfEdges.map((h) => map.faceOfPiece(flat.face[h])))];
  if (through.length > 0) return { faces, sources: through };
  const under = edges.flatMap((edge) =>
    Array.from(sources.subarray(sourceOffsets[edge], sourceOffsets[edge + 1]), (source) => source >> 1),
  );
  return under.every((source) => source === FRAME) ? { faces: faces.slice(0, 1) } : { faces, sources: under };
}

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
