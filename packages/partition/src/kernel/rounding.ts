// Makes edges that meet only at shared vertices, in the doubles that are written. Crossings are rounded to the
// nearest doubles. Where that pushes an edge over a vertex, the edge is bent through the vertex. Each step depends
// only on the geometry close by, so any part of a map is rounded as the whole map would be.
import {
  IntList,
  marginOf,
  Noder,
  RayShooter,
  type Segments,
  SegmentTree,
  Vertices,
} from "@manyfaces/arrangement/internal";
import {
  acutenessOfLoaded,
  type Bytes,
  bytes,
  type Doubles,
  fromHighWord,
  highWord,
  type Ints,
  type int,
  ints,
  loadSegment,
  precedes,
  release,
} from "@manyfaces/predicates/internal";
import { EdgeSplitter, Edges } from "./edges.ts";
import { compareSegments, distance } from "./gaps/landing.ts";

/** A cell of 256 by 256 doubles keeps up to this many crossings apart. More are merged, for they would not settle. */
const MOST_IN_CELL = 8;
/** From this round on an edge bends through one vertex at a time, which provably ends. */
const CAREFUL_ROUND = 24;

/** Marks the segments, other than s, t and their copies, that pass within rounding of the crossing of s and t. */
function suspectBystanders(
  tree: SegmentTree,
  s: int,
  t: int,
  vertex: int,
  near: IntList,
  isSuspect: Bytes,
): void {
  const xy = tree.segments.vertices.xy;
  const ends = tree.segments.ends.items;
  const x = xy[2 * vertex];
  const y = xy[2 * vertex + 1];
  const margin = marginOf(x, y, 0, 0);
  near.length = 0;
  tree.search(x - margin, y - margin, x + margin, y + margin, near);
  for (let i = 0; i < near.length; i++) {
    const a = ends[2 * near.items[i]];
    const b = ends[2 * near.items[i] + 1];
    const isOwn =
      (a === ends[2 * s] && b === ends[2 * s + 1]) || (a === ends[2 * t] && b === ends[2 * t + 1]);
    if (!isOwn && tree.segments.mayGraze(near.items[i], vertex)) isSuspect[near.items[i]] = 1;
  }
}

/** Per vertex from `first` on: the least vertex of its cell if that is crowded, and otherwise itself. */
function mergeCrowds(vertices: Vertices, first: int): Ints {
  const xy = vertices.xy;
  const count = vertices.count - first;
  const cells = Vertices.withRoomFor(count);
  const cellOf = ints(count);
  const sizes = ints(count);
  const least = ints(count);
  for (let i = 0; i < count; i++) {
    const x = xy[2 * (first + i)];
    const y = xy[2 * (first + i) + 1];
    const power = fromHighWord(highWord(Math.max(Math.abs(x), Math.abs(y))) & 0x7ff00000);
    const pitch = Math.max(256 * Number.EPSILON * power, 5e-324);
    const cell = cells.add(Math.floor(x / pitch + 0.5) * pitch + 0, Math.floor(y / pitch + 0.5) * pitch + 0);
    cellOf[i] = cell;
    sizes[cell] += 1;
    if (sizes[cell] === 1 || precedes(xy, first + i, least[cell])) least[cell] = first + i;
  }
  for (let i = 0; i < count; i++) cellOf[i] = sizes[cellOf[i]] > MOST_IN_CELL ? least[cellOf[i]] : first + i;
  return cellOf;
}

/** Cuts the segments that a noder has joined at their stops and their rounded crossings. */
export function cutAtRoundedCrossings(noder: Noder, tree: SegmentTree): Edges {
  const segments = noder.segments;
  const vertices = segments.vertices;
  const stops = noder.stops;
  const pairs = noder.crossings.pairs;
  const whole = new Edges(segments, null, bytes(0));
  if (pairs.length === 0 && stops.length === 0 && !noder.hasOverlaps) return whole;
  // Rounding can harm only a segment that has a vertex close by which is not its own.
  const isSuspect = bytes(segments.count);
  for (let at = 0; at < noder.grazes.length; at += 2) isSuspect[noder.grazes.items[at]] = 1;
  const first = vertices.count;
  const near = new IntList();
  for (let at = 0; at < pairs.length; at += 2) {
    const count = vertices.count;
    const rounded = segments.roundCrossing(pairs.items[at], pairs.items[at + 1]);
    const vertex = vertices.add(rounded[0], rounded[1]);
    if (vertex === count)
      suspectBystanders(tree, pairs.items[at], pairs.items[at + 1], vertex, near, isSuspect);
    stops.pushPair(pairs.items[at], vertex);
    stops.pushPair(pairs.items[at + 1], vertex);
  }
  noder.crossings.release();
  vertices.releaseTable();
  const merged = mergeCrowds(vertices, first);
  for (let at = 0; at < stops.length; at += 2) {
    const vertex = stops.items[at + 1];
    if (vertex < first || merged[vertex - first] === vertex) continue;
    stops.items[at + 1] = merged[vertex - first];
    isSuspect[stops.items[at]] = 1;
  }
  return new EdgeSplitter(whole, stops, noder.overlaps, isSuspect).split(true);
}

/** How far the edge from a to b moves if it is bent through a vertex; Infinity if the vertex sees it at under 90°. */
function shiftThrough(xy: Doubles, a: int, b: int, via: int): number {
  loadSegment(0, xy, a, b);
  if (acutenessOfLoaded(xy[2 * via], xy[2 * via + 1]) > 0) return Infinity;
  const length = distance(xy, a, b, 1, 1);
  const inX = (xy[2 * via] - xy[2 * a]) * ((xy[2 * b + 1] - xy[2 * a + 1]) / length);
  const shift = Math.abs(inX - (xy[2 * via + 1] - xy[2 * a + 1]) * ((xy[2 * b] - xy[2 * a]) / length));
  return shift < Infinity ? shift : Number.MAX_VALUE;
}

/**
 * Parts two edges that cross, by bending one through an end of the other. That end sees the bent edge at 90° or more,
 * as one corner of any quadrilateral must, so both halves are shorter. Edges only get shorter, among finitely many
 * points, and so the bending ends.
 */
function chooseBend(edges: Segments, e: int, f: int, stops: IntList): void {
  const xy = edges.vertices.xy;
  const ends = edges.ends.items;
  const first = compareSegments(xy, ends[2 * e], ends[2 * e + 1], ends[2 * f], ends[2 * f + 1]) < 0 ? e : f;
  let least: number = Infinity;
  let bent = first;
  let via = 0;
  for (let choice = 0; choice < 4; choice++) {
    const edge = choice < 2 ? first : e ^ f ^ first;
    const vertex = ends[2 * (e ^ f ^ edge) + (choice & 1)];
    const shift = shiftThrough(xy, ends[2 * edge], ends[2 * edge + 1], vertex);
    if (shift >= least) continue;
    least = shift;
    bent = edge;
    via = vertex;
  }
  stops.pushPair(bent, via);
}

/** Edges with an index of them. */
export class IndexedEdges {
  edges: Edges;
  tree: SegmentTree;

  /** @param tree - Of the segments that the edges were cut from. It is kept if rays can find the edges through it. */
  constructor(edges: Edges, tree: SegmentTree) {
    this.edges = edges;
    this.tree = tree;
    const isPlain = edges.isSuspect.length === 0 && edges.firstPiece.length > 0;
    if (edges.segments !== tree.segments && !isPlain) this.#reindex();
  }

  shooter(): RayShooter {
    const shooter = new RayShooter(this.tree);
    if (this.edges.segments !== this.tree.segments) shooter.aimAt(this.edges.segments, this.edges.firstPiece);
    return shooter;
  }

  /** Bends and merges edges until no suspect meets another edge elsewhere than at a shared end. */
  repair(): void {
    for (let round = 0; this.edges.isSuspect.length > 0; round++) {
      const edges = this.edges;
      const noder = new Noder(edges.segments);
      noder.join(this.tree, edges.isSuspect, 0x3fffffff, Infinity);
      const pairs = noder.crossings.pairs;
      const stops = noder.stops;
      for (let at = 0; at < pairs.length; at += 2)
        chooseBend(edges.segments, pairs.items[at], pairs.items[at + 1], stops);
      if (stops.length === 0 && !noder.hasOverlaps) return;
      const isBent = edges.isSuspect.fill(0);
      for (let at = 0; at < stops.length; at += 2) isBent[stops.items[at]] = 1;
      // A crowd's crossings are not all listed, so its members are looked at again.
      for (let at = 0; at < pairs.length; at++) isBent[pairs.items[at]] = 1;
      noder.crossings.release();
      this.edges = new EdgeSplitter(edges, stops, noder.overlaps, isBent).split(round < CAREFUL_ROUND);
      edges.release();
      release(isBent);
      release(noder.overlaps);
      this.#reindex();
    }
  }

  #reindex(): void {
    this.tree.release();
    this.tree = new SegmentTree(this.edges.segments);
  }
}
