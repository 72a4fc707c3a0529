// Reads a table straight from SQLite's file format (https://sqlite.org/fileformat2.html), which needs no copy of the file in memory.
import { corrupt } from "../errors.ts";
import { integerValue, viewOf } from "../input/bytes.ts";
import { shortAscii } from "../input/text.ts";
import { checkSize, limits } from "../limits.ts";
import type { DatabasePages } from "./pages.ts";

/** An integer too long for a double keeps its digits as text. A blob is a view of the page that holds it. */
export type Value = null | number | string | Uint8Array;

const [INTERIOR, LEAF] = [5, 13];
const FIXED_SIZES = [0, 1, 2, 3, 4, 6, 8, 8, 0, 0];

class Cursor {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  at = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
  }

  varint(): number {
    let value = 0;
    for (let i = 0; i < 7; i++) {
      const byte = this.view.getUint8(this.at++);
      value = 128 * value + (byte & 127);
      if (byte < 128) return value;
    }
    const eighth = this.view.getUint8(this.at++);
    const long = BigInt(value) * 128n + BigInt(eighth & 127);
    return Number(
      eighth < 128 ? long : BigInt.asIntN(64, long * 256n + BigInt(this.view.getUint8(this.at++))),
    );
  }

  /** The values of the record from here up to `end`. */
  record(end: number, text: TextDecoder): Value[] {
    const { bytes, view } = this;
    const headerEnd = this.at + this.varint();
    const values: Value[] = [];
    for (let at = headerEnd; this.at < headerEnd; ) {
      const type = this.varint();
      const size = type < 12 ? FIXED_SIZES[type] : Math.floor((type - 12) / 2);
      if (!(at + size <= end) || values.length > 2 ** 15) throw corrupt("a row runs past its end");
      if (type === 0) values.push(null);
      else if (type === 6) values.push(integerValue(view.getBigInt64(at)));
      else if (type === 7) values.push(view.getFloat64(at));
      else if (type < 6) {
        let integer = view.getInt8(at);
        for (let i = 1; i < size; i++) integer = 256 * integer + bytes[at + i];
        values.push(integer);
      } else if (type < 12) values.push(type - 8);
      else if (type % 2 === 0) values.push(bytes.subarray(at, at + size));
      else {
        const ascii = text.encoding === "utf-8" ? shortAscii(bytes, at, at + size) : undefined;
        values.push(ascii ?? text.decode(bytes.subarray(at, at + size)));
      }
      at += size;
    }
    return values;
  }
}

/** The rows of the table whose tree starts at page `root`, a page at a time. Each row's last value is its rowid. */
export async function* scanTable(pages: DatabasePages, root: number): AsyncGenerator<Value[][]> {
  const header = await pages.page(1);
  const usable = pages.pageSize - header[20];
  const text = new TextDecoder(header[59] === 2 ? "utf-16le" : header[59] === 3 ? "utf-16be" : "utf-8", {
    ignoreBOM: true,
  });
  const [mostLocal, leastLocal] = [usable - 35, Math.floor(((usable - 12) * 32) / 255) - 23];
  let visits = 0;
  function visit(page: number): Promise<Uint8Array> {
    if (++visits > pages.pageCount) throw corrupt("its pages are linked in a circle");
    return pages.page(page);
  }

  /** A record that goes on in a chain of other pages. */
  async function gather({ bytes, view, at }: Cursor, size: number): Promise<Cursor> {
    if (size > pages.pageCount * usable) throw corrupt("a row is larger than the file");
    checkSize("a row", size, limits.feature);
    const surplus = leastLocal + ((size - leastLocal) % (usable - 4));
    const local = surplus <= mostLocal ? surplus : leastLocal;
    const record = new Uint8Array(size);
    record.set(bytes.subarray(at, at + local));
    for (let filled = local, next = view.getUint32(at + local); filled < size; filled += usable - 4) {
      const page = await visit(next);
      record.set(page.subarray(4, Math.min(usable, 4 + size - filled)), filled);
      next = viewOf(page).getUint32(0);
    }
    return new Cursor(record);
  }

  const waiting = [root];
  for (let number = waiting.pop(); number !== undefined; number = waiting.pop()) {
    const page = new Cursor(await visit(number));
    const { view } = page;
    const start = number === 1 ? 100 : 0;
    const cellCount = view.getUint16(start + 3);
    if (page.bytes[start] === INTERIOR) {
      waiting.push(view.getUint32(start + 8));
      for (let cell = cellCount - 1; cell >= 0; cell--)
        waiting.push(view.getUint32(view.getUint16(start + 12 + 2 * cell)));
      if (waiting.length > pages.pageCount) throw corrupt("its pages are linked in a circle");
      continue;
    }
    if (page.bytes[start] !== LEAF) throw corrupt(`page ${number} is no part of a table`);
    const rows: Value[][] = [];
    for (let cell = 0, room = usable; cell < cellCount; cell++) {
      page.at = view.getUint16(start + 8 + 2 * cell);
      const size = page.varint();
      const rowid = page.varint();
      const isLocal = size <= mostLocal;
      room -= isLocal ? size : 0;
      if (room < 0 || (isLocal && page.at + size > usable)) throw corrupt("a row runs past its page");
      const values = isLocal
        ? page.record(page.at + size, text)
        : (await gather(page, size)).record(size, text);
      values.push(rowid);
      rows.push(values);
    }
    yield rows;
  }
}
