import { emptyBox, extendByBox } from "../geometry.ts";
import type { Box } from "../types.ts";
import type { Header } from "./header.ts";

/** A node is a box and a 64-bit link: a leaf's is its feature's byte offset, another's is its first child. */
export const NODE_BYTES = 40;
/** The fan-out of the indexes that are written here. */
export const NODE_SIZE = 16;

/** Where each level of the index starts and ends, in nodes. The leaves are listed first and stored last. */
export function levelsOf({
  featureCount,
  nodeSize,
}: Pick<Header, "featureCount" | "nodeSize">): [number, number][] {
  if (nodeSize === 0) return [];
  const sizes = [featureCount];
  do sizes.push(Math.ceil(sizes[sizes.length - 1] / nodeSize));
  while (sizes[sizes.length - 1] > 1);
  let end = sizes.reduce((sum, size) => sum + size);
  return sizes.map((size) => {
    end -= size;
    return [end, end + size];
  });
}

export const indexSize = (header: Header): number => NODE_BYTES * (levelsOf(header)[0]?.[1] ?? 0);

export function nodeBox(view: DataView, node: number): Box {
  const side = (i: number) => view.getFloat64(NODE_BYTES * node + 8 * i, true);
  return [side(0), side(1), side(2), side(3)];
}

export const nodeLink = (view: DataView, node: number): number =>
  Number(view.getBigUint64(NODE_BYTES * node + 32, true));

/** Writes box number `item` of `boxes`. */
export function putNode(
  view: DataView,
  node: number,
  boxes: ArrayLike<number>,
  item: number,
  link: number,
): void {
  const at = NODE_BYTES * node;
  for (let side = 0; side < 4; side++) view.setFloat64(at + 8 * side, boxes[4 * item + side], true);
  view.setUint32(at + 32, link % 2 ** 32, true);
  view.setUint32(at + 36, Math.floor(link / 2 ** 32), true);
}

/** Fills the levels from `lowest` up, each from the one below it. */
export function fillLevels(
  view: DataView,
  levels: readonly number[][],
  lowest: number,
  nodeSize: number,
): void {
  for (let level = lowest; level < levels.length; level++) {
    const [start, end] = levels[level - 1];
    for (let first = start, node = levels[level][0]; first < end; first += nodeSize, node++) {
      const box = emptyBox();
      for (let child = first; child < Math.min(first + nodeSize, end); child++)
        extendByBox(box, nodeBox(view, child));
      putNode(view, node, box, 0, first);
    }
  }
}

/** The packed R-tree over features that are stored in `order`. */
export function buildIndex(
  boxes: Float64Array,
  order: Int32Array,
  sizeOf: (feature: number) => number,
  nodeSize: number,
): Uint8Array {
  const levels = levelsOf({ featureCount: order.length, nodeSize });
  const bytes = new Uint8Array(NODE_BYTES * (levels[0]?.[1] ?? 0));
  const view = new DataView(bytes.buffer);
  let offset = 0;
  order.forEach((feature, i) => {
    putNode(view, levels[0][0] + i, boxes, feature, offset);
    offset += sizeOf(feature);
  });
  fillLevels(view, levels, 1, nodeSize);
  return bytes;
}
