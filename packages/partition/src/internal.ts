export { type Box, boxesMeet, boxHolds, boxMagnitude, boxOf, overlapOf } from "./box.ts";
export { type BuildOptions, type Built, build, buildIfSparse, relabel, type Sliver } from "./build.ts";
export { boxOfPaths } from "./extent.ts";
export { borderOf, boxesOf, coordinatesOf, firstEdgeOf, firstRingOf, innerPointOf } from "./faces.ts";
export { findGaps, type Gap, type GapSearch } from "./gaps.ts";
export { addGeometry, featuresOf, geometryOf, pathPositions } from "./geojson.ts";
export { DETOUR } from "./kernel/gaps/gap-finder.ts";
export { connectorOf, FRAME } from "./kernel/linework.ts";
export { norm, ROUNDING, widthOf } from "./kernel/measure.ts";
export { ECCENTRICITY_SQUARED, RADIAN } from "./kernel/wgs84.ts";
export { curvesOf, joinLines, type Lines, LinesBuilder, linesOf, segmentsOf } from "./lines.ts";
export { ellipsoid, flatten, type Metric, plane } from "./metric.ts";
export { edgeIndexOf, ON_EDGE, OUTSIDE } from "./partition.ts";
export {
  type Attributes,
  attributesOf,
  concatPaths,
  HOLE,
  idOf,
  LINE,
  PathsBuilder,
  SHELL,
} from "./paths.ts";
export { pointOfPolygons } from "./polygon-point.ts";
export { SegmentIndex } from "./segment-index.ts";
