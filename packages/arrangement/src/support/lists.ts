// What JavaScript callers need of lists, besides the kernel's own.
import { grown } from "@manyfaces/predicates/internal";

export { accumulate, findRoot, IntList, sequence, unite } from "../kernel/lists.ts";

/** A copy of `array` with room for at least `length` entries, or the array itself if it has that room. */
export function withRoom<T extends Int32Array | Float64Array | Uint8Array>(array: T, length: number): T {
  return length <= array.length ? array : grown(array, Math.max(length, 2 * array.length));
}

/** Sorts `items[from..to)` in place; quick on the very short ranges that maps are made of. */
export function sortRange(
  items: Int32Array,
  from: number,
  to: number,
  compare: (a: number, b: number) => number,
): void {
  if (to - from > 12) {
    items.subarray(from, to).sort(compare);
    return;
  }
  for (let next = from + 1; next < to; next++) {
    const item = items[next];
    let at = next;
    for (; at > from && compare(items[at - 1], item) > 0; at--) items[at] = items[at - 1];
    items[at] = item;
  }
}
