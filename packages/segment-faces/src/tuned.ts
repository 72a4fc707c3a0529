import { type ManyFaces, nodeIfFewCrossings, survey } from "@manyfaces/arrangement/internal";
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

/** With fewer segments than this for each point, most faces are asked for, and building them all is quicker. */
const SEGMENTS_PER_POINT = 12;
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

/**
 * Builds everything if that is small beside the number of points, and otherwise walks. Where thousands of segments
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
  // A quarter of the budget is free, and each point done releases its share of the rest.
  let isSpent = false;
  const byWork: Limit = (work, _, done) => {
    isSpent = budget.isOverTheorem4(work, m, 0.25 + 0.75 * done);
    return isSpent;
  };
  // Past its allowance for crowds, the walk goes on only if the points to come will cost under four times as much.
  const byCrowds: Limit = (work, crowding, done) =>
    byWork(work, crowding, done) ||
    crowding > CROWDING_PER_SEGMENT * n * Math.max(1, (4 * done) / (1 - done));

  if (n > 0 && n < SEGMENTS_PER_POINT * m && survey(curves, 4).boxPairs < 32 * (n + m)) {
    const whole = arrangeBy(n / 2 + 4 * m + 2000, curves, points, budget.theorem4(m, 0));
    if (whole) return counted(whole, options);
  }
  const walked = withinBudget(() => walk(store, points, options, byCrowds));
  if (walked) return walked;
  const noding = nodeIfFewCrossings(curves, 2 * (n + m));
  const whole = noding && arrangeBy(noding, curves, points, budget.theorem4(m, 0));
  if (whole) return counted(whole, options);
  return isSpent ? undefined : withinBudget(() => walk(store, points, options, byWork));
}
