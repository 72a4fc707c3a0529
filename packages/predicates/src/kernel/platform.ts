// What kernel code needs of the language that runs it, for JavaScript. `platform.as` is the same for WebAssembly.

export type { Sign } from "../arithmetic.ts";

/** A 32-bit integer. Kernel code never divides one, and multiplies past 2³¹ only by `imul`. */
export type int = number;
export type Ints = Int32Array;
export type Doubles = Float64Array;
export type Bytes = Uint8Array;

/** New arrays are filled with 0. */
export const ints = (length: int): Ints => new Int32Array(length);
export const doubles = (length: int): Doubles => new Float64Array(length);
export const bytes = (length: int): Bytes => new Uint8Array(length);

/** Gives back the memory of an array that is not used again. */
export function release<T>(_array: T): void {}

/** A longer copy, which takes the array's place. */
export function grown<T extends Ints | Doubles | Bytes>(array: T, length: int): T {
  const longer = new (array.constructor as new (length: number) => T)(length);
  longer.set(array);
  return longer;
}

export function copyInts(from: Ints, start: int, count: int, to: Ints, at: int): void {
  for (let i = 0; i < count; i++) to[at + i] = from[start + i];
}

/** For a number within the range of an `int`. */
export const truncate = (value: number): int => value | 0;
/** For an entry of `Bytes`. */
export const lowByte = (value: int): int => value & 255;
export const bit = (condition: boolean): int => +condition;
export const imul = (a: int, b: int): int => Math.imul(a, b);
export const leadingZeros = (value: int): int => Math.clz32(value);

/**
 * Which of up to 32 boxes meet box `own`, as bits from the lowest. Boxes are stored by fours, as four minX, four minY,
 * four maxX and four maxY, so that WebAssembly can compare four at once. `first` is a multiple of 4.
 */
export function boxesMeeting(boxes: Ints, first: int, count: int, own: int): int {
  const base = 4 * (own & ~3) + (own & 3);
  let meeting = 0;
  for (let i = first; i < first + count; i++) {
    const at = 4 * (i & ~3) + (i & 3);
    const inX = +(boxes[at] <= boxes[base + 8]) & +(boxes[at + 8] >= boxes[base]);
    meeting |=
      (inX & +(boxes[at + 4] <= boxes[base + 12]) & +(boxes[at + 12] >= boxes[base + 4])) << (i - first);
  }
  return meeting;
}

const double = /* @__PURE__ */ new Float64Array(1);
const words = /* @__PURE__ */ new Int32Array(double.buffer);

export function lowWord(value: number): int {
  double[0] = value;
  return words[0];
}

export function highWord(value: number): int {
  double[0] = value;
  return words[1];
}

/** The double with this high word, and a low word of 0. */
export function fromHighWord(word: int): number {
  words[0] = 0;
  words[1] = word;
  return double[0];
}

/** The arrays that the running call has yet to take, and those that it has given. */
export const transfer: { inputs: (Ints | Doubles | Bytes)[]; outputs: (Ints | Doubles | Bytes)[] } = {
  inputs: [],
  outputs: [],
};

/** The caller's next array, which must not be changed. */
export const take = <T extends Ints | Doubles | Bytes>(): T => transfer.inputs.shift() as T;

/** Hands the caller a copy of the array's first entries. */
export function give<T extends Ints | Doubles | Bytes>(array: T, length: int): void {
  transfer.outputs.push(array.slice(0, length));
}

/** Frees all that earlier calls allocated. */
export function resetMemory(): void {}
