import type { Curves, ManyFaces, Points } from "@manyfaces/arrangement";
import { readChoice, readLines, readPoints } from "@manyfaces/arrangement/internal";
import type { TheoremOptions } from "@manyfaces/cuttings";
import { readTheoremOptions } from "@manyfaces/cuttings/internal";
import type { ConvexFace } from "./face/convex-face.ts";
import { LineSet } from "./line-set.ts";
import { facesByArrangement, facesByScan, type Solver } from "./many-faces.ts";
import { facesByDualCutting } from "./paper/dual-cutting.ts";
import { facesByPrimalCutting } from "./paper/primal-cutting.ts";
import { facesByAuto } from "./tuned/auto.ts";

const ALGORITHMS = ["auto", "scan", "arrangement", "dual-cutting", "primal-cutting"] as const;

export type LineAlgorithm = (typeof ALGORITHMS)[number];

/** `r`, `cutoff` and `onCutting` are for "dual-cutting" and "primal-cutting". */
export interface LineFacesOptions extends TheoremOptions {
  /**
   * Affects running time, never the result. "dual-cutting" is Wang's Theorem 1, "primal-cutting" Theorem 2.
   * @defaultValue "auto"
   */
  readonly algorithm?: LineAlgorithm;
  /** The algorithm adds to this object how often each of its steps ran. The names may change between releases. */
  readonly counts?: Record<string, number>;
}

const SOLVERS: Record<LineAlgorithm, Solver> = {
  auto: facesByAuto,
  scan: facesByScan,
  arrangement: facesByArrangement,
  "dual-cutting": facesByDualCutting,
  "primal-cutting": facesByPrimalCutting,
};

/**
 * Finds the faces of an arrangement of lines that hold the points, each once and exactly.
 * Lines may be vertical, parallel, coincident or concurrent. Inputs stay unchanged.
 * @param lines - Each passes through two distinct points.
 * @throws RangeError if a number is not finite, an array is ragged, a line's points are equal or an option is invalid.
 */
export function lineFaces(
  lines: Curves,
  points: Points,
  options: LineFacesOptions = {},
): ManyFaces<ConvexFace> {
  const algorithm = readChoice(options.algorithm, "algorithm", ALGORITHMS);
  const checkedPoints = readPoints(points);
  const set = new LineSet(readLines(lines));
  const cutCount = algorithm === "dual-cutting" ? checkedPoints.length / 2 : set.sloped;
  const tuning = readTheoremOptions(
    options,
    algorithm,
    ["dual-cutting", "primal-cutting"],
    cutCount,
    "lines",
  );
  return SOLVERS[algorithm](set, checkedPoints, { ...tuning, counts: options.counts });
}
