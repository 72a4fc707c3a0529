import { accessSync, type BigIntStats, constants, existsSync, realpathSync, statSync } from "node:fs";
import { dirname, extname, resolve } from "node:path";
import type { OutputFormat } from "@manyfaces/formats";
import { DataError, UsageError } from "../errors.ts";
import { FORMATS } from "../flags.ts";
import { identityOf } from "../input/origin.ts";

/** One output. */
export interface Target {
  /** For messages. */
  readonly name: string;
  readonly format: OutputFormat;
  /** A device or a named pipe is written to, whereas a file is replaced. */
  readonly kind: "stdout" | "device" | "file";
  /** With links followed. */
  readonly path: string;
  /** The permissions of the file that is replaced. */
  readonly mode?: number;
}

const ALIASES: Record<string, OutputFormat> = {
  json: "geojson",
  geojsons: "geojsonl",
  ndjson: "geojsonl",
  jsonl: "geojsonl",
};

const REASONS: Record<string, string> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be larger than the system allows",
  EACCES: "permission denied",
  EROFS: "the file system is read-only",
  ENOTDIR: "a part of its path is not a folder",
};

/** Words an error of the operating system for the user. Any other is returned as it is. */
export function writeError(name: string, error: unknown): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  return code && syscall ? new DataError(`cannot write ${name}: ${REASONS[code] ?? message}`) : error;
}

function formatOf(path: string): OutputFormat | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  return FORMATS.find((format) => format === extension || format === ALIASES[extension]);
}

/** Fails now, and not after the work, if the file cannot be made. */
function checkWritable(path: string, stats: BigIntStats | undefined): void {
  if (stats) accessSync(path, constants.W_OK);
  let folder = dirname(path);
  while (!existsSync(folder)) folder = dirname(folder);
  accessSync(folder, constants.W_OK);
}

function planFile(
  name: string,
  given: OutputFormat | undefined,
  usual: OutputFormat,
  inputs: readonly string[],
): Target {
  const stats = statSync(name, { bigint: true, throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new UsageError(`-o ${name}: this is a folder; name a file in it`);
  if (stats && inputs.includes(identityOf(stats))) throw new UsageError(`-o ${name} would replace an input`);
  if (stats && (!stats.isFile() || /^\/(dev\/(std|fd\/)|proc\/)/.test(name))) {
    return { name, format: given ?? usual, kind: "device", path: name };
  }
  if (!given) {
    throw new UsageError(
      `-o ${name}: end the name in ${FORMATS.map((f) => `.${f}`).join(", ")}, or give --format`,
    );
  }
  const path = stats ? realpathSync(name) : resolve(name);
  checkWritable(path, stats);
  return { name, format: given, kind: "file", path, mode: stats && Number(stats.mode) & 0o777 };
}

/** @param inputs - The identities of the files that are read. */
export function planTargets(
  names: readonly string[],
  format: OutputFormat | undefined,
  usual: OutputFormat,
  inputs: readonly string[],
): Target[] {
  const targets = names.map((name): Target => {
    if (name === "-") return { name: "standard output", format: format ?? usual, kind: "stdout", path: "" };
    try {
      // With several outputs, --format is for those whose names do not tell.
      return planFile(
        name,
        names.length > 1 ? (formatOf(name) ?? format) : (format ?? formatOf(name)),
        usual,
        inputs,
      );
    } catch (error) {
      throw writeError(name, error);
    }
  });
  for (const [index, target] of targets.entries()) {
    if (targets.findIndex(({ path }) => path === target.path) < index)
      throw new UsageError(`-o names ${target.name} twice`);
    if (target.kind === "stdout" && target.format === "fgb" && process.stdout.isTTY) {
      throw new UsageError("FlatGeobuf is binary; give -o FILE.fgb, or redirect standard output");
    }
  }
  return targets;
}
