import type { ManyFaces } from "@manyfaces/arrangement";
import { traceFaces } from "@manyfaces/arrangement/internal";
import { type Slab, TracedCycle } from "./cycle.ts";
import { makeFace, type TracedFace } from "./face.ts";
import { SegmentStore } from "./segment-store.ts";

type FaceBatch = NonNullable<ReturnType<typeof traceFaces>>["batches"][number];

export interface WholeArrangement extends ManyFaces<TracedFace> {
  readonly counts: Record<string, number>;
}

/** Its store serves only to name overlapping segments, so it is made when that is first asked. */
class WholeSlab implements Slab {
  readonly coordinates: Float64Array;
  readonly codes: Int32Array;
  readonly #storeOf: () => SegmentStore;

  constructor({ coordinates, codes }: FaceBatch, storeOf: () => SegmentStore) {
    this.coordinates = coordinates;
    this.codes = codes;
    this.#storeOf = storeOf;
  }

  get store(): SegmentStore {
    return this.#storeOf();
  }
}

/** A store of that many segments, of which only the given ones have a length. */
function lazyStore(count: number, ids: Int32Array, given: Float64Array): () => SegmentStore {
  let store: SegmentStore | undefined;
  return () => {
    if (store) return store;
    const curves = new Float64Array(4 * count);
    for (let at = 0; at < given.length; at++) curves[4 * ids[at >> 2] + (at & 3)] = given[at];
    store = new SegmentStore(curves);
    return store;
  };
}

function faceIn({ cycleEnds, faceEnds, areas }: FaceBatch, face: number, slab: Slab): TracedFace {
  const first = face > 0 ? faceEnds[face - 1] : 0;
  const start = first > 0 ? cycleEnds[first - 1] : 0;
  const outer =
    cycleEnds[first] > start ? new TracedCycle(slab, start, cycleEnds[first] - start, false, 0) : null;
  if (faceEnds[face] === first + 1) return makeFace(outer, undefined, areas[face]);
  const holes: TracedCycle[] = [];
  for (let hole = first + 1; hole < faceEnds[face]; hole++)
    holes.push(new TracedCycle(slab, cycleEnds[hole - 1], cycleEnds[hole] - cycleEnds[hole - 1], true, 0));
  return makeFace(outer, holes, areas[face]);
}

/**
 * Builds the whole arrangement, and gives the faces of the points or, without points, every bounded face in order of
 * their first edges. Undefined if the attempt gives up.
 */
export function arrangeBy(
  curves: Float64Array,
  points?: Float64Array,
  attempt?: Parameters<typeof traceFaces>[2],
): WholeArrangement | undefined {
  const columns = traceFaces(curves, points, attempt);
  if (!columns) return undefined;
  const { batches, numbers, faceOf, counts, overlapIds, overlapCurves } = columns;
  const storeOf = lazyStore(curves.length / 4, overlapIds, overlapCurves);
  const faces = new Array<TracedFace>(numbers.length);
  let done = 0;
  for (const batch of batches) {
    const slab = new WholeSlab(batch, storeOf);
    for (let face = 0; face < batch.areas.length; face++) faces[numbers[done++]] = faceIn(batch, face, slab);
  }
  return { faces, faceOf, counts };
}

/** As `arrangeBy`, by whichever method suits the segments. */
export const arrange = (curves: Float64Array, points?: Float64Array): WholeArrangement =>
  arrangeBy(curves, points) as WholeArrangement;
