import { corrupt, cutOff } from "../errors.ts";
import { hasBytes, viewOf } from "../input/bytes.ts";
import { checkSize, limits, MiB } from "../limits.ts";
import type { RangeReader } from "../types.ts";

const BLOCK_SIZE = MiB / 4;
const BLOCKS_KEPT = 64;
const [LOG_HEADER_SIZE, FRAME_HEADER_SIZE] = [32, 24];

/** The committed pages in a write-ahead log, and how many pages the database has after them. */
function replay(log: Uint8Array, pageSize: number) {
  const pages = new Map<number, Uint8Array>();
  let pageCount = 0;
  if (log.length < LOG_HEADER_SIZE) return { pages, pageCount };
  const view = viewOf(log);
  const isLittleEndian = log[3] === 0x82;
  const sums = new Uint32Array(2);
  function addToSums(from: number, to: number): void {
    for (let at = from; at < to; at += 8) {
      sums[0] += view.getUint32(at, isLittleEndian) + sums[1];
      sums[1] += view.getUint32(at + 4, isLittleEndian) + sums[0];
    }
  }
  const sumsAre = (at: number) => sums[0] === view.getUint32(at) && sums[1] === view.getUint32(at + 4);
  addToSums(0, 24);
  if (!hasBytes(log, "\x37\x7f\x06") || view.getUint32(8) !== pageSize || !sumsAre(24)) {
    throw corrupt("its -wal file does not belong to it, or is broken");
  }
  // As in SQLite, the log ends at the first frame that is stale or torn, and only whole transactions count.
  const pending = new Map<number, Uint8Array>();
  for (let at = LOG_HEADER_SIZE, end = 0; at + FRAME_HEADER_SIZE + pageSize <= log.length; at = end) {
    end = at + FRAME_HEADER_SIZE + pageSize;
    addToSums(at, at + 8);
    addToSums(end - pageSize, end);
    if (view.getBigUint64(at + 8) !== view.getBigUint64(16) || !sumsAre(at + 16)) break;
    pending.set(view.getUint32(at), log.subarray(end - pageSize, end));
    if (view.getUint32(at + 4) === 0) continue;
    pageCount = view.getUint32(at + 4);
    for (const [number, page] of pending) pages.set(number, page);
    pending.clear();
  }
  return { pages, pageCount };
}

/** The pages of an SQLite database of any size, numbered from 1, with the edits that are still in its log. */
export class DatabasePages {
  readonly pageSize: number;
  readonly pageCount: number;
  readonly #file: RangeReader;
  readonly #edited: Map<number, Uint8Array>;
  /** From the least recently used to the most. */
  readonly #blocks = new Map<number, Uint8Array>();

  static async open(file: RangeReader, log?: Uint8Array): Promise<DatabasePages> {
    if (file.size < 100) throw cutOff("in its header");
    return new DatabasePages(file, viewOf(await file.read(0, 100)), log ?? new Uint8Array(0));
  }

  private constructor(file: RangeReader, header: DataView, log: Uint8Array) {
    const pageSize = header.getUint16(16) === 1 ? 65536 : header.getUint16(16);
    if (pageSize < 512 || pageSize & (pageSize - 1)) throw corrupt("its pages have an impossible size");
    const { pages, pageCount } = replay(log, pageSize);
    // Old versions of SQLite leave the stated size stale, which a second counter shows.
    const stated = header.getUint32(24) === header.getUint32(92) ? header.getUint32(28) : 0;
    this.pageSize = pageSize;
    this.pageCount = pageCount || stated || Math.ceil(file.size / pageSize);
    this.#file = file;
    this.#edited = pages;
    const size = this.pageCount * pageSize;
    if (file.size + pages.size * pageSize < size) throw cutOff(`after ${file.size} of its ${size} bytes`);
  }

  async page(number: number): Promise<Uint8Array> {
    const edited = this.#edited.get(number);
    if (edited) return edited;
    const offset = (number - 1) * this.pageSize;
    if (offset < 0 || offset + this.pageSize > this.#file.size) throw corrupt(`it has no page ${number}`);
    const start = offset - (offset % BLOCK_SIZE);
    const block =
      this.#blocks.get(start) ??
      (await this.#file.read(start, Math.min(BLOCK_SIZE, this.#file.size - start)));
    this.#blocks.delete(start);
    this.#blocks.set(start, block);
    if (this.#blocks.size > BLOCKS_KEPT) this.#blocks.delete(this.#blocks.keys().next().value as number);
    return block.subarray(offset - start, offset - start + this.pageSize);
  }

  /** The database as one file that needs no log. */
  async whole(): Promise<Uint8Array> {
    checkSize("a file whose layer is a view", this.pageCount * this.pageSize, limits.wholeFile / 2);
    const bytes = new Uint8Array(this.pageCount * this.pageSize);
    for (let page = 1; page <= this.pageCount; page++)
      bytes.set(await this.page(page), (page - 1) * this.pageSize);
    return bytes.fill(1, 18, 20);
  }
}
