import { trapezoidsOfFace } from "@manyfaces/cuttings/internal";
import { fuse, Pieces } from "./pieces.ts";
import { cellOf, slabOf, stretchesOf } from "./random-plane.ts";
import type { SingleFace } from "./single-face.ts";

/** The randomized `SingleFace`: the tops and bottoms of the face's trapezoids. */
export function randomSingleFace(random: () => number): SingleFace {
  return (plane, cell, pieces, target) => {
    const { face, made, discarded } = trapezoidsOfFace(
      stretchesOf(plane, pieces),
      slabOf(plane, cell),
      target,
      random,
    );
    plane.count("randomSingleFaces");
    plane.count("trapezoids", made);
    plane.count("trapezoidsDiscarded", discarded);
    const fragments = new Pieces();
    for (const trapezoid of face) {
      const { top, bottom, left, right } = cellOf(plane, trapezoid);
      if (top >= 0) fragments.push(top, left, right);
      if (bottom >= 0) fragments.push(bottom, left, right);
    }
    return fuse(plane, fragments);
  };
}
