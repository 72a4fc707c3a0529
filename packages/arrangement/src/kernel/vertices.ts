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

/** Points by number, with a hash table that gives equal points one number. */
export class Vertices {
  /** x y per vertex. It is replaced as it grows. */
  xy: Doubles;
  count: int;
  /** Open addressing: a vertex plus 1. */
  private slots: Ints = ints(0);
  private hashed: int = 0;

  /** @param count - How many points `xy` holds already. `add` does not know them. */
  constructor(xy: Doubles, count: int) {
    this.xy = xy;
    this.count = count;
  }

  /** The number of a point, whose coordinates are never -0. */
  add(x: number, y: number): int {
    if (4 * this.hashed >= 3 * this.slots.length) this.reserve(2 * this.hashed);
    const slot = this.slotOf(x, y);
    if (this.slots[slot] === 0) {
      this.slots[slot] = this.append(x, y) + 1;
      this.hashed++;
    }
    return this.slots[slot] - 1;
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
    const old = this.slots;
    this.slots = ints(1 << (32 - leadingZeros(count + (count >> 1) + 8)));
    for (let i = 0; i < old.length; i++) {
      if (old[i] !== 0) this.slots[this.slotOf(this.xy[2 * old[i] - 2], this.xy[2 * old[i] - 1])] = old[i];
    }
    release(old);
  }

  /** After this, `add` must not be called. */
  releaseTable(): void {
    release(this.slots);
    this.slots = ints(0);
  }

  private slotOf(x: number, y: number): int {
    const slots = this.slots;
    const xy = this.xy;
    const mask = slots.length - 1;
    let hash = imul(lowWord(x) ^ highWord(x) ^ (highWord(x) >> 15), 0x2c1b3c6d);
    hash = imul(hash ^ (hash >> 15) ^ lowWord(y) ^ highWord(y) ^ (highWord(y) >> 16), 0x297a2d39);
    let slot = (hash ^ (hash >> 14)) & mask;
    for (let entry = slots[slot]; entry !== 0; entry = slots[slot]) {
      if (xy[2 * entry - 2] === x && xy[2 * entry - 1] === y) break;
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}

/** No vertices yet, and room for about that many. */
export function newVertices(expected: int): Vertices {
  const vertices = new Vertices(doubles(2 * expected), 0);
  vertices.reserve(expected);
  return vertices;
}
