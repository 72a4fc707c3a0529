import type { SegmentAlgorithm } from "@manyfaces/segment-faces";
import type { Feature, Geometry, Position } from "geojson";

import type { Area, Linework } from "./input.ts";
import type { Report } from "./report.ts";

export interface LineworkOptions {
  /** Coordinates are map units, not longitude and latitude. Assumed if any is out of lon/lat's range. */
  readonly planar?: boolean;
  /**
   * The widest gap to close at a loose end, in metres (not Turf's kilometres) or map units.
   * By default only misses of rounding size are closed; 0 closes nothing.
   */
  readonly tolerance?: number;
  /** A study area. Its outline closes faces, and faces outside it are left out. */
  readonly limit?: Area;
  /** Leaves out features whose OpenStreetMap tags `bridge` or `tunnel` are set. */
  readonly groundOnly?: boolean;
  /** Leaves out the features for which it returns false. */
  readonly filter?: (feature: Feature<Geometry | null>, index: number) => boolean;
}

/** How a projected map lies on the ground. */
export interface GroundUnits {
  /** Returns a ring's signed area, and writes each edge's length. It is x y per vertex, the first not repeated. */
  readonly measure: (ring: Float64Array, lengths: Float64Array) => number;
  /** In the middle of a box. */
  readonly metersPerUnit: (box: [number, number, number, number]) => number;
}

export interface FaceOptions extends LineworkOptions {
  /**
   * Gives street blocks. Paths and driveways are left out by their OpenStreetMap tags, flyovers and tunnels slice no
   * block, and the ground of medians, traffic islands and small roundabouts goes to the nearest blocks.
   */
  readonly blocks?: boolean;
  /** For `blocks`, where measures are in map units: the metres on the ground in one of them. @defaultValue 1 */
  readonly metersPerUnit?: number;
  /** Gives each face below `minArea` or `minWidth` to the neighbour with which it shares the longest border. */
  readonly mergeSlivers?: boolean;
  /**
   * As `tolerance`, and also closes gaps up to this wide where no end is loose: a bend that stops short of a line, or
   * a doorway between closed walls. No vertex moves.
   */
  readonly snap?: number;
  /** Leaves out faces of a smaller area, in square metres or square map units. */
  readonly minArea?: number;
  /** Leaves out narrower faces. A face is as wide as the rectangle of the same area and perimeter. */
  readonly minWidth?: number;
  /** Counts larger faces as outside, such as the fields beyond a town. */
  readonly maxArea?: number;
  /** Adds `width`, `compactness`, or `labelX` and `labelY`. */
  readonly measures?: readonly ("width" | "compactness" | "label")[];
  /**
   * For a projected map, from `groundUnits()`. Measures and the options for sizes are then in metres on the ground, and
   * coordinates stay as they are. The widths of gaps go by one scale: `metersPerUnit`, or that of the map's middle.
   */
  readonly groundUnits?: GroundUnits;
  /** Adds `side` to each part of `boundary` that is a line. */
  readonly sides?: boolean;
  /** Adds each face's dangles and cut edges. */
  readonly innerEdges?: boolean;
  /** Adds the connectors that closed gaps in each face. */
  readonly connectors?: boolean;
  /** Adds the ids of the faces that share an edge with each face. */
  readonly neighbors?: boolean;
  /** Copies all, or the named, properties of source features into `boundary` and `innerEdges`. */
  readonly lineProperties?: boolean | readonly string[];
}

/**
 * Names and numbers for faces. `sum`, `mean`, `min` and `max` take columns of the points, or else of the labels or
 * of the polygons that are dissolved, and add fields such as `sales_sum`. Text counts if it is a number. No result
 * depends on the order of the points.
 */
export interface NumberOptions {
  readonly sum?: readonly string[];
  readonly mean?: readonly string[];
  readonly min?: readonly string[];
  readonly max?: readonly string[];
  /**
   * Gives each face the attributes of the first of these points inside it, and a `labelCount`. A polygon counts as a
   * point inside it. An attribute that has the name of one of our fields gets "label_" in front.
   */
  readonly labels?: Linework;
  /**
   * Joins the faces that have one value of this attribute into one feature. Those with none are joined too. It is an
   * attribute of the labels or else of the input's polygons, and then a face that no polygon covers is left out.
   */
  readonly dissolve?: string;
  /** Lists in the report the pairs of neighbours among the faces returned. */
  readonly adjacency?: boolean;
}

export interface PolygonizeOptions extends FaceOptions, NumberOptions {
  /** Adds `pointCount`. A polygon counts as a point inside it. `facesAt` has its own points, and ignores these. */
  readonly points?: Linework | readonly Position[];
  /** Keeps only the faces at odd depth, as drawings and fonts mean them: an outline within an outline is a hole. */
  readonly evenOdd?: boolean;
  /** Adds the input polygons that cover each face. */
  readonly coveredBy?: boolean;
  /** Copies all, or the named, properties of those polygons into `coveredBy`. */
  readonly coverProperties?: boolean | readonly string[];
  /** Called once, at the end, with what was read and what was left out. */
  readonly onReport?: (report: Report) => void;
}

export interface FacesAtOptions extends PolygonizeOptions {
  /** Copies the properties of the points in each face onto it. */
  readonly pointProperties?: boolean;
  /** Says what is nearest to each point, in its face's `pointNearest` and in the report. */
  readonly nearest?: boolean;
  /** As for `segmentFaces`. Affects running time, never the result. @defaultValue "auto" */
  readonly algorithm?: SegmentAlgorithm;
  /** As for `segmentFaces`. Affects running time, never the result. */
  readonly seed?: number;
  /** As for `segmentFaces`: the algorithm adds its operation counts to this object. */
  readonly counts?: Record<string, number>;
}

/** For `polygonize` and `facesAt`. */
export interface FlattenOptions {
  /** Gives only Polygons. Each part of a MultiPolygon has the whole face's properties, and its id with "-0", "-1"… */
  readonly flatten?: boolean;
}
