import { cutOff } from "../errors.ts";
import { checkSize, limits, MiB } from "../limits.ts";
import type { InputFile } from "../types.ts";

export function concat(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

/** Undefined unless there are several chunks, and they follow each other in one buffer. */
function asOneView(chunks: readonly Uint8Array[]): Uint8Array | undefined {
  if (chunks.length < 2) return undefined;
  const { buffer, byteOffset } = chunks[0];
  let length = 0;
  for (const chunk of chunks) {
    if (chunk.buffer !== buffer || chunk.byteOffset !== byteOffset + length) return undefined;
    length += chunk.length;
  }
  return new Uint8Array(buffer, byteOffset, length);
}

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** An integer too long for a double, such as an identifier, keeps its digits as text. */
export const integerValue = (integer: bigint): number | string =>
  Number.isSafeInteger(Number(integer)) ? Number(integer) : String(integer);

/** Whether the bytes at `offset` are the character codes of `text`. */
export const hasBytes = (bytes: Uint8Array, text: string, offset = 0): boolean =>
  Array.from(text).every((char, i) => bytes[offset + i] === char.charCodeAt(0));

/** Safari's streams are not iterable. */
export async function* chunksOfStream(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // A stream that failed rejects here with the error that is already on its way.
    await reader.cancel().catch(() => undefined);
  }
}

export async function* chunksOf(file: InputFile): AsyncGenerator<Uint8Array> {
  if (!("data" in file)) yield* chunksOfStream(file.stream());
  else if (Symbol.asyncIterator in file.data) yield* file.data;
  else for (let at = 0; at < file.data.length; at += MiB) yield file.data.subarray(at, at + MiB);
}

/** Bytes that arrive in chunks, with look-ahead. */
export class ByteStream {
  readonly #source: AsyncIterator<Uint8Array>;
  #held: Uint8Array = new Uint8Array(0);

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.#source = chunks[Symbol.asyncIterator]();
  }

  /** All the bytes at hand, without using them up: at least `length`, unless the stream ends before. */
  async peek(length: number): Promise<Uint8Array> {
    const chunks = this.#held.length > 0 ? [this.#held] : [];
    for (let size = this.#held.length; size < length; ) {
      const next = await this.#source.next();
      if (next.done) break;
      chunks.push(next.value);
      size += next.value.length;
    }
    this.#held = asOneView(chunks) ?? concat(chunks);
    return this.#held;
  }

  /** Exactly `length` bytes; `where` ends the sentence "the file is cut off". */
  async take(length: number, where: string): Promise<Uint8Array> {
    const held = await this.peek(length);
    if (held.length < length) throw cutOff(where);
    this.#held = held.subarray(length);
    return held.subarray(0, length);
  }

  async skip(length: number, where: string): Promise<void> {
    for (let left = length; left > 0; left -= MiB) await this.take(Math.min(left, MiB), where);
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    for (let held = await this.peek(1); held.length > 0; held = await this.peek(1)) {
      yield await this.take(Math.min(held.length, MiB), "");
    }
  }

  /** The rest in one piece. */
  async whole(limit: number = limits.wholeFile): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of this.chunks()) {
      size += chunk.length;
      checkSize("the file", size, limit);
      chunks.push(chunk);
    }
    return concat(chunks);
  }

  /** Passes over the rest, so that a checksum at its end is verified. */
  async drain(): Promise<void> {
    while (!(await this.#source.next()).done);
  }

  async close(): Promise<void> {
    await this.#source.return?.();
  }
}
