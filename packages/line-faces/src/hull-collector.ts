import type { Counts } from "./counts.ts";
import { faceBetween, type LineFace } from "./face/line-face.ts";
import { CEILING, type Chain, type Chains, FLOOR, type Side } from "./hulls/chain.ts";
import { Scanner } from "./hulls/envelope.ts";
import { mergeHulls } from "./hulls/merge-hulls.ts";
import type { LineSet } from "./line-set.ts";

/** Gathers, for one point at a time, the hulls of the disjoint cells that cover the dual points. */
export class HullCollector {
  private readonly lines: LineSet;
  private readonly scanner: Scanner;
  private floors: Chain[] = [];
  private ceilings: Chain[] = [];
  private x = 0;
  private y = 0;
  private isOnLine = false;

  constructor(lines: LineSet) {
    this.lines = lines;
    this.scanner = new Scanner(lines);
  }

  start(x: number, y: number): void {
    this.x = x;
    this.y = y;
    this.floors = [];
    this.ceilings = [];
    this.isOnLine = false;
  }

  /** A cell on one side of the point's dual line, which may touch it. */
  addHull(side: Side, chain: Chain): void {
    (side === FLOOR ? this.floors : this.ceilings).push(chain);
  }

  /** A cell that the point's dual line crosses, as ascending ranks. */
  addLines(ranks: ArrayLike<number>, from = 0, to = ranks.length): void {
    const { scanner } = this;
    if (!scanner.split(ranks, from, to, this.x, this.y)) this.isOnLine = true;
    this.floors.push(scanner.floor.toChain());
    this.ceilings.push(scanner.ceiling.toChain());
  }

  /** The point's two hulls, or null if a crossed cell showed it to be on a line. */
  merge(counts?: Counts): Chains | null {
    if (this.isOnLine) return null;
    return {
      floor: mergeHulls(this.lines, FLOOR, this.floors, counts),
      ceiling: mergeHulls(this.lines, CEILING, this.ceilings, counts),
    };
  }

  /** The point's face, verticals included, or null if it is on a line. */
  finish(counts?: Counts): LineFace | null {
    const hulls = this.merge(counts);
    return hulls && faceBetween(this.lines, hulls.floor, hulls.ceiling, this.x, this.y);
  }
}
