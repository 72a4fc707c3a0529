import { ellipsoid } from "@manyfaces/partition/internal";
import type { Position } from "geojson";
import type { TransformFunction } from "ol/proj.js";
import { flatten } from "../rings.ts";
import type { FaceProperties } from "../types/faces.ts";

/** Over this many degrees, a line that is straight on a map is as good as straight in lon/lat. */
const LONGEST_STEP = 0.02;

/** A ring in lon/lat that follows its course on the map, with no jump at 180°. */
function unproject(ring: readonly Position[], toLonLat: TransformFunction): Position[] {
  const line = [toLonLat(ring[0])];
  for (let i = 1; i < ring.length; i++) {
    const [from, to] = [ring[i - 1], ring[i]];
    const [start, end] = [toLonLat(from), toLonLat(to)];
    const degrees = Math.max(Math.abs(end[0] - start[0]), Math.abs(end[1] - start[1]));
    const steps = Math.ceil(Math.min(degrees, 360) / LONGEST_STEP) || 1;
    for (let step = 1; step <= steps; step++) {
      const [x, y] =
        step < steps ? toLonLat(from.map((at, axis) => at + ((to[axis] - at) * step) / steps)) : end;
      line.push([x + 360 * Math.round((line[line.length - 1][0] - x) / 360), y]);
    }
  }
  return line;
}

function measureRing(
  ring: readonly Position[],
  toLonLat: TransformFunction,
): { area: number; length: number } {
  const line = unproject(ring, toLonLat);
  const edges = line.length - 1;
  const [first, last] = [line[0], line[edges]];
  // A ring around a pole ends a full turn from where it began, and encloses the cap.
  const pole = first[1] < 0 ? -90 : 90;
  if (Math.abs(last[0] - first[0]) > 180) line.push([last[0], pole], [first[0], pole], first);
  const lengths = new Float64Array(line.length);
  const area = Math.abs(ellipsoid.measure(flatten(line), lengths));
  return { area, length: lengths.subarray(0, edges).reduce((sum, length) => sum + length, 0) };
}

/** A face's properties, from map units to metres. */
export function measuredOnGround(
  properties: FaceProperties,
  polygons: readonly Position[][][],
  toLonLat: TransformFunction,
): FaceProperties {
  let [area, perimeter] = [0, 0];
  for (const rings of polygons) {
    for (const [i, ring] of rings.entries()) {
      const measures = measureRing(ring, toLonLat);
      area += i === 0 ? measures.area : -measures.area;
      perimeter += measures.length;
    }
  }
  const scale = perimeter / properties.perimeter;
  const scaled = <Part extends { length: number }>(part: Part) => ({ ...part, length: part.length * scale });
  const { boundary, innerEdges, connectors, width } = properties;
  return {
    ...properties,
    area,
    perimeter,
    boundary: boundary.map(scaled),
    ...(width !== undefined && { width: width * scale }),
    ...(innerEdges && { innerEdges: innerEdges.map(scaled) }),
    ...(connectors && { connectors: connectors.map((one) => ({ ...one, width: one.width * scale })) }),
  };
}
