import { compareVertices } from "@manyfaces/predicates/internal";
import { NONE } from "../trapezoid.ts";
import { type Bounds, wholePlane } from "./bounds.ts";
import type { History } from "./history.ts";
import { BY_WALL, findPassage, PASSAGE_BITS, wayInOf, wayOutOf } from "./passage.ts";
import type { Stretches } from "./stretches.ts";

/**
 * The trapezoid under construction on one side of a new segment. Parts cut from successive trapezoids
 * join it for as long as they lie between the same two curves, which removes the walls that the segment cut off.
 */
export class Strip {
  /** NONE until the first part arrives. */
  trapezoid = NONE;
  private readonly bounds = wholePlane();
  private conflicts: number[] = [];
  private parts = 0;
  /** Per rank: its place in `conflicts`, and the first and last parts that it crosses. */
  private readonly seen: Int32Array;

  /** @param onDone - Receives each finished trapezoid with its conflicts. */
  constructor(
    private readonly stretches: Stretches,
    private readonly order: Int32Array,
    private readonly history: History,
    private readonly onDone: (trapezoid: number, conflicts: number[]) => void,
  ) {
    this.seen = new Int32Array(3 * order.length);
  }

  /** Takes the next part: between the walls of `walls`, and between two curves. */
  extend(walls: Bounds, top: number, bottom: number): void {
    const { bounds } = this;
    const joins =
      this.trapezoid !== NONE &&
      bounds.top === top &&
      bounds.bottom === bottom &&
      compareVertices(this.stretches.curves, bounds.rightA, bounds.rightB, walls.leftA, walls.leftB) === 0;
    if (!joins) {
      this.finish();
      bounds.top = top;
      bounds.bottom = bottom;
      bounds.leftA = walls.leftA;
      bounds.leftB = walls.leftB;
      this.trapezoid = this.history.add(bounds);
    }
    bounds.rightA = walls.rightA;
    bounds.rightB = walls.rightB;
    this.parts++;
  }

  /** Records that the segment of this rank crosses the latest part. */
  add(rank: number, passage: number): void {
    const { conflicts, seen } = this;
    const place = seen[3 * rank];
    if (place < conflicts.length && conflicts[place] >> PASSAGE_BITS === rank) {
      conflicts[place] += wayOutOf(passage) - wayOutOf(conflicts[place]);
    } else {
      seen[3 * rank] = conflicts.push((rank << PASSAGE_BITS) | passage) - 1;
      seen[3 * rank + 1] = this.parts;
    }
    seen[3 * rank + 2] = this.parts;
  }

  finish(): void {
    if (this.trapezoid === NONE) return;
    if (this.parts > 1) this.mendPassages();
    this.history.setRight(this.trapezoid, this.bounds);
    this.onDone(this.trapezoid, this.conflicts);
    this.trapezoid = NONE;
    this.conflicts = [];
    this.parts = 0;
  }

  /** A segment that came or went exactly at a removed wall no longer does so by a wall. */
  private mendPassages(): void {
    const { conflicts, seen } = this;
    for (let at = 0; at < conflicts.length; at++) {
      const rank = conflicts[at] >> PASSAGE_BITS;
      const stale =
        (seen[3 * rank + 1] > 1 && wayInOf(conflicts[at]) === BY_WALL) ||
        (seen[3 * rank + 2] < this.parts && wayOutOf(conflicts[at]) === BY_WALL);
      if (stale)
        conflicts[at] = (rank << PASSAGE_BITS) | findPassage(this.stretches, this.order[rank], this.bounds);
    }
  }
}
