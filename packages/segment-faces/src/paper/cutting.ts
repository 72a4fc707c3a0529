import type { ManyFaces } from "@manyfaces/arrangement";
import type { TheoremOptions } from "@manyfaces/cuttings";
import type { TracedFace } from "../face.ts";
import { BalancedCutting, type PieceCutting, usedCuttingOf } from "./balanced-cutting.ts";
import { facesByBruteForce } from "./brute-force.ts";
import { type Cell, isInside, longAndShort, WHOLE_PLANE } from "./cell.ts";
import { finishFaces } from "./finish.ts";
import { longFaces } from "./long-faces.ts";
import { mergeFaces, selectFaces, ZONE } from "./merge.ts";
import { fuse, liesOnAny, Pieces } from "./pieces.ts";
import { Plane } from "./plane.ts";
import { faceByMerging, type SingleFace } from "./single-face.ts";
import { Strands } from "./strands.ts";
import { subdivide, subdivideIfSparse } from "./subdivide.ts";
import { OFF_ZONE, Zone } from "./zone.ts";
import { ZoneGluer } from "./zone-gluer.ts";

/** The paper's "sufficiently large constant". A larger one makes fewer levels, but more zones on each. */
const R = 3;
export const CUTOFF = 256;
/** Brute force finds one face, or a zone, faster than merges do for up to this many times the cut-off. */
const ZONE_CUTOFFS = 2;
/** Below the cut-off, the crossings per piece up to which a whole arrangement beats a zone. */
const ZONE_DENSITY = 4;
/** With more points than this for each piece, a whole arrangement of such density beats a search for each point. */
const MANY_POINTS = 2;
const MANY_POINTS_DENSITY = 24;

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
    const isSmall = pieces.length <= this.#cutoff && outermost.r === undefined;
    let whole: Pieces | undefined;
    if (points.length >= pieces.length ** 2 / 2) whole = subdivide(plane, pieces);
    else if (isSmall && points.length > MANY_POINTS * pieces.length)
      whole = subdivideIfSparse(plane, pieces, MANY_POINTS_DENSITY);
    if (whole) {
      plane.count("wholeArrangements");
      return selectFaces(plane, cell, whole, points);
    }
    if (isSmall) return facesByBruteForce(plane, pieces, points);
    if (points.length === 1) return this.#solveForOne(cell, pieces, points[0]);

    const { r = R, onCutting } = outermost;
    const cutting = new BalancedCutting(plane, cell, pieces, points, r);
    plane.count("cuttings");
    plane.count("segmentCells", cutting.cells.length);
    onCutting?.(usedCuttingOf(plane, cutting, r));
    return this.solveCells(cutting);
  }

  /**
   * The boundary of the faces of a cutting's points. A face that meets its cell's boundary is glued from zones.
   * A cell gets its zone only if it holds a point, or once such a face enters it.
   */
  solveCells(cutting: PieceCutting): Pieces {
    const plane = this.#plane;
    const { cells } = cutting;
    const found = new Pieces();
    const zones = new Array<Zone | undefined>(cells.length);
    const zoneOf = (i: number): Zone => {
      zones[i] ??= this.#solveCell(cells[i], cutting.piecesIn(i), cutting.points[i], found);
      return zones[i];
    };
    const gluer = new ZoneGluer(plane, { cells, zoneOf, floorOf: cutting.floorOf?.bind(cutting) });
    cutting.points.forEach((points, i) => {
      if (points.length === 0) return;
      const zone = zoneOf(i);
      for (const label of zone.labels) if (label >= 0) gluer.follow(i, label, found);
      for (const point of points) {
        if (!isInside(plane, cells[i], point)) gluer.follow(i, zone.labelTouching(point), found);
      }
    });
    const glued = fuse(plane, found);
    plane.count("piecesGlued", found.length - glued.length);
    return glued;
  }

  /** A cell's zone, with the labels of some points inside the cell. */
  zoneOf(cell: Cell, pieces: Pieces, points?: Int32Array): Zone {
    const plane = this.#plane;
    const isSmall = pieces.length <= this.#cutoff;
    const whole = isSmall && subdivideIfSparse(plane, pieces, ZONE_DENSITY);
    plane.count(whole ? "wholeCells" : "cellZones");
    if (whole) return new Zone(plane, cell, whole, points, true);
    const boundary =
      pieces.length <= ZONE_CUTOFFS * this.#cutoff
        ? facesByBruteForce(plane, pieces)
        : this.#singleFace(plane, cell, pieces, ZONE);
    return new Zone(plane, cell, boundary, points);
  }

  /** Returns the cell's zone, and adds to `out` the faces of the points that are off it. */
  #solveCell(cell: Cell, pieces: Pieces, points: Int32Array, out: Pieces): Zone {
    const plane = this.#plane;
    const inside = points.filter((point) => isInside(plane, cell, point));
    const zone = this.zoneOf(cell, pieces, inside);
    const offZone = inside.filter((_, i) => zone.labels[i] === OFF_ZONE);
    plane.count("pointsInZones", points.length - offZone.length);
    if (offZone.length > 0) out.append(this.#solveInterior(cell, pieces, offZone));
    return zone;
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
    const { long, short } = longAndShort(plane, cell, pieces);
    plane.count("cellSubproblems");
    const red = long.length > 0 ? longFaces(plane, long, points, this.#cutoff === 0 ? 0 : undefined) : long;
    if (short.length === 0) return red;
    plane.count("redBlueMerges");
    return mergeFaces(plane, cell, red, this.solve(cell, short, points), points);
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
