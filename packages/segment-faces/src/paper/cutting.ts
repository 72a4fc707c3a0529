import type { ManyFaces } from "@manyfaces/arrangement";
import { IntList } from "@manyfaces/arrangement/internal";
import type { TheoremOptions } from "@manyfaces/cuttings";
import type { TracedFace } from "../face.ts";
import { BalancedCutting, type PieceCutting, usedCuttingOf } from "./balanced-cutting.ts";
import { SmallCell } from "./brute-force/small-cell.ts";
import { type Cell, isInside, longAndShort, WHOLE_PLANE } from "./cell.ts";
import { finishFaces } from "./finish.ts";
import { longFaces } from "./long-faces.ts";
import { mergeFaces, mergeInnerFaces, ZONE } from "./merge.ts";
import { fuse, liesOnAny, Pieces } from "./pieces.ts";
import { Plane } from "./plane.ts";
import { faceByMerging, type SingleFace } from "./single-face.ts";
import { Strands } from "./strands.ts";
import { subdivide } from "./subdivide.ts";
import { SweptZone } from "./swept-zone.ts";
import type { Zone } from "./zone.ts";
import { ZoneGluer } from "./zone-gluer.ts";

/** The paper's "sufficiently large constant". A larger one makes fewer levels, but more zones on each. */
const R = 3;
export const CUTOFF = 384;
/** Brute force finds a zone's wanted faces, or one face, faster than `SingleFace` for up to this many cut-offs. */
const ZONE_CUTOFFS = 12;

export interface SolverOptions {
  /** Finds zones, and the face of a lone point. Deterministic by default. */
  readonly singleFace?: SingleFace;
  /** Up to this many pieces are solved by brute force. 0 puts every cut-off at its minimum. */
  readonly cutoff?: number;
}

/** Theorem 3 of Wang's paper, inside any cell. No call but the first costs time in the size of the whole plane. */
export class CuttingSolver {
  readonly #plane: Plane;
  readonly #singleFace: SingleFace;
  readonly #cutoff: number;

  constructor(plane: Plane, { singleFace, cutoff = CUTOFF }: SolverOptions = {}) {
    this.#plane = plane;
    this.#singleFace =
      singleFace ??
      ((_, cell, pieces, target) =>
        faceByMerging(plane, cell, pieces, target, Math.max(ZONE_CUTOFFS * cutoff, 1)));
    this.#cutoff = cutoff;
  }

  /**
   * The boundary of the points' faces within a cell, for pieces clipped to the cell and points inside it. A point on
   * a piece is on the result, or is marked in `plane.onCurve`. Each level of the recursion has 1/r² of the ends.
   * @param outermost - The caller's choices for the first cutting. With an r, the cut-off does not apply to it.
   */
  solve(cell: Cell, pieces: Pieces, points: Int32Array, outermost: TheoremOptions = {}): Pieces {
    const plane = this.#plane;
    if (pieces.length === 0 || points.length === 0) return new Pieces();
    if (points.length >= pieces.length ** 2 / 2) {
      plane.count("wholeArrangements");
      return mergeFaces(plane, cell, subdivide(plane, pieces), new Pieces(), points);
    }
    if (pieces.length <= this.#cutoff && outermost.r === undefined) {
      plane.count("bruteForceCases");
      return new SmallCell(plane, cell, pieces, points).boundaryOfPoints();
    }
    if (points.length === 1) return this.#solveForOne(cell, pieces, points[0]);

    const { r = R, onCutting } = outermost;
    const cutting = new BalancedCutting(plane, cell, pieces, points, r);
    plane.count("cuttings");
    plane.count("segmentCells", cutting.cells.length);
    onCutting?.(usedCuttingOf(plane, cutting, r));
    return this.solveCells(cutting);
  }

  /**
   * The boundary of the faces of a cutting's points. A face that meets its cell's boundary is glued from zones, and a
   * cell gets its zone only once such a face is found in it.
   */
  solveCells(cutting: PieceCutting): Pieces {
    const plane = this.#plane;
    const { cells } = cutting;
    const found = new Pieces();
    const zones = new Array<Zone | undefined>(cells.length);
    // Pairs of a cell and a label. Gluing waits, since a zone locates its cell's points while it is built.
    const wanted = new IntList();
    cutting.points.forEach((points, i) => {
      if (points.length === 0) return;
      const pieces = cutting.piecesIn(i);
      const inside = points.filter((point) => isInside(plane, cells[i], point));
      const onBoundary = points.filter(
        (point) => inside.length < points.length && !isInside(plane, cells[i], point),
      );
      const unsolved =
        pieces.length <= this.#cutoff ? inside : this.#solveInterior(cells[i], pieces, inside, found);
      if (unsolved.length + onBoundary.length === 0) return;
      const zone = this.zoneOf(cells[i], pieces, unsolved);
      zones[i] = zone;
      plane.count("pointsInZones", unsolved.length + onBoundary.length);
      for (const label of zone.labels) if (label >= 0) wanted.pushPair(i, label);
      for (const point of onBoundary) wanted.pushPair(i, zone.labelTouching(point));
    });
    const zoneOf = (i: number): Zone => {
      zones[i] ??= this.zoneOf(cells[i], cutting.piecesIn(i));
      return zones[i];
    };
    const gluer = new ZoneGluer(plane, { cells, zoneOf, floorOf: cutting.floorOf?.bind(cutting) });
    for (let at = 0; at < wanted.length; at += 2) gluer.follow(wanted.items[at], wanted.items[at + 1], found);
    const glued = fuse(plane, found);
    plane.count("piecesGlued", found.length - glued.length);
    return glued;
  }

  /** A cell's zone, with the labels of some points inside the cell. */
  zoneOf(cell: Cell, pieces: Pieces, points?: Int32Array): Zone {
    const plane = this.#plane;
    const isSmall = pieces.length <= ZONE_CUTOFFS * this.#cutoff;
    plane.count(isSmall ? "smallCells" : "cellZones");
    if (isSmall) return new SmallCell(plane, cell, pieces, points);
    return new SweptZone(plane, cell, this.#singleFace(plane, cell, pieces, ZONE), points);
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

  /**
   * Within a cell, long pieces count as lines and short ones are a smaller problem. Adds to `out` the faces that
   * lie inside the cell, and returns the points of the others.
   */
  #solveInterior(cell: Cell, pieces: Pieces, points: Int32Array, out: Pieces): Int32Array {
    const plane = this.#plane;
    if (points.length === 0) return points;
    const { long, short } = longAndShort(plane, cell, pieces);
    const red = long.length > 0 ? longFaces(plane, long, points, this.#cutoff === 0 ? 0 : undefined) : long;
    const { boundary, onZone } = mergeInnerFaces(plane, cell, red, this.solve(cell, short, points), points);
    plane.count("cellSubproblems");
    if (long.length > 0 && short.length > 0) plane.count("redBlueMerges");
    out.append(boundary);
    return onZone;
  }
}

export interface CuttingOptions extends TheoremOptions {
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
  const boundary = new CuttingSolver(plane, options).solve(
    WHOLE_PLANE,
    strands.pieces,
    plane.points(),
    options,
  );
  const faces = finishFaces(plane, strands, boundary);
  plane.count("sweepSteps", plane.operations);
  return faces;
}
