import { closeSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import type { Spool } from "@manyfaces/formats/internal";

/** Fills `target` from a file. All threads of a process share its descriptors. */
export function readAt(descriptor: number, target: Uint8Array, offset: number): Uint8Array {
  for (let filled = 0; filled < target.length; ) {
    const bytesRead = readSync(descriptor, target, filled, target.length - filled, offset + filled);
    if (bytesRead === 0) throw new Error("the scratch file is shorter than what was written to it");
    filled += bytesRead;
  }
  return target;
}

/** Where some bytes are in a scratch file. */
export type Extent = readonly [offset: number, length: number];

/** A file that has no name, so that the system reclaims it however the process ends. */
export class ScratchFile implements Spool {
  readonly #newPath: () => string;
  readonly #reword: (error: unknown) => unknown;
  readonly #buffer = new Uint8Array(2 ** 20);
  #buffered = 0;
  #size = 0;
  #descriptor?: number;

  /**
   * @param newPath - Gives a name that is free, when the file is first needed.
   * @param reword - Gives the error to throw when the system refuses to write.
   */
  constructor(newPath: () => string, reword: (error: unknown) => unknown) {
    this.#newPath = newPath;
    this.#reword = reword;
  }

  append(bytes: Uint8Array): Extent {
    const isLarge = bytes.length > this.#buffer.length / 2;
    if (isLarge || this.#buffered + bytes.length > this.#buffer.length) this.flush();
    if (isLarge) this.#write(bytes);
    else {
      this.#buffer.set(bytes, this.#buffered);
      this.#buffered += bytes.length;
    }
    this.#size += bytes.length;
    return [this.#size - bytes.length, bytes.length];
  }

  readInto(target: Uint8Array, offset: number): void {
    readAt(this.flush(), target, offset);
  }

  read([offset, length]: Extent): Uint8Array {
    return readAt(this.flush(), new Uint8Array(length), offset);
  }

  /** Makes all that has been appended readable through the descriptor that it returns. */
  flush(): number {
    const descriptor = this.#write(this.#buffer.subarray(0, this.#buffered));
    this.#buffered = 0;
    return descriptor;
  }

  #write(bytes: Uint8Array): number {
    try {
      if (this.#descriptor === undefined) {
        const path = this.#newPath();
        this.#descriptor = openSync(path, "ax+", 0o600);
        rmSync(path);
      }
      if (bytes.length > 0) writeFileSync(this.#descriptor, bytes);
      return this.#descriptor;
    } catch (error) {
      throw this.#reword(error);
    }
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }
}
