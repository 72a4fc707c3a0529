// What JavaScript calls. `whole-arrangement.ts` says which arrays go in and come out.

import { bytes, type Doubles, give, type Ints, type int, ints, take } from "@manyfaces/predicates/internal";
import { Cycles } from "./cycles.ts";
import { EdgeNames } from "./edge-names.ts";
import { adoptNoding, cutExactly } from "./exact-noding.ts";
import { FaceWriter } from "./face-writer.ts";
import type { HalfEdges } from "./half-edges.ts";
import { InputSegments } from "./input-segments.ts";
import { IntList, sequence } from "./lists.ts";
import { Noder } from "./noder.ts";
import { RayShooter } from "./ray.ts";
import { SegmentTree } from "./segment-tree.ts";

export { resetMemory } from "@manyfaces/predicates/internal";

/** Null if the join gives up. With a negative budget, the caller has a noding to take instead. */
function arrange(
  tree: SegmentTree,
  names: EdgeNames,
  mostCrossings: int,
  mostWork: number,
): HalfEdges | null {
  if (mostCrossings < 0) {
    const crossings = take<Ints>();
    const ends = take<Ints>();
    names.codes = take<Ints>();
    names.isWanted.fill(1);
    return adoptNoding(tree.segments, crossings, ends, names.codes);
  }
  const noder = new Noder(tree.segments);
  return noder.join(tree, bytes(0), mostCrossings, mostWork) ? cutExactly(noder, names) : null;
}

export function nodeAll(mostCrossings: int, mostWork: number): void {
  const input = new InputSegments(take<Doubles>(), true);
  if (!input.isSound) return;
  const segments = input.segments;
  const names = new EdgeNames(input);
  const graph = arrange(new SegmentTree(segments), names, mostCrossings, mostWork);
  if (graph === null) return;
  give(segments.vertices.xy, 2 * segments.vertices.count);
  give(graph.origin, graph.count);
  give(names.codes, graph.count >> 1);
}

/** Lists the outer cycles of the points' faces, and gives each point's place in that list, or -1 on a segment. */
function locateAll(
  cycles: Cycles,
  shooter: RayShooter,
  points: Doubles,
  outers: IntList,
  mostWork: number,
): Ints {
  const faceOf = ints(points.length >> 1);
  const placeOf = ints(cycles.count + 1).fill(-1);
  for (let i = 0; i < faceOf.length && shooter.work <= mostWork; i++) {
    const hit = cycles.cycleLeftOf(shooter, points[2 * i], points[2 * i + 1]);
    const outer = hit === Cycles.UNBOUNDED ? Cycles.UNBOUNDED : cycles.outers.items[hit];
    if (shooter.touched < 0 && placeOf[outer + 1] < 0) {
      placeOf[outer + 1] = outers.length;
      outers.push(outer);
    }
    faceOf[i] = shooter.touched < 0 ? placeOf[outer + 1] : -1;
  }
  return faceOf;
}

/** Lists the outer cycles as they lie in memory, which is the quick way to read them, and gives each one's rank. */
function listBounded(cycles: Cycles, outers: IntList): Ints {
  const sorted = cycles.sorted();
  const ranks = ints(cycles.count);
  for (let i = 0, rank = 0; i < sorted.length; i++) if (!cycles.isHole(sorted[i])) ranks[sorted[i]] = rank++;
  for (let cycle = 0; cycle < cycles.count; cycle++) {
    if (cycles.isHole(cycle)) continue;
    ranks[outers.length] = ranks[cycle];
    outers.push(cycle);
  }
  return ranks;
}

/** Gives every bounded face in order, or those of some points. */
export function traceFaces(
  hasPoints: boolean,
  mostCrossings: int,
  mostWork: number,
  mostRayWork: number,
): void {
  const input = new InputSegments(take<Doubles>(), mostCrossings < 0);
  if (!input.isSound) return;
  const tree = new SegmentTree(input.segments);
  const names = new EdgeNames(input);
  const graph = arrange(tree, names, mostCrossings, mostWork);
  if (graph === null) return;
  graph.link();
  const cycles = new Cycles(graph);
  const shooter = new RayShooter(tree);
  cycles.placeHoles(shooter);
  const outers = new IntList();
  const faceOf = locateAll(cycles, shooter, take<Doubles>(), outers, mostRayWork);
  if (shooter.work > mostRayWork) return;
  tree.release();
  const places = hasPoints ? sequence(outers.length) : listBounded(cycles, outers);
  const sizes = ints(2);
  sizes[0] = graph.count >> 1;
  sizes[1] = cycles.count;
  give(sizes, 2);
  give(faceOf, faceOf.length);
  give(places, outers.length);
  cycles.release();
  new FaceWriter(cycles, outers, names).give();
  names.giveWanted();
}
