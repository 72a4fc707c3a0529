import { Heap, IntList } from "@manyfaces/arrangement/internal";
import type { Plane } from "./plane.ts";
import { FACE_ABOVE, FACE_BELOW, Sides } from "./sides.ts";
import type { SweepLine } from "./sweep-line.ts";
import { HEAD, SweepList } from "./sweep-list.ts";

/** Flags for `Channels.pass`: start the channels that pass the vertex, start those that begin at it, cut sides. */
export const START_PASSING = 1;
export const START_BETWEEN = 2;
export const CUT_SIDES = 4;

const CLOSED = -1;
const NO_LABEL = -1;

/**
 * The gaps between red and blue pieces that a sweep follows: the purple regions of Edelsbrunner, Guibas and Sharir.
 * Only the top and bottom of a channel watch for crossings, each against the nearest piece of the other colour,
 * so the sweep stops at no crossing but the corners of its channels. A channel is known by its top.
 */
export class Channels {
  sides = new Sides(0, 0);
  /** Whether a channel came to a point at the last vertex. */
  pinched = false;

  readonly #line: SweepLine;
  readonly #list: SweepList;
  readonly #bottomOf: Int32Array;
  readonly #labelOf: Int32Array;
  /** At 2 × curve + facing: the side that is being traced there, or CLOSED. */
  readonly #openSide: Int32Array;
  /** Pairs of a vertex and the index in `#openSide` of the side that meets a crossing there. */
  readonly #sightings = new IntList();
  readonly #queue: Heap<number>;
  readonly #tops = new IntList();
  /** The channels that reach the vertex and pass under it and over it. They are one if no curve arrives. */
  #underLabel = NO_LABEL;
  #overLabel = NO_LABEL;
  #floor = 0;
  #ceiling = 0;

  constructor(plane: Plane, line: SweepLine) {
    this.#line = line;
    this.#list = new SweepList(line.none);
    this.#bottomOf = new Int32Array(line.none + 1);
    this.#labelOf = new Int32Array(line.none + 1);
    this.#openSide = new Int32Array(2 * line.none).fill(CLOSED);
    const sightings = this.#sightings;
    this.#queue = new Heap((a, b) => line.direction * plane.compare(sightings.items[a], sightings.items[b]));
  }

  /** Starts a sweep with a channel in every gap on the wall. */
  leaveWall(sides: Sides): void {
    const { leaving, none, vertex } = this.#line;
    this.sides = sides;
    sides.vertices.push(vertex);
    this.#sightings.length = 0;
    this.#tops.length = 0;
    for (let i = 0; i <= leaving.length; i++) {
      const bottom = i > 0 ? leaving.items[i - 1] : none;
      const top = i < leaving.length ? leaving.items[i] : none;
      this.#add(bottom, top, sides.newLabel());
      this.#noteGap(0, top);
      this.#watch(bottom, top, 2 * bottom + FACE_ABOVE);
    }
    this.#list.clear();
    this.#list.splice(HEAD, 0, this.#tops.items, this.#tops.length);
  }

  /** Ends the sweep on the wall through a vertex. */
  reachWall(vertex: number): void {
    const list = this.#list;
    this.sides.vertices.push(vertex);
    for (let node = list.next(HEAD); node !== HEAD; node = list.next(node)) {
      const top = list.value(node);
      this.#close(this.#bottomOf[top], FACE_ABOVE);
      this.#close(top, FACE_BELOW);
      this.#noteGap(1, top);
    }
    while (this.#queue.size > 0) this.#queue.pop();
    this.sides.settle();
  }

  /** The next crossing on the top or bottom of a channel, or -1. It stays until `dropCorner`. */
  nextCorner(): number {
    for (const queue = this.#queue; queue.size > 0; queue.pop()) {
      const { items } = this.#sightings;
      if (this.#openSide[items[queue.peek() + 1]] !== CLOSED) return items[queue.peek()];
    }
    return -1;
  }

  dropCorner(): void {
    this.#queue.pop();
  }

  /**
   * Brings the channels past the vertex that the line has just passed.
   * @returns The label of the channel that passes under the vertex, if there is one.
   */
  pass(flags: number): number {
    const line = this.#line;
    const list = this.#list;
    this.sides.vertices.push(line.vertex);
    const before = list.lastBelow(line);
    const count = this.#arrive(list.next(before), (flags & CUT_SIDES) !== 0);
    this.#leave(flags);
    const after = list.next(list.splice(before, count, this.#tops.items, this.#tops.length));

    // The vertex may have taken away what parted the neighbours from a piece of the other colour.
    const top = list.value(before);
    this.#watch(top, line.rival(top).lowest, 2 * top + FACE_BELOW);
    const bottom = after === HEAD ? line.none : this.#bottomOf[list.value(after)];
    this.#watch(line.rival(bottom).highest, bottom, 2 * bottom + FACE_ABOVE);
    return this.#underLabel;
  }

  /** Ends the sides that reach the vertex, and counts the channels, from node `first` on, that touch it. */
  #arrive(first: number, cutSides: boolean): number {
    const line = this.#line;
    const { items, length } = line.leaving;
    const mayContinue = length > 0 && !cutSides;
    this.#underLabel = NO_LABEL;
    this.#overLabel = NO_LABEL;
    this.pinched = false;
    let count = 0;
    for (let node = first; node !== HEAD; node = this.#list.next(node), count++) {
      const top = this.#list.value(node);
      const bottom = this.#bottomOf[top];
      const bottomHeight = bottom === line.none ? -1 : line.heightOf(bottom);
      if (bottomHeight > 0) break;
      const passesUnder = bottomHeight < 0;
      const passesOver = line.heightOf(top) > 0;
      if (passesUnder) {
        this.#underLabel = this.#labelOf[top];
        this.#floor = bottom;
      } else if (!(mayContinue && passesOver && bottom === items[length - 1]))
        this.#close(bottom, FACE_ABOVE);
      if (passesOver) {
        this.#overLabel = this.#labelOf[top];
        this.#ceiling = top;
        return count + 1;
      }
      if (!(mayContinue && passesUnder && top === items[0])) this.#close(top, FACE_BELOW);
      this.pinched ||= !passesUnder;
    }
    return count;
  }

  /** Lists in `#tops` the channels that go on from the vertex. */
  #leave(flags: number): void {
    const line = this.#line;
    const { items, length } = line.leaving;
    const isNeeded = (flags & START_PASSING) !== 0 || (length === 0 && this.#underLabel !== this.#overLabel);
    if (isNeeded && this.#underLabel === NO_LABEL) {
      this.#underLabel = this.sides.newLabel();
      this.#floor = line.floor();
    }
    if (isNeeded && this.#overLabel === NO_LABEL) {
      this.#overLabel = this.sides.newLabel();
      this.#ceiling = line.ceiling();
    }
    this.#tops.length = 0;
    if (this.#underLabel !== NO_LABEL) {
      if (length === 0) this.sides.join(this.#underLabel, this.#overLabel);
      this.#follow(this.#floor, length > 0 ? items[0] : this.#ceiling, this.#underLabel);
    }
    if (flags & START_BETWEEN) {
      for (let i = 1; i < length; i++) this.#follow(items[i - 1], items[i], this.sides.newLabel());
    }
    if (length > 0 && this.#overLabel !== NO_LABEL)
      this.#follow(items[length - 1], this.#ceiling, this.#overLabel);
  }

  /** Adds a channel that touches the vertex. */
  #follow(bottom: number, top: number, label: number): void {
    this.#add(bottom, top, label);
    this.#watch(bottom, top, 2 * bottom + FACE_ABOVE);
    this.#watch(top, this.#line.rival(top).above, 2 * top + FACE_BELOW);
    this.#watch(this.#line.rival(bottom).below, bottom, 2 * bottom + FACE_ABOVE);
  }

  #add(bottom: number, top: number, label: number): void {
    this.#tops.push(top);
    this.#bottomOf[top] = bottom;
    this.#labelOf[top] = label;
    this.#open(bottom, FACE_ABOVE, label);
    this.#open(top, FACE_BELOW, label);
  }

  #noteGap(wall: 0 | 1, top: number): void {
    const { none } = this.#line;
    const bottom = this.#bottomOf[top];
    this.sides.addGap(wall, bottom === none ? -1 : bottom, top === none ? -1 : top, this.#labelOf[top]);
  }

  #open(curve: number, facing: number, label: number): void {
    if (curve === this.#line.none || this.#openSide[2 * curve + facing] !== CLOSED) return;
    this.#openSide[2 * curve + facing] = this.sides.open(curve, facing, label);
  }

  #close(curve: number, facing: number): void {
    if (curve === this.#line.none) return;
    this.sides.close(this.#openSide[2 * curve + facing]);
    this.#openSide[2 * curve + facing] = CLOSED;
  }

  /** Plans a stop where two pieces cross, to be kept if the given side is still being traced by then. */
  #watch(lower: number, upper: number, side: number): void {
    const vertex = this.#line.crossingAhead(lower, upper);
    if (vertex < 0) return;
    this.#sightings.push(vertex);
    this.#sightings.push(side);
    this.#queue.push(this.#sightings.length - 2);
  }
}
