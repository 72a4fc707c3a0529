// What JavaScript calls. `whole-arrangement.ts` says which arrays go in and come out.
import {
  bytes,
  type Doubles,
  doubles,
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
import type { HalfEdges } from "./half-edges.ts";
import { Groups, IntList } from "./lists.ts";
import { Noder } from "./noder.ts";
import { RayShooter } from "./ray.ts";
import { SegmentTree } from "./segment-tree.ts";
import { Segments } from "./segments.ts";
import { newVertices } from "./vertices.ts";

export { resetMemory } from "@manyfaces/predicates/internal";

function takeSegments(): Segments {
  const curves = takeDoubles();
  const count = curves.length >> 2;
  const segments = new Segments(newVertices(count + (count >> 2)), count);
  segments.addAll(curves);
  release(curves);
  return segments;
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

function listHalfEdges(graph: HalfEdges, first: int, out: IntList): void {
  let h = first;
  do {
    out.push(h);
    h = graph.next[h];
  } while (h !== first);
}

/** Replaces half-edges by their codes, and writes their origins. */
function describeHalfEdges(graph: HalfEdges, edges: Ints, from: int, to: int, coordinates: Doubles): void {
  const xy = graph.exact.segments.vertices.xy;
  for (let at = from; at < to; at++) {
    const h = edges[at];
    coordinates[2 * at] = xy[2 * graph.origin[h]];
    coordinates[2 * at + 1] = xy[2 * graph.origin[h] + 1];
    edges[at] = graph.codes[h >> 1] | (h & 1);
  }
}

/** The unbounded face gets an outer cycle without edges. */
function giveFaces(cycles: Cycles, outers: IntList): void {
  const graph = cycles.graph;
  const pairs = new IntList();
  for (let cycle = 0; cycle < cycles.count; cycle++)
    if (cycles.isHole(cycle)) pairs.pushPair(cycles.outers.items[cycle] + 1, cycle);
  const holes = new Groups(pairs.items, pairs.length, cycles.count + 1);
  const edges = new IntList(graph.count);
  const cycleEnds = new IntList();
  const faceEnds = ints(outers.length);
  for (let face = 0; face < outers.length; face++) {
    const outer = outers.items[face];
    if (outer !== UNBOUNDED) listHalfEdges(graph, cycles.starts.items[outer], edges);
    cycleEnds.push(edges.length);
    for (let at = holes.starts[outer + 1]; at < holes.starts[outer + 2]; at++) {
      listHalfEdges(graph, cycles.starts.items[holes.values[at]], edges);
      cycleEnds.push(edges.length);
    }
    faceEnds[face] = cycleEnds.length;
  }
  release(graph.next);
  const coordinates = doubles(2 * edges.length);
  for (let i = 0; i < cycleEnds.length; i++)
    describeHalfEdges(
      graph,
      edges.items,
      i > 0 ? cycleEnds.items[i - 1] : 0,
      cycleEnds.items[i],
      coordinates,
    );
  giveDoubles(coordinates, coordinates.length);
  giveInts(edges.items, edges.length);
  giveInts(cycleEnds.items, cycleEnds.length);
  giveInts(faceEnds, faceEnds.length);
}

/** Gives every bounded face in order, or those of some points. */
export function traceFaces(
  hasPoints: boolean,
  mostCrossings: int,
  mostWork: number,
  mostRayWork: number,
): void {
  const tree = new SegmentTree(takeSegments());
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
  if (!hasPoints) {
    const sorted = cycles.sorted();
    for (let i = 0; i < sorted.length; i++) if (!cycles.isHole(sorted[i])) outers.push(sorted[i]);
  }
  cycles.release();
  giveFaces(cycles, outers);
  giveInts(faceOf, faceOf.length);
  const sizes = ints(2);
  sizes[0] = graph.count >> 1;
  sizes[1] = cycles.count;
  giveInts(sizes, 2);
}
