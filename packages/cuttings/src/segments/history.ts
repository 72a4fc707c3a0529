import { withRoom } from "@manyfaces/arrangement/internal";
import { sideOfPoint } from "@manyfaces/predicates";
import { compareVertexToPoint } from "@manyfaces/predicates/internal";
import { NONE } from "../trapezoid.ts";
import { type Bounds, wholePlane } from "./bounds.ts";

// A record holds a trapezoid's sides, then the parts into which it was split.
const TOP = 0;
const BOTTOM = 1;
const LEFT_WALL = 2;
const RIGHT_WALL = 4;
const LEFT_PART = 6;
const RIGHT_PART = 7;
const UPPER_PART = 8;
const LOWER_PART = 9;
const RECORD = 10;

/** In place of an upper part. */
const LIVE = -1;
const DISCARDED = -2;

/**
 * Every trapezoid that an incremental construction has made, the root first, and how each was split.
 * After insertions in random order, it locates a point in O(log n) expected time.
 */
export class History {
  length = 0;
  private records = new Int32Array(16 * RECORD);

  constructor(readonly curves: Float64Array) {}

  add(bounds: Bounds): number {
    const at = RECORD * this.length;
    this.records = withRoom(this.records, at + RECORD);
    const { records } = this;
    records[at + TOP] = bounds.top;
    records[at + BOTTOM] = bounds.bottom;
    records[at + LEFT_WALL] = bounds.leftA;
    records[at + LEFT_WALL + 1] = bounds.leftB;
    records[at + UPPER_PART] = LIVE;
    this.setRight(this.length, bounds);
    return this.length++;
  }

  /** Moves a trapezoid's right wall to that of `bounds`. */
  setRight(trapezoid: number, bounds: Bounds): void {
    this.records[RECORD * trapezoid + RIGHT_WALL] = bounds.rightA;
    this.records[RECORD * trapezoid + RIGHT_WALL + 1] = bounds.rightB;
  }

  /** Fills and returns `out`. */
  read(trapezoid: number, out: Bounds = wholePlane()): Bounds {
    const { records } = this;
    const at = RECORD * trapezoid;
    out.top = records[at + TOP];
    out.bottom = records[at + BOTTOM];
    out.leftA = records[at + LEFT_WALL];
    out.leftB = records[at + LEFT_WALL + 1];
    out.rightA = records[at + RIGHT_WALL];
    out.rightB = records[at + RIGHT_WALL + 1];
    return out;
  }

  /** The left and right parts may be NONE. The other two may reach beyond the trapezoid. */
  split(trapezoid: number, left: number, right: number, upper: number, lower: number): void {
    const at = RECORD * trapezoid;
    this.records[at + LEFT_PART] = left;
    this.records[at + RIGHT_PART] = right;
    this.records[at + UPPER_PART] = upper;
    this.records[at + LOWER_PART] = lower;
  }

  discard(trapezoid: number): void {
    this.records[RECORD * trapezoid + UPPER_PART] = DISCARDED;
  }

  /**
   * The unsplit trapezoid of a point in the root. A point on a wall goes right of it.
   * @param tie - The side of a segment, 1 for above and -1 for below, to which a point on it goes.
   */
  locate(x: number, y: number, tie = 1): number {
    const { curves, records } = this;
    let trapezoid = 0;
    while (records[RECORD * trapezoid + UPPER_PART] >= 0) {
      const at = RECORD * trapezoid;
      const left = records[at + LEFT_PART];
      const right = records[at + RIGHT_PART];
      const upper = records[at + UPPER_PART];
      if (left !== NONE && this.isBefore(x, y, RECORD * left + RIGHT_WALL)) trapezoid = left;
      else if (right !== NONE && !this.isBefore(x, y, RECORD * right + LEFT_WALL)) trapezoid = right;
      else if ((sideOfPoint(curves, records[RECORD * upper + BOTTOM], x, y) || tie) > 0) trapezoid = upper;
      else trapezoid = records[at + LOWER_PART];
    }
    return trapezoid;
  }

  private isBefore(x: number, y: number, wall: number): boolean {
    return compareVertexToPoint(this.curves, this.records[wall], this.records[wall + 1], x, y) > 0;
  }
}
