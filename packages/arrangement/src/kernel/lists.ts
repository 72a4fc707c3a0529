import {
  type Doubles,
  doubles,
  grown,
  type Ints,
  type int,
  ints,
  release,
} from "@manyfaces/predicates/internal";

/** Kernel loops over a whole input go in blocks of this many items, because an engine optimises only between calls. */
export const BLOCK = 512;

export function blockEnd(from: int, count: int): int {
  return from + BLOCK < count ? from + BLOCK : count;
}

/** A growing list of integers. `items` is replaced as it grows, so read it again after a push. */
export class IntList {
  items: Ints;
  length: int = 0;

  constructor(capacity: int = 16) {
    this.items = ints(capacity);
  }

  push(value: int): void {
    if (this.length === this.items.length) this.reserve(1);
    this.items[this.length++] = value;
  }

  pushPair(first: int, second: int): void {
    if (this.length + 2 > this.items.length) this.reserve(2);
    this.items[this.length] = first;
    this.items[this.length + 1] = second;
    this.length += 2;
  }

  pop(): int {
    return this.items[--this.length];
  }

  /** Makes room for that many more entries. */
  reserve(count: int): void {
    if (this.length + count > this.items.length) this.items = grown(this.items, 2 * this.length + count);
  }

  /** The entries, without a copy. For JavaScript only. */
  view(): Ints {
    return this.items.subarray(0, this.length);
  }
}

/** As `IntList`, of doubles. */
export class DoubleList {
  items: Doubles;
  length: int = 0;

  constructor(capacity: int = 16) {
    this.items = doubles(capacity);
  }

  pushPair(first: number, second: number): void {
    if (this.length + 2 > this.items.length) this.items = grown(this.items, 2 * this.length + 2);
    this.items[this.length] = first;
    this.items[this.length + 1] = second;
    this.length += 2;
  }
}

/** 0, 1, ..., length - 1 */
export function sequence(length: int): Ints {
  const items = ints(length);
  for (let i = 0; i < length; i++) items[i] = i;
  return items;
}

/** The root of `item` in a union-find forest, halving the path to it. */
export function findRoot(parent: Ints, item: int): int {
  let at = item;
  while (parent[at] !== at) {
    parent[at] = parent[parent[at]];
    at = parent[at];
  }
  return at;
}

/** Joins two sets under the lesser root. */
export function unite(parent: Ints, a: int, b: int): void {
  const rootA = findRoot(parent, a);
  const rootB = findRoot(parent, b);
  if (rootA < rootB) parent[rootB] = rootA;
  else parent[rootA] = rootB;
}

/** Replaces each entry by the sum of those up to it. */
export function accumulate(counts: Ints): void {
  for (let key = 1; key < counts.length; key++) counts[key] += counts[key - 1];
}

// Long loops have a function each. The engine optimises a function while its first loop runs, and would have to
// start again on reaching a second.
function countKeys(pairs: Ints, length: int, counts: Ints): void {
  for (let at = 0; at < length; at += 2) counts[pairs[at]] += 1;
}

function placeValues(pairs: Ints, length: int, ends: Ints, values: Ints): void {
  for (let at = length - 2; at >= 0; at -= 2) {
    const place = ends[pairs[at]] - 1;
    ends[pairs[at]] = place;
    values[place] = pairs[at + 1];
  }
}

/** Values sorted by their keys, stably. Key k has the values from `starts[k]` up to `starts[k + 1]`. */
export class Groups {
  readonly starts: Ints;
  readonly values: Ints;

  /** @param pairs - A key and a value, in turn, up to `length`. */
  constructor(pairs: Ints, length: int, keyCount: int) {
    this.starts = ints(keyCount + 1);
    this.values = ints(length >> 1);
    countKeys(pairs, length, this.starts);
    accumulate(this.starts);
    placeValues(pairs, length, this.starts, this.values);
  }

  /** From all of `pairs`. */
  static of(pairs: Ints, keyCount: int): Groups {
    return new Groups(pairs, pairs.length, keyCount);
  }

  release(): void {
    release(this.starts);
    release(this.values);
  }
}
