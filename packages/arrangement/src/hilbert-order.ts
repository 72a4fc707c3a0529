import { sequence } from "./lists.ts";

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
const DIGIT_BITS = 8;
/** More boxes than this in one grid cell are sorted again on a grid of their own, so outliers do no harm. */
const CROWD = 64;

function hilbertKey(x: number, y: number): number {
  const high = STEPS[((x >> 8) << 4) | (y >> 8)];
  const middle = STEPS[((high & 3) << 8) | (x & 0xf0) | ((y >> 4) & 15)];
  const low = STEPS[((middle & 3) << 8) | ((x & 15) << 4) | (y & 15)];
  return ((high >> 2) << 16) | ((middle >> 2) << 8) | (low >> 2);
}

function hilbertKeys(boxes: Float64Array, items: Int32Array): Int32Array {
  // A quarter of each side, so that neither sums nor differences overflow.
  const centre = (at: number): number => boxes[at] / 4 + boxes[at + 2] / 4;
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let i = 0; i < items.length; i++) {
    const x = centre(4 * items[i]);
    const y = centre(4 * items[i] + 1);
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  const scale = (GRID - 1) / Math.max(maxX - minX, maxY - minY);
  const keys = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) {
    const x = (centre(4 * items[i]) - minX) * scale;
    const y = (centre(4 * items[i] + 1) - minY) * scale;
    keys[i] = hilbertKey(x & (GRID - 1), y & (GRID - 1));
  }
  return keys;
}

function sortByDigit(keys: Int32Array, items: Int32Array, shift: number, out: Int32Array[]): void {
  const [keysOut, itemsOut] = out;
  const mask = (1 << DIGIT_BITS) - 1;
  const next = new Int32Array(mask + 2);
  for (let i = 0; i < keys.length; i++) next[((keys[i] >> shift) & mask) + 1]++;
  for (let digit = 0; digit < mask; digit++) next[digit + 1] += next[digit];
  for (let i = 0; i < keys.length; i++) {
    const at = next[(keys[i] >> shift) & mask]++;
    keysOut[at] = keys[i];
    itemsOut[at] = items[i];
  }
}

/** Sorts `items` in place by keys of 24 bits, and returns the keys in their new order. */
export function sortByKeys(items: Int32Array, keys: Int32Array): Int32Array {
  const spare = [new Int32Array(keys.length), new Int32Array(keys.length)];
  sortByDigit(keys, items, 0, spare);
  sortByDigit(spare[0], spare[1], DIGIT_BITS, [keys, items]);
  sortByDigit(keys, items, 2 * DIGIT_BITS, spare);
  items.set(spare[1]);
  return spare[0];
}

/** The boxes' indices along a Hilbert curve through their centres. It affects speed only. */
export function hilbertOrder(boxes: Float64Array, count: number): Int32Array {
  const order = sequence(count);
  const pending = count > 8 ? [order] : [];
  for (let items = pending.pop(); items; items = pending.pop()) {
    const keys = sortByKeys(items, hilbertKeys(boxes, items));
    for (let from = 0, to = 1; to <= items.length; to++) {
      if (to < items.length && keys[to] === keys[from]) continue;
      if (to - from > CROWD && to - from < items.length) pending.push(items.subarray(from, to));
      from = to;
    }
  }
  return order;
}
