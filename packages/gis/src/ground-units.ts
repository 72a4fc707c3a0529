// Measures on the ground for a map in a projected system. Only a program that asks for them bundles this.

import { type Box, ellipsoid, norm, plane } from "@manyfaces/partition/internal";
import type { Position } from "geojson";
import type { Metric } from "./context.ts";
import { RADIAN } from "./context.ts";
import { refuse } from "./options.ts";
import type { GroundUnits } from "./types/options.ts";

type ToLonLat = (position: Position) => Position | undefined;

const { radius: RADIUS, eccentricitySquared: E2 } = ellipsoid;
/** Of the sphere that has the ellipsoid's area. */
const AUTHALIC_RADIUS = 6371007.180918475;
/** In metres. A line that is straight on the map is followed in steps, over which its bend on the ground is slight. */
const LONGEST_STEP = 2000;

/** A position in space, in metres, and then its direction on the sphere of equal areas. */
type GroundPoint = Float64Array;

const newPoint = (): GroundPoint => new Float64Array(6);

function place(point: GroundPoint, toLonLat: ToLonLat, x: number, y: number): GroundPoint {
  const [longitude, latitude] = toLonLat([x, y]) ?? [];
  if (!Number.isFinite(longitude + latitude))
    throw new RangeError(`the position ${x},${y} has no longitude and latitude, so no size on the ground`);
  const phi = latitude * RADIAN;
  const normal = RADIUS / Math.sqrt(1 - E2 * Math.sin(phi) ** 2);
  const authalic =
    phi -
    E2 * (1 / 3 + E2 * (31 / 180 + (E2 * 59) / 560)) * Math.sin(2 * phi) +
    E2 * E2 * (17 / 360 + (E2 * 61) / 1260) * Math.sin(4 * phi);
  for (let axis = 0; axis < 2; axis++) {
    const share = (axis === 0 ? Math.cos : Math.sin)(longitude * RADIAN);
    point[axis] = normal * Math.cos(phi) * share;
    point[3 + axis] = Math.cos(authalic) * share;
  }
  point[2] = normal * (1 - E2) * Math.sin(phi);
  point[5] = Math.sin(authalic);
  return point;
}

const chord = (a: GroundPoint, b: GroundPoint): number => norm(norm(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);

/** The signed area of a triangle on the unit sphere, by Van Oosterom and Strackee's formula. */
function excess(a: GroundPoint, b: GroundPoint, c: GroundPoint): number {
  let [volume, cosines] = [0, 1];
  for (let i = 3; i < 6; i++) {
    const j = 3 + ((i + 1) % 3);
    const k = 3 + ((i + 2) % 3);
    volume += a[i] * ((b[j] - a[j]) * (c[k] - a[k]) - (b[k] - a[k]) * (c[j] - a[j]));
    cosines += a[i] * b[i] + b[i] * c[i] + c[i] * a[i];
  }
  return 2 * Math.atan2(volume, cosines);
}

/** Metres on WGS 84 for lines that are straight on the map, also at the poles and across 180°. */
function groundMeasure(toLonLat: ToLonLat): Metric["measure"] {
  const [first, last, between, end] = Array.from({ length: 4 }, newPoint);
  return (ring, lengths) => {
    // Some systems are mirror images of the ground, so the sign is the map's.
    const sign = Math.sign(plane.measure(ring, lengths));
    last.set(place(first, toLonLat, ring[0], ring[1]));
    let area = 0;
    for (let at = 0; at < ring.length; at += 2) {
      const next = (at + 2) % ring.length;
      place(end, toLonLat, ring[next], ring[next + 1]);
      // The ends of a line round the world are close together, so its length on the map counts too.
      const size = Math.max(chord(last, end), Math.min(lengths[at >> 1], 1e8) / 10);
      const steps = Math.ceil(size / LONGEST_STEP) || 1;
      const dx = (ring[next] - ring[at]) / steps;
      const dy = (ring[next + 1] - ring[at + 1]) / steps;
      lengths[at >> 1] = 0;
      for (let step = 1; step <= steps; step++) {
        const point =
          step < steps ? place(between, toLonLat, ring[at] + step * dx, ring[at + 1] + step * dy) : end;
        lengths[at >> 1] += chord(last, point);
        area += excess(first, last, point);
        last.set(point);
      }
    }
    return sign * Math.abs(area) * AUTHALIC_RADIUS ** 2;
  };
}

/** The metres in one map unit in the middle of a box: the geometric mean of those along x and along y. */
function scaleIn(toLonLat: ToLonLat, [west, south, east, north]: Box): number {
  const [x, y] = [west + (east - west) / 2, south + (north - south) / 2];
  const step = Math.max(east - west, north - south) / 1024 || 1;
  const here = place(newPoint(), toLonLat, x, y);
  const along = (dx: number, dy: number) => chord(here, place(newPoint(), toLonLat, x + dx, y + dy)) / step;
  return Math.sqrt(along(step, 0) * along(0, step));
}

/**
 * The value for the option `groundUnits`.
 * @param toLonLat - Converts a position of the map to longitude and latitude on WGS 84.
 */
export function groundUnits(toLonLat: (position: Position) => Position | undefined): GroundUnits {
  if (typeof toLonLat !== "function") refuse("toLonLat", toLonLat, "a function");
  return {
    measure: groundMeasure(toLonLat),
    metersPerUnit: (box) => scaleIn(toLonLat, box),
  };
}
