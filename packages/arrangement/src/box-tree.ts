import { hilbertOrder } from "./hilbert-order.ts";
import type { IntList } from "./support/lists.ts";

const FANOUT = 8;

/** Whether box `node` of `boxes` (minX minY maxX maxY each) meets the given closed box. */
export function boxMeets(
  boxes: Float64Array,
  node: number,
  minX: number,
  minY: number,
  maxX: number,
  maxY: number,
): boolean {
  const at = 4 * node;
  // One branch rather than four, which the processor could not foresee.
  return (
    (+(boxes[at] <= maxX) & +(boxes[at + 2] >= minX) & +(boxes[at + 1] <= maxY) & +(boxes[at + 3] >= minY)) >
    0
  );
}

function nodeCount(leaves: number): number {
  let total = leaves;
  let level = leaves;
  do {
    level = Math.max(1, Math.ceil(level / FANOUT));
    total += level;
  } while (level > 1);
  return total;
}

/**
 * A packed, static R-tree. Its nodes are open to view, since the search for holes takes them in an order of its
 * own, and a search allocates nothing. Nodes below `count` are leaves; the root is last.
 */
export class BoxTree {
  readonly count: number;
  readonly root: number;
  /** minX minY maxX maxY per node. */
  readonly boxes: Float64Array;
  /** Per leaf: the index of the box that it was given as. */
  readonly items: Int32Array;
  /** Inner node k has the children from `firstChild[k - count]` up to `firstChild[k - count + 1]`. */
  readonly firstChild: Int32Array;
  readonly #stack = new Int32Array(12 * FANOUT);

  /** @param items - The order of the leaves, if the caller knows one that keeps neighbours together. */
  constructor(boxes: Float64Array, count: number, items = hilbertOrder(boxes, count)) {
    this.count = count;
    this.root = nodeCount(count) - 1;
    this.items = items;
    this.boxes = new Float64Array(4 * (this.root + 1));
    this.firstChild = new Int32Array(this.root + 2 - count);
    this.#placeLeaves(boxes);
    this.#packLevels();
  }

  #packLevels(): void {
    const { count } = this;
    for (let node = count, child = 0, levelEnd = count; node <= this.root; node++) {
      const end = Math.min(child + FANOUT, levelEnd);
      this.#enclose(node, child, end);
      this.firstChild[node - count + 1] = end;
      child = end;
      if (end === levelEnd) levelEnd = node + 1;
    }
  }

  #placeLeaves(given: Float64Array): void {
    const { boxes, items } = this;
    for (let leaf = 0; leaf < items.length; leaf++) {
      const from = 4 * items[leaf];
      boxes[4 * leaf] = given[from];
      boxes[4 * leaf + 1] = given[from + 1];
      boxes[4 * leaf + 2] = given[from + 2];
      boxes[4 * leaf + 3] = given[from + 3];
    }
  }

  #enclose(node: number, from: number, to: number): void {
    const { boxes } = this;
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (let at = 4 * from; at < 4 * to; at += 4) {
      if (boxes[at] < minX) minX = boxes[at];
      if (boxes[at + 1] < minY) minY = boxes[at + 1];
      if (boxes[at + 2] > maxX) maxX = boxes[at + 2];
      if (boxes[at + 3] > maxY) maxY = boxes[at + 3];
    }
    boxes[4 * node] = minX;
    boxes[4 * node + 1] = minY;
    boxes[4 * node + 2] = maxX;
    boxes[4 * node + 3] = maxY;
  }

  /** Appends the index of each box that meets the given closed one. */
  search(minX: number, minY: number, maxX: number, maxY: number, out: IntList): void {
    const { boxes, count, firstChild, items } = this;
    const stack = this.#stack;
    stack[0] = this.root;
    for (let height = 1; height > 0; ) {
      const inner = stack[--height] - count;
      const end = firstChild[inner + 1];
      for (let child = firstChild[inner]; child < end; child++) {
        if (!boxMeets(boxes, child, minX, minY, maxX, maxY)) continue;
        if (child < count) out.push(items[child]);
        else stack[height++] = child;
      }
    }
  }
}

/** Whether the box of segment s, which runs from its lesser end, meets the given closed box. */
export function segmentBoxMeets(
  curves: Float64Array,
  s: number,
  minX: number,
  minY: number,
  maxX: number,
  maxY: number,
): boolean {
  const inX = +(curves[4 * s] <= maxX) & +(curves[4 * s + 2] >= minX);
  const y1 = curves[4 * s + 1];
  const y2 = curves[4 * s + 3];
  return (inX & (+(y1 <= maxY) | +(y2 <= maxY)) & (+(y1 >= minY) | +(y2 >= minY))) > 0;
}
