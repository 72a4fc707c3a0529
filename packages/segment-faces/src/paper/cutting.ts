import type { ManyFaces } from "@manyfaces/arrangement/internal";
import type { TracedFace } from "../face.ts";
import { BalancedCutter } from "./balanced-cutting.ts";
import { type Cell, clip, isInside, WHOLE_PLANE } from "./cell.ts";
import { finishFaces } from "./finish.ts";
import { longFaces } from "./long-faces.ts";
import { labelFaces, mergeFaces, OUTSIDE, selectFaces } from "./merge.ts";
import { fuse, liesOnAny, Pieces } from "./pieces.ts";
import { Plane } from "./plane.ts";
import { ON_CURVE } from "./sides.ts";
import { faceByMerging, type SingleFace } from "./single-face.ts";
import { Strands } from "./strands.ts";
import { subdivide, subdivideIfSparse } from "./subdivide.ts";

/** The paper's "sufficiently large constant". A larger one makes fewer levels, but more zones on each. */
const R = 3;
const CUTOFF = 256;
/** Below the cut-off, the crossings per piece up to which a whole arrangement beats a cutting, and a zone. */
const CUTTING_DENSITY = 24;
const ZONE_DENSITY = 4;

export interface SolverOptions {
  /** Finds zones, and the face of a lone point. Deterministic by default. */
  readonly singleFace?: SingleFace;
  /** Up to this many pieces get their whole arrangement, if it is small. 0 puts every cut-off at its minimum. */
  readonly cutoff?: number;
  /** The size of each cutting; more than 1. */
  readonly r?: number;
}

/** The boundary of the faces that hold points, for pieces clipped to a cell and points inside it. */
export type CellSolver = (cell: Cell, pieces: Pieces, points: Int32Array) => Pieces;

/** Theorem 3 of Wang's paper, inside any cell. No call but the first costs time in the size of the whole plane. */
export class CuttingSolver {
  readonly #plane: Plane;
  readonly #cutter: BalancedCutter;
  readonly #singleFace: SingleFace;
  readonly #cutoff: number;
  readonly #lineCutoff: number | undefined;

  constructor(plane: Plane, { singleFace, cutoff = CUTOFF, r = R }: SolverOptions = {}) {
    const leafSize = cutoff === 0 ? 1 : undefined;
    this.#plane = plane;
    this.#cutter = new BalancedCutter(plane, r);
    this.#singleFace =
      singleFace ?? ((_, cell, pieces, target) => faceByMerging(plane, cell, pieces, target, leafSize));
    this.#cutoff = cutoff;
    this.#lineCutoff = cutoff === 0 ? 0 : undefined;
  }

  /**
   * The boundary of the points' faces between the cell's walls, for pieces clipped to the cell and points inside it.
   * A point on a piece is marked in `plane.onCurve`. Each level of the recursion has 1/r² of the ends inside its cell.
   */
  solve(cell: Cell, pieces: Pieces, points: Int32Array): Pieces {
    const plane = this.#plane;
    if (pieces.length === 0 || points.length === 0) return new Pieces();
    const hasManyPoints = points.length >= pieces.length ** 2 / 2;
    const whole = hasManyPoints ? subdivide(plane, pieces) : this.#smallArrangement(pieces, CUTTING_DENSITY);
    if (whole) {
      plane.count("wholeArrangements");
      return selectFaces(plane, cell, whole, points);
    }
    if (points.length === 1) return this.#solveForOne(cell, pieces, points[0]);

    plane.count("cuttings");
    const found = new Pieces();
    for (const part of this.#cutter.cut(cell, pieces, points)) {
      this.solveCell(part.cell, part.candidates, part.points, found);
    }
    const glued = fuse(plane, found);
    plane.count("piecesGlued", found.length - glued.length);
    return selectFaces(plane, cell, glued, points);
  }

  /**
   * Adds to `out` what one cell of a cutting contributes: the pieces along its bottom, its zone, and the faces of
   * the points that are off the zone. `fuse` then glues the cells' contributions into whole faces.
   */
  solveCell(
    cell: Cell,
    candidates: Pieces,
    points: Int32Array,
    out: Pieces,
    interior: CellSolver = (...problem) => this.#solveInterior(...problem),
  ): void {
    const plane = this.#plane;
    const { inside, floor } = clip(plane, candidates, cell);
    out.append(floor);
    const whole = this.#smallArrangement(inside, ZONE_DENSITY);
    if (whole) {
      out.append(whole);
      return;
    }
    plane.count("cellZones");
    const zone = this.#singleFace(plane, cell, inside, OUTSIDE);
    out.append(zone);
    if (points.length === 0) return;
    const sides = labelFaces(plane, cell, zone, points);
    const offZone = points.filter(
      (_, i) => sides.labels[i] !== ON_CURVE && !sides.touchesWall(sides.labels[i]),
    );
    plane.count("pointsInZones", points.length - offZone.length);
    if (offZone.length > 0) out.append(interior(cell, inside, offZone));
  }

  #smallArrangement(pieces: Pieces, density: number): Pieces | undefined {
    return pieces.length <= this.#cutoff ? subdivideIfSparse(this.#plane, pieces, density) : undefined;
  }

  #solveForOne(cell: Cell, pieces: Pieces, point: number): Pieces {
    const plane = this.#plane;
    if (liesOnAny(plane, pieces, point)) {
      plane.onCurve[point] = 1;
      return new Pieces();
    }
    plane.count("singleFaces");
    return this.#singleFace(plane, cell, pieces, point);
  }

  /** For points whose faces lie inside the cell: long pieces count as lines, and short ones are a smaller problem. */
  #solveInterior(cell: Cell, pieces: Pieces, points: Int32Array): Pieces {
    const plane = this.#plane;
    const long = new Pieces();
    const short = new Pieces();
    for (let i = 0; i < pieces.length; i++) {
      const isShort = isInside(plane, cell, pieces.left(i)) || isInside(plane, cell, pieces.right(i));
      (isShort ? short : long).take(pieces, i);
    }
    plane.count("longSegments", long.length);
    plane.count("shortSegments", short.length);
    if (long.length === 0) return this.solve(cell, short, points);
    const red = longFaces(plane, long, points, this.#lineCutoff);
    if (short.length === 0) return red;
    plane.count("redBlueMerges");
    return mergeFaces(plane, cell, red, this.solve(cell, short, points), points);
  }
}

export interface CuttingOptions extends SolverOptions {
  /** The steps that ran are added to it. */
  readonly counts?: Record<string, number>;
}

/** The faces of normalised segments that hold the points, by Theorem 3. */
export function facesByCutting(
  curves: Float64Array,
  points: Float64Array,
  options: CuttingOptions = {},
): ManyFaces<TracedFace> {
  const plane = new Plane(curves, points, options.counts);
  const strands = new Strands(curves);
  const boundary = new CuttingSolver(plane, options).solve(WHOLE_PLANE, strands.pieces, plane.points());
  const faces = finishFaces(plane, strands, boundary);
  plane.count("sweepSteps", plane.operations);
  return faces;
}
