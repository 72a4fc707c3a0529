import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { FormatError, type InputFile, type ReadOptions } from "@manyfaces/formats";
import { httpFile, streamFeatures } from "@manyfaces/formats/internal";
import { openFile } from "@manyfaces/formats/node";
import { pointOfPolygons } from "@manyfaces/gis/internal";
import { DataError, UsageError } from "../errors.ts";
import type { Terminal } from "../terminal.ts";
import type { StreamInfo } from "../types.ts";

/** Where an input comes from. */
export interface Origin {
  /** For messages. */
  readonly name: string;
  readonly files: readonly InputFile[];
  /** Set for a file on disk that can be read at any place. */
  readonly path?: string;
  readonly url?: string;
  readonly size?: number;
  /** Tell its files on disk from all others, whatever links lead to them. */
  readonly identities: readonly string[];
}

export const identityOf = ({ dev, ino }: BigIntStats): string => `${dev}:${ino}`;

function openUrl(url: string): Origin {
  const file = httpFile(url);
  const { name } = file;
  const parsed = URL.parse(url);
  if (!parsed || parsed.username || parsed.password) {
    throw new UsageError(`${name}: expected a valid URL without a user name or password`);
  }
  if (/\.shp$/i.test(name))
    throw new UsageError(`${name}: a Shapefile on the web must be a zip, with its side files`);
  return { name, url, files: [file], identities: [] };
}

export async function openOrigin(path: string): Promise<Origin> {
  if (/^https?:\/\//i.test(path)) return openUrl(path);
  if (path === "-") {
    const stats = fstatSync(0, { bigint: true });
    const name = "standard input";
    return {
      name,
      files: [{ name, data: process.stdin }],
      identities: stats.isFile() ? [identityOf(stats)] : [],
    };
  }
  const files = await openFile(path);
  const stats = files.flatMap(({ name }) => statSync(name, { bigint: true, throwIfNoEntry: false }) ?? []);
  const onDisk = stats[0].isFile() ? { path, size: Number(stats[0].size) } : {};
  return { name: path, files, ...onDisk, identities: stats.filter((file) => file.isFile()).map(identityOf) };
}

/** How to read one kind of input: each option's value, and the flag that sets it. */
export type ReadFlags = { readonly [Key in keyof ReadOptions]?: readonly [ReadOptions[Key], flag: string] };

/** Reads an input with a progress bar, passes on its warnings, and words errors in terms of flags. */
export async function* readWith<Batch extends { info: StreamInfo }>(
  origin: Origin,
  stream: (options: ReadOptions) => AsyncIterable<Batch>,
  readFlags: ReadFlags,
  terminal: Terminal,
): AsyncGenerator<Batch> {
  const options = Object.fromEntries(Object.entries(readFlags).map(([key, [value]]) => [key, value]));
  const onProgress = (bytes: number) => terminal.progress(`Reading ${origin.name}`, bytes, origin.size);
  try {
    for await (const batch of stream({ ...options, onProgress })) {
      for (const warning of batch.info.warnings) {
        const flag = warning === batch.info.encodingWarning && readFlags.encoding?.[1];
        terminal.warn(`${origin.name}: ${warning}${flag ? `; if letters look wrong, use ${flag}` : ""}`);
      }
      yield batch;
    }
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const flags = error.options.flatMap((option) => readFlags[option]?.[1] ?? []);
    throw new DataError(
      flags.length > 0 ? `${error.message}; settle it with ${flags.join(" and ")}` : error.message,
    );
  }
}

/** As `readWith`, for features as GeoJSON. Among rows of points, a polygon counts as a point inside it. */
export function readOrigin(
  origin: Origin,
  wanted: "linework" | "rows",
  readFlags: ReadFlags,
  terminal: Terminal,
): ReturnType<typeof streamFeatures> {
  return readWith(
    origin,
    (options) => streamFeatures(origin.files, wanted, { ...options, pointOfPolygons }),
    readFlags,
    terminal,
  );
}
