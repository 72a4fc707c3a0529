import {
  byAnyMethod,
  type ManyFaces,
  type Method,
  normalizeSegments,
  traceFaces,
} from "@manyfaces/arrangement/internal";
import { type Slab, TracedCycle } from "./cycle.ts";
import { makeFace, type TracedFace } from "./face.ts";
import { SegmentStore } from "./segment-store.ts";

export interface WholeArrangement extends ManyFaces<TracedFace> {
  readonly counts: Record<string, number>;
}

/** Its store serves only to name overlapping segments, so it is made when that is first asked. */
class WholeSlab implements Slab {
  readonly coordinates: Float64Array;
  readonly codes: Int32Array;
  readonly #curves: Float64Array;
  #store: SegmentStore | undefined;

  constructor(curves: Float64Array, coordinates: Float64Array, codes: Int32Array) {
    this.#curves = curves;
    this.coordinates = coordinates;
    this.codes = codes;
  }

  get store(): SegmentStore {
    this.#store ??= new SegmentStore(normalizeSegments(this.#curves));
    return this.#store;
  }
}

function faceOfCycles(
  slab: Slab,
  cycleEnds: Int32Array,
  first: number,
  end: number,
  area: number,
): TracedFace {
  const start = first > 0 ? cycleEnds[first - 1] : 0;
  const outer =
    cycleEnds[first] > start ? new TracedCycle(slab, start, cycleEnds[first] - start, false, 0) : null;
  if (end === first + 1) return makeFace(outer, undefined, area);
  const holes: TracedCycle[] = [];
  for (let hole = first + 1; hole < end; hole++)
    holes.push(new TracedCycle(slab, cycleEnds[hole - 1], cycleEnds[hole] - cycleEnds[hole - 1], true, 0));
  return makeFace(outer, holes, area);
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
  const { coordinates, areas, codes, cycleEnds, faceEnds, faceOf, counts } = columns;
  const slab = new WholeSlab(curves, coordinates, codes);
  const faces = new Array<TracedFace>(faceEnds.length);
  for (let face = 0; face < faces.length; face++)
    faces[face] = faceOfCycles(
      slab,
      cycleEnds,
      face > 0 ? faceEnds[face - 1] : 0,
      faceEnds[face],
      areas[face],
    );
  return { faces, faceOf, counts };
}

/** As `arrangeBy`, by whichever method suits the segments. */
export const arrange = (curves: Float64Array, points?: Float64Array): WholeArrangement =>
  byAnyMethod(curves, (method) => arrangeBy(method, curves, points));
