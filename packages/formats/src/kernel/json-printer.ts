import {
  type Bytes,
  bytes,
  grown,
  type int,
  lowByte,
  productError,
  truncate,
} from "@manyfaces/predicates/internal";
import { POWERS_OF_TEN } from "./decimal.ts";
import { numberCharacter } from "./host.ts";
import { MINUS, POINT, ZERO } from "./json-cursor.ts";

/** The most bytes that a number takes. */
export const NUMBER_ROOM: int = 26;
/** Relative to the distances that it is applied to, this is far more than their rounding errors. */
const DOUBT: number = 1e-9;

/** Writes a value below 10,000 as four digits. It divides by multiplying and shifting, which is exact in that range. */
function putFour(text: Bytes, at: int, value: int): void {
  const upper = (value * 5243) >> 19;
  const lower = value - 100 * upper;
  const first = (upper * 103) >> 10;
  const third = (lower * 103) >> 10;
  text[at] = lowByte(ZERO + first);
  text[at + 1] = lowByte(ZERO + upper - 10 * first);
  text[at + 2] = lowByte(ZERO + third);
  text[at + 3] = lowByte(ZERO + lower - 10 * third);
}

function putEight(text: Bytes, at: int, value: int): void {
  const upper = truncate(value * 1e-4);
  putFour(text, at, upper);
  putFour(text, at + 4, value - 10000 * upper);
}

/** Collects JSON text. The caller reserves room before it writes. */
export class JsonPrinter {
  text: Bytes = bytes(1 << 16);
  size: int = 0;
  /** Six zeros, sixteen digits, and two more. */
  readonly #digits: Bytes = bytes(24).fill(0x30);

  reserve(room: int): void {
    if (this.size + room > this.text.length)
      this.text = grown(this.text, this.size + room + this.text.length);
  }

  byte(value: int): void {
    this.text[this.size++] = lowByte(value);
  }

  word(ascii: string): void {
    const text = this.text;
    const size = this.size;
    for (let i = 0; i < ascii.length; i++) text[size + i] = lowByte(ascii.charCodeAt(i));
    this.size += ascii.length;
  }

  /** Eight digits, the least first, as in face ids. */
  hexadecimal(value: int): void {
    for (let shift = 0; shift < 32; shift += 4) {
      const digit = (value >> shift) & 15;
      this.byte(digit < 10 ? ZERO + digit : 0x57 + digit);
    }
  }

  /** The fewest digits that read back exactly, as JavaScript writes them. */
  number(value: number): void {
    const size = Math.abs(value);
    if (value < 0) this.byte(MINUS);
    if (size >= 1e-6 && size < 1e15 && (this.#shortNumber(size) || this.#longNumber(size))) return;
    for (let i = 0, code = numberCharacter(size, 0); code !== 0; code = numberCharacter(size, ++i))
      this.byte(code);
  }

  /** Nearly all coordinates that people have stored have at most seven decimals. */
  #shortNumber(size: number): boolean {
    const scaled = Math.floor(size * 1e7 + 0.5);
    if (size >= 1e8 || scaled / 1e7 !== size) return false;
    const text = this.text;
    const whole = truncate(size);
    const decimals = truncate(scaled - whole * 1e7);
    let end = this.size + 1;
    for (let limit = 10; whole >= limit; limit *= 10) end++;
    for (let at = end - 1, rest = whole; at >= this.size; at--) {
      const tens = rest < 1000 ? (rest * 205) >> 11 : truncate(rest * 0.1);
      text[at] = lowByte(ZERO + rest - 10 * tens);
      rest = tens;
    }
    if (decimals > 0) {
      putEight(text, end, decimals);
      text[end] = lowByte(POINT);
      end += 8;
      while (text[end - 1] === 0x30) end--;
    }
    this.size = end;
    return true;
  }

  /** Rounds to 15, 16 and then 17 digits, until the result reads back. Declines what is too close to call. */
  #longNumber(size: number): boolean {
    let power = 20;
    while (size * POWERS_OF_TEN[power] >= 1e15) power--;
    const scale = POWERS_OF_TEN[power];
    const scaled = size * scale;
    const whole = Math.floor(scaled);
    const fraction = scaled - whole + productError(size, scale, scaled);
    for (let more = 0; more <= 2; more++) {
      const steps = POWERS_OF_TEN[more];
      const nearest = Math.floor(fraction * steps + 0.5);
      const miss = nearest - fraction * steps;
      const error = miss / steps / scale;
      if (size + error * (1 - DOUBT) !== size) continue;
      if (size + error * (1 + DOUBT) !== size || Math.abs(miss) > 0.5 - DOUBT) return false;
      const carry = Math.floor(nearest / steps);
      this.#putScaled(whole + carry, truncate((nearest - carry * steps) * POWERS_OF_TEN[2 - more]), power);
      return true;
    }
    return false;
  }

  /** Writes (whole + hundredths / 100) / 10^power. */
  #putScaled(whole: number, hundredths: int, power: int): void {
    const digits = this.#digits;
    const upper = Math.floor(whole / 1e8);
    putFour(digits, 20, hundredths);
    putEight(digits, 6, truncate(upper));
    putEight(digits, 14, truncate(whole - upper * 1e8));
    const point = 22 - power;
    let start = 0;
    let end = 24;
    while (start < point - 1 && digits[start] === 0x30) start++;
    while (end > point && digits[end - 1] === 0x30) end--;
    const text = this.text;
    let size = this.size;
    for (let at = start; at < end; at++) {
      if (at === point) text[size++] = lowByte(POINT);
      text[size++] = digits[at];
    }
    this.size = size;
  }
}
