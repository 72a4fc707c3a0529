import { IntList, seededRandom, segmentBoxMeets, withRoom } from "@manyfaces/arrangement/internal";
import { compareSlopes, sideOfCrossing } from "@manyfaces/predicates";
import type { SegmentStore } from "../segment-store.ts";
import { Fan } from "./fan.ts";
import type { Probe } from "./probe.ts";
import {
  mayMeetCorners,
  nextNearPath,
  sideOfRounded,
  sidesReached,
  writeEquation,
  writePath,
} from "./rounded.ts";
import { CORNER, type Cut, type Polygon, Walls } from "./walls.ts";

const SMALLEST_SPLIT = 16;
const SAMPLE_SIZE = 24;
const SEGMENTS_TRIED = 2;
/** A cell is split once it has been scanned this often, and for this many segments more: about what a split costs. */
const PATIENCE = 20;
const SPLIT_OVERHEAD = 3000;
/** A split makes headway if neither part keeps more than this share of the segments. */
const HEADWAY = 0.9;

/** A segment that the filter cannot rule out costs about as much as this many that it can. */
const EXACT_TEST_COST = 32;
/** A scan that cannot rule out more segments than this has met many at one place. */
const CROWD = 48;

const IN_LEFT = 1;
const IN_RIGHT = 2;
const NO_MEMBERS = new Int32Array(0);

class Cell {
  readonly shape: Polygon;
  /** The wall that made the cell, and the cell's side of it. */
  readonly parentWall: number;
  readonly side: number;
  /** In a leaf: at least the segments that meet the closed cell. */
  members: Int32Array;
  size: number;
  scanned = 0;
  /** How often a scan has suggested a fan. */
  guesses = 0;
  fan: Fan | undefined = undefined;
  patience = PATIENCE;
  wall = -1;
  left: Cell | undefined = undefined;
  right: Cell | undefined = undefined;

  constructor(shape: Polygon, parentWall: number, side: number, members: Int32Array) {
    this.shape = shape;
    this.parentWall = parentWall;
    this.side = side;
    this.members = members;
    this.size = members.length;
  }
}

/**
 * The walk's index for long or nested segments, which defeat boxes: a binary partition into convex cells.
 * A cell is split only when scanning it has cost as much as splitting would, so m queries among n long segments
 * grow about m cells of n/√m segments each.
 */
export class CellTree {
  /** Segments looked at so far, weighted by cost. */
  work = 0;
  /** The part of the exact tests that was due to crowds, which no split can part. */
  crowding = 0;
  cellCount = 1;
  readonly #store: SegmentStore;
  readonly #walls = new Walls();
  readonly #root: Cell;
  #equations: Float64Array;
  readonly #path = new Float64Array(5);
  readonly #pending: Cell[] = [];
  #lefts = new Int32Array(0);
  #rights = new Int32Array(0);

  /** @param bounds - minX minY maxX maxY of a box with an interior, which holds every segment. */
  constructor(store: SegmentStore, [minX, minY, maxX, maxY]: readonly number[]) {
    this.#store = store;
    this.#equations = new Float64Array(4 * store.count);
    // Shuffled, so that a scan improves on its nearest find only about log n times, and any few are a fair sample.
    const members = new IntList(store.count);
    const random = seededRandom(1);
    for (let id = 0; id < store.count; id++) {
      if (!store.isLive(id)) continue;
      writeEquation(store.curves, id, this.#equations);
      const place = Math.floor(random() * (members.length + 1));
      members.push(members.items[place]);
      members.items[place] = id;
    }
    this.#root = new Cell(this.#walls.box(minX, minY, maxX, maxY), -1, 0, members.view());
  }

  /** Adds a segment, unless it leaves the tree's bounds. */
  tryInsert(id: number): boolean {
    const { curves } = this.#store;
    const [x1, y1, x2, y2] = curves.subarray(4 * id);
    const [[minX, maxX], [minY, maxY]] = [0, 1].map((axis) => this.#root.shape.range(axis));
    if (x1 < minX || x2 > maxX || Math.min(y1, y2) < minY || Math.max(y1, y2) > maxY) return false;
    this.#equations = withRoom(this.#equations, 4 * id + 4);
    writeEquation(curves, id, this.#equations);
    const pending = [this.#root];
    for (let cell = pending.pop(); cell; cell = pending.pop()) {
      if (cell.left && cell.right) {
        const parts = this.#partsMet(id, { wall: cell.wall, left: cell.left.shape, right: cell.right.shape });
        if (parts & IN_LEFT) pending.push(cell.left);
        if (parts & IN_RIGHT) pending.push(cell.right);
      } else {
        cell.members = withRoom(cell.members, cell.size + 1);
        cell.members[cell.size++] = id;
      }
    }
    return true;
  }

  /** Shows the probe the segments in the cells along its path, nearest first. */
  follow(probe: Probe): void {
    const pending = this.#pending;
    const path = this.#path;
    writePath(path, probe.fromX, probe.fromY, probe.toX, probe.toY);
    this.#descend(this.#root, probe);
    for (let cell = pending.pop(); cell; cell = pending.pop()) {
      const { equations } = this.#walls;
      const sides =
        sideOfRounded(equations, cell.parentWall, path, 0) +
        sideOfRounded(equations, cell.parentWall, path, 1);
      if (sides !== -2 * cell.side && this.#isInLine(cell.shape, probe)) this.#descend(cell, probe);
    }
  }

  #descend(top: Cell, probe: Probe): void {
    const { equations } = this.#walls;
    const path = this.#path;
    let cell = top;
    while (cell.left && cell.right) {
      const from = sideOfRounded(equations, cell.wall, path, 0);
      const to = sideOfRounded(equations, cell.wall, path, 1);
      const leftFirst = (from || to) > 0;
      const straddles = from === 0 || from !== to;
      if (straddles) this.#pending.push(leftFirst ? cell.right : cell.left);
      cell = leftFirst ? cell.left : cell.right;
      // From the root, the nearer side is the one that holds the path's start.
      if (straddles && top !== this.#root && !this.#isInLine(cell.shape, probe)) return;
    }
    this.#scan(cell, probe);
    if (cell.size >= SMALLEST_SPLIT && cell.scanned > cell.patience * cell.size + SPLIT_OVERHEAD)
      this.#split(cell, probe.segment);
  }

  #isInLine(shape: Polygon, probe: Probe): boolean {
    if (probe.segment >= 0) return this.#mayMeet(probe.segment, shape) > 0;
    const [least, greatest] = shape.range(1);
    return least <= probe.fromY && probe.fromY <= greatest;
  }

  #scan(cell: Cell, probe: Probe): void {
    const path = this.#path;
    const fan = cell.fan?.serves(probe) ? cell.fan : undefined;
    const members = fan ? fan.others : cell.members;
    const size = fan ? members.length : cell.size;
    let tested = 0;
    let last = -1;
    let lastButOne = -1;
    for (let i = 0; i < size; i++) {
      i = nextNearPath(this.#equations, members, i, size, path);
      if (i === size || !this.#isBesidePath(members[i])) continue;
      lastButOne = last;
      last = members[i];
      probe.consider(last);
      tested++;
      writePath(path, probe.fromX, probe.fromY, probe.toX, probe.toY);
    }
    if (fan) {
      tested += fan.show(probe);
      writePath(path, probe.fromX, probe.fromY, probe.toX, probe.toY);
    } else if (tested > CROWD && probe.segment >= 0)
      this.#lookIntoCrowd(cell, probe.segment, last, lastButOne);
    cell.scanned += size;
    this.work += size + EXACT_TEST_COST * tested;
    this.crowding += Math.max(0, tested - CROWD);
  }

  /** Where three of a crowd's segments meet, all may. That guess can be wrong, so it is tried ever more seldom. */
  #lookIntoCrowd(cell: Cell, s: number, t: number, u: number): void {
    const { curves } = this.#store;
    if (compareSlopes(curves, s, t) === 0 || sideOfCrossing(curves, u, s, t) !== 0) return;
    const guesses = ++cell.guesses;
    if ((guesses & (guesses - 1)) !== 0) return;
    const fan = new Fan(this.#store, cell.members.subarray(0, cell.size), s, t);
    cell.fan = cell.size - fan.others.length > CROWD ? fan : undefined;
    this.work += EXACT_TEST_COST * cell.size;
  }

  #isBesidePath(t: number): boolean {
    const path = this.#path;
    const minX = Math.min(path[0], path[2]);
    const minY = Math.min(path[1], path[3]);
    const maxX = Math.max(path[0], path[2]);
    const maxY = Math.max(path[1], path[3]);
    return segmentBoxMeets(this.#store.curves, t, minX, minY, maxX, maxY) && !this.#store.isRemoved(t);
  }

  #mayMeet(t: number, { corners, margin }: Polygon): number {
    return mayMeetCorners(this.#equations, t, corners, CORNER, margin);
  }

  #partsMet(t: number, { wall, left, right }: Cut): number {
    const sides = sidesReached(this.#walls.equations, wall, this.#store.curves, t);
    return sides === IN_LEFT + IN_RIGHT ? this.#mayMeet(t, left) + 2 * this.#mayMeet(t, right) : sides;
  }

  #split(cell: Cell, walked: number): void {
    const cut = this.#bestCut(cell, walked) ?? this.#cutAtPath(cell.shape);
    if (!cut) {
      cell.patience *= 1.5;
      return;
    }
    const { members, size } = cell;
    this.#lefts = withRoom(this.#lefts, size);
    this.#rights = withRoom(this.#rights, size);
    const [lefts, rights] = [this.#lefts, this.#rights];
    let leftCount = 0;
    let rightCount = 0;
    for (let i = 0; i < size; i++) {
      const parts = this.#partsMet(members[i], cut);
      lefts[leftCount] = members[i];
      rights[rightCount] = members[i];
      leftCount += parts & IN_LEFT;
      rightCount += parts >> 1;
    }
    cell.wall = cut.wall;
    cell.left = new Cell(cut.left, cut.wall, 1, lefts.slice(0, leftCount));
    cell.right = new Cell(cut.right, cut.wall, -1, rights.slice(0, rightCount));
    // Segments through one point cannot be parted: wait ever longer before copying them again.
    for (const part of [cell.left, cell.right]) {
      if (part.size > HEADWAY * size) part.patience = 1.5 * cell.patience;
    }
    cell.members = NO_MEMBERS;
    cell.fan = undefined;
    this.work += 4 * size;
    this.cellCount++;
  }

  /** Of the midlines, a few members and the segment being walked, the one that parts a sample best, if any makes headway. */
  #bestCut({ shape, members, size }: Cell, walked: number): Cut | undefined {
    const walls = this.#walls;
    const candidates = [walls.across(0, shape.middle(0)), walls.across(1, shape.middle(1))];
    for (let i = 0; i < SEGMENTS_TRIED; i++) {
      candidates.push(walls.along(this.#store.curves, members[(this.cellCount * SEGMENTS_TRIED + i) % size]));
    }
    if (walked >= 0) candidates.push(walls.along(this.#store.curves, walked));
    const sampleSize = Math.min(size, SAMPLE_SIZE + (size >> 5));
    let best: Cut | undefined;
    let leastCost = Infinity;
    for (const wall of candidates) {
      const cut = this.#cutBesidePath(shape, wall);
      if (!cut) continue;
      let left = 0;
      let right = 0;
      for (let i = 0; i < sampleSize; i++) {
        const parts = this.#partsMet(members[i], cut);
        left += parts & IN_LEFT;
        right += parts >> 1;
      }
      const cost = left * left * left + right * right * right;
      if (cost >= leastCost || Math.max(left, right) > HEADWAY * sampleSize) continue;
      leastCost = cost;
      best = cut;
    }
    return best;
  }

  /** The segments may all pass through one small place; a cut where the walk is going finds it. */
  #cutAtPath(shape: Polygon): Cut | undefined {
    const [[minX, maxX], [minY, maxY]] = [shape.range(0), shape.range(1)];
    const wider = maxX - minX >= maxY - minY ? 0 : 1;
    for (const place of [this.#path, [shape.middle(0), shape.middle(1)]]) {
      for (const axis of [wider, 1 - wider]) {
        const cut = this.#cutBesidePath(shape, this.#walls.across(axis, place[axis]));
        if (cut) return cut;
      }
    }
    return undefined;
  }

  /** A wall that the latest path crosses is no help: where edges are long, each would pass through both parts. */
  #cutBesidePath(shape: Polygon, wall: number): Cut | undefined {
    const { equations } = this.#walls;
    const crossed =
      sideOfRounded(equations, wall, this.#path, 0) * sideOfRounded(equations, wall, this.#path, 1) < 0;
    return crossed ? undefined : this.#walls.cut(shape, wall);
  }
}
