import { FormatError, reasonOf } from "../errors.ts";
import { MiB } from "../limits.ts";

const BLOCK_SIZE = MiB;

type FileSystem = typeof import("node:fs");

/**
 * Bytes that are written once and read back in any order. In Node, what exceeds `memory` goes to a temporary
 * file. That is unlinked at once, so nothing is left behind however the process ends.
 */
export class Scratch {
  size = 0;
  /** Undefined for a block that is in the file. */
  readonly #blocks: (Uint8Array | undefined)[] = [];
  readonly #blocksKept: number;
  #file?: { fs: FileSystem; descriptor: number };

  constructor(memory: number) {
    this.#blocksKept = globalThis.process?.getBuiltinModule?.("node:fs") ? memory / BLOCK_SIZE : Infinity;
  }

  append(bytes: Uint8Array): void {
    for (let from = 0; from < bytes.length; ) {
      const at = this.size % BLOCK_SIZE;
      if (at === 0) this.#blocks.push(this.#newBlock());
      const piece = bytes.subarray(from, from + BLOCK_SIZE - at);
      this.#blocks.at(-1)?.set(piece, at);
      from += piece.length;
      this.size += piece.length;
    }
  }

  /** May be a view of the scratch's own memory, which holds until the next `append`. */
  read(offset: number, length: number): Uint8Array {
    const at = offset % BLOCK_SIZE;
    const block = this.#blocks[(offset - at) / BLOCK_SIZE];
    if (block && at + length <= BLOCK_SIZE) return block.subarray(at, at + length);
    const bytes = new Uint8Array(length);
    for (let filled = 0; filled < length; ) {
      const position = offset + filled;
      const size = Math.min(length - filled, BLOCK_SIZE - (position % BLOCK_SIZE));
      if (this.#blocks[Math.floor(position / BLOCK_SIZE)]) bytes.set(this.read(position, size), filled);
      else
        this.#file?.fs.readSync(
          this.#file.descriptor,
          bytes,
          filled,
          size,
          position - this.#blocksKept * BLOCK_SIZE,
        );
      filled += size;
    }
    return bytes;
  }

  close(): void {
    this.#file?.fs.closeSync(this.#file.descriptor);
    this.#file = undefined;
  }

  #newBlock(): Uint8Array {
    const last = this.#blocks.length - 1;
    const full = this.#blocks[last];
    if (!full || last < this.#blocksKept) return new Uint8Array(BLOCK_SIZE);
    const fs = process.getBuiltinModule("node:fs");
    const folder = process.getBuiltinModule("node:os").tmpdir();
    try {
      if (!this.#file) {
        const path = `${folder}/manyfaces-${crypto.randomUUID()}.tmp`;
        this.#file = { fs, descriptor: fs.openSync(path, "wx+", 0o600) };
        fs.unlinkSync(path);
      }
      fs.writeFileSync(this.#file.descriptor, full);
    } catch (error) {
      throw new FormatError(
        `cannot write scratch data in ${folder} (${reasonOf(error)}); set TMPDIR to a folder with room`,
      );
    }
    this.#blocks[last] = undefined;
    return full;
  }
}
