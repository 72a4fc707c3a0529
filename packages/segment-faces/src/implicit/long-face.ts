// The face of a point among a cell's long segments is convex, and may be far larger than the answer.
// These functions find the few segments that matter to the answer without listing that face's edges.
import type { HullTree } from "@manyfaces/line-faces/internal";
import { sideOfCrossing } from "@manyfaces/predicates";
import type { Cell } from "../paper/cell.ts";
import type { Pieces } from "../paper/pieces.ts";
import type { Plane } from "../paper/plane.ts";

/** A bounded convex face's edges, counterclockwise. */
export type LineFace = NonNullable<ReturnType<HullTree["faceAt"]>>;
type Ring = ReturnType<LineFace["boundary"]>;

/** Whether a curve's line meets the closed face. */
function lineMeetsRing(curves: Float64Array, ring: Ring, curve: number): boolean {
  const side = sideOfCrossing(curves, curve, ring[ring.length - 1].line, ring[0].line);
  for (let at = 1; at < ring.length && side !== 0; at++) {
    if (sideOfCrossing(curves, curve, ring[at - 1].line, ring[at].line) !== side) return true;
  }
  return side === 0;
}

/** Whether a piece with both ends on its curve meets the closed face. If not, its line or an edge's parts them. */
export function pieceMeetsRing(plane: Plane, ring: Ring, pieces: Pieces, i: number): boolean {
  for (const { line, forward } of ring) {
    const outside = forward ? -1 : 1;
    if (plane.side(line, pieces.left(i)) === outside && plane.side(line, pieces.right(i)) === outside)
      return false;
  }
  return lineMeetsRing(plane.curves, ring, pieces.curve(i));
}

/** Whether a bounded face lies strictly inside a cell. */
export function liesInside(plane: Plane, { bottom, top, left, right }: Cell, face: LineFace): boolean {
  return face.boundary().every(({ line }, at, ring) => {
    const next = ring[(at + 1) % ring.length].line;
    return (
      plane.compareCrossing(line, next, left) > 0 &&
      plane.compareCrossing(line, next, right) < 0 &&
      (bottom < 0 || sideOfCrossing(plane.curves, bottom, line, next) > 0) &&
      (top < 0 || sideOfCrossing(plane.curves, top, line, next) < 0)
    );
  });
}

/** Whether a vertex is in the closed face. */
export function ringHolds(plane: Plane, ring: Ring, vertex: number): boolean {
  return ring.every(({ line, forward }) => plane.side(line, vertex) !== (forward ? -1 : 1));
}

/**
 * One chord query per curve.
 * @returns The curves whose lines meet the closed face, and the places, ascending, of all edges that they touch.
 */
export function clipByChords(
  curves: Float64Array,
  face: LineFace,
  candidates: Int32Array,
): { met: number[]; places: number[] } {
  const count = face.edgeCount;
  const met: number[] = [];
  const places = new Set<number>();
  for (const c of candidates) {
    const chord = face.chordLines(curves[4 * c], curves[4 * c + 1], curves[4 * c + 2], curves[4 * c + 3]);
    if (!chord) continue;
    met.push(c);
    // A chord through a vertex names only one of the two edges there.
    for (const place of [chord.enterAt, chord.exitAt]) {
      if (place >= 0)
        places
          .add((place + count - 1) % count)
          .add(place)
          .add((place + 1) % count);
    }
  }
  return { met, places: [...places].sort((a, b) => a - b) };
}

/**
 * No short segment touches a run of edges between two touched ones, so the whole run bounds the answer or none
 * of it does, and its first vertex tells which.
 * @param places - The touched edges.
 * @param outline - The boundary of the point's face among the short segments and the lines of the touched edges.
 * @returns The lines of the runs that bound the answer.
 */
export function linesOfRuns(
  plane: Plane,
  face: LineFace,
  places: readonly number[],
  outline: Pieces,
): number[] {
  const count = face.edgeCount;
  const runAfter = new Map<number, { from: number; to: number; next: number }>();
  places.forEach((place, i) => {
    const to = places[i + 1] ?? places[0] + count;
    const passesInfinity = !face.bounded && to >= count;
    if (to > place + 1 && !passesInfinity) {
      runAfter.set(face.lineAt(place), { from: place + 1, to, next: face.lineAt((place + 1) % count) });
    }
  });
  const lines: number[] = [];
  for (let i = 0; i < outline.length; i++) {
    const line = outline.curve(i);
    const run = runAfter.get(line);
    if (!run) continue;
    if (
      plane.compareCrossing(line, run.next, outline.left(i)) *
        plane.compareCrossing(line, run.next, outline.right(i)) >
      0
    )
      continue;
    for (let place = run.from; place < run.to; place++) lines.push(face.lineAt(place % count));
    runAfter.delete(line);
  }
  return lines;
}
