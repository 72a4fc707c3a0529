import type { Feature, Point } from "geojson";
import type { Adjacency, At, Nearest } from "./faces.ts";

export interface Report {
  planar: boolean;
  /** Features seen, skipped ones included. */
  features: number;
  segments: number;
  /** Features left out: without any line of some length, by `filter`, by `groundOnly`, and by `blocks`. */
  skipped: { noLines: number; filtered: number; offGround: number; notStreets?: number };
  /** Connectors on the faces returned. */
  gapsClosed: number;
  /** Faces that were met and left out: below `minArea` or `minWidth`, or of rounding size. */
  slivers: number;
  /** With `blocks` or `mergeSlivers`, for all faces: those that were given to their neighbours. */
  merged?: number;
  /** With `blocks`, for all faces: the slices that flyovers and tunnels had cut off, and that were joined again. */
  rejoined?: number;
  /** Per point: where it is, and the id of its face or of the faces beside its line. */
  points: { at: At; faces: string[]; nearest?: Nearest }[];
  /** With `dissolve`. */
  dissolved?: DissolveCounts;
  /** With `adjacency`. */
  adjacency?: Adjacency[];
  /** With `maxArea`: the faces that were met and left out by it. */
  tooLarge?: number;
  /** With `labels`: a point in each face that has none, and the labels that share a face or are in none. */
  labelProblems?: LabelProblem[];
  /** With `sum`, `mean`, `min` or `max`. */
  unusableValues?: UnusableValues[];
}

export interface DissolveCounts {
  /** The faces that were joined into regions. */
  faces: number;
  /** Those of them whose labels or polygons differ in value. The first in the input decides. */
  contested: number;
  /** The faces that were left out because no polygon covers them. */
  uncovered: number;
}

export type LabelProblem = Feature<
  Point | null,
  { problem: "no label" | "several labels" | "no face"; faceId?: string; labelIndex?: number }
>;

/** The cells of a column that were left out for being neither blank nor a number. */
export interface UnusableValues {
  column: string;
  count: number;
  /** Of the first: the number of its row, and what it holds. */
  index: number;
  value: unknown;
}
