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
