import { scramble, withRoom } from "@manyfaces/arrangement/internal";
import { Cell, NO_INDICES } from "./cell.ts";
import type { Plane } from "./plane.ts";
import { AFTER, BEFORE, markCrossings, type Split, splitAlong } from "./split.ts";

const MOST_JUDGES = 128;
const FEWEST_JUDGES = 24;
const JUDGES_PER_CANDIDATE = 8;

const candidates = new Int32Array(MOST_JUDGES / JUDGES_PER_CANDIDATE);
const judges = new Int32Array(MOST_JUDGES);

export interface RefinerOptions {
  /** Per line of the plane, not negative. With them, bounds are on the weight of a cell's lines, not their number. */
  readonly weights?: Float64Array;
  /** Chooses each cut with full care even where that costs more than the cut, for about a tenth fewer cells. */
  readonly thorough?: boolean;
  /** An integer that picks one of many equally good cuttings. */
  readonly variant?: number;
}

/** Cuts cells along the lines that cross them. The choice of each line is a fixed function of the input. */
export class Refiner {
  private readonly plane: Plane;
  private readonly weights: Float64Array | undefined;
  private readonly fewestJudges: number;
  private marks = new Uint8Array(MOST_JUDGES);
  private readonly tally = new Int32Array(4);
  private draws: number;

  constructor(plane: Plane, { weights, thorough, variant = 0 }: RefinerOptions) {
    this.plane = plane;
    this.weights = weights;
    this.draws = scramble(variant);
    this.fewestJudges = thorough ? MOST_JUDGES : FEWEST_JUDGES;
  }

  weigh(lines: Int32Array): number {
    const { weights } = this;
    if (!weights) return lines.length;
    let sum = 0;
    for (let i = 0; i < lines.length; i++) sum += weights[lines[i]];
    return sum;
  }

  /**
   * Cuts the cell until the lines that cross any one piece weigh at most `limit`, and returns the pieces.
   * @param goal - The limit of the last level to come, for which the cuts are chosen.
   */
  refine(cell: Cell, limit: number, goal = limit): Cell[] {
    const pieces: Cell[] = [];
    const pending = [cell];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const weight = this.weigh(next.conflicts);
      if (weight <= limit) {
        pieces.push(next);
        continue;
      }
      this.splitOnce(next, weight, goal);
      if (next !== cell) next.conflicts = NO_INDICES;
      for (let i = next.parts.length - 1; i >= 0; i--) pending.push(next.parts[i]);
    }
    if (cell.parts.length > 0) return pieces;
    cell.parts = [new Cell(cell, cell.conflicts)];
    return cell.parts;
  }

  /** Fills `cell.parts` by one cut along a line. The line and its copies cross no part, so refinement ends. */
  splitOnce(cell: Cell, weight: number, goal: number): void {
    const lines = cell.conflicts;
    const split = this.bestSplit(cell, weight, goal);
    this.marks = withRoom(this.marks, lines.length);
    this.countCrossings(split, lines, lines.length);
    for (let place = BEFORE; place <= AFTER; place++) {
      const part = split[place];
      if (part) cell.parts.push(new Cell(part, this.marked(lines, place)));
    }
  }

  private marked(lines: Int32Array, place: number): Int32Array {
    const { marks } = this;
    const count = this.tally[place];
    const kept = new Int32Array(count);
    for (let i = 0, at = 0; at < count; i++) {
      kept[at] = lines[i];
      at += (marks[i] >> place) & 1;
    }
    return kept;
  }

  private countCrossings(split: Split, lines: Int32Array, count: number): void {
    const { marks, tally } = this;
    markCrossings(this.plane, split, lines, count, marks);
    let [before, below, above, after] = [0, 0, 0, 0];
    for (let i = 0; i < count; i++) {
      before += marks[i] & 1;
      below += (marks[i] >> 1) & 1;
      above += (marks[i] >> 2) & 1;
      after += marks[i] >> 3;
    }
    tally[0] = before;
    tally[1] = below;
    tally[2] = above;
    tally[3] = after;
  }

  /** Of a few candidate lines, the one whose parts promise the fewest cells, judged on a sample of the lines. */
  private bestSplit(cell: Cell, weight: number, goal: number): Split {
    const lines = cell.conflicts;
    const effort = Math.min(Math.max(lines.length >> 2, this.fewestJudges), MOST_JUDGES);
    const candidateCount = this.sample(lines, weight, candidates, Math.ceil(effort / JUDGES_PER_CANDIDATE));
    const judgeCount = this.sample(lines, weight, judges, effort);
    const load = Math.min(weight / goal, 2 ** 20);
    let best = splitAlong(this.plane, cell, candidates[0]);
    let leastCost = Number.POSITIVE_INFINITY;
    for (let i = 0; i < candidateCount; i++) {
      const split = i === 0 ? best : splitAlong(this.plane, cell, candidates[i]);
      this.countCrossings(split, judges, judgeCount);
      let total = 0;
      let worst = 0;
      for (let place = BEFORE; place <= AFTER; place++) {
        const cost = split[place] ? costOfPart((load * this.tally[place]) / judgeCount) : 0;
        total += cost;
        worst = Math.max(worst, cost);
      }
      // Dividing by the progress made keeps the choice from chipping slivers off a cell that stays as heavy.
      const cost = total / (1.02 - worst / costOfPart(load));
      if (cost < leastCost) [best, leastCost] = [split, cost];
    }
    return best;
  }

  /** Takes one line from each of `count` runs of equal weight, or all if they are few; returns how many. */
  private sample(lines: Int32Array, weight: number, out: Int32Array, count: number): number {
    const { weights } = this;
    if (!weights && lines.length <= count) {
      out.set(lines);
      return lines.length;
    }
    let at = 0;
    let passed = 0;
    for (let i = 0; i < count; i++) {
      const target = ((i + scramble(++this.draws) / 2 ** 32) / count) * weight;
      if (!weights) at = Math.floor(target);
      else
        while (at < lines.length - 1 && passed + weights[lines[at]] <= target) passed += weights[lines[at++]];
      out[i] = lines[at];
    }
    return count;
  }
}

/** A stand-in for the cells that a part will end as, if its lines weigh `load` times the limit. Found by trial. */
function costOfPart(load: number): number {
  return load <= 1 ? 1 : 1.5 + load * load * load;
}
