import { bit, type Doubles, doubles, type Ints, type int, ints } from "@manyfaces/predicates/internal";
import { GridBoxes } from "./grid-boxes.ts";
import { BLOCK, blockEnd } from "./lists.ts";
import { marginOf, type Segments } from "./segments.ts";

const BELOW = 1;
const ABOVE = 2;
const MOST_SAMPLES = 15;
/** Cells with more segments than this get more samples and further attempts. */
const CROWD = 64;
/** A cell that is no wider than this many margins cannot tell its segments apart. */
const LEAST_WIDTH: number = 65536;

/** Chooses the line that splits a cell of a `SegmentTree`, and deals the cell's segments to its two sides. */
export class Splitter {
  /** The line ax + by = c, with |a| + |b| = 1. */
  a: number = 0;
  b: number = 0;
  c: number = 0;
  /** The axis that it is square to, or -1 if it slopes. */
  axis: int = 0;
  readonly below: Ints;
  readonly above: Ints;
  belowCount: int = 0;
  aboveCount: int = 0;
  /** The cell's box: minX minY maxX maxY. */
  box: Doubles = doubles(4);
  readonly boxes: GridBoxes;
  readonly #segments: Segments;
  /** x1 y1 x2 y2 of each sample's stretch within the box, and then of the segment at hand. */
  readonly #clipped: Doubles = doubles(4 * MOST_SAMPLES + 4);
  /** The x of a point on each sample, and then the y of each. */
  readonly #spots: Doubles = doubles(2 * MOST_SAMPLES);
  #samples: int = 0;
  #margin: number = 0;

  constructor(segments: Segments) {
    this.#segments = segments;
    this.boxes = new GridBoxes(segments);
    this.below = ints(segments.count + 1);
    this.above = ints(segments.count + 1);
  }

  /** False if no line that it tries spares either side an eighth of the segments. */
  split(members: Ints, from: int, count: int): boolean {
    const box = this.box;
    for (let attempt = 0; attempt < (count > CROWD ? 4 : 1); attempt++) {
      this.#sample(members, from, count, attempt);
      if (box[2] - box[0] + (box[3] - box[1]) < LEAST_WIDTH * this.#margin) return false;
      this.#chooseUpright(attempt);
      this.#preferSloping();
      this.#deal(members, from, count);
      // A sloping line leaves both cells their box, so only by parting the segments well does it get anywhere.
      if (this.axis < 0 && this.belowCount + this.aboveCount > count + (count >> 2)) {
        this.#chooseUpright(attempt);
        this.#deal(members, from, count);
      }
      const fewer = this.belowCount < this.aboveCount ? this.belowCount : this.aboveCount;
      if (
        fewer > 0 &&
        fewer < count - (count >> 3) &&
        (this.axis >= 0 || this.belowCount + this.aboveCount - fewer < count)
      )
        return true;
    }
    return false;
  }

  #deal(members: Ints, from: int, count: int): void {
    this.belowCount = 0;
    this.aboveCount = 0;
    for (let at = 0; at < count; at += BLOCK) {
      if (this.axis < 0) this.#dealSloping(members, from + at, from + blockEnd(at, count));
      else this.#dealUpright(members, from + at, from + blockEnd(at, count));
    }
  }

  #sample(members: Ints, from: int, count: int, attempt: int): void {
    const clipped = this.#clipped;
    const samples = count > 4 * CROWD ? MOST_SAMPLES : count > CROWD ? 7 : 5;
    const step = samples === MOST_SAMPLES ? count >> 4 : samples === 7 ? count >> 3 : (count * 3) >> 4;
    this.#samples = samples;
    this.#margin = Infinity;
    let share: number = 0.3;
    for (let i = 0; i < samples; i++) {
      const margin = this.#clip(members[from + i * step + (step >> 1) + attempt], 4 * i);
      if (margin < this.#margin) this.#margin = margin;
      // Not the middle, which many segments may share.
      share += share < 0.382 ? 0.618 : -0.382;
      this.#spots[i] = clipped[4 * i] * (1 - share) + clipped[4 * i + 2] * share;
      this.#spots[MOST_SAMPLES + i] = clipped[4 * i + 1] * (1 - share) + clipped[4 * i + 3] * share;
    }
  }

  #spreadOf(first: int): number {
    const spots = this.#spots;
    let least = spots[first];
    let most = least;
    for (let i = first + 1; i < first + this.#samples; i++) {
      least = Math.min(least, spots[i]);
      most = Math.max(most, spots[i]);
    }
    return most - least;
  }

  /** A level or vertical line: first near the samples' median, and in later attempts near their ends. */
  #chooseUpright(attempt: int): void {
    const spots = this.#spots;
    const isLevel = this.#spreadOf(MOST_SAMPLES) > this.#spreadOf(0) !== (attempt === 2);
    const first = isLevel ? MOST_SAMPLES : 0;
    for (let next = first + 1; next < first + this.#samples; next++) {
      const spot = spots[next];
      let at = next;
      for (; at > first && spots[at - 1] > spot; at--) spots[at] = spots[at - 1];
      spots[at] = spot;
    }
    const rank = first + (attempt === 0 ? this.#samples >> 1 : attempt === 1 ? 1 : this.#samples - 2);
    this.axis = isLevel ? 1 : 0;
    this.a = isLevel ? 0 : 1;
    this.b = 1 - this.a;
    // A little aside, since a map's own lines may run along the median.
    this.c = 0.9 * spots[rank] + 0.06 * spots[rank - 1] + 0.04 * spots[rank + 1];
  }

  /** The sum of the squares of the numbers of samples on either side of a line. */
  #costOf(a: number, b: number, c: number): int {
    let below = 0;
    let above = 0;
    for (let i = 0; i < this.#samples; i++) {
      const sides = this.#sidesOfClipped(4 * i, a, b, c, this.#margin);
      below += sides & BELOW;
      above += sides >> 1;
    }
    return below * below + above * above;
  }

  /** Long segments that lie side by side are parted by the line of one of them. */
  #preferSloping(): void {
    const clipped = this.#clipped;
    let straddling = 0;
    for (let at = this.axis; at < 4 * this.#samples; at += 4)
      straddling += bit(clipped[at] < this.c !== clipped[at + 2] < this.c);
    if (straddling < 4) return;
    let least = this.#costOf(this.a, this.b, this.c);
    for (let at = 0; at < 4 * this.#samples; at += 4) {
      const dx = clipped[at + 2] - clipped[at];
      const dy = clipped[at + 3] - clipped[at + 1];
      const size = Math.abs(dx) + Math.abs(dy);
      if (!(size > 0 && size < 1e300)) continue;
      const a = dy / size;
      const b = -dx / size;
      const c = a * clipped[at] + b * clipped[at + 1];
      const cost = this.#costOf(a, b, c);
      if (cost >= least || cost > this.#samples * this.#samples) continue;
      least = cost;
      this.axis = -1;
      this.a = a;
      this.b = b;
      this.c = c;
    }
  }

  #sidesOf(s: int): int {
    return this.#sidesOfClipped(4 * MOST_SAMPLES, this.a, this.b, this.c, this.#clip(s, 4 * MOST_SAMPLES));
  }

  #dealSloping(members: Ints, from: int, to: int): void {
    for (let at = from; at < to; at++) {
      const sides = this.#sidesOf(members[at]);
      this.below[this.belowCount] = members[at];
      this.above[this.aboveCount] = members[at];
      this.belowCount += sides & BELOW;
      this.aboveCount += sides >> 1;
    }
  }

  #dealUpright(members: Ints, from: int, to: int): void {
    const boxes = this.boxes.items;
    const below = this.below;
    const above = this.above;
    const axis = this.axis;
    const line = this.boxes.onGrid(this.c, axis);
    const other = 1 - axis;
    const low = this.boxes.onGrid(this.box[other], other);
    const high = this.boxes.onGrid(this.box[other + 2], other);
    let belowCount = this.belowCount;
    let aboveCount = this.aboveCount;
    for (let at = from; at < to; at++) {
      const s = members[at];
      // Tests are joined as bits, since a branch on the side would be mispredicted half the time.
      let sides = bit(boxes[4 * s + axis] <= line) | (bit(boxes[4 * s + axis + 2] >= line) << 1);
      if (sides === (BELOW | ABOVE)) {
        const crossesInside =
          boxes[4 * s + axis] < line &&
          boxes[4 * s + axis + 2] > line &&
          boxes[4 * s + other] > low &&
          boxes[4 * s + other + 2] < high;
        if (!crossesInside) sides = this.#sidesOf(s);
      }
      below[belowCount] = s;
      above[aboveCount] = s;
      belowCount += sides & BELOW;
      aboveCount += sides >> 1;
    }
    this.belowCount = belowCount;
    this.aboveCount = aboveCount;
  }

  /** A value that is not a number counts for both sides. */
  #sidesOfClipped(at: int, a: number, b: number, c: number, margin: number): int {
    const clipped = this.#clipped;
    const first = a * clipped[at] + b * clipped[at + 1] - c;
    const second = a * clipped[at + 2] + b * clipped[at + 3] - c;
    return (
      (first > margin && second > margin ? 0 : BELOW) | (first < -margin && second < -margin ? 0 : ABOVE)
    );
  }

  /** Writes the stretch of segment s that comes within twice its margin of the box, and returns that margin. */
  #clip(s: int, at: int): number {
    const xy = this.#segments.vertices.xy;
    const from = 2 * this.#segments.ends.items[2 * s];
    const to = 2 * this.#segments.ends.items[2 * s + 1];
    const margin = marginOf(xy[from], xy[from + 1], xy[to], xy[to + 1]);
    const box = this.box;
    const clipped = this.#clipped;
    clipped[at] = xy[from];
    clipped[at + 1] = xy[from + 1];
    clipped[at + 2] = xy[to];
    clipped[at + 3] = xy[to + 1];
    const isInX = bit(xy[from] >= box[0]) & bit(xy[to] <= box[2]);
    const isFromInY = bit(xy[from + 1] >= box[1]) & bit(xy[from + 1] <= box[3]);
    if ((isInX & isFromInY & bit(xy[to + 1] >= box[1]) & bit(xy[to + 1] <= box[3])) !== 0) return margin;
    let enter: number = 0;
    let leave: number = 1;
    for (let axis = 0; axis < 2; axis++) {
      const start = xy[from + axis];
      const end = xy[to + axis];
      const low = this.box[axis] - 2 * margin;
      const high = this.box[axis + 2] + 2 * margin;
      if (start < low && end > low) enter = Math.max(enter, (low - start) / (end - start));
      if (start > high && end < high) enter = Math.max(enter, (high - start) / (end - start));
      if (end < low && start > low) leave = Math.min(leave, (low - start) / (end - start));
      if (end > high && start < high) leave = Math.min(leave, (high - start) / (end - start));
    }
    for (let axis = 0; axis < 2; axis++) {
      this.#clipped[at + axis] = xy[from + axis] * (1 - enter) + xy[to + axis] * enter;
      this.#clipped[at + axis + 2] = xy[from + axis] * (1 - leave) + xy[to + axis] * leave;
    }
    return margin;
  }
}
