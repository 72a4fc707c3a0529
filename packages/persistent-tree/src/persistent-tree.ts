import {
  build,
  concatenate,
  cut,
  type Measure,
  type Subtree,
  sizeOf,
  type TreeNode,
  withItem,
  withoutItem,
} from "./nodes.ts";

const NO_MEASURE: Measure<unknown, undefined> = { of: () => undefined, combine: () => undefined };

function checkIndex(index: number, name: string, least: number, greatest: number): void {
  if (Number.isInteger(index) && index >= least && index <= greatest) return;
  if (greatest < least) throw new RangeError(`${name} is ${index}, but the tree is empty`);
  throw new RangeError(`${name} is ${index}; expected an integer from ${least} to ${greatest}`);
}

/**
 * An immutable sequence in a balanced tree. A change copies one path and returns a new version;
 * every older version stays valid. Operations take O(log n) unless they say otherwise.
 * An index out of range is a RangeError, except in `at`.
 */
export class PersistentTree<T, S = undefined> implements Iterable<T> {
  /** The top node, for searches that steer by summaries or descend two trees at once. */
  readonly root: TreeNode<T, S> | null;
  private readonly measure: Measure<T, S>;

  private constructor(root: Subtree<T, S>, measure: Measure<T, S>) {
    this.root = root;
    this.measure = measure;
  }

  /** The items in their order, in O(n). With a measure, every subtree keeps a summary of its items. */
  static from<T>(items: ArrayLike<T>): PersistentTree<T>;
  static from<T, S>(items: ArrayLike<T>, measure: Measure<T, S>): PersistentTree<T, S>;
  static from<T>(items: ArrayLike<T>, measure: Measure<T, unknown> = NO_MEASURE): PersistentTree<T, unknown> {
    if (!Number.isInteger(items?.length)) {
      throw new RangeError("items has no length; expected an array (spread an iterable first)");
    }
    return new PersistentTree(build(measure, items, 0, items.length), measure);
  }

  /** The number of items, in O(1). */
  get size(): number {
    return sizeOf(this.root);
  }

  /** The measure of all items, in O(1); undefined if there are none. For a range, `slice` first. */
  get summary(): S | undefined {
    return this.root?.summary;
  }

  /** The item at an index; negative ones count from the end, as in an array. */
  at(index: number): T | undefined {
    let rest = index < 0 ? index + this.size : index;
    for (let node = this.root; node !== null; ) {
      const here = sizeOf(node.left);
      if (rest === here) return node.item;
      if (rest < here) {
        node = node.left;
      } else {
        rest -= here + 1;
        node = node.right;
      }
    }
    return undefined;
  }

  /** The index of the first item that passes, or `size`. Every item after one that passes must pass too. */
  rank(passes: (item: T) => boolean): number {
    let rank = 0;
    for (let node = this.root; node !== null; ) {
      if (passes(node.item)) {
        node = node.left;
      } else {
        rank += sizeOf(node.left) + 1;
        node = node.right;
      }
    }
    return rank;
  }

  /** The first item that passes, under the same condition as `rank`. */
  search(passes: (item: T) => boolean): T | undefined {
    return this.at(this.rank(passes));
  }

  /** A version in which `item` has this index. */
  insert(index: number, item: T): PersistentTree<T, S> {
    checkIndex(index, "index", 0, this.size);
    return this.version(withItem(this.measure, this.root, index, item));
  }

  /** A version without the item at this index. */
  delete(index: number): PersistentTree<T, S> {
    checkIndex(index, "index", 0, this.size - 1);
    return this.version(withoutItem(this.measure, this.root, index));
  }

  /** The items from index `from` up to, but without, `to`. */
  slice(from: number, to: number = this.size): PersistentTree<T, S> {
    checkIndex(from, "from", 0, this.size);
    checkIndex(to, "to", from, this.size);
    return this.version(cut(this.measure, this.root, from, to));
  }

  /** The items before this index, and the rest. */
  split(index: number): [PersistentTree<T, S>, PersistentTree<T, S>] {
    checkIndex(index, "index", 0, this.size);
    return [this.slice(0, index), this.slice(index)];
  }

  /** These items, then the other tree's. Both trees must have been made with the same measure object. */
  join(other: PersistentTree<T, S>): PersistentTree<T, S> {
    if (other.measure !== this.measure) {
      throw new RangeError("the trees have different measures; build both with the same measure object");
    }
    return this.version(concatenate(this.measure, this.root, other.root));
  }

  /** The items in order, in O(n) altogether. */
  *[Symbol.iterator](): Iterator<T> {
    const path: TreeNode<T, S>[] = [];
    for (let node = this.root; ; ) {
      for (; node !== null; node = node.left) path.push(node);
      const next = path.pop();
      if (next === undefined) return;
      yield next.item;
      node = next.right;
    }
  }

  private version(root: Subtree<T, S>): PersistentTree<T, S> {
    return root === this.root ? this : new PersistentTree(root, this.measure);
  }
}
