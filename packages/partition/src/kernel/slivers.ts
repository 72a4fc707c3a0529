import {
  BLOCK,
  blockEnd,
  Cycles,
  DoubleList,
  findRoot,
  IntList,
  Order,
  sequence,
} from "@manyfaces/arrangement/internal";
import {
  type Bytes,
  bytes,
  type Doubles,
  doubles,
  type Ints,
  type int,
  ints,
} from "@manyfaces/predicates/internal";
import type { Edges } from "./edges.ts";
import type { GapFinder } from "./gaps/gap-finder.ts";
import { compareSegments, distance } from "./gaps/landing.ts";
import { metresEast, metresNorth } from "./host.ts";
import { FRAME, type SourcedSegments } from "./linework.ts";
import { ROUNDING, roundingScale, widthOf } from "./measure.ts";
import type { Regions } from "./regions.ts";

/** A region that is on average no wider than rounding. */
export const COLLAPSED = 1;
/** One that is narrower than the tolerance, and for a third or more bounded by connectors and overshoots. */
export const CRUMB = 2;

// What an edge is. Slivers give up their edges in this order, and the longer first. One that lies along the outside
// joins it, which leaves its neighbour as it was. One that only ends there must not, or a crack would open.
const ALONG_OUTSIDE = 0;
const OVERSHOOT = 1;
const CONNECTOR = 2;
const DRAWN = 3;
const ENDING_OUTSIDE = 4;

/** Finds the regions that are artefacts of rounding or of closing gaps, and the edge by which each joins a neighbour. */
export class Slivers extends Order {
  /** The slivers, and per region 0, COLLAPSED or CRUMB. */
  readonly found: IntList = new IntList();
  readonly kinds: Ints;
  /** Per sliver: minX minY maxX maxY. */
  readonly boxes: DoubleList = new DoubleList();
  readonly #regions: Regions;
  readonly #edges: Edges;
  readonly #linework: SourcedSegments;
  readonly #xy: Doubles;
  readonly #overshoots: Doubles;
  readonly #isLonLat: boolean;
  /** Of the region at hand: the half-edges that it does not have on both sides, their box, and the units there. */
  readonly #border: IntList = new IntList();
  readonly #box: Doubles = doubles(4);
  #ux: number = 1;
  #uy: number = 1;
  /** Per half-edge that a sliver may give up: the half-edge and what it is, and its length and a 0. */
  readonly #outlets: IntList = new IntList();
  readonly #lengths: DoubleList = new DoubleList();

  constructor(regions: Regions, edges: Edges, finder: GapFinder, isLonLat: boolean) {
    super();
    this.kinds = ints(regions.count);
    this.#regions = regions;
    this.#edges = edges;
    this.#linework = finder.around.linework;
    this.#xy = edges.segments.vertices.xy;
    this.#overshoots = finder.overshoots;
    this.#isLonLat = isLonLat;
  }

  /**
   * @param magnitude - The map's largest coordinate.
   * @param isStrict - Keeps all regions whose winding doubles can tell.
   * @param tolerance - The width under which crumbs are found.
   */
  find(magnitude: number, isStrict: boolean, tolerance: number): void {
    const count = this.#regions.graph.count >> 1;
    const excess = doubles(this.#regions.count + 1);
    for (let edge = 0; edge < count; edge += BLOCK)
      this.#addExcess(edge, blockEnd(edge, count), Math.min(1 / magnitude, 1e300), excess);
    for (let region = 0; region < this.#regions.count; region++)
      if (tolerance > 0 || !(excess[region + 1] > 0))
        this.#classify(region, isStrict ? 0 : magnitude, tolerance);
  }

  /** Sums per region, plus 1, how far its area is above what `isThin` accepts at any scale, less a margin for rounding. */
  #addExcess(first: int, end: int, factor: number, excess: Doubles): void {
    const xy = this.#xy;
    const origin = this.#regions.graph.origin;
    const regionOf = this.#regions.regionOf;
    for (let h = 2 * first; h < 2 * end; h += 2) {
      const a = 2 * origin[h];
      const b = 2 * origin[h + 1];
      const term = (xy[a] * factor + xy[b] * factor) * ((xy[b + 1] - xy[a + 1]) * factor);
      excess[regionOf[h] + 1] += term - 256 * ROUNDING;
      excess[regionOf[h + 1] + 1] -= term + 256 * ROUNDING;
    }
  }

  /** Per edge: 1 if it goes. Each sliver joins one neighbour, and two other regions never join. */
  chooseEdges(): Bytes {
    const regionOf = this.#regions.regionOf;
    const isDropped = bytes(this.#edges.segments.count);
    const order = sequence(this.#outlets.length >> 1);
    this.sort(order, 0, order.length);
    const parent = sequence(this.#regions.count + 1);
    for (let i = 0; i < order.length; i++) {
      const h = this.#outlets.items[2 * order[i]];
      const own = findRoot(parent, regionOf[h] + 1);
      const other = findRoot(parent, regionOf[h ^ 1] + 1);
      if (own === other || own === 0 || this.kinds[own - 1] === 0) continue;
      parent[own] = other;
      isDropped[h >> 1] = 1;
    }
    return isDropped;
  }

  compare(i: int, j: int): int {
    const outlets = this.#outlets.items;
    const lengths = this.#lengths.items;
    if (outlets[2 * i + 1] !== outlets[2 * j + 1]) return outlets[2 * i + 1] - outlets[2 * j + 1];
    if (lengths[2 * i] !== lengths[2 * j]) return lengths[2 * i] > lengths[2 * j] ? -1 : 1;
    const origin = this.#regions.graph.origin;
    const g = outlets[2 * i];
    const h = outlets[2 * j];
    return compareSegments(this.#xy, origin[g], origin[g ^ 1], origin[h], origin[h ^ 1]);
  }

  /** Lists a region's half-edges that have another region on their right. */
  listBorder(region: int): IntList {
    const regions = this.#regions;
    const next = regions.graph.next;
    const border = this.#border;
    border.length = 0;
    for (let at = regions.cycles.starts[region]; at < regions.cycles.starts[region + 1]; at++) {
      const first = regions.cycles.values[at];
      let h = first;
      do {
        if (regions.regionOf[h ^ 1] !== region) border.push(h);
        h = next[h];
      } while (h !== first);
    }
    return border;
  }

  #classify(region: int, magnitude: number, tolerance: number): void {
    this.listBorder(region);
    const isCollapsed =
      magnitude > 0
        ? this.#isThin(magnitude) && this.#isThin(this.#scaleOfBorder())
        : this.#isThin(this.#measureBox() / 16);
    if (!isCollapsed && !(tolerance > 0 && this.#isCrumb(tolerance))) return;
    this.kinds[region] = isCollapsed ? COLLAPSED : CRUMB;
    this.found.push(region);
    this.#measureBox();
    this.boxes.pushPair(this.#box[0], this.#box[1]);
    this.boxes.pushPair(this.#box[2], this.#box[3]);
    this.#listOutlets(isCollapsed);
  }

  #lengthOf(h: int): number {
    return distance(this.#xy, this.#regions.graph.origin[h], this.#regions.graph.origin[h ^ 1], 1, 1);
  }

  #listOutlets(isCollapsed: boolean): void {
    const border = this.#border;
    const regionOf = this.#regions.regionOf;
    let balance: number = 0;
    for (let i = 0; i < border.length; i++) {
      const length = this.#lengthOf(border.items[i]);
      balance += regionOf[border.items[i] ^ 1] === Cycles.UNBOUNDED ? length : -0.9 * length;
    }
    for (let i = 0; i < border.length; i++) {
      const h = border.items[i];
      let kind = isCollapsed ? DRAWN : this.#kindOf(h >> 1);
      if (this.#isFrame(h >> 1) || (kind === DRAWN && !isCollapsed)) continue;
      if (regionOf[h ^ 1] === Cycles.UNBOUNDED && isCollapsed)
        kind = balance >= 0 ? ALONG_OUTSIDE : ENDING_OUTSIDE;
      this.#outlets.pushPair(h, kind);
      this.#lengths.pushPair(this.#lengthOf(h), 0);
    }
  }

  /** Twice the area within the border, with x and y multiplied by the given factors. */
  #doubleArea(inX: number, inY: number): number {
    const xy = this.#xy;
    const origin = this.#regions.graph.origin;
    const border = this.#border.items;
    const x = xy[2 * origin[border[0]]];
    let area: number = 0;
    for (let i = 0; i < this.#border.length; i++) {
      const a = 2 * origin[border[i]];
      const b = 2 * origin[border[i] ^ 1];
      area += ((xy[a] - x) * inX + (xy[b] - x) * inX) * ((xy[b + 1] - xy[a + 1]) * inY);
    }
    return area;
  }

  #isThin(scale: number): boolean {
    const xy = this.#xy;
    const origin = this.#regions.graph.origin;
    const factor = Math.min(1 / scale, 1e300);
    const area = this.#doubleArea(factor, factor);
    let length: number = 0;
    // No edge is longer than 4 at this scale, so most regions are settled without measuring any.
    if (area > 128 * ROUNDING * this.#border.length) return false;
    for (let i = 0; i < this.#border.length; i++) {
      const a = 2 * origin[this.#border.items[i]];
      const b = 2 * origin[this.#border.items[i] ^ 1];
      length += Math.abs(xy[b] - xy[a]) * factor + Math.abs(xy[b + 1] - xy[a + 1]) * factor;
    }
    return area <= 2 * ROUNDING * length * (scale * factor);
  }

  /** The size of the coordinates of the segments under the border. */
  #scaleOfBorder(): number {
    const edges = this.#edges;
    let least: number = Infinity;
    let greatest: number = 0;
    for (let i = 0; i < this.#border.length; i++) {
      const edge = this.#border.items[i] >> 1;
      for (let at = edges.firstCover(edge); at < edges.firstCover(edge + 1); at++) {
        const s = edges.coverAt(at) >> 1;
        const magnitude = this.#linework.magnitudeOf(s);
        if (this.#linework.sourceOf(s) >= FRAME) least = Math.min(least, magnitude);
        greatest = Math.max(greatest, magnitude);
      }
    }
    return roundingScale(least, greatest);
  }

  /** Fills `box`, and returns its longer side. */
  #measureBox(): number {
    const box = this.#box;
    for (let i = 0; i < this.#border.length; i++) {
      for (let axis = 0; axis < 2; axis++) {
        const value = this.#xy[2 * this.#regions.graph.origin[this.#border.items[i]] + axis];
        if (i === 0 || value < box[axis]) box[axis] = value;
        if (i === 0 || value > box[axis + 2]) box[axis + 2] = value;
      }
    }
    return Math.max(box[2] - box[0], box[3] - box[1]);
  }

  #isCrumb(tolerance: number): boolean {
    const origin = this.#regions.graph.origin;
    const y = this.#xy[2 * origin[this.#border.items[0]] + 1];
    this.#ux = this.#isLonLat ? metresEast(y) : 1;
    this.#uy = this.#isLonLat ? metresNorth(y) : 1;
    let perimeter: number = 0;
    let loose: number = 0;
    for (let i = 0; i < this.#border.length; i++) {
      const h = this.#border.items[i];
      const length = distance(this.#xy, origin[h], origin[h ^ 1], this.#ux, this.#uy);
      perimeter += length;
      if (this.#kindOf(h >> 1) !== DRAWN) loose += length;
    }
    return 3 * loose >= perimeter && widthOf(this.#doubleArea(this.#ux, this.#uy) / 2, perimeter) < tolerance;
  }

  #isFrame(edge: int): boolean {
    for (let at = this.#edges.firstCover(edge); at < this.#edges.firstCover(edge + 1); at++)
      if (this.#linework.sourceOf(this.#edges.coverAt(at) >> 1) === FRAME) return true;
    return false;
  }

  #kindOf(edge: int): int {
    let kind = OVERSHOOT;
    for (let at = this.#edges.firstCover(edge); at < this.#edges.firstCover(edge + 1); at++) {
      const s = this.#edges.coverAt(at) >> 1;
      const ends = this.#linework.segments.ends.items;
      if (this.#linework.sourceOf(s) < FRAME) kind = CONNECTOR;
      else if (!this.#isNearLooseEnd(edge, ends[2 * s]) && !this.#isNearLooseEnd(edge, ends[2 * s + 1]))
        return DRAWN;
    }
    return kind;
  }

  #isNearLooseEnd(edge: int, end: int): boolean {
    const reach = this.#overshoots[end];
    const origin = this.#regions.graph.origin;
    return (
      reach > 0 &&
      distance(this.#xy, origin[2 * edge], end, this.#ux, this.#uy) <= reach &&
      distance(this.#xy, origin[2 * edge + 1], end, this.#ux, this.#uy) <= reach
    );
  }
}
