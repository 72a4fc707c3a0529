// Face artifacts: the faces that a street's own carriageways enclose. Fleischmann and Vybornova tell them by being
// small or thin, against a threshold from the whole city's distribution. Here the threshold comes from the streets
// round each face, so that a face is judged alike in a window and in the whole map.

import { widthOf } from "@manyfaces/partition/internal";
import type { FaceMap } from "../face-map.ts";
import { holdsDisc } from "../operations/disc.ts";
import { firstEdgeOf } from "../rings.ts";
import { metresOf, streetOn } from "./edges.ts";
import { ORDINARY_WIDTH, WIDEST } from "./streets.ts";

/** A block is at least this many times as long as it must be wide. What is shorter is a traffic island. */
const LEAST_LENGTH = 2;
/** In metres. A round face up to this width is a roundabout, and a face between two halves of one road a median. */
const WIDEST_ROUNDABOUT = 64;
const WIDEST_MEDIAN = 44;
/** The isoperimetric quotient of a regular heptagon is 0.93, and that of a square 0.79. */
const LEAST_ROUNDNESS = 0.92;
/** The share of a median's border that bears its road's name. */
const LEAST_SHARE_OF_NAME = 0.7;

/** In metres and square metres: the least size of artifacts with no block beside them that are kept for their ground. */
const LEAST_ALONE = { width: 12, area: 1000 };

/** In metres and square metres. */
function sizeOf(map: FaceMap, face: number): { area: number; perimeter: number; width: number } {
  const area = map.partition.columns.areas[face] * metresOf(map) ** 2;
  const perimeter = map.partition.columns.perimeters[face] * metresOf(map);
  return { area, perimeter, width: widthOf(area, perimeter) };
}

/** Whether artifacts that have no block beside them are left out, as a turning loop is and an interchange is not. */
export function isSmallAlone(map: FaceMap, face: number): boolean {
  const { area, width } = sizeOf(map, face);
  return width < LEAST_ALONE.width || area < LEAST_ALONE.area;
}

/** The width that a block needs among the streets round a face: their harmonic mean, so that the small ones count. */
function neededWidth(map: FaceMap, face: number): number {
  const { ringEdges, lengths } = map.partition.columns;
  let [total, weighted] = [0, 0];
  const end = firstEdgeOf(map.partition, face + 1);
  for (let at = firstEdgeOf(map.partition, face); at < end; at++) {
    total += lengths[at];
    weighted += lengths[at] / (streetOn(map, ringEdges[at] >> 1)?.leastWidth ?? ORDINARY_WIDTH);
  }
  return total / weighted;
}

/** Whether one main road, by its name, runs along both sides of a face. */
function isWithinOneRoad(map: FaceMap, face: number): boolean {
  const { ringEdges, lengths, perimeters } = map.partition.columns;
  const byName = new Map<unknown, number>();
  const end = firstEdgeOf(map.partition, face + 1);
  for (let at = firstEdgeOf(map.partition, face); at < end; at++) {
    const street = streetOn(map, ringEdges[at] >> 1);
    if (street?.mayBeDivided && street.name)
      byName.set(street.name, (byName.get(street.name) ?? 0) + lengths[at]);
  }
  return [...byName.values()].some((length) => length > LEAST_SHARE_OF_NAME * perimeters[face]);
}

/** Whether a face is a median, a slip road's wedge, a traffic island or a small roundabout. It reads only that face. */
export function isArtifact(map: FaceMap, face: number): boolean {
  const { area, perimeter, width } = sizeOf(map, face);
  if (width > LEAST_LENGTH * WIDEST) return false;
  if (width < WIDEST_ROUNDABOUT && 4 * Math.PI * area > LEAST_ROUNDNESS * perimeter ** 2) return true;
  const needed = neededWidth(map, face);
  const isThin =
    width < needed ||
    area < LEAST_LENGTH * needed ** 2 ||
    (width < WIDEST_MEDIAN && isWithinOneRoad(map, face));
  // A long median that opens into a block makes that thin on average.
  const radius = Math.max(needed, WIDEST_MEDIAN) / 2;
  return isThin && (area < Math.PI * radius ** 2 || !holdsDisc(map.partition, face, radius / metresOf(map)));
}
