// A radix sort. Each pass is a function of its own, which the engine optimises sooner and never has to leave.
import { accumulate } from "./lists.ts";

const DIGIT_BITS = 12;
const DIGIT_MASK = 4095;

function countDigits(keys: Int32Array, shift: number, counts: Int32Array): void {
  for (let i = 0; i < keys.length; i++) counts[((keys[i] >> shift) & DIGIT_MASK) + 1]++;
}

function scatter(from: Int32Array[], to: Int32Array[], shift: number, next: Int32Array): void {
  const keys = from[0];
  const items = from[1];
  const keysOut = to[0];
  const itemsOut = to[1];
  for (let i = 0; i < keys.length; i++) {
    const at = next[(keys[i] >> shift) & DIGIT_MASK]++;
    keysOut[at] = keys[i];
    itemsOut[at] = items[i];
  }
}

function sortByDigit(from: Int32Array[], to: Int32Array[], shift: number): void {
  const next = new Int32Array(DIGIT_MASK + 2);
  countDigits(from[0], shift, next);
  accumulate(next);
  scatter(from, to, shift, next);
}

/** What to do about each stretch of more than `longerThan` equal keys. */
interface TieBreaker {
  readonly longerThan: number;
  visit(from: number, to: number): void;
}

function visitTies(keys: Int32Array, { longerThan, visit }: TieBreaker): void {
  for (let from = 0; from + longerThan < keys.length; from++) {
    if (keys[from + longerThan] !== keys[from]) continue;
    let to = from + longerThan + 1;
    while (to < keys.length && keys[to] === keys[from]) to++;
    visit(from, to);
    from = to - 1;
  }
}

/** Sorts `items` and their `keys`, of 24 bits each, in place. */
export function sortByKeys(items: Int32Array, keys: Int32Array, ties?: TieBreaker): void {
  const spare = [new Int32Array(keys.length), new Int32Array(keys.length)];
  sortByDigit([keys, items], spare, 0);
  sortByDigit(spare, [keys, items], DIGIT_BITS);
  if (ties) visitTies(keys, ties);
}
