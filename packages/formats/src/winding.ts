import { comparePoints, orientation } from "@manyfaces/predicates";
import type { Geometry, Position } from "geojson";
import type { AnyFeature } from "./types.ts";

/** 1 if the ring runs counterclockwise and -1 if clockwise, by the exact turn at its least vertex. */
function windingOf(ring: readonly Position[]): number {
  const compare = (a: Position, b: Position) => comparePoints(a[0], a[1], b[0], b[1]);
  let least = 0;
  for (let i = 1; i < ring.length; i++) if (compare(ring[i], ring[least]) < 0) least = i;
  function neighbor(step: number): Position {
    let at = (least + step) % ring.length;
    while (at !== least && compare(ring[at], ring[least]) === 0) at = (at + step) % ring.length;
    return ring[at];
  }
  const [[x, y], before, after] = [ring[least], neighbor(ring.length - 1), neighbor(1)];
  const turn = orientation(before[0], before[1], x, y, after[0], after[1]);
  if (turn !== 0) return turn;
  // The tip of a spike has no turn. Such a ring is not valid, and its area is as good a guide as any.
  let area = 0;
  for (let i = 1; i < ring.length; i++) {
    area += (ring[i - 1][0] - x) * (ring[i][1] - y) - (ring[i][0] - x) * (ring[i - 1][1] - y);
  }
  return Math.sign(area);
}

/** The rings of a polygon, with the shell running counterclockwise if `shell` is 1 or clockwise if -1, and holes against it. */
export function woundRings(rings: readonly Position[][], shell: 1 | -1): Position[][] {
  const isWrong = (ring: Position[], i: number) =>
    ring.length > 2 && windingOf(ring) === (i === 0 ? -shell : shell);
  return rings.map((ring, i) => (isWrong(ring, i) ? ring.toReversed() : ring));
}

function rewound(geometry: Geometry): Geometry {
  if (geometry.type === "Polygon") return { ...geometry, coordinates: woundRings(geometry.coordinates, 1) };
  if (geometry.type === "MultiPolygon") {
    return { ...geometry, coordinates: geometry.coordinates.map((rings) => woundRings(rings, 1)) };
  }
  return geometry.type === "GeometryCollection"
    ? { ...geometry, geometries: geometry.geometries.map(rewound) }
    : geometry;
}

/** As RFC 7946 asks: shells counterclockwise, and holes clockwise. */
export const rewoundFeature = (feature: AnyFeature): AnyFeature => ({
  ...feature,
  geometry: feature.geometry && rewound(feature.geometry),
});
