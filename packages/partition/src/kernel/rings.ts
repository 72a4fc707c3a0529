import { DoubleList, Groups, IntList, Order } from "@manyfaces/arrangement/internal";
import {
  copyInts,
  type Doubles,
  doubles,
  give,
  type Ints,
  type int,
  ints,
  precedes,
  sideOfLine,
} from "@manyfaces/predicates/internal";
import { FRAME } from "./linework.ts";
import { measureOnEllipsoid, measureOnPlane } from "./measure.ts";
import { hashRing } from "./outline-hash.ts";
import type { Regions } from "./regions.ts";

/** Sorts regions by their areas in the coordinates given, the largest first. */
class LargerFirst extends Order {
  readonly #regions: Regions;
  readonly #areas: Doubles;

  constructor(regions: Regions) {
    super();
    this.#regions = regions;
    this.#areas = doubles(regions.count);
  }

  compare(a: int, b: int): int {
    return this.#areaOf(a) > this.#areaOf(b) ? -1 : this.#areaOf(a) < this.#areaOf(b) ? 1 : 0;
  }

  #areaOf(region: int): number {
    if (this.#areas[region] !== 0) return this.#areas[region];
    const graph = this.#regions.graph;
    const xy = graph.exact.segments.vertices.xy;
    const cycles = this.#regions.cycles;
    for (let at = cycles.starts[region]; at < cycles.starts[region + 1]; at++) {
      const x = xy[2 * graph.origin[cycles.values[at]]];
      let h = cycles.values[at];
      do {
        const a = 2 * graph.origin[h];
        const b = 2 * graph.origin[h ^ 1];
        this.#areas[region] += (xy[a] - x + (xy[b] - x)) * (xy[b + 1] - xy[a + 1]);
        h = graph.next[h];
      } while (h !== cycles.values[at]);
    }
    return this.#areas[region];
  }
}

/** Turns regions into polygons, whose rings pass no vertex twice, and measures the faces that they make up. */
export class RingWriter {
  readonly #regions: Regions;
  readonly #sourceStarts: Ints;
  readonly #sources: Ints;
  readonly #isLonLat: boolean;
  readonly #ringEdges: IntList;
  readonly #ringStarts: IntList = new IntList();
  readonly #polygonRings: IntList = new IntList();
  readonly #cycleEdges: IntList = new IntList();
  readonly #polygonCycles: IntList = new IntList();
  readonly #lengths: Doubles;
  /** The half-edges walked so far, less the loops that they have closed, and per vertex its place among them plus 1. */
  readonly #path: IntList = new IntList();
  readonly #placeOf: Ints;
  /** The loops of the region at hand: their half-edges, and where each ends. */
  readonly #loopEdges: IntList = new IntList();
  readonly #loopEnds: IntList = new IntList();
  readonly #points: DoubleList = new DoubleList();

  constructor(regions: Regions, sourceStarts: Ints, sources: Ints, isLonLat: boolean) {
    this.#regions = regions;
    this.#sourceStarts = sourceStarts;
    this.#sources = sources;
    this.#isLonLat = isLonLat;
    this.#ringEdges = new IntList(regions.graph.count);
    this.#lengths = doubles(regions.graph.count);
    this.#placeOf = ints(regions.graph.exact.segments.vertices.count);
  }

  /**
   * Gives the columns of a `Partition` from `polygonOf` on.
   * @param faceOf - Per region: its face, or -1 to count it as outside.
   */
  give(faceOf: Ints, faceCount: int): void {
    const regions = this.#regions;
    const pairs = new IntList(2 * regions.count);
    for (let region = 0; region < regions.count; region++)
      if (faceOf[region] >= 0) pairs.pushPair(faceOf[region], region);
    const faces = new Groups(pairs.items, pairs.length, faceCount);
    const order = new LargerFirst(regions);
    const polygonOfRegion = ints(regions.count).fill(-1);
    const areas = doubles(faceCount);
    const perimeters = doubles(faceCount);
    const hashes = ints(2 * faceCount);
    this.#ringStarts.push(0);
    this.#polygonRings.push(0);
    this.#polygonCycles.push(0);
    for (let face = 0; face < faceCount; face++) {
      const firstRing = this.#ringStarts.length - 1;
      order.sort(faces.values, faces.starts[face], faces.starts[face + 1]);
      for (let polygon = faces.starts[face]; polygon < faces.starts[face + 1]; polygon++) {
        polygonOfRegion[faces.values[polygon]] = polygon;
        this.#addPolygon(faces.values[polygon]);
      }
      this.#measure(face, firstRing, areas, perimeters, hashes);
    }
    const regionOf = regions.regionOf;
    for (let h = 0; h < regionOf.length; h++)
      if (regionOf[h] >= 0) regionOf[h] = polygonOfRegion[regionOf[h]];
    give(regionOf, regionOf.length);
    give(faces.starts, faceCount + 1);
    giveList(this.#polygonRings);
    giveList(this.#ringStarts);
    giveList(this.#ringEdges);
    give(this.#lengths, this.#ringEdges.length);
    giveList(this.#polygonCycles);
    giveList(this.#cycleEdges);
    give(areas, faceCount);
    give(perimeters, faceCount);
    give(hashes, 2 * faceCount);
  }

  #addPolygon(region: int): void {
    const cycles = this.#regions.cycles;
    const first = cycles.starts[region];
    this.#loopEdges.length = 0;
    this.#loopEnds.length = 0;
    this.#loopEnds.push(0);
    for (let at = first; at < cycles.starts[region + 1]; at++) {
      this.#cycleEdges.push(cycles.values[at]);
      this.#splitCycle(cycles.values[at]);
    }
    let shell = 0;
    while (this.#loopEnds.length > shell + 2 && !this.#isShell(shell)) shell++;
    this.#addRing(shell);
    for (let loop = 0; loop + 1 < this.#loopEnds.length; loop++) if (loop !== shell) this.#addRing(loop);
    this.#polygonRings.push(this.#ringStarts.length - 1);
    this.#polygonCycles.push(this.#cycleEdges.length);
  }

  /** Edges that are walked both ways close loops of two, which are left out. */
  #splitCycle(first: int): void {
    const graph = this.#regions.graph;
    const path = this.#path;
    let h = first;
    do {
      const vertex = graph.origin[h];
      if (this.#placeOf[vertex] > 0) this.#closeLoop(this.#placeOf[vertex] - 1);
      path.push(h);
      this.#placeOf[vertex] = path.length;
      h = graph.next[h];
    } while (h !== first);
    this.#closeLoop(0);
  }

  #closeLoop(from: int): void {
    const path = this.#path;
    const origin = this.#regions.graph.origin;
    const isRing = path.length - from > 2;
    for (let at = from; at < path.length; at++) {
      this.#placeOf[origin[path.items[at]]] = 0;
      if (isRing) this.#loopEdges.push(path.items[at]);
    }
    if (isRing) this.#loopEnds.push(this.#loopEdges.length);
    path.length = from;
  }

  /** By the exact turn at its least vertex. */
  #isShell(loop: int): boolean {
    const origin = this.#regions.graph.origin;
    const xy = this.#regions.graph.exact.segments.vertices.xy;
    const edges = this.#loopEdges.items;
    const first = this.#loopEnds.items[loop];
    const end = this.#loopEnds.items[loop + 1];
    let least = first;
    for (let at = first + 1; at < end; at++)
      if (precedes(xy, origin[edges[at]], origin[edges[least]])) least = at;
    const before = origin[edges[(least > first ? least : end) - 1]];
    return sideOfLine(xy, before, origin[edges[least]], origin[edges[least] ^ 1]) > 0;
  }

  #addRing(loop: int): void {
    const first = this.#loopEnds.items[loop];
    const count = this.#loopEnds.items[loop + 1] - first;
    copyInts(this.#loopEdges.items, first, count, this.#ringEdges.items, this.#ringEdges.length);
    this.#ringEdges.length += count;
    this.#ringStarts.push(this.#ringEdges.length);
  }

  #measure(face: int, firstRing: int, areas: Doubles, perimeters: Doubles, hashes: Ints): void {
    const origin = this.#regions.graph.origin;
    const xy = this.#regions.graph.exact.segments.vertices.xy;
    const edges = this.#ringEdges.items;
    const points = this.#points;
    for (let ring = firstRing; ring + 1 < this.#ringStarts.length; ring++) {
      const first = this.#ringStarts.items[ring];
      const end = this.#ringStarts.items[ring + 1];
      points.length = 0;
      for (let at = first; at < end; at++)
        points.pushPair(xy[2 * origin[edges[at]]], xy[2 * origin[edges[at]] + 1]);
      areas[face] += this.#isLonLat
        ? measureOnEllipsoid(points.items, points.length, this.#lengths, first)
        : measureOnPlane(points.items, points.length, this.#lengths, first);
      perimeters[face] += this.#lengthBetween(first, end);
      hashRing(points.items, points.length, hashes, 2 * face);
    }
    areas[face] = Math.max(areas[face], 0);
  }

  /** Sums stretch by stretch, as a face's list of boundaries does, so that the two agree to the last digit. */
  #lengthBetween(first: int, end: int): number {
    let total: number = 0;
    let stretch: number = 0;
    for (let at = first, last = FRAME; at < end; at++) {
      const edge = this.#ringEdges.items[at] >> 1;
      const isSingle = this.#sourceStarts[edge + 1] - this.#sourceStarts[edge] === 1;
      const source = this.#sources[this.#sourceStarts[edge]] >> 1;
      const owner = source < FRAME ? FRAME - 1 : source;
      if (!isSingle || owner !== last) {
        total += stretch;
        stretch = 0;
      }
      if (!isSingle || owner !== FRAME) stretch += this.#lengths[at];
      last = isSingle ? owner : FRAME;
    }
    return total + stretch;
  }
}

export function giveList(list: IntList): void {
  give(list.items, list.length);
}
