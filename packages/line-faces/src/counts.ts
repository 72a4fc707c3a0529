/** How often each step of an algorithm ran, by name. */
export type Counts = Record<string, number>;

export function tally(counts: Counts | undefined, step: string, times = 1): void {
  if (counts) counts[step] = (counts[step] ?? 0) + times;
}
