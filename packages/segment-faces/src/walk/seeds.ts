import { BoxTree, hasZeroLength, IntList } from "@manyfaces/arrangement/internal";
import type { Layer } from "../segment-store.ts";
import type { RayShooter } from "./ray-shooter.ts";

/** Runs of connected segments, as in a RunIndex, in boxes that hold at least their lesser ends. */
export interface SeedTree {
  readonly tree: BoxTree;
  readonly spans: Int32Array;
}

const endTrees = new WeakMap<Layer, SeedTree>();

function treeOfEnds(curves: Float64Array, { from, to }: Layer): SeedTree {
  const boxes = new Float64Array(4 * (to - from));
  const spans = new IntList(2 * (to - from));
  for (let s = from; s < to; s++) {
    if (hasZeroLength(curves, s)) continue;
    for (let i = 0; i < 4; i++) boxes[2 * spans.length + i] = curves[4 * s + (i & 1)];
    spans.push(s);
    spans.push(s + 1);
  }
  return { tree: new BoxTree(boxes, spans.length / 2), spans: spans.view() };
}

/** Where holes may start. The linework's own boxes serve unless they are too large, as in dense linework. */
export function seedTrees({ store, isDense }: RayShooter): SeedTree[] {
  return store.layers.map((layer) => {
    if (!isDense) return layer.runs;
    if (!endTrees.has(layer)) endTrees.set(layer, treeOfEnds(store.curves, layer));
    return endTrees.get(layer) as SeedTree;
  });
}
