import {
  type Bytes,
  bit,
  boxesMeeting,
  bytes,
  grown,
  type Ints,
  type int,
  ints,
  leadingZeros,
  precedes,
  sideOfLine,
} from "@manyfaces/predicates/internal";
import { IntList } from "./lists.ts";
import { PairTable } from "./pair-table.ts";
import { Pencil } from "./pencil.ts";
import type { SegmentTree } from "./segment-tree.ts";
import { marginOf, type Segments } from "./segments.ts";

/** In a cell with more segments than this, most of them may pass through one point. */
const CROWD = 64;
/** A cell that is a pencil but for this many segments is not split. */
const FEW = 16;

/** Finds every place where two segments meet, by a self-join of their tree. */
export class Noder {
  /** The pairs of segments that cross, the lesser first. Of many through one point, each is paired with only one. */
  readonly crossings: PairTable = new PairTable();
  /** A segment and a vertex that lies inside it, in turn. Some are listed twice. */
  readonly stops: IntList = new IntList();
  /** A segment and an end that comes within its margin but is not on it, in turn. Some are listed twice. */
  readonly grazes: IntList = new IntList();
  /** Per segment: 1 if it may share a stretch with another. */
  overlaps: Bytes = bytes(0);
  hasOverlaps: boolean = false;
  /** The pairs whose boxes have been compared. */
  work: number = 0;
  readonly segments: Segments;
  /** Of the leaf at hand: its segments, and their boxes as `boxesMeeting` takes them. */
  #near: Ints = ints(CROWD);
  #boxes: Ints = ints(4 * CROWD);
  /** Segments whose flag is 0 are known not to meet each other. It is empty if nothing is known. */
  #isNew: Bytes = bytes(0);
  #listsCrossings: boolean = true;

  constructor(segments: Segments) {
    this.segments = segments;
  }

  /**
   * Adds what the tree's segments have in common. False if it gave up.
   * @param isNew - Empty, or per segment: 1 if its contacts are wanted.
   */
  join(tree: SegmentTree, isNew: Bytes, mostCrossings: int, mostWork: number): boolean {
    this.overlaps = grown(this.overlaps, this.segments.count);
    this.#isNew = isNew;
    const stack = new IntList();
    const pencil = new Pencil(tree);
    stack.push(0);
    while (stack.length > 0) {
      this.#visit(tree, pencil, stack.pop(), stack, mostCrossings, mostWork);
      if (this.crossings.count > mostCrossings || this.work > mostWork) return false;
    }
    return true;
  }

  #visit(
    tree: SegmentTree,
    pencil: Pencil,
    cell: int,
    stack: IntList,
    mostCrossings: int,
    mostWork: number,
  ): void {
    if (this.#isNew.length > 0 && !tree.isSplit(cell) && !this.#holdsNew(tree, cell)) return;
    const isCrowded = !tree.isSplit(cell) && tree.endOfMembers(cell) - tree.firstMember(cell) > CROWD;
    const apart =
      isCrowded && pencil.guess(cell, false) ? this.#takePencil(pencil, this.#gather(tree, cell)) : 0;
    const isPencil = apart > 0 && apart + FEW >= tree.endOfMembers(cell) - tree.firstMember(cell);
    const child = isPencil ? -1 : tree.firstChild(cell);
    if (child > 0) {
      stack.pushPair(child + 1, child);
      return;
    }
    const count = apart > 0 ? tree.endOfMembers(cell) - tree.firstMember(cell) : this.#gather(tree, cell);
    // Where ends lie among a pencil's segments, these must be paired, but their crossings are all one.
    const concurrent =
      apart === 0 && isCrowded && pencil.guess(cell, true) ? this.#takePencil(pencil, count) : 0;
    const known = this.#isNew.length > 0 && apart + concurrent === 0 ? this.#takeKnown(count) : apart;
    this.#measure(tree, count);
    for (let i = known; i < count && this.crossings.count <= mostCrossings && this.work <= mostWork; i++) {
      this.#listsCrossings = i >= concurrent;
      this.#pairWithEarlier(i);
    }
    this.#listsCrossings = true;
  }

  #holdsNew(tree: SegmentTree, cell: int): boolean {
    const members = tree.members;
    for (let at = tree.firstMember(cell), end = tree.endOfMembers(cell); at < end; at++)
      if (this.#isNew[members[at]] !== 0) return true;
    return false;
  }

  #gather(tree: SegmentTree, cell: int): int {
    const first = tree.firstMember(cell);
    const count = tree.endOfMembers(cell) - first;
    if (count > this.#near.length) {
      this.#near = grown(this.#near, 2 * count);
      this.#boxes = grown(this.#boxes, 8 * count + 16);
    }
    const members = tree.members;
    for (let i = 0; i < count; i++) this.#near[i] = members[first + i];
    return count;
  }

  #swap(i: int, j: int): void {
    const s = this.#near[i];
    this.#near[i] = this.#near[j];
    this.#near[j] = s;
  }

  /** Moves the segments that are not new to the front, and counts them. */
  #takeKnown(count: int): int {
    let known = 0;
    for (let i = 0; i < count; i++) if (this.#isNew[this.#near[i]] === 0) this.#swap(i, known++);
    return known;
  }

  #measure(tree: SegmentTree, count: int): void {
    const all = tree.boxes;
    const boxes = this.#boxes;
    for (let i = 0; i < count; i++) {
      const from = 4 * this.#near[i];
      const to = 4 * (i & ~3) + (i & 3);
      boxes[to] = all[from];
      boxes[to + 4] = all[from + 1];
      boxes[to + 8] = all[from + 2];
      boxes[to + 12] = all[from + 3];
    }
  }

  #pairWithEarlier(i: int): void {
    this.work += i;
    for (let first = 0; first < i; first += 32) {
      const count = i - first < 32 ? i - first : 32;
      for (let meeting = boxesMeeting(this.#boxes, first, count, i); meeting !== 0; ) {
        const place = 31 - leadingZeros(meeting);
        meeting ^= 1 << place;
        this.#meet(this.#near[first + place], this.#near[i]);
      }
    }
  }

  /** Rules out most pairs in plain doubles, whose errors are far below the margins. */
  #meet(s: int, t: int): void {
    const xy = this.segments.vertices.xy;
    const ends = this.segments.ends.items;
    const a = ends[2 * s];
    const b = ends[2 * s + 1];
    const c = ends[2 * t];
    const d = ends[2 * t + 1];
    const x = xy[2 * a];
    const y = xy[2 * a + 1];
    const sx = xy[2 * b] - x;
    const sy = xy[2 * b + 1] - y;
    const tx = xy[2 * d] - xy[2 * c];
    const ty = xy[2 * d + 1] - xy[2 * c + 1];
    const size = Math.abs(sx) + Math.abs(sy) + Math.abs(tx) + Math.abs(ty);
    const bound = 4 * marginOf(x, y, size, xy[2 * c] - x) * size + 1e-290;
    const turn = sx * ty - sy * tx;
    if ((bit(a === c) | bit(a === d) | bit(b === c) | bit(b === d)) !== 0) {
      if (Math.abs(turn) > bound) return;
    } else {
      const ofC = sx * (xy[2 * c + 1] - y) - sy * (xy[2 * c] - x);
      if (Math.abs(2 * ofC + turn) > Math.abs(turn) + 2 * bound) return;
      const ofA = tx * (y - xy[2 * c + 1]) - ty * (x - xy[2 * c]);
      if (Math.abs(2 * ofA - turn) > Math.abs(turn) + 2 * bound) return;
      const within = Math.abs(turn) - 2 * bound;
      if (Math.abs(2 * ofC + turn) < within && Math.abs(2 * ofA - turn) < within && within < Infinity) {
        this.#addCrossing(s, t);
        return;
      }
    }
    this.#meetExactly(s, t, a, b, c, d);
  }

  #meetExactly(s: int, t: int, a: int, b: int, c: int, d: int): void {
    const ofC = this.#touch(s, a, b, c);
    const ofD = this.#touch(s, a, b, d);
    const ofA = this.#touch(t, c, d, a);
    const ofB = this.#touch(t, c, d, b);
    const xy = this.segments.vertices.xy;
    if (ofC * ofD < 0 && ofA * ofB < 0) this.#addCrossing(s, t);
    else if (ofC === 0 && ofD === 0 && precedes(xy, a, d) && precedes(xy, c, b)) {
      this.#markOverlap(s);
      this.#markOverlap(t);
    }
  }

  #markOverlap(s: int): void {
    this.overlaps[s] = 1;
    this.hasOverlaps = true;
  }

  #addCrossing(s: int, t: int): void {
    if (this.#listsCrossings) this.crossings.add(s < t ? s : t, s < t ? t : s);
  }

  /** Notes whether a vertex is inside segment s or grazes it, and returns its side. */
  #touch(s: int, a: int, b: int, vertex: int): int {
    if (vertex === a || vertex === b) return 0;
    const xy = this.segments.vertices.xy;
    const side = sideOfLine(xy, a, b, vertex);
    if (side === 0 && precedes(xy, a, vertex) && precedes(xy, vertex, b)) this.stops.pushPair(s, vertex);
    else if (this.segments.mayGraze(s, vertex)) this.grazes.pushPair(s, vertex);
    return side;
  }

  /** Moves the pencil's segments to the front, notes where they meet, and counts them. */
  #takePencil(pencil: Pencil, count: int): int {
    let size = 0;
    for (let i = 0; i < count; i++) {
      const s = this.#near[i];
      if (!pencil.holds(s)) continue;
      if (pencil.crossed >= 0) this.#addCrossing(s, pencil.crossed);
      this.#markOverlap(s);
      this.#swap(i, size++);
    }
    return size;
  }
}
