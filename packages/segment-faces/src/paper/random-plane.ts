// Translates between a plane's numbered vertices and the references that `cuttings` works with.
import { type Bounds, NONE, type SegmentCell, Stretches } from "@manyfaces/cuttings/internal";
import type { Cell } from "./cell.ts";
import { Pieces } from "./pieces.ts";
import { FAR_LEFT, FAR_RIGHT, type Plane } from "./plane.ts";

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
/** The pieces that cross a cell of their cutting, and the one along its bottom. */
export function candidatesOf(pieces: Pieces, { crossing }: SegmentCell, cell: Cell): Pieces {
  const candidates = new Pieces();
  for (const piece of crossing) candidates.take(pieces, piece);
  if (cell.bottom !== NONE) candidates.push(cell.bottom, cell.left, cell.right);
  return candidates;
}
