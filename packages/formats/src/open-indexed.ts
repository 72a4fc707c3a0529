import { FormatError } from "./errors.ts";
import type { FlatGeobufSource, RangeReader } from "./types.ts";

/** As `openFlatGeobuf`, but undefined for a file that will not do. */
export async function tryOpenFlatGeobuf(
  file: RangeReader,
  needsLines = false,
): Promise<FlatGeobufSource | undefined> {
  return (await import("./flatgeobuf/box-source.ts")).openIndexed(file, needsLines);
}

/**
 * Opens an indexed FlatGeobuf file, to read only the features in a box. It keeps up to 32 MiB of what it has read.
 * @param file - From `httpRanges`, or from `fileRanges` of `@manyfaces/formats/node`.
 * @throws FormatError if the file has no index, or is corrupt or cut off.
 */
export async function openFlatGeobuf(file: RangeReader): Promise<FlatGeobufSource> {
  const source = await tryOpenFlatGeobuf(file);
  if (source) return source;
  throw new FormatError(`${file.name}: this is not a FlatGeobuf file with a spatial index`);
}

/** As `openGeoParquet`, but undefined for a file that will not do, or whose linework is better read whole. */
export async function tryOpenGeoParquet(
  file: RangeReader,
  onlyIfQuicker = true,
): Promise<FlatGeobufSource | undefined> {
  return (await import("./parquet/box-source.ts")).openByBox(file, onlyIfQuicker);
}

/**
 * Opens a GeoParquet file, to read only the row groups that meet a box. It keeps up to 64 MiB of them.
 * @param file - As for `openFlatGeobuf`.
 * @throws FormatError if the file's statistics give no boxes, or it is corrupt or cut off.
 */
export async function openGeoParquet(file: RangeReader): Promise<FlatGeobufSource> {
  const source = await tryOpenGeoParquet(file, false);
  if (source) return source;
  throw new FormatError(
    `${file.name}: its row groups state no boxes; write it with a "bbox" covering column`,
  );
}
