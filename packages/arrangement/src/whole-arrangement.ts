// The whole arrangement of segments, built by the kernel. Curves are as `flatSegments` gives them,
// and the kernel gives up on a number that is not finite.
import { compareLoadedCrossings, compareLoadedCrossingTo, Kernel } from "@manyfaces/predicates/internal";
import { readSegments } from "./input.ts";
import { binary } from "./kernel/binary.js";
import { nodeAll, resetMemory, traceFaces as traceInKernel } from "./kernel/entry.ts";
import { nodeBySweep } from "./noding/by-sweep.ts";
import { MOST_CROSSINGS, type Noding, refuseCrossings } from "./noding/noding.ts";
import { checkCrossings, survey } from "./noding/survey.ts";

// A namespace import would keep this kernel in every bundle that uses any part of the package.
const source = { nodeAll, resetMemory, traceFaces: traceInKernel };
const kernel = /* @__PURE__ */ new Kernel("arrangement", source, binary, () => ({
  compareLoadedCrossings,
  compareLoadedCrossingTo,
}));

/** About how many pairs of boxes the join compares in the time that the sweep takes for one vertex. */
const TESTS_PER_VERTEX = 256;

/** How to find the vertices: by a join that gives up after about so many crossings, or from a sweep's result. */
type Method = number | Noding;

type Call = (functions: typeof source, mostCrossings: number, mostWork: number) => void;

function run(curves: Float64Array, method: Method, more: Float64Array[], call: Call) {
  if (typeof method !== "number") {
    const { crossings, ends, codes } = method;
    return kernel.run([curves, crossings, ends, codes, ...more], (functions) => call(functions, -1, 0));
  }
  const most = Math.min(Math.ceil(method), MOST_CROSSINGS);
  const mostWork = TESTS_PER_VERTEX * (curves.length / 4 + most);
  return kernel.run([curves, ...more], (functions) => call(functions, most, mostWork));
}

/**
 * Makes the attempt with the join, and where that is slow, as on thousands of overlaps, with the sweep.
 * @throws RangeError if there are too many crossings to hold.
 */
export function byAnyMethod<T>(curves: Float64Array, attempt: (method: Method) => T | undefined): T {
  const count = curves.length / 4;
  const sparse = attempt(count + 1000);
  if (sparse) return sparse;
  const checked = readSegments(curves);
  const crossings = checkCrossings(checked);
  const joined = crossings > count / 4 ? attempt(4 * (count + crossings)) : undefined;
  return joined ?? (attempt(nodeBySweep(checked, MOST_CROSSINGS) ?? refuseCrossings("too many")) as T);
}

/** x y per vertex, two vertices per edge and a code per edge; or undefined if the join gives up. */
export function nodeCurves(curves: Float64Array, method: Method) {
  const columns = run(curves, method, [], (functions, most, work) => functions.nodeAll(most, work));
  return columns.length > 0 ? (columns as [Float64Array, Int32Array, Int32Array]) : undefined;
}

/** Faces as columns. A face's cycles are its outer one, which is empty if it is unbounded, and then its holes. */
export interface FaceBatch {
  /** Per edge of each cycle in turn: x y of the vertex that it leaves, and its code. */
  readonly coordinates: Float64Array;
  readonly codes: Int32Array;
  /** Where each cycle's edges end, and each face's cycles. */
  readonly cycleEnds: Int32Array;
  readonly faceEnds: Int32Array;
  /** Per face: its area, which is not finite if products overflowed. */
  readonly areas: Float64Array;
}

export interface FaceColumns {
  readonly batches: readonly FaceBatch[];
  /** Per face of the batches in turn: its number. */
  readonly numbers: Int32Array;
  /** Per point: its face, or -1 if it is on a segment. */
  readonly faceOf: Int32Array;
  readonly counts: Record<string, number>;
  /** The segments that bear on which others cover an edge: their numbers, and their ends as `readSegments` gives them. */
  readonly overlapIds: Int32Array;
  readonly overlapCurves: Float64Array;
}

/** Undefined if the join gives up, or if locating the points would look at over `mostRayWork` segments. */
function traceBy(
  curves: Float64Array,
  points: Float64Array | undefined,
  method: Method,
  mostRayWork = Infinity,
): FaceColumns | undefined {
  const [sizes, faceOf, numbers, ...columns] = run(
    curves,
    method,
    [points ?? new Float64Array(0)],
    (functions, most, work) => functions.traceFaces(points !== undefined, most, work, mostRayWork),
  );
  if (!sizes) return undefined;
  const [overlapIds, overlapCurves] = columns.splice(-2);
  const batches = Array.from({ length: columns.length / 5 }, (_, i) => {
    const [coordinates, areas, codes, cycleEnds, faceEnds] = columns.slice(5 * i, 5 * i + 5);
    return { coordinates, areas, codes, cycleEnds, faceEnds };
  });
  return {
    batches,
    numbers,
    faceOf,
    overlapIds,
    overlapCurves,
    counts: { edgesBuilt: sizes[0], cyclesBuilt: sizes[1] },
  } as unknown as FaceColumns;
}

/** How far to go with one method before giving up. */
export interface Attempt {
  readonly method: "join" | "sweep";
  /** About how many crossings to find. */
  readonly mostCrossings: number;
  /** How many segments to look at in locating the points. */
  readonly mostRayWork: number;
}

/**
 * The faces of the points or, without points, every bounded face in order. Undefined only if an attempt gives up.
 * @throws RangeError if no attempt is given, and there are too many crossings to hold.
 */
export function traceFaces(
  curves: Float64Array,
  points?: Float64Array,
  attempt?: Attempt,
): FaceColumns | undefined {
  if (!attempt) return byAnyMethod(curves, (method) => traceBy(curves, points, method));
  const { method, mostCrossings, mostRayWork } = attempt;
  if (method === "join") return traceBy(curves, points, mostCrossings, mostRayWork);
  const allowed = Math.min(mostCrossings, MOST_CROSSINGS);
  const noding = survey(curves, 8).crossings > allowed ? undefined : nodeBySweep(curves, allowed);
  return noding && traceBy(curves, points, noding, mostRayWork);
}
