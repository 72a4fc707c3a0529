import { generateLevelBounds } from "flatgeobuf/lib/mjs/packedrtree.js";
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
  return nodeSize > 0 ? generateLevelBounds(featureCount, nodeSize) : [];
}

export const indexSize = (header: Header): number => NODE_BYTES * (levelsOf(header)[0]?.[1] ?? 0);

export function nodeBox(view: DataView, node: number): Box {
  const side = (i: number) => view.getFloat64(NODE_BYTES * node + 8 * i, true);
  return [side(0), side(1), side(2), side(3)];
}

export const nodeLink = (view: DataView, node: number): number =>
  Number(view.getBigUint64(NODE_BYTES * node + 32, true));

const GRID = 2 ** 16;

/** The place of a grid cell along the Hilbert curve. */
function hilbertRank(column: number, row: number): number {
  let [x, y, rank] = [column, row, 0];
  for (let half = GRID / 2; half > 0; half >>= 1) {
    const right = x & half ? 1 : 0;
    const upper = y & half ? 1 : 0;
    rank += half * half * ((3 * right) ^ upper);
    if (upper) continue;
    const mirror = right ? GRID - 1 : 0;
    const oldX = x;
    x = y ^ mirror;
    y = oldX ^ mirror;
  }
  return rank;
}

/** The order in which to store features so that neighbours on the map are neighbours in the file. */
export function hilbertOrder(boxes: Float64Array, count: number, extent: Box): Uint32Array {
  const cell = (feature: number, axis: number): number => {
    const middle = boxes[4 * feature + axis] / 2 + boxes[4 * feature + axis + 2] / 2;
    return Math.floor(((GRID - 1) * (middle - extent[axis])) / (extent[axis + 2] - extent[axis])) || 0;
  };
  const keys = new BigUint64Array(count);
  for (let i = 0; i < count; i++) keys[i] = (BigInt(hilbertRank(cell(i, 0), cell(i, 1))) << 32n) | BigInt(i);
  keys.sort();
  return new Uint32Array(count).map((_, i) => Number(keys[i] & 0xffffffffn));
}

/** The packed R-tree over features that are stored in `order`. */
export function buildIndex(
  boxes: Float64Array,
  order: Uint32Array,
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
