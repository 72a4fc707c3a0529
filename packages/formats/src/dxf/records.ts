import { cutOff, FormatError, quote } from "../errors.ts";
import { textOf } from "../input/text.ts";
import { checkSize, limits } from "../limits.ts";
import type { Reading } from "../reading.ts";

const NUMBER = /^\s*[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?\s*$/i;
const COMMENT = 999;

/** A group of code 0, which gives the type, and the groups up to the next such one. */
export class DxfRecord {
  readonly type: string;
  /** The line of the file on which it starts. */
  readonly line: number;
  readonly codes: number[];
  readonly values: string[];

  constructor(type: string, line: number, codes: number[] = [], values: string[] = []) {
    this.type = type;
    this.line = line;
    this.codes = codes;
    this.values = values;
  }

  text(code: number): string | undefined {
    return this.values[this.codes.indexOf(code)];
  }

  /** Without `usual`, the group is required. */
  number(code: number, usual?: number): number {
    const at = this.codes.indexOf(code);
    if (at >= 0) return this.#numberAt(at);
    if (usual === undefined) throw new FormatError(`the ${this.type} lacks group ${code}`);
    return usual;
  }

  numbers(code: number): number[] {
    return this.codes.flatMap((own, at) => (own === code ? this.#numberAt(at) : []));
  }

  /** The point whose x has this code. */
  point(code: number): [number, number] {
    return [this.number(code), this.number(code + 10)];
  }

  /** The runs of groups that each start with `code`, as far as the first group `end` after the first of them. */
  split(code: number, end?: number): DxfRecord[] {
    const runs: DxfRecord[] = [];
    for (const [at, own] of this.codes.entries()) {
      if (own === end && runs.length > 0) break;
      if (own === code) runs.push(new DxfRecord(this.type, this.line));
      runs.at(-1)?.codes.push(own);
      runs.at(-1)?.values.push(this.values[at]);
    }
    return runs;
  }

  #numberAt(at: number): number {
    const text = this.values[at];
    // Programs that follow their locale write a decimal comma, and no group holds two numbers.
    const value = text.length < 400 && NUMBER.test(text) ? Number(text.replace(",", ".")) : Number.NaN;
    if (Number.isFinite(value)) return value;
    throw new FormatError(`the ${this.type} has ${quote(text)} in group ${this.codes[at]}, not a number`);
  }
}

const ASIAN_CODE_PAGES: Record<string, string> = { 932: "shift_jis", 936: "gbk", 949: "euc-kr", 950: "big5" };

/** From AutoCAD 2007 on, text is UTF-8 whatever code page the header names. */
function declaredEncoding(head: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(head.subarray(0, 4096));
  if (Number(/\$ACADVER\s+1\s+AC(\d+)/.exec(text)?.[1]) >= 1021) return undefined;
  const page = /\$DWGCODEPAGE\s+3\s+ANSI_(\d+)/i.exec(text)?.[1];
  // Many programs name 1252 and write UTF-8, which the reader of undeclared text tells apart.
  return page && page !== "1252" ? (ASIAN_CODE_PAGES[page] ?? `windows-${page}`) : undefined;
}

async function* linesOf(reading: Reading): AsyncGenerator<string[]> {
  let rest = "";
  for await (const piece of textOf(reading, declaredEncoding(await reading.bytes.peek(4096)))) {
    rest += piece;
    checkSize("a line", rest.length, limits.row);
    if (!/[\r\n]/.test(piece)) continue;
    // A last carriage return may be the first half of a line ending.
    const end = rest.length - (/\r{1,2}$/.exec(rest.slice(-2))?.[0].length ?? 0);
    const lines = rest.slice(0, end).split(/\r{0,2}\n|\r/);
    rest = lines.pop() + rest.slice(end);
    yield lines;
  }
  yield [rest];
}

/** The records before the one that marks the end of the file, in batches. */
export async function* recordsOf(reading: Reading): AsyncGenerator<DxfRecord[]> {
  let record = new DxfRecord("", 1);
  let code: number | undefined;
  let number = 0;
  let size = 0;
  for await (const lines of linesOf(reading)) {
    const records: DxfRecord[] = [];
    for (const line of lines) {
      number++;
      if (code === undefined) {
        if (/^\s*\d{1,4}\s*$/.test(line.replace("\ufeff", ""))) code = Number(line);
        else if (line.trim() !== "")
          throw new FormatError(`line ${number}: expected a group code, not ${quote(line)}`);
        continue;
      }
      if (code === 0) {
        records.push(record);
        record = new DxfRecord(line.trim().toUpperCase(), number);
        size = 0;
        if (record.type === "EOF") return yield records;
      } else if (code !== COMMENT) {
        size += line.length + 4;
        checkSize(`the ${record.type} on line ${record.line}`, size, limits.row);
        record.codes.push(code);
        record.values.push(line);
      }
      code = undefined;
    }
    yield records;
  }
  throw cutOff("before its EOF record");
}
