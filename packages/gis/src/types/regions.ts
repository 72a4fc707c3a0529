import type { Feature, MultiPolygon, Polygon } from "geojson";
import type { FeatureId } from "./input.ts";
import type { LineworkOptions } from "./options.ts";

export interface CleanOptions extends Pick<LineworkOptions, "planar"> {
  /**
   * Enclosed gaps that hold no wider disc are filled, in metres or map units.
   * By default only those of rounding size are.
   */
  readonly gapWidth?: number;
  /** Called once, with what was changed. */
  readonly onReport?: (report: CleanReport) => void;
}

/** An overlap or a gap as it was, with the features that made it. */
export type CoverageChange = Feature<
  Polygon | MultiPolygon,
  { change: "overlap" | "gap"; area: number; between: FeatureId[] }
>;

export interface CleanReport {
  planar: boolean;
  overlaps: { count: number; area: number };
  /** Those that were filled. */
  gaps: { count: number; area: number };
  /** Enclosed ground that was too wide to fill. */
  holes: number;
  /** Polygons that have no ground left, or never had any. */
  vanished: FeatureId[];
  /** Features that had no polygon. They have no geometry either. */
  notPolygons: FeatureId[];
  /** The overlaps and the filled gaps, as a layer to review. */
  changes(): Iterable<CoverageChange>;
}

export interface OverlayOptions extends Pick<LineworkOptions, "planar"> {
  /** Keeps the ground that any layer covers, that all do, or that only the first does. @defaultValue "union" */
  readonly mode?: "union" | "intersection" | "difference";
  /** Per layer. A property whose name clashes gets its layer's name and "_" in front. By default a, b, c and so on. */
  readonly names?: readonly string[];
  /** Adds `NAME_share` for each layer: the part of the covering polygon's area, from 0 to 1, that the piece has. */
  readonly shares?: boolean;
  /** Called once, with what may need a look. */
  readonly onReport?: (report: OverlayReport) => void;
}

export interface OverlayProperties {
  [name: string]: unknown;
  /** In square metres on the WGS 84 ellipsoid, or square map units. */
  area: number;
  /** In order of the layers and their features. */
  coveredBy: { layer: string; id: FeatureId; share?: number }[];
}

export interface OverlayReport {
  planar: boolean;
  /** Pieces that several polygons of one layer cover. */
  overlapsWithinLayers: number;
  /** Features that take no part: polygons that enclose nothing, and those that have no polygon. */
  withoutArea: number;
  notPolygons: number;
}
