import { sortByKeys } from "./support/key-sort.ts";
import { sequence } from "./support/lists.ts";

/** Four steps of the Hilbert curve at once: (state, 4 bits of x, 4 of y) to (8 bits of position, state). */
function hilbertTable(): Uint16Array {
  const table = new Uint16Array(1024);
  for (let entry = 0; entry < 1024; entry++) {
    let state = entry >> 8; // Bit 0: axes swapped. Bit 1: both axes flipped.
    let position = 0;
    for (let bit = 3; bit >= 0; bit--) {
      const x = ((entry >> (state & 1 ? bit : bit + 4)) & 1) ^ (state >> 1);
      const y = ((entry >> (state & 1 ? bit + 4 : bit)) & 1) ^ (state >> 1);
      position = (position << 2) | ((3 * x) ^ y);
      if (y === 0) state ^= x ? 3 : 1;
    }
    table[entry] = (position << 2) | state;
  }
  return table;
}

const STEPS = /* @__PURE__ */ hilbertTable();
const GRID = 4096;
/** More boxes than this in one grid cell are sorted again on a grid of their own, so outliers do no harm. */
const CROWD = 64;

function hilbertKey(x: number, y: number): number {
  const high = STEPS[((x >> 8) << 4) | (y >> 8)];
  const middle = STEPS[((high & 3) << 8) | (x & 0xf0) | ((y >> 4) & 15)];
  const low = STEPS[((middle & 3) << 8) | ((x & 15) << 4) | (y & 15)];
  return ((high >> 2) << 16) | ((middle >> 2) << 8) | (low >> 2);
}

/** A quarter of the sum of a box's two sides: its centre, on a scale at which differences cannot overflow. */
const centreAt = (boxes: Float64Array, at: number): number => boxes[at] / 4 + boxes[at + 2] / 4;

/** The origin and scale of a grid over a sample of the boxes. The rest are clamped to it. */
function fitGrid(boxes: Float64Array, items: Int32Array): Float64Array {
  const least = [Infinity, Infinity];
  const greatest = [-Infinity, -Infinity];
  for (let i = 0, step = 1 + (items.length >> 8); i < items.length; i += step) {
    for (let axis = 0; axis < 2; axis++) {
      const centre = centreAt(boxes, 4 * items[i] + axis);
      least[axis] = Math.min(least[axis], centre);
      greatest[axis] = Math.max(greatest[axis], centre);
    }
  }
  const span = Math.max(greatest[0] - least[0], greatest[1] - least[1]);
  return Float64Array.of(least[0] - span / 8, least[1] - span / 8, (0.8 * GRID) / span);
}

function fillKeys(boxes: Float64Array, items: Int32Array, grid: Float64Array, keys: Int32Array): void {
  for (let i = 0; i < items.length; i++) {
    const x = (centreAt(boxes, 4 * items[i]) - grid[0]) * grid[2];
    const y = (centreAt(boxes, 4 * items[i] + 1) - grid[1]) * grid[2];
    keys[i] = hilbertKey(Math.max(0, Math.min(x, GRID - 1)) | 0, Math.max(0, Math.min(y, GRID - 1)) | 0);
  }
}

/** The boxes' indices along a Hilbert curve through their centres. It affects speed only. */
export function hilbertOrder(boxes: Float64Array, count: number): Int32Array {
  const order = sequence(count);
  const pending = count > 8 ? [order] : [];
  while (pending.length > 0) {
    const items = pending.pop() as Int32Array;
    const keys = new Int32Array(items.length);
    fillKeys(boxes, items, fitGrid(boxes, items), keys);
    sortByKeys(items, keys, {
      longerThan: CROWD,
      visit(from, to) {
        if (to - from < items.length) pending.push(items.subarray(from, to));
      },
    });
  }
  return order;
}
