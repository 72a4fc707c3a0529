import { IntList } from "@manyfaces/arrangement/internal";
import { type int, precedes } from "@manyfaces/predicates/internal";
import { ROUNDING } from "../measure.ts";
import {
  alignment,
  distance,
  footShare,
  meetingShare,
  nearestOn,
  pointAlong,
  segmentsMeet,
} from "./landing.ts";
import type { Surroundings } from "./surroundings.ts";

const MOST_ENDS = 8;
/** The cosine of 20°. Ends that point the same way lie side by side, and do not meet. */
const SIDE_BY_SIDE: number = 0.94;
/** How many radii before the hub the connectors of a tangled junction leave their lines. */
const SETBACK: number = 3;

/** Three or more loose ends that were meant to meet in one place, the hub. Each of them finds the same hub. */
export class Junction {
  /** In (x, y) order; none if the last end that was tried is in no junction. */
  readonly members: IntList = new IntList();
  readonly hub: int;
  /** The distance from the hub to the furthest end. */
  radius: number = 0;
  /** Whether the lines cross or pass the hub, so that connectors must leave them before their ends. */
  isTangled: boolean = false;
  readonly #around: Surroundings;
  readonly #found: IntList = new IntList();
  readonly #others: IntList = new IntList();

  constructor(around: Surroundings) {
    this.#around = around;
    this.hub = around.scratch + 2;
  }

  /** Whether the loose end is in a junction, which the fields then describe. It changes the units. */
  gather(vertex: int, tolerance: number): boolean {
    const members = this.members;
    this.#listEndsNear(vertex, tolerance, members);
    let isJunction = members.length >= 3 && members.length <= MOST_ENDS;
    for (let i = 0; isJunction && i < members.length; i++)
      isJunction = this.#agrees(members.items[i], tolerance);
    if (isJunction) this.#around.setUnits(members.items[0]);
    if (!(isJunction && this.#converge() && this.#placeHub() && this.#isAlone())) members.length = 0;
    return members.length > 0;
  }

  /** Whether a segment ends in the junction. */
  holds(s: int): boolean {
    for (let i = 0; i < this.members.length; i++)
      if (this.#around.hasEnd(s, this.members.items[i])) return true;
    return false;
  }

  /** The point from which an end of a tangled junction is led to the hub: on its line, and clear of the others. */
  departure(end: int, out: int): int {
    const around = this.#around;
    const back = this.#backOf(end);
    const foot = footShare(around.xy, back, end, this.hub, around.ux, around.uy);
    return pointAlong(
      around.xy,
      back,
      end,
      Math.max(foot - (SETBACK * this.radius) / around.distance(back, end), 0),
      out,
    );
  }

  #backOf(end: int): int {
    return this.#around.otherEnd(this.#around.tailAt(end), end);
  }

  /** The loose ends within the tolerance, and within a third of the end's own segment, in order. */
  #listEndsNear(vertex: int, tolerance: number, out: IntList): void {
    const around = this.#around;
    around.setUnits(vertex);
    const radius = Math.min(tolerance, around.distance(vertex, this.#backOf(vertex)) / 3);
    around.search(vertex, radius, this.#found);
    out.length = 0;
    for (let i = 0; i < 2 * this.#found.length && out.length <= MOST_ENDS; i++) {
      const s = this.#found.items[i >> 1];
      const end = around.ends[2 * s + (i & 1)];
      if (around.distance(end, vertex) > radius || around.tailAt(end) !== s) continue;
      let at = out.length;
      for (out.push(end); at > 0 && precedes(around.xy, end, out.items[at - 1]); at--)
        out.items[at] = out.items[at - 1];
      out.items[at] = end;
    }
  }

  #agrees(member: int, tolerance: number): boolean {
    const others = this.#others;
    this.#listEndsNear(member, tolerance, others);
    for (let i = 0; i < others.length && i < this.members.length; i++)
      if (others.items[i] !== this.members.items[i]) return false;
    return others.length === this.members.length;
  }

  /** False if two ends lie side by side. It notes whether any two lines meet. */
  #converge(): boolean {
    const around = this.#around;
    this.isTangled = false;
    for (let i = 0; i < this.members.length; i++) {
      for (let j = 0; j < i; j++) {
        const a = this.members.items[i];
        const b = this.members.items[j];
        if (alignment(around.xy, this.#backOf(a), a, this.#backOf(b), b, around.ux, around.uy) > SIDE_BY_SIDE)
          return false;
        if (segmentsMeet(around.xy, this.#backOf(a), a, this.#backOf(b), b)) this.isTangled = true;
      }
    }
    return true;
  }

  /** Puts the hub at the ends' centre. False if the lines already pass through one point. */
  #placeHub(): boolean {
    const around = this.#around;
    const xy = around.xy;
    const members = this.members;
    const hub = pointAlong(xy, members.items[0], members.items[0], 0, this.hub);
    for (let i = 1; i < members.length; i++) {
      const count: number = i + 1;
      pointAlong(xy, hub, members.items[i], 1 / count, hub);
    }
    this.radius = 0;
    for (let i = 0; i < members.length; i++) {
      const end = members.items[i];
      this.radius = Math.max(this.radius, around.distance(end, hub));
      if (footShare(xy, this.#backOf(end), end, hub, around.ux, around.uy) <= 1) this.isTangled = true;
      for (let j = 0; j < members.length; j++) {
        const other = members.items[j];
        if (j !== i && segmentsMeet(xy, end, hub, this.#backOf(other), other)) this.isTangled = true;
      }
    }
    return this.radius > 0 && !this.#isConcurrent();
  }

  #isConcurrent(): boolean {
    const around = this.#around;
    const xy = around.xy;
    const members = this.members;
    const first = members.items[0];
    // Of the others, the one that is most nearly square to the first places their common point best.
    let second = members.items[1];
    for (let i = 2; i < members.length; i++)
      if (this.#slantOf(first, members.items[i]) < this.#slantOf(first, second)) second = members.items[i];
    const share = meetingShare(xy, this.#backOf(first), first, this.#backOf(second), second);
    const point = pointAlong(xy, this.#backOf(first), first, share, this.hub + 1);
    for (let i = 0; i < members.length; i++) {
      const end = members.items[i];
      const nearest = nearestOn(xy, this.#backOf(end), end, point, 1, 1, this.hub + 2);
      if (!(distance(xy, point, nearest, 1, 1) <= ROUNDING * around.linework.magnitudeOf(around.tailAt(end))))
        return false;
    }
    return true;
  }

  #slantOf(a: int, b: int): number {
    return Math.abs(alignment(this.#around.xy, this.#backOf(a), a, this.#backOf(b), b, 1, 1));
  }

  /** Whether no other line passes where the connectors would run. The ends would then be joined to that line. */
  #isAlone(): boolean {
    const around = this.#around;
    const reach = this.isTangled ? (SETBACK + 0.2) * this.radius : this.radius;
    around.search(this.hub, reach, this.#found);
    for (let i = 0; i < this.#found.length; i++) {
      const s = this.#found.items[i];
      if (this.holds(s)) continue;
      const nearest = nearestOn(
        around.xy,
        around.ends[2 * s],
        around.ends[2 * s + 1],
        this.hub,
        around.ux,
        around.uy,
        this.hub + 1,
      );
      if (around.distance(nearest, this.hub) <= reach) return false;
    }
    return true;
  }
}
