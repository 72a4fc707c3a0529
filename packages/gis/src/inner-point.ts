// The point that stands for a polygon.
import type { Partition } from "@manyfaces/partition";
import { boxOf, plane } from "@manyfaces/partition/internal";
import { coordinatesOf, firstRingOf, flatten } from "./rings.ts";

type Ring = readonly (readonly number[])[];

/** A point well inside the face's largest polygon. */
export function innerPointOf(partition: Partition, face: number): [number, number] {
  const { polygonOffsets, ringOffsets } = partition.columns;
  const rings: Float64Array[] = [];
  for (let ring = firstRingOf(partition, face); ring < ringOffsets[polygonOffsets[face] + 1]; ring++)
    rings.push(coordinatesOf(partition, ring));
  return pointWithin(rings);
}

/**
 * The middle of a polygon's longest stretch on a level line about halfway up.
 * @param rings - The shell and then the holes, as x y per vertex. They may be closed or not.
 */
function pointWithin(rings: readonly Float64Array[]): [number, number] {
  let [, south, , north] = boxOf(rings[0]);
  // The line runs between the two vertices that are nearest to halfway, so that it passes through neither.
  const halfway = south / 2 + north / 2;
  for (const xy of rings) {
    for (let at = 1; at < xy.length; at += 2) {
      if (xy[at] > halfway) north = Math.min(north, xy[at]);
      else south = Math.max(south, xy[at]);
    }
  }
  const y = south / 2 + north / 2;
  const xs: number[] = [];
  for (const xy of rings) {
    for (let a = 0; a < xy.length; a += 2) {
      const b = (a + 2) % xy.length;
      if (xy[a + 1] > y !== xy[b + 1] > y)
        xs.push(xy[a] + ((y - xy[a + 1]) / (xy[b + 1] - xy[a + 1])) * (xy[b] - xy[a]));
    }
  }
  xs.sort((a, b) => a - b);
  let best = 0;
  for (let i = 2; i < xs.length; i += 2) if (xs[i + 1] - xs[i] > xs[best + 1] - xs[best]) best = i;
  return [xs.length > 0 ? xs[best] / 2 + xs[best + 1] / 2 : rings[0][0], y];
}

/** A ring that crosses 180° is continued eastwards beyond it. One that steps from -180° to 180° goes round the world. */
function unwrap(xy: Float64Array): void {
  const [west, , east] = boxOf(xy);
  const jumps = (x: number, at: number): boolean => {
    const step = Math.abs(x - xy[at - 2]);
    return at % 2 === 0 && step > 180 && step < 360;
  };
  if (east - west <= 180 || !xy.some(jumps)) return;
  for (let at = 0; at < xy.length; at += 2) if (xy[at] < 0) xy[at] += 360;
}

/** The point that stands for some GeoJSON polygons: one inside the largest. Undefined if they are empty. */
export function pointOfPolygons(
  polygons: readonly (readonly Ring[])[],
  lonLat: boolean,
): number[] | undefined {
  let largest: Float64Array[] | undefined;
  let most = -1;
  for (const polygon of polygons) {
    if (!polygon[0]?.length) continue;
    const rings = polygon.map(flatten);
    if (lonLat) rings.forEach(unwrap);
    const area = Math.abs(plane.measure(rings[0], new Float64Array(polygon[0].length)));
    if (area > most) [largest, most] = [rings, area];
  }
  if (!largest) return undefined;
  const [x, y] = pointWithin(largest);
  return [lonLat && x > 180 ? x - 360 : x, y];
}
