import { segmentOf } from "@manyfaces/arrangement/internal";
import { comparePoints } from "@manyfaces/predicates";
import type { Cycle, TracedCycle } from "./cycle.ts";

/** An open connected region of the plane less the segments. */
export interface Face {
  /** Tells the faces of one input apart, whichever algorithm found them. Its form is not specified. */
  readonly key: string;
  readonly bounded: boolean;
  /** From the rounded vertices, holes taken out; Infinity for the unbounded face. */
  readonly area: number;
  /** Counterclockwise; null for the unbounded face. */
  readonly outer: Cycle | null;
  /** One for each connected piece of linework that floats inside, in order of their first vertices. */
  readonly holes: readonly Cycle[];
}

export interface TracedFace extends Face {
  readonly outer: TracedCycle | null;
  readonly holes: readonly TracedCycle[];
}

const NO_HOLES: readonly TracedCycle[] = /* @__PURE__ */ Object.freeze([]);

/** The signed area, with all coordinates multiplied by `scale`. */
function scaledArea({ coordinates }: Cycle, scale: number): number {
  // Measured from the first vertex, so that a small face far from the origin keeps its digits.
  const originX = coordinates[0] * scale;
  const originY = coordinates[1] * scale;
  let sum = 0;
  let lastX = 0;
  let lastY = 0;
  for (let at = 2; at < coordinates.length; at += 2) {
    const x = coordinates[at] * scale - originX;
    const y = coordinates[at + 1] * scale - originY;
    sum += lastX * (y - lastY) - lastY * (x - lastX);
    lastX = x;
    lastY = y;
  }
  return sum / 2;
}

function areaWithin(outer: Cycle, holes: readonly Cycle[], scale = 1): number {
  let area = scaledArea(outer, scale);
  for (let i = 0; i < holes.length; i++) area += scaledArea(holes[i], scale);
  if (Number.isFinite(area)) return Math.max(area, 0) / scale / scale;
  return areaWithin(outer, holes, 2 ** -600); // Products overflowed; at this scale none can.
}

/** A hole starts at an input point, so its first coordinates are exact. */
const byStart = ({ coordinates: a }: Cycle, { coordinates: b }: Cycle): number =>
  comparePoints(a[0], a[1], b[0], b[1]);

/** Two ids, in three characters of ten bits each. Printing and joining them would take longer than the rest of a face. */
const keyOf = (first: number, last: number): string =>
  String.fromCharCode(
    48 + (first >> 20),
    48 + ((first >> 10) & 1023),
    48 + (first & 1023),
    48 + (last >> 20),
    48 + ((last >> 10) & 1023),
    48 + (last & 1023),
  );

/**
 * Sorts `holes` in place and keeps it.
 * @param area - If it is known, and finite.
 */
export function makeFace(outer: TracedCycle | null, holes?: TracedCycle[], area = Number.NaN): TracedFace {
  const sorted = holes?.length ? holes.sort(byStart) : NO_HOLES;
  if (!outer) return { key: "unbounded", bounded: false, area: Infinity, outer, holes: sorted };
  // The two segments at the least vertex meet only there, and only one face lies between them.
  const key = keyOf(segmentOf(outer.codeAt(0)), segmentOf(outer.codeAt(outer.length - 1)));
  return {
    key,
    bounded: true,
    area: Number.isFinite(area) ? Math.max(area, 0) : areaWithin(outer, sorted),
    outer,
    holes: sorted,
  };
}
