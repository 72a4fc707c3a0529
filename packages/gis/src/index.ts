export { facesAt, polygonize } from "./batch.ts";
export { findLeaks, findLooseEnds } from "./leaks.ts";
export { FaceLookup } from "./lookup.ts";
export type { PointsInput } from "./read/points.ts";
export { lineworkBounds, type SampleOptions, samplePoints } from "./sample.ts";
export {
  type FeatureSource,
  type SourceLocation,
  SourceLookup,
  type SourceLookupOptions,
} from "./source-lookup.ts";
export type * from "./types.ts";
