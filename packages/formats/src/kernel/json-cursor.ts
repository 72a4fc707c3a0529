import { type Bytes, bytes, type int } from "@manyfaces/predicates/internal";
import { LAST_EXACT_POWER, nearestQuotient, POWERS_OF_TEN } from "./decimal.ts";

export const QUOTE: int = 0x22;
export const COMMA: int = 0x2c;
export const COLON: int = 0x3a;
export const OPEN_LIST: int = 0x5b;
export const CLOSE_LIST: int = 0x5d;
export const OPEN_OBJECT: int = 0x7b;
export const CLOSE_OBJECT: int = 0x7d;
export const SPACE: int = 0x20;
export const MINUS: int = 0x2d;
export const POINT: int = 0x2e;
export const ZERO: int = 0x30;
const PLUS: int = 0x2b;
const BACKSLASH: int = 0x5c;
const LOWER_CASE: int = 0x20;

/** A double holds every whole number of this many digits. */
const EXACT_DIGITS: int = 15;
/** `skipValue` keeps one bit for each level. */
const DEEPEST: int = 30;

function isDigit(byte: int): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}

function isAmong(byte: int, characters: string): boolean {
  for (let i = 0; i < characters.length; i++) if (characters.charCodeAt(i) === byte) return true;
  return false;
}

/**
 * A place in JSON text that ends in a zero byte. Each method accepts only what `JSON.parse` does. It may also
 * decline what is valid but rare, and then leaves the place near where it gave up.
 */
export class JsonCursor {
  text: Bytes = bytes(1);
  at: int = 0;
  /** The line feeds passed so far. */
  lines: int = 0;
  /** Whether the last string had an escape in it. */
  hadEscape: boolean = false;

  /** Passes white space, and gives the byte after it. */
  peek(): int {
    const byte: int = this.text[this.at];
    return byte > SPACE ? byte : this.#peekAfterSpace();
  }

  #peekAfterSpace(): int {
    const text = this.text;
    let at = this.at;
    let byte: int = text[at];
    while (byte === SPACE || byte === 0x0a || byte === 0x0d || byte === 0x09) {
      if (byte === 0x0a) this.lines++;
      byte = text[++at];
    }
    this.at = at;
    return byte;
  }

  /** Passes the byte if it comes next. */
  take(byte: int): boolean {
    if (this.peek() !== byte) return false;
    this.at++;
    return true;
  }

  /** Passes the ASCII text if it stands right here. */
  takeText(word: string): boolean {
    const text = this.text;
    const at = this.at;
    for (let i = 0; i < word.length; i++) {
      const byte: int = text[at + i];
      if (byte !== word.charCodeAt(i)) return false;
    }
    this.at += word.length;
    return true;
  }

  skipString(): boolean {
    if (!this.take(QUOTE)) return false;
    const text = this.text;
    this.hadEscape = false;
    let at = this.at;
    let byte: int = text[at];
    while (byte !== QUOTE && byte >= SPACE) {
      if (byte === BACKSLASH) {
        this.at = at;
        this.hadEscape = true;
        if (!this.#isEscape(++at)) return false;
      }
      byte = text[++at];
    }
    this.at = at;
    if (byte === QUOTE) this.at++;
    return byte === QUOTE;
  }

  #isEscape(at: int): boolean {
    const text = this.text;
    if (text[at] !== 0x75) return isAmong(text[at], '"\\/bfnrt');
    for (let i = 1; i <= 4; i++) if (!isAmong(text[at + i], "0123456789abcdefABCDEF")) return false;
    return true;
  }

  /** The correctly rounded value of the number that comes next, or NaN. */
  number(): number {
    const text = this.text;
    const isNegative = this.peek() === MINUS;
    const start = isNegative ? this.at + 1 : this.at;
    let at = start;
    let digits: number = 0;
    let byte: int = text[at];
    for (; isDigit(byte); byte = text[++at]) digits = 10 * digits + (byte - ZERO);
    this.at = at;
    const point = at;
    if (point === start || (point > start + 1 && text[start] === 0x30)) return NaN;
    let decimals = 0;
    if (byte === POINT) {
      for (byte = text[++at]; isDigit(byte); byte = text[++at]) digits = 10 * digits + (byte - ZERO);
      this.at = at;
      decimals = at - point - 1;
      if (decimals === 0) return NaN;
    }
    if ((byte | LOWER_CASE) === 0x65) decimals -= this.#exponent();
    let size: number = NaN;
    // Both operands are exact, so the one operation rounds correctly (Clinger).
    if (digits >= 9e15) size = this.#longNumber(start, at, decimals);
    else if (decimals >= 0 && decimals <= LAST_EXACT_POWER) size = digits / POWERS_OF_TEN[decimals];
    else if (decimals < 0 && -decimals <= LAST_EXACT_POWER) size = digits * POWERS_OF_TEN[-decimals];
    return isNegative ? -size : size;
  }

  /** The exponent whose letter stands here. One that is malformed or huge comes out beyond every double's. */
  #exponent(): int {
    const text = this.text;
    const sign: int = text[++this.at];
    if (sign === MINUS || sign === PLUS) this.at++;
    const start = this.at;
    let value = 0;
    for (let byte: int = text[start]; isDigit(byte); byte = text[++this.at]) {
      value = (10 * value + byte - ZERO) | 0;
    }
    if (this.at === start || this.at > start + 4) return 0x40000000;
    return sign === MINUS ? -value : value;
  }

  /** For more than 15 significant digits, from `start` up to `end`, the last `decimals` of them after the point. */
  #longNumber(start: int, end: int, decimals: int): number {
    let head: number = 0;
    let tail: number = 0;
    let count = 0;
    for (let at = start; at < end; at++) {
      const byte: int = this.text[at];
      if (byte === POINT || (count === 0 && byte === ZERO)) continue;
      if (count < EXACT_DIGITS) head = 10 * head + (byte - ZERO);
      else if (count < 2 * EXACT_DIGITS) tail = 10 * tail + (byte - ZERO);
      count++;
    }
    const dropped = count > 2 * EXACT_DIGITS ? count - 2 * EXACT_DIGITS : 0;
    const power = decimals - dropped;
    if (power < 0 || power > LAST_EXACT_POWER) return NaN;
    return nearestQuotient(head, tail, count - dropped - EXACT_DIGITS, power);
  }

  #skipScalar(first: int): boolean {
    if (first === QUOTE) return this.skipString();
    if (first === MINUS || isDigit(first)) return !Number.isNaN(this.number());
    return this.takeText("null") || this.takeText("true") || this.takeText("false");
  }

  skipValue(): boolean {
    // Bit i is set if the bracket that is i levels out from here is an object's.
    let objects = 0;
    let depth = 0;
    do {
      if ((objects & 1) === 1 && !(this.skipString() && this.take(COLON))) return false;
      const first = this.peek();
      if (first === OPEN_OBJECT || first === OPEN_LIST) {
        this.at++;
        if (!this.take(first === OPEN_OBJECT ? CLOSE_OBJECT : CLOSE_LIST)) {
          if (++depth > DEEPEST) return false;
          objects = (objects << 1) | (first === OPEN_OBJECT ? 1 : 0);
          continue;
        }
      } else if (!this.#skipScalar(first)) return false;
      for (; depth > 0 && !this.take(COMMA); depth--) {
        if (!this.take((objects & 1) === 1 ? CLOSE_OBJECT : CLOSE_LIST)) return false;
        objects >>= 1;
      }
    } while (depth > 0);
    return true;
  }
}
