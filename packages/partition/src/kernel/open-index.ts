// The calls behind `../segment-index.ts`.

import { IntList, marginOf, RayShooter, SegmentTree } from "@manyfaces/arrangement/internal";
import { give, type int } from "@manyfaces/predicates/internal";
import { takeGraph } from "./linework.ts";
import { ROUNDING } from "./measure.ts";
import { giveList } from "./rings.ts";

/** A tree that outlives its call, with what its queries work in. */
class Index {
  readonly tree: SegmentTree;
  readonly shooter: RayShooter;
  readonly found: IntList = new IntList();

  constructor(tree: SegmentTree) {
    this.tree = tree;
    this.shooter = new RayShooter(tree);
  }
}

export function openIndex(): Index {
  return new Index(new SegmentTree(takeGraph()));
}

export function searchIndex(index: Index, minX: number, minY: number, maxX: number, maxY: number): void {
  index.found.length = 0;
  index.tree.search(minX, minY, maxX, maxY, index.found);
  giveList(index.found);
}

export function shoot(index: Index, x: number, y: number, leavesTouched: boolean): int {
  const shooter = index.shooter;
  shooter.shoot(x, y);
  if (shooter.touched >= 0 && !leavesTouched) return -2 - shooter.touched;
  if (shooter.hit < 0) return -1;
  const segments = index.tree.segments;
  const ends = segments.ends.items;
  const climbs =
    segments.vertices.xy[2 * ends[2 * shooter.hit + 1] + 1] >
    segments.vertices.xy[2 * ends[2 * shooter.hit] + 1];
  return 2 * shooter.hit + (climbs ? 1 : 0);
}

/** Gives the segments that pass within rounding of a point, if there are any. */
export function searchNear(index: Index, x: number, y: number): void {
  const found = index.found;
  const xy = index.tree.segments.vertices.xy;
  const ends = index.tree.segments.ends.items;
  const pad = ROUNDING * Math.max(Math.abs(x), Math.abs(y));
  found.length = 0;
  index.tree.search(x - pad, y - pad, x + pad, y + pad, found);
  let count = 0;
  for (let i = 0; i < found.length; i++) {
    const s = found.items[i];
    const a = 2 * ends[2 * s];
    const b = 2 * ends[2 * s + 1];
    const size = xy[b] - xy[a] + Math.abs(xy[b + 1] - xy[a + 1]);
    const aside = ((xy[b] - xy[a]) / size) * (y - xy[a + 1]) - ((xy[b + 1] - xy[a + 1]) / size) * (x - xy[a]);
    if (!(Math.abs(aside) > marginOf(xy[a], xy[a + 1], xy[b], xy[b + 1]) / 8)) found.items[count++] = s;
  }
  if (count > 0) give(found.items, count);
}

/** The shorter side of the box of the leaf that holds the point. */
export function leafSize(index: Index, x: number, y: number): number {
  const tree = index.tree;
  const leaf = tree.leafAt(x, y);
  return Math.min(tree.bound(leaf, 2) - tree.bound(leaf, 0), tree.bound(leaf, 3) - tree.bound(leaf, 1));
}
