import { IntList } from "@manyfaces/arrangement/internal";
import { type Counts, tally } from "./counts.ts";
import { type Chain, type Chains, chainOf } from "./hulls/chain.ts";
import type { Hull } from "./hulls/hull.ts";
import { mergeHulls } from "./hulls/merge-hulls.ts";
import { betweenInnerTangents } from "./hulls/tangents.ts";
import { type LineSet, NONE } from "./line-set.ts";
import { TrialFace } from "./trial-face.ts";

/**
 * Cuts a chain's lines into chains that are disjoint from some hulls, none of which has those lines. Lines between
 * the hulls in rank stay together, and a line within a hull's ranks stands alone.
 */
function chainsBeside(hulls: readonly Hull[], edges: readonly number[]): Chain[] {
  const spans = hulls.map(({ ranks }) => ranks).sort((a, b) => a[0] - b[0]);
  const chains: Chain[] = [];
  let covered = NONE;
  for (let from = 0, to = 1, next = 0; from < edges.length; from = to++) {
    for (; next < spans.length && spans[next][0] < edges[from]; next++)
      covered = Math.max(covered, spans[next][spans[next].length - 1]);
    const end = next < spans.length ? spans[next][0] : Infinity;
    while (edges[from] > covered && to < edges.length && edges[to] < end) to++;
    chains.push(chainOf(edges.slice(from, to)));
  }
  return chains;
}

/**
 * Finds one point's face at a time from disjoint cells that cover the dual points: the hulls of those that the
 * point's dual line misses, and the lines of those that it crosses. No line may be vertical.
 * What misses a trial face is discarded, and Lemma 4 merges the hulls that are left.
 */
export class HullCollector {
  private readonly lines: LineSet;
  private readonly counts: Counts | undefined;
  private readonly trial: TrialFace;
  private readonly hulls: Hull[] = [];
  /** Per hull: its edge straight below or above the point. */
  private readonly edges = new IntList();
  private readonly crossed: Int32Array[] = [];
  private crossedCount = 0;
  private finished = 0;
  private rescanned = 0;
  private x = 0.5;
  private y = 0.5;

  constructor(lines: LineSet, counts: Counts | undefined) {
    this.lines = lines;
    this.counts = counts;
    this.trial = new TrialFace(lines);
  }

  /** The share of the points so far whose near lines did not settle their trial face. It is 1 at first. */
  get rescannedShare(): number {
    return (this.rescanned + 1) / (this.finished + 1);
  }

  start(x: number, y: number): void {
    this.x = x;
    this.y = y;
    this.edges.length = 0;
    this.crossedCount = 0;
    this.trial.start(x, y);
  }

  /** A cell on one side of the point's dual line, which may touch it. */
  addHull(hull: Hull, edge = hull.edgeAt(this.lines, this.x, this.y)): void {
    if (edge === NONE) return;
    this.hulls[this.edges.length] = hull;
    this.edges.push(edge);
  }

  /** A cell that the point's dual line crosses. */
  addLines(ranks: Int32Array): void {
    this.crossed[this.crossedCount++] = ranks;
  }

  /** The edges of the point's face, or null if it is on a line. */
  finish(): Chains | null {
    const { trial, edges, hulls } = this;
    this.finished++;
    this.offerLines();
    if (trial.widen()) this.offerLines();
    if (!trial.build() || !(trial.isClear || this.cutByLines())) return null;
    const left: Hull[] = [];
    for (let i = 0; i < edges.length; i++) {
      if (trial.distanceToHull(hulls[i], edges.items[i]) > trial.reach) continue;
      if (trial.isCrossedByHull(hulls[i])) left.push(hulls[i]);
    }
    this.addCounts(left.length);
    return left.length === 0 ? trial.scanner.toChains() : this.merge(left);
  }

  private offerLines(): void {
    for (let i = 0; i < this.crossedCount; i++) this.trial.offerAll(this.crossed[i]);
    this.trial.offerAll(this.edges.items, this.edges.length);
  }

  /** Makes the trial face the face among all the lines that it was offered. False if the point is on one. */
  private cutByLines(): boolean {
    const { trial, edges } = this;
    this.rescanned++;
    if (!trial.cutBy(edges.items, edges.length)) return false;
    for (let i = 0; i < this.crossedCount; i++) if (!trial.cutBy(this.crossed[i])) return false;
    trial.settle();
    return true;
  }

  /** Lemma 4. The edges of the trial face that none of the hulls offered make more hulls. */
  private merge(left: readonly Hull[]): Chains | null {
    const { lines, counts, x, y } = this;
    const { scanner } = this.trial;
    const offered = new Set(left.map((hull) => hull.edgeAt(lines, x, y)));
    const [floor, ceiling] = [scanner.floor, scanner.ceiling].map((envelope): Chain => {
      const hulls = left.filter(({ side }) => side === envelope.side);
      const edges = envelope.ranks().filter((line) => !offered.has(line));
      const chains = [...chainsBeside(hulls, edges), ...hulls.map(({ chain }) => chain)];
      return mergeHulls(lines, envelope.side, chains, counts);
    });
    return betweenInnerTangents(lines, { floor, ceiling }, x, y);
  }

  private addCounts(hullsLeft: number): void {
    const { counts } = this;
    if (!counts) return;
    tally(counts, "hullsDiscarded", this.edges.length - hullsLeft);
    let scanned = 0;
    for (let i = 0; i < this.crossedCount; i++) scanned += this.crossed[i].length;
    tally(counts, "linesScanned", scanned);
  }
}
