import { withRoom } from "@manyfaces/arrangement/internal";

/** A binary heap of integers, each with a number as its key. The least key comes out first. */
export class SeedQueue {
  size = 0;
  #keys = new Float64Array(64);
  #entries = new Int32Array(64);

  /** Adds an entry whose key is `values[at]`, which spares boxing it. */
  push(entry: number, values: Float64Array, at: number): void {
    if (this.size === this.#keys.length) this.#grow();
    const keys = this.#keys;
    const entries = this.#entries;
    const key = values[at];
    let place = this.size++;
    for (let parent = (place - 1) >> 1; place > 0 && key < keys[parent]; parent = (place - 1) >> 1) {
      keys[place] = keys[parent];
      entries[place] = entries[parent];
      place = parent;
    }
    keys[place] = key;
    entries[place] = entry;
  }

  /** The queue must not be empty. */
  pop(): number {
    const keys = this.#keys;
    const entries = this.#entries;
    const least = entries[0];
    const last = --this.size;
    let place = 0;
    for (let child = 1; child < last; child = 2 * place + 1) {
      child += +(keys[child + 1] < keys[child]);
      if (keys[child] >= keys[last]) break;
      keys[place] = keys[child];
      entries[place] = entries[child];
      place = child;
    }
    keys[place] = keys[last];
    entries[place] = entries[last];
    return least;
  }

  #grow(): void {
    this.#keys = withRoom(this.#keys, this.size + 1);
    this.#entries = withRoom(this.#entries, this.size + 1);
  }
}
