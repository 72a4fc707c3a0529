import type { ManyFaces } from "@manyfaces/arrangement";
import { seededRandom } from "@manyfaces/arrangement/internal";
import { SegmentCells } from "@manyfaces/cuttings/internal";
import type { TracedFace } from "../face.ts";
import { usedCuttingOf } from "./balanced-cutting.ts";
import { WHOLE_PLANE } from "./cell.ts";
import { CUTOFF, type CuttingOptions, CuttingSolver } from "./cutting.ts";
import { finishFaces } from "./finish.ts";
import { fuse, Pieces } from "./pieces.ts";
import { OverBudget, Plane } from "./plane.ts";
import { randomSingleFace } from "./random-face.ts";
import { SampledCutting, stretchesOf } from "./random-plane.ts";
import { Strands } from "./strands.ts";
import { subdivide } from "./subdivide.ts";

/** The paper's r is divided by this: the cutting's constant is large, and every wall costs a zone. */
const COARSENESS = 4;
/** If no cell has more pieces than this, the linework is sparse and every cell gets its whole arrangement. */
const SPARSE_CELL = 64;
/** The budget of a cutting, in trapezoids made per unit of r. A right guess needs 10 to 60. */
const TRAPEZOIDS_PER_R = 80;

export interface RandomCuttingOptions extends CuttingOptions {
  /** Affects the running time, never the result. */
  readonly seed?: number;
  /** The first guess of the number of crossings. By default it comes from a sample of pairs. */
  readonly firstGuess?: number;
}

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
  const coarseness = options.cutoff === 0 ? 1 : COARSENESS;
  const stretches = stretchesOf(plane, pieces);
  const cutAt = (r: number) => ({
    r,
    cells: new SegmentCells(stretches, r, random, {
      marks: points,
      maxMarks: Math.ceil(points.length / r),
      spend: (trapezoids) => plane.spend(trapezoids),
    }),
  });
  if (options.r !== undefined) return cutAt(options.r);
  // Guesses below n all give about the same r.
  for (
    let guess = Math.max(n, 1, options.firstGuess ?? sampleCrossings(plane, pieces, random));
    ;
    guess *= 2
  ) {
    const r = Math.max(1, (n * n) / (n + guess) / coarseness);
    plane.count("guesses");
    plane.budget = plane.operations + TRAPEZOIDS_PER_R * r;
    try {
      return cutAt(r);
    } catch (error) {
      if (!(error instanceof OverBudget)) throw error;
    } finally {
      plane.budget = Number.POSITIVE_INFINITY;
    }
  }
}

/** The whole arrangement, glued from those of the cells. */
function subdivideCells(plane: Plane, cutting: SampledCutting): Pieces {
  const found = new Pieces();
  cutting.cells.forEach(({ bottom, left, right }, i) => {
    if (bottom >= 0) found.push(bottom, left, right);
    found.append(subdivide(plane, cutting.piecesIn(i)));
    plane.count("wholeCells");
  });
  const glued = fuse(plane, found);
  plane.count("piecesGlued", found.length - glued.length);
  return glued;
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
  const isSparse = pieces.length / r <= Math.min(SPARSE_CELL, options.cutoff ?? CUTOFF);
  const cutting = new SampledCutting(plane, pieces, cells, isSparse ? [] : points);
  options.onCutting?.(usedCuttingOf(plane, cutting, r));
  const faces = finishFaces(
    plane,
    strands,
    isSparse ? subdivideCells(plane, cutting) : solver.solveCells(cutting),
  );
  plane.count("sweepSteps", plane.operations);
  return faces;
}
