import { crossingPoint, sideOfCrossing, sideOfRounded } from "@manyfaces/predicates/internal";

/**
 * A closed convex polygon, counterclockwise. Per corner: its rounded x and y, and the two walls that meet there,
 * the arriving one first. Walls are indices into an array of lines.
 */
export type Corners = number[];

const point = new Float64Array(2);

/** The parts left and right of a wall, or undefined unless the wall passes through the interior. */
export function cutCorners(
  corners: Corners,
  walls: Float64Array,
  wall: number,
): [Corners, Corners] | undefined {
  const sides: number[] = [];
  for (let at = 0; at < corners.length; at += 4) {
    sides.push(sideOfCrossing(walls, wall, corners[at + 2], corners[at + 3]));
  }
  if (!sides.includes(1) || !sides.includes(-1)) return undefined;
  const parts: [Corners, Corners] = [[], []];
  const partOn = (side: number): Corners => parts[side > 0 ? 0 : 1];
  for (let i = 0; i < sides.length; i++) {
    const side = sides[i];
    const nextSide = sides[(i + 1) % sides.length];
    const [x, y, arriving, leaving] = [
      corners[4 * i],
      corners[4 * i + 1],
      corners[4 * i + 2],
      corners[4 * i + 3],
    ];
    if (side === 0) {
      partOn(-nextSide).push(x, y, arriving, wall);
      partOn(nextSide).push(x, y, wall, leaving);
      continue;
    }
    partOn(side).push(x, y, arriving, leaving);
    if (nextSide !== -side) continue;
    crossingPoint(walls, wall, leaving, point);
    partOn(side).push(point[0], point[1], leaving, wall);
    partOn(nextSide).push(point[0], point[1], wall, leaving);
  }
  return parts;
}

/** False only if the line of curve c certainly misses the polygon. */
export function lineMayMeet(curves: Float64Array, c: number, corners: Corners): boolean {
  const side = sideOfRounded(curves, c, corners[0], corners[1]);
  if (side === 0) return true;
  for (let at = corners.length - 4; at > 0; at -= 4) {
    if (sideOfRounded(curves, c, corners[at], corners[at + 1]) !== side) return true;
  }
  return false;
}

/** The least and greatest rounded x (axis 0) or y (axis 1). */
export function rangeOf(corners: Corners, axis: number): [number, number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (let at = axis; at < corners.length; at += 4) {
    least = Math.min(least, corners[at]);
    greatest = Math.max(greatest, corners[at]);
  }
  return [least, greatest];
}
