import type { Rings } from "./ring.ts";

const doubles = /* @__PURE__ */ new Float64Array(2);
const words = /* @__PURE__ */ new Int32Array(doubles.buffer);

/** Stirs the point at `coordinates[at]` into a hash. */
export function hashPoint(seed: number, coordinates: Float64Array, at: number): number {
  doubles[0] = coordinates[at];
  doubles[1] = coordinates[at + 1];
  let hash = seed;
  for (let i = 0; i < 4; i++) {
    hash = Math.imul(hash ^ words[i], 0x85ebca6b | 0);
    hash = Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35 | 0);
    hash ^= hash >>> 13;
  }
  return hash;
}

/** Two independent hashes: sums over the rings so far. */
const sums = /* @__PURE__ */ new Int32Array(2);

function addRing(coordinates: Float64Array): void {
  let start = 0;
  for (let at = 2; at < coordinates.length; at += 2) {
    if ((coordinates[at] - coordinates[start] || coordinates[at + 1] - coordinates[start + 1]) < 0)
      start = at;
  }
  let high = 1;
  let low = 2;
  for (let step = 0; step < coordinates.length; step += 2) {
    const at = (start + step) % coordinates.length;
    high = hashPoint(high, coordinates, at);
    low = hashPoint(low ^ (high >>> 7), coordinates, at);
  }
  sums[0] += high;
  sums[1] += low;
}

const digits = /* @__PURE__ */ new Array<number>(16).fill(0);

/** 64 bits in hexadecimal that depend on the rings alone: not on where they start, nor on their order. */
export function outlineId(polygons: readonly Rings[]): string {
  sums[0] = 0;
  sums[1] = 0;
  for (let p = 0; p < polygons.length; p++) {
    for (let r = 0; r < polygons[p].length; r++) addRing(polygons[p][r].coordinates);
  }
  for (let i = 0; i < 16; i++) digits[i] = "0123456789abcdef".charCodeAt((sums[i >> 3] >>> (4 * i)) & 15);
  return String.fromCharCode(...digits);
}
