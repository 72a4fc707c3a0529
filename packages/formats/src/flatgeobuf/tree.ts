import { emptyBox, extendBox } from "../geometry.ts";
import type { Box } from "../types.ts";
import type { Header } from "./header.ts";

/** A node is a box and a 64-bit link: a leaf's is its feature's byte offset, another's is its first child. */
export const NODE_BYTES = 40;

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
  const put = (node: number, box: ArrayLike<number>, link: number): void => {
    for (let i = 0; i < 4; i++) view.setFloat64(NODE_BYTES * node + 8 * i, box[i], true);
    view.setBigUint64(NODE_BYTES * node + 32, BigInt(link), true);
  };
  let offset = 0;
  order.forEach((feature, i) => {
    put(levels[0][0] + i, boxes.subarray(4 * feature, 4 * feature + 4), offset);
    offset += sizeOf(feature);
  });
  for (let level = 1; level < levels.length; level++) {
    const [start, end] = levels[level - 1];
    for (let first = start, node = levels[level][0]; first < end; first += nodeSize, node++) {
      const box = emptyBox();
      for (let child = first; child < Math.min(first + nodeSize, end); child++) {
        const [minX, minY, maxX, maxY] = nodeBox(view, child);
        extendBox(box, minX, minY);
        extendBox(box, maxX, maxY);
      }
      put(node, box, first);
    }
  }
  return bytes;
}
