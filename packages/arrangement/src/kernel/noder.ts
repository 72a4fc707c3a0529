import {
  type Bytes,
  bit,
  boxesMeeting,
  bytes,
  type Doubles,
  grown,
  type Ints,
  type int,
  ints,
  leadingZeros,
  loadSegment,
  precedes,
  sideOfLine,
  sideOfLoadedCrossing,
} from "@manyfaces/predicates/internal";
import { IntList } from "./lists.ts";
import { PairTable } from "./pair-table.ts";
import type { SegmentTree } from "./segment-tree.ts";
import { marginOf, type Segments } from "./segments.ts";

/** In a leaf with more segments than this, most of them may pass through one point. */
const CROWD = 64;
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
  private near: Ints = ints(CROWD);
  private boxes: Ints = ints(4 * CROWD);
  /** Segments whose flag is 0 are known not to meet each other. It is empty if nothing is known. */
  private isNew: Bytes = bytes(0);

  constructor(segments: Segments) {
    this.segments = segments;
  }

  /**
   * Adds what the tree's segments have in common. False if it gave up.
   * @param isNew - Empty, or per segment: 1 if its contacts are wanted.
   */
  join(tree: SegmentTree, isNew: Bytes, mostCrossings: int, mostWork: number): boolean {
    this.overlaps = grown(this.overlaps, this.segments.count);
    this.isNew = isNew;
    const stack = new IntList();
    stack.push(0);
    while (stack.length > 0) {
      this.visit(tree, stack.pop(), stack, mostCrossings, mostWork);
      if (this.crossings.count > mostCrossings || this.work > mostWork) return false;
    }
    return true;
  }

  private visit(tree: SegmentTree, cell: int, stack: IntList, mostCrossings: int, mostWork: number): void {
    if (this.isNew.length > 0 && !tree.isSplit(cell) && !this.holdsNew(tree, cell)) return;
    const child = !tree.isSplit(cell) && this.isHub(tree, cell) ? -1 : tree.firstChild(cell);
    if (child > 0) {
      stack.pushPair(child + 1, child);
      return;
    }
    const count = this.gather(tree, cell);
    const apart = count > CROWD ? this.takePencil(tree, cell, count) : 0;
    const known = this.isNew.length > 0 && apart === 0 ? this.takeKnown(count) : apart;
    this.measure(tree, count);
    for (let i = known; i < count && this.crossings.count <= mostCrossings && this.work <= mostWork; i++)
      this.pairWithEarlier(i);
  }

  /** Whether all but a few of a large cell's segments end in one vertex. Splitting it would never part them. */
  private isHub(tree: SegmentTree, cell: int): boolean {
    const first = tree.firstMember(cell);
    const count = tree.endOfMembers(cell) - first;
    if (count <= CROWD) return false;
    const hub = this.commonEnd(
      tree.members[first + (count >> 2)],
      tree.members[first + count - (count >> 2)],
    );
    const ends = this.segments.ends.items;
    let others = 0;
    for (let at = first; at < first + count && hub >= 0 && others <= FEW; at++) {
      const s = tree.members[at];
      const isSpoke = ends[2 * s] === hub || ends[2 * s + 1] === hub;
      if (!isSpoke || isInCell(tree, cell, ends[2 * s] ^ ends[2 * s + 1] ^ hub)) others++;
    }
    return hub >= 0 && others <= FEW;
  }

  /** Or -1. */
  private commonEnd(s: int, t: int): int {
    const ends = this.segments.ends.items;
    for (let end = 2 * s; end < 2 * s + 2; end++)
      if (ends[end] === ends[2 * t] || ends[end] === ends[2 * t + 1]) return ends[end];
    return -1;
  }

  private holdsNew(tree: SegmentTree, cell: int): boolean {
    const members = tree.members;
    for (let at = tree.firstMember(cell), end = tree.endOfMembers(cell); at < end; at++)
      if (this.isNew[members[at]] !== 0) return true;
    return false;
  }

  private gather(tree: SegmentTree, cell: int): int {
    const first = tree.firstMember(cell);
    const count = tree.endOfMembers(cell) - first;
    if (count > this.near.length) {
      this.near = grown(this.near, 2 * count);
      this.boxes = grown(this.boxes, 8 * count + 16);
    }
    const members = tree.members;
    for (let i = 0; i < count; i++) this.near[i] = members[first + i];
    return count;
  }

  private swap(i: int, j: int): void {
    const s = this.near[i];
    this.near[i] = this.near[j];
    this.near[j] = s;
  }

  /** Moves the segments that are not new to the front, and counts them. */
  private takeKnown(count: int): int {
    let known = 0;
    for (let i = 0; i < count; i++) if (this.isNew[this.near[i]] === 0) this.swap(i, known++);
    return known;
  }

  private measure(tree: SegmentTree, count: int): void {
    const all = tree.boxes;
    const boxes = this.boxes;
    for (let i = 0; i < count; i++) {
      const from = 4 * this.near[i];
      const to = 4 * (i & ~3) + (i & 3);
      boxes[to] = all[from];
      boxes[to + 4] = all[from + 1];
      boxes[to + 8] = all[from + 2];
      boxes[to + 12] = all[from + 3];
    }
  }

  private pairWithEarlier(i: int): void {
    this.work += i;
    for (let first = 0; first < i; first += 32) {
      const count = i - first < 32 ? i - first : 32;
      for (let meeting = boxesMeeting(this.boxes, first, count, i); meeting !== 0; ) {
        const place = 31 - leadingZeros(meeting);
        meeting ^= 1 << place;
        this.meet(this.near[first + place], this.near[i]);
      }
    }
  }

  /** Rules out most pairs in plain doubles, whose errors are far below the margins. */
  private meet(s: int, t: int): void {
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
        this.addCrossing(s, t);
        return;
      }
    }
    this.meetExactly(s, t, a, b, c, d);
  }

  private meetExactly(s: int, t: int, a: int, b: int, c: int, d: int): void {
    const ofC = this.touch(s, a, b, c);
    const ofD = this.touch(s, a, b, d);
    const ofA = this.touch(t, c, d, a);
    const ofB = this.touch(t, c, d, b);
    const xy = this.segments.vertices.xy;
    if (ofC * ofD < 0 && ofA * ofB < 0) this.addCrossing(s, t);
    else if (ofC === 0 && ofD === 0 && precedes(xy, a, d) && precedes(xy, c, b)) {
      this.markOverlap(s);
      this.markOverlap(t);
    }
  }

  private markOverlap(s: int): void {
    this.overlaps[s] = 1;
    this.hasOverlaps = true;
  }

  private addCrossing(s: int, t: int): void {
    this.crossings.add(s < t ? s : t, s < t ? t : s);
  }

  /** Notes whether a vertex is inside segment s or grazes it, and returns its side. */
  private touch(s: int, a: int, b: int, vertex: int): int {
    if (vertex === a || vertex === b) return 0;
    const xy = this.segments.vertices.xy;
    const side = sideOfLine(xy, a, b, vertex);
    if (side === 0 && precedes(xy, a, vertex) && precedes(xy, vertex, b)) this.stops.pushPair(s, vertex);
    else if (mayGraze(xy, a, b, vertex)) this.grazes.pushPair(s, vertex);
    return side;
  }

  /**
   * Moves to the front the segments that pass through one point and have no other end in the cell, and counts them.
   * They need not be paired with each other: any other vertex that two of them share is an end, and is found in its own cell.
   */
  private takePencil(tree: SegmentTree, cell: int, count: int): int {
    const xy = this.segments.vertices.xy;
    const ends = this.segments.ends.items;
    const s = this.near[count >> 2];
    const t = this.near[count - (count >> 2)];
    const a = ends[2 * s];
    const b = ends[2 * s + 1];
    const c = ends[2 * t];
    const d = ends[2 * t + 1];
    const hub = this.commonEnd(s, t);
    if (hub < 0 && !crossProperly(xy, a, b, c, d)) return 0;
    let size = 0;
    for (let i = 0; i < count; i++) {
      const u = this.near[i];
      const from = ends[2 * u];
      const to = ends[2 * u + 1];
      if ((from !== hub && isInCell(tree, cell, from)) || (to !== hub && isInCell(tree, cell, to))) continue;
      if (hub >= 0 ? from === hub || to === hub : this.joinsCrossing(s, t, u)) this.swap(i, size++);
    }
    for (let i = 0; i < size; i++) this.markOverlap(this.near[i]);
    return size;
  }

  /** If segment u passes through the crossing of s and t, notes that it crosses one of them there. */
  private joinsCrossing(s: int, t: int, u: int): boolean {
    const xy = this.segments.vertices.xy;
    const ends = this.segments.ends.items;
    const crossed = crossProperly(xy, ends[2 * u], ends[2 * u + 1], ends[2 * s], ends[2 * s + 1]) ? s : t;
    if (!crossProperly(xy, ends[2 * u], ends[2 * u + 1], ends[2 * crossed], ends[2 * crossed + 1]))
      return false;
    loadSegment(0, xy, ends[2 * s], ends[2 * s + 1]);
    loadSegment(1, xy, ends[2 * t], ends[2 * t + 1]);
    loadSegment(2, xy, ends[2 * u], ends[2 * u + 1]);
    if (sideOfLoadedCrossing() !== 0) return false;
    this.addCrossing(u, crossed);
    return true;
  }
}

/** Whether two segments meet in one point that is inside both. */
export function crossProperly(xy: Doubles, a: int, b: int, c: int, d: int): boolean {
  return (
    sideOfLine(xy, a, b, c) * sideOfLine(xy, a, b, d) < 0 &&
    sideOfLine(xy, c, d, a) * sideOfLine(xy, c, d, b) < 0
  );
}

function isInCell(tree: SegmentTree, cell: int, vertex: int): boolean {
  const x = tree.segments.vertices.xy[2 * vertex];
  const y = tree.segments.vertices.xy[2 * vertex + 1];
  return (
    x >= tree.bound(cell, 0) &&
    y >= tree.bound(cell, 1) &&
    x <= tree.bound(cell, 2) &&
    y <= tree.bound(cell, 3)
  );
}

/** False if the vertex is certainly further than half its margin from the segment between a and b. */
export function mayGraze(xy: Doubles, a: int, b: int, vertex: int): boolean {
  const margin = marginOf(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1]);
  const ax = xy[2 * vertex] - xy[2 * a];
  const ay = xy[2 * vertex + 1] - xy[2 * a + 1];
  const bx = xy[2 * vertex] - xy[2 * b];
  const by = xy[2 * vertex + 1] - xy[2 * b + 1];
  if (Math.abs(ax * by - ay * bx) > margin * (Math.abs(ax) + Math.abs(ay) + Math.abs(bx) + Math.abs(by)))
    return false;
  return !(ax < -margin || bx > margin || (ay > margin && by > margin) || (ay < -margin && by < -margin));
}
