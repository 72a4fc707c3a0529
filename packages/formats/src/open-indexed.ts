import { FormatError } from "./errors.ts";
import { isFlatGeobuf, isParquet } from "./input/signatures.ts";
import type { IndexedSource, RangeReader } from "./types.ts";

type IndexedFormat = "FlatGeobuf" | "GeoParquet";

/** It goes by the file's first bytes, and so loads no format's library. */
async function indexedFormatOf(file: RangeReader): Promise<IndexedFormat | undefined> {
  const head = await file.read(0, Math.min(8, file.size));
  return isFlatGeobuf(head) ? "FlatGeobuf" : isParquet(head) ? "GeoParquet" : undefined;
}

/**
 * Opens linework to be read by box. Undefined for a file that has no index, or that is better read whole.
 * @param namesLayer - Whether the caller names a column of geometry. Only GeoParquet's primary one is read by box.
 * @param known - The format, if the caller knows it, which saves a request.
 */
export async function tryOpenIndexed(
  file: RangeReader,
  namesLayer: boolean,
  known?: IndexedFormat,
): Promise<{ format: IndexedFormat; source: IndexedSource } | undefined> {
  const format = known ?? (await indexedFormatOf(file));
  if (!format || (format === "GeoParquet" && namesLayer)) return undefined;
  const source = await (format === "FlatGeobuf"
    ? (await import("./flatgeobuf/box-source.ts")).openIndexed(file, true)
    : (await import("./parquet/box-source.ts")).openByBox(file, true));
  return source && { format, source };
}

/**
 * Opens an indexed FlatGeobuf file, to read only the features in a box. It keeps up to 32 MiB of what it has read.
 * @param file - From `httpRanges`, or from `fileRanges` of `@manyfaces/formats/node`.
 * @throws FormatError if the file has no index, or is corrupt or cut off.
 */
export async function openFlatGeobuf(file: RangeReader): Promise<IndexedSource> {
  const source = await (await import("./flatgeobuf/box-source.ts")).openIndexed(file, false);
  if (source) return source;
  throw new FormatError(`${file.name}: this is not a FlatGeobuf file with a spatial index`);
}

/**
 * Opens a GeoParquet file, to read only the row groups that meet a box. It keeps up to 64 MiB of them.
 * @param file - As for `openFlatGeobuf`.
 * @throws FormatError if the file's statistics give no boxes, or it is corrupt or cut off.
 */
export async function openGeoParquet(file: RangeReader): Promise<IndexedSource> {
  const source = await (await import("./parquet/box-source.ts")).openByBox(file, false);
  if (source) return source;
  throw new FormatError(
    `${file.name}: its row groups state no boxes; write it with a "bbox" covering column`,
  );
}
