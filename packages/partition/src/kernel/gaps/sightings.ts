import { DoubleList, IntList, Order } from "@manyfaces/arrangement/internal";
import type { int } from "@manyfaces/predicates/internal";
import { ROUNDING, roundingScale } from "../measure.ts";
import { Horizon } from "./horizon.ts";
import { liesOn, nearestOn, segmentsMeet } from "./landing.ts";
import { NO_TAIL, type Surroundings } from "./surroundings.ts";

/** Once a loose end has seen this many segments, those that lie hidden behind them are not listed. */
const CROWD = 256;

/** The drawn segments within some distance of a loose end, nearest first. Each is known by its rank. */
export class Sightings extends Order {
  vertex: int = 0;
  tail: int = 0;
  readonly #around: Surroundings;
  readonly #found: IntList = new IntList();
  /** In the order found: the segments, and the width and the slack of each. */
  readonly #segments: IntList = new IntList();
  readonly #sizes: DoubleList = new DoubleList();
  readonly #ranks: IntList = new IntList();
  readonly #horizon: Horizon = new Horizon();

  constructor(around: Surroundings) {
    super();
    this.#around = around;
  }

  get count(): int {
    return this.#ranks.length;
  }

  segmentAt(rank: int): int {
    return this.#segments.items[this.#ranks.items[rank]];
  }

  /** The distance from the loose end. */
  widthAt(rank: int): number {
    return this.#sizes.items[2 * this.#ranks.items[rank]];
  }

  /** What rounding may have added to the width: a gap written as 0.1 wide is closed by a tolerance of 0.1. */
  slackAt(rank: int): number {
    return this.#sizes.items[2 * this.#ranks.items[rank] + 1];
  }

  /** The segment's point that is nearest to the loose end. It lasts until the next call. */
  nearestOn(s: int): int {
    const around = this.#around;
    const ends = around.ends;
    return nearestOn(
      around.xy,
      ends[2 * s],
      ends[2 * s + 1],
      this.vertex,
      around.ux,
      around.uy,
      around.scratch + 1,
    );
  }

  /** The size of the coordinates that rounding is measured by, between the loose end and a segment. */
  scaleOf(s: int): number {
    return roundingScale(this.#around.linework.magnitudeOf(this.tail), this.#around.linework.magnitudeOf(s));
  }

  compare(a: int, b: int): int {
    const sizes = this.#sizes.items;
    if (sizes[2 * a] !== sizes[2 * b]) return sizes[2 * a] < sizes[2 * b] ? -1 : 1;
    return this.#around.compare(this.#segments.items[a], this.#segments.items[b]);
  }

  /** Looks ever further, and stops early if what it has seen closes it in. So a huge width costs little. */
  look(vertex: int, tail: int, maxWidth: number): void {
    const around = this.#around;
    this.vertex = vertex;
    this.tail = tail;
    this.#segments.length = 0;
    this.#sizes.length = 0;
    this.#ranks.length = 0;
    this.#horizon.clear();
    around.setUnits(vertex);
    let seen: number = -1;
    let radius = Math.max(2 * around.distance(vertex, around.otherEnd(tail, vertex)), maxWidth / 4096);
    for (; radius < maxWidth; radius *= 4) {
      this.#addBetween(seen, radius, false);
      if (this.#isClosedIn(radius)) return;
      seen = radius;
    }
    this.#addBetween(seen, maxWidth, true);
  }

  /** Whether the sighting touches a nearer one, or is hidden behind one. */
  isScreened(rank: int): boolean {
    const xy = this.#around.xy;
    const ends = this.#around.ends;
    const s = this.segmentAt(rank);
    const nearest = this.nearestOn(s);
    // What hides it tends to be among the nearest, and what it touches among those just before it.
    for (let i = 0; i < rank; i++) {
      const nearer = (i & 1) !== 0 ? i >> 1 : rank - 1 - (i >> 1);
      if (this.widthAt(nearer) >= this.widthAt(rank)) continue;
      const a = ends[2 * this.segmentAt(nearer)];
      const b = ends[2 * this.segmentAt(nearer) + 1];
      if (
        segmentsMeet(xy, a, b, ends[2 * s], ends[2 * s + 1]) ||
        segmentsMeet(xy, this.vertex, nearest, a, b)
      )
        return true;
    }
    return false;
  }

  /** Whether another loose end is nearer both to this one and to the sighting. */
  hasEndBetween(rank: int): boolean {
    const around = this.#around;
    const nearest = this.nearestOn(this.segmentAt(rank));
    const width = this.widthAt(rank);
    for (let i = -2; i < 2 * rank; i++) {
      const end = around.ends[2 * (i < 0 ? this.tail : this.segmentAt(i >> 1)) + (i & 1)];
      const isBetween = around.distance(end, nearest) < width && around.distance(end, this.vertex) < width;
      if (isBetween && around.tailAt(end) !== NO_TAIL) return true;
    }
    return false;
  }

  #addBetween(least: number, most: number, isLast: boolean): void {
    const around = this.#around;
    const xy = around.xy;
    const vertex = this.vertex;
    const first = this.count;
    around.search(vertex, most, this.#found);
    for (let i = 0; i < this.#found.length; i++) {
      const s = this.#found.items[i];
      if (around.linework.sourceOf(s) < 0) continue;
      const nearest = this.nearestOn(s);
      if (
        first > CROWD &&
        this.#horizon.hides(xy[2 * nearest] - xy[2 * vertex], xy[2 * nearest + 1] - xy[2 * vertex + 1])
      )
        continue;
      const width = around.distance(vertex, nearest);
      const slack = ROUNDING * this.scaleOf(s) * around.uy;
      if (width <= least || !(width <= (isLast ? most + slack : most))) continue;
      if (liesOn(xy, vertex, around.ends[2 * s], around.ends[2 * s + 1])) continue;
      this.#ranks.push(this.#segments.length);
      this.#segments.push(s);
      this.#sizes.pushPair(width, slack);
    }
    this.sort(this.#ranks.items, first, this.count);
  }

  #isClosedIn(radius: number): boolean {
    const around = this.#around;
    const xy = around.xy;
    const x = xy[2 * this.vertex];
    const y = xy[2 * this.vertex + 1];
    this.#horizon.clear();
    for (let rank = 0; rank < this.count; rank++) {
      const a = around.ends[2 * this.segmentAt(rank)];
      const b = around.ends[2 * this.segmentAt(rank) + 1];
      if (around.distance(a, this.vertex) <= radius && around.distance(b, this.vertex) <= radius)
        this.#horizon.add(xy[2 * a] - x, xy[2 * a + 1] - y, xy[2 * b] - x, xy[2 * b + 1] - y);
    }
    return this.#horizon.merge();
  }
}
