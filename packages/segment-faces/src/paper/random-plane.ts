// Translates between a plane's numbered vertices and the references that `cuttings` works with.
import { type SegmentCells, Stretches, type trapezoidsOfFace } from "@manyfaces/cuttings/internal";
import type { PieceCutting } from "./balanced-cutting.ts";
import { type Cell, clip } from "./cell.ts";
import { Pieces } from "./pieces.ts";
import { FAR_LEFT, FAR_RIGHT, type Plane } from "./plane.ts";

/** A trapezoid, by the segments above and below it and the vertices at its walls. */
type Bounds = Parameters<typeof trapezoidsOfFace>[1];

/** An absent side, in `Bounds`. */
const NONE = -1;
const NO_POINTS = new Int32Array(0);

/** Stretch i is piece i. */
export function stretchesOf(plane: Plane, pieces: Pieces): Stretches {
  const stretches = new Stretches(plane.curves, pieces.length);
  for (let i = 0; i < pieces.length; i++) {
    const left = pieces.left(i);
    const right = pieces.right(i);
    stretches.push(
      pieces.curve(i),
      plane.first(left),
      plane.second(left),
      plane.first(right),
      plane.second(right),
    );
  }
  return stretches;
}

/** All that lies between a cell's walls. */
export function slabOf(plane: Plane, { left, right }: Cell): Bounds {
  return {
    top: NONE,
    bottom: NONE,
    leftA: left === FAR_LEFT ? NONE : plane.first(left),
    leftB: plane.second(left),
    rightA: right === FAR_RIGHT ? NONE : plane.first(right),
    rightB: plane.second(right),
  };
}

export function cellOf(plane: Plane, { top, bottom, leftA, leftB, rightA, rightB }: Bounds): Cell {
  return {
    bottom,
    top,
    left: leftA === NONE ? FAR_LEFT : plane.vertex(leftA, leftB),
    right: rightA === NONE ? FAR_RIGHT : plane.vertex(rightA, rightB),
  };
}

/** A cutting by de Berg and Schwarzkopf's sampling. Its tops and bottoms lie within segments. */
export class SampledCutting implements PieceCutting {
  readonly cells: Cell[];
  readonly points: Int32Array[];
  readonly #plane: Plane;
  readonly #pieces: Pieces;
  readonly #source: SegmentCells;

  constructor(plane: Plane, pieces: Pieces, source: SegmentCells, points: Iterable<number>) {
    this.#plane = plane;
    this.#pieces = pieces;
    this.#source = source;
    this.cells = source.cells.map((bounds) => cellOf(plane, bounds));
    this.points = source.share(points).map((held) => (held.length > 0 ? Int32Array.from(held) : NO_POINTS));
    plane.count("segmentCells", this.cells.length);
  }

  piecesIn(cell: number): Pieces {
    const { crossing } = this.#source.cells[cell];
    const candidates = new Pieces(crossing.length);
    for (const piece of crossing) candidates.take(this.#pieces, piece);
    return clip(this.#plane, candidates, this.cells[cell]).inside;
  }
}
