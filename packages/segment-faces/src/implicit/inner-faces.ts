import type { HullTree } from "@manyfaces/line-faces/internal";
import type { TracedFace } from "../face.ts";
import { type Cell, clip, WHOLE_PLANE } from "../paper/cell.ts";
import { FaceTracer } from "../paper/finish.ts";
import { liesOnAny, Pieces } from "../paper/pieces.ts";
import type { Plane } from "../paper/plane.ts";
import type { SingleFace } from "../paper/single-face.ts";
import type { Strands } from "../paper/strands.ts";
import { subdivide } from "../paper/subdivide.ts";
import { clipByChords, type LineFace, linesOfRuns, pieceMeetsRing, ringHolds } from "./long-face.ts";

/** What a cell keeps for the faces that lie inside it. */
export interface Interior {
  readonly cell: Cell;
  /** Over the lines of the segments that cross the cell from side to side. */
  readonly long: HullTree;
  /** The curves of the segments that have an end inside. */
  readonly short: Int32Array;
  /** The vertices of all ends inside, also those that an overlap hides. */
  readonly ends: Int32Array;
}

/** Curves and ends that include all those on one face. */
interface Shortlist {
  readonly curves: number[];
  readonly ends: Int32Array;
}

/** Builds, for one query, a face that does not meet the boundary of its cell. */
export class InnerFaces {
  readonly #plane: Plane;
  readonly #strands: Strands;
  readonly #singleFace: SingleFace;
  readonly #cutoff: number;
  readonly #strandOf: Int32Array;

  /** @param cutoff - Up to this many edges are listed, and up to this many segments get their whole arrangement. */
  constructor(plane: Plane, strands: Strands, singleFace: SingleFace, cutoff: number) {
    this.#plane = plane;
    this.#strands = strands;
    this.#singleFace = singleFace;
    this.#cutoff = cutoff;
    this.#strandOf = new Int32Array(plane.curveCount);
    for (let i = 0; i < strands.pieces.length; i++) this.#strandOf[strands.pieces.curve(i)] = i;
  }

  /**
   * The curve straight below a point inside the cell, or else the cell's bottom. Undefined if the point is on a segment.
   * @param convex - The point's face among the long segments, here and below.
   */
  curveBelow({ cell, short }: Interior, convex: LineFace, point: number): number | undefined {
    const plane = this.#plane;
    const { pieces } = this.#strands;
    const higher = (c: number, d: number) =>
      d < 0 || (c >= 0 && plane.compareOnWall(c, d, point) > 0) ? c : d;
    let below = higher(convex.lineBelow(plane.curves[2 * point], plane.curves[2 * point + 1]), cell.bottom);
    for (const curve of short) {
      const strand = this.#strandOf[curve];
      if (plane.compare(pieces.left(strand), point) > 0 || plane.compare(point, pieces.right(strand)) > 0)
        continue;
      const side = plane.side(curve, point);
      if (side === 0) return undefined;
      if (side > 0) below = higher(curve, below);
    }
    return below;
  }

  /** The face of a point that is inside the cell and off its zone, or null if the point is on a segment. */
  faceAt(interior: Interior, convex: LineFace, point: number): TracedFace | null {
    const plane = this.#plane;
    const isSmall = convex.bounded && convex.edgeCount <= this.#cutoff;
    const shortlist = isSmall
      ? this.#listByEdges(interior, convex)
      : this.#listByChords(interior, convex, point);
    const pieces = this.#piecesOf(shortlist.curves);
    if (liesOnAny(plane, pieces, point)) return null;
    plane.count("innerFaces");
    plane.count("segmentsListed", pieces.length);
    const boundary =
      pieces.length <= this.#cutoff
        ? subdivide(plane, pieces)
        : this.#singleFace(plane, WHOLE_PLANE, pieces, point);
    const tracer = new FaceTracer(plane, this.#strands, boundary, shortlist.ends, Int32Array.of(point));
    return tracer.face(tracer.labels[0]);
  }

  #listByEdges({ short, ends }: Interior, convex: LineFace): Shortlist {
    const plane = this.#plane;
    const ring = convex.boundary();
    const curves = ring.map((edge) => edge.line);
    for (const curve of short) {
      if (pieceMeetsRing(plane, ring, this.#strands.pieces, this.#strandOf[curve])) curves.push(curve);
    }
    return { curves, ends: ends.filter((end) => ringHolds(plane, ring, end)) };
  }

  #listByChords({ cell, short, ends }: Interior, convex: LineFace, point: number): Shortlist {
    const plane = this.#plane;
    const { met, places } = clipByChords(plane.curves, convex, short);
    plane.count("chordQueries", short.length);
    if (places.length === 0) return { curves: [...met, ...convex.boundary().map((edge) => edge.line)], ends };
    const curves = [...met, ...places.map((place) => convex.lineAt(place))];
    if (places.length === convex.edgeCount) return { curves, ends };
    const { inside } = clip(plane, this.#piecesOf(curves), cell);
    if (liesOnAny(plane, inside, point)) return { curves, ends };
    for (const side of [cell.bottom, cell.top]) if (side >= 0) inside.push(side, cell.left, cell.right);
    const runs = linesOfRuns(plane, convex, places, this.#singleFace(plane, cell, inside, point));
    plane.count("edgesInRuns", runs.length);
    return { curves: curves.concat(runs), ends };
  }

  #piecesOf(curves: readonly number[]): Pieces {
    const pieces = new Pieces();
    for (const curve of curves) pieces.take(this.#strands.pieces, this.#strandOf[curve]);
    return pieces;
  }
}
