import type { Crs } from "@manyfaces/formats";
import type { BBox, Feature, Position } from "geojson";

/** Features as JSON arrays in blobs, which pass between threads without being copied or parsed. */
export interface Stored {
  readonly key: string;
  readonly parts: readonly Blob[];
}

/** How the data's coordinates become the map's. */
export interface Frame {
  /** Coordinates are map units, not longitude and latitude. */
  readonly planar: boolean;
  /** The map runs 180° either side of this longitude, which is 0 unless the data lies across 180°. */
  readonly meridian: number;
}

export interface Source extends Stored, Frame {
  readonly title: string;
  readonly credit?: string;
  readonly creditUrl?: string;
  readonly crs: Crs;
  /** Of dropped linework. */
  readonly box?: BBox;
}

export interface DataSet {
  readonly source: Source;
  /** What the map shows first. */
  readonly home: BBox;
  /** The file named no coordinate system, so the user may give one. */
  readonly crsUnstated?: boolean;
}

/** A table of points as its file has them, unusable rows too. Each job places them on its own map. */
export interface OwnPoints extends Stored {
  readonly title: string;
  readonly count: number;
  readonly columns: readonly string[];
  /** Those that can be summed. */
  readonly numericColumns: readonly string[];
  readonly crs: Crs;
  /** The file has y before x. */
  readonly swapped: boolean;
}

/**
 * Lines that differ from the source, by index: null if deleted. New lines count down from -1, so that one can be drawn
 * before the source has come.
 */
export type Edits = ReadonlyMap<number, Feature | null>;

export interface Filters {
  readonly hiddenClasses: readonly string[];
  readonly groundOnly: boolean;
  /** Street blocks are wanted, not the faces as drawn. */
  readonly blocks: boolean;
  readonly tolerance: number;
}

/** A ring, not closed. */
export type Limit = readonly Position[] | null;

export interface Rules extends Filters {
  readonly limit: Limit;
}

/** All that decides the faces. Each request to a worker carries it, so a fresh worker can answer any. */
export interface Scene {
  readonly source: Source;
  readonly edits: Edits;
  readonly rules: Rules;
}

export interface Sample {
  readonly count: number;
  readonly seed: number;
  /** Null stands for everywhere. */
  readonly area: BBox | null;
}

export const ALGORITHMS = ["auto", "walk", "arrangement", "cutting", "random-cutting"] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

/** The attribute that names the faces, and whose it is. */
export interface Label {
  readonly from: "points" | "polygons";
  readonly column: string;
}

export interface Job {
  readonly scene: Scene;
  readonly points: Sample | OwnPoints;
  readonly algorithm: Algorithm;
  /** Faces that hold no point are wanted too. */
  readonly all: boolean;
  /** The column of the user's points that is added up per face. */
  readonly sum: string | null;
  readonly label: Label | null;
}

export const IN_FACE = 0;
export const ON_LINE = 1;
export const OUTSIDE = 2;
export const UNUSABLE = 3;
