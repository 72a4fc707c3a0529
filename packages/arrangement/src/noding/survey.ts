import { compareAlong, sideOfPoint } from "@manyfaces/predicates";
import { segmentBoxMeets } from "../box-tree.ts";
import { IntList } from "../support/lists.ts";
import { scramble } from "../support/random.ts";
import { MOST_CROSSINGS, refuseCrossings } from "./noding.ts";

/** Estimates for the whole input. */
interface Survey {
  /** Pairs of segments whose boxes meet. */
  readonly boxPairs: number;
  /** Pairs that cross. */
  readonly crossingPairs: number;
  /** Places where they do. */
  readonly crossings: number;
}

const straddles = (curves: Float64Array, s: number, t: number): boolean =>
  sideOfPoint(curves, s, curves[4 * t], curves[4 * t + 1]) *
    sideOfPoint(curves, s, curves[4 * t + 2], curves[4 * t + 3]) <
  0;

/** Holds a fixed sample of the segments against all of them. */
export function survey(curves: Float64Array, samples: number): Survey {
  const count = curves.length / 4;
  const crossers = new IntList();
  let [boxPairs, crossingPairs, crossings] = [0, 0, 0];
  for (let i = 0; i < samples && count > 0; i++) {
    const s = Math.floor(((i + scramble(i + 1) / 2 ** 32) / samples) * count);
    const [x1, y1, x2, y2] = curves.subarray(4 * s, 4 * s + 4);
    const [minY, maxY] = [Math.min(y1, y2), Math.max(y1, y2)];
    crossers.length = 0;
    for (let t = 0; t < count; t++) {
      if (t === s || !segmentBoxMeets(curves, t, x1, minY, x2, maxY)) continue;
      boxPairs += 1 / 2;
      if (straddles(curves, s, t) && straddles(curves, t, s)) crossers.push(t);
    }
    crossingPairs += crossers.length / 2;
    const sorted = crossers.view().sort((t, u) => compareAlong(curves, s, t, u));
    for (let from = 0, to = 1; to <= sorted.length; to++) {
      if (to < sorted.length && compareAlong(curves, s, sorted[from], sorted[to]) === 0) continue;
      crossings += 1 / (to - from + 1); // Each segment through the place counts its share.
      from = to;
    }
  }
  const scale = count / samples;
  return { boxPairs: boxPairs * scale, crossingPairs: crossingPairs * scale, crossings: crossings * scale };
}

/**
 * An estimate of the number of crossings.
 * @throws RangeError if that is plainly more than a whole arrangement is built for.
 */
export function checkCrossings(curves: Float64Array): number {
  const { crossings } = survey(curves, 16);
  if (crossings > 1.25 * MOST_CROSSINGS)
    refuseCrossings(`about ${Number(crossings.toPrecision(2)).toLocaleString("en")}`);
  return crossings;
}

/**
 * Makes an attempt that gives up at the most crossings that a whole arrangement is built for.
 * @throws RangeError if it does give up, and at once if it plainly would.
 */
export function withinCrossingLimit<T>(
  curves: Float64Array,
  attempt: (mostCrossings: number) => T | undefined,
): T {
  checkCrossings(curves);
  return attempt(MOST_CROSSINGS) ?? refuseCrossings("too many");
}
