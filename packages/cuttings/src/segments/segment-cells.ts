import { compareVertexToPoint, compareVertices, INPUT_POINT } from "@manyfaces/predicates/internal";
import { NONE } from "../trapezoid.ts";
import { type Bounds, wholePlane } from "./bounds.ts";
import type { History } from "./history.ts";
import { findPassage, MISSES, PASSAGE_BITS } from "./passage.ts";
import type { Stretches } from "./stretches.ts";
import { TrapezoidMap } from "./trapezoid-map.ts";

/** A cell of a cutting. Its top and bottom segments cover those sides from wall to wall. */
export interface SegmentCell extends Bounds {
  /** The stretches that have a point in the open cell. */
  readonly crossing: Int32Array;
}

export interface SegmentCellsOptions {
  /** Input points, each as its offset in `curves` halved. */
  readonly marks?: Iterable<number>;
  /** Further walls leave at most this many marks strictly between the walls of a cell. */
  readonly maxMarks?: number;
  /** Told how many trapezoids each insertion made. It may throw to abandon the work. */
  readonly spend?: (trapezoids: number) => void;
}

/**
 * De Berg and Schwarzkopf's (1/r)-cutting: the trapezoidal decomposition of r random segments, in which each
 * trapezoid that more than n/r segments cross is refined by a further sample of those.
 */
export class SegmentCells {
  readonly cells: SegmentCell[] = [];
  /** The cells of the map's trapezoid t are firstCell[t] to firstCell[t + 1] - 1, from left to right. */
  private readonly firstCell: Int32Array;
  private readonly history: History;

  constructor(
    segments: Stretches,
    r: number,
    random: () => number,
    { marks = [], maxMarks = 0, spend }: SegmentCellsOptions = {},
  ) {
    const limit = segments.length / r;
    const staysWhole = (conflicts: number, leastRank: number) => conflicts <= limit && leastRank + 1 > r;
    const map = new TrapezoidMap(segments, wholePlane(), random, staysWhole);
    while (map.inserted < segments.length) {
      const before = map.history.length;
      map.insertNext();
      spend?.(map.history.length - before);
    }
    const { history, order } = map;
    this.history = history;
    const { curves } = segments;
    const marksIn: number[][] = new Array(history.length);
    for (const mark of marks) {
      const trapezoid = history.locate(curves[2 * mark], curves[2 * mark + 1]);
      marksIn[trapezoid] ??= [];
      marksIn[trapezoid].push(mark);
    }
    this.firstCell = new Int32Array(history.length + 1);
    for (let trapezoid = 0; trapezoid < history.length; trapezoid++) {
      const conflicts = map.conflictsOf(trapezoid);
      if (conflicts) {
        const crossing = new Int32Array(conflicts.length);
        for (let at = 0; at < crossing.length; at++) crossing[at] = order[conflicts[at] >> PASSAGE_BITS];
        const cell = { ...history.read(trapezoid), crossing };
        this.addSlabs(segments, cell, wallsAmong(curves, cell, marksIn[trapezoid] ?? [], maxMarks));
      }
      this.firstCell[trapezoid + 1] = this.cells.length;
    }
  }

  /** The cell whose closure holds a point. Ties fall as in `History.locate`. */
  cellAt(x: number, y: number, tie = 1): number {
    const trapezoid = this.history.locate(x, y, tie);
    let low = this.firstCell[trapezoid];
    let high = this.firstCell[trapezoid + 1] - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      const { leftA, leftB } = this.cells[middle];
      if (compareVertexToPoint(this.history.curves, leftA, leftB, x, y) <= 0) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** For each cell, the input points that `cellAt` puts in it. */
  share(marks: Iterable<number>): number[][] {
    const { curves } = this.history;
    const marksIn = this.cells.map((): number[] => []);
    for (const mark of marks) marksIn[this.cellAt(curves[2 * mark], curves[2 * mark + 1])].push(mark);
    return marksIn;
  }

  private addSlabs(stretches: Stretches, cell: SegmentCell, walls: number[]): void {
    if (walls.length === 0) {
      this.cells.push(cell);
      return;
    }
    for (let at = 0; at <= walls.length; at++) {
      const slab = { ...cell };
      if (at > 0) [slab.leftA, slab.leftB] = [walls[at - 1], INPUT_POINT];
      if (at < walls.length) [slab.rightA, slab.rightB] = [walls[at], INPUT_POINT];
      slab.crossing = cell.crossing.filter((stretch) => findPassage(stretches, stretch, slab) !== MISSES);
      this.cells.push(slab);
    }
  }
}

/** Marks to put walls through, from left to right. Marks that coincide with a wall count for no slab. */
function wallsAmong(curves: Float64Array, cell: Bounds, marks: number[], maxMarks: number): number[] {
  if (marks.length <= maxMarks) return [];
  marks.sort((a, b) => compareVertices(curves, a, INPUT_POINT, b, INPUT_POINT));
  const walls: number[] = [];
  let { leftA, leftB } = cell;
  let inSlab = 0;
  for (const mark of marks) {
    if (leftA !== NONE && compareVertices(curves, leftA, leftB, mark, INPUT_POINT) === 0) continue;
    if (++inSlab <= maxMarks) continue;
    walls.push(mark);
    [leftA, leftB, inSlab] = [mark, INPUT_POINT, 0];
  }
  return walls;
}
