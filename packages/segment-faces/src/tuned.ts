import type { ManyFaces } from "@manyfaces/arrangement";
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

/**
 * Building everything in the kernel costs about as much as walking round a face for each of so many segments, once
 * the walk has warmed up. Until then, each point counts for more.
 */
const SEGMENTS_PER_POINT = 100;
const SEGMENTS_PER_EARLY_POINT = 400;
const EARLY_POINTS = 1000;
const SAMPLES = 48;
/** A sweep costs about as much per segment as four times this many exact tests. */
const CROWDING_PER_SEGMENT = 32;

export function addCounts(counts: Record<string, number> | undefined, found: Record<string, number>): void {
  if (counts) for (const [name, count] of Object.entries(found)) counts[name] = (counts[name] ?? 0) + count;
}

/** Says whether to give up, as `WalkerOptions.isOverBudget` does, once this share of the points is done. */
type Limit = (work: number, crowding: number, done: number) => boolean;

function walk(
  store: SegmentStore,
  points: Float64Array,
  options: RunOptions & WalkerOptions,
  limit?: Limit,
): ManyFaces<TracedFace> {
  let done = -1;
  const isOverBudget =
    limit && ((work: number, crowding: number) => limit(work, crowding, (2 * done) / points.length));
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

/** About how many pairs of segments have boxes that meet, by a sample. It is 0 where they are as few as a map's. */
function sampleBoxPairs(curves: Float64Array): number {
  const count = curves.length / 4;
  const size = Math.min(SAMPLES, count);
  const starts = Array.from({ length: size }, (_, i) => 4 * Math.floor((i * count) / size));
  const sides = (axis: number, pick: (a: number, b: number) => number) =>
    starts.map((at) => pick(curves[at + axis], curves[at + axis + 2]));
  const [west, south, east, north] = [
    sides(0, Math.min),
    sides(1, Math.min),
    sides(0, Math.max),
    sides(1, Math.max),
  ];
  let pairs = 0;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++)
      if (west[i] <= east[j] && west[j] <= east[i] && south[i] <= north[j] && south[j] <= north[i]) pairs++;
  }
  return Math.max(pairs - 2, 0) * (count / size) ** 2;
}

/**
 * Builds everything if the segments are sparse, and few beside the points. Otherwise it gives undefined.
 * @param curves - As `flatSegments` gives them.
 */
export function facesIfMapLike(
  curves: Float64Array,
  points: Float64Array,
  options: RunOptions,
): ManyFaces<TracedFace> | undefined {
  const [n, m] = [curves.length / 4, points.length / 2];
  const mostSegments = Math.max(SEGMENTS_PER_POINT * m, SEGMENTS_PER_EARLY_POINT * Math.min(m, EARLY_POINTS));
  if (n === 0 || n >= mostSegments || sampleBoxPairs(curves) >= 32 * (n + m)) return undefined;
  const whole = arrangeBy(curves, points, {
    method: "join",
    mostCrossings: n / 2 + 4 * m + 2000,
    mostRayWork: new Budget(curves).theorem4(m, 0),
  });
  return whole && counted(whole, options);
}

/**
 * Walks. Where thousands of segments
 * share a point or a line the walk is slow, and a sweep builds everything if the crossings are few.
 * Undefined once any of these has cost Theorem 4's bound.
 */
export function facesByTunedPath(
  curves: Float64Array,
  points: Float64Array,
  options: RunOptions = {},
): ManyFaces<TracedFace> | undefined {
  const store = new SegmentStore(curves);
  const [n, m] = [store.count, points.length / 2];
  const budget = new Budget(curves);
  // A quarter of the budget is free, and each point done releases its share of the rest. With few points more is free,
  // since one large face may be most of the work, and the theorem then takes several times its bound.
  const free = 0.25 + 4 * Math.max(0, 1 - (16 * m) / n);
  let isSpent = false;
  const byWork: Limit = (work, _, done) => {
    isSpent = budget.isOverTheorem4(work, m, free + 0.75 * done);
    return isSpent;
  };
  // Past its allowance for crowds, the walk goes on only if the points to come will cost under four times as much.
  const byCrowds: Limit = (work, crowding, done) =>
    byWork(work, crowding, done) ||
    crowding > CROWDING_PER_SEGMENT * n * Math.max(1, (4 * done) / (1 - done));

  const walked = withinBudget(() => walk(store, points, options, byCrowds));
  if (walked) return walked;
  const whole = arrangeBy(curves, points, {
    method: "sweep",
    mostCrossings: 2 * (n + m),
    mostRayWork: budget.theorem4(m, 0),
  });
  if (whole) return counted(whole, options);
  return isSpent ? undefined : withinBudget(() => walk(store, points, options, byWork));
}
