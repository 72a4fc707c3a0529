import { checkBox } from "@manyfaces/arrangement/internal";
import { CEILING, type Chains, FLOOR } from "../hulls/chain.ts";
import { Scanner } from "../hulls/envelope.ts";
import { LineSet } from "../line-set.ts";
import { vertexOf } from "./probe.ts";

/** Intersects the face's half-planes with those of the box, exactly, and rounds the vertices last. */
export function clipToBox(
  lines: LineSet,
  { floor, ceiling }: Chains,
  bbox: readonly number[],
): [number, number][] {
  checkBox(bbox);
  const [minX, minY, maxX, maxY] = bbox;
  if (minX === maxX || minY === maxY) return [];
  const ends = (line: number) => [...lines.curves.subarray(4 * line, 4 * line + 4)];
  const below = [...floor].map(ends).concat([
    [0, minY, 1, minY],
    [maxX, 0, maxX, 1],
  ]);
  const above = [...ceiling].map(ends).concat([
    [0, maxY, 1, maxY],
    [minX, 0, minX, 1],
  ]);
  const bounds = new LineSet(Float64Array.from([...below, ...above].flat()));

  const sides = new Int8Array(bounds.count);
  for (const [at, rank] of bounds.rankOf.entries()) {
    const side = at < below.length ? FLOOR : CEILING;
    if (sides[rank] === -side) return [];
    sides[rank] = side;
  }
  const scanner = new Scanner(bounds);
  for (const [rank, side] of sides.entries()) (side === FLOOR ? scanner.floor : scanner.ceiling).add(rank);
  if (!scanner.trim()) return [];
  const clipped = scanner.toChains();
  const ring = [...clipped.floor, ...clipped.ceiling];
  return ring.map((line, i) => vertexOf(bounds.curves, ring[(i || ring.length) - 1], line));
}
