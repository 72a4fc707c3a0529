import { copyInts, type Ints, type int, ints, release } from "@manyfaces/predicates/internal";

const SHORT = 12;

/** A comparison with its data. It stands where a closure would, which the kernel's language lacks. */
export abstract class Order {
  abstract compare(a: int, b: int): int;

  /** Sorts `items[from..to)` in place, stably. */
  sort(items: Ints, from: int, to: int): void {
    for (let at = from; at < to; at += SHORT) sortShort(items, at, at + SHORT < to ? at + SHORT : to, this);
    if (to - from <= SHORT) return;
    // Never so short that its memory would not be used again.
    const spare = ints(to - from > 1024 ? to - from : 1024);
    for (let width = SHORT; width < to - from; width *= 2) {
      for (let at = from; at + width < to; at += 2 * width)
        merge(items, at, at + width, at + 2 * width < to ? at + 2 * width : to, this, spare);
    }
    release(spare);
  }
}

function sortShort(items: Ints, from: int, to: int, order: Order): void {
  for (let next = from + 1; next < to; next++) {
    const item = items[next];
    let at = next;
    for (; at > from && order.compare(items[at - 1], item) > 0; at--) items[at] = items[at - 1];
    items[at] = item;
  }
}

function merge(items: Ints, from: int, middle: int, to: int, order: Order, spare: Ints): void {
  const count = middle - from;
  copyInts(items, from, count, spare, 0);
  for (let left = 0, right = middle, at = from; left < count; at++) {
    items[at] = right < to && order.compare(spare[left], items[right]) > 0 ? items[right++] : spare[left++];
  }
}
