import type { ManyFaces } from "@manyfaces/arrangement";
import { seededRandom } from "@manyfaces/arrangement/internal";
import { SegmentCells } from "@manyfaces/cuttings/internal";
import type { TracedFace } from "../face.ts";
import { usedCuttingOf } from "./balanced-cutting.ts";
import { WHOLE_PLANE } from "./cell.ts";
import { CUTOFF, type CuttingOptions, CuttingSolver } from "./cutting.ts";
import { finishFaces } from "./finish.ts";
import type { Pieces } from "./pieces.ts";
import { Plane } from "./plane.ts";
import { randomSingleFace } from "./random-face.ts";
import { SampledCutting, stretchesOf } from "./random-plane.ts";
import { Strands } from "./strands.ts";

/** The paper's r is divided by this: the cutting's constant is large, and every wall costs a zone. */
const COARSENESS = 2;
/** n/r is kept above this share of the cut-off, since brute force on such cells is cheaper than cutting further. */
const SMALLEST_CELL = 0.5;
/** The budget of a cutting, in trapezoids made per unit of r. A right guess needs 10 to 60. */
const TRAPEZOIDS_PER_R = 80;

export interface RandomCuttingOptions extends CuttingOptions {
  /** Affects the running time, never the result. */
  readonly seed?: number;
  /** The first guess of the number of crossings. By default it comes from a sample of pairs. */
  readonly firstGuess?: number;
}

class GuessTooLow extends Error {}

function straddles(plane: Plane, pieces: Pieces, i: number, j: number): boolean {
  return plane.side(pieces.curve(j), pieces.left(i)) * plane.side(pieces.curve(j), pieces.right(i)) < 0;
}

/** Estimates the number of pairs that cross from n random pairs, each of which stands for n / 2. */
function sampleCrossings(plane: Plane, pieces: Pieces, random: () => number): number {
  const n = pieces.length;
  let hits = 0;
  for (let i = 0; i < n; i++) {
    const j = Math.floor(random() * n);
    if (straddles(plane, pieces, i, j) && straddles(plane, pieces, j, i)) hits++;
  }
  return (hits * n) / 2;
}

/**
 * A cutting with r = n² / (n + K). A guess of K that is too low shows as
 * a cutting of more than O(r) cells, so it overruns its budget and the guess is doubled. Once a cutting is within
 * budget, the time of the later steps no longer depends on the true K.
 */
function cutByGuessing(
  plane: Plane,
  pieces: Pieces,
  points: Int32Array,
  random: () => number,
  options: RandomCuttingOptions,
): { r: number; cells: SegmentCells } {
  const n = pieces.length;
  const { cutoff = CUTOFF } = options;
  const stretches = stretchesOf(plane, pieces);
  const cutAt = (r: number, spend?: (trapezoids: number) => void) => {
    const balance = { marks: points, maxMarks: Math.ceil(points.length / r) };
    return { r, cells: new SegmentCells(stretches, r, random, { ...balance, spend }) };
  };
  if (options.r !== undefined) return cutAt(options.r);
  // Guesses below n all give about the same r.
  for (let guess = Math.max(n, options.firstGuess ?? sampleCrossings(plane, pieces, random)); ; guess *= 2) {
    const papersR = (n * n) / (n + guess);
    const r = Math.max(
      1,
      cutoff === 0 ? papersR : Math.min(papersR / COARSENESS, n / (SMALLEST_CELL * cutoff)),
    );
    let budget = TRAPEZOIDS_PER_R * r;
    plane.count("guesses");
    try {
      return cutAt(r, (trapezoids) => {
        plane.spend(trapezoids);
        budget -= trapezoids;
        if (budget < 0) throw new GuessTooLow();
      });
    } catch (error) {
      if (!(error instanceof GuessTooLow)) throw error;
    }
  }
}

/** The faces of normalised segments that hold the points, by Theorem 4. */
export function facesByRandomCutting(
  curves: Float64Array,
  coordinates: Float64Array,
  options: RandomCuttingOptions = {},
): ManyFaces<TracedFace> {
  const plane = new Plane(curves, coordinates, options.counts);
  const strands = new Strands(curves);
  const { pieces } = strands;
  const random = seededRandom(options.seed ?? 1);
  const solver = new CuttingSolver(plane, { singleFace: randomSingleFace(random), cutoff: options.cutoff });
  const points = plane.points();
  // With this many points, Theorem 3's base case builds the whole arrangement.
  if (points.length >= pieces.length ** 2 / 2 || points.length === 0) {
    return finishFaces(plane, strands, solver.solve(WHOLE_PLANE, pieces, points));
  }
  const { r, cells } = cutByGuessing(plane, pieces, points, random, options);
  const cutting = new SampledCutting(plane, pieces, cells, points);
  options.onCutting?.(usedCuttingOf(plane, cutting, r));
  const faces = finishFaces(plane, strands, solver.solveCells(cutting));
  plane.count("sweepSteps", plane.operations);
  return faces;
}
