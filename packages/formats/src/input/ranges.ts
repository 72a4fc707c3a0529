import type { Reading } from "../reading.ts";
import type { RangeReader, ReadOptions } from "../types.ts";

const inMemory = (name: string, bytes: Uint8Array): RangeReader => ({
  name,
  size: bytes.length,
  read: async (offset, length) => bytes.subarray(offset, offset + length),
});

/** Random access to the file that is being read. One that only comes as a stream is taken into memory. */
export async function rangesOf({
  file,
  bytes,
}: Pick<Reading, "file" | "bytes">): Promise<RangeReader & { close?(): Promise<void> }> {
  if (file && !("data" in file)) {
    const read = async (offset: number, length: number) =>
      new Uint8Array(await file.slice(offset, offset + length).arrayBuffer());
    return { name: file.name, size: file.size, read };
  }
  if (file?.data instanceof Uint8Array) return inMemory(file.name, file.data);
  const ranges = await file?.ranges?.();
  if (!ranges) return inMemory(file?.name ?? "", await bytes.whole());
  await bytes.close();
  return ranges;
}

/** The same file, whose reads report progress and stop at the signal. */
export function watchedRanges(file: RangeReader, { signal, onProgress }: ReadOptions): RangeReader {
  let bytesRead = 0;
  return {
    name: file.name,
    size: file.size,
    read(offset, length) {
      signal?.throwIfAborted();
      bytesRead = Math.min(file.size, bytesRead + length);
      onProgress?.(bytesRead);
      return file.read(offset, length);
    },
  };
}
