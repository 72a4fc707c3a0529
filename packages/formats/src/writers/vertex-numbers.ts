import { withRoom } from "@manyfaces/arrangement/internal";

const pair = new Float64Array(2);
const words = new Int32Array(pair.buffer);

function hashOf(x: number, y: number): number {
  // Adding 0 turns -0 into 0.
  pair[0] = x + 0;
  pair[1] = y + 0;
  let hash = 0;
  for (let i = 0; i < 4; i++) {
    hash = Math.imul(hash ^ words[i], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** Numbers distinct positions in the order of their first coming. */
export class VertexNumbers {
  count = 0;
  /** x y per vertex. */
  coordinates = new Float64Array(1024);
  /** A hash table with linear probing, of vertex numbers plus 1. */
  #slots = new Int32Array(1024);

  of(x: number, y: number): number {
    const slot = this.#slotOf(x, y);
    if (this.#slots[slot] > 0) return this.#slots[slot] - 1;
    this.coordinates = withRoom(this.coordinates, 2 * this.count + 2);
    this.coordinates[2 * this.count] = x;
    this.coordinates[2 * this.count + 1] = y;
    this.#slots[slot] = ++this.count;
    if (2 * this.count > this.#slots.length) this.#grow();
    return this.count - 1;
  }

  #slotOf(x: number, y: number): number {
    const { coordinates } = this;
    const mask = this.#slots.length - 1;
    for (let slot = hashOf(x, y) & mask; ; slot = (slot + 1) & mask) {
      const at = 2 * this.#slots[slot] - 2;
      if (at < 0 || (coordinates[at] === x && coordinates[at + 1] === y)) return slot;
    }
  }

  #grow(): void {
    this.#slots = new Int32Array(2 * this.#slots.length);
    for (let vertex = 0; vertex < this.count; vertex++) {
      this.#slots[this.#slotOf(this.coordinates[2 * vertex], this.coordinates[2 * vertex + 1])] = vertex + 1;
    }
  }
}
