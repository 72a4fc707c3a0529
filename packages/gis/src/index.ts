export { facesAt } from "./faces-at.ts";
export { groundUnits } from "./ground-units.ts";
export { findLeaks, findLooseEnds } from "./leaks.ts";
export { FaceLookup } from "./lookup.ts";
export { type MapPartition, partition } from "./map-partition.ts";
export { polygonize, polygonize as default } from "./polygonize.ts";
export type { PointsInput } from "./read/points.ts";
export { clean } from "./regions/clean.ts";
export { overlay } from "./regions/overlay.ts";
export { lineworkBounds, type SampleOptions, samplePoints } from "./sample.ts";
export {
  type FeatureSource,
  type SourceLocation,
  SourceLookup,
  type SourceLookupOptions,
} from "./source-lookup.ts";
export type {
  Adjacency,
  At,
  BoundaryPart,
  Connector,
  Edit,
  FaceCollection,
  FaceFeature,
  FaceProperties,
  FeatureReference,
  InnerEdge,
  Location,
  Nearest,
  PointFaceProperties,
} from "./types/faces.ts";
export type { GapProperties, LeakOptions, LeakProperties } from "./types/gaps.ts";
export type { Area, FeatureId, Linework, PointInput } from "./types/input.ts";
export type {
  FaceOptions,
  FacesAtOptions,
  GroundUnits,
  LineworkOptions,
  NumberOptions,
  PolygonizeOptions,
} from "./types/options.ts";
export type {
  CleanOptions,
  CleanReport,
  OverlayOptions,
  OverlayProperties,
  OverlayReport,
} from "./types/regions.ts";
export type { LabelProblem, Report } from "./types/report.ts";
export { snapForTiles } from "./vector-tiles.ts";
