import type { PartitionColumns, Paths } from "@manyfaces/partition";
import type { Box } from "@manyfaces/partition/internal";
import type { Feature, Geometry } from "geojson";

/** A browser's `File`, or a name with bytes. The name only helps to tell the format and to word errors. */
export type InputFile =
  | (Blob & { readonly name: string })
  | {
      readonly name: string;
      readonly data: Uint8Array | AsyncIterable<Uint8Array>;
      /** Opens the same bytes for random access, if it can, which spares GeoParquet being held whole. */
      readonly ranges?: () => Promise<(RangeReader & { close?(): Promise<void> }) | undefined>;
    };

/** One file, or a .shp or GeoPackage with its side files. */
export type Input = InputFile | readonly InputFile[];

/** A coordinate system. */
export interface Crs {
  readonly name: string;
  /** "unknown" if the file states no system, or one that cannot be computed with. */
  readonly kind: "geographic" | "projected" | "unknown";
  /** Such as "EPSG:32632". */
  readonly code?: string;
  /** WKT or a PROJ string. */
  readonly definition?: string;
}

export interface ReadOptions {
  /**
   * The table of a GeoPackage, object of a TopoJSON file or member of a zip. For OSM PBF, the tag keys to
   * keep, separated by commas, or "*".
   */
  readonly layer?: string;
  /** Several layers, as one data set. Ids in tables, objects and members then start with the layer's name and "#". */
  readonly layers?: readonly string[];
  /** Makes a file without any features a warning, not an error. */
  readonly allowEmpty?: boolean;
  /** Keeps features with a vertex such as -3.4e38, which is otherwise taken to mark a missing value. */
  readonly keepNoData?: boolean;
  /** Replaces what the file states: "EPSG:27700", WKT or a PROJ string. */
  readonly crs?: string;
  /** Of text files and .dbf tables, such as "windows-1250". */
  readonly encoding?: string;
  /** What separates the cells of a CSV file. */
  readonly delimiter?: string;
  /** The decimal mark of coordinates in a CSV file. */
  readonly decimal?: "." | ",";
  /** The CSV column of x or longitude: its name, or its number from 1. */
  readonly xColumn?: string;
  /** The CSV column of y or latitude: its name, or its number from 1. */
  readonly yColumn?: string;
  /** The CSV column of WKT: its name, or its number from 1. */
  readonly wktColumn?: string;
  /**
   * The linework stands for infinite lines in a plain plane. A CSV row may then be `a,b,c`, for ax + by + c = 0,
   * and neither that nor `x1,y1,x2,y2` needs a header. @defaultValue false
   */
  readonly infiniteLines?: boolean;
  /**
   * All that is needed of the file, in its own system. Of GeoParquet, only the features whose boxes meet it are read.
   * Other formats are read in full.
   */
  readonly box?: Box;
  readonly signal?: AbortSignal;
  /** Called with the number of the file's bytes that have been read so far. */
  readonly onProgress?: (bytesRead: number) => void;
}

/** Features or rows that were left out for one reason. */
export interface Skipped {
  readonly reason: string;
  readonly count: number;
  /** The first few, such as "row 12". */
  readonly places: readonly string[];
}

/** What is known of a file besides its features. */
export interface DatasetInfo {
  /** Such as "GeoJSON" or "Shapefile". */
  readonly format: string;
  readonly crs: Crs;
  /** A GeoJSON file's top-level `credit` member, or OpenStreetMap's for OSM PBF. */
  readonly credit?: string;
  /** For vector tiles: the metres to which positions were rounded. Junctions may need twice that as `tolerance`. */
  readonly resolution?: number;
  /** A CSV file's columns, in order. */
  readonly columns?: readonly string[];
  readonly skipped: readonly Skipped[];
  readonly warnings: readonly string[];
}

export interface Dataset<G extends Geometry | null = Geometry> extends DatasetInfo {
  /** In the coordinate system `crs`. */
  readonly features: Feature<G>[];
}

export interface ReadPathsOptions extends ReadOptions {
  /** False leaves out the features' attributes, which is quicker. @defaultValue true */
  readonly attributes?: boolean;
}

export interface PathsDataset extends DatasetInfo {
  /** In the coordinate system `crs`. */
  readonly paths: Paths;
}

export type { Box };

export type AnyFeature = Feature<Geometry | null>;

/** Random access to the bytes of a file, wherever it is. */
export interface RangeReader {
  readonly name: string;
  readonly size: number;
  /** Exactly `length` bytes. The range lies within `size`. */
  read(offset: number, length: number): Promise<Uint8Array>;
}

/** An indexed FlatGeobuf file or a GeoParquet file, as a source for `SourceLookup` of `@manyfaces/gis`. */
export interface IndexedSource {
  /** Of all features. */
  readonly bbox: Box;
  readonly crs: Crs;
  readonly credit?: string;
  readonly featureCount: number;
  /** How much of the file has been fetched so far. */
  readonly bytesRead: number;
  /** The features whose boxes meet this one, in the file's order. */
  featuresIn(box: Readonly<Box>): AsyncIterable<Feature>;
}

/** Another name for `IndexedSource`. */
export type FlatGeobufSource = IndexedSource;

/** "geojsons" is RFC 8142's sequence, and "shp" is a zip of a Shapefile's files. */
export type OutputFormat =
  "geojson" | "geojsonl" | "geojsons" | "topojson" | "fgb" | "gpkg" | "shp" | "parquet" | "svg" | "csv";

export interface WriteOptions {
  readonly format: OutputFormat;
  /** The system that the coordinates are in; nothing is converted. @defaultValue lonLat */
  readonly crs?: Crs;
  /** Whom the data is owed to. Shown in SVG, and recorded where the format has a place for it. */
  readonly credit?: string;
  /** The name of the layer, in formats that have one. @defaultValue "features" */
  readonly layer?: string;
  /** Writes lists and objects as text, as TopoJSON, GeoPackage, Shapefile and GeoParquet always do. */
  readonly flat?: boolean;
  /** Hears what the format cannot hold as it is, such as a long field name in a Shapefile. */
  readonly onWarning?: (message: string) => void;
  /** The heading of an SVG picture. */
  readonly title?: string;
  /** The property by which an SVG picture colours polygons: numbers in classes, and text by value. @defaultValue "area" */
  readonly colorBy?: string;
  /** Drawn in an SVG picture, over the faces. */
  readonly linework?: readonly AnyFeature[];
  /** Drawn in an SVG picture. Those whose property `status` is set, to other than "face", are hollow. */
  readonly points?: readonly AnyFeature[];
}

/** Room for bytes that are written once and read back in any order. */
export interface Spool {
  append(bytes: Uint8Array): void;
  /** Fills `target` with the bytes from `offset` on. */
  readInto(target: Uint8Array, offset: number): void;
}

/** One file of a format that has several. */
export interface FilePart {
  readonly extension: string;
  readonly chunks: Iterable<Uint8Array>;
}

export interface WriteSettings extends WriteOptions {
  /** For TopoJSON: feature i is face `faces[i]`, whose rings are taken from the columns, and not from its geometry. */
  readonly partition?: { readonly columns: PartitionColumns; readonly faces: Int32Array };
  /** Makes shells run counterclockwise in GeoJSON, as RFC 7946 asks. Other formats keep the direction, or have a rule. */
  readonly rewinds?: boolean;
  /** Where features wait until the file's header is known. By default they wait in memory. */
  readonly spool?: Spool;
}

export type Batches = Iterable<readonly AnyFeature[]> | AsyncIterable<readonly AnyFeature[]>;
