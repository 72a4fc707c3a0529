import type { Paths } from "@manyfaces/partition";
import type { SegmentAlgorithm } from "@manyfaces/segment-faces";
import type {
  BBox,
  Feature,
  GeoJSON,
  GeoJsonProperties,
  Geometry,
  MultiPolygon,
  Point,
  Polygon,
  Position,
} from "geojson";

/** Any GeoJSON, features one by one, or flat `Paths`. Polygons count as their outlines; points and Z are ignored. */
export type Linework = GeoJSON<Geometry | null> | Iterable<Feature<Geometry | null> | Geometry> | Paths;

/** [west, south, east, north], where west > east crosses 180°, or GeoJSON that holds polygons. */
export type Area = BBox | GeoJSON<Geometry | null>;

/** One location. `{ lng, lat }` is how MapLibre and Leaflet give one. */
export type PointInput = Position | Point | Feature<Point> | { readonly lng: number; readonly lat: number };

/** A feature's `id` or, if it has none, its position in the input. */
export type FeatureId = string | number;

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
 * of the polygons that are dissolved, and add fields such as `sales_sum`. Text counts if it is a number. No result depends on the order of the points.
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

/** A stretch of a face's boundary that one source covers. Where sources overlap, each has a part. */
export interface BoundaryPart<L = GeoJsonProperties> {
  kind: "line" | "connector" | "limit";
  /** The source feature, for a line. */
  id?: FeatureId;
  /** Counts the geometry's rings in the order written; 0 is the first shell. */
  ring: number;
  length: number;
  properties?: L;
  /** Where the face lies, seen along the line as it was drawn. `both` where the line runs there and back. */
  side?: "left" | "right" | "both";
}

/** A source feature, with the properties that `lineProperties` or `coverProperties` asks for. */
export interface FeatureReference<L = GeoJsonProperties> {
  id: FeatureId;
  properties?: L;
}

/** Two faces that share a border, the lesser id first, and the lines along it. */
export interface Adjacency {
  faces: [string, string];
  length: number;
  lines: FeatureReference[];
}

/** A point's surroundings. One in no face has them if it is on a line, or within 100 metres or map units of a face. */
export interface Nearest<L = GeoJsonProperties> {
  /** To the boundary of its face. */
  distance: number;
  /** The nearest line round the face or within it, such as a dead end. */
  line: FeatureReference<L> | null;
  /** The id of the face beyond the nearest point of the boundary, if there is one. */
  across: string | null;
}

/** Linework with the same face on both sides. A cut edge joins two rings; a dangle leads nowhere. */
export interface InnerEdge<L = GeoJsonProperties> {
  kind: "dangle" | "cut";
  id: FeatureId;
  length: number;
  coordinates: Position[];
  properties?: L;
}

/** A line that was added to close a gap. */
export interface Connector {
  /** The distance from the vertex to the linework that it missed. */
  width: number;
  coordinates: Position[];
}

/**
 * Measures are in metres on the WGS 84 ellipsoid, or in map units.
 * @typeParam L - The properties that are copied from the linework.
 */
export interface FaceProperties<L = GeoJsonProperties> {
  area: number;
  /** Of all rings, holes included. */
  perimeter: number;
  /** In order round each ring, with the face on the left. */
  boundary: BoundaryPart<L>[];
  innerEdges?: InnerEdge<L>[];
  connectors?: Connector[];
  /** In the order of the input. */
  coveredBy?: FeatureReference<L>[];
  /** Face ids, sorted. */
  neighbors?: string[];
  /** The shorter side of the rectangle of the same area and perimeter. */
  width?: number;
  /** 4π · area / perimeter²: 1 for a disc, and near 0 for a strip (Polsby and Popper). */
  compactness?: number;
  /** A point well inside the face. */
  labelX?: number;
  labelY?: number;
  pointCount?: number;
  /** For each point in the face, in order. */
  pointNearest?: (Nearest<L> & { pointIndex: number })[];
  labelCount?: number;
  /** How many faces were dissolved into this one. */
  faceCount?: number;
  /** The fields of labels and statistics, and any that you add. */
  // biome-ignore lint/suspicious/noExplicitAny: as in GeoJsonProperties, which Turf asks for.
  [name: string]: any;
}

export interface PointFaceProperties<P = GeoJsonProperties, L = GeoJsonProperties> extends FaceProperties<L> {
  /** The points inside the face, ascending. */
  pointIndices: number[];
  /** One for each of `pointIndices`. */
  pointProperties?: P[];
}

/** A valid polygon. Its id is a hash of its outline, so it does not depend on the run or the input's order. */
export interface FaceFeature<P = FaceProperties, G extends Geometry = Polygon | MultiPolygon>
  extends Feature<G, P> {
  id: string;
}

/** The faces that a call returns. */
export interface FaceCollection<P = FaceProperties, G extends Geometry = Polygon | MultiPolygon> {
  type: "FeatureCollection";
  features: FaceFeature<P, G>[];
}

/** Where a point is. `outside`: not enclosed, or beyond the limit. `sliver`: in a face too small to keep. */
export type Location =
  | { at: "face"; face: FaceFeature }
  | { at: "line"; faces: FaceFeature[]; lines: FeatureId[] }
  | { at: "outside" }
  | { at: "sliver" };

export type At = Location["at"];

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

export interface GapProperties {
  /** From the loose end to the nearest point of what it misses, in metres or map units. */
  width: number;
  /** The feature that stops short, and the one that it misses. Absent where that is the limit. */
  from?: FeatureId;
  to?: FeatureId;
}

export interface LeakProperties extends GapProperties {
  /** The least tolerance at which this gap helps to enclose the point. */
  tolerance: number;
  /**
   * The area of the point's face once the leaks up to that tolerance are added to the linework. The option `tolerance`
   * gives the same face where gaps lie apart, but it leads a junction's ends to one point, and merges crumbs.
   */
  area: number;
}

export interface LeakOptions {
  /**
   * The widest gap to consider. By default the mean segment length, doubled until a leak is found: up to 32
   * times that, or less where the search grows slow.
   */
  readonly maxWidth?: number;
}

/** The outcome of an edit. */
export interface Edit {
  /** Names the feature in later edits. */
  key: number;
  /**
   * The ids of the faces handed out so far that the edit may have changed. All others stand.
   * A point that was in no face may be in one after any edit.
   */
  changed: string[];
}
