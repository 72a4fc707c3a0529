import { type ManyFaces, seededRandom } from "@manyfaces/arrangement/internal";
import { cutBySampling, SegmentCells } from "@manyfaces/cuttings/internal";
import type { TracedFace } from "../face.ts";
import { isInside, WHOLE_PLANE } from "./cell.ts";
import { type CellSolver, type CuttingOptions, CuttingSolver } from "./cutting.ts";
import { finishFaces } from "./finish.ts";
import { fuse, Pieces } from "./pieces.ts";
import { OverBudget, Plane } from "./plane.ts";
import { randomSingleFace } from "./random-face.ts";
import { candidatesOf, cellOf, stretchesOf } from "./random-plane.ts";
import { Strands } from "./strands.ts";

/** The paper's r is divided by this: the cutting's constant is large, and every wall costs a zone. */
const COARSENESS = 4;
/** The budget of a cutting, in trapezoids made per unit of r. A right guess needs 10 to 60. */
const TRAPEZOIDS_PER_R = 80;

export interface RandomCuttingOptions extends Pick<CuttingOptions, "counts" | "cutoff"> {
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
 * A cutting with r = n² / (n + K), and at most m / r points inside a cell. A guess of K that is too low shows as
 * a cutting of more than O(r) cells, so it overruns its budget and the guess is doubled. Once a cutting is within
 * budget, the time of the later steps no longer depends on the true K.
 */
function cutByGuessing(
  plane: Plane,
  pieces: Pieces,
  random: () => number,
  options: RandomCuttingOptions,
): SegmentCells {
  const n = pieces.length;
  const coarseness = options.cutoff === 0 ? 1 : COARSENESS;
  const stretches = stretchesOf(plane, pieces);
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
      const map = cutBySampling(stretches, r, random, (trapezoids) => plane.spend(trapezoids));
      return new SegmentCells(map, plane.points(), Math.ceil(plane.pointCount / r));
    } catch (error) {
      if (!(error instanceof OverBudget)) throw error;
    } finally {
      plane.budget = Number.POSITIVE_INFINITY;
    }
  }
}

/** The boundary of the points' faces: each cell's zone and, by Theorem 3, its inner faces, glued together. */
function solveCells(plane: Plane, pieces: Pieces, cutting: SegmentCells, solver: CuttingSolver): Pieces {
  const pointsIn = cutting.share(plane.points());
  const byTheorem3: CellSolver = (cell, inside, points) => {
    plane.count("cellSubproblems");
    return solver.solve(cell, inside, points);
  };
  const found = new Pieces();
  cutting.cells.forEach((bounds, i) => {
    const cell = cellOf(plane, bounds);
    const points = Int32Array.from(pointsIn[i].filter((point) => isInside(plane, cell, point)));
    solver.solveCell(cell, candidatesOf(pieces, bounds, cell), points, found, byTheorem3);
  });
  const glued = fuse(plane, found);
  plane.count("segmentCells", cutting.cells.length);
  plane.count("piecesGlued", found.length - glued.length);
  return glued;
}

/** The faces of normalised segments that hold the points, by Theorem 4. */
export function facesByRandomCutting(
  curves: Float64Array,
  points: Float64Array,
  options: RandomCuttingOptions = {},
): ManyFaces<TracedFace> {
  const plane = new Plane(curves, points, options.counts);
  const strands = new Strands(curves);
  const { pieces } = strands;
  const random = seededRandom(options.seed ?? 1);
  const solver = new CuttingSolver(plane, { singleFace: randomSingleFace(random), cutoff: options.cutoff });
  // With this many points, Theorem 3's base case builds the whole arrangement.
  const boundary =
    plane.pointCount >= pieces.length ** 2 / 2 || plane.pointCount === 0
      ? solver.solve(WHOLE_PLANE, pieces, plane.points())
      : solveCells(plane, pieces, cutByGuessing(plane, pieces, random, options), solver);
  return finishFaces(plane, strands, boundary);
}
