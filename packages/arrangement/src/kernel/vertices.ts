import {
  type Doubles,
  doubles,
  grown,
  highWord,
  type Ints,
  imul,
  type int,
  ints,
  leadingZeros,
  lowWord,
  release,
} from "@manyfaces/predicates/internal";
import { BLOCK, blockEnd } from "./lists.ts";

/** More vertices than this would not fit in the kernel's memory. */
const VERTEX_BITS = 0x7ffffff;

function hashOf(x: number, y: number): int {
  let hash = imul(lowWord(x) ^ highWord(x) ^ (highWord(x) >>> 15), 0x2c1b3c6d);
  hash = imul(hash ^ (hash >>> 15) ^ lowWord(y) ^ highWord(y) ^ (highWord(y) >>> 16), 0x297a2d39);
  return hash ^ (hash >>> 14);
}

/** Points by number, with a hash table that gives equal points one number. */
export class Vertices {
  /** x y per vertex. It is replaced as it grows. */
  xy: Doubles;
  count: int;
  /** Open addressing: a vertex plus 1, under the top bits of its hash, which spare most looks at other vertices. */
  #slots: Ints = ints(0);
  /** Keeps the compiler from leaving out the reads of `prefetch`. */
  prefetched: int = 0;
  #hashed: int = 0;

  /** @param count - How many points `xy` holds already. `add` does not know them. */
  constructor(xy: Doubles, count: int) {
    this.xy = xy;
    this.count = count;
  }

  /** No vertices yet, and room for about that many. */
  static withRoomFor(expected: int): Vertices {
    const vertices = new Vertices(doubles(2 * expected), 0);
    vertices.reserve(expected);
    return vertices;
  }

  /** minX minY maxX maxY of the first points of `xy`. It starts with NaN if a number is not finite. */
  static boxOf(xy: Doubles, count: int): Doubles {
    const box = doubles(4);
    for (let side = 0; side < 4; side++) box[side] = side < 2 ? Infinity : -Infinity;
    for (let first = 0; first < count; first += BLOCK) widen(box, xy, first, blockEnd(first, count));
    return box;
  }

  /** The number of a point, whose coordinates are never -0. */
  add(x: number, y: number): int {
    if (4 * this.#hashed >= 3 * this.#slots.length) this.reserve(2 * this.#hashed);
    const hash = hashOf(x, y);
    const slot = this.#slotOf(x, y, hash);
    if (this.#slots[slot] === 0) {
      this.#slots[slot] = (hash & ~VERTEX_BITS) | (this.append(x, y) + 1);
      this.#hashed++;
    }
    return (this.#slots[slot] & VERTEX_BITS) - 1;
  }

  /**
   * Reads the points and slots of some lines that are about to be added. These reads do not wait for each other, as
   * those of `add` would, and in a large table waiting for memory is most of the cost.
   * @param lines - From `from` up to `to`: their numbers in `spans`, as `spatialOrder` has them.
   */
  prefetch(xy: Doubles, spans: Ints, lines: Ints, from: int, to: int): void {
    const slots = this.#slots;
    const mask = slots.length - 1;
    if (mask <= 0x3ffff) return;
    let sum = 0;
    for (let i = from; i < to; i++) {
      const last = spans[2 * lines[i] + 1] - 1;
      if (last >= spans[2 * lines[i]]) sum ^= lowWord(xy[2 * spans[2 * lines[i]]] + xy[2 * last]);
    }
    for (let i = from; i < to; i++) {
      for (let at = spans[2 * lines[i]], end = spans[2 * lines[i] + 1]; at < end; at++)
        sum ^= slots[hashOf(xy[2 * at], xy[2 * at + 1]) & mask];
    }
    this.prefetched = sum;
  }

  /** A new vertex, whatever others have these coordinates. `add` never returns it. */
  append(x: number, y: number): int {
    const at = 2 * this.count;
    if (at === this.xy.length) this.xy = grown(this.xy, at + 2 * (at >> 2) + 16);
    this.xy[at] = x;
    this.xy[at + 1] = y;
    return this.count++;
  }

  /** Sizes the table for that many points. */
  reserve(count: int): void {
    const old = this.#slots;
    // Written at once, because a fresh page that is read first is mapped twice.
    this.#slots = ints(1 << (32 - leadingZeros(count + (count >> 1) + 8))).fill(0);
    for (let i = 0; i < old.length; i++) {
      const at = 2 * (old[i] & VERTEX_BITS) - 2;
      if (at >= 0)
        this.#slots[this.#slotOf(this.xy[at], this.xy[at + 1], hashOf(this.xy[at], this.xy[at + 1]))] =
          old[i];
    }
    release(old);
  }

  /** After this, `add` must not be called. */
  releaseTable(): void {
    release(this.#slots);
    this.#slots = ints(0);
  }

  #slotOf(x: number, y: number, hash: int): int {
    const slots = this.#slots;
    const xy = this.xy;
    const mask = slots.length - 1;
    let slot = hash & mask;
    for (let entry = slots[slot]; entry !== 0; entry = slots[slot]) {
      const at = 2 * (entry & VERTEX_BITS) - 2;
      if (((entry ^ hash) & ~VERTEX_BITS) === 0 && xy[at] === x && xy[at + 1] === y) break;
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}

function widen(box: Doubles, xy: Doubles, first: int, end: int): void {
  for (let at = 2 * first; at < 2 * end; at += 2) {
    if (xy[at] < box[0]) box[0] = xy[at];
    if (xy[at] > box[2]) box[2] = xy[at];
    if (xy[at + 1] < box[1]) box[1] = xy[at + 1];
    if (xy[at + 1] > box[3]) box[3] = xy[at + 1];
    if (0 * xy[at] + 0 * xy[at + 1] !== 0) box[0] = Number.NaN;
  }
}
