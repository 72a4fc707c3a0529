// A map of only some of the linework has the true faces wherever it has all the linework that bears on them.

import {
  type Box,
  boxHolds,
  boxMagnitude,
  norm,
  ON_EDGE,
  OUTSIDE,
  overlapOf,
  ROUNDING,
} from "@manyfaces/partition/internal";
import { reachOfStage } from "../blocks/reach.ts";
import { type MapContext, reachOf } from "../context.ts";
import { facesBeside } from "../describe/neighbors.ts";
import type { FaceMap, Place } from "../face-map.ts";
import { wrapBox } from "../read/antimeridian.ts";
import { borderOf, boxesOf } from "../rings.ts";

/** What an answer depends on. */
export interface Footprint {
  /** The answer is right if these faces are. They are those of the map before any stage, and may include OUTSIDE. */
  readonly faces: ReadonlySet<number>;
  /** The box of the point, and then those of the faces and of the slivers beside them. */
  readonly boxes: readonly Box[];
  /** Whether it also rests on a place being outside, which linework anywhere could change. */
  readonly isOpen: boolean;
}

/**
 * Adds the faces that lie within rounding beyond a long edge of a face. What lies between may be a sliver that the
 * map does not have whole, and that would be merged into this face.
 */
function addBeyondSlivers({ partition }: FaceMap, face: number, faces: Set<number>): void {
  const { vertices: xy, origin } = partition.columns;
  for (const h of borderOf(partition, face)) {
    const a = 2 * origin[h];
    const b = 2 * origin[h ^ 1];
    const [dx, dy] = [xy[b] - xy[a], xy[b + 1] - xy[a + 1]];
    const step =
      (64 * ROUNDING * Math.max(Math.abs(xy[a]), Math.abs(xy[a + 1]), Math.abs(xy[b]), Math.abs(xy[b + 1]))) /
      norm(dx, dy);
    if (!(step < 1 / 64)) continue;
    const beyond = partition.locate(xy[a] + dx / 2 + step * dy, xy[a + 1] + dy / 2 - step * dx);
    if (beyond === partition.face[h ^ 1]) continue;
    faces.add(partition.face[h ^ 1]);
    if (beyond !== ON_EDGE) faces.add(beyond);
  }
}

/** @param shown - The faces whose outlines the answer uses. */
export function footprintOf(map: FaceMap, shown: Iterable<number>, [x, y]: readonly number[]): Footprint {
  if (map.derivation) return footprintOf(map.derivation.base, reachOfStage(map.derivation, shown), [x, y]);
  const own = new Set(shown);
  const faces = new Set(own);
  const boxes: Box[] = [[x, y, x, y]];
  for (const face of own) if (face !== OUTSIDE) addBeyondSlivers(map, face, faces);
  for (const face of own) {
    for (const sliver of face === OUTSIDE ? [] : map.sliversBeside(face)) {
      boxes.push(sliver.box);
      // A collapsed region goes to the outside if it can, so it matters which of its neighbours are enclosed.
      if (sliver.hasCollapsed) for (const other of sliver.faces) faces.add(other);
    }
  }
  for (const face of faces) if (face !== OUTSIDE) boxes.push(...boxesOf(map.partition, face));
  return { faces, boxes, isOpen: faces.has(OUTSIDE) };
}

/** What the location of a point depends on, with all that the options add to its faces. */
export function footprintOfPlace(map: FaceMap, place: Place, point: readonly number[]): Footprint {
  const { limit, options } = map.context;
  // Beyond the limit a point is outside whatever encloses it.
  if (limit && !place.sources && !limit.contains(point[0], point[1])) return footprintOf(map, [], point);
  const listsNeighbors = (face: number): boolean =>
    options.neighbors === true && map.statusOf(face) === "face";
  const beside = place.faces.filter(listsNeighbors).flatMap((face) => [...facesBeside(map, face)]);
  return footprintOf(map, [...place.faces, ...beside], point);
}

/** The parts of a box that lie on the flat map. */
export const partsOf = ({ planar }: Pick<MapContext, "planar">, box: Box): Box[] =>
  planar ? [box] : wrapBox(box);

/**
 * Whether a window, which is the linework in some boxes, has all that can bear on the faces within a box.
 * @param occupied - If known, a box outside which there is no linework.
 */
export function windowHolds(context: MapContext, window: readonly Box[], box: Box, occupied?: Box): boolean {
  return partsOf(context, reachOf(context, box, occupied && boxMagnitude(occupied))).every((part) => {
    const needed = occupied ? overlapOf(part, occupied) : part;
    return !needed || window.some((held) => boxHolds(held, needed));
  });
}
