// Where the middle lines of three or more owners meet within one triangle of a mesh.

import { norm } from "@manyfaces/partition/internal";
import { precedes } from "@manyfaces/predicates/internal";
import { type Mesh, nextSide, previousSide } from "./mesh.ts";
import { BORDER } from "./sweep.ts";

/** The share of the way to the incentre by which a centre is moved, so that it is never on a side. */
const INSET = 1 / 64;

/** A point as weights of a triangle's three corners, which add up to 1. */
type Weights = number[];

function normalised(weights: number[]): Weights {
  const total = weights[0] + weights[1] + weights[2];
  return weights.map((weight) => weight / total);
}

/** The circumcentre or, if that is outside, the middle of the longest side. @param lengths - Opposite each corner. */
function nearCircumcentre(lengths: number[]): Weights {
  const squares = normalised(lengths).map((length) => length * length);
  const weights = squares.map((own) => own * (squares[0] + squares[1] + squares[2] - 2 * own));
  return normalised(
    weights.some((weight) => weight < 0) ? weights.map((weight) => Number(weight >= 0)) : weights,
  );
}

/** Where the bisector of the border's angle at the start of a side meets the far side: 0 at that side's start, up to 1. */
function bisectorOnFarSide(mesh: Mesh, side: number, aspect: number): number {
  const { xy, next, previous } = mesh;
  const [corner, from, to] = [side, nextSide(side), previousSide(side)].map((own) => mesh.corners.items[own]);
  const offset = (other: number) => [
    (xy[2 * other] - xy[2 * corner]) * aspect,
    xy[2 * other + 1] - xy[2 * corner + 1],
  ];
  const [after, before] = [offset(next[corner]), offset(previous[corner])];
  const across = after.map(
    (value, axis) => value / norm(after[0], after[1]) - before[axis] / norm(before[0], before[1]),
  );
  const [first, second] = [offset(from), offset(to)].map(([x, y]) => x * across[0] + y * across[1]);
  return Math.max(0, Math.min(1, first / (first - second) || 0));
}

/**
 * The point of a triangle that is about as far from each of its owners. Two owners that meet at a corner are parted by
 * the bisector there, so it lies on that.
 * @param isPort - Whether the owner changes at a port, as `MiddleLines` numbers them.
 */
export function centreOf(mesh: Mesh, triangle: number, isPort: (port: number) => boolean): [number, number] {
  const { xy } = mesh;
  const [corners, twins] = [mesh.corners.items, mesh.twins.items];
  // From the least corner, so that rounding does not depend on how the sides are numbered.
  let first = 3 * triangle;
  for (const other of [first + 1, first + 2]) if (precedes(xy, corners[other], corners[first])) first = other;
  const sides = [first, nextSide(first), previousSide(first)];
  const at = sides.map((side) => 2 * corners[side]);
  const aspect = mesh.aspectAt(corners[first]);
  const lengths = at.map((_, i) => {
    const [from, to] = [at[(i + 1) % 3], at[(i + 2) % 3]];
    return norm((xy[to] - xy[from]) * aspect, xy[to + 1] - xy[from + 1]);
  });
  const incentre = normalised(lengths);
  const atJunctions = sides.filter((side) => isPort(2 * side));
  // Halfway to one owner's side is the true place. Towards a side beyond which the line goes on, it is further.
  const facingOne = atJunctions.filter(
    (side) => !isPort(2 * nextSide(side) + 1) || twins[nextSide(side)] === BORDER,
  );
  const reach = facingOne.length > 0 ? 0.5 : 0.75;
  const onBisectors = (facingOne.length > 0 ? facingOne : atJunctions).map((side) => {
    const share = bisectorOnFarSide(mesh, side, aspect);
    const weights = [1 - reach, reach * (1 - share), reach * share];
    return weights.map((_, corner) => weights[(corner + 3 - sides.indexOf(side)) % 3]);
  });
  const endsOnBorder = sides.some((side) => twins[side] === BORDER && isPort(2 * side + 1));
  const best =
    onBisectors.length > 0
      ? normalised(onBisectors.reduce((sum, weights) => sum.map((weight, i) => weight + weights[i])))
      : endsOnBorder
        ? incentre
        : nearCircumcentre(lengths);
  const [, second, third] = best.map((weight, i) => weight + INSET * (incentre[i] - weight));
  const place = (axis: number): number =>
    xy[at[0] + axis] +
    ((xy[at[1] + axis] - xy[at[0] + axis]) * second + (xy[at[2] + axis] - xy[at[0] + axis]) * third);
  return [place(0), place(1)];
}
