import { corrupt, FormatError } from "../errors.ts";
import { checkSize } from "../limits.ts";
import { concat } from "./bytes.ts";

/** Unpacks one block of a file, such as a tile or a page, to at most `limit` bytes. */
export type Unpack = (packed: Uint8Array, limit: number) => Uint8Array;

type Stream = new (onData: (chunk: Uint8Array) => void) => { push(chunk: Uint8Array, isLast: boolean): void };

/** Feeds the stream `step` bytes at a time, which bounds how far it can get beyond the limit. */
function unpackBy(Decompressor: Stream, step: number): Unpack {
  return (packed, limit) => {
    const chunks: Uint8Array[] = [];
    let size = 0;
    const stream = new Decompressor((chunk) => {
      size += chunk.length;
      checkSize("a compressed block", size, limit);
      chunks.push(chunk);
    });
    for (let at = 0; at < packed.length; at += step) {
      stream.push(packed.subarray(at, at + step), at + step >= packed.length);
    }
    return concat(chunks);
  };
}

async function gunzip(): Promise<Unpack> {
  const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");
  if (!zlib) return unpackBy((await import("fflate")).Gunzip, 2 ** 14);
  return (packed, limit) => {
    try {
      return zlib.gunzipSync(packed, { maxOutputLength: Math.max(1, limit) });
    } catch (error) {
      if (error instanceof RangeError) checkSize("a compressed block", Infinity, limit);
      throw corrupt("a compressed block cannot be unpacked");
    }
  };
}

/** Loads the library of a compression, by its name in lower case. */
export async function unpackerOf(compression: string): Promise<Unpack> {
  if (compression === "none") return (packed) => packed;
  if (compression === "gzip") return gunzip();
  if (compression === "zstd") return unpackBy((await import("fzstd")).Decompress, Infinity);
  throw new FormatError(`${compression} compression is not supported; write the file with gzip or zstd`);
}
