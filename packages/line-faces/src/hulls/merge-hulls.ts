// Lemma 4: the hull of t disjoint hulls in O(t log n). A hull's representative segment joins its first and
// last dual points. These segments are disjoint too, and their envelope tells which hull shows at each rank.
import { type Counts, tally } from "../counts.ts";
import { type LineSet, NONE } from "../line-set.ts";
import { type Chain, EMPTY_CHAIN, firstLine, lastLine, type Side } from "./chain.ts";
import { joinHulls } from "./tangents.ts";

/** Pairs of a rank and the hull that shows from that rank on, or NONE. The last pair has NONE. */
type Skyline = number[];

const END = 2 ** 30 - 1;

function overlay(first: Skyline, second: Skyline, nearer: (a: number, b: number) => number): Skyline {
  const merged: Skyline = [];
  let a = NONE;
  let b = NONE;
  let shown = NONE;
  for (let i = 0, j = 0; i < first.length || j < second.length; ) {
    const firstRank = i < first.length ? first[i] : END;
    const secondRank = j < second.length ? second[j] : END;
    if (firstRank <= secondRank) {
      a = first[i + 1];
      i += 2;
    }
    if (secondRank <= firstRank) {
      b = second[j + 1];
      j += 2;
    }
    const hull = a === NONE ? b : b === NONE ? a : nearer(a, b);
    if (hull !== shown) merged.push(Math.min(firstRank, secondRank), hull);
    shown = hull;
  }
  return merged;
}

function envelopeOfSegments(lines: LineSet, side: Side, hulls: readonly Chain[]): Skyline {
  const starts = hulls.map(firstLine);
  const ends = hulls.map(lastLine);
  const nearer = (a: number, b: number): number => {
    const early = starts[a] < starts[b] ? a : b;
    const late = a + b - early;
    return side * lines.sideOfCrossing(starts[late], starts[early], ends[early]) < 0 ? late : early;
  };
  const envelope = (from: number, to: number): Skyline => {
    if (to - from === 1) return [starts[from], from, ends[from] + 1, NONE];
    const middle = (from + to) >> 1;
    return overlay(envelope(from, middle), envelope(middle, to), nearer);
  };
  return envelope(0, hulls.length);
}

/** The hull of several hulls, whose sets of dual points have pairwise disjoint convex hulls. */
export function mergeHulls(lines: LineSet, side: Side, chains: readonly Chain[], counts?: Counts): Chain {
  const hulls = chains.filter((chain) => chain.size > 0);
  if (hulls.length < 2) return hulls[0] ?? EMPTY_CHAIN;
  const skyline = envelopeOfSegments(lines, side, hulls);
  let merged = EMPTY_CHAIN;
  for (let at = 0; at < skyline.length; at += 2) {
    if (skyline[at + 1] === NONE) continue;
    const hull = hulls[skyline[at + 1]];
    const from = hull.rank((line) => line >= skyline[at]);
    const to = hull.rank((line) => line >= skyline[at + 2]);
    if (from < to) merged = joinHulls(lines, side, merged, hull.slice(from, to));
  }
  tally(counts, "hullsMerged", hulls.length);
  return merged;
}
