import type { findGaps } from "@manyfaces/partition/internal";
import { comparePoints } from "@manyfaces/predicates";

export type Gap = ReturnType<typeof findGaps>[number];
export type GapSearch = Parameters<typeof findGaps>[1];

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
