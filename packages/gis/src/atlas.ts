import {
  allTracedFaces,
  boundedSegmentFaces,
  IN_UNBOUNDED_FACE,
  type SegmentFacesOptions,
  type TracedCycle,
  type TracedFace,
} from "@manyfaces/segment-faces/internal";
import type { Position } from "geojson";
import { type Box, boxOf } from "./box.ts";
import { GapCloser } from "./gaps/gap-closer.ts";
import { heading, pointAlong } from "./gaps/landing.ts";
import { type Network, SEAM } from "./network.ts";
import { liesOn, magnitudeOf, ROUNDING, type Segment, samePoint, segmentAt } from "./segment.ts";
import { cyclesOf } from "./shape/cycles.ts";
import { edgeOf } from "./shape/ring.ts";

/** A map has about five pairs and neighbours for each segment; long or nested lines have far more. */
export const JOIN_WORK_PER_SEGMENT = 24;

/** A bounded face of the flat map; null on a segment; undefined outside. */
export type Piece = TracedFace | null | undefined;

/** What some answers depend on. */
export interface Footprint {
  /** Of the faces consulted. */
  readonly boxes: Box[];
  /** Whether they also rest on a place being outside, which linework anywhere could change. */
  isOpen: boolean;
}

/** A point just to the right of the segment, clear of any sliver of rounding size along it. */
function rightOf([from, to]: Segment, at: Position, magnitude: number): Position {
  const [ux, uy] = heading(from, to);
  const step = 16 * ROUNDING * magnitude;
  return [at[0] + step * uy, at[1] - step * ux];
}

/** Finds the exact faces of a network, closing gaps as it comes to them. */
export class Atlas {
  readonly network: Network;
  readonly closer: GapCloser;
  /** If set, is extended by each search. */
  footprint: Footprint | undefined;

  constructor(network: Network, tolerance: number | undefined) {
    this.network = network;
    this.closer = new GapCloser(network, tolerance);
  }

  /** Every piece. The network must not have been edited, here and in `piecesAt`. */
  allPieces(): TracedFace[] {
    return allTracedFaces(this.#closedCurves());
  }

  piecesAt(points: Float64Array, options: SegmentFacesOptions): Piece[] {
    const { faces, faceOf } = boundedSegmentFaces(this.#closedCurves(), points, options);
    return Array.from(faceOf, (face) => (face === IN_UNBOUNDED_FACE ? undefined : (faces[face] ?? null)));
  }

  pieceAt(x: number, y: number): Piece {
    const { closer, network } = this;
    for (;;) {
      const trail: TracedCycle[] = [];
      const piece = network.walker.boundedFaceAt(x, y, closer.isComplete ? undefined : trail);
      if (piece === null) return null;
      if (piece ? closer.inspectCycles(cyclesOf(piece)) : closer.inspectWayOut(x, y, trail)) continue;
      this.#note(piece);
      return piece;
    }
  }

  /** The segments that pass through the point. */
  segmentsThrough(x: number, y: number): number[] {
    const { network } = this;
    return [...network.search([x, y, x, y])].filter((s) => liesOn([x, y], ...segmentAt(network.curves, s)));
  }

  /** The pieces that touch a point on a segment. */
  piecesAround(x: number, y: number): TracedFace[] {
    const { closer, network } = this;
    while (closer.inspectSegments(this.segmentsThrough(x, y)));
    // A side that seems to be outside may yet be enclosed by a connector far away. A search from there finds it.
    for (const s of this.segmentsThrough(x, y)) {
      const [a, b] = segmentAt(network.curves, s);
      for (const end of [a, b].filter((point) => !samePoint(point, [x, y]))) {
        this.#pieceRightOf([[x, y], end], 2 ** -20, magnitudeOf(a, b));
      }
    }
    for (;;) {
      const pieces = network.walker.facesAround(x, y);
      if (closer.inspectCycles(pieces.flatMap(cyclesOf))) continue;
      for (const piece of pieces) this.#note(piece);
      return pieces;
    }
  }

  /** The piece on the other side of an edge. */
  pieceBeyond(cycle: TracedCycle, edge: number): TracedFace | undefined {
    const { closer, network } = this;
    for (let hasSearched = closer.isComplete; ; ) {
      const piece = network.walker.faceBeyond(cycle, edge);
      if (piece && closer.inspectCycles(cyclesOf(piece))) continue;
      if (piece || hasSearched) {
        this.#note(piece);
        return piece;
      }
      this.pieceWellBeyond(cycle, edge);
      hasSearched = true;
    }
  }

  /** The piece across an edge and across any slivers of rounding size that lie along it. */
  pieceWellBeyond(cycle: TracedCycle, edge: number): Piece {
    const { curves } = this.network;
    const sizes = cycle.segmentsAt(edge).map((s) => magnitudeOf(...segmentAt(curves, s)));
    return this.#pieceRightOf(
      edgeOf(cycle, edge),
      0.5,
      sizes.reduce((a, b) => Math.max(a, b)),
    );
  }

  /** All the pieces of the face that has this one, joined across 180°. Undefined if the face is open. */
  piecesJoinedTo(first: TracedFace): TracedFace[] | undefined {
    if (!this.network.hasSeam) return [first];
    const pieces = new Map([[first.key, first]]);
    for (const piece of pieces.values()) {
      for (const [x, y] of this.#doorsOf(piece)) {
        const [beyond] = this.piecesAround(x, y);
        if (!beyond) return undefined;
        if (!pieces.has(beyond.key)) pieces.set(beyond.key, beyond);
      }
    }
    return [...pieces.values()];
  }

  /** For an edge along 180°: a point within each edge that lies against it on the far side of the map. */
  pointsOpposite(from: Position, to: Position): Position[] {
    const { network } = this;
    const [x, south, north] = [-from[0], Math.min(from[1], to[1]), Math.max(from[1], to[1])];
    const ends = [...network.search([x, south, x, north])].flatMap((s) => segmentAt(network.curves, s));
    const stops = ends.filter((end) => end[0] === x && end[1] > south && end[1] < north).map((end) => end[1]);
    const levels = [south, ...stops.sort((a, b) => a - b), north];
    return levels.slice(1).flatMap((level, i) => {
      const y = (levels[i] + level) / 2;
      return y > levels[i] && y < level ? [[x, y]] : [];
    });
  }

  #closedCurves(): Float64Array {
    this.closer.closeAll();
    return this.network.curves.subarray(0, 4 * this.network.count);
  }

  #note(piece: TracedFace | undefined): void {
    if (!this.footprint) return;
    if (piece?.outer) this.footprint.boxes.push(boxOf(piece.outer.coordinates));
    else this.footprint.isOpen = true;
  }

  #pieceRightOf(segment: Segment, share: number, magnitude: number): Piece {
    const [x, y] = rightOf(segment, pointAlong(...segment, share), magnitude);
    const isOnMap = Number.isFinite(x) && Number.isFinite(y) && !(this.network.hasSeam && Math.abs(x) > 180);
    return isOnMap ? this.pieceAt(x, y) : undefined;
  }

  /** A point on the far side of the map for each stretch where the piece is open towards 180°. */
  #doorsOf({ outer }: TracedFace): Position[] {
    const { owners } = this.network;
    const doors: Position[] = [];
    for (let edge = 0; outer && edge < outer.length; edge++) {
      if (Math.abs(outer.coordinates[2 * edge]) !== 180) continue;
      if (!outer.segmentsAt(edge).every((s) => owners[s] === SEAM)) continue;
      for (const door of this.pointsOpposite(...edgeOf(outer, edge))) doors.push(door);
    }
    return doors;
  }
}
