import type { Curves, Point } from "@manyfaces/arrangement";
import {
  checkPoint,
  hasZeroLength,
  readSeed,
  readSegments,
  seededRandom,
  sequence,
} from "@manyfaces/arrangement/internal";
import { INPUT_POINT } from "@manyfaces/predicates/internal";
import type { CuttingCell } from "../cut-lines.ts";
import { PrimalPlane } from "../primal-plane.ts";
import { NONE } from "../trapezoid.ts";
import { type SegmentCell, SegmentCells } from "./segment-cells.ts";
import { Stretches } from "./stretches.ts";

/** A trapezoid whose top and bottom lie within input segments. Its fields count segments in place of lines. */
export type SegmentCuttingCell = Pick<CuttingCell, "conflicts" | "top" | "bottom" | "polygon">;

/** A tiling of the plane. */
export interface SegmentCutting {
  readonly cells: readonly SegmentCuttingCell[];
  /** The cell that holds a point, exactly, in O(log n) expected time. Ties fall as in `Cutting.locate`. */
  locate(point: Point): SegmentCuttingCell;
}

export interface SegmentCuttingOptions {
  /** The same seed gives the same cells. @defaultValue 1 */
  readonly seed?: number;
}

function publish(plane: PrimalPlane, ids: Int32Array, cell: SegmentCell): SegmentCuttingCell {
  const { top, bottom, leftA, leftB, rightA, rightB, crossing } = cell;
  const left = leftA === NONE ? null : plane.wall(leftA, leftB);
  const right = rightA === NONE ? null : plane.wall(rightA, rightB);
  return plane.describe(
    { top, bottom, left, right },
    crossing.map((stretch) => ids[stretch]),
  );
}

/**
 * A (1/r)-cutting of n segments: trapezoids that tile the plane, none crossed by more than n / r of the segments.
 * If K pairs of segments cross, O(r + K r² / n²) cells are expected. Zero-length segments are ignored.
 * @throws RangeError if a coordinate is not finite, or r or the seed is invalid.
 */
export function cutSegments(
  segments: Curves,
  r: number,
  options: SegmentCuttingOptions = {},
): SegmentCutting {
  if (!(Number.isFinite(r) && r >= 1))
    throw new RangeError(`r is ${r}; expected a finite number of at least 1`);
  const random = seededRandom(readSeed(options.seed));
  const curves = readSegments(segments);
  const ids = sequence(curves.length / 4).filter((segment) => !hasZeroLength(curves, segment));
  const stretches = new Stretches(curves, ids.length);
  for (const segment of ids) stretches.push(segment, 2 * segment, INPUT_POINT, 2 * segment + 1, INPUT_POINT);
  const cutting = new SegmentCells(stretches, r, random);
  const plane = new PrimalPlane(curves);
  const cells = cutting.cells.map((cell) => publish(plane, ids, cell));
  return {
    cells,
    locate(point) {
      checkPoint(point, "point");
      return cells[cutting.cellAt(point[0], point[1])];
    },
  };
}
