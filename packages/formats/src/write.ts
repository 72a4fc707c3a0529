import { FormatError, quote } from "./errors.ts";
import type { AnyFeature, Batches, OutputFormat, WriteOptions, WriteSettings } from "./types.ts";

type Writer = (batches: Batches, settings: WriteSettings) => AsyncIterable<Uint8Array | string>;

const writers: Record<OutputFormat, () => Promise<Writer>> = {
  geojson: async () => (await import("./writers/geojson.ts")).writeGeoJson,
  geojsonl: async () => (await import("./writers/geojson.ts")).writeGeoJsonLines,
  fgb: async () => (await import("./flatgeobuf/writer.ts")).writeFlatGeobuf,
  svg: async () => (await import("./writers/svg.ts")).writeSvg,
  csv: async () => (await import("./writers/csv.ts")).writeFeatureCsv,
};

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
  yield* (await writers[settings.format]())(batches, settings);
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
