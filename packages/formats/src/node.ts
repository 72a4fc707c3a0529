import { open, readdir, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { cutOff, FormatError, reasonOf } from "./errors.ts";
import { groupFiles } from "./input/files.ts";
import type { InputFile, RangeReader } from "./types.ts";

const REASONS: Record<string, string> = { ENOENT: "no such file", EACCES: "permission denied" };

function refuse(path: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw new FormatError(`${path}: ${REASONS[error.code ?? ""] ?? reasonOf(error)}`);
  };
}

/**
 * Reads in large pieces and hands on small ones, whose text the garbage collector can drop at no cost.
 * @param readsAhead - Only for a regular file: a pipe may never answer, and could then not be closed.
 */
async function* chunksOnDisk(path: string, readsAhead: boolean): AsyncGenerator<Uint8Array> {
  const file = await open(path);
  const read = () => file.read(Buffer.allocUnsafeSlow(2 ** 21));
  try {
    for (let next: ReturnType<typeof read> | undefined; ; ) {
      const { buffer, bytesRead } = await (next ?? read());
      if (bytesRead === 0) return;
      next = readsAhead && bytesRead === buffer.length ? read() : undefined;
      // A failure is thrown when its turn comes, if it does.
      next?.catch(() => undefined);
      for (let at = 0; at < bytesRead; at += 2 ** 15)
        yield buffer.subarray(at, Math.min(at + 2 ** 15, bytesRead));
    }
  } finally {
    await file.close();
  }
}

/**
 * A file on disk, and the side files beside it if it is a .shp or a GeoPackage, as input for the readers.
 * Each is opened only when it is read.
 * @throws FormatError if there is no such file.
 */
export async function openFile(path: string): Promise<InputFile[]> {
  const stats = await stat(path).catch(refuse(path));
  if (stats.isDirectory()) throw new FormatError(`${path}: this is a folder; name a file in it`);
  const folder = dirname(path);
  const siblings = /\.shp$/i.test(path) ? await readdir(folder).catch(refuse(folder)) : [];
  const others = siblings.filter((name) => !/\.shp$/i.test(name));
  if (await stat(`${path}-wal`).catch(() => undefined)) others.push(`${basename(path)}-wal`);
  const [[, ...sideFiles]] = groupFiles([...others, basename(path)].map((name) => ({ name }))).slice(-1);
  return [path, ...sideFiles.map(({ name }) => join(folder, name))].map((name) => ({
    name,
    data: {
      [Symbol.asyncIterator]: () => chunksOnDisk(name, stats.isFile()),
    },
    ranges: stats.isFile() ? () => fileRanges(name) : undefined,
  }));
}

/**
 * A file on disk for `openFlatGeobuf` or `openGeoParquet`. Close it when the lookups are done.
 * @throws FormatError if the file cannot be opened.
 */
export async function fileRanges(path: string): Promise<RangeReader & { close(): Promise<void> }> {
  const file = await open(path).catch(refuse(path));
  const { size } = await file.stat();
  return {
    name: path,
    size,
    async read(offset, length) {
      const bytes = new Uint8Array(length);
      for (let filled = 0; filled < length; ) {
        const { bytesRead } = await file.read(bytes, filled, length - filled, offset + filled);
        if (bytesRead === 0) throw cutOff("since it was opened");
        filled += bytesRead;
      }
      return bytes;
    },
    close: () => file.close(),
  };
}
