// Writes faces from a partition's columns, with no object per face. Parts of a file can be encoded on any thread.
import type { PartitionColumns } from "@manyfaces/partition";
import type { OutputFormat, WriteSettings } from "./types.ts";

/** Some whole features of a file. */
export interface FacePart {
  readonly bytes: Uint8Array;
  /** For FlatGeobuf: minX minY maxX maxY of each feature. */
  readonly boxes?: Float64Array;
  /** For FlatGeobuf: whether a face has several polygons. */
  readonly hasMultiPolygon?: boolean;
}

export type FaceParts = Iterable<FacePart> | AsyncIterable<FacePart>;

export type Describe = (face: number) => { id?: string | number; properties: object | null };

export interface FaceWriter {
  /** Some of the faces, each with its id, area and perimeter. */
  encode(columns: PartitionColumns, faces: Int32Array): Iterable<FacePart>;
  /** The faces with other ids and properties, if the format needs no list of columns ahead of them. */
  encodeDescribed?(columns: PartitionColumns, faces: Int32Array, describe: Describe): Iterable<FacePart>;
  /** A chunk may be overwritten once the next is asked for. */
  write(parts: FaceParts, settings: WriteSettings): AsyncIterable<Uint8Array | string>;
}

/** Undefined for a format that is written from objects only. */
export async function faceWriter(format: OutputFormat): Promise<FaceWriter | undefined> {
  if (format === "geojson") return (await import("./writers/geojson-faces.ts")).collectionWriter;
  if (format === "geojsonl") return (await import("./writers/geojson-faces.ts")).linesWriter;
  return format === "fgb" ? (await import("./flatgeobuf/face-writer.ts")).flatGeobufWriter : undefined;
}
