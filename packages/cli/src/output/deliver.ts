import {
  closeSync,
  existsSync,
  fchmodSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { FacePart } from "@manyfaces/formats/internal";
import { ScratchFile } from "@manyfaces/tiles/internal";
import { ClosedPipe } from "../errors.ts";
import type { Terminal } from "../terminal.ts";
import { type Target, writeError } from "./targets.ts";

/** The whole of one of a target's side files. */
interface SideFile {
  readonly extension: string;
  readonly chunks: Iterable<Uint8Array>;
}

export type Chunk = string | Uint8Array | SideFile;
export type Chunks = AsyncIterable<Chunk> | Iterable<Chunk>;

const isSideFile = (chunk: Chunk): chunk is SideFile => typeof chunk === "object" && "extension" in chunk;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Writing pauses this often, so that a signal can be handled. */
const PAUSE_INTERVAL_SECONDS = 0.05;

/** Files that are written under another name, and put in place only when all of them are whole. */
class Drafts {
  readonly #drafts = new Map<string, Target>();
  readonly #replaced: string[] = [];

  /** Ends the process as the signal would have, but tidily. */
  readonly #onSignal = (signal: NodeJS.Signals): void => {
    this.discard();
    process.kill(process.pid, signal);
  };

  /** Signals are caught only from here on, since a handler would have to wait for a long computation. */
  name(target: Target): string {
    if (this.#drafts.size === 0) for (const signal of SIGNALS) process.on(signal, this.#onSignal);
    const draft = scratchPath(target.path);
    this.#drafts.set(draft, target);
    return draft;
  }

  open(target: Target): number {
    const descriptor = openSync(this.name(target), "wx", target.mode);
    if (target.mode !== undefined) fchmodSync(descriptor, target.mode);
    return descriptor;
  }

  commit(): void {
    const written = new Set(this.#drafts.values());
    for (const [draft, target] of this.#drafts) {
      try {
        if (target.kind === "folder" && existsSync(target.path))
          renameSync(target.path, this.#discarded(target));
        renameSync(draft, target.path);
        this.#drafts.delete(draft);
        for (const side of target.sideFiles?.values() ?? [])
          if (!written.has(side)) rmSync(side.name, { force: true });
      } catch (error) {
        throw writeError(target.name, error);
      }
    }
    this.discard();
  }

  /** A name for what is to go once the new output is in its place. */
  #discarded({ path }: Target): string {
    this.#replaced.push(scratchPath(path));
    return this.#replaced[this.#replaced.length - 1];
  }

  discard(): void {
    for (const path of [...this.#drafts.keys(), ...this.#replaced])
      rmSync(path, { force: true, recursive: true });
    this.#drafts.clear();
    for (const signal of SIGNALS) process.off(signal, this.#onSignal);
  }
}

/** A new name beside `path`, so on the same disk. Makes the folder if need be. */
function scratchPath(path: string): string {
  mkdirSync(dirname(path), { recursive: true });
  return join(dirname(path), `.manyfaces-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** The system's temporary folder may be in memory, so the output's own folder is preferred. */
export function scratchFor({ kind, path, name }: Target): ScratchFile {
  const isBeside = kind === "file" || kind === "folder";
  return new ScratchFile(
    () => scratchPath(isBeside ? path : join(tmpdir(), "output")),
    (error) => writeError(isBeside ? name : `a scratch file in ${tmpdir()}`, error),
  );
}

async function toStdout(chunks: AsyncIterable<string | Uint8Array>, terminal: Terminal): Promise<void> {
  const isFile =
    process.stdout.constructor.name === "SyncWriteStream" && !Object.hasOwn(process.stdout, "write");
  for await (const chunk of chunks) {
    if (process.stdout.isTTY) terminal.clearProgress();
    // Node's stream for a file takes a partial write for a whole one.
    if (isFile) {
      writeFileSync(process.stdout.fd, chunk);
      continue;
    }
    await new Promise<void>((resolve, reject) => {
      process.stdout.write(chunk, (error) => (error ? reject(error) : resolve()));
    });
  }
}

async function toFile(chunks: AsyncIterable<string | Uint8Array>, open: () => number): Promise<void> {
  let descriptor: number | undefined;
  let lastPause = process.uptime();
  try {
    for await (const chunk of chunks) {
      if (chunk.length > 0) {
        descriptor ??= open();
        writeFileSync(descriptor, chunk);
      }
      if (process.uptime() - lastPause < PAUSE_INTERVAL_SECONDS) continue;
      await new Promise(setImmediate);
      lastPause = process.uptime();
    }
    descriptor ??= open();
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Writes each target. Files appear whole or not at all, and before anything goes down a pipe. */
export async function deliver(
  targets: readonly Target[],
  contentOf: (target: Target) => Chunks,
  terminal: Terminal,
) {
  const drafts = new Drafts();
  /** The target's own chunks. Its side files are written as they come. */
  async function* own(target: Target, content = contentOf(target)): AsyncGenerator<string | Uint8Array> {
    for await (const chunk of content) {
      if (!isSideFile(chunk)) yield chunk;
      else await write(target.sideFiles?.get(chunk.extension) as Target, chunk.chunks);
    }
  }
  async function write(target: Target, content?: Chunks): Promise<void> {
    try {
      if (target.kind === "stdout") await toStdout(own(target, content), terminal);
      else
        await toFile(own(target, content), () =>
          target.kind === "file" ? drafts.open(target) : openSync(target.path, "a"),
        );
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw code === "EPIPE" || code === "ECONNRESET" ? new ClosedPipe() : writeError(target.name, error);
    }
  }
  try {
    for (const target of targets) if (target.kind === "file") await write(target);
    drafts.commit();
  } finally {
    drafts.discard();
  }
  for (const target of targets) if (target.kind !== "file") await write(target);
  const names = targets.filter(({ kind }) => kind !== "stdout").map(({ name }) => name);
  if (names.length > 0) terminal.note("Wrote", names.join(", "));
}

/** Writes each part as a file. The folder appears whole or not at all. */
export async function deliverFolder(target: Target, parts: AsyncIterable<FacePart>, terminal: Terminal) {
  const drafts = new Drafts();
  try {
    const folder = drafts.name(target);
    mkdirSync(folder);
    let number = 0;
    for await (const { bytes } of parts) {
      writeFileSync(join(folder, `part-${String(number++).padStart(5, "0")}.parquet`), bytes);
      await new Promise(setImmediate);
    }
    drafts.commit();
  } catch (error) {
    throw writeError(target.name, error);
  } finally {
    drafts.discard();
  }
  terminal.note("Wrote", target.name);
}
