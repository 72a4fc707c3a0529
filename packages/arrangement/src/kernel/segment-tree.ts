import { copyInts, type Ints, type int, ints, release } from "@manyfaces/predicates/internal";
import { DoubleList, IntList } from "./lists.ts";
import type { Segments } from "./segments.ts";
import { Splitter } from "./splitter.ts";
import { Vertices } from "./vertices.ts";

const LEAF_SIZE = 44;
/** A query scans a cell of up to this size, the first few times, since that costs less than splitting it. */
const SCANNED_SIZE = 256;
const SCANS = 2;
const GREATEST_DEPTH = 250;
const UNTRIED = 0;
const LEAF = -1;

// A cell's integers.
const FIRST_MEMBER = 0;
const MEMBER_COUNT = 1;
const ROOM = 2;
const FIRST_CHILD = 3;
const DEPTH = 4;
const VISITS = 5;
const INTS = 6;
// A cell's doubles: its box, and then a b c of its line.
const LINE = 4;
const DOUBLES = 8;

/**
 * A binary space partition of segments, whose cells are split when they are first visited. A cell lists every segment
 * that comes within half its margin of it, so two segments that meet or nearly meet share a leaf. It follows the
 * segments themselves and not their boxes, which is why nested rings, hatching and hubs cost no more than streets.
 */
export class SegmentTree {
  readonly segments: Segments;
  readonly #memberList: IntList;
  readonly #cells: IntList;
  readonly #shapes: DoubleList;
  readonly #splitter: Splitter;
  readonly #stack: IntList = new IntList();
  /** Per segment: the last search that reported it. It is allocated by the first. */
  #reportedBy: Ints = ints(0);
  #searches: int = 0;

  /** Later segments are not indexed. */
  constructor(segments: Segments) {
    const count = segments.count;
    this.segments = segments;
    // Room that is never written costs nothing.
    this.#memberList = new IntList(3 * count + 64);
    this.#cells = new IntList(INTS * (count >> 2) + INTS);
    this.#shapes = new DoubleList(DOUBLES * (count >> 2) + DOUBLES);
    this.#splitter = new Splitter(segments);
    this.#plantRoot();
  }

  /** Cell c has the segments from `firstMember(c)` up to `endOfMembers(c)`, until it is split. It is replaced as it grows. */
  get members(): Ints {
    return this.#memberList.items;
  }

  /** As `GridBoxes` has them. */
  get boxes(): Ints {
    return this.#splitter.boxes.items;
  }

  firstMember(cell: int): int {
    return this.#cells.items[INTS * cell + FIRST_MEMBER];
  }

  endOfMembers(cell: int): int {
    return this.firstMember(cell) + this.#cells.items[INTS * cell + MEMBER_COUNT];
  }

  /** Of the cell's box: 0 for minX, 1 for minY, 2 for maxX and 3 for maxY. The root is cell 0. */
  bound(cell: int, side: int): number {
    return this.#shapes.items[DOUBLES * cell + side];
  }

  isSplit(cell: int): boolean {
    return this.#cells.items[INTS * cell + FIRST_CHILD] > 0;
  }

  /** The child below the cell's line, which the one above follows; or -1 for a leaf. */
  firstChild(cell: int): int {
    const child = this.#cells.items[INTS * cell + FIRST_CHILD];
    return child === UNTRIED ? this.#split(cell) : child;
  }

  /** As `firstChild`, but -1 also for a small cell that is not worth splitting yet. */
  childToQuery(cell: int): int {
    const cells = this.#cells.items;
    const isSmall = cells[INTS * cell + MEMBER_COUNT] <= SCANNED_SIZE;
    if (cells[INTS * cell + FIRST_CHILD] === UNTRIED && isSmall && cells[INTS * cell + VISITS] < SCANS) {
      cells[INTS * cell + VISITS] += 1;
      return LEAF;
    }
    return this.firstChild(cell);
  }

  /** Whether a box may reach the side of a split cell's line: -1 for below it, or 1 for above. */
  reaches(cell: int, side: number, minX: number, minY: number, maxX: number, maxY: number): boolean {
    const shapes = this.#shapes.items;
    const a = side * shapes[DOUBLES * cell + LINE];
    const b = side * shapes[DOUBLES * cell + LINE + 1];
    const inX = a * (a > 0 ? maxX : minX);
    const inY = b * (b > 0 ? maxY : minY);
    const error = 4 * Number.EPSILON * (Math.abs(inX) + Math.abs(inY));
    return !(inX + inY + error < side * shapes[DOUBLES * cell + LINE + 2]);
  }

  /** The leaf that holds a point. */
  leafAt(x: number, y: number): int {
    let cell = 0;
    for (let child = this.firstChild(0); child > 0; child = this.firstChild(cell))
      cell = this.reaches(cell, -1, x, y, x, y) ? child : child + 1;
    return cell;
  }

  /** Appends each segment that meets a closed box, once, with some more whose boxes meet it. */
  search(minX: number, minY: number, maxX: number, maxY: number, out: IntList): void {
    if (this.#searches++ === 0) this.#reportedBy = ints(this.#splitter.below.length);
    const stack = this.#stack;
    stack.push(0);
    while (stack.length > 0) {
      const cell = stack.pop();
      const child = this.childToQuery(cell);
      if (child < 0) this.#searchLeaf(cell, minX, minY, maxX, maxY, out);
      if (child > 0 && this.reaches(cell, 1, minX, minY, maxX, maxY)) stack.push(child + 1);
      if (child > 0 && this.reaches(cell, -1, minX, minY, maxX, maxY)) stack.push(child);
    }
  }

  release(): void {
    release(this.#memberList.items);
    release(this.#cells.items);
    release(this.#shapes.items);
    release(this.boxes);
    release(this.#splitter.below);
    release(this.#splitter.above);
    release(this.#reportedBy);
  }

  #searchLeaf(cell: int, minX: number, minY: number, maxX: number, maxY: number, out: IntList): void {
    const xy = this.segments.vertices.xy;
    const ends = this.segments.ends.items;
    const members = this.members;
    for (let at = this.firstMember(cell), end = this.endOfMembers(cell); at < end; at++) {
      const s = members[at];
      const a = 2 * ends[2 * s];
      const b = 2 * ends[2 * s + 1];
      if (xy[a] > maxX || xy[b] < minX || this.#reportedBy[s] === this.#searches) continue;
      if ((xy[a + 1] < minY && xy[b + 1] < minY) || (xy[a + 1] > maxY && xy[b + 1] > maxY)) continue;
      this.#reportedBy[s] = this.#searches;
      out.push(s);
    }
  }

  #plantRoot(): void {
    const ends = this.segments.ends.items;
    const members = this.members;
    let count = 0;
    for (let s = 0, total = this.segments.count; s < total; s++) {
      if (ends[2 * s] !== ends[2 * s + 1]) members[count++] = s;
    }
    this.#memberList.length = 2 * count;
    this.#splitter.box = Vertices.boxOf(this.segments.vertices.xy, this.segments.vertices.count);
    this.#addCell(0, count, 2 * count, 0);
  }

  /** Its box is the splitter's. */
  #addCell(first: int, count: int, room: int, depth: int): void {
    const box = this.#splitter.box;
    this.#cells.pushPair(first, count);
    this.#cells.pushPair(room, count > LEAF_SIZE && depth < GREATEST_DEPTH ? UNTRIED : LEAF);
    this.#cells.pushPair(depth, 0);
    this.#shapes.pushPair(box[0], box[1]);
    this.#shapes.pushPair(box[2], box[3]);
    this.#shapes.pushPair(0, 0);
    this.#shapes.pushPair(0, 0);
  }

  #split(cell: int): int {
    const splitter = this.#splitter;
    for (let side = 0; side < 4; side++) splitter.box[side] = this.bound(cell, side);
    const isSplit = splitter.split(
      this.members,
      this.firstMember(cell),
      this.#cells.items[INTS * cell + MEMBER_COUNT],
    );
    const child = isSplit ? this.#addChildren(cell) : LEAF;
    this.#cells.items[INTS * cell + FIRST_CHILD] = child;
    return child;
  }

  /** The children share their parent's room for members if they fit. Otherwise the second gets new room. */
  #addChildren(cell: int): int {
    const splitter = this.#splitter;
    const first = this.firstMember(cell);
    const room = this.#cells.items[INTS * cell + ROOM];
    const depth = this.#cells.items[INTS * cell + DEPTH] + 1;
    const spare = room - splitter.belowCount - splitter.aboveCount;
    const belowRoom = spare < 0 ? room : splitter.belowCount + (spare >> 1);
    const aboveRoom = spare < 0 ? 2 * splitter.aboveCount : room - belowRoom;
    const second = spare < 0 ? this.#memberList.length : first + belowRoom;
    if (spare < 0) {
      this.#memberList.reserve(aboveRoom);
      this.#memberList.length += aboveRoom;
    }
    copyInts(splitter.below, 0, splitter.belowCount, this.members, first);
    copyInts(splitter.above, 0, splitter.aboveCount, this.members, second);

    const shapes = this.#shapes.items;
    shapes[DOUBLES * cell + LINE] = splitter.a;
    shapes[DOUBLES * cell + LINE + 1] = splitter.b;
    shapes[DOUBLES * cell + LINE + 2] = splitter.c;
    const child = this.#shapes.length >> 3;
    const axis = splitter.axis;
    if (axis >= 0) splitter.box[axis + 2] = Math.min(splitter.c, this.bound(cell, axis + 2));
    this.#addCell(first, splitter.belowCount, belowRoom, depth);
    if (axis >= 0) splitter.box[axis + 2] = this.bound(cell, axis + 2);
    if (axis >= 0) splitter.box[axis] = Math.max(splitter.c, this.bound(cell, axis));
    this.#addCell(second, splitter.aboveCount, aboveRoom, depth);
    return child;
  }
}
