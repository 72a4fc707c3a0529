import { IntList, withRoom } from "@manyfaces/arrangement/internal";
import { sideOfPoint, sideOfRounded } from "@manyfaces/predicates/internal";
import type { Linework } from "../linework.ts";
import { type Corners, cutCorners, lineMayMeet, rangeOf } from "./convex-cell.ts";
import type { Probe } from "./probe.ts";

const SMALLEST_SPLIT = 16;
const SAMPLE_SIZE = 20;
const SEGMENTS_TRIED = 2;
/** A cell is split once it has been scanned this often, and for this many segments more: about what a split costs. */
const PATIENCE = 10;
const SPLIT_OVERHEAD = 1500;
/** A split makes headway if neither part keeps more than this share of the segments. */
const HEADWAY = 0.9;

const IN_LEFT = 1;
const IN_RIGHT = 2;
const NO_MEMBERS = new Int32Array(0);

class Cell {
  readonly corners: Corners;
  /** The wall that made the cell, and the cell's side of it. */
  readonly parentWall: number;
  readonly side: number;
  /** In a leaf: at least the segments that meet the closed cell. */
  members: Int32Array;
  size: number;
  scanned = 0;
  patience = PATIENCE;
  wall = -1;
  left: Cell | undefined = undefined;
  right: Cell | undefined = undefined;

  constructor(corners: Corners, parentWall: number, side: number, members: Int32Array) {
    this.corners = corners;
    this.parentWall = parentWall;
    this.side = side;
    this.members = members;
    this.size = members.length;
  }
}

interface Cut {
  wall: number;
  parts: [Corners, Corners];
}

/**
 * The walk's index for long or nested segments, which defeat boxes: a binary partition into convex cells.
 * A cell is split only when scanning it has cost as much as splitting would, so m queries among n long segments
 * grow about m cells of n/√m segments each. Walls are upright, level, or along a segment.
 */
export class CellTree {
  /** Segments looked at so far. */
  work = 0;
  cellCount = 1;
  readonly #linework: Linework;
  readonly #root: Cell;
  #walls = new Float64Array(256);
  #wallCount = 0;
  readonly #pending: Cell[] = [];
  readonly #lefts = new IntList();
  readonly #rights = new IntList();

  /** @param bounds - minX minY maxX maxY of a box with an interior, which holds every segment. */
  constructor(linework: Linework, [minX, minY, maxX, maxY]: readonly number[]) {
    this.#linework = linework;
    const [west, east] = [this.#axisWall(0, minX), this.#axisWall(0, maxX)];
    const [south, north] = [this.#axisWall(1, minY), this.#axisWall(1, maxY)];
    const corners = [
      [minX, minY, west, south],
      [maxX, minY, south, east],
      [maxX, maxY, east, north],
      [minX, maxY, north, west],
    ];
    const members = new IntList(linework.count);
    for (let id = 0; id < linework.count; id++) if (linework.isLive(id)) members.push(id);
    this.#root = new Cell(corners.flat(), -1, 0, members.view());
  }

  /** Adds a segment, unless it leaves the tree's bounds. */
  tryInsert(id: number): boolean {
    const [x1, y1, x2, y2] = this.#linework.curves.subarray(4 * id);
    const [[minX, maxX], [minY, maxY]] = [0, 1].map((axis) => rangeOf(this.#root.corners, axis));
    if (x1 < minX || x2 > maxX || Math.min(y1, y2) < minY || Math.max(y1, y2) > maxY) return false;
    const pending = [this.#root];
    for (let cell = pending.pop(); cell; cell = pending.pop()) {
      if (cell.left && cell.right) {
        const parts = this.#partsMet(id, cell.wall, cell.left.corners, cell.right.corners);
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
    this.#descend(this.#root, probe, true);
    for (let cell = pending.pop(); cell; cell = pending.pop()) {
      const away = -cell.side;
      const missed =
        sideOfRounded(this.#walls, cell.parentWall, probe.toX, probe.toY) === away &&
        sideOfRounded(this.#walls, cell.parentWall, probe.fromX, probe.fromY) === away;
      if (!missed && this.#isInLine(cell, probe)) this.#descend(cell, probe, false);
    }
  }

  #descend(top: Cell, probe: Probe, holdsOrigin: boolean): void {
    let cell = top;
    while (cell.left && cell.right) {
      const from = sideOfRounded(this.#walls, cell.wall, probe.fromX, probe.fromY);
      const to = sideOfRounded(this.#walls, cell.wall, probe.toX, probe.toY);
      const leftFirst = (from || to) > 0;
      const straddles = from === 0 || from !== to;
      if (straddles) this.#pending.push(leftFirst ? cell.right : cell.left);
      cell = leftFirst ? cell.left : cell.right;
      if (straddles && !holdsOrigin && !this.#isInLine(cell, probe)) return;
    }
    this.#scan(cell, probe);
    cell.scanned += cell.size;
    if (cell.size >= SMALLEST_SPLIT && cell.scanned > cell.patience * cell.size + SPLIT_OVERHEAD) {
      this.#split(cell, probe);
    }
  }

  #isInLine({ corners }: Cell, probe: Probe): boolean {
    if (probe.segment >= 0) return lineMayMeet(this.#linework.curves, probe.segment, corners);
    const [least, greatest] = rangeOf(corners, 1);
    return least <= probe.fromY && probe.fromY <= greatest;
  }

  #scan({ members, size }: Cell, probe: Probe): void {
    const linework = this.#linework;
    const { curves } = linework;
    const { fromX, fromY } = probe;
    for (let i = 0; i < size; i++) {
      const t = members[i];
      const side = sideOfRounded(curves, t, fromX, fromY);
      if (side * sideOfRounded(curves, t, probe.toX, probe.toY) <= 0 && !linework.isRemoved(t))
        probe.consider(t);
    }
    this.work += size;
  }

  #partsMet(t: number, wall: number, left: Corners, right: Corners): number {
    const { curves } = this.#linework;
    const first = sideOfPoint(this.#walls, wall, curves[4 * t], curves[4 * t + 1]);
    const second = sideOfPoint(this.#walls, wall, curves[4 * t + 2], curves[4 * t + 3]);
    if (first === second && first !== 0) return first > 0 ? IN_LEFT : IN_RIGHT;
    if (!lineMayMeet(curves, t, left)) return IN_RIGHT;
    return lineMayMeet(curves, t, right) ? IN_LEFT | IN_RIGHT : IN_LEFT;
  }

  #split(cell: Cell, probe: Probe): void {
    const cut = this.#bestCut(cell) ?? this.#cutAtProbe(cell, probe);
    if (!cut) {
      cell.patience *= 2;
      return;
    }
    const { wall, parts } = cut;
    const [lefts, rights] = [this.#lefts, this.#rights];
    lefts.length = 0;
    rights.length = 0;
    for (let i = 0; i < cell.size; i++) {
      const t = cell.members[i];
      const met = this.#partsMet(t, wall, parts[0], parts[1]);
      if (met & IN_LEFT) lefts.push(t);
      if (met & IN_RIGHT) rights.push(t);
    }
    cell.wall = wall;
    cell.left = new Cell(parts[0], wall, 1, lefts.items.slice(0, lefts.length));
    cell.right = new Cell(parts[1], wall, -1, rights.items.slice(0, rights.length));
    // Segments through one point cannot be parted: wait ever longer before copying them again.
    for (const part of [cell.left, cell.right]) {
      if (part.size > HEADWAY * cell.size) part.patience = 1.5 * cell.patience;
    }
    cell.members = NO_MEMBERS;
    this.work += 4 * cell.size;
    this.cellCount++;
  }

  /** Of the cell's two midlines and a few of its segments, the one that parts a sample best, if any makes headway. */
  #bestCut({ corners, members, size }: Cell): Cut | undefined {
    const member = (share: number): number => members[Math.floor(share * size)];
    const sampleSize = Math.min(size, SAMPLE_SIZE);
    const mark = this.#wallCount;
    for (const axis of [0, 1]) {
      const [least, greatest] = rangeOf(corners, axis);
      this.#axisWall(axis, least / 2 + greatest / 2);
    }
    for (let i = 1; i <= SEGMENTS_TRIED; i++) {
      const at = 4 * member(((this.cellCount + i) * 0.618034) % 1);
      const { curves } = this.#linework;
      this.#addWall(curves[at], curves[at + 1], curves[at + 2], curves[at + 3]);
    }
    let best: Cut | undefined;
    let leastCost = Infinity;
    for (let wall = mark; wall < this.#wallCount; wall++) {
      const parts = cutCorners(corners, this.#walls, wall);
      if (!parts) continue;
      let [left, right] = [0, 0];
      for (let i = 0; i < sampleSize; i++) {
        const met = this.#partsMet(member((i + 0.5) / sampleSize), wall, parts[0], parts[1]);
        left += met & IN_LEFT;
        right += met >> 1;
      }
      const cost = left * left * left + right * right * right;
      if (cost >= leastCost || Math.max(left, right) > HEADWAY * sampleSize) continue;
      leastCost = cost;
      best = { wall, parts };
    }
    return best;
  }

  /** The segments may all pass through one small place; a cut where the walk is going finds it. */
  #cutAtProbe({ corners }: Cell, probe: Probe): Cut | undefined {
    const [[minX, maxX], [minY, maxY]] = [rangeOf(corners, 0), rangeOf(corners, 1)];
    const wider = maxX - minX >= maxY - minY ? 0 : 1;
    const places = [
      [probe.fromX, probe.fromY],
      [minX / 2 + maxX / 2, minY / 2 + maxY / 2],
    ];
    for (const place of places) {
      for (const axis of [wider, 1 - wider]) {
        const wall = this.#axisWall(axis, place[axis]);
        const parts = cutCorners(corners, this.#walls, wall);
        if (parts) return { wall, parts };
      }
    }
    return undefined;
  }

  #axisWall(axis: number, value: number): number {
    return axis === 0 ? this.#addWall(value, 0, value, 1) : this.#addWall(0, value, 1, value);
  }

  #addWall(x1: number, y1: number, x2: number, y2: number): number {
    const at = 4 * this.#wallCount;
    this.#walls = withRoom(this.#walls, at + 4);
    this.#walls[at] = x1;
    this.#walls[at + 1] = y1;
    this.#walls[at + 2] = x2;
    this.#walls[at + 3] = y2;
    return this.#wallCount++;
  }
}
