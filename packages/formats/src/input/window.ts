import type { RangeReader } from "../types.ts";
import { type ByteStream, viewOf } from "./bytes.ts";

/** Gives the bytes from `offset` on: at least `length`, unless the file ends before. */
type Load = (offset: number, length: number) => Promise<Uint8Array>;

/** The part of a file that is at hand, so that a reader waits once for many records. */
export class ByteWindow {
  bytes: Uint8Array = new Uint8Array(0);
  view = viewOf(this.bytes);
  /** Where `bytes` lie in the file. */
  start = 0;
  readonly #load: Load;

  constructor(load: Load) {
    this.#load = load;
  }

  has(offset: number, length: number): boolean {
    return offset >= this.start && offset + length <= this.start + this.bytes.length;
  }

  /** False if the file ends too soon. */
  async moveTo(offset: number, length: number): Promise<boolean> {
    this.bytes = await this.#load(offset, length);
    this.view = viewOf(this.bytes);
    this.start = offset;
    return this.bytes.length >= length;
  }
}

/** A window that moves only forwards. */
export function streamWindow(stream: ByteStream): ByteWindow {
  let position = 0;
  return new ByteWindow(async (offset, length) => {
    while (position < offset) {
      const step = Math.min((await stream.peek(1)).length, offset - position);
      if (step === 0) break;
      await stream.take(step, "");
      position += step;
    }
    return stream.peek(length);
  });
}

export function rangeWindow(file: RangeReader): ByteWindow {
  return new ByteWindow(async (offset, length) => {
    const size = Math.min(Math.max(length, 2 ** 16), file.size - offset);
    return size > 0 ? file.read(offset, size) : new Uint8Array(0);
  });
}
