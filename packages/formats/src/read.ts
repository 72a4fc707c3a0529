import type { Paths } from "@manyfaces/partition";
import { concatPaths } from "@manyfaces/partition/internal";
import type { Geometry, Point } from "geojson";
import { conversionWarnings, parseCrs, unstatedCrs } from "./crs.ts";
import { blame, FormatError, quoteAll, reasonOf } from "./errors.ts";
import { ByteStream, chunksOf, hasBytes } from "./input/bytes.ts";
import { detect } from "./input/detect.ts";
import { groupFiles } from "./input/files.ts";
import { inflate } from "./input/inflate.ts";
import { rangesOf, watchedRanges } from "./input/ranges.ts";
import { Reading, type StreamOptions, type Wanted } from "./reading.ts";
import type {
  AnyFeature,
  Box,
  Dataset,
  DatasetInfo,
  Input,
  InputFile,
  PathsDataset,
  ReadOptions,
  ReadPathsOptions,
} from "./types.ts";

export interface StreamInfo extends DatasetInfo {
  /** False if `crs` is only what the format implies. */
  readonly isCrsStated: boolean;
  readonly box: Box;
  /** The one of the `warnings` that says that the encoding was guessed, if it was. */
  readonly encodingWarning?: string;
  /** A phrase for each of `skipped`, such as "2 × no geometry (row 3, row 9)". */
  describeSkipped(): string[];
}

/** Features in batches, with what is known of the file so far: all of it, once the last batch has come. */
type FeatureStream = AsyncGenerator<{ features: AnyFeature[]; info: StreamInfo }>;

async function* watched(file: InputFile, options: ReadOptions): AsyncGenerator<Uint8Array> {
  let bytesRead = 0;
  try {
    for await (const chunk of chunksOf(file)) {
      options.signal?.throwIfAborted();
      bytesRead += chunk.length;
      options.onProgress?.(bytesRead);
      yield chunk;
    }
  } catch (error) {
    throw error instanceof FormatError ? error : new FormatError(`cannot be read (${reasonOf(error)})`);
  }
}

/** Some readers take `layers` and others a `layer` with commas, so both are set to all the layers that were asked for. */
function withLayers(options: ReadPathsOptions, layers: readonly string[]): ReadPathsOptions {
  return { ...options, layers, layer: layers.length > 0 ? layers.join(",") : undefined };
}

/** Takes off a gzip wrapper and a zip wrapper. Gives the reading once for each data set inside, with its name. */
async function* unwrap(outer: ByteStream, files: InputFile[], wanted: Wanted, options: ReadOptions) {
  const layers = [options.layer ?? [], options.layers ?? []].flat();
  const isGzip = hasBytes(await outer.peek(2), "\x1f\x8b");
  const bytes = isGzip ? new ByteStream(inflate(outer.chunks(), "gzip")) : outer;
  const file = isGzip ? undefined : files[0];
  if (!hasBytes(await bytes.peek(4), "PK\x03\x04")) {
    const reading = new Reading(bytes, files.slice(1), wanted, withLayers(options, layers));
    reading.file = file;
    yield { name: files[0].name, reading };
    return;
  }
  const { chooseDatasets } = await import("./input/zip.ts");
  const zip = await rangesOf({ file, bytes });
  try {
    const { datasets, usesLayers } = await chooseDatasets(watchedRanges(zip, options), layers);
    const inner = withLayers({ ...options, onProgress: undefined }, usesLayers ? [] : layers);
    const reading = new Reading(bytes, [], wanted, inner);
    for (const name of reading.eachLayer([...datasets.keys()])) {
      const [member, ...sideFiles] = datasets.get(name) ?? [];
      Object.assign(reading, { bytes: new ByteStream(member.data), sideFiles, stated: unstatedCrs });
      try {
        yield { name, reading };
      } finally {
        await reading.bytes.close();
      }
    }
  } finally {
    await zip.close?.();
  }
}

function refuseNothing(reading: Reading): never {
  const what = reading.wantsPoints ? "points" : reading.wanted === "any" ? "features" : "linework";
  const skipped = reading.describeSkipped().join("; ");
  const notes = [skipped && `skipped ${skipped}`, ...reading.warnings].filter(Boolean);
  throw new FormatError([`no ${what} in the file`, ...notes].join("; "));
}

/** Runs the file's reader, and pauses when it does and at the end. Formats that allow it are never held whole. */
async function* readInSteps(
  input: Input,
  wanted: Wanted,
  options: ReadPathsOptions,
  wantsPaths: boolean,
): AsyncGenerator<{ reading: Reading; isDone: boolean }> {
  const groups = groupFiles([input].flat());
  if (groups.length !== 1) {
    const names = quoteAll(groups.map(([{ name }]) => name)) || "no files";
    throw new FormatError(`expected one data set, not ${names}; groupFiles sorts files into data sets`);
  }
  const [files] = groups;
  const imposed = options.crs === undefined ? undefined : await parseCrs(options.crs);
  const outer = new ByteStream(watched(files[0], options));
  try {
    let last: Reading | undefined;
    for await (const { name, reading } of unwrap(outer, files, wanted, options)) {
      const { format, read } = await detect(reading.bytes, name);
      Object.assign(reading, { format, imposed, wantsPaths });
      for await (const _ of read(reading)) {
        options.signal?.throwIfAborted();
        yield { reading, isDone: false };
      }
      last = reading;
    }
    const reading = last as Reading;
    // A table with no rows is an empty batch of points, whereas no linework is most often a mistake.
    if (reading.kept === 0 && (!reading.wantsPoints || reading.skipped.length > 0)) {
      if (!options.allowEmpty || reading.skipped.length > 0) refuseNothing(reading);
      reading.warn("the layer is empty");
    }
    yield { reading, isDone: true };
  } catch (error) {
    options.signal?.throwIfAborted();
    throw blame(files[0].name, error);
  } finally {
    await outer.close();
  }
}

/** Reads a file batch by batch. */
export async function* streamFeatures(
  input: Input,
  wanted: Wanted,
  options: StreamOptions = {},
): FeatureStream {
  for await (const { reading, isDone } of readInSteps(input, wanted, options, false)) {
    const features = reading.takeBatch();
    if (isDone || features.length > 0) yield { features, info: reading };
  }
}

/** Reads linework in batches of `batchSize` vertices or somewhat more. The last may be empty. */
export async function* streamPaths(
  input: Input,
  options: ReadPathsOptions,
  batchSize: number,
): AsyncGenerator<{ paths: Paths; info: StreamInfo }> {
  for await (const { reading, isDone } of readInSteps(input, "linework", options, true)) {
    if (isDone || reading.paths.vertexCount >= batchSize) yield { paths: reading.takePaths(), info: reading };
  }
}

async function infoOf({
  format,
  crs,
  credit,
  resolution,
  columns,
  skipped,
  warnings,
  box,
}: StreamInfo): Promise<DatasetInfo> {
  return {
    format,
    crs,
    credit,
    resolution,
    columns,
    skipped,
    warnings: [...warnings, ...(await conversionWarnings(crs, box))],
  };
}

async function collect<G extends Geometry | null>(stream: FeatureStream): Promise<Dataset<G>> {
  const features: AnyFeature[] = [];
  let last: StreamInfo | undefined;
  for await (const batch of stream) {
    for (const feature of batch.features) features.push(feature);
    last = batch.info;
  }
  return { features: features as Dataset<G>["features"], ...(await infoOf(last as StreamInfo)) };
}

/**
 * As `readLinework`, but gives flat columns, which `@manyfaces/gis` takes in place of GeoJSON. It is quicker,
 * and needs a fraction of the memory. Heights are left out.
 * @throws FormatError as `readLinework` does.
 */
export async function readPaths(input: Input, options: ReadPathsOptions = {}): Promise<PathsDataset> {
  const tables: Paths[] = [];
  let last: StreamInfo | undefined;
  for await (const { paths, info } of streamPaths(input, options, Infinity)) {
    tables.push(paths);
    last = info;
  }
  return { paths: concatPaths(tables), ...(await infoOf(last as StreamInfo)) };
}

/**
 * Reads the lines and polygons of a file. Other features are counted in `skipped`.
 * @throws FormatError if the file is corrupt, cut off, ambiguous or without linework.
 */
export function readLinework(input: Input, options?: ReadOptions): Promise<Dataset> {
  return collect(streamFeatures(input, "linework", options));
}

/**
 * Reads the points of a file, one feature for each. Other features and rows are counted in `skipped`.
 * @throws FormatError if the file is corrupt, cut off or ambiguous, or has only what cannot be used.
 */
export function readPoints(input: Input, options?: ReadOptions): Promise<Dataset<Point>> {
  return collect(streamFeatures(input, "points", options));
}

/**
 * As `readPoints`, but a row that cannot be used stays in its place, with a null geometry.
 * @throws FormatError as `readPoints` does.
 */
export function readPointRows(input: Input, options?: ReadOptions): Promise<Dataset<Point | null>> {
  return collect(streamFeatures(input, "rows", options));
}

/**
 * Reads every feature that has a geometry, for when it is not known what a file holds.
 * @throws FormatError as `readLinework` does.
 */
export function readFeatures(input: Input, options?: ReadOptions): Promise<Dataset> {
  return collect(streamFeatures(input, "any", options));
}
