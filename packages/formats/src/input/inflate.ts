import { FormatError, reasonOf } from "../errors.ts";
import { checkUnpacking } from "../limits.ts";
import { chunksOfStream } from "./bytes.ts";

type Packing = "gzip" | "deflate" | "deflate-raw";

export function inflateByPlatform(
  chunks: AsyncIterable<Uint8Array>,
  packing: Packing,
): AsyncIterable<Uint8Array> {
  // Node's DecompressionStream is slow to load and buffers far ahead of its reader.
  const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");
  if (zlib) {
    const create = {
      gzip: zlib.createGunzip,
      deflate: zlib.createInflate,
      "deflate-raw": zlib.createInflateRaw,
    }[packing];
    // A failure reaches the reader through the stream that is returned.
    return process.getBuiltinModule("node:stream").pipeline(chunks, create({ chunkSize: 2 ** 18 }), () => {});
  }
  const source = chunks[Symbol.asyncIterator]();
  const packed = new ReadableStream<BufferSource>({
    async pull(controller) {
      const next = await source.next();
      if (next.done) controller.close();
      else controller.enqueue(new Uint8Array(next.value));
    },
  });
  return chunksOfStream(packed.pipeThrough(new DecompressionStream(packing)));
}

/** Unpacks gzip or zlib data, checking its checksum and the limit on decompression. */
export async function* inflate(
  chunks: AsyncIterable<Uint8Array>,
  packing: Packing,
): AsyncGenerator<Uint8Array> {
  let packed = 0;
  let unpacked = 0;
  async function* counted(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      // Small pieces keep the count close to what has really been unpacked.
      for (let at = 0; at < chunk.length; at += 2 ** 16) {
        const piece = chunk.subarray(at, at + 2 ** 16);
        packed += piece.length;
        yield piece;
      }
    }
  }
  try {
    for await (const chunk of inflateByPlatform(counted(), packing)) {
      unpacked += chunk.length;
      checkUnpacking(packed, unpacked);
      yield chunk;
    }
  } catch (error) {
    if (error instanceof FormatError) throw error;
    throw new FormatError(`the compressed data is corrupt or cut off (${reasonOf(error)})`);
  }
}
