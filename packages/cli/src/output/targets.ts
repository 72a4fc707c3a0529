import {
  accessSync,
  type BigIntStats,
  constants,
  existsSync,
  readdirSync,
  realpathSync,
  statSync,
} from "node:fs";
import { basename, dirname, extname, resolve } from "node:path";
import type { OutputFormat } from "@manyfaces/formats";
import { DataError, UsageError } from "../errors.ts";
import { FORMATS } from "../flags.ts";
import { identityOf } from "../input/origin.ts";

/** One output. */
export interface Target {
  /** For messages. */
  readonly name: string;
  readonly format: OutputFormat;
  /** A device or a named pipe is written to, whereas a file, or a folder of GeoParquet, is replaced. */
  readonly kind: "stdout" | "device" | "file" | "folder";
  /** With links followed. */
  readonly path: string;
  /** The permissions of the file that is replaced. */
  readonly mode?: number;
  /** For a Shapefile that is not zipped: the files beside it, by extension. Those that are not written are removed. */
  readonly sideFiles?: ReadonlyMap<string, Target>;
}

const ALIASES: Record<string, OutputFormat> = {
  json: "geojson",
  zip: "shp",
  geoparquet: "parquet",
  ndjson: "geojsonl",
  jsonl: "geojsonl",
};

const BINARY: Partial<Record<OutputFormat, string>> = {
  fgb: "FlatGeobuf",
  gpkg: "GeoPackage",
  shp: "A Shapefile",
  parquet: "GeoParquet",
};

/** The last four are other programs' indexes and notes, which would no longer fit. */
const SIDE_FILES = ["shx", "dbf", "cpg", "prj", "qix", "sbn", "sbx", "qpj"];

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

function planFolder(name: string, stats: BigIntStats | undefined): Target {
  const other = stats && readdirSync(name).find((file) => !/^part-\d+\.parquet$/.test(file));
  if (other) throw new UsageError(`-o ${name}: the folder would be replaced, but it holds ${other}`);
  const path = stats ? realpathSync(name) : resolve(name);
  checkWritable(path, stats);
  return { name, format: "parquet", kind: "folder", path };
}

function planFile(
  name: string,
  given: OutputFormat | undefined,
  usual: OutputFormat,
  inputs: readonly string[],
): Target {
  const stats = statSync(name, { bigint: true, throwIfNoEntry: false });
  if (given === "parquet" && /[\\/]$/.test(name)) return planFolder(name, stats);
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

function withSideFiles(target: Target, inputs: readonly string[]): Target {
  const { name, format, kind } = target;
  if (
    format === "gpkg" &&
    kind === "file" &&
    statSync(`${target.path}-wal`, { throwIfNoEntry: false })?.size
  ) {
    // SQLite would apply those edits to the new file, and so corrupt it.
    throw new DataError(
      `cannot write ${name}: another program has edits in ${name}-wal; close it there first`,
    );
  }
  if (format !== "shp" || kind !== "file" || !/\.shp$/i.test(name)) return target;
  const nameFor = (extension: string) =>
    name.slice(0, -3) + (name.endsWith("SHP") ? extension.toUpperCase() : extension);
  const sideFiles = SIDE_FILES.map(
    (extension) => [extension, planFile(nameFor(extension), format, format, inputs)] as const,
  );
  return { ...target, sideFiles: new Map(sideFiles) };
}

/** The file's name without its extensions, if it has one. */
export const layerOf = ({ name, kind }: Target): string | undefined =>
  kind === "file" || kind === "folder"
    ? basename(name).replace(/(\.shp)?\.[^.]*$/i, "") || undefined
    : undefined;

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
      const given = names.length > 1 ? (formatOf(name) ?? format) : (format ?? formatOf(name));
      return withSideFiles(planFile(name, given, usual, inputs), inputs);
    } catch (error) {
      throw writeError(name, error);
    }
  });
  const files = targets.flatMap((target) => [target, ...(target.sideFiles?.values() ?? [])]);
  for (const [index, target] of files.entries()) {
    if (files.findIndex(({ path }) => path === target.path) < index)
      throw new UsageError(`-o names ${target.name} twice`);
    const { kind, format } = target;
    if (kind === "stdout" && BINARY[format] && process.stdout.isTTY) {
      throw new UsageError(
        `${BINARY[format]} is binary; give -o FILE.${format}, or redirect standard output`,
      );
    }
  }
  return targets;
}

/** As `planTargets`, for a flag that names one more output. */
export function planSideTarget(
  flag: string,
  name: string | undefined,
  usual: OutputFormat,
  inputs: readonly string[],
  others: readonly (Target | undefined)[],
): Target | undefined {
  if (name === undefined) return undefined;
  try {
    const [target] = planTargets([name], formatOf(name) ?? usual, usual, inputs);
    if (others.every((other) => other?.path !== target.path)) return target;
    throw new UsageError(`-o ${name}: another output goes there too`);
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(error.message.replace(/^-o/, flag)) : error;
  }
}
