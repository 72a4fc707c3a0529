import { type Ints, imul, type int, ints, release } from "@manyfaces/predicates/internal";
import { IntList } from "./lists.ts";

/** Numbers ordered pairs of integers, from 0 in the order of their coming. */
export class PairTable {
  /** Two entries for each number. */
  readonly pairs: IntList = new IntList();
  /** Open addressing: a pair's number plus 1. */
  #slots: Ints = ints(64);

  get count(): int {
    return this.pairs.length >> 1;
  }

  /** The pair's number, which is `count - 1` if it is new. */
  add(first: int, second: int): int {
    const slot = this.#slotOf(first, second);
    if (this.#slots[slot] !== 0) return this.#slots[slot] - 1;
    this.pairs.pushPair(first, second);
    this.#slots[slot] = this.count;
    if (this.pairs.length > this.#slots.length) this.#grow();
    return this.count - 1;
  }

  release(): void {
    release(this.#slots);
    release(this.pairs.items);
  }

  #slotOf(first: int, second: int): int {
    const slots = this.#slots;
    const pairs = this.pairs.items;
    const mask = slots.length - 1;
    const hash = imul(imul(first, 0x2c1b3c6d) ^ second, 0x297a2d39);
    let slot = (hash ^ (hash >> 15)) & mask;
    for (let entry = slots[slot]; entry !== 0; entry = slots[slot]) {
      if (pairs[2 * entry - 2] === first && pairs[2 * entry - 1] === second) break;
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  #grow(): void {
    const size = 4 * this.#slots.length;
    const pairs = this.pairs.items;
    release(this.#slots);
    this.#slots = ints(size);
    for (let i = 0; i < this.count; i++) this.#slots[this.#slotOf(pairs[2 * i], pairs[2 * i + 1])] = i + 1;
  }
}
