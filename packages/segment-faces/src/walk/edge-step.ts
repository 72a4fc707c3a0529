import { BACKWARD, IntList, SHARED, segmentOf } from "@manyfaces/arrangement/internal";
import {
  compareAlong,
  comparePoints,
  compareSlopes,
  crossingPoint,
  sideOfPoint,
} from "@manyfaces/predicates";
import { compareCrossingToLevel } from "./levels.ts";
import type { Probe } from "./probe.ts";

// A place on the step's segment is its crossing with another segment (that one's id) or one of these.
/** Exactly the place's coordinates. */
export const AT_POINT = -1;
/** Where the segment, walked downwards, passes the place's height. */
export const AT_LEVEL = -2;

/** Ways to leave a vertex. The walk keeps its face on the left, so it takes the greatest. */
const NO_WAY = -1;
const BACK = 0;
const RIGHT = 1;
const STRAIGHT = 2;
const LEFT = 3;

const rounded = new Float64Array(2);

/** One step of the walk: along a segment to the next vertex, and the choice of the edge that leaves it. */
export class EdgeStep implements Probe {
  segment = 0;
  fromX = 0.5;
  fromY = 0.5;
  toX = 0.5;
  toY = 0.5;
  /** A segment that crosses at the vertex reached, or AT_POINT if an input point is there. */
  toPlace = AT_POINT;
  /** That input point's index, if there is one. */
  toEnd = 0;
  /** The code of the edge that leaves the vertex; final once `settle` has run. */
  turn = 0;
  #turnWay = NO_WAY;
  #fromPlace = AT_POINT;
  /** 1 towards the segment's greater end, -1 towards its lesser. */
  #direction = 1;
  #curves: Float64Array = new Float64Array(0);
  readonly #collinear = new IntList();

  /** The same for the same half-edge, wherever on it the step began: with `witness`, it names the half-edge. */
  get heading(): number {
    return 2 * this.segment + (this.#direction < 0 ? 1 : 0);
  }

  get witness(): number {
    return this.toPlace === AT_POINT ? ~this.toEnd : this.toPlace;
  }

  /** Whether the step has run from one end of its segment to the other. */
  get isWhole(): boolean {
    const tail = 4 * this.segment + (this.#direction < 0 ? 2 : 0);
    return (
      this.toPlace === AT_POINT &&
      this.toEnd >> 1 === this.segment &&
      this.#fromPlace === AT_POINT &&
      this.fromX === this.#curves[tail] &&
      this.fromY === this.#curves[tail + 1]
    );
  }

  begin(curves: Float64Array, code: number, place: number, x: number, y: number): void {
    this.#curves = curves;
    this.segment = segmentOf(code);
    this.#direction = code & BACKWARD ? -1 : 1;
    this.#fromPlace = place;
    this.fromX = x;
    this.fromY = y;
    this.#collinear.length = 0;
    this.#stopAtEnd(2 * this.segment + (code & BACKWARD ? 0 : 1));
    this.#turnWay = NO_WAY;
  }

  /** Begins the next step, along the edge chosen. */
  takeTurn(): void {
    const place = this.toPlace === AT_POINT ? AT_POINT : this.segment;
    this.begin(this.#curves, this.turn, place, this.toX, this.toY);
  }

  consider(t: number): void {
    const curves = this.#curves;
    const s = this.segment;
    if (t === s) return;
    // On a map, nearly all segments that come this far share an end with the step's.
    let shared = 0;
    for (; shared < 4; shared++) {
      const own = 4 * s + (shared & 2);
      const other = 4 * t + 2 * (shared & 1);
      if (curves[own] === curves[other] && curves[own + 1] === curves[other + 1]) break;
    }
    if (shared < 4) {
      const ownEnd = shared >> 1;
      const otherEnd = shared & 1;
      const isAhead = this.toPlace === AT_POINT && this.toEnd === 2 * s + ownEnd;
      // Where one ends and the other starts, they can meet nowhere else.
      if (!isAhead && ownEnd !== otherEnd) return;
      const side = sideOfPoint(curves, s, curves[4 * t + 2 - 2 * otherEnd], curves[4 * t + 3 - 2 * otherEnd]);
      if (side !== 0) {
        if (isAhead) this.#offer(4 * t + otherEnd, side === this.#direction ? LEFT : RIGHT);
        return;
      }
    }
    this.#considerAny(t);
  }

  /** Weighs the ways along the segment's own line, which depend on where the step finally stops. */
  settle(): void {
    if (this.#turnWay === LEFT) return;
    if (this.toPlace !== AT_POINT || this.toEnd >> 1 !== this.segment)
      this.#offer(4 * this.segment + (this.heading & BACKWARD), STRAIGHT);
    else if (this.#turnWay === NO_WAY) this.#offer(4 * this.segment + (this.toEnd & 1), BACK);
    for (let i = 0; i < this.#collinear.length; i++) this.#offerAlong(this.#collinear.items[i]);
  }

  #considerAny(t: number): void {
    const curves = this.#curves;
    const lesser = sideOfPoint(curves, this.segment, curves[4 * t], curves[4 * t + 1]);
    const greater = sideOfPoint(curves, this.segment, curves[4 * t + 2], curves[4 * t + 3]);
    if (lesser !== greater) this.#meet(t, lesser, greater);
    else if (lesser === 0) this.#noteCollinear(t);
  }

  /** For a segment that meets the step's line in one point, given the sides of its ends. */
  #meet(t: number, lesser: number, greater: number): void {
    const curves = this.#curves;
    const s = this.segment;
    const tail = sideOfPoint(curves, t, curves[4 * s], curves[4 * s + 1]);
    if (tail === sideOfPoint(curves, t, curves[4 * s + 2], curves[4 * s + 3])) return;
    const reached =
      lesser === 0 || greater === 0 ? this.#reachEnd(2 * t + (lesser === 0 ? 0 : 1)) : this.#reachCrossing(t);
    if (!reached) return;
    if (greater !== 0) this.#offer(4 * t, greater === this.#direction ? LEFT : RIGHT);
    if (lesser !== 0) this.#offer(4 * t + BACKWARD, lesser === this.#direction ? LEFT : RIGHT);
  }

  #noteCollinear(t: number): void {
    this.#collinear.push(t);
    this.#reachEnd(2 * t);
    this.#reachEnd(2 * t + 1);
  }

  #offerAlong(t: number): void {
    const backward = this.#direction < 0 ? 1 : 0;
    const tail = this.#pastPlace(2 * t + backward, this.toPlace, this.toX, this.toY);
    const head = this.#pastPlace(2 * t + 1 - backward, this.toPlace, this.toX, this.toY);
    if (tail <= 0 && head > 0) this.#offer(4 * t + backward, STRAIGHT);
    else if (tail < 0 && head === 0) this.#offer(4 * t + 1 - backward, BACK);
  }

  #offer(code: number, way: number): void {
    if (way < this.#turnWay) return;
    let order = 1;
    if (way === this.#turnWay) {
      if (segmentOf(code) === segmentOf(this.turn)) return;
      order = compareSlopes(this.#curves, segmentOf(code), segmentOf(this.turn));
      if ((code ^ this.turn) & BACKWARD) order = 0 - order;
    }
    if (order > 0) this.turn = code;
    else if (order === 0) this.turn = Math.min(code, this.turn) | SHARED;
    this.#turnWay = way;
  }

  /** Whether an input point on the segment's line lies after a place (1), at it (0) or before it (-1). */
  #pastPlace(end: number, place: number, x: number, y: number): number {
    const curves = this.#curves;
    const endX = curves[2 * end];
    const endY = curves[2 * end + 1];
    if (place === AT_LEVEL) return endY < y ? 1 : -1;
    const order =
      place === AT_POINT
        ? comparePoints(endX, endY, x, y)
        : sideOfPoint(curves, place, endX, endY) * compareSlopes(curves, this.segment, place);
    return (order * this.#direction) | 0;
  }

  /** As `#pastPlace`, for the crossing with segment t. */
  #crossingPastPlace(t: number, place: number, x: number, y: number): number {
    const curves = this.#curves;
    if (place === t) return 0;
    if (place === AT_LEVEL) return compareCrossingToLevel(curves, this.segment, t, y) < 0 ? 1 : -1;
    const order =
      place === AT_POINT
        ? sideOfPoint(curves, t, x, y) * compareSlopes(curves, t, this.segment)
        : compareAlong(curves, this.segment, t, place);
    return (order * this.#direction) | 0;
  }

  /** Stops at the input point if it comes sooner. True if the step now ends there. */
  #reachEnd(end: number): boolean {
    const order = this.#pastPlace(end, this.toPlace, this.toX, this.toY);
    if (order > 0) return false;
    if (order < 0) {
      if (this.#pastPlace(end, this.#fromPlace, this.fromX, this.fromY) <= 0) return false;
      this.#turnWay = NO_WAY;
    } else if (this.toPlace === AT_POINT && (this.toEnd < end || this.toEnd >> 1 === this.segment)) {
      return true;
    }
    this.#stopAtEnd(end);
    return true;
  }

  #reachCrossing(t: number): boolean {
    const order = this.#crossingPastPlace(t, this.toPlace, this.toX, this.toY);
    if (order > 0) return false;
    if (order === 0) {
      this.toPlace = Math.min(this.toPlace, t);
      return true;
    }
    if (this.#crossingPastPlace(t, this.#fromPlace, this.fromX, this.fromY) <= 0) return false;
    crossingPoint(this.#curves, this.segment, t, rounded);
    this.toPlace = t;
    this.toX = rounded[0];
    this.toY = rounded[1];
    this.#turnWay = NO_WAY;
    return true;
  }

  #stopAtEnd(end: number): void {
    this.toPlace = AT_POINT;
    this.toEnd = end;
    this.toX = this.#curves[2 * end];
    this.toY = this.#curves[2 * end + 1];
  }
}
