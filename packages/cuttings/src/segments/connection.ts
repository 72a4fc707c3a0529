import { findRoot, sequence, unite } from "@manyfaces/arrangement/internal";
import { compareVertices } from "@manyfaces/predicates/internal";
import { NONE } from "../trapezoid.ts";
import type { Bounds } from "./bounds.ts";
import { heightOnWall } from "./passage.ts";

/**
 * Groups the trapezoids of a decomposition by face, in O(N log N).
 * Only one vertex lies on a wall, so two trapezoids that meet along a wall share their top or their bottom.
 * @returns Per trapezoid, the position of the first one in its face.
 */
export function connectTrapezoids(curves: Float64Array, trapezoids: readonly Bounds[]): Int32Array {
  const parent = sequence(trapezoids.length);
  const leftToRight = sequence(trapezoids.length).sort((a, b) =>
    compareLeftWalls(curves, trapezoids[a], trapezoids[b]),
  );
  const lastUnder = new Map<number, number>();
  const lastOver = new Map<number, number>();
  const follow = (last: Map<number, number>, curve: number, next: number) => {
    const previous = last.get(curve);
    if (previous !== undefined && meetAlongWall(curves, trapezoids[previous], trapezoids[next]))
      unite(parent, previous, next);
    last.set(curve, next);
  };
  for (const next of leftToRight) {
    follow(lastUnder, trapezoids[next].top, next);
    follow(lastOver, trapezoids[next].bottom, next);
  }
  return parent.map((_, trapezoid) => findRoot(parent, trapezoid));
}

function compareLeftWalls(curves: Float64Array, a: Bounds, b: Bounds): number {
  if (a.leftA === NONE || b.leftA === NONE) return a.leftA - b.leftA;
  return compareVertices(curves, a.leftA, a.leftB, b.leftA, b.leftB);
}

/** For two trapezoids with a top or a bottom in common. */
function meetAlongWall(curves: Float64Array, left: Bounds, right: Bounds): boolean {
  return (
    compareVertices(curves, left.rightA, left.rightB, right.leftA, right.leftB) === 0 &&
    hasHeight(curves, left, left.rightA, left.rightB) &&
    hasHeight(curves, right, right.leftA, right.leftB)
  );
}

function hasHeight(curves: Float64Array, { top, bottom }: Bounds, a: number, b: number): boolean {
  return top === NONE || bottom === NONE || heightOnWall(curves, top, bottom, a, b) > 0;
}
