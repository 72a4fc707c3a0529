import { seededRandom, survey } from "@manyfaces/arrangement/internal";
import type { TheoremOptions } from "@manyfaces/cuttings";
import { SegmentCells } from "@manyfaces/cuttings/internal";
import { HullTree, LineSet } from "@manyfaces/line-faces/internal";
import type { TracedFace } from "../face.ts";
import { usedCuttingOf } from "../paper/balanced-cutting.ts";
import { isInside, longAndShort } from "../paper/cell.ts";
import { CuttingSolver } from "../paper/cutting.ts";
import { Plane } from "../paper/plane.ts";
import { randomSingleFace } from "../paper/random-face.ts";
import { SampledCutting, stretchesOf } from "../paper/random-plane.ts";
import { Strands } from "../paper/strands.ts";
import { InnerFaces, type Interior } from "./inner-faces.ts";
import { liesInside } from "./long-face.ts";
import { Zones } from "./zones.ts";

/** r is n^(1/3) divided by this, */
const COARSENESS = 6;
/** and a cell holds at most this many times n^(1/3) ends. Both trade query time for space. */
const ENDS_PER_CELL = 16;
/** A long face of up to this many edges is listed. */
const FEW_EDGES = 16;
/** Keeps the index within about 2 GiB once every zone is built. */
const MOST_CELL_CROSSINGS = 3_000_000;

/** A cut-off of 0 also puts the constant factors at 1. */
export interface ImplicitIndexOptions extends TheoremOptions {
  /** Affects time and memory, never the answers. */
  readonly seed?: number;
  /** The build and the queries add the steps that they ran to it. */
  readonly counts?: Record<string, number>;
}

/** The index would need too much memory. */
export class TooLarge extends RangeError {}

function checkSize(crossings: number): void {
  if (crossings <= MOST_CELL_CROSSINGS) return;
  throw new TooLarge(
    'an "implicit" index of these segments needs too much memory: they cross its cells over ' +
      `${MOST_CELL_CROSSINGS} times; use algorithm "auto"`,
  );
}

/**
 * Refuses at once what is far too large. The cutting's r segments have 2r/n of all crossings, and a segment passes
 * through more than four cells for each of those that it makes.
 */
function checkExpectedSize(curves: Float64Array, r: number): void {
  const n = curves.length / 4;
  if (4 * n * r > MOST_CELL_CROSSINGS) checkSize((4 * survey(curves, 4).crossings * 2 * r) / n);
}

/**
 * The faces of n segments in Õ(n^(4/3)) space, each found in Õ(n^(1/3)) time plus that of listing it.
 * A cutting has O(n^(2/3)) cells, each crossed by O(n^(2/3)) segments of which O(n^(1/3)) end in it.
 * Faces that meet a cell's boundary are stored. Any other is built when it is asked for.
 * What a cell stores is built by the first query that needs it, in Õ(n^(4/3)) time for all cells together.
 */
export class ImplicitIndex {
  readonly #plane: Plane;
  readonly #locator: SegmentCells;
  readonly #cutting: SampledCutting;
  readonly #interiors: (Interior | undefined)[];
  readonly #zones: Zones;
  readonly #inner: InnerFaces;
  readonly #seed: number;
  readonly #fewEdges: number;

  /**
   * @param curves - Normalised segments.
   * @throws TooLarge if the index would need over about 2 GiB.
   */
  constructor(curves: Float64Array, options: ImplicitIndexOptions = {}) {
    const { seed = 1, cutoff, counts } = options;
    const rFor = (n: number) => options.r ?? Math.max(Math.cbrt(n) / (cutoff === 0 ? 1 : COARSENESS), 1);
    checkExpectedSize(curves, rFor(curves.length / 4));
    const plane = new Plane(curves, new Float64Array(0), counts);
    const strands = new Strands(curves);
    const random = seededRandom(seed);
    const root = Math.cbrt(strands.ends.length / 2);
    const r = rFor(strands.ends.length / 2);
    // A random cutting's cells are about half full, so far too many of them show before they are all made.
    const perCell = strands.pieces.length / r;
    let trapezoids = 0;
    const locator = new SegmentCells(stretchesOf(plane, strands.pieces), r, random, {
      marks: strands.ends,
      maxMarks: cutoff === 0 ? root : root * ENDS_PER_CELL,
      spend: (made) => {
        trapezoids += made;
        checkSize((trapezoids * perCell) / 16);
      },
    });
    checkSize(locator.cells.reduce((sum, cell) => sum + cell.crossing.length, 0));
    const cutting = new SampledCutting(plane, strands.pieces, locator, []);
    options.onCutting?.(usedCuttingOf(plane, cutting, r));

    const singleFace = randomSingleFace(random);
    const solver = new CuttingSolver(plane, { singleFace, cutoff });
    const buildZone = (cell: number) => solver.zoneOf(cutting.cells[cell], cutting.piecesIn(cell));
    this.#plane = plane;
    this.#locator = locator;
    this.#cutting = cutting;
    this.#interiors = new Array(cutting.cells.length);
    this.#zones = new Zones(plane, strands, locator, cutting.cells, buildZone);
    this.#seed = seed;
    this.#fewEdges = Math.min(FEW_EDGES, cutoff ?? FEW_EDGES);
    this.#inner = new InnerFaces(plane, strands, singleFace, this.#fewEdges);
  }

  /** The face that holds the point, or null if the point is on a segment. */
  faceAt(x: number, y: number): TracedFace | null {
    const plane = this.#plane;
    const at = this.#locator.cellAt(x, y);
    const point = plane.probe(x, y);
    // A top or bottom lies within a segment, and the only point of a wall is a vertex of the arrangement.
    if (!isInside(plane, this.#cutting.cells[at], point)) return null;
    this.#interiors[at] ??= this.#interiorOf(at);
    const interior = this.#interiors[at];
    const convex = interior.long.faceAt(x, y);
    if (!convex) return null;
    if (!(convex.bounded && convex.edgeCount <= this.#fewEdges && liesInside(plane, interior.cell, convex))) {
      const below = this.#inner.curveBelow(interior, convex, point);
      if (below === undefined) return null;
      const face = this.#zones.faceAt(at, below, point);
      if (face) return face;
    }
    return plane.withScratchVertices(() => this.#inner.faceAt(interior, convex, point));
  }

  #interiorOf(at: number): Interior {
    const plane = this.#plane;
    const cell = this.#cutting.cells[at];
    // The pieces' ends on the cell's boundary are not kept.
    const { long, short } = plane.withScratchVertices(() =>
      longAndShort(plane, cell, this.#cutting.piecesIn(at)),
    );
    return {
      cell,
      long: new HullTree(new LineSet(plane.curves, long.curves()), {
        seed: this.#seed,
        counts: plane.counts,
      }),
      short: short.curves(),
      ends: Int32Array.from(this.#zones.endsIn[at].filter((end) => isInside(plane, cell, end))),
    };
  }
}
