// `platform.ts` for WebAssembly, in AssemblyScript. The contracts are written there.
// An array is the address of its entries. Its length and the size of its block are the two words before them.

export type int = i32;
export type Sign = i32;

@unmanaged @final
class Column<T> {
  [key: number]: T;

  @inline get length(): i32 {
    return load<i32>(changetype<usize>(this) - 4);
  }

  @inline @operator("[]") get(index: i32): T {
    if (!ASC_NO_ASSERT && <u32>index >= <u32>this.length) unreachable();
    return load<T>(changetype<usize>(this) + (<usize>index << alignof<T>()));
  }

  @inline @operator("[]=") set(index: i32, value: T): void {
    if (!ASC_NO_ASSERT && <u32>index >= <u32>this.length) unreachable();
    store<T>(changetype<usize>(this) + (<usize>index << alignof<T>()), value);
  }

  fill(value: T): Column<T> {
    if (isInteger<T>() && (value == 0 || value == <T>-1)) memory.fill(changetype<usize>(this), <u8>value, <usize>this.length << alignof<T>());
    else for (let i = 0, length = this.length; i < length; i++) this[i] = value;
    return this;
  }
}

export type Ints = Column<i32>;
export type Doubles = Column<f64>;
export type Bytes = Column<u8>;

declare function refuseSize(): void;
declare function inputLength(): i32;
declare function copyInput(address: usize): void;
declare function copyOutput(address: usize, length: i32, entrySize: i32): void;

const HEADER: usize = 16;
/** Smaller blocks are not worth reusing. */
const LEAST_REUSED: usize = 4096;
/** The runtime's own limits are a little above these. */
const LARGEST_BLOCK: u64 = (1 << 30) - 64;
const LAST_ADDRESS: u64 = 0xff000000;

/** Free blocks in order of address. The first word of each is the next, and the third its size. */
let firstFree: usize = 0;
/** Memory from here on has never been written, so it holds 0 and costs nothing yet. */
let untouched: usize = 0;
/** The end of what modules allocated as they started. */
let startupEnd: usize = 0;

function reuse(size: usize): usize {
  for (let before: usize = 0, block = firstFree; block != 0; before = block, block = load<usize>(block)) {
    const room = load<usize>(block, 8);
    if (room < size) continue;
    if (room - size >= LEAST_REUSED) {
      store<usize>(block, room - size, 8);
      store<usize>(block + room - size, size, 8);
      return block + room - size;
    }
    if (before == 0) firstFree = load<usize>(block);
    else store<usize>(before, load<usize>(block));
    return block;
  }
  return 0;
}

function allocate(length: i32, shift: usize): usize {
  const wanted = ((<u64><u32>length << shift) + HEADER + 15) & ~15;
  if (wanted > LARGEST_BLOCK) refuseSize();
  const size = <usize>wanted;
  let block = size >= LEAST_REUSED ? reuse(size) : 0;
  if (block != 0) {
    memory.fill(block + HEADER, 0, size - HEADER);
  } else {
    if (<u64>heap.alloc(0) + wanted > LAST_ADDRESS) refuseSize();
    block = heap.alloc(size);
    if (block < untouched) memory.fill(block, 0, min(size, untouched - block));
    store<usize>(block, size, 8);
  }
  store<i32>(block, length, 12);
  return block + HEADER;
}

/** Joins a free block with the next, if only the runtime's own headers lie between them. */
function joinNext(block: usize): void {
  const next = load<usize>(block);
  if (next == 0 || next - block - load<usize>(block, 8) > 32) return;
  store<usize>(block, next + load<usize>(next, 8) - block, 8);
  store<usize>(block, load<usize>(next));
}

export function release<T>(array: T): void {
  const block = changetype<usize>(array) - HEADER;
  if (load<usize>(block, 8) < LEAST_REUSED) return;
  let before: usize = 0;
  let after = firstFree;
  for (; after != 0 && after < block; after = load<usize>(after)) before = after;
  store<usize>(block, after);
  joinNext(block);
  if (before == 0) {
    firstFree = block;
  } else {
    store<usize>(before, block);
    joinNext(before);
  }
}

export function resetMemory(): void {
  const end = heap.alloc(0);
  if (startupEnd == 0) startupEnd = end;
  untouched = max(untouched, end);
  firstFree = 0;
  heap.reset();
  heap.alloc(startupEnd - __heap_base);
}

export function ints(length: i32): Ints {
  return changetype<Ints>(allocate(length, 2));
}

export function doubles(length: i32): Doubles {
  return changetype<Doubles>(allocate(length, 3));
}

export function bytes(length: i32): Bytes {
  return changetype<Bytes>(allocate(length, 0));
}

export function grown<T>(array: T, length: i32): T {
  const shift = alignof<valueof<T>>();
  const longer = allocate(length, shift);
  memory.copy(longer, changetype<usize>(array), <usize>array.length << shift);
  release(array);
  return changetype<T>(longer);
}

export function copyInts(from: Ints, start: i32, count: i32, to: Ints, at: i32): void {
  if (count > 64) memory.copy(changetype<usize>(to) + 4 * at, changetype<usize>(from) + 4 * start, 4 * count);
  else for (let i = 0; i < count; i++) to[at + i] = from[start + i];
}

@inline export function truncate(value: f64): i32 {
  return i32(value);
}

@inline export function lowByte(value: i32): u8 {
  return u8(value);
}

@inline export function bit(condition: bool): i32 {
  return i32(condition);
}

@inline export function imul(a: i32, b: i32): i32 {
  return a * b;
}

@inline export function leadingZeros(value: i32): i32 {
  return clz(value);
}

export function boxesMeeting(boxes: Ints, first: i32, count: i32, own: i32): i32 {
  const base = changetype<usize>(boxes) + 16 * (own & ~3) + 4 * (own & 3);
  const minX = v128.load32_splat(base);
  const minY = v128.load32_splat(base, 16);
  const maxX = v128.load32_splat(base, 32);
  const maxY = v128.load32_splat(base, 48);
  let apart = 0;
  for (let i = 0, at = changetype<usize>(boxes) + 16 * first; i < count; i += 4, at += 64) {
    const inX = v128.or(i32x4.gt_s(v128.load(at), maxX), i32x4.gt_s(minX, v128.load(at, 32)));
    const inY = v128.or(i32x4.gt_s(v128.load(at, 16), maxY), i32x4.gt_s(minY, v128.load(at, 48)));
    apart |= i32x4.bitmask(v128.or(inX, inY)) << i;
  }
  return ~apart & (-1 >>> (32 - count));
}

@inline export function lowWord(value: f64): i32 {
  return i32(reinterpret<i64>(value));
}

@inline export function highWord(value: f64): i32 {
  return i32(reinterpret<i64>(value) >> 32);
}

@inline export function fromHighWord(word: i32): f64 {
  return reinterpret<f64>(i64(word) << 32);
}

export function take<T>(): T {
  const address = allocate(inputLength(), alignof<valueof<T>>());
  copyInput(address);
  return changetype<T>(address);
}

export function give<T>(array: T, length: i32): void {
  copyOutput(changetype<usize>(array), length, <i32>sizeof<valueof<T>>());
}
