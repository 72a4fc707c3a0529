// What the tuned paths may spend before a theorem takes over. The unit is a test of a line against a box, and
// the factors are measured, so that a budget takes about as long to spend as its theorem takes on random lines.

/** Taking a line into a face costs as much as this many tests against a box. */
export const SCAN_COST = 16;

/** Theorem 2's bound for n lines and m points. */
export function batchBudget(n: number, m: number): number {
  return (20 * (n * m) ** (2 / 3) + 100 * (n + m)) * Math.log2(n + 2);
}

/** Theorem 5's bound for building on n lines and answering some queries. */
export function indexBudget(n: number, queries: number): number {
  return (200 * n + queries * (200 + 6 * Math.sqrt(n))) * Math.log2(n + 2);
}
