import type { Rings } from "./ring.ts";

const doubles = new Float64Array(2);
const words = new Int32Array(doubles.buffer);

function mix(hash: number, word: number): number {
  const bits = Math.imul(hash ^ word, 0x85ebca6b);
  return Math.imul(bits ^ (bits >>> 15), 0xc2b2ae35) ^ (bits >>> 13);
}

export function hashPoint(seed: number, x: number, y: number): number {
  doubles[0] = x;
  doubles[1] = y;
  return mix(mix(mix(mix(seed, words[0]), words[1]), words[2]), words[3]);
}

const BYTES = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

const hex = (word: number): string =>
  BYTES[word >>> 24] + BYTES[(word >>> 16) & 255] + BYTES[(word >>> 8) & 255] + BYTES[word & 255];

/** 64 bits that depend on the directed edges alone: not on where rings start, nor on their order. */
export function outlineId(polygons: readonly Rings[]): string {
  let high = 0;
  let low = 0;
  for (let p = 0; p < polygons.length; p++) {
    for (let r = 0; r < polygons[p].length; r++) {
      const { points } = polygons[p][r];
      let lastHigh = 0;
      let lastLow = 0;
      for (let i = 0; i < points.length; i++) {
        const nextHigh = hashPoint(1, points[i][0], points[i][1]);
        const nextLow = hashPoint(2, points[i][1], points[i][0]);
        if (i > 0) {
          high = (high + mix(mix(3, lastHigh), nextHigh)) | 0;
          low = (low + mix(mix(4, lastLow), nextLow)) | 0;
        }
        lastHigh = nextHigh;
        lastLow = nextLow;
      }
    }
  }
  return hex(high) + hex(low);
}
