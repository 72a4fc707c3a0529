import type { Reading } from "../reading.ts";
import type { RangeReader } from "../types.ts";

const inMemory = (name: string, bytes: Uint8Array): RangeReader => ({
  name,
  size: bytes.length,
  read: async (offset, length) => bytes.subarray(offset, offset + length),
});

/** Random access to the file that is being read. One that only comes as a stream is taken into memory. */
export async function rangesOf({ file, bytes }: Reading): Promise<RangeReader & { close?(): Promise<void> }> {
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
