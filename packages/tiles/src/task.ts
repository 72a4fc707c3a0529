// One tile from blocks to the bytes of the output, wherever it runs.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { OutputFormat } from "@manyfaces/formats";
import {
  type FacePart,
  faceWriter,
  inBatches,
  type WriteSettings,
  writeBatches,
} from "@manyfaces/formats/internal";
import { mostKept } from "@manyfaces/predicates/internal";
import type { Tile } from "./plan.ts";
import { type Extent, readAt } from "./scratch-file.ts";
import type { TileSettings } from "./settings.ts";
import { contentsOf, featuresOf, type Tally, type Traced, trace } from "./trace.ts";

/** What all tiles of a job are to do. It is plain data, fit for JSON. */
export interface Recipe {
  readonly settings: TileSettings;
  /** "features" makes each part a JSON array of them, and "parquet" a whole file. Others need a `faceWriter`. */
  readonly format: OutputFormat | "features";
  /** For "parquet". */
  readonly file?: WriteSettings;
  readonly boundary: boolean;
  /** Whether only the faces that hold points are wanted. */
  readonly hasPoints?: boolean;
  /** A tile of a larger size than this is refused. */
  readonly mostSegments: number;
}

/** A tile's last output is its tally. */
export type Output = { part: FacePart } | { points: Float64Array; statuses: Uint8Array } | { tally: Tally };

export interface Task {
  readonly tile: Tile;
  /** The scratch file, and where the tile's blocks are in it. */
  readonly descriptor: number;
  readonly extents: readonly Extent[];
}

export interface TaskResult {
  readonly rest: Uint8Array;
  readonly outputs: readonly Output[];
}

const FEATURES_PER_PART = 64;

async function partsOf(traced: Traced, { format, file, boundary }: Recipe): Promise<FacePart[]> {
  if (traced.faces.length === 0) return [];
  const batches = inBatches(featuresOf(traced, boundary), FEATURES_PER_PART);
  if (format === "parquet" && file) {
    const chunks: Uint8Array[] = [];
    for await (const chunk of writeBatches(batches, file)) chunks.push(chunk as Uint8Array);
    return [{ bytes: new Uint8Array(Buffer.concat(chunks)) }];
  }
  const writer = format === "features" ? undefined : await faceWriter(format);
  if (writer) return [...writer.encode(traced.map.partition.columns, traced.faces)];
  const encoder = new TextEncoder();
  return Array.from(batches, (batch) => ({ bytes: encoder.encode(JSON.stringify(batch)) }));
}

export async function runOnBlocks(
  recipe: Recipe,
  tile: Tile,
  blocks: Iterable<Uint8Array>,
): Promise<TaskResult> {
  const { settings, mostSegments, hasPoints = false } = recipe;
  // Fresh memory is slow to touch, so each tile gets that of the last.
  mostKept.bytes = 2 ** 28;
  collectGarbage();
  const contents = contentsOf(settings, tile, blocks);
  if (contents.size > mostSegments) {
    const what =
      tile.level > 0 ? "the faces that span several tiles have" : "a place that cannot be cut smaller has";
    const [size, most] = [contents.size, mostSegments].map((number) => number.toLocaleString("en"));
    throw new RangeError(
      `${what} the size of ${size} segments, and memory holds ${most}; give a larger --memory`,
    );
  }
  const traced = trace(settings, tile, contents, hasPoints);
  const { points, statuses, tally, rest } = traced;
  const outputs: Output[] = (await partsOf(traced, recipe)).map((part) => ({ part }));
  if (points.length > 0) outputs.push({ points, statuses });
  return { rest, outputs: [...outputs, { tally }] };
}

let collect: (() => void) | undefined;

/** V8 does not count a kernel's memory as a reason to collect garbage, so that of many tiles would pile up. */
export function collectGarbage(): void {
  if (!collect) {
    setFlagsFromString("--expose-gc");
    collect = runInNewContext("gc") as () => void;
  }
  collect();
}

export function runTask(recipe: Recipe, { tile, descriptor, extents }: Task): Promise<TaskResult> {
  const blocks = extents.map(([offset, length]) => readAt(descriptor, new Uint8Array(length), offset));
  return runOnBlocks(recipe, tile, blocks);
}

/** What can be moved to another thread in place of being copied. */
export const buffersOfResult = ({ rest, outputs }: TaskResult): ArrayBuffer[] =>
  [rest, ...outputs.flatMap((output) => ("part" in output ? [output.part.bytes] : []))].map(
    ({ buffer }) => buffer as ArrayBuffer,
  );
