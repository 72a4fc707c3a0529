import type { Box } from "./types.ts";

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

/** An order of boxes (minX minY maxX maxY ...) in which neighbours on the map stay close together. */
export function hilbertOrder(boxes: Float64Array, count: number, extent: Box): Uint32Array {
  const cell = (item: number, axis: number): number => {
    const middle = boxes[4 * item + axis] / 2 + boxes[4 * item + axis + 2] / 2;
    return Math.floor(((GRID - 1) * (middle - extent[axis])) / (extent[axis + 2] - extent[axis])) || 0;
  };
  const keys = new BigUint64Array(count);
  for (let i = 0; i < count; i++) keys[i] = (BigInt(hilbertRank(cell(i, 0), cell(i, 1))) << 32n) | BigInt(i);
  keys.sort();
  return new Uint32Array(count).map((_, i) => Number(keys[i] & 0xffffffffn));
}
