import {
  Cycles,
  ExactVertices,
  findRoot,
  Groups,
  HalfEdges,
  IntList,
  Segments,
  sequence,
  unite,
} from "@manyfaces/arrangement/internal";
import { type Bytes, type Ints, type int, ints, release } from "@manyfaces/predicates/internal";

/** The graph of edges that meet only at shared ends. `next` is to be filled if it is not yet. */
export function graphOf(edges: Segments, next: Ints): HalfEdges {
  return new HalfEdges(new ExactVertices(edges), edges.ends.items, edges.ends.length, ints(0), next);
}

function renumber(items: Ints, numbers: Ints): void {
  for (let i = 0; i < items.length; i++) items[i] = numbers[items[i]];
}

/** The connected, bounded regions of a plane graph, in order of their least vertices. */
export class Regions {
  readonly graph: HalfEdges;
  readonly count: int;
  /** Per half-edge: the region on its left, or Cycles.UNBOUNDED. */
  readonly regionOf: Ints;
  /** Per region: the first half-edge of its outer cycle, and then those of its holes in order. */
  readonly cycles: Groups;

  /** @param cycles - With their holes placed. They are used up. */
  constructor(cycles: Cycles) {
    const sorted = cycles.sorted();
    const regionOfCycle = ints(cycles.count);
    const pairs = new IntList(2 * cycles.count);
    let count = 0;
    // An outer cycle comes before its holes.
    for (let i = 0; i < sorted.length; i++) {
      const cycle = sorted[i];
      const outer = cycles.outers.items[cycle];
      regionOfCycle[cycle] =
        outer === cycle ? count++ : outer === Cycles.UNBOUNDED ? Cycles.UNBOUNDED : regionOfCycle[outer];
      if (outer !== Cycles.UNBOUNDED) pairs.pushPair(regionOfCycle[cycle], cycles.starts.items[cycle]);
    }
    renumber(cycles.cycleOf, regionOfCycle);
    this.graph = cycles.graph;
    this.count = count;
    this.regionOf = cycles.cycleOf;
    this.cycles = new Groups(pairs.items, pairs.length, count);
    release(pairs.items);
    release(sorted);
  }
}

/** Takes edges out of a plane graph, which joins the regions on their two sides. */
export class Dissolution {
  /** Per edge that is left: the number that it had. */
  readonly kept: IntList;
  readonly regions: Regions;

  /** @param regionOf - Per half-edge: a number below `regionCount` for its connected region, or Cycles.UNBOUNDED. */
  constructor(graph: HalfEdges, regionOf: Ints, regionCount: int, isDropped: Bytes) {
    const edges = new Segments(graph.exact.segments.vertices, graph.count >> 1);
    const kept = new IntList(graph.count >> 1);
    const newEdge = ints(graph.count >> 1);
    // Regions count from 1 here, so that the unbounded one is 0, and the root of all that join it.
    const parent = sequence(regionCount + 1);
    for (let edge = 0; edge < newEdge.length; edge++) {
      newEdge[edge] = kept.length;
      if (isDropped[edge] !== 0) unite(parent, regionOf[2 * edge] + 1, regionOf[2 * edge + 1] + 1);
      else {
        kept.push(edge);
        edges.ends.pushPair(graph.origin[2 * edge], graph.origin[2 * edge + 1]);
      }
    }
    const cycles = new Cycles(graphOf(edges, relink(graph.next, kept, newEdge, isDropped)));
    const outerOf = ints(regionCount + 1).fill(Cycles.UNBOUNDED);
    // All that is outside counts as unbounded, also where a face encloses it.
    for (let pass = 0; pass < 2; pass++) {
      for (let cycle = 0; cycle < cycles.count; cycle++) {
        const h = cycles.starts.items[cycle];
        const root = findRoot(parent, regionOf[2 * kept.items[h >> 1] + (h & 1)] + 1);
        if (pass === 1) cycles.outers.items[cycle] = outerOf[root];
        else if (!cycles.isHole(cycle) && root > 0) outerOf[root] = cycle;
      }
    }
    release(newEdge);
    this.kept = kept;
    this.regions = new Regions(cycles);
  }
}

function relink(next: Ints, kept: IntList, newEdge: Ints, isDropped: Bytes): Ints {
  const relinked = ints(2 * kept.length);
  for (let h = 0; h < relinked.length; h++) {
    let after = next[2 * kept.items[h >> 1] + (h & 1)];
    while (isDropped[after >> 1] !== 0) after = next[after ^ 1];
    relinked[h] = 2 * newEdge[after >> 1] + (after & 1);
  }
  return relinked;
}
