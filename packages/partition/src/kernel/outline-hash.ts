// Face ids. They are part of the released contract, so nothing here may change.
import {
  type Doubles,
  highWord,
  type Ints,
  imul,
  type int,
  lowWord,
  precedes,
} from "@manyfaces/predicates/internal";

function scramble(value: int): int {
  let bits = imul(value ^ (value >>> 16), -0x7a143595);
  bits = imul(bits ^ (bits >>> 13), -0x3d4d51cb);
  return bits ^ (bits >>> 16);
}

/**
 * Adds a ring's 64 bits to `sums[at]` and `sums[at + 1]`, so that the sum depends neither on where rings start nor on
 * their order. Each step maps the state one to one, so rings that differ in one number never collide.
 */
export function hashRing(ring: Doubles, size: int, sums: Ints, at: int): void {
  let least = 0;
  for (let vertex = 1; 2 * vertex < size; vertex++) if (precedes(ring, vertex, least)) least = vertex;
  let high = 1;
  let low = 2;
  for (let left = size, i = 2 * least; left > 0; left--) {
    high = imul(high ^ lowWord(ring[i]), 0x2c1b3c6d);
    low = imul(low ^ highWord(ring[i]), 0x297a2d39);
    high ^= (low >>> 15) | (low << 17);
    low = (low + ((high >>> 13) | (high << 19))) | 0;
    i = i + 1 < size ? i + 1 : 0;
  }
  sums[at] += scramble(high);
  sums[at + 1] += scramble(low);
}
