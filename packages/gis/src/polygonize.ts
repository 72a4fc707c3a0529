import { sequence } from "@manyfaces/arrangement/internal";
import type { Polygon } from "geojson";
import { countStages } from "./blocks/stages.ts";
import { adjacencyOf } from "./describe/adjacency.ts";
import { FeatureWriter } from "./describe/features.ts";
import { collectionOf } from "./describe/flatten.ts";
import type { nearestFinder } from "./describe/nearest.ts";
import type { FaceMap, MapOptions } from "./face-map.ts";
import { readNetwork } from "./network.ts";
import { annotate } from "./numbers/annotate.ts";
import type { CopiedFrom } from "./property-types.ts";
import { readQueryPoints } from "./read/points.ts";
import { buildWholeMap } from "./regions/whole.ts";
import { Reporter } from "./report.ts";
import type {
  FaceCollection,
  FaceFeature,
  FaceProperties,
  FlattenOptions,
  Linework,
  PolygonizeOptions,
} from "./types.ts";

/** The whole map, and the numbers of the faces that the options let through, ascending. */
export interface WholeMap {
  readonly map: FaceMap;
  readonly shown: Int32Array;
}

/** Reads the linework, builds its map, and makes the report. */
export function wholeMap(
  linework: Linework,
  options: PolygonizeOptions,
  settings: MapOptions = {},
  finderOf?: typeof nearestFinder,
): WholeMap {
  const network = readNetwork(linework, options);
  const map = buildWholeMap(network, options, settings);
  const reporter = new Reporter(network, options);
  const shown = new Int32Array(map.partition.faceCount);
  let count = 0;
  for (let face = 0; face < shown.length; face++) {
    reporter.count(map, face);
    if (map.statusOf(face) === "face") shown[count++] = face;
  }
  reporter.slivers += map.built.slivers.filter(({ hasCollapsed }) => hasCollapsed).length;
  const points = options.points ? readQueryPoints(options.points, "points", network) : undefined;
  const annotated = annotate(map, network, options, points, finderOf);
  const faces =
    annotated.map === map ? shown.subarray(0, count) : sequence(annotated.map.partition.faceCount);
  if (options.adjacency) annotated.report.adjacency = adjacencyOf(annotated.map, faces);
  reporter.finish([], { ...countStages(map), ...annotated.report });
  return { map: annotated.map, shown: faces };
}

/**
 * Every face that the linework encloses, as a valid polygon. Lines need no nodes where they cross.
 * Replaces `@turf/polygonize`. The input stays unchanged.
 * @throws RangeError naming the feature or option that makes no sense.
 */
export function polygonize<Lines extends Linework>(
  linework: Lines,
  options: PolygonizeOptions & { readonly flatten: true },
): FaceCollection<FaceProperties<CopiedFrom<Lines>>, Polygon>;
export function polygonize<Lines extends Linework>(
  linework: Lines,
  options?: PolygonizeOptions & FlattenOptions,
): FaceCollection<FaceProperties<CopiedFrom<Lines>>>;
export function polygonize(
  linework: Linework,
  options: PolygonizeOptions & FlattenOptions = {},
): FaceCollection {
  const { map, shown } = wholeMap(linework, options);
  const writer = new FeatureWriter(map);
  const features = new Array<FaceFeature>(shown.length);
  for (let i = 0; i < shown.length; i++) features[i] = writer.feature(shown[i]);
  return collectionOf(features, options);
}
