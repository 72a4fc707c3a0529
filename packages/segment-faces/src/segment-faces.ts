import {
  type Curves,
  type ManyFaces,
  type Points,
  readChoice,
  readPoints,
  readSeed,
  readSegments,
} from "@manyfaces/arrangement/internal";
import type { TheoremOptions } from "@manyfaces/cuttings";
import { readTheoremOptions } from "@manyfaces/cuttings/internal";
import type { Face, TracedFace } from "./face.ts";
import { IN_UNBOUNDED_FACE } from "./gather.ts";
import { facesByCutting } from "./paper/cutting.ts";
import { facesByRandomCutting } from "./paper/random-cutting.ts";
import { addCounts, facesByArrangement, facesByTunedPath, facesByWalk } from "./tuned.ts";
import { arrange } from "./whole-arrangement.ts";

const ALGORITHMS = ["auto", "walk", "arrangement", "cutting", "random-cutting"] as const;

export type SegmentAlgorithm = (typeof ALGORITHMS)[number];

/** `r`, `cutoff` and `onCutting` are for "cutting" and "random-cutting". */
export interface SegmentFacesOptions extends TheoremOptions {
  /**
   * Affects running time, never the result. `walk` follows only the boundaries asked for, `arrangement` builds
   * everything, `cutting` and `random-cutting` are Wang's Theorems 3 and 4, and `auto` takes the fastest way.
   * @defaultValue "auto"
   */
  readonly algorithm?: SegmentAlgorithm;
  /** For `random-cutting`, which `auto` may turn to. Affects running time, never the result. @defaultValue 1 */
  readonly seed?: number;
  /** The algorithm adds to this object counts of the steps that it ran. Their names may change. */
  readonly counts?: Record<string, number>;
}

function run(
  segments: Curves,
  queries: Points,
  options: SegmentFacesOptions,
  boundedOnly: boolean,
): ManyFaces<TracedFace> {
  const algorithm = readChoice(options.algorithm, "algorithm", ALGORITHMS);
  const seed = readSeed(options.seed);
  const curves = readSegments(segments);
  const points = readPoints(queries);
  const tuning = readTheoremOptions(options, algorithm, ["cutting", "random-cutting"], curves.length / 4);
  const settings = { ...tuning, seed, counts: options.counts, boundedOnly };
  switch (algorithm) {
    case "auto": {
      const tuned = facesByTunedPath(curves, points, settings);
      if (tuned) return tuned;
      addCounts(options.counts, { handedOver: points.length / 2 });
      return facesByRandomCutting(curves, points, settings);
    }
    case "cutting":
      return facesByCutting(curves, points, settings);
    case "random-cutting":
      return facesByRandomCutting(curves, points, settings);
    case "walk":
      return facesByWalk(curves, points, settings);
    default:
      return facesByArrangement(curves, points, settings);
  }
}

/**
 * Finds each face of the segments' arrangement that holds a point, once. Inputs stay unchanged.
 * @throws RangeError for a number that is not finite, a ragged array or an unknown option value, and if
 * `arrangement` is asked to build over five million crossings.
 */
export function segmentFaces(
  segments: Curves,
  points: Points,
  options: SegmentFacesOptions = {},
): ManyFaces<Face> {
  return run(segments, points, options, false);
}

/** As `segmentFaces`, but points in the unbounded face are IN_UNBOUNDED_FACE, and that face is not built if it can be helped. */
export function boundedSegmentFaces(
  segments: Curves,
  points: Points,
  options: SegmentFacesOptions = {},
): ManyFaces<TracedFace> {
  const { faces, faceOf } = run(segments, points, options, true);
  const unbounded = faces.findIndex((face) => !face.bounded);
  if (unbounded < 0) return { faces, faceOf };
  return {
    faces: faces.filter((face) => face.bounded),
    faceOf: faceOf.map((face) =>
      face === unbounded ? IN_UNBOUNDED_FACE : face > unbounded ? face - 1 : face,
    ),
  };
}

/** As `allFaces`, for curves as `readSegments` gives them. */
export const allTracedFaces = (curves: Float64Array): TracedFace[] => arrange(curves).faces;

/**
 * Every bounded face of the segments' arrangement, in order of the start of its outer cycle.
 * @throws RangeError for a number that is not finite, a ragged array, or over five million crossings.
 */
export function allFaces(segments: Curves): Face[] {
  return allTracedFaces(readSegments(segments));
}
