import { withRoom } from "@manyfaces/arrangement/internal";

/** The node before the first and after the last. */
export const HEAD = 0;

const LOWER = 0;
const HIGHER = 1;
const PARENT = 2;
const PREVIOUS = 3;
const NEXT = 4;
const VALUE = 5;
const FIELDS = 6;

/** Where a sweep stands: positive for a curve that passes above that place, negative for one below. */
export interface Heights {
  heightOf(curve: number): number;
}

/**
 * Curves in their order on a sweep line. A splay tree, so each operation takes amortised O(log n) time without
 * randomness, and less near the last one. A node is the offset of its record; the root is HEAD's lower child.
 */
export class SweepList {
  #nodes: Int32Array = new Int32Array(16 * FIELDS);
  #used = FIELDS;
  #free = HEAD;

  /** @param headValue - What `value(HEAD)` gives. */
  constructor(headValue: number) {
    this.#nodes[VALUE] = headValue;
  }

  clear(): void {
    this.#nodes.fill(HEAD, 0, VALUE);
    this.#used = FIELDS;
    this.#free = HEAD;
  }

  value(node: number): number {
    return this.#nodes[node + VALUE];
  }

  next(node: number): number {
    return this.#nodes[node + NEXT];
  }

  /** The last node of negative height, or HEAD. */
  lastBelow(heights: Heights): number {
    const nodes = this.#nodes;
    let found = HEAD;
    let deepest = HEAD;
    for (let node = nodes[HEAD + LOWER]; node !== HEAD; ) {
      deepest = node;
      if (heights.heightOf(nodes[node + VALUE]) < 0) found = node;
      node = nodes[node + (found === node ? HIGHER : LOWER)];
    }
    if (deepest !== HEAD) this.#splay(deepest);
    return found;
  }

  /** Replaces the `count` nodes that follow `before` by the first `length` values. Returns the last one's node. */
  splice(before: number, count: number, values: Int32Array, length: number): number {
    let node = before;
    for (let i = 0; i < length; i++) {
      node = i < count ? this.next(node) : this.#insertAfter(node);
      this.#nodes[node + VALUE] = values[i];
    }
    for (let i = length; i < count; i++) this.#remove(this.next(node));
    return node;
  }

  #insertAfter(before: number): number {
    let node = this.#free;
    if (node === HEAD) {
      node = this.#used;
      this.#used += FIELDS;
      this.#nodes = withRoom(this.#nodes, this.#used);
    } else this.#free = this.next(node);
    const nodes = this.#nodes;
    const after = nodes[before + NEXT];
    nodes[node + LOWER] = HEAD;
    nodes[node + HIGHER] = HEAD;
    nodes[node + PREVIOUS] = before;
    nodes[node + NEXT] = after;
    nodes[before + NEXT] = node;
    nodes[after + PREVIOUS] = node;
    if (before !== HEAD && nodes[before + HIGHER] === HEAD) this.#link(before, HIGHER, node);
    else this.#link(after, LOWER, node);
    this.#splay(node);
    return node;
  }

  #remove(node: number): void {
    const nodes = this.#nodes;
    const before = nodes[node + PREVIOUS];
    const after = nodes[node + NEXT];
    this.#splay(node);
    if (before === HEAD) this.#link(HEAD, LOWER, nodes[node + HIGHER]);
    else {
      this.#link(HEAD, LOWER, nodes[node + LOWER]);
      this.#splay(before);
      this.#link(before, HIGHER, nodes[node + HIGHER]);
    }
    nodes[before + NEXT] = after;
    nodes[after + PREVIOUS] = before;
    nodes[node + NEXT] = this.#free;
    this.#free = node;
  }

  /** HEAD's parent is never read, so an absent child needs no test. */
  #link(parent: number, side: number, child: number): void {
    this.#nodes[parent + side] = child;
    this.#nodes[child + PARENT] = parent;
  }

  #sideOf(node: number): number {
    const nodes = this.#nodes;
    return nodes[nodes[node + PARENT] + LOWER] === node ? LOWER : HIGHER;
  }

  #rotateUp(node: number): void {
    const nodes = this.#nodes;
    const parent = nodes[node + PARENT];
    const side = this.#sideOf(node);
    this.#link(nodes[parent + PARENT], this.#sideOf(parent), node);
    this.#link(parent, side, nodes[node + 1 - side]);
    this.#link(node, 1 - side, parent);
  }

  #splay(node: number): void {
    const nodes = this.#nodes;
    for (let parent = nodes[node + PARENT]; parent !== HEAD; parent = nodes[node + PARENT]) {
      if (nodes[parent + PARENT] !== HEAD)
        this.#rotateUp(this.#sideOf(node) === this.#sideOf(parent) ? parent : node);
      this.#rotateUp(node);
    }
  }
}
