import { cutOff } from "../errors.ts";
import { concat } from "../input/bytes.ts";
import { MiB } from "../limits.ts";
import type { RangeReader } from "../types.ts";

const PAGE_SIZE = 16 * 1024;
const PAGES_KEPT = (32 * MiB) / PAGE_SIZE;

/** Reads a file in pages and keeps those last used, so that overlapping windows share their reads. */
export class PageCache {
  bytesRead = 0;
  readonly #file: RangeReader;
  /** From the least recently used to the most. A page that is on its way is here too. */
  readonly #pages = new Map<number, Promise<Uint8Array>>();

  constructor(file: RangeReader) {
    this.#file = file;
  }

  async read(offset: number, length: number): Promise<Uint8Array> {
    if (offset + length > this.#file.size) throw cutOff(`after ${this.#file.size} bytes`);
    const first = Math.floor(offset / PAGE_SIZE);
    const end = Math.ceil((offset + length) / PAGE_SIZE);
    const pages: Promise<Uint8Array>[] = [];
    for (let page = first; page < end; page++) {
      const bytes = this.#pages.get(page) ?? this.#fetchFrom(page, end);
      this.#pages.delete(page);
      this.#pages.set(page, bytes);
      pages.push(bytes);
    }
    for (const page of this.#pages.keys()) {
      if (this.#pages.size <= PAGES_KEPT) break;
      this.#pages.delete(page);
    }
    const start = offset - first * PAGE_SIZE;
    const parts = (await Promise.all(pages)).map((bytes, i) =>
      bytes.subarray(Math.max(0, start - i * PAGE_SIZE), start + length - i * PAGE_SIZE),
    );
    return concat(parts);
  }

  /** Asks in one request for the run of missing pages that starts at `first`, and returns that page. */
  #fetchFrom(first: number, limit: number): Promise<Uint8Array> {
    let end = first + 1;
    while (end < limit && !this.#pages.has(end)) end++;
    const length = Math.min(end * PAGE_SIZE, this.#file.size) - first * PAGE_SIZE;
    const run = this.#file.read(first * PAGE_SIZE, length);
    this.bytesRead += length;
    for (let page = first; page < end; page++) {
      const start = (page - first) * PAGE_SIZE;
      this.#pages.set(
        page,
        run.then((bytes) => new Uint8Array(bytes.subarray(start, start + PAGE_SIZE))),
      );
    }
    // A failure is not remembered, so that a later lookup may succeed.
    run.catch(() => {
      for (let page = first; page < end; page++) this.#pages.delete(page);
    });
    return this.#pages.get(first) as Promise<Uint8Array>;
  }
}
