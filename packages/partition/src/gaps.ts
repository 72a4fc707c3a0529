import { EVERY_GAP, INTENDED_GAPS, NARROWEST_GAP } from "./kernel/gaps/gap-finder.ts";
import type { Lines } from "./lines.ts";
import { kernel } from "./runner.ts";

/** A place where a vertex stops short of other linework, with the connector that closes it. */
export interface Gap {
  readonly width: number;
  /** Whether it is of rounding size. */
  readonly isMiss: boolean;
  /** What rounding may have added to the width: a gap written as 0.1 wide is closed by a tolerance of 0.1. */
  readonly slack: number;
  /** From the vertex to what it misses. */
  readonly path: readonly number[][];
  /** The sources of the vertex and of what it misses. */
  readonly from: number;
  readonly to: number;
}

export function readGaps(kinds: Int32Array, shapes: Float64Array): Gap[] {
  const gaps: Gap[] = [];
  for (let at = 0; at < kinds.length; at += 4) {
    const path: number[][] = [];
    for (let i = 2 * at + 2; path.length < kinds[at + 3]; i += 2) path.push([shapes[i], shapes[i + 1]]);
    const isMiss = kinds[at + 2] === 1;
    gaps.push({
      width: shapes[2 * at],
      isMiss,
      slack: shapes[2 * at + 1],
      path,
      from: kinds[at],
      to: kinds[at + 1],
    });
  }
  return gaps;
}

const RULES = { intended: INTENDED_GAPS, every: EVERY_GAP, narrowest: NARROWEST_GAP };

export interface GapSearch {
  readonly lonLat: boolean;
  /** Whether a vertex that misses a line by rounding is joined to it, and so is no loose end; and whether that is a gap. */
  readonly misses: "open" | "closed" | "listed";
  /** Of the gaps at loose ends. Without one, none are listed. */
  readonly maxWidth?: number;
  /** Of the gaps at which no end is loose. It is at most `maxWidth`. */
  readonly snap?: number;
  /** Which gaps of a loose end are listed, as `gap-finder.ts` defines them. */
  readonly rule: keyof typeof RULES;
}

/** The gaps in some lines, without building their partition. */
export function findGaps({ coordinates, spans, sources }: Lines, search: GapSearch): Gap[] {
  const { lonLat, misses, maxWidth = -1, snap = 0, rule } = search;
  const [kinds, shapes] = kernel.run([coordinates, spans, sources], (functions) =>
    functions.findGaps(lonLat, misses !== "open", misses === "listed", maxWidth, snap, RULES[rule]),
  );
  return readGaps(kinds as Int32Array, shapes as Float64Array);
}
