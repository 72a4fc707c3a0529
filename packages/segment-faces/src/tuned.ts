import { type ManyFaces, nodeIfFewCrossings, survey } from "@manyfaces/arrangement/internal";
import type { TracedFace } from "./face.ts";
import { gather } from "./gather.ts";
import { Linework } from "./linework.ts";
import { FaceWalker, type WalkerOptions } from "./walk/face-walker.ts";
import { OverBudget } from "./walk/scout.ts";
import { arrange, arrangeBy, type WholeArrangement } from "./whole-arrangement.ts";

export interface RunOptions {
  readonly counts?: Record<string, number>;
  /** The caller has no use for the unbounded face, so its points may be reported as OUTSIDE. */
  readonly boundedOnly?: boolean;
}

/** With fewer segments than this for each point, most faces are asked for, and building them all is quicker. */
const SEGMENTS_PER_POINT = 12;
/** A sweep costs about as much per segment as four times this many exact tests. */
const CROWDING_PER_SEGMENT = 32;

function addCounts(counts: Record<string, number> | undefined, found: Record<string, number>): void {
  if (counts) for (const [name, count] of Object.entries(found)) counts[name] = (counts[name] ?? 0) + count;
}

/**
 * @param crowding - What may be spent on crowds. Beyond it the walk goes on only if, at its rate so far, the points
 * still to come cost less than four times as much.
 */
function walk(
  linework: Linework,
  points: Float64Array,
  options: RunOptions & WalkerOptions,
  crowding = Infinity,
): ManyFaces<TracedFace> {
  let done = -1;
  const mostCrowding = () => crowding * Math.max(1, (4 * done) / (points.length / 2 - done));
  const walker = new FaceWalker(linework, { ...options, mostCrowding, cacheSize: Infinity });
  try {
    return gather(points, (x, y) => {
      done++;
      return options.boundedOnly ? walker.boundedFaceAt(x, y) : walker.faceAt(x, y);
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
) => walk(new Linework(curves), points, options);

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
 * Undefined once any of these has cost about what Theorem 3 will.
 */
export function facesByTunedPath(
  curves: Float64Array,
  points: Float64Array,
  options: RunOptions = {},
): ManyFaces<TracedFace> | undefined {
  const linework = new Linework(curves);
  const [n, m] = [linework.count, points.length / 2];
  const mostWork = (n + m) * (4000 + 100 * Math.sqrt(Math.min(n, m)));
  const walkWith = (crowding: number) =>
    withinBudget(() => walk(linework, points, { ...options, mostWork }, crowding));

  if (n > 0 && n < SEGMENTS_PER_POINT * m && survey(curves, 4).boxPairs < 32 * (n + m)) {
    const whole = arrangeBy(n / 2 + 4 * m + 2000, curves, points, mostWork);
    if (whole) return counted(whole, options);
  }
  const walked = walkWith(CROWDING_PER_SEGMENT * n);
  if (walked) return walked;
  const noding = nodeIfFewCrossings(curves, 2 * (n + m));
  const whole = noding && arrangeBy(noding, curves, points, mostWork);
  return whole ? counted(whole, options) : walkWith(Infinity);
}
