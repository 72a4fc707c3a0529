import type { Cell } from "../cell.ts";
import { fuse, Pieces } from "../pieces.ts";
import type { Plane } from "../plane.ts";
import { ON_CURVE } from "../sides.ts";
import { Zone } from "../zone.ts";
import { findIslands } from "./islands.ts";
import { NONE, Rim } from "./rim.ts";
import { Step } from "./step.ts";

/** A face within the cell. */
interface Part {
  /** The curve, left vertex and right vertex of each edge. */
  readonly edges: number[];
  readonly openings: number[];
}

/**
 * The base case, for a cell with few pieces: any of its faces, on or off its zone, traced when it is first asked for.
 * Each edge and each point is held against every piece.
 */
export class SmallCell extends Zone {
  readonly labels: Int32Array;
  readonly openings: readonly Int32Array[];
  readonly #pieces: Pieces;
  readonly #rim: Rim;
  readonly #step: Step;
  /** By label. */
  readonly #parts: Part[] = [];
  /** The label on the left of each edge that has been traced, by `Step.key`. */
  readonly #labels = new Map<number, number>();
  /** Only for a cell in which no piece reaches the boundary: the label of the face that lies along it. */
  readonly #outside: number = NONE;

  /**
   * @param pieces - Clipped to the cell, one to a curve.
   * @param points - Inside the cell. One on a piece is marked in `plane.onCurve`.
   */
  constructor(plane: Plane, cell: Cell, pieces: Pieces, points: Int32Array = new Int32Array(0)) {
    super(plane, cell);
    this.#pieces = pieces;
    this.#rim = new Rim(plane, cell, pieces);
    this.#step = new Step(plane, pieces);
    this.openings = this.#rim.openings;
    if (this.#rim.ends.every((end) => end === NONE)) {
      this.#outside =
        this.#parts.push({ edges: [], openings: this.#rim.openingAt.filter((at) => at !== NONE) }) - 1;
    }
    // What lies below an island's least vertex starts further left. So if it is an island too, it has its label.
    for (const piece of findIslands(plane, pieces, this.#rim)) {
      const label = this.#labelOver(pieces.left(piece), true);
      this.#step.take(piece, 1, pieces.left(piece));
      this.#trace(label);
    }
    this.labels = points.map((point) => this.#labelOver(point, false));
  }

  labelAbove(curve: number, point: number): number {
    return this.#labelOverPiece(this.#step.curves.indexOf(curve), point);
  }

  labelOfOpening(gap: number): number {
    if (this.#outside !== NONE) return this.#outside;
    this.#leaveRim(gap);
    return this.#labelOfStep();
  }

  openingsOf(label: number): readonly number[] {
    return this.#parts[label].openings;
  }

  addEdges(label: number, out: Pieces): void {
    const { edges } = this.#parts[label];
    for (let at = 0; at < edges.length; at += 3) out.push(edges[at], edges[at + 1], edges[at + 2]);
  }

  /** The boundary of the points' faces. */
  boundaryOfPoints(): Pieces {
    return this.#boundaryOf(new Set(this.labels));
  }

  boundaryOfZone(): Pieces {
    const labels = new Set<number>();
    for (const openings of this.openings) {
      for (let at = 2; at < openings.length; at += 3) labels.add(this.labelOfOpening(openings[at]));
    }
    return this.#boundaryOf(labels);
  }

  #boundaryOf(labels: Set<number>): Pieces {
    const edges = new Pieces();
    for (const label of labels) if (label !== ON_CURVE) this.addEdges(label, edges);
    return fuse(this.plane, edges);
  }

  /** @param isEnd - The vertex is a piece's end, and the label is that of the face just below it. */
  #labelOver(vertex: number, isEnd: boolean): number {
    const { plane } = this;
    const pieces = this.#pieces;
    const wall = plane.wallAt(vertex);
    let below = NONE;
    for (let i = 0; i < pieces.length; i++) {
      if (plane.compare(pieces.left(i), vertex) > 0 || plane.compare(vertex, pieces.right(i)) > 0) continue;
      const side = plane.side(pieces.curve(i), vertex);
      if (side === 0 && !isEnd) {
        plane.onCurve[vertex] = 1;
        return ON_CURVE;
      }
      if (side <= 0) continue;
      if (below === NONE || plane.lines.compareAtWall(pieces.curve(i), pieces.curve(below), wall, 1) > 0)
        below = i;
    }
    return this.#labelOverPiece(below, vertex);
  }

  #labelOverPiece(below: number, vertex: number): number {
    if (below === NONE) return this.labelOverBottom(vertex);
    this.#step.take(below, 1, vertex);
    return this.#labelOfStep();
  }

  /** Every island has been traced, so a new cycle is the outer one of a new face. */
  #labelOfStep(): number {
    return this.#labels.get(this.#step.key) ?? this.#trace(this.#parts.push({ edges: [], openings: [] }) - 1);
  }

  /** Follows the boundary from a gap to the next piece, and steps along that. */
  #leaveRim(gap: number, openings?: number[]): number {
    const { ends, openingAt } = this.#rim;
    let at = gap;
    do {
      if (openingAt[at] !== NONE) openings?.push(openingAt[at]);
      at = (at + 1) % ends.length;
    } while (ends[at] === NONE);
    const from = this.#pieces.end(ends[at]);
    this.#step.take(ends[at] >> 1, ends[at] & 1 ? -1 : 1, from);
    return from;
  }

  /** Goes round from the step just taken until it is taken again, and gives that cycle to a label. */
  #trace(label: number): number {
    const step = this.#step;
    const { edges, openings } = this.#parts[label];
    const { key } = step;
    const known = edges.length;
    let from = step.stop;
    do {
      const gap = step.witness === NONE ? this.#rim.gapAfter[step.end] : NONE;
      if (gap === NONE) step.take(step.nextPiece, step.nextHeading, from, step.piece);
      else from = this.#leaveRim(gap, openings);
      const to = step.stop;
      edges.push(this.#pieces.curve(step.piece), step.heading > 0 ? from : to, step.heading > 0 ? to : from);
      this.#labels.set(step.key, label);
      from = to;
    } while (step.key !== key);
    this.plane.spend((edges.length - known) / 3);
    return label;
  }
}
