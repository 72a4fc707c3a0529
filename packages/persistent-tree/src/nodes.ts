// AVL trees in which every operation is made of `link`.
// Recursion is as deep as the tree is high, which is under 1.45 log2(n + 2).

/** How to summarise a run of items. `combine` must be associative; it need not commute. */
export interface Measure<T, S> {
  of(item: T): S;
  combine(left: S, right: S): S;
}

/** A subtree. Versions share nodes, so a node must never be changed. */
export interface TreeNode<T, S> {
  readonly left: TreeNode<T, S> | null;
  readonly item: T;
  readonly right: TreeNode<T, S> | null;
  readonly size: number;
  /** 1 for a leaf. The heights of siblings differ by at most 1. */
  readonly height: number;
  /** The measure of the subtree's items, in order. */
  readonly summary: S;
}

export type Subtree<T, S> = TreeNode<T, S> | null;

export const sizeOf = <T, S>(tree: Subtree<T, S>): number => (tree === null ? 0 : tree.size);

const heightOf = <T, S>(tree: Subtree<T, S>): number => (tree === null ? 0 : tree.height);

function node<T, S>(
  measure: Measure<T, S>,
  left: Subtree<T, S>,
  item: T,
  right: Subtree<T, S>,
): TreeNode<T, S> {
  let summary = measure.of(item);
  if (left !== null) summary = measure.combine(left.summary, summary);
  if (right !== null) summary = measure.combine(summary, right.summary);
  const size = sizeOf(left) + 1 + sizeOf(right);
  return { left, item, right, size, height: Math.max(heightOf(left), heightOf(right)) + 1, summary };
}

/** As `node`, for subtrees whose heights differ by at most 2. */
function balanced<T, S>(
  measure: Measure<T, S>,
  left: Subtree<T, S>,
  item: T,
  right: Subtree<T, S>,
): TreeNode<T, S> {
  if (left !== null && left.height > heightOf(right) + 1) {
    const inner = left.right;
    if (inner === null || inner.height <= heightOf(left.left)) {
      return node(measure, left.left, left.item, node(measure, inner, item, right));
    }
    const lesser = node(measure, left.left, left.item, inner.left);
    return node(measure, lesser, inner.item, node(measure, inner.right, item, right));
  }
  if (right !== null && right.height > heightOf(left) + 1) {
    const inner = right.left;
    if (inner === null || inner.height <= heightOf(right.right)) {
      return node(measure, node(measure, left, item, inner), right.item, right.right);
    }
    const greater = node(measure, inner.right, right.item, right.right);
    return node(measure, node(measure, left, item, inner.left), inner.item, greater);
  }
  return node(measure, left, item, right);
}

/** `left`, `item`, `right` in one tree, in time that follows the difference of their heights. */
function link<T, S>(
  measure: Measure<T, S>,
  left: Subtree<T, S>,
  item: T,
  right: Subtree<T, S>,
): TreeNode<T, S> {
  if (left !== null && left.height > heightOf(right) + 1) {
    return balanced(measure, left.left, left.item, link(measure, left.right, item, right));
  }
  if (right !== null && right.height > heightOf(left) + 1) {
    return balanced(measure, link(measure, left, item, right.left), right.item, right.right);
  }
  return node(measure, left, item, right);
}

export function build<T, S>(
  measure: Measure<T, S>,
  items: ArrayLike<T>,
  from: number,
  to: number,
): Subtree<T, S> {
  if (from >= to) return null;
  const middle = (from + to) >>> 1;
  return node(
    measure,
    build(measure, items, from, middle),
    items[middle],
    build(measure, items, middle + 1, to),
  );
}

/** The items at `from <= index < to`; the bounds may lie beyond the tree's. */
export function cut<T, S>(
  measure: Measure<T, S>,
  tree: Subtree<T, S>,
  from: number,
  to: number,
): Subtree<T, S> {
  if (tree === null || to <= 0 || from >= tree.size) return null;
  if (from <= 0 && to >= tree.size) return tree;
  const index = sizeOf(tree.left);
  const left = cut(measure, tree.left, from, to);
  const right = cut(measure, tree.right, from - index - 1, to - index - 1);
  return from <= index && index < to ? link(measure, left, tree.item, right) : (left ?? right);
}

function leftmost<T, S>(tree: TreeNode<T, S>): T {
  let at = tree;
  while (at.left !== null) at = at.left;
  return at.item;
}

export function concatenate<T, S>(
  measure: Measure<T, S>,
  left: Subtree<T, S>,
  right: Subtree<T, S>,
): Subtree<T, S> {
  if (left === null || right === null) return left ?? right;
  return link(measure, left, leftmost(right), cut(measure, right, 1, right.size));
}

export function withItem<T, S>(
  measure: Measure<T, S>,
  tree: Subtree<T, S>,
  index: number,
  item: T,
): TreeNode<T, S> {
  if (tree === null) return node(measure, null, item, null);
  const here = sizeOf(tree.left);
  return index <= here
    ? balanced(measure, withItem(measure, tree.left, index, item), tree.item, tree.right)
    : balanced(measure, tree.left, tree.item, withItem(measure, tree.right, index - here - 1, item));
}

export function withoutItem<T, S>(measure: Measure<T, S>, tree: Subtree<T, S>, index: number): Subtree<T, S> {
  if (tree === null) return null;
  const here = sizeOf(tree.left);
  if (index === here) return concatenate(measure, tree.left, tree.right);
  return index < here
    ? link(measure, withoutItem(measure, tree.left, index), tree.item, tree.right)
    : link(measure, tree.left, tree.item, withoutItem(measure, tree.right, index - here - 1));
}
