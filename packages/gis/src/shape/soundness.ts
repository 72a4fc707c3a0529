// Tells whether the rings of an exact face are still a valid polygon now that their crossings are rounded.
import { IntList } from "@manyfaces/arrangement/internal";
import type { Position } from "geojson";
import { samePoint, segmentsMeet } from "../segment.ts";
import { edgesOf, everyClosePair } from "./edges.ts";
import { type Ring, windingOf } from "./ring.ts";

/** Up to this many edges are each compared with all others; beyond it an index pays. */
const FEW_MOVED = 256;

const isEnd = (curves: Float64Array, s: number, point: Position): boolean =>
  (point[0] === curves[4 * s] && point[1] === curves[4 * s + 1]) ||
  (point[0] === curves[4 * s + 2] && point[1] === curves[4 * s + 3]);

export class Soundness {
  /** The largest coordinate of the segments under the rings last surveyed. It sets the size of their rounding. */
  magnitude = 0.5;
  #curves: Float64Array = new Float64Array(0);
  /** Pairs of a ring and an edge that is not a whole segment, and so may have moved. */
  readonly #moved = new IntList();

  survey(rings: readonly Ring[], curves: Float64Array): void {
    this.#curves = curves;
    this.#moved.length = 0;
    this.magnitude = 0;
    for (let r = 0; r < rings.length; r++) this.#surveyRing(rings[r], r);
  }

  /** The index of the surveyed rings' only shell, or -1 if they may need repair. */
  findShell(rings: readonly Ring[]): number {
    let shell = -1;
    for (let r = 0; r < rings.length; r++) {
      // A ring of rounding width may have turned over, or slipped whole across another.
      const winding = windingOf(rings[r], this.magnitude);
      if (winding === 0 || (winding > 0 && shell >= 0)) return -1;
      if (winding > 0) shell = r;
    }
    return this.#moved.length === 0 || this.#staysApart(rings) ? shell : -1;
  }

  #surveyRing({ points, covers }: Ring, r: number): void {
    const curves = this.#curves;
    let { magnitude } = this;
    for (let i = 0; i < covers.length; i++) {
      const cover = covers[i];
      const count = typeof cover === "number" ? 1 : cover.length;
      let hasMoved = true;
      for (let k = 0; k < count; k++) {
        const s = typeof cover === "number" ? cover : cover[k];
        for (let at = 4 * s; at < 4 * s + 4; at++) magnitude = Math.max(magnitude, Math.abs(curves[at]));
        if (isEnd(curves, s, points[i]) && isEnd(curves, s, points[i + 1])) hasMoved = false;
      }
      if (!hasMoved) continue;
      this.#moved.push(r);
      this.#moved.push(i);
    }
    this.magnitude = magnitude;
  }

  #staysApart(rings: readonly Ring[]): boolean {
    const { items, length } = this.#moved;
    if (length > 2 * FEW_MOVED) {
      const places = rings.flatMap((ring) => ring.covers.map((_, edge) => ({ ring, edge })));
      return everyClosePair(
        edgesOf(rings),
        (i, j) => !this.#clash(places[i].ring, places[i].edge, places[j].ring, places[j].edge),
      );
    }
    for (let k = 0; k < length; k += 2) {
      for (let r = 0; r < rings.length; r++)
        if (this.#clashesWithRing(rings[items[k]], items[k + 1], rings[r])) return false;
    }
    return true;
  }

  #clashesWithRing(ring: Ring, edge: number, other: Ring): boolean {
    const { points } = other;
    for (
      let j = nextInBox(points, 0, ring.points, edge);
      j >= 0;
      j = nextInBox(points, j + 1, ring.points, edge)
    ) {
      if (this.#clash(ring, edge, other, j)) return true;
    }
    return false;
  }

  /** Whether two edges meet, other than one after the other or at a vertex where linework truly joins them. */
  #clash(ring: Ring, i: number, other: Ring, j: number): boolean {
    const apart = Math.abs(i - j);
    if (ring === other && (apart <= 1 || apart === ring.covers.length - 1)) return false;
    const [a, b, c, d] = [ring.points[i], ring.points[i + 1], other.points[j], other.points[j + 1]];
    if (!segmentsMeet(a, b, c, d)) return false;
    const shared = [a, b].filter((point) => samePoint(point, c) || samePoint(point, d));
    if (shared.length !== 1) return true;
    const [point] = shared;
    const ours = segmentsAround(ring, point === a ? i : i + 1);
    const theirs = segmentsAround(other, samePoint(point, c) ? j : j + 1);
    const endsThere = (s: number): boolean => isEnd(this.#curves, s, point);
    return !ours.some((s) => theirs.includes(s)) && !(ours.some(endsThere) && theirs.some(endsThere));
  }
}

const segmentsAround = ({ covers }: Ring, vertex: number): number[] =>
  [covers[(vertex || covers.length) - 1], covers[vertex % covers.length]].flat();

/** The first edge of `points` from `start` on whose box meets that of the given edge of `line`, or -1. */
function nextInBox(
  points: readonly Position[],
  start: number,
  line: readonly Position[],
  edge: number,
): number {
  const minX = Math.min(line[edge][0], line[edge + 1][0]);
  const maxX = Math.max(line[edge][0], line[edge + 1][0]);
  const minY = Math.min(line[edge][1], line[edge + 1][1]);
  const maxY = Math.max(line[edge][1], line[edge + 1][1]);
  for (let j = start; j + 1 < points.length; j++) {
    const from = points[j];
    const to = points[j + 1];
    if ((from[0] < minX && to[0] < minX) || (from[0] > maxX && to[0] > maxX)) continue;
    if ((from[1] >= minY || to[1] >= minY) && (from[1] <= maxY || to[1] <= maxY)) return j;
  }
  return -1;
}
