// What the functions of `formats` take and give.
import type { faceWriter, streamFeatures, writeBatches } from "@manyfaces/formats/internal";
import type { Feature, Geometry } from "geojson";

export type AnyFeature = Feature<Geometry | null>;

/** What is known of a file so far. */
export type StreamInfo =
  ReturnType<typeof streamFeatures> extends AsyncIterable<{ info: infer Info }> ? Info : never;

export type WriteSettings = Parameters<typeof writeBatches>[1];

export type FaceWriter = NonNullable<Awaited<ReturnType<typeof faceWriter>>>;
