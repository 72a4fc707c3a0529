// Triangulates polygons with holes by a sweep in (x, y) order, which cuts off each ear as soon as it has passed it.
import { type IntList, sequence, sortByKeys, sortRange } from "@manyfaces/arrangement/internal";
import { boxOf } from "@manyfaces/partition/internal";
import { precedes, sideOfLine } from "@manyfaces/predicates/internal";

// What a corner does to the stretches of the sweep line that are inside. Corners at one point are taken in this order.
const END = 0;
const MERGE = 1;
const LOWER = 2;
const UPPER = 3;
const SPLIT = 4;
const START = 5;

/** In place of a twin: the side is on the border. */
export const BORDER = -1;

/** Closed rings of corners with the inside on their left. They may touch at corners, and meet nowhere else. */
interface Rings {
  /** x y per corner. */
  readonly xy: Float64Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
}

function kindOf({ xy, next, previous }: Rings, corner: number): number {
  const comesFromLeft = precedes(xy, previous[corner], corner);
  if (comesFromLeft === precedes(xy, corner, next[corner])) return comesFromLeft ? LOWER : UPPER;
  if (sideOfLine(xy, previous[corner], corner, next[corner]) > 0) return comesFromLeft ? END : START;
  return comesFromLeft ? MERGE : SPLIT;
}

function sweepOrder(xy: Float64Array, kinds: Uint8Array): Int32Array {
  const [west, , east] = boxOf(xy, 0, 2 * kinds.length);
  const order = sequence(kinds.length);
  const keys = new Int32Array(kinds.length);
  for (let i = 0; i < keys.length; i++) keys[i] = ((xy[2 * i] - west) / (east - west)) * 0xffffff;
  const compare = (a: number, b: number): number =>
    xy[2 * a] - xy[2 * b] || xy[2 * a + 1] - xy[2 * b + 1] || kinds[a] - kinds[b];
  sortByKeys(order, keys, { longerThan: 1, visit: (from, to) => sortRange(order, from, to, compare) });
  return order;
}

class Sweep {
  readonly #rings: Rings;
  readonly #corners: IntList;
  readonly #twins: IntList;
  /** What is not yet cut off, as rings of links. A link is a corner, or a copy of one at the end of a diagonal. */
  readonly #after: Int32Array;
  readonly #before: Int32Array;
  readonly #cornerOf: Int32Array;
  /** Per link, what lies beyond the edge that leaves it: a triangle's side, BORDER, or -2 minus a diagonal's other link. */
  readonly #beyond: Int32Array;
  #linkCount: number;
  readonly #isPassed: Uint8Array;
  /** The chains of edges that cross the sweep line with the inside above them, from the lowest up, by first corner. */
  readonly #chains: number[] = [];
  /** Per corner: its chain. Per chain: the last corner passed. */
  readonly #chainOf: Int32Array;
  readonly #lastOf: Int32Array;

  constructor(rings: Rings, count: number, splits: number, corners: IntList, twins: IntList) {
    this.#rings = rings;
    this.#corners = corners;
    this.#twins = twins;
    this.#cornerOf = sequence(count + 2 * splits);
    this.#after = new Int32Array(count + 2 * splits);
    this.#after.set(rings.next.subarray(0, count));
    this.#before = new Int32Array(count + 2 * splits);
    this.#before.set(rings.previous.subarray(0, count));
    this.#beyond = new Int32Array(count + 2 * splits).fill(BORDER);
    this.#linkCount = count;
    this.#isPassed = new Uint8Array(count);
    this.#chainOf = new Int32Array(count);
    this.#lastOf = new Int32Array(count);
  }

  pass(corner: number, kind: number): void {
    if (kind >= SPLIT) {
      const rank = this.#rankOf(corner);
      if (kind === SPLIT) this.#split(corner, this.#chains[rank - 1]);
      this.#chains.splice(rank, 0, corner);
      this.#chainOf[corner] = this.#lastOf[corner] = corner;
    } else if (kind !== UPPER) {
      const chain = this.#chainOf[this.#rings.previous[corner]];
      this.#chainOf[corner] = chain;
      this.#lastOf[chain] = corner;
      if (kind !== LOWER) this.#chains.splice(this.#chains.indexOf(chain), 1);
      this.#cutEars(corner, this.#before, -1);
    }
    if (kind === UPPER || kind === MERGE) this.#cutEars(corner, this.#after, 1);
    this.#isPassed[corner] = 1;
  }

  /** How many chains lie below the edge that leaves the corner. */
  #rankOf(corner: number): number {
    const { xy, next } = this.#rings;
    let low = 0;
    for (let high = this.#chains.length; low < high; ) {
      const middle = (low + high) >> 1;
      const from = this.#lastOf[this.#chains[middle]];
      const side = sideOfLine(xy, from, next[from], corner) || sideOfLine(xy, from, next[from], next[corner]);
      if (side > 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Draws a diagonal from the corner to the last one that was passed above the chain. */
  #split(corner: number, chain: number): void {
    const [after, before, cornerOf] = [this.#after, this.#before, this.#cornerOf];
    const { xy, next } = this.#rings;
    let last = before[next[this.#lastOf[chain]]];
    while (this.#isPassed[cornerOf[before[last]]] && precedes(xy, cornerOf[last], cornerOf[before[last]]))
      last = before[last];
    const upper = this.#linkCount++;
    const lower = this.#linkCount++;
    cornerOf[upper] = cornerOf[last];
    cornerOf[lower] = corner;
    this.#link(before[last], upper);
    this.#link(before[corner], lower);
    this.#link(upper, corner);
    this.#link(lower, last);
    this.#beyond[upper] = -2 - lower;
    this.#beyond[lower] = -2 - upper;
    this.#cutEars(corner, before, -1);
    this.#cutEars(lower, after, 1);
  }

  #link(from: number, to: number): void {
    this.#after[from] = to;
    this.#before[to] = from;
  }

  /** Cuts off the passed links on one side of a link, for as long as they are convex. */
  #cutEars(link: number, onward: Int32Array, turn: number): void {
    const cornerOf = this.#cornerOf;
    for (let tip = onward[link]; this.#isPassed[cornerOf[onward[tip]]]; tip = onward[link]) {
      if (sideOfLine(this.#rings.xy, cornerOf[link], cornerOf[tip], cornerOf[onward[tip]]) !== turn) return;
      const from = this.#before[tip];
      const to = this.#after[tip];
      this.#addSide(from);
      this.#addSide(tip);
      this.#beyond[from] = this.#corners.length;
      this.#corners.push(cornerOf[to]);
      this.#twins.push(BORDER);
      this.#link(from, to);
    }
  }

  #addSide(link: number): void {
    const side = this.#corners.length;
    const beyond = this.#beyond[link];
    this.#corners.push(this.#cornerOf[link]);
    this.#twins.push(Math.max(beyond, BORDER));
    if (beyond >= 0) this.#twins.items[beyond] = side;
    else if (beyond < BORDER) this.#beyond[-2 - beyond] = side;
  }
}

/** Adds, for each side of each triangle in counterclockwise order, the corner that it leaves and its twin. */
export function triangulate(rings: Rings, count: number, corners: IntList, twins: IntList): void {
  const kinds = new Uint8Array(count);
  let splits = 0;
  for (let corner = 0; corner < count; corner++) {
    kinds[corner] = kindOf(rings, corner);
    if (kinds[corner] === SPLIT) splits++;
  }
  const sweep = new Sweep(rings, count, splits, corners, twins);
  const order = sweepOrder(rings.xy, kinds);
  for (let i = 0; i < count; i++) sweep.pass(order[i], kinds[order[i]]);
}
