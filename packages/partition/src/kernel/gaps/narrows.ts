import { IntList } from "@manyfaces/arrangement/internal";
import type { int } from "@manyfaces/predicates/internal";
import { ROUNDING, roundingScale } from "../measure.ts";
import { alignment, isSamePoint, landOn, liesOn, nearestOn, segmentsMeet } from "./landing.ts";
import { NO_TAIL, type Surroundings } from "./surroundings.ts";

/** A line whose cosine with a gap is within this of 0 runs along the other side, and comes no nearer. */
const PARALLEL: number = 0.001;
/** Beside parallel lines, a gap must open onto ground that is clear for this share of its width. */
const ROOM: number = 0.7;

/**
 * Finds the gaps at which no end is loose: where two lines come nearest to each other, and part again. A bend that
 * stops short of a line is one, and so is a doorway. The inside of a corner is none, nor is the length of a thin wall.
 */
export class Narrows {
  /** The segments within reach of the vertex last looked at. */
  readonly near: IntList = new IntList();
  /** Of the gap last accepted: the first segment that ends at the vertex, its measures, and where its connector ends. */
  own: int = -1;
  width: number = 0;
  slack: number = 0;
  tip: int = -1;
  readonly #around: Surroundings;
  readonly #touching: IntList = new IntList();
  readonly #beside: IntList = new IntList();
  #vertex: int = -1;
  #magnitude: number = 0;
  #maxWidth: number = 0;

  constructor(around: Surroundings) {
    this.#around = around;
  }

  /** Fills `near`, which stays empty for a loose end. */
  look(vertex: int, maxWidth: number): void {
    const around = this.#around;
    const ends = around.ends;
    const near = this.near;
    near.length = 0;
    if (around.tailAt(vertex) !== NO_TAIL) return;
    this.#vertex = vertex;
    this.#maxWidth = maxWidth;
    this.own = -1;
    this.#magnitude = 0;
    this.#touching.length = 0;
    around.search(vertex, maxWidth, near);
    let others = 0;
    for (let i = 0; i < near.length; i++) {
      const s = near.items[i];
      if (around.linework.sourceOf(s) < 0) continue;
      if (!around.hasEnd(s, vertex) && !liesOn(around.xy, vertex, ends[2 * s], ends[2 * s + 1])) {
        near.items[others++] = s;
        continue;
      }
      this.#touching.push(s);
      this.#magnitude = Math.max(this.#magnitude, around.linework.magnitudeOf(s));
      if (around.hasEnd(s, vertex) && (this.own < 0 || around.compare(s, this.own) < 0)) this.own = s;
    }
    near.length = this.own < 0 ? 0 : others;
    if (near.length > 0) around.setUnits(vertex);
  }

  /** Whether there is such a gap from the vertex to one of `near`. */
  accepts(s: int): boolean {
    const around = this.#around;
    const vertex = this.#vertex;
    const a = around.ends[2 * s];
    const b = around.ends[2 * s + 1];
    const nearest = nearestOn(around.xy, a, b, vertex, around.ux, around.uy, around.scratch + 3);
    const scale = roundingScale(this.#magnitude, around.linework.magnitudeOf(s));
    this.width = around.distance(vertex, nearest);
    this.slack = ROUNDING * scale * Math.max(around.ux, around.uy);
    // A miss of rounding size is closed already, and a loose end closes its own gaps.
    if (this.width > this.#maxWidth + this.slack || this.width <= this.slack) return false;
    const approach = this.#approach(this.#touching, vertex, nearest);
    if (approach > PARALLEL || around.tailAt(nearest) !== NO_TAIL) return false;
    if (this.#approach(this.near, nearest, vertex) > PARALLEL) return false;
    if (approach > -PARALLEL && !this.#hasRoom(nearest, 1) && !this.#hasRoom(nearest, -1)) return false;
    this.tip = landOn(around.xy, a, b, vertex, nearest, scale, around.scratch + 4);
    return this.#isInView(s, nearest);
  }

  /** The greatest cosine between the way from one point to another and the segments that leave the first. */
  #approach(segments: IntList, from: int, to: int): number {
    const around = this.#around;
    let most: number = -1;
    for (let at = 0; at < 2 * segments.length; at++) {
      const s = segments.items[at >> 1];
      const end = around.ends[2 * s + (at & 1)];
      if (end === from || (from !== this.#vertex && !around.hasEnd(s, from))) continue;
      most = Math.max(most, alignment(around.xy, from, to, from, end, around.ux, around.uy));
    }
    return most;
  }

  /** Tries the point that lies one width from the vertex, at a right angle to the gap. */
  #hasRoom(nearest: int, side: number): boolean {
    const around = this.#around;
    const xy = around.xy;
    const at = 2 * this.#vertex;
    const probe = around.scratch + 5;
    xy[2 * probe] = xy[at] - (side * (xy[2 * nearest + 1] - xy[at + 1]) * around.uy) / around.ux;
    xy[2 * probe + 1] = xy[at + 1] + (side * (xy[2 * nearest] - xy[at]) * around.ux) / around.uy;
    around.search(probe, this.width, this.#beside);
    for (let i = 0; i < this.#beside.length; i++) {
      const s = this.#beside.items[i];
      const foot = nearestOn(
        xy,
        around.ends[2 * s],
        around.ends[2 * s + 1],
        probe,
        around.ux,
        around.uy,
        probe + 1,
      );
      if (around.linework.sourceOf(s) >= 0 && around.distance(probe, foot) < ROOM * this.width) return false;
    }
    return true;
  }

  /** Of the segments that share the nearest point, only the first is in view. */
  #isInView(s: int, nearest: int): boolean {
    const around = this.#around;
    const xy = around.xy;
    for (let i = 0; i < this.near.length; i++) {
      const other = this.near.items[i];
      const a = around.ends[2 * other];
      const b = around.ends[2 * other + 1];
      if (other === s || !segmentsMeet(xy, this.#vertex, this.tip, a, b)) continue;
      const foot = nearestOn(xy, a, b, nearest, around.ux, around.uy, around.scratch + 5);
      const isAsNear = isSamePoint(xy, foot, nearest) || around.distance(foot, nearest) <= this.slack;
      if (!isAsNear || around.compare(other, s) < 0) return false;
    }
    return true;
  }
}
