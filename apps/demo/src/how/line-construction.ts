import { type ConvexFace, lineFaces } from "@manyfaces/line-faces";
import type { Pair } from "./coordinates.ts";

/** The paper's duality, which is its own inverse: (a, b) goes to the line y = ax − b, given by two points. */
export function dualOf([a, b]: Pair): [Pair, Pair] {
  return [
    [-2, -2 * a - b],
    [2, 2 * a - b],
  ];
}

export interface Construction {
  /** Null when the point is on a line. */
  readonly face: ConvexFace | null;
  /** Per line, whether it passes below the point. */
  readonly below: boolean[];
  /** Indices of the lines whose dual points are the hulls' corners, in order. */
  readonly lowerHull: number[];
  readonly upperHull: number[];
  /** The lines that bound the face from below and from above, in order. */
  readonly floor: number[];
  readonly ceiling: number[];
  /** The face's leftmost and rightmost vertices, where it has them. Their duals are the inner tangents. */
  readonly tips: Pair[];
  readonly corners: Pair[];
}

/** The face of `point` among the lines with these dual points, and the hulls and tangents that are dual to it. */
export function construct(duals: readonly Pair[], point: Pair): Construction {
  const lines = duals.map(dualOf);
  const faceAmong = (chosen: number[]) =>
    lineFaces(
      chosen.map((line) => lines[line]),
      [point],
      { algorithm: "dual-cutting" },
    ).faces.at(0);
  const all = [...lines.keys()];
  const sides = all.map((line) => faceAmong([line])?.edges()[0].side);
  // A hull of dual points is the envelope of their lines: the face's outline, were there no other lines.
  const hullOn = (side: string) => {
    const chosen = all.filter((line) => sides[line] === side);
    return (faceAmong(chosen)?.edges() ?? []).map(({ line }) => chosen[line]);
  };
  const face = faceAmong(all) ?? null;
  const chainOn = (side: string, hull: number[]) =>
    hull.filter((line) => face?.edges().some((edge) => edge.line === line && edge.side === side));
  const lowerHull = hullOn("bottom");
  const upperHull = hullOn("top");
  return {
    face,
    below: sides.map((side) => side === "bottom"),
    lowerHull,
    upperHull,
    floor: chainOn("bottom", lowerHull),
    ceiling: chainOn("top", upperHull),
    corners: face?.edges().flatMap(({ end }) => (end ? [end] : [])) ?? [],
    tips: [face?.extreme([-1, 0]), face?.extreme([1, 0])].flatMap((tip) => (tip ? [tip] : [])),
  };
}
