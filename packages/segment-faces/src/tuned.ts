import type { ManyFaces } from "@manyfaces/arrangement";
import { readSegments, survey } from "@manyfaces/arrangement/internal";
import { Budget } from "./budget.ts";
import type { TracedFace } from "./face.ts";
import { gather } from "./gather.ts";
import { SegmentStore } from "./segment-store.ts";
import { FaceWalker, type WalkerOptions } from "./walk/face-walker.ts";
import { OverBudget } from "./walk/ray-shooter.ts";
import { arrange, arrangeBy, type WholeArrangement } from "./whole-arrangement.ts";

export interface RunOptions {
  readonly counts?: Record<string, number>;
}

/** Building everything in the kernel costs about as much as walking round a face for each of so many segments. */
const SEGMENTS_PER_POINT = 100;
/** Until the walk has warmed up, m points count as √m times this many segments. */
const SEGMENTS_PER_EARLY_POINT = 12_500;
const EARLY_POINTS = 1000;
/** What a crossing costs the kernel, and a segment whose box meets many others, in segments of a map. */
const SEGMENTS_PER_CROSSING = 8;
const SEGMENTS_PER_LONG_SEGMENT = 16;
const SAMPLES = 48;
/** A sweep costs about as much per segment as four times this many exact tests. */
const CROWDING_PER_SEGMENT = 32;

export function addCounts(counts: Record<string, number> | undefined, found: Record<string, number>): void {
  if (counts) for (const [name, count] of Object.entries(found)) counts[name] = (counts[name] ?? 0) + count;
}

/** Says whether to give up, as `WalkerOptions.isOverBudget` does, once so many points are done. */
type Limit = (work: number, crowding: number, done: number) => boolean;

function walk(
  store: SegmentStore,
  points: Float64Array,
  options: RunOptions & WalkerOptions,
  limit?: Limit,
): ManyFaces<TracedFace> {
  let done = -1;
  const isOverBudget = limit && ((work: number, crowding: number) => limit(work, crowding, done));
  const walker = new FaceWalker(store, { ...options, isOverBudget, cacheSize: Infinity });
  try {
    return gather(points, (x, y) => {
      done++;
      return walker.faceAt(x, y);
    });
  } finally {
    addCounts(options.counts, walker.counts);
  }
}

function counted({ faces, faceOf, counts }: WholeArrangement, options: RunOptions): ManyFaces<TracedFace> {
  addCounts(options.counts, counts);
  return { faces, faceOf };
}

export const facesByWalk = (
  curves: Float64Array,
  points: Float64Array,
  options: RunOptions & WalkerOptions = {},
) => walk(new SegmentStore(curves), points, options);

export const facesByArrangement = (curves: Float64Array, points: Float64Array, options: RunOptions = {}) =>
  counted(arrange(curves, points), options);

function withinBudget<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof OverBudget) return undefined;
    throw error;
  }
}

/** The whole arrangement, unless it has more crossings than given, or locating the points costs Theorem 4's bound. */
function build(
  curves: Float64Array,
  points: Float64Array,
  options: RunOptions,
  method: "join" | "sweep",
  mostCrossings: number,
): ManyFaces<TracedFace> | undefined {
  const mostRayWork = new Budget(curves).theorem4(points.length / 2, 0);
  const whole = arrangeBy(curves, points, {
    method,
    mostCrossings,
    mostRayWork,
  });
  return whole && counted(whole, options);
}

/** Estimates from a few segments. They are 0 where boxes meet and segments cross as seldom as a map's do. */
function surveySample(curves: Float64Array): { boxPairs: number; crossings: number } {
  const count = curves.length / 4;
  const size = Math.min(SAMPLES, count);
  const sample = new Float64Array(4 * size).map(
    (_, at) => curves[4 * Math.floor((((at >> 2) + 0.5) * count) / size) + (at & 3)],
  );
  // The kernel and the walk have their own checks, which name the number at fault.
  const { boxPairs, crossings } = survey(
    readSegments(sample.map((value) => (Number.isFinite(value) ? value : 0))),
    Math.ceil(size / 2),
  );
  const scaled = (found: number) => Math.max(found - 2, 0) * (count / size) ** 2;
  return { boxPairs: scaled(boxPairs), crossings: scaled(crossings) };
}

/**
 * Builds everything if the segments and their crossings are few beside the points. Otherwise it gives undefined.
 * @param curves - As `flatSegments` gives them.
 */
export function facesIfFewBesidePoints(
  curves: Float64Array,
  points: Float64Array,
  options: RunOptions,
): ManyFaces<TracedFace> | undefined {
  const [n, m] = [curves.length / 4, points.length / 2];
  const affordable = Math.max(
    SEGMENTS_PER_POINT * m,
    SEGMENTS_PER_EARLY_POINT * Math.sqrt(Math.min(m, EARLY_POINTS)),
  );
  if (n === 0 || n >= affordable) return undefined;
  const { boxPairs, crossings } = surveySample(curves);
  const areLong = boxPairs > SEGMENTS_PER_LONG_SEGMENT * n;
  const spare = affordable - (areLong ? SEGMENTS_PER_LONG_SEGMENT * n : n);
  const allowed = n / 2 + spare / SEGMENTS_PER_CROSSING;
  if (spare < 0 || crossings > allowed) return undefined;
  if (!areLong) return build(curves, points, options, "join", allowed);
  // The sample sees the crossings of long segments, and a join that expects few gives up soon.
  return (
    build(curves, points, options, "join", Math.min(allowed, n + 2000 + 4 * crossings)) ??
    build(readSegments(curves), points, options, "sweep", 2 * (n + m))
  );
}

/**
 * Walks. Where thousands of segments share an end or a line the walk is slow, and a sweep builds everything if the
 * crossings are few. Undefined once the points done have cost more than Theorem 4 would have taken for them.
 */
export function facesByTunedPath(
  curves: Float64Array,
  points: Float64Array,
  options: RunOptions = {},
): ManyFaces<TracedFace> | undefined {
  const store = new SegmentStore(curves);
  const [n, m] = [store.count, points.length / 2];
  const budget = new Budget(curves);
  let isSpent = false;
  const byWork: Limit = (work, _, done) => {
    isSpent = budget.isOverTheorem4(work, done);
    return isSpent;
  };
  // Past its allowance for crowds, the walk goes on only if the points to come will cost under four times as much.
  const byCrowds: Limit = (work, crowding, done) =>
    byWork(work, crowding, done) ||
    crowding > CROWDING_PER_SEGMENT * n * Math.max(1, (4 * done) / (m - done));

  const walked = withinBudget(() => walk(store, points, options, byCrowds));
  if (walked) return walked;
  const whole = build(curves, points, options, "sweep", 2 * (n + m));
  if (whole) return whole;
  return isSpent ? undefined : withinBudget(() => walk(store, points, options, byWork));
}
