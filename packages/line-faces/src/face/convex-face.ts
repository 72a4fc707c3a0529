import type { Point } from "@manyfaces/arrangement";

/** One edge of a face, walked with the face on its left. */
export interface ConvexEdge {
  /** The input line that it lies on; of coincident lines, the least. */
  readonly line: number;
  /** Where the line is, seen from the face. Only verticals are "left" or "right". */
  readonly side: "bottom" | "right" | "top" | "left";
  /** Null if the edge comes from infinity. */
  readonly start: [number, number] | null;
  /** Null if the edge goes to infinity. */
  readonly end: [number, number] | null;
}

/** Where a line crosses the boundary of a face. At a vertex, `line` is that of either edge. */
export interface ChordEnd {
  readonly line: number;
  readonly point: [number, number];
}

/** The part of a line inside a face. An end is null where the line stays in the face for ever. */
export interface Chord {
  readonly enter: ChordEnd | null;
  readonly exit: ChordEnd | null;
}

/**
 * An open face of an arrangement of lines. It never changes. Every decision is exact, and every coordinate
 * is the double nearest to the true one. A bad argument is a RangeError.
 */
export interface ConvexFace {
  /** Tells the faces of one input apart, and is the same for every algorithm. */
  readonly key: string;
  readonly bounded: boolean;
  readonly edgeCount: number;
  /** That of the rounded vertices, computed when first read; Infinity if the face is unbounded. */
  readonly area: number;
  /** False on the boundary. O(log n). */
  contains(point: Point): boolean;
  /**
   * Where the line through two points, directed from the first to the second, enters and leaves the face.
   * Null if it misses the face or only touches its boundary. O(log n).
   */
  chord(line: readonly Point[]): Chord | null;
  /**
   * The vertex that is farthest in a direction [dx, dy]; of two, the first counterclockwise.
   * Null if the face is unbounded that way or has no vertex. O(log n).
   */
  extreme(direction: Point): [number, number] | null;
  /** The edges, counterclockwise: from infinity if the face is unbounded, else from its least vertex. O(size). */
  edges(): ConvexEdge[];
  /**
   * The part of the face within [minX, minY, maxX, maxY], counterclockwise and without the first vertex
   * repeated. Empty if that part has no area. Takes one sort of the edges.
   */
  clip(bbox: readonly number[]): [number, number][];
}
