import { IntList } from "@manyfaces/arrangement/internal";
import { compareBelowLevel, sideAcross, xAtLevel } from "./levels.ts";
import type { Probe } from "./probe.ts";

/** A ray towards -x, an infinitesimal below its origin, so that it meets no vertex. */
export class Ray implements Probe {
  readonly segment = -1;
  fromX = 0.5;
  fromY = 0.5;
  toX = 0.5;
  toY = 0.5;
  /** Whether `toX` is the place of the hit. Otherwise it is only no further right, which costs less. */
  isTight = false;
  /** The least of the segments that the ray meets first, or -1. */
  hit = -1;
  /** The origin is on a segment. `hit` then means nothing. */
  blocked = false;
  /** The segments through the origin, some perhaps twice. */
  readonly through = new IntList();
  #curves: Float64Array = new Float64Array(0);
  #fromLeastEnd = false;

  /** @param fromLeastEnd - Segments that start at the origin do not block the ray. */
  aim(curves: Float64Array, x: number, y: number, limitX: number, fromLeastEnd: boolean): void {
    this.#curves = curves;
    this.#fromLeastEnd = fromLeastEnd;
    this.fromX = x;
    this.fromY = y;
    this.toX = Math.min(x, limitX);
    this.toY = y;
    this.hit = -1;
    this.blocked = false;
    this.through.length = 0;
  }

  consider(t: number): void {
    const curves = this.#curves;
    const { fromX: x, fromY: y } = this;
    const low = Math.min(curves[4 * t + 1], curves[4 * t + 3]);
    const high = Math.max(curves[4 * t + 1], curves[4 * t + 3]);
    if (high < y || low > y || curves[4 * t] > x || curves[4 * t + 2] < this.toX) return;
    const side = curves[4 * t + 2] < x ? 1 : low === high ? 0 : sideAcross(curves, t, x, y);
    if (side === 0) this.#passThrough(t);
    if (side <= 0 || low === y || this.blocked || t === this.hit) return;
    const { hit } = this;
    const isClearlyNearer = hit < 0 || curves[4 * t] > curves[4 * hit + 2];
    if (!isClearlyNearer && (compareBelowLevel(curves, t, hit, y) || hit - t) < 0) return;
    this.hit = t;
    this.toX = this.isTight ? xAtLevel(curves, t, y) : Math.max(this.toX, curves[4 * t]);
  }

  #passThrough(t: number): void {
    this.through.push(t);
    if (this.#fromLeastEnd && this.#curves[4 * t] === this.fromX && this.#curves[4 * t + 1] === this.fromY)
      return;
    this.blocked = true;
    this.toX = this.fromX;
  }
}
