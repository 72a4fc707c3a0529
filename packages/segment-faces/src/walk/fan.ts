import { sortRange } from "@manyfaces/arrangement/internal";
import { compareCrossingToPoint, compareSlopes, sideOfCrossing } from "@manyfaces/predicates";
import { firstIndex } from "../first-index.ts";
import type { SegmentStore } from "../segment-store.ts";
import type { Probe } from "./probe.ts";

/**
 * Those of some segments that pass through one point, the hub, in order of slope. A step along a line through the hub
 * can meet them only there, so it needs to see only the few that decide its turn and the hub's name.
 */
export class Fan {
  /** The segments given that miss the hub. */
  readonly others: Int32Array;
  readonly #store: SegmentStore;
  readonly #version: number;
  readonly #hub: readonly [number, number];
  /** The segments that go on to the left of the hub, and those that go on to its right. */
  readonly #arms: Int32Array[];
  /** A step names a vertex by the least segment that ends there, or else by the least that crosses it there. */
  readonly #witnesses: number[];

  /** The hub is the crossing of segments a and b, which must not be parallel. */
  constructor(store: SegmentStore, segments: Int32Array, a: number, b: number) {
    const { curves } = store;
    const [others, members, left, right]: number[][] = [[], [], [], []];
    let leastEnding = Infinity;
    for (const t of segments) {
      if (store.isRemoved(t)) continue;
      const isInLine = sideOfCrossing(curves, t, a, b) === 0;
      const pastStart = isInLine
        ? compareCrossingToPoint(curves, a, b, curves[4 * t], curves[4 * t + 1])
        : -1;
      const pastEnd = isInLine
        ? compareCrossingToPoint(curves, a, b, curves[4 * t + 2], curves[4 * t + 3])
        : 1;
      if (pastStart < 0 || pastEnd > 0) {
        others.push(t);
        continue;
      }
      members.push(t);
      if (pastStart > 0) left.push(t);
      if (pastEnd < 0) right.push(t);
      if (pastStart === 0 || pastEnd === 0) leastEnding = Math.min(leastEnding, t);
    }
    const leastOf = (some: number[]) => some.reduce((least, t) => Math.min(least, t), Infinity);
    const least = leastOf(members);
    const leastAcross = leastOf(members.filter((t) => compareSlopes(curves, t, least) !== 0));
    this.others = Int32Array.from(others);
    this.#store = store;
    this.#version = store.version;
    this.#hub = [a, b];
    this.#witnesses = [leastEnding, least, leastAcross].filter(Number.isFinite);
    this.#arms = [left, right].map((side) => {
      const arms = Int32Array.from(side);
      sortRange(arms, 0, arms.length, (s, t) => compareSlopes(curves, s, t));
      return arms;
    });
  }

  /** Whether the probe is a step along a line through the hub, and no edit has been made since the fan was. */
  serves({ segment }: Probe): boolean {
    const { curves, version } = this.#store;
    return segment >= 0 && version === this.#version && sideOfCrossing(curves, segment, ...this.#hub) === 0;
  }

  /** Shows a step that the fan serves what it needs of the fan. Returns how many segments that took. */
  show(step: Probe): number {
    const { curves } = this.#store;
    let shown = this.#witnesses.length;
    for (const t of this.#witnesses) step.consider(t);
    for (const arms of this.#arms) {
      const countUnder = (s: number, tie: number) =>
        firstIndex(arms.length, (i) => compareSlopes(curves, arms[i], s) >= tie);
      const startOfSlope = (at: number) => (at < 0 ? 0 : countUnder(arms[at], 0));
      // The step leaves by the next arm clockwise: one of the next flatter slope, or of the steepest on either side.
      const from = startOfSlope(countUnder(step.segment, 0) - 1);
      const to = countUnder(step.segment, 1);
      const steepest = Math.max(to, startOfSlope(arms.length - 1));
      for (let i = from; i < to; i++) step.consider(arms[i]);
      for (let i = steepest; i < arms.length; i++) step.consider(arms[i]);
      shown += to - from + arms.length - steepest;
    }
    return shown;
  }
}
