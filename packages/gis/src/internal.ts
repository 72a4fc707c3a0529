export { STREET_TAGS } from "./blocks/streets.ts";
export { FeatureWriter } from "./describe/features.ts";
export type { FaceMap } from "./face-map.ts";
export { suggestTolerance } from "./hairlines.ts";
export { addStatistics } from "./numbers/statistics.ts";
export { type WholeMap, wholeMap } from "./polygonize.ts";
