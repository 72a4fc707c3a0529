import { facesAt, type PolygonizeOptions, polygonize } from "@manyfaces/gis";
import type { FeatureCollection, LineString, Point } from "geojson";
import { now, type Timing } from "../measurement.ts";
import { answerOfPolygons, pairs } from "./answer.ts";

export function timePolygonize(
  linework: FeatureCollection<LineString>,
  options: PolygonizeOptions = {},
): Timing {
  const start = now();
  const { features } = polygonize(linework, options);
  return { seconds: now() - start, ...answerOfPolygons(features.map((face) => face.geometry)) };
}

export function timeFacesAt(linework: FeatureCollection<LineString>, xy: Float64Array): Timing {
  const points: FeatureCollection<Point> = {
    type: "FeatureCollection",
    features: pairs(xy).map((coordinates) => ({
      type: "Feature",
      properties: {},
      geometry: { type: "Point", coordinates },
    })),
  };
  const start = now();
  const { features } = facesAt(points, linework);
  return { seconds: now() - start, facesHit: features.length };
}
