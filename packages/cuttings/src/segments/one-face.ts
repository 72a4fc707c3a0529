import type { Bounds } from "./bounds.ts";
import { connectTrapezoids } from "./connection.ts";
import type { Stretches } from "./stretches.ts";
import { TrapezoidMap } from "./trapezoid-map.ts";

/** The number of segments grows by this factor from one clean-up to the next. */
const CLEAN_UP_RATIO = 2;

/** Discards the leaves that are not in the target's face, and returns the others and the number discarded. */
function cleanUp(map: TrapezoidMap, target: number): { kept: Bounds[]; discarded: number } {
  const { curves } = map.stretches;
  const leaves = map.leaves();
  const trapezoids = leaves.map((leaf) => map.history.read(leaf));
  const faceOf = connectTrapezoids(curves, trapezoids);
  const isWanted = new Uint8Array(leaves.length);
  if (target < 0) {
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
  return { kept, discarded: leaves.length - kept.length };
}

/**
 * The trapezoids of one face, in O(n α(n) log n) expected time: the lazy incremental construction of de Berg,
 * Dobrindt and Schwarzkopf. Segments go into a trapezoidal map in random order, and each time that their number
 * has grown by a constant factor, the trapezoids that have been cut off from the face are discarded.
 * @param target - An input point, as its offset in `curves` halved. If negative, all faces at the slab's walls.
 */
export function trapezoidsOfFace(
  segments: Stretches,
  slab: Bounds,
  target: number,
  random: () => number,
): { face: Bounds[]; made: number; discarded: number } {
  const map = new TrapezoidMap(segments, slab, random);
  // Counted back from the last, so that no clean-up comes just before the final one.
  const rounds = [segments.length];
  while (rounds[0] > 4 * CLEAN_UP_RATIO) rounds.unshift(Math.ceil(rounds[0] / CLEAN_UP_RATIO));
  let face: Bounds[] = [];
  let discarded = 0;
  for (const size of rounds) {
    while (map.inserted < size) map.insertNext();
    const round = cleanUp(map, target);
    face = round.kept;
    discarded += round.discarded;
  }
  return { face, made: map.history.length, discarded };
}
