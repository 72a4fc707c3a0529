import type { Feature, GeoJsonProperties, Geometry, MultiPolygon, Polygon, Position } from "geojson";

import type { FeatureId } from "./input.ts";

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
