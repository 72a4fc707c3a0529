import { closeSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Spool } from "@manyfaces/formats/internal";
import { scratchPath } from "./deliver.ts";
import type { Target } from "./targets.ts";

/** A scratch file that has no name, so that the system reclaims it however the process ends. */
export class FileSpool implements Spool {
  readonly #target: Target;
  readonly #buffer = new Uint8Array(2 ** 20);
  #buffered = 0;
  #descriptor?: number;

  constructor(target: Target) {
    this.#target = target;
  }

  append(bytes: Uint8Array): void {
    if (this.#buffered + bytes.length > this.#buffer.length) this.#flush();
    if (bytes.length > this.#buffer.length) writeFileSync(this.#open(), bytes);
    else {
      this.#buffer.set(bytes, this.#buffered);
      this.#buffered += bytes.length;
    }
  }

  readInto(target: Uint8Array, offset: number): void {
    if (this.#buffered > 0) this.#flush();
    for (let filled = 0; filled < target.length; ) {
      const bytesRead = readSync(this.#open(), target, filled, target.length - filled, offset + filled);
      if (bytesRead === 0) throw new Error("the scratch file is shorter than what was written to it");
      filled += bytesRead;
    }
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
  }

  #flush(): void {
    writeFileSync(this.#open(), this.#buffer.subarray(0, this.#buffered));
    this.#buffered = 0;
  }

  #open(): number {
    if (this.#descriptor === undefined) {
      // The system's temporary folder may be in memory, so the output's own folder is preferred.
      const path = scratchPath(this.#target.kind === "file" ? this.#target.path : join(tmpdir(), "output"));
      this.#descriptor = openSync(path, "ax+", 0o600);
      rmSync(path);
    }
    return this.#descriptor;
  }
}
