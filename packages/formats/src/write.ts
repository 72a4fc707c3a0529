import { FormatError, quote } from "./errors.ts";
import type { AnyFeature, Batches, FilePart, OutputFormat, WriteOptions, WriteSettings } from "./types.ts";
import { rewoundFeature } from "./winding.ts";
import { flattened } from "./writers/flat.ts";

type Writer = (batches: Batches, settings: WriteSettings) => AsyncIterable<Uint8Array | string>;

const writers: Record<OutputFormat, () => Promise<Writer>> = {
  geojson: async () => (await import("./writers/geojson.ts")).writeGeoJson,
  geojsonl: async () => (await import("./writers/geojson.ts")).writeGeoJsonLines,
  geojsons: async () => (await import("./writers/geojson.ts")).writeGeoJsonLines,
  topojson: async () => (await import("./writers/topojson.ts")).writeTopoJson,
  gpkg: async () => (await import("./writers/geopackage/writer.ts")).writeGeoPackage,
  shp: async () => (await import("./writers/shapefile/writer.ts")).writeShapefileZip,
  parquet: async () => (await import("./parquet/writer.ts")).writeGeoParquet,
  fgb: async () => (await import("./flatgeobuf/writer.ts")).writeFlatGeobuf,
  svg: async () => (await import("./writers/svg/writer.ts")).writeSvg,
  csv: async () => (await import("./writers/csv.ts")).writeFeatureCsv,
};

async function* mapped(
  batches: Batches,
  change: (feature: AnyFeature) => AnyFeature,
): AsyncGenerator<AnyFeature[]> {
  for await (const batch of batches) yield batch.map(change);
}

/** The file in chunks of bytes or text. GeoJSON gives a chunk for each batch as soon as that has come. */
export async function* writeBatches(
  batches: Batches,
  settings: WriteSettings,
): AsyncGenerator<Uint8Array | string> {
  if (!Object.hasOwn(writers, settings.format)) {
    throw new FormatError(
      `format is ${quote(String(settings.format))}; expected one of ${Object.keys(writers).join(", ")}`,
    );
  }
  const { format, flat, rewinds } = settings;
  const wound = rewinds && format.startsWith("geojson") ? mapped(batches, rewoundFeature) : batches;
  yield* (await writers[format]())(
    flat && /json|fgb/.test(format) ? mapped(wound, flattened) : wound,
    settings,
  );
}

/** The files of a Shapefile, for a caller that can put them side by side. */
export async function writeShapefileParts(batches: Batches, settings: WriteSettings): Promise<FilePart[]> {
  return (await import("./writers/shapefile/writer.ts")).shapefileParts(batches, settings);
}

export function* inBatches<T>(items: Iterable<T>, size = 256): Generator<T[]> {
  let batch: T[] = [];
  for (const item of items) {
    if (batch.push(item) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** The bytes of a file that holds the features, in chunks, so that it may be longer than any string. */
export async function* writeFeatures(
  features: Iterable<AnyFeature>,
  options: WriteOptions,
): AsyncIterable<Uint8Array<ArrayBuffer>> {
  const encoder = new TextEncoder();
  for await (const chunk of writeBatches(inBatches(features), options)) {
    yield typeof chunk === "string" ? encoder.encode(chunk) : (chunk as Uint8Array<ArrayBuffer>);
  }
}
