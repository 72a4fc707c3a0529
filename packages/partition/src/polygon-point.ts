import { boxOf } from "./box.ts";
import { pointWithin } from "./faces.ts";
import { flatten, plane } from "./metric.ts";

type Ring = readonly (readonly number[])[];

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
