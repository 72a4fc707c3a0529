import { scramble } from "@manyfaces/arrangement/internal";
import type { Rings } from "./ring.ts";

const doubles = /* @__PURE__ */ new Float64Array(2);
const words = /* @__PURE__ */ new Int32Array(doubles.buffer);

/** A quick hash of a point, for tables. Its high bits are the good ones. */
export function hashPoint(coordinates: Float64Array, at: number): number {
  doubles[0] = coordinates[at];
  doubles[1] = coordinates[at + 1];
  const x = Math.imul(words[0] ^ words[1], 0x2c1b3c6d);
  return Math.imul(x ^ (x >>> 16) ^ words[2] ^ words[3] ^ (words[3] >>> 16), 0x297a2d39);
}

/** The two halves of the hash: sums over the rings so far. */
const sums = /* @__PURE__ */ new Int32Array(2);

function leastVertex(coordinates: Float64Array): number {
  let least = 0;
  for (let at = 2; at < coordinates.length; at += 2) {
    if (coordinates[at] > coordinates[least]) continue;
    if (coordinates[at] < coordinates[least] || coordinates[at + 1] < coordinates[least + 1]) least = at;
  }
  return least;
}

/** Each step maps the 64 bits of state one to one, so rings that differ in one number never collide. */
function addRing(coordinates: Float64Array): void {
  let high = 1;
  let low = 2;
  for (let left = coordinates.length, at = leastVertex(coordinates); left > 0; left--) {
    doubles[0] = coordinates[at];
    at = at + 1 < coordinates.length ? at + 1 : 0;
    high = Math.imul(high ^ words[0], 0x2c1b3c6d);
    low = Math.imul(low ^ words[1], 0x297a2d39);
    high ^= (low >>> 15) | (low << 17);
    low = (low + ((high >>> 13) | (high << 19))) | 0;
  }
  sums[0] += scramble(high);
  sums[1] += scramble(low);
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
