export { lonLat, parseCrs, reproject, type Transform, transformBetween } from "./crs.ts";
export { FormatError } from "./errors.ts";
export { type HttpOptions, httpRanges } from "./http.ts";
export { groupFiles } from "./input/files.ts";
export { openFlatGeobuf, openGeoParquet } from "./open-indexed.ts";
export { type PlacedPoints, placePoints } from "./place-points.ts";
export { readFeatures, readLinework, readPaths, readPointRows, readPoints } from "./read.ts";
export type {
  Crs,
  Dataset,
  FlatGeobufSource,
  IndexedSource,
  Input,
  InputFile,
  OutputFormat,
  PathsDataset,
  RangeReader,
  ReadOptions,
  ReadPathsOptions,
  Skipped,
  WriteOptions,
} from "./types.ts";
export { writeFeatures } from "./write.ts";
export { pointRow, writeCsv } from "./writers/rows.ts";
