import { close, constants, openSync, readSync, rmSync, writeSync } from "node:fs";
import { dirname } from "node:path";

/** Where some bytes are in a scratch file. */
export type Extent = readonly [offset: number, length: number];

/** A scratch file that any thread can read and add to. All threads of a process share its descriptors. */
export interface SharedFile {
  readonly descriptor: number;
  /** One number, in shared memory. */
  readonly size: BigInt64Array;
}

function readAt(descriptor: number, target: Uint8Array, offset: number): Uint8Array {
  for (let filled = 0; filled < target.length; ) {
    const bytesRead = readSync(descriptor, target, filled, target.length - filled, offset + filled);
    if (bytesRead === 0) throw new Error("the scratch file is shorter than what was written to it");
    filled += bytesRead;
  }
  return target;
}

export const readShared = ({ descriptor }: SharedFile, [offset, length]: Extent): Uint8Array =>
  readAt(descriptor, new Uint8Array(length), offset);

export function appendShared({ descriptor, size }: SharedFile, bytes: Uint8Array): Extent {
  const offset = Number(Atomics.add(size, 0, BigInt(bytes.length)));
  for (let done = 0; done < bytes.length; )
    done += writeSync(descriptor, bytes, done, bytes.length - done, offset + done);
  return [offset, bytes.length];
}

/** Linux's flag, which Node does not list. */
const O_TMPFILE = 0o20000000 | constants.O_DIRECTORY;

/** Opens a new file in the path's folder. If the system cannot make one without a name, it has that path for a moment. */
function openNameless(path: string): number {
  try {
    if (process.platform === "linux") return openSync(dirname(path), O_TMPFILE | constants.O_RDWR, 0o600);
  } catch {
    // Some file systems lack it. Any other cause is met again below.
  }
  const descriptor = openSync(path, "wx+", 0o600);
  rmSync(path);
  return descriptor;
}

/** A file that has no name, so that the system reclaims it however the process ends. */
export class ScratchFile {
  /** Gives the error to throw when the system refuses to write. Other errors pass through it. */
  readonly reword: (error: unknown) => unknown;
  readonly #newPath: () => string;
  readonly #buffer = new Uint8Array(2 ** 20);
  #buffered = 0;
  #size = 0;
  #file?: SharedFile;

  /** @param newPath - Gives a name that is free, when the file is first needed. */
  constructor(newPath: () => string, reword: (error: unknown) => unknown) {
    this.#newPath = newPath;
    this.reword = reword;
  }

  append(bytes: Uint8Array): Extent {
    const isLarge = bytes.length > this.#buffer.length / 2;
    if (isLarge || this.#buffered + bytes.length > this.#buffer.length) this.share();
    if (isLarge) this.#write(bytes);
    else {
      this.#buffer.set(bytes, this.#buffered);
      this.#buffered += bytes.length;
    }
    this.#size += bytes.length;
    return [this.#size - bytes.length, bytes.length];
  }

  readInto(target: Uint8Array, offset: number): void {
    readAt(this.share().descriptor, target, offset);
  }

  read(extent: Extent): Uint8Array {
    return readShared(this.share(), extent);
  }

  /** The file with all that has been appended. Once `appendShared` has been used on it, `append` must not be. */
  share(): SharedFile {
    if (this.#file && this.#buffered === 0) return this.#file;
    const file = this.#write(this.#buffer.subarray(0, this.#buffered));
    this.#buffered = 0;
    return file;
  }

  #write(bytes: Uint8Array): SharedFile {
    try {
      this.#file ??= {
        descriptor: openNameless(this.#newPath()),
        size: new BigInt64Array(new SharedArrayBuffer(8)),
      };
      appendShared(this.#file, bytes);
      return this.#file;
    } catch (error) {
      throw this.reword(error);
    }
  }

  /** Freeing a large file takes a while, which the caller is spared. Nothing in it matters by then. */
  close(): void {
    if (this.#file) close(this.#file.descriptor, () => {});
    this.#file = undefined;
  }
}
