import { SHARED, segmentOf } from "@manyfaces/arrangement/internal";
import type { TracedCycle, TracedFace } from "@manyfaces/segment-faces/internal";
import type { Position } from "geojson";
import { samePoint, segmentsMeet } from "../segment.ts";
import { edgesOf, everyClosePair } from "./edges.ts";
import { LoopSplitter } from "./loops.ts";
import { repair } from "./repair.ts";
import { type Cover, type Ring, type Rings, windingOf } from "./ring.ts";

/** Up to this many pairs of edges are compared without an index. */
const FEW_PAIRS = 20_000;

export function coverAt(cycle: TracedCycle, edge: number): Cover {
  const code = cycle.codeAt(edge);
  return code & SHARED ? cycle.segmentsAt(edge) : segmentOf(code);
}

/** Whether the edge is all of segment s, so that rounding has not moved it. */
function isWhole(curves: Float64Array, s: number, from: Position, to: Position): boolean {
  const first = from[0] === curves[4 * s] && from[1] === curves[4 * s + 1] ? 0 : 2;
  const at = 4 * s + first;
  const other = 4 * s + 2 - first;
  return (
    from[0] === curves[at] &&
    from[1] === curves[at + 1] &&
    to[0] === curves[other] &&
    to[1] === curves[other + 1]
  );
}

/** Whether edge i of the ring meets any edge other than its two neighbours. */
function meetsOthers(rings: readonly Ring[], ring: Ring, i: number): boolean {
  const from = ring.points[i];
  const to = ring.points[i + 1];
  const minX = Math.min(from[0], to[0]);
  const maxX = Math.max(from[0], to[0]);
  for (let r = 0; r < rings.length; r++) {
    const { points } = rings[r];
    const count = points.length - 1;
    for (let j = 0; j < count; j++) {
      const x1 = points[j][0];
      const x2 = points[j + 1][0];
      if ((x1 < minX && x2 < minX) || (x1 > maxX && x2 > maxX)) continue;
      if (rings[r] === ring && (Math.abs(i - j) <= 1 || Math.abs(i - j) === count - 1)) continue;
      if (segmentsMeet(from, to, points[j], points[j + 1])) return true;
    }
  }
  return false;
}

/** Turns exact faces into valid polygons. */
export class Shaper {
  readonly #splitter = new LoopSplitter(coverAt);
  readonly #dropsSlivers: boolean;
  /** Of the rings at hand: the edges that may have moved, as ring and edge, and the size of their coordinates. */
  readonly #moved: number[] = [];
  #magnitude = 0;
  #edgeCount = 0;

  /** @param dropsSlivers - Whether parts and holes of rounding size are left out. */
  constructor(dropsSlivers: boolean) {
    this.#dropsSlivers = dropsSlivers;
  }

  /** The polygons of one face, given as one piece or as those that 180° cuts it into. None if it collapses. */
  polygonsOf(pieces: readonly TracedFace[], curves: Float64Array): Rings[] {
    const rings: Ring[] = [];
    for (let p = 0; p < pieces.length; p++) {
      const { outer, holes } = pieces[p];
      if (outer) this.#splitter.split(outer, rings);
      for (let h = 0; h < holes.length; h++) this.#splitter.split(holes[h], rings);
    }
    if (rings.length === 0) return [];
    this.#survey(rings, curves);
    if (pieces.length === 1 && this.#staysApart(rings) && this.#putShellFirst(rings)) return [rings];
    const polygons = repair(rings);
    if (!this.#dropsSlivers) return polygons;
    const isWide = (ring: Ring): boolean => windingOf(ring, this.#magnitude) !== 0;
    return polygons.filter(([shell]) => isWide(shell)).map((polygon) => polygon.filter(isWide));
  }

  #survey(rings: readonly Ring[], curves: Float64Array): void {
    let magnitude = 0;
    this.#moved.length = 0;
    this.#edgeCount = 0;
    for (let r = 0; r < rings.length; r++) {
      const { points, covers } = rings[r];
      this.#edgeCount += covers.length;
      for (let i = 0; i < covers.length; i++) {
        const cover = covers[i];
        const count = typeof cover === "number" ? 1 : cover.length;
        let hasMoved = true;
        for (let k = 0; k < count; k++) {
          const s = typeof cover === "number" ? cover : cover[k];
          magnitude = Math.max(
            magnitude,
            -curves[4 * s],
            curves[4 * s + 2],
            Math.abs(curves[4 * s + 1]),
            Math.abs(curves[4 * s + 3]),
          );
          if (isWhole(curves, s, points[i], points[i + 1])) hasMoved = false;
        }
        if (hasMoved) this.#moved.push(r, i);
      }
    }
    this.#magnitude = magnitude;
  }

  /** False unless there is one shell, and no ring is so thin that rounding may have turned or shifted it. */
  #putShellFirst(rings: Ring[]): boolean {
    let shell = -1;
    for (let r = 0; r < rings.length; r++) {
      const winding = windingOf(rings[r], this.#magnitude);
      if (winding === 0 || (winding > 0 && shell >= 0)) return false;
      if (winding > 0) shell = r;
    }
    if (shell < 0) return false;
    if (shell > 0) rings.unshift(...rings.splice(shell, 1));
    return true;
  }

  /** Whether no edge that may have moved meets another, except for its neighbours on the ring. */
  #staysApart(rings: readonly Ring[]): boolean {
    const moved = this.#moved;
    if ((moved.length / 2) * this.#edgeCount <= FEW_PAIRS + 64 * this.#edgeCount) {
      for (let k = 0; k < moved.length; k += 2)
        if (meetsOthers(rings, rings[moved[k]], moved[k + 1])) return false;
      return true;
    }
    const edges = edgesOf(rings);
    const ringOf = rings.flatMap(({ covers }, r) => covers.map(() => r));
    return everyClosePair(edges, (i, j) => {
      const [a, b] = [edges[i], edges[j]];
      const follow = ringOf[i] === ringOf[j] && (samePoint(a.to, b.from) || samePoint(b.to, a.from));
      return follow || !segmentsMeet(a.from, a.to, b.from, b.to);
    });
  }
}
