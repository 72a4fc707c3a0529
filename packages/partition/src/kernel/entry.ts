// What JavaScript calls. `../build.ts` says which arrays go in and come out.
import { Cycles, IntList, Noder, SegmentTree, sequence, Vertices } from "@manyfaces/arrangement/internal";
import {
  bytes,
  type Doubles,
  doubles,
  give,
  type Ints,
  type int,
  ints,
  take,
} from "@manyfaces/predicates/internal";
import type { Edges } from "./edges.ts";
import { GapFinder } from "./gaps/gap-finder.ts";
import { Surroundings } from "./gaps/surroundings.ts";
import { connectorOf, type SourcedSegments, takeGraph, takeLines } from "./linework.ts";
import { Dissolution, graphOf, Regions } from "./regions.ts";
import { giveList, RingWriter } from "./rings.ts";
import { cutAtRoundedCrossings, IndexedEdges } from "./rounding.ts";
import { Slivers } from "./slivers.ts";

export { resetMemory } from "@manyfaces/predicates/internal";
export { leafSize, openIndex, searchIndex, searchNear, shoot } from "./open-index.ts";

function giveGaps(finder: GapFinder): void {
  giveList(finder.kinds);
  give(finder.shapes.items, finder.shapes.length);
}

/** Gives the gaps at loose ends, and with `findsMisses` those of rounding size too. */
export function findGaps(
  isLonLat: boolean,
  closesMisses: boolean,
  findsMisses: boolean,
  width: number,
  snap: number,
  rule: int,
): void {
  const linework = takeLines();
  const tree = new SegmentTree(linework.segments);
  const finder = new GapFinder(new Surroundings(linework, tree, isLonLat, closesMisses));
  if (findsMisses) {
    const everyVertex = new IntList();
    for (let vertex = 0; vertex < linework.segments.vertices.count; vertex++) everyVertex.pushPair(0, vertex);
    finder.findMisses(everyVertex);
  }
  if (width >= 0) finder.findAtLooseEnds(width, rule);
  if (width >= 0 && snap > 0) finder.findAtNarrows(snap);
  giveGaps(finder);
}

/** Adds the connectors as segments, and joins them with all others. Returns the tree of them all. */
function addConnectors(finder: GapFinder, firstGap: int, noder: Noder, tree: SegmentTree): SegmentTree {
  const linework = finder.around.linework;
  const first = linework.segments.count;
  for (let gap = 0; gap < finder.count; gap++) {
    const end = 4 * gap + 1 + finder.kinds.items[4 * gap + 3];
    linework.addLine(finder.shapes.items, 4 * gap + 1, end, connectorOf(firstGap + gap));
  }
  const isNew = bytes(linework.segments.count);
  for (let s = first; s < isNew.length; s++) isNew[s] = 1;
  tree.release();
  const larger = new SegmentTree(linework.segments);
  noder.join(larger, isNew, 0x3fffffff, Infinity);
  return larger;
}

/** Gives the graph, the sources of its edges, and its faces. */
function givePartition(
  regions: Regions,
  starts: Ints,
  sources: IntList,
  faceOf: Ints,
  faceCount: int,
  isLonLat: boolean,
): void {
  const graph = regions.graph;
  give(graph.origin, graph.count);
  give(graph.next, graph.count);
  give(starts, starts.length);
  giveList(sources);
  new RingWriter(regions, starts, sources.items, isLonLat).give(faceOf, faceCount);
}

/** @param kept - The edges that are left, or none if all are. */
function giveBuilt(
  regions: Regions,
  kept: IntList,
  edges: Edges,
  linework: SourcedSegments,
  isLonLat: boolean,
): void {
  const starts = ints((regions.graph.count >> 1) + 1);
  const sources = new IntList(edges.firstCover(edges.segments.count));
  for (let i = 0; i + 1 < starts.length; i++) {
    const edge = kept.length > 0 ? kept.items[i] : i;
    for (let at = edges.firstCover(edge), end = edges.firstCover(edge + 1); at < end; at++)
      sources.push(linework.sources.items[edges.coverAt(at) >> 1] ^ (edges.coverAt(at) & 1));
    starts[i + 1] = sources.length;
  }
  givePartition(regions, starts, sources, sequence(regions.count), regions.count, isLonLat);
}

/** Gives the slivers' boxes, their kinds, and pairs of a sliver and a face that it lay against. */
function giveSlivers(slivers: Slivers, before: Regions, after: Regions, kept: IntList): void {
  const faceOf = ints(before.count + 1).fill(-1);
  for (let h = 0; h < 2 * kept.length; h++)
    faceOf[before.regionOf[2 * kept.items[h >> 1] + (h & 1)] + 1] = after.regionOf[h];
  const kinds = new IntList();
  const pairs = new IntList();
  for (let i = 0; i < slivers.found.length; i++) {
    kinds.push(slivers.kinds[slivers.found.items[i]]);
    const border = slivers.listBorder(slivers.found.items[i]);
    for (let at = 0; at < border.length; at++) {
      const beyond = before.regionOf[border.items[at] ^ 1];
      if (beyond < 0 || slivers.kinds[beyond] === 0) pairs.pushPair(i, faceOf[beyond + 1]);
    }
  }
  give(slivers.boxes.items, slivers.boxes.length);
  giveList(kinds);
  giveList(pairs);
}

/** Gives the widths of the hairline gaps in a sample of loose ends, then the sample's size and its weight. */
function giveHairlines(finder: GapFinder, isWanted: boolean): void {
  const weight = isWanted ? finder.sampleLooseEnds(256, 0.05) : 0;
  const widths = doubles(finder.count + 2);
  for (let gap = 0; gap < finder.count; gap++) widths[gap] = finder.shapes.items[8 * gap];
  widths[finder.count] = finder.sampled;
  widths[finder.count + 1] = weight;
  give(widths, widths.length);
}

/**
 * Gives nothing if there are more than `mostCrossings` crossings.
 * @param tolerance - 0 closes no gap, and a negative one only misses of rounding size.
 * @param keeps - The kinds of sliver that are not merged, as bits.
 */
export function build(
  isLonLat: boolean,
  tolerance: number,
  snap: number,
  rule: int,
  keeps: int,
  firstGap: int,
  samplesGaps: boolean,
  mostCrossings: int,
): void {
  const linework = takeLines();
  let tree = new SegmentTree(linework.segments);
  const magnitude = Math.max(
    Math.max(-tree.bound(0, 0), -tree.bound(0, 1)),
    Math.max(tree.bound(0, 2), tree.bound(0, 3)),
  );
  const noder = new Noder(linework.segments);
  if (!noder.join(tree, bytes(0), mostCrossings, Infinity)) return;
  const finder = new GapFinder(new Surroundings(linework, tree, isLonLat, true));
  giveHairlines(new GapFinder(finder.around), samplesGaps);
  if (tolerance !== 0) finder.findMisses(noder.grazes);
  if (tolerance > 0) finder.findAtLooseEnds(tolerance, rule);
  if (tolerance > 0 && snap > 0) finder.findAtNarrows(snap);
  if (finder.count > 0) tree = addConnectors(finder, firstGap, noder, tree);

  const indexed = new IndexedEdges(cutAtRoundedCrossings(noder, tree), tree);
  indexed.repair();
  const edges = indexed.edges;
  const graph = graphOf(edges.segments, ints(edges.segments.ends.length));
  graph.link();
  const cycles = new Cycles(graph);
  cycles.placeHoles(indexed.shooter());
  indexed.tree.release();
  const regions = new Regions(cycles);

  const slivers = new Slivers(regions, edges, finder, isLonLat);
  if (keeps < 3) slivers.find(magnitude, tolerance === 0, keeps === 0 ? tolerance : 0);
  let merged = regions;
  let kept = new IntList();
  if (slivers.found.length > 0) {
    const dissolution = new Dissolution(graph, regions.regionOf, regions.count, slivers.chooseEdges());
    merged = dissolution.regions;
    kept = dissolution.kept;
  }
  giveGaps(finder);
  giveSlivers(slivers, regions, merged, kept);
  const work = doubles(1);
  work[0] = finder.around.work;
  give(work, 1);
  give(edges.segments.vertices.xy, 2 * edges.segments.vertices.count);
  giveBuilt(merged, kept, edges, linework, isLonLat);
}

/** Gives the box of some points, with NaN in it if a number is not finite. */
export function measureBox(): void {
  const xy = take<Doubles>();
  give(Vertices.boxOf(xy, xy.length >> 1), 4);
}

/** Gives the partition whose faces are the labels of the polygons, and then the edges that it kept. */
export function relabel(faceCount: int, keepsInnerEdges: boolean, isLonLat: boolean): void {
  const edges = takeGraph();
  const graph = graphOf(edges, take<Ints>());
  const polygonOf = take<Ints>();
  const oldStarts = take<Ints>();
  const oldSources = take<Ints>();
  const labels = take<Ints>();
  const isDropped = bytes(edges.count);
  for (let edge = 0; edge < edges.count; edge++) {
    const left = polygonOf[2 * edge];
    const right = polygonOf[2 * edge + 1];
    const isInner = (left < 0 ? -1 : labels[left]) === (right < 0 ? -1 : labels[right]);
    isDropped[edge] = isInner && !(keepsInnerEdges && left === right) ? 1 : 0;
  }
  const dissolution = new Dissolution(graph, polygonOf, labels.length, isDropped);
  const regions = dissolution.regions;
  const kept = dissolution.kept;
  const faceOf = ints(regions.count);
  for (let region = 0; region < regions.count; region++) {
    const h = regions.cycles.values[regions.cycles.starts[region]];
    const polygon = polygonOf[2 * kept.items[h >> 1] + (h & 1)];
    faceOf[region] = polygon < 0 ? -1 : labels[polygon];
  }
  const starts = ints(kept.length + 1);
  const sources = new IntList(oldSources.length);
  for (let i = 0; i < kept.length; i++) {
    for (let at = oldStarts[kept.items[i]]; at < oldStarts[kept.items[i] + 1]; at++)
      sources.push(oldSources[at]);
    starts[i + 1] = sources.length;
  }
  givePartition(regions, starts, sources, faceOf, faceCount, isLonLat);
  giveList(kept);
}
