import { IntList, sortRange } from "@manyfaces/arrangement/internal";
import type { Plane } from "./plane.ts";
import { HEAD, type Heights, SweepList } from "./sweep-list.ts";

export const RIGHTWARD = 1;
export const LEFTWARD = -1;

/** The pieces of one colour on the sweep line, and those next to the line's vertex; `none` where there is no such. */
class Colour {
  readonly list: SweepList;
  /** The curves that go on from the vertex. */
  readonly leaving = new IntList();
  /** The nearest curves that pass strictly below and above the vertex. */
  below = 0;
  above = 0;
  /** The outermost curves that go on from the vertex or, failing those, `below` and `above`. */
  lowest = 0;
  highest = 0;

  constructor(none: number) {
    this.list = new SweepList(none);
  }
}

/**
 * A line that moves over red and blue pieces. It keeps the two colours in separate orders, so it need not stop
 * where they cross. A leftward sweep sees the plane turned by 180°, which swaps above and below but keeps slopes.
 * A curve has at most one piece on the line, so pieces are known by their curves.
 */
export class SweepLine implements Heights {
  /** Stands for an absent curve. */
  readonly none: number;
  direction = RIGHTWARD;
  vertex = 0;
  /** The curves of both colours that go on from the vertex, from the bottom up. */
  readonly leaving = new IntList();
  /** How many curves arrive at the vertex. */
  arriving = 0;

  readonly #plane: Plane;
  readonly #colours: [Colour, Colour];
  readonly #colourOf: Uint8Array;
  /** By curve: where its piece ends. */
  readonly #endOf: Int32Array;
  /** By curve: the last step at which one of its pieces began or ended. */
  readonly #endStep: Float64Array;
  #step = 0;
  readonly #bySlope: (c: number, d: number) => number;

  constructor(plane: Plane) {
    this.#plane = plane;
    this.none = plane.curveCount;
    this.#colours = [new Colour(this.none), new Colour(this.none)];
    this.#colourOf = new Uint8Array(this.none + 1);
    this.#endOf = new Int32Array(this.none);
    this.#endStep = new Float64Array(this.none);
    this.#bySlope = (c, d) => plane.compareSlopes(c, d);
  }

  /** Follow with `begin` and `end` for the pieces there, and then `pass` or `leaveWall`. */
  moveTo(vertex: number): void {
    this.vertex = vertex;
    this.#step++;
    this.leaving.length = 0;
    this.#colours[0].leaving.length = 0;
    this.#colours[1].leaving.length = 0;
  }

  begin(curve: number, colour: number, end: number): void {
    this.#colourOf[curve] = colour;
    this.#endOf[curve] = end;
    this.#endStep[curve] = this.#step;
    this.#colours[colour].leaving.push(curve);
  }

  end(curve: number): void {
    this.#endStep[curve] = this.#step;
  }

  /** `none` counts as above. */
  heightOf(curve: number): number {
    if (curve === this.none) return 1;
    return this.#endStep[curve] === this.#step ? 0 : -this.direction * this.#plane.side(curve, this.vertex);
  }

  /** Starts a sweep with the pieces that begin on the wall through the vertex. All of them count as `leaving`. */
  leaveWall(): void {
    const byHeight = (c: number, d: number) => this.#compareHeights(c, d) || this.#bySlope(c, d);
    const all = this.leaving;
    for (const { leaving } of this.#colours) for (const curve of leaving.view()) all.push(curve);
    sortRange(all.items, 0, all.length, byHeight);
    for (const { leaving } of this.#colours) leaving.length = 0;
    for (const curve of all.view()) this.#colours[this.#colourOf[curve]].leaving.push(curve);
    for (const { list, leaving } of this.#colours) {
      list.clear();
      list.splice(HEAD, 0, leaving.items, leaving.length);
    }
  }

  /** Brings both orders past the vertex. */
  pass(): void {
    this.arriving = 0;
    this.#passColour(this.#colours[0]);
    this.#passColour(this.#colours[1]);
    if (this.#colours[0].leaving.length > 0 && this.#colours[1].leaving.length > 0) {
      sortRange(this.leaving.items, 0, this.leaving.length, this.#bySlope);
    }
  }

  /** The nearest curve of either colour that passes below the vertex. */
  floor(): number {
    return this.#nearer(this.#colours[0].below, this.#colours[1].below, 1);
  }

  ceiling(): number {
    return this.#nearer(this.#colours[0].above, this.#colours[1].above, -1);
  }

  /** The colour that the curve does not have. */
  rival(curve: number): Colour {
    return this.#colours[1 - this.#colourOf[curve]];
  }

  /** The vertex ahead at which two pieces cross strictly before either ends, or -1. */
  crossingAhead(lower: number, upper: number): number {
    if (lower === this.none || upper === this.none || this.#colourOf[lower] === this.#colourOf[upper])
      return -1;
    const plane = this.#plane;
    if (plane.compareSlopes(lower, upper) <= 0) return -1;
    const lowerEnd = this.#endOf[lower];
    const upperEnd = this.#endOf[upper];
    const end = this.direction * plane.compare(lowerEnd, upperEnd) < 0 ? lowerEnd : upperEnd;
    return this.direction * plane.compareCrossing(lower, upper, end) < 0 ? plane.vertex(lower, upper) : -1;
  }

  #compareHeights(c: number, d: number): number {
    return this.direction * this.#plane.compareOnWall(c, d, this.vertex);
  }

  #nearer(c: number, d: number, sign: number): number {
    return d === this.none || (c !== this.none && sign * this.#compareHeights(c, d) > 0) ? c : d;
  }

  #passColour(colour: Colour): void {
    const { list, leaving } = colour;
    const before = list.lastBelow(this);
    let after = list.next(before);
    let count = 0;
    for (; this.heightOf(list.value(after)) === 0; after = list.next(after), count++) {
      if (this.#endStep[list.value(after)] !== this.#step) leaving.push(list.value(after));
    }
    colour.below = list.value(before);
    colour.above = list.value(after);
    const { items, length } = leaving;
    if (length > 1) sortRange(items, 0, length, this.#bySlope);
    colour.lowest = length > 0 ? items[0] : colour.above;
    colour.highest = length > 0 ? items[length - 1] : colour.below;
    list.splice(before, count, items, length);
    for (let i = 0; i < length; i++) this.leaving.push(items[i]);
    this.arriving += count;
  }
}
