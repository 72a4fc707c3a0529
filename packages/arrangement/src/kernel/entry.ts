// What JavaScript calls. `whole-arrangement.ts` says which arrays go in and come out.
import {
  bytes,
  type Doubles,
  giveDoubles,
  giveInts,
  type Ints,
  type int,
  ints,
  release,
  takeDoubles,
  takeInts,
} from "@manyfaces/predicates/internal";
import { Cycles, UNBOUNDED } from "./cycles.ts";
import { adoptNoding, cutExactly } from "./exact-noding.ts";
import { FaceWriter } from "./face-writer.ts";
import type { HalfEdges } from "./half-edges.ts";
import { IntList, sequence } from "./lists.ts";
import { Noder } from "./noder.ts";
import { RayShooter } from "./ray.ts";
import { SegmentTree } from "./segment-tree.ts";
import { Segments } from "./segments.ts";
import { newVertices } from "./vertices.ts";

export { resetMemory } from "@manyfaces/predicates/internal";

/** Null if a number is not finite. */
function takeSegments(): Segments | null {
  const curves = takeDoubles();
  const count = curves.length >> 2;
  const segments = new Segments(newVertices(count + (count >> 2)), count);
  const isSound = segments.addAll(curves);
  release(curves);
  return isSound ? segments : null;
}

/** Null if the join gives up. With a negative budget, the caller has a noding to take instead. */
function arrange(tree: SegmentTree, mostCrossings: int, mostWork: number): HalfEdges | null {
  if (mostCrossings < 0) {
    const crossings = takeInts();
    const ends = takeInts();
    return adoptNoding(tree.segments, crossings, ends, takeInts());
  }
  const noder = new Noder(tree.segments);
  return noder.join(tree, bytes(0), mostCrossings, mostWork) ? cutExactly(noder) : null;
}

export function nodeAll(mostCrossings: int, mostWork: number): void {
  const segments = takeSegments();
  if (segments === null) return;
  const graph = arrange(new SegmentTree(segments), mostCrossings, mostWork);
  if (graph === null) return;
  giveDoubles(segments.vertices.xy, 2 * segments.vertices.count);
  giveInts(graph.origin, graph.count);
  giveInts(graph.codes, graph.count >> 1);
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
    const outer = hit === UNBOUNDED ? UNBOUNDED : cycles.outers.items[hit];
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
  const segments = takeSegments();
  if (segments === null) return;
  const tree = new SegmentTree(segments);
  const graph = arrange(tree, mostCrossings, mostWork);
  if (graph === null) return;
  graph.link();
  const cycles = new Cycles(graph);
  const shooter = new RayShooter(tree);
  cycles.placeHoles(shooter);
  const outers = new IntList();
  const faceOf = locateAll(cycles, shooter, takeDoubles(), outers, mostRayWork);
  if (shooter.work > mostRayWork) return;
  tree.release();
  const places = hasPoints ? sequence(outers.length) : listBounded(cycles, outers);
  const sizes = ints(2);
  sizes[0] = graph.count >> 1;
  sizes[1] = cycles.count;
  giveInts(sizes, 2);
  giveInts(faceOf, faceOf.length);
  giveInts(places, outers.length);
  cycles.release();
  new FaceWriter(cycles, outers).give();
}
