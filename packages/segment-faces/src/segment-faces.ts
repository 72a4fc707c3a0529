import type { Curves, ManyFaces, Points } from "@manyfaces/arrangement";
import {
  flatSegments,
  readChoice,
  readPoints,
  readSeed,
  readSegments,
} from "@manyfaces/arrangement/internal";
import type { TheoremOptions } from "@manyfaces/cuttings";
import { readTheoremOptions } from "@manyfaces/cuttings/internal";
import type { Face } from "./face.ts";
import { facesByCutting } from "./paper/cutting.ts";
import { facesByRandomCutting } from "./paper/random-cutting.ts";
import {
  addCounts,
  facesByArrangement,
  facesByTunedPath,
  facesByWalk,
  facesIfFewBesidePoints,
} from "./tuned.ts";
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
  const algorithm = readChoice(options.algorithm, "algorithm", ALGORITHMS);
  const seed = readSeed(options.seed);
  const flat = flatSegments(segments);
  const places = readPoints(points);
  const tuning = readTheoremOptions(
    options,
    algorithm,
    ["cutting", "random-cutting"],
    flat.length / 4,
    "segments",
  );
  const settings = { ...tuning, seed, counts: options.counts };
  const whole = algorithm === "auto" ? facesIfFewBesidePoints(flat, places, settings) : undefined;
  if (whole) return whole;
  const curves = readSegments(flat);
  switch (algorithm) {
    case "auto": {
      const tuned = facesByTunedPath(curves, places, settings);
      if (tuned) return tuned;
      addCounts(options.counts, { handedOver: places.length / 2 });
      return facesByRandomCutting(curves, places, settings);
    }
    case "cutting":
      return facesByCutting(curves, places, settings);
    case "random-cutting":
      return facesByRandomCutting(curves, places, settings);
    case "walk":
      return facesByWalk(curves, places, settings);
    default:
      return facesByArrangement(curves, places, settings);
  }
}

/**
 * Every bounded face of the segments' arrangement, in order of the start of its outer cycle.
 * @throws RangeError for a number that is not finite, a ragged array, or over five million crossings.
 */
export function allFaces(segments: Curves): Face[] {
  return arrange(flatSegments(segments)).faces;
}
