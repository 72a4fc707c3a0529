import type { ConvexFace } from "@manyfaces/line-faces";
import type { Face } from "@manyfaces/segment-faces";
import type { FeatureCollection, GeometryCollection, MultiPolygon, Polygon, Position } from "geojson";
import type { Answer } from "../measurement.ts";

export function pairs(xy: Float64Array): Position[] {
  return Array.from({ length: xy.length / 2 }, (_, i) => [xy[2 * i], xy[2 * i + 1]]);
}

/** Reads every boundary, so that a face which is built lazily is paid for. */
export function countEdges(faces: readonly (Face | ConvexFace)[]): number {
  let edges = 0;
  for (const face of faces) {
    if ("edgeCount" in face) edges += face.edgeCount;
    else for (const cycle of [face.outer, ...face.holes]) edges += (cycle?.coordinates.length ?? 0) / 2;
  }
  return edges;
}

export function answerOf(faces: readonly { bounded: boolean }[], faceOf: Int32Array): Answer {
  return {
    facesHit: faces.filter((face) => face.bounded).length,
    digest: faceOf.reduce((hash, face) => (Math.imul(31, hash) + face) >>> 0, 0),
  };
}

/** The polygons of a result that is a collection of either kind. */
export function polygonsIn(result: FeatureCollection<Polygon> | GeometryCollection<Polygon>): Polygon[] {
  return "features" in result ? result.features.map((feature) => feature.geometry) : result.geometries;
}

function ringArea(ring: Position[]): number {
  const [x0, y0] = ring[0];
  let twice = 0;
  for (let i = 2; i < ring.length; i++) {
    twice += (ring[i - 1][0] - x0) * (ring[i][1] - y0) - (ring[i][0] - x0) * (ring[i - 1][1] - y0);
  }
  return Math.abs(twice) / 2;
}

/** The number and the total planar area of faces, whichever way their rings wind. */
export function answerOfPolygons(faces: readonly (Polygon | MultiPolygon)[]): Answer {
  const polygons = faces.flatMap((face) => (face.type === "Polygon" ? [face.coordinates] : face.coordinates));
  const areas = polygons.flatMap((rings) => rings.map((ring, i) => (i === 0 ? 1 : -1) * ringArea(ring)));
  return { faces: faces.length, area: areas.reduce((sum, area) => sum + area, 0) };
}
