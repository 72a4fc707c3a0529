/**
 * Segments cut at every vertex. With n segments, a vertex below 2n is the input point with that index, and
 * vertex 2n + i is crossing i. Not every number is in use.
 */
export interface Noding {
  /** Per crossing: two segments that meet there. */
  readonly crossings: Int32Array;
  /** Per edge: its lesser vertex and its greater. Edges are in order of segment, then along it. */
  readonly ends: Int32Array;
  /** Per edge: its code, going forwards. */
  readonly codes: Int32Array;
}

/** With their faces, this many crossings take about 2 GiB. */
export const MOST_CROSSINGS = 5_000_000;

export function refuseCrossings(amount: string): never {
  throw new RangeError(
    `the segments have ${amount} crossings, and a whole arrangement is built for at most ` +
      `${MOST_CROSSINGS.toLocaleString("en")}; ask for the faces around points instead, with algorithm "auto"`,
  );
}
