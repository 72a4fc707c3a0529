// Face artifacts: the faces that a street's own carriageways enclose. Fleischmann and Vybornova tell them by being
// small or thin, against a threshold from the whole city's distribution. Here the threshold comes from the streets
// round each face, so that a face is judged alike in a window and in the whole map.
import { firstEdgeOf, widthOf } from "@manyfaces/partition/internal";
import type { FaceMap } from "../face-map.ts";
import { metresOf, streetOn } from "./edges.ts";
import { ORDINARY_WIDTH, WIDEST } from "./streets.ts";

/** A block is at least this many times as long as it must be wide. What is shorter is a traffic island. */
const LEAST_LENGTH = 2;
/** In metres. A round face up to this width is a roundabout, and a face between two halves of one road a median. */
const WIDEST_ROUNDABOUT = 64;
const WIDEST_MEDIAN = 40;
/** The isoperimetric quotient of a regular heptagon is 0.93, and that of a square 0.79. */
const LEAST_ROUNDNESS = 0.92;
/** The share of a median's border that bears its road's name. */
const LEAST_SHARE_OF_NAME = 0.7;

/** The width that a block needs among the streets round a face: their harmonic mean, so that the small ones count. */
function neededWidth(map: FaceMap, face: number): number {
  const { ringEdges, lengths } = map.partition.columns;
  let [total, weighted] = [0, 0];
  for (
    let at = firstEdgeOf(map.partition, face), end = firstEdgeOf(map.partition, face + 1);
    at < end;
    at++
  ) {
    total += lengths[at];
    weighted += lengths[at] / (streetOn(map, ringEdges[at] >> 1)?.leastWidth ?? ORDINARY_WIDTH);
  }
  return total / weighted;
}

/** Whether one main road, by its name, runs along both sides of a face. */
function isWithinOneRoad(map: FaceMap, face: number): boolean {
  const { ringEdges, lengths, perimeters } = map.partition.columns;
  const byName = new Map<unknown, number>();
  for (
    let at = firstEdgeOf(map.partition, face), end = firstEdgeOf(map.partition, face + 1);
    at < end;
    at++
  ) {
    const street = streetOn(map, ringEdges[at] >> 1);
    if (street?.mayBeDivided && street.name)
      byName.set(street.name, (byName.get(street.name) ?? 0) + lengths[at]);
  }
  return [...byName.values()].some((length) => length > LEAST_SHARE_OF_NAME * perimeters[face]);
}

/** Whether a face is a median, a slip road's wedge, a traffic island or a small roundabout. It reads only that face. */
export function isArtifact(map: FaceMap, face: number): boolean {
  const area = map.partition.columns.areas[face] * metresOf(map) ** 2;
  const perimeter = map.partition.columns.perimeters[face] * metresOf(map);
  const width = widthOf(area, perimeter);
  if (width > LEAST_LENGTH * WIDEST) return false;
  if (width < WIDEST_ROUNDABOUT && 4 * Math.PI * area > LEAST_ROUNDNESS * perimeter ** 2) return true;
  const needed = neededWidth(map, face);
  if (width < needed || area < LEAST_LENGTH * needed ** 2) return true;
  return width < WIDEST_MEDIAN && isWithinOneRoad(map, face);
}
