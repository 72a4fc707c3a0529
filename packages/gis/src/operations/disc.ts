import type { Partition } from "@manyfaces/partition";
import { boxOf, ellipsoid, norm } from "@manyfaces/partition/internal";
import { borderOf } from "../rings.ts";

/** A disc that fits with less than this share of its radius to spare may be missed. */
const PRECISION = 1 / 16;

/** From a point to the nearest of some segments, x1 y1 x2 y2 each: positive if they enclose it. */
function signedDistance(segments: Float64Array, x: number, y: number): number {
  let least = Infinity;
  let isInside = false;
  for (let at = 0; at < segments.length; at += 4) {
    const fromX = segments[at] - x;
    const fromY = segments[at + 1] - y;
    const dx = segments[at + 2] - segments[at];
    const dy = segments[at + 3] - segments[at + 1];
    if (fromY > 0 !== segments[at + 3] - y > 0 && fromX - (fromY / dy) * dx > 0) isInside = !isInside;
    const share = Math.max(0, Math.min(1, -(fromX * dx + fromY * dy) / (dx * dx + dy * dy) || 0));
    least = Math.min(least, (fromX + share * dx) ** 2 + (fromY + share * dy) ** 2);
  }
  return isInside ? Math.sqrt(least) : -Math.sqrt(least);
}

/** The measures of one unit of x and of y at a face. Those of a planar map may have been taken on the ground. */
function unitsAt(partition: Partition, face: number): [number, number] {
  const { vertices: xy, origin, perimeters } = partition.columns;
  const border = borderOf(partition, face);
  const y = xy[2 * origin[border[0]] + 1];
  if (partition.lonLat) return [ellipsoid.unitX(y), ellipsoid.unitY(y)];
  let onMap = 0;
  for (const h of border) {
    const [a, b] = [2 * origin[h], 2 * origin[h ^ 1]];
    onMap += norm(xy[b] - xy[a], xy[b + 1] - xy[a + 1]);
  }
  return [perimeters[face] / onMap, perimeters[face] / onMap];
}

/**
 * Whether a disc fits in a face. It quarters the face's box, and gives up the squares in which no point can be far
 * enough from the border. This is a measure, and decides no topology.
 * @param radius - In the units of the partition's measures.
 */
export function holdsDisc(partition: Partition, face: number, radius: number): boolean {
  const { vertices, origin } = partition.columns;
  const border = borderOf(partition, face);
  const first = 2 * origin[border[0]];
  const units = unitsAt(partition, face);
  const segments = new Float64Array(4 * border.length);
  for (let at = 0; at < segments.length; at++) {
    const end = 2 * origin[border[at >> 2] ^ ((at >> 1) & 1)];
    segments[at] = (vertices[end + (at & 1)] - vertices[first + (at & 1)]) * units[at & 1];
  }
  const [west, south, east, north] = boxOf(segments);
  if (Math.min(east - west, north - south) < 2 * radius) return false;
  // Per square: its centre, and half its side.
  const squares = [(west + east) / 2, (south + north) / 2, Math.max(east - west, north - south) / 2];
  while (squares.length > 0) {
    const half = (squares.pop() as number) / 2;
    const y = squares.pop() as number;
    const x = squares.pop() as number;
    const distance = signedDistance(segments, x, y);
    if (distance >= radius) return true;
    const gain = 2 * Math.SQRT2 * half;
    if (!(distance + gain >= radius && gain > PRECISION * radius)) continue;
    for (let i = 0; i < 4; i++) squares.push(i & 1 ? x + half : x - half, i & 2 ? y + half : y - half, half);
  }
  return false;
}
