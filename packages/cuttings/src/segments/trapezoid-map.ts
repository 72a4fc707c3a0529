import { withRoom } from "@manyfaces/arrangement/internal";
import { compareVertices } from "@manyfaces/predicates/internal";
import { NONE } from "../trapezoid.ts";
import { type Bounds, wholePlane } from "./bounds.ts";
import { History } from "./history.ts";
import { findPassage, findSpan, MISSES, PASSAGE_BITS } from "./passage.ts";
import { Split } from "./split.ts";
import type { Stretches } from "./stretches.ts";
import { Strip } from "./strip.ts";

/** 0 to length - 1 in a uniformly random order. */
function shuffled(length: number, random: () => number): Int32Array {
  const order = new Int32Array(length);
  for (let next = 0; next < order.length; next++) {
    const at = Math.floor(random() * (next + 1));
    order[next] = order[at];
    order[at] = next;
  }
  return order;
}

/**
 * The trapezoidal decomposition of segments within a trapezoid, built in random order, with conflict
 * lists and a history for point location. Segments may cross, overlap, share ends or be vertical.
 *
 * A segment's rank is its place in the order of insertion. A conflict is `rank << PASSAGE_BITS | passage`,
 * for a segment that crosses a trapezoid and is yet to be inserted there. A trapezoid is split by its conflict
 * of least rank, so it waits in that segment's queue and no list of trapezoids per segment is needed.
 */
export class TrapezoidMap {
  readonly history: History;
  /** The stretch of each rank. */
  readonly order: Int32Array;
  /** The rank of the next segment to insert. */
  inserted = 0;
  /** Per trapezoid; null once it has been split or discarded. */
  private readonly conflicts: (number[] | null)[] = [];
  /** Linked lists: per rank the first trapezoid that waits for it, and per trapezoid the next. */
  private nextInQueue = new Int32Array(16);
  private readonly queues: Int32Array;
  private readonly split: Split;
  private readonly above: Strip;
  private readonly below: Strip;
  private readonly first = wholePlane();
  private readonly second = wholePlane();

  /**
   * @param stretches - The segments. Those that miss the root are passed over.
   * @param staysWhole - Given a new trapezoid's number of conflicts and their least rank: is it final?
   */
  constructor(
    readonly stretches: Stretches,
    root: Bounds,
    random: () => number,
    private readonly staysWhole?: (conflicts: number, leastRank: number) => boolean,
  ) {
    const order = shuffled(stretches.length, random);
    this.order = order;
    this.history = new History(stretches.curves);
    const file = (trapezoid: number, conflicts: number[]) => this.file(trapezoid, conflicts);
    this.queues = new Int32Array(order.length).fill(NONE);
    this.split = new Split(stretches);
    this.above = new Strip(stretches, order, this.history, file);
    this.below = new Strip(stretches, order, this.history, file);
    const conflicts: number[] = [];
    for (let rank = 0; rank < order.length; rank++) {
      const passage = findPassage(stretches, order[rank], root);
      if (passage !== MISSES) conflicts.push((rank << PASSAGE_BITS) | passage);
    }
    this.file(this.history.add(root), conflicts);
  }

  /** Null if the trapezoid has been split or discarded. */
  conflictsOf(trapezoid: number): readonly number[] | null {
    return this.conflicts[trapezoid];
  }

  /** The trapezoids that are neither split nor discarded. */
  leaves(): number[] {
    const leaves: number[] = [];
    for (let trapezoid = 0; trapezoid < this.history.length; trapezoid++) {
      if (this.conflicts[trapezoid]) leaves.push(trapezoid);
    }
    return leaves;
  }

  /** Later segments will not split this leaf. */
  discard(trapezoid: number): void {
    this.history.discard(trapezoid);
    this.conflicts[trapezoid] = null;
  }

  insertNext(): void {
    const rank = this.inserted++;
    const crossed: number[] = [];
    for (let at = this.queues[rank]; at !== NONE; at = this.nextInQueue[at]) {
      if (this.conflicts[at]) crossed.push(at);
    }
    if (crossed.length > 1) crossed.sort(this.alongSplitter);
    for (const trapezoid of crossed) this.cut(trapezoid);
    this.above.finish();
    this.below.finish();
  }

  private readonly alongSplitter = (a: number, b: number): number => {
    const first = this.spanOfSplitter(a, this.first);
    const second = this.spanOfSplitter(b, this.second);
    return compareVertices(this.stretches.curves, first.leftA, first.leftB, second.leftA, second.leftB);
  };

  private spanOfSplitter(trapezoid: number, span: Bounds): Bounds {
    const least = (this.conflicts[trapezoid] as number[])[0];
    findSpan(
      this.stretches,
      this.order[least >> PASSAGE_BITS],
      least,
      this.history.read(trapezoid, span),
      span,
    );
    return span;
  }

  private cut(trapezoid: number): void {
    const { split, above, below, order } = this;
    const conflicts = this.conflicts[trapezoid] as number[];
    this.conflicts[trapezoid] = null;
    const { top, bottom } = this.history.read(trapezoid, split.whole);
    split.begin(order[conflicts[0] >> PASSAGE_BITS], conflicts[0]);
    above.extend(split.middle, top, split.splitter);
    below.extend(split.middle, split.splitter, bottom);
    const left: number[] = [];
    const right: number[] = [];
    for (let at = 1; at < conflicts.length; at++) {
      const rank = conflicts[at] >> PASSAGE_BITS;
      split.divide(order[rank], conflicts[at]);
      if (split.left !== MISSES) left.push((rank << PASSAGE_BITS) | split.left);
      if (split.right !== MISSES) right.push((rank << PASSAGE_BITS) | split.right);
      if (split.above !== MISSES) above.add(rank, split.above);
      if (split.below !== MISSES) below.add(rank, split.below);
    }
    const leftPart = split.hasLeft ? this.file(this.history.add(split.leftPart()), left) : NONE;
    const rightPart = split.hasRight ? this.file(this.history.add(split.rightPart()), right) : NONE;
    this.history.split(trapezoid, leftPart, rightPart, above.trapezoid, below.trapezoid);
  }

  /** Puts a new trapezoid's least conflict first, and queues the trapezoid for that segment. */
  private file(trapezoid: number, conflicts: number[]): number {
    while (this.conflicts.length <= trapezoid) this.conflicts.push(null);
    this.conflicts[trapezoid] = conflicts;
    if (conflicts.length === 0) return trapezoid;
    let least = conflicts[0];
    for (let at = 1; at < conflicts.length; at++) {
      if (conflicts[at] > least) continue;
      conflicts[0] = conflicts[at];
      conflicts[at] = least;
      least = conflicts[0];
    }
    const rank = least >> PASSAGE_BITS;
    if (this.staysWhole?.(conflicts.length, rank)) return trapezoid;
    this.nextInQueue = withRoom(this.nextInQueue, trapezoid + 1);
    this.nextInQueue[trapezoid] = this.queues[rank];
    this.queues[rank] = trapezoid;
    return trapezoid;
  }
}
