import { byAnyMethod, type ManyFaces, type Method, traceFaces } from "@manyfaces/arrangement/internal";
import { type Slab, TracedCycle } from "./cycle.ts";
import { makeFace, type TracedFace } from "./face.ts";
import { SegmentStore } from "./segment-store.ts";

export interface WholeArrangement extends ManyFaces<TracedFace> {
  readonly counts: Record<string, number>;
}

function faceOfCycles(slab: Slab, cycleEnds: Int32Array, first: number, end: number): TracedFace {
  const start = first > 0 ? cycleEnds[first - 1] : 0;
  const outer =
    cycleEnds[first] > start ? new TracedCycle(slab, start, cycleEnds[first] - start, false) : null;
  if (end === first + 1) return makeFace(outer);
  const holes: TracedCycle[] = [];
  for (let hole = first + 1; hole < end; hole++)
    holes.push(new TracedCycle(slab, cycleEnds[hole - 1], cycleEnds[hole] - cycleEnds[hole - 1], true));
  return makeFace(outer, holes);
}

/**
 * Builds the whole arrangement, and gives the faces of the points or, without points, every bounded face in order of
 * their first edges. Undefined if the method gives up.
 */
export function arrangeBy(
  method: Method,
  curves: Float64Array,
  points?: Float64Array,
  mostRayWork?: number,
): WholeArrangement | undefined {
  const columns = traceFaces(curves, points, method, mostRayWork);
  if (!columns) return undefined;
  const { coordinates, codes, cycleEnds, faceEnds, faceOf, counts } = columns;
  const slab = { store: new SegmentStore(curves), coordinates, codes };
  const faces = new Array<TracedFace>(faceEnds.length);
  for (let face = 0; face < faces.length; face++)
    faces[face] = faceOfCycles(slab, cycleEnds, face > 0 ? faceEnds[face - 1] : 0, faceEnds[face]);
  return { faces, faceOf, counts };
}

/** As `arrangeBy`, by whichever method suits the segments. */
export const arrange = (curves: Float64Array, points?: Float64Array): WholeArrangement =>
  byAnyMethod(curves, (method) => arrangeBy(method, curves, points));
