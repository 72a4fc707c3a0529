import { cutOff, FormatError, quote } from "../errors.ts";
import { checkNesting, checkSize, limits } from "../limits.ts";

/** Text for `JSON.parse`, with the line of the file on which it starts. */
export interface JsonPiece {
  /**
   * "items": an array of some of a list's items. "head": the object around a list, as far as the list.
   * "value": a whole top-level value, its list left empty.
   */
  readonly kind: "items" | "head" | "value";
  readonly text: string;
  readonly line: number;
}

const [QUOTE, BACKSLASH, COMMA, NEWLINE] = Array.from('"\\,\n', (char) => char.charCodeAt(0));
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from("[]{}", (char) => char.charCodeAt(0));
const SPACE = 32;

/** A pattern for an array or object with at most `depth` levels of brackets. It can match in one way only. */
function bracketed(depth: number): string {
  const plain = String.raw`[^"[\]{}]*`;
  const string = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"`;
  const inner = depth > 1 ? `${string}|${bracketed(depth - 1)}` : string;
  return String.raw`[[{]${plain}(?:(?:${inner})${plain})*[\]}]`;
}

/** Passes over a whole feature several times faster than a loop over its characters does. */
const ORDINARY_ITEM = new RegExp(bracketed(6), "y");

/**
 * Cuts JSON text of any length into pieces that fit in a string. The text is one value or many. A list (a
 * top-level array, or the `features` member of a top-level object) is handed on a few items at a time.
 * Only brackets and strings are followed here: each piece still has to be parsed.
 */
export class JsonSplitter {
  #depth = 0;
  /** The depth between the items of the current list, or -1. */
  #listDepth = -1;
  #listHasItems = false;
  #inString = false;
  /** 1 if the last chunk ended on a backslash in a string. */
  #escaped = 0;
  #line = 1;
  /** Text from earlier chunks that is in no piece yet, and the line on which it starts. */
  #pending = "";
  #pendingLine = 1;
  /** The top-level value's text outside its list. */
  #frame = "";
  #pieces: JsonPiece[] = [];

  get isInList(): boolean {
    return this.#listDepth > 0;
  }

  /** Whether an item of a list, or a top-level value, may start here. */
  get isBetweenItems(): boolean {
    return this.#depth === 0 || (this.#depth === this.#listDepth && !/\S/.test(this.#pending));
  }

  /** Goes on after items, in a list each with its comma, that were read in another way. */
  passOver(lines: number): void {
    this.#line += lines;
    [this.#pending, this.#pendingLine, this.#listHasItems] = ["", this.#line, true];
  }

  push(text: string): JsonPiece[] {
    if (text === "") return [];
    let start = 0;
    let comma = -1;
    let commaLine = 0;
    let newline = text.indexOf("\n");
    let at = this.#inString ? this.#endOfString(text, this.#escaped) + 1 : 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      // Most characters belong to numbers.
      if (code > COMMA && code < OPEN_LIST && this.#depth > 0) continue;
      ORDINARY_ITEM.lastIndex = at;
      if (code === OPEN_OBJECT && this.#depth === this.#listDepth && ORDINARY_ITEM.test(text)) {
        const end = ORDINARY_ITEM.lastIndex;
        for (; newline >= 0 && newline < end; newline = text.indexOf("\n", newline + 1)) {
          if (newline > at) this.#line++;
        }
        at = end - 1;
      } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
        if (this.#depth++ < 2) start = this.#open(text, start, at);
        else if (this.#depth > limits.nesting) checkNesting(`line ${this.#line}`, this.#depth);
      } else if (code === NEWLINE) this.#line++;
      else if (this.#depth === 0) {
        if (code > SPACE && code !== COMMA && code !== 0xfeff) this.#refuse(text.slice(at));
      } else if (code === COMMA) {
        if (this.#depth === this.#listDepth) [comma, commaLine] = [at, this.#line];
      } else if (code === QUOTE) at = this.#endOfString(text, at + 1);
      else if ((code === CLOSE_LIST || code === CLOSE_OBJECT) && --this.#depth < 2) {
        start = this.#close(text, start, at);
      }
    }
    if (comma >= start && this.#listDepth > 0) {
      this.#emitItems(text.slice(start, comma), false);
      [start, this.#pendingLine] = [comma + 1, commaLine];
    }
    if (this.#depth > 0) this.#pending += text.slice(start);
    checkSize(`the JSON value at line ${this.#pendingLine}`, this.#pending.length, limits.feature);
    return this.#pieces.splice(0);
  }

  finish(): void {
    if (this.#depth > 0) throw cutOff(`at line ${this.#line}, or a bracket or quote is not closed`);
  }

  #refuse(text: string): never {
    throw new FormatError(`line ${this.#line}: expected JSON, not ${quote(text.split("\n", 1)[0])}`);
  }

  /** The position of the closing quote, or the end of the text. */
  #endOfString(text: string, from: number): number {
    let at = from;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) break;
      if (code === BACKSLASH) at++;
    }
    this.#inString = at >= text.length;
    this.#escaped = at > text.length ? 1 : 0;
    return at;
  }

  #take(tail: string): string {
    const text = this.#pending + tail;
    this.#pending = "";
    return text;
  }

  /** After a bracket that opens depth 1 or 2. Returns where the text that is in no piece now starts. */
  #open(text: string, start: number, at: number): number {
    const isTop = this.#depth === 1;
    if (isTop) this.#pendingLine = this.#line;
    if (text.charCodeAt(at) !== OPEN_LIST || this.#listDepth > 0) return isTop ? at : start;
    if (!isTop) {
      this.#pending += text.slice(start, at);
      const before = at - start > 64 ? text.slice(at - 64, at) : this.#pending.slice(-64);
      if (!/[{,\s]"features"\s*:\s*$/.test(before)) return at;
    }
    this.#frame += this.#take("[");
    if (!isTop) this.#pieces.push({ kind: "head", text: `${this.#frame}]}`, line: this.#pendingLine });
    [this.#listDepth, this.#listHasItems, this.#pendingLine] = [this.#depth, false, this.#line];
    return at + 1;
  }

  /** After a bracket that closes depth 1 or 2. Returns as `#open` does. */
  #close(text: string, start: number, at: number): number {
    let rest = start;
    if (this.#depth < this.#listDepth) {
      this.#emitItems(text.slice(start, at), true);
      [this.#listDepth, rest, this.#pendingLine] = [-1, at, this.#line];
    }
    if (this.#depth > 0) return rest;
    const value = this.#frame + this.#take(text.slice(rest, at + 1));
    this.#pieces.push({ kind: "value", text: value, line: this.#pendingLine });
    this.#frame = "";
    return at + 1;
  }

  #emitItems(tail: string, isLast: boolean): void {
    const items = this.#take(tail);
    if (!/\S/.test(items) && (this.#listHasItems || !isLast)) this.#refuse(",");
    this.#listHasItems = true;
    this.#pieces.push({ kind: "items", text: `[${items}]`, line: this.#pendingLine });
  }
}
