/** A copy of `array` with room for at least `length` entries, or the array itself if it has that room. */
export function withRoom<T extends Int32Array | Float64Array | Uint8Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}

/** A growing list of integers. `items` is replaced as it grows, so read it again after a push. */
export class IntList {
  items: Int32Array;
  length = 0;

  constructor(capacity = 16) {
    this.items = new Int32Array(capacity);
  }

  push(value: number): void {
    if (this.length === this.items.length) this.items = withRoom(this.items, this.length + 1);
    this.items[this.length++] = value;
  }

  pop(): number {
    return this.items[--this.length];
  }

  /** The entries, without a copy. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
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

/** The root of `item` in a union-find forest, halving the path to it. */
export function findRoot(parent: Int32Array, item: number): number {
  let at = item;
  while (parent[at] !== at) {
    parent[at] = parent[parent[at]];
    at = parent[at];
  }
  return at;
}

/** Joins two sets under the lesser root. */
export function unite(parent: Int32Array, a: number, b: number): void {
  const rootA = findRoot(parent, a);
  const rootB = findRoot(parent, b);
  if (rootA < rootB) parent[rootB] = rootA;
  else parent[rootA] = rootB;
}

/** 0, 1, ..., length - 1 */
export function sequence(length: number): Int32Array {
  const items = new Int32Array(length);
  for (let i = 0; i < length; i++) items[i] = i;
  return items;
}

// Long loops have a function each. The engine optimises a function while its first loop runs, and would have to
// start again on reaching a second.
function countKeys(pairs: Int32Array, counts: Int32Array): void {
  for (let at = 0; at < pairs.length; at += 2) counts[pairs[at]]++;
}

/** Replaces each entry by the sum of those up to it. */
export function accumulate(counts: Int32Array): void {
  for (let key = 1; key < counts.length; key++) counts[key] += counts[key - 1];
}

function placeValues(pairs: Int32Array, ends: Int32Array, values: Int32Array): void {
  for (let at = pairs.length - 2; at >= 0; at -= 2) values[--ends[pairs[at]]] = pairs[at + 1];
}

/** Sorts (key, value) pairs by key, stably. Key k has the values from `starts[k]` up to `starts[k + 1]`. */
export function groupBy(pairs: Int32Array, keyCount: number): { starts: Int32Array; values: Int32Array } {
  const starts = new Int32Array(keyCount + 1);
  const values = new Int32Array(pairs.length / 2);
  countKeys(pairs, starts);
  accumulate(starts);
  placeValues(pairs, starts, values);
  return { starts, values };
}
