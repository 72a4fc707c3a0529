// Tells whether the rings of an exact face are still a valid polygon now that their crossings are rounded.
import { IntList } from "@manyfaces/arrangement/internal";
import { samePoint, segmentsMeet } from "../segment.ts";
import { edgesOf, everyClosePair } from "./edges.ts";
import { edgeOf, type Ring, segmentsUnder, windingOf } from "./ring.ts";

/** Up to this many edges are each compared with all others; beyond it an index pays. */
const FEW_MOVED = 256;

/** Whether the point at `points[at]` is an end of segment s. */
const isEnd = (curves: Float64Array, s: number, points: Float64Array, at: number): boolean =>
  (points[at] === curves[4 * s] && points[at + 1] === curves[4 * s + 1]) ||
  (points[at] === curves[4 * s + 2] && points[at + 1] === curves[4 * s + 3]);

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

  #surveyRing({ coordinates, covers, shared }: Ring, r: number): void {
    const curves = this.#curves;
    let { magnitude } = this;
    for (let i = 0; i < covers.length; i++) {
      const next = i + 1 < covers.length ? 2 * i + 2 : 0;
      const cover = covers[i];
      let hasMoved = true;
      for (let k = cover < 0 ? shared[~cover].length - 1 : 0; k >= 0; k--) {
        const s = cover < 0 ? shared[~cover][k] : cover;
        const height = Math.max(Math.abs(curves[4 * s + 1]), Math.abs(curves[4 * s + 3]));
        magnitude = Math.max(magnitude, height, -curves[4 * s], curves[4 * s + 2]);
        if (isEnd(curves, s, coordinates, 2 * i) && isEnd(curves, s, coordinates, next)) hasMoved = false;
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
      const edges = edgesOf(rings);
      return everyClosePair(
        edges,
        (i, j) => !this.#clash(edges[i].ring, edges[i].index, edges[j].ring, edges[j].index),
      );
    }
    for (let k = 0; k < length; k += 2) {
      const ring = rings[items[k]];
      const edge = items[k + 1];
      for (let r = 0; r < rings.length; r++) {
        for (let j = nextInBox(ring, edge, rings[r], 0); j >= 0; j = nextInBox(ring, edge, rings[r], j + 1)) {
          if (this.#clash(ring, edge, rings[r], j)) return false;
        }
      }
    }
    return true;
  }

  /** Whether two edges meet, other than one after the other or at a vertex where linework truly joins them. */
  #clash(ring: Ring, i: number, other: Ring, j: number): boolean {
    if (areAdjacent(ring, i, other, j)) return false;
    const ours = edgeOf(ring, i);
    const theirs = edgeOf(other, j);
    if (!segmentsMeet(ours[0], ours[1], theirs[0], theirs[1])) return false;
    const common = ours.filter((point) => theirs.some((end) => samePoint(point, end)));
    if (common.length !== 1) return true;
    const [point] = common;
    const here = segmentsAround(ring, point === ours[0] ? i : i + 1);
    const there = segmentsAround(other, samePoint(point, theirs[0]) ? j : j + 1);
    const endsThere = (s: number): boolean => isEnd(this.#curves, s, Float64Array.from(point), 0);
    return !here.some((s) => there.includes(s)) && !(here.some(endsThere) && there.some(endsThere));
  }
}

function segmentsAround(ring: Ring, vertex: number): number[] {
  const count = ring.covers.length;
  return [...segmentsUnder(ring, (vertex || count) - 1), ...segmentsUnder(ring, vertex % count)];
}

function areAdjacent(ring: Ring, i: number, other: Ring, j: number): boolean {
  const apart = Math.abs(i - j);
  return ring === other && (apart <= 1 || apart === ring.covers.length - 1);
}

/** The first edge of `other` from `start` on that is not next to the ring's edge and whose box meets its, or -1. */
function nextInBox(ring: Ring, edge: number, other: Ring, start: number): number {
  const line = ring.coordinates;
  const head = (2 * edge + 2) % line.length;
  const minX = Math.min(line[2 * edge], line[head]);
  const maxX = Math.max(line[2 * edge], line[head]);
  const minY = Math.min(line[2 * edge + 1], line[head + 1]);
  const maxY = Math.max(line[2 * edge + 1], line[head + 1]);
  const points = other.coordinates;
  for (let at = 2 * start; at < points.length; at += 2) {
    const next = at + 2 < points.length ? at + 2 : 0;
    if ((points[at] < minX && points[next] < minX) || (points[at] > maxX && points[next] > maxX)) continue;
    if (points[at + 1] < minY && points[next + 1] < minY) continue;
    if (points[at + 1] > maxY && points[next + 1] > maxY) continue;
    if (!areAdjacent(ring, edge, other, at >> 1)) return at >> 1;
  }
  return -1;
}
