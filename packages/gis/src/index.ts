export { facesAt } from "./faces-at.ts";
export { groundUnits } from "./ground-units.ts";
export { findLeaks, findLooseEnds } from "./leaks.ts";
export { FaceLookup } from "./lookup.ts";
export { type MapPartition, partition } from "./map-partition.ts";
export { polygonize, polygonize as default } from "./polygonize.ts";
export type { PointsInput } from "./read/points.ts";
export { clean } from "./regions/clean.ts";
export { overlay } from "./regions/overlay.ts";
export type {
  CleanOptions,
  CleanReport,
  OverlayOptions,
  OverlayProperties,
  OverlayReport,
} from "./regions/types.ts";
export { lineworkBounds, type SampleOptions, samplePoints } from "./sample.ts";
export {
  type FeatureSource,
  type SourceLocation,
  SourceLookup,
  type SourceLookupOptions,
} from "./source-lookup.ts";
export type {
  Adjacency,
  Area,
  At,
  BoundaryPart,
  Connector,
  Edit,
  FaceCollection,
  FaceFeature,
  FaceOptions,
  FaceProperties,
  FacesAtOptions,
  FeatureId,
  FeatureReference,
  GapProperties,
  GroundUnits,
  InnerEdge,
  LabelProblem,
  LeakOptions,
  LeakProperties,
  Linework,
  LineworkOptions,
  Location,
  Nearest,
  NumberOptions,
  PointFaceProperties,
  PointInput,
  PolygonizeOptions,
  Report,
} from "./types.ts";
export { snapForTiles } from "./vector-tiles.ts";
