import { comparePoints } from "@manyfaces/predicates/internal";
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

export interface GapSearch {
  readonly lonLat: boolean;
  /** Whether a vertex that misses a line by rounding is joined to it, and so is no loose end; and whether that is a gap. */
  readonly misses: "open" | "closed" | "listed";
  /** Of the gaps at loose ends. Without one, none are listed. */
  readonly maxWidth?: number;
  /** Of the gaps at which no end is loose. It is at most `maxWidth`. */
  readonly snap?: number;
  /** As in `gap-finder.ts`. */
  readonly rule: number;
}

/** The gaps in some lines, without building their partition. */
export function findGaps({ coordinates, spans, sources }: Lines, search: GapSearch): Gap[] {
  const { lonLat, misses, maxWidth = -1, snap = 0, rule } = search;
  const [kinds, shapes] = kernel.run([coordinates, spans, sources], (functions) =>
    functions.findGaps(lonLat, misses !== "open", misses === "listed", maxWidth, snap, rule),
  );
  return readGaps(kinds as Int32Array, shapes as Float64Array);
}

export const isClosedBy = (tolerance: number | undefined, { isMiss, width, slack }: Gap): boolean =>
  tolerance !== 0 && (isMiss || (tolerance !== undefined && width <= tolerance + slack));

const byPosition = (a: number[], b: number[]): number => comparePoints(a[0], a[1], b[0], b[1]);

/** The same for a gap that is found from either side. */
export const gapKey = (gap: Gap): string => gap.path.toSorted(byPosition).join(" ");

export const byWidth = (a: Gap, b: Gap): number =>
  a.width - b.width || byPosition(a.path[0], b.path[0]) || (gapKey(a) < gapKey(b) ? -1 : 1);

/** Keeps the first of the gaps that have the same path. */
export function distinct(gaps: readonly Gap[]): Gap[] {
  const byKey = new Map<string, Gap>();
  for (const gap of gaps) if (!byKey.has(gapKey(gap))) byKey.set(gapKey(gap), gap);
  return [...byKey.values()];
}
