import { seededRandom } from "@manyfaces/arrangement/internal";
import { cutBySampling, type History, SegmentCells } from "@manyfaces/cuttings/internal";
import { LineSet } from "@manyfaces/line-faces/internal";
import {
  type Cell,
  candidatesOf,
  cellOf,
  clip,
  isInside,
  Pieces,
  Plane,
  randomFace,
  randomSingleFace,
  Strands,
  stretchesOf,
  type TracedFace,
  ZONE,
} from "@manyfaces/segment-faces/internal";
import { HullTree } from "../lines/hull-tree.ts";
import { InnerFaces, type Interior } from "./inner-faces.ts";
import { Zones } from "./zones.ts";

/** r is n^(1/3) divided by this, */
const COARSENESS = 6;
/** and a cell holds at most this many times n^(1/3) ends. Both trade query time for space. */
const ENDS_PER_CELL = 16;
const CUTOFF = 16;
/** Keeps the index within about 2 GiB. */
const MOST_CELL_CROSSINGS = 800_000;

export interface ImplicitIndexOptions {
  /** Affects time and memory, never the answers. */
  readonly seed?: number;
  /** 0 puts the cut-offs at their minimum and the constant factors at 1. */
  readonly cutoff?: 0;
  /** The build and the queries add the steps that they ran to it. */
  readonly counts?: Record<string, number>;
}

interface IndexCell extends Interior {
  /** Locates points in the cell's zone. */
  readonly history: History;
}

function checkSize({ cells }: SegmentCells): void {
  const crossings = cells.reduce((sum, cell) => sum + cell.crossing.length, 0);
  if (crossings <= MOST_CELL_CROSSINGS) return;
  throw new RangeError(
    `an "implicit" index of these segments needs too much memory: they cross its cells ${crossings} times, ` +
      `and the limit is ${MOST_CELL_CROSSINGS}; use algorithm "auto"`,
  );
}

function interiorOf(plane: Plane, cell: Cell, inside: Pieces, ends: number[], seed: number): Interior {
  const long: number[] = [];
  const short: number[] = [];
  for (let i = 0; i < inside.length; i++) {
    const isShort = isInside(plane, cell, inside.left(i)) || isInside(plane, cell, inside.right(i));
    (isShort ? short : long).push(inside.curve(i));
  }
  plane.count("longSegments", long.length);
  plane.count("shortSegments", short.length);
  return {
    cell,
    long: new HullTree(new LineSet(plane.curves, long), { seed, counts: plane.counts }),
    short: Int32Array.from(short),
    ends: Int32Array.from(ends.filter((end) => isInside(plane, cell, end))),
  };
}

/**
 * The faces of n segments in Õ(n^(4/3)) space, each found in Õ(n^(1/3)) time plus that of listing it.
 * A cutting has O(n^(2/3)) cells, each crossed by O(n^(2/3)) segments of which O(n^(1/3)) end in it.
 * Faces that meet a cell's boundary are stored. Any other is built when it is asked for.
 */
export class ImplicitIndex {
  readonly #plane: Plane;
  readonly #cutting: SegmentCells;
  readonly #cells: IndexCell[];
  readonly #zones: Zones;
  readonly #inner: InnerFaces;

  /**
   * @param curves - Normalised segments.
   * @throws RangeError if the index would need over about 2 GiB.
   */
  constructor(curves: Float64Array, { seed = 1, cutoff, counts }: ImplicitIndexOptions = {}) {
    const plane = new Plane(curves, new Float64Array(0), counts);
    const strands = new Strands(curves);
    const random = seededRandom(seed);
    const root = Math.cbrt(strands.ends.length / 2);
    const [r, maxEnds] = cutoff === 0 ? [root, root] : [root / COARSENESS, root * ENDS_PER_CELL];
    const map = cutBySampling(stretchesOf(plane, strands.pieces), Math.max(r, 1), random);
    const cutting = new SegmentCells(map, strands.ends, maxEnds);
    checkSize(cutting);
    plane.count("segmentCells", cutting.cells.length);

    const endsIn = cutting.share(strands.ends);
    const stored = new Pieces();
    this.#cells = cutting.cells.map((bounds, i) => {
      const cell = cellOf(plane, bounds);
      const { inside, floor } = clip(plane, candidatesOf(strands.pieces, bounds, cell), cell);
      const { boundary, history } = randomFace(plane, cell, inside, ZONE, random);
      stored.append(floor);
      stored.append(boundary);
      history.trim();
      return { ...interiorOf(plane, cell, inside, endsIn[i], seed), history };
    });
    this.#plane = plane;
    this.#cutting = cutting;
    this.#zones = new Zones(plane, strands, stored);
    this.#inner = new InnerFaces(plane, strands, randomSingleFace(random), cutoff ?? CUTOFF);
  }

  /** The face that holds the point, or null if the point is on a segment. */
  faceAt(x: number, y: number): TracedFace | null {
    const interior = this.#cells[this.#cutting.cellAt(x, y)];
    const point = this.#plane.probe(x, y);
    return this.#plane.withScratchVertices(() => {
      const face = this.#zones.faceAt(interior.cell, interior.history, point);
      return face === undefined ? this.#inner.faceAt(interior, point) : face;
    });
  }
}
