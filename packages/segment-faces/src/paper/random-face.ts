import { type Bounds, connectTrapezoids, NONE, TrapezoidMap } from "@manyfaces/cuttings/internal";
import type { Cell } from "./cell.ts";
import { ZONE } from "./merge.ts";
import { fuse, Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";
import { cellOf, slabOf, stretchesOf } from "./random-plane.ts";
import type { SingleFace } from "./single-face.ts";

/** The number of segments grows by this factor from one clean-up to the next. */
const CLEAN_UP_RATIO = 2;

/** Discards the leaves that are not in the target's face, and returns the others. */
function cleanUp(plane: Plane, map: TrapezoidMap, target: number): Bounds[] {
  const { curves } = plane;
  const leaves = map.leaves();
  const trapezoids = leaves.map((leaf) => map.history.read(leaf));
  const faceOf = connectTrapezoids(curves, trapezoids);
  const isWanted = new Uint8Array(leaves.length);
  if (target === ZONE) {
    const slab = map.history.read(0);
    trapezoids.forEach(({ leftA, leftB, rightA, rightB }, i) => {
      const atWall =
        (leftA === slab.leftA && leftB === slab.leftB) || (rightA === slab.rightA && rightB === slab.rightB);
      if (atWall) isWanted[faceOf[i]] = 1;
    });
  } else {
    isWanted[faceOf[leaves.indexOf(map.history.locate(curves[2 * target], curves[2 * target + 1]))]] = 1;
  }
  const kept = trapezoids.filter((_, i) => isWanted[faceOf[i]] === 1);
  for (let i = 0; i < leaves.length; i++) if (isWanted[faceOf[i]] === 0) map.discard(leaves[i]);
  plane.count("trapezoidsDiscarded", leaves.length - kept.length);
  return kept;
}

function boundaryOf(plane: Plane, trapezoids: readonly Bounds[]): Pieces {
  const fragments = new Pieces();
  for (const trapezoid of trapezoids) {
    const { top, bottom, left, right } = cellOf(plane, trapezoid);
    if (top !== NONE) fragments.push(top, left, right);
    if (bottom !== NONE) fragments.push(bottom, left, right);
  }
  return fuse(plane, fragments);
}

/**
 * One face, as `SingleFace` defines it, in O(n α(n) log n) expected time: the lazy incremental construction of
 * de Berg, Dobrindt and Schwarzkopf. Segments go into a trapezoidal map in random order, and each time that their
 * number has grown by a constant factor, the trapezoids that have been cut off from the face are discarded.
 */
function randomFace(plane: Plane, cell: Cell, pieces: Pieces, target: number, random: () => number): Pieces {
  const map = new TrapezoidMap(stretchesOf(plane, pieces), slabOf(plane, cell), random);
  // Counted back from the last, so that no clean-up comes just before the final one.
  const rounds = [pieces.length];
  while (rounds[0] > 4 * CLEAN_UP_RATIO) rounds.unshift(Math.ceil(rounds[0] / CLEAN_UP_RATIO));
  let face: Bounds[] = [];
  for (const size of rounds) {
    while (map.inserted < size) map.insertNext();
    face = cleanUp(plane, map, target);
  }
  plane.count("randomSingleFaces");
  plane.count("trapezoids", map.history.length);
  return boundaryOf(plane, face);
}

export function randomSingleFace(random: () => number): SingleFace {
  return (plane, cell, pieces, target) => randomFace(plane, cell, pieces, target, random);
}
