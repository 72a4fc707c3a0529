import type { OutputFormat } from "@manyfaces/formats";
import { type FacePart, faceWriter, inBatches, writeBatches } from "@manyfaces/formats/internal";
import { Kernel } from "@manyfaces/predicates/internal";
import { release } from "./buffers.ts";
import type { Sought } from "./locate.ts";
import type { Tile } from "./plan.ts";
import type { TileSettings } from "./settings.ts";
import { contentsOf, featuresOf, type Tally, type Traced, trace } from "./trace.ts";

/** What all tiles of a job are to do. It is plain data, fit for JSON. */
export interface Recipe {
  readonly settings: TileSettings;
  /** "features" makes each part a JSON array of them, and "parquet" a whole file. Others need a `faceWriter`. */
  readonly format: OutputFormat | "features";
  /** For "parquet". */
  readonly file?: Parameters<typeof writeBatches>[1];
  readonly boundary: boolean;
  readonly points?: Sought;
  /** A tile of a larger size than this is refused. */
  readonly mostSegments: number;
}

/** A tile's last output is its tally. */
export type Output = { part: FacePart } | { points: Float64Array; statuses: Uint8Array } | { tally: Tally };

const FEATURES_PER_PART = 64;

async function partsOf(traced: Traced, { format, file, boundary }: Recipe): Promise<FacePart[]> {
  if (traced.faces.length === 0) return [];
  const batches = inBatches(featuresOf(traced, boundary), FEATURES_PER_PART);
  if (format === "parquet" && file) {
    const written: Uint8Array[] = [];
    for await (const bytes of writeBatches(batches, file)) written.push(bytes as Uint8Array);
    return [{ bytes: new Uint8Array(Buffer.concat(written)) }];
  }
  const writer = format === "features" ? undefined : await faceWriter(format);
  if (writer) return [...writer.encode(traced.map.partition.columns, traced.faces)];
  const encoder = new TextEncoder();
  return Array.from(batches, (batch) => ({ bytes: encoder.encode(JSON.stringify(batch)) }));
}

/** @throws RangeError if the tile is too large. */
export async function runTile(
  recipe: Recipe,
  tile: Tile,
  chunks: Iterable<Uint8Array>,
): Promise<{ leftover: Uint8Array; outputs: readonly Output[] }> {
  const { settings, mostSegments } = recipe;
  // Fresh memory is slow to touch, so each tile gets that of the last.
  Kernel.mostKeptBytes = 2 ** 28;
  const contents = contentsOf(settings, tile, chunks);
  if (contents.size > mostSegments) {
    const what =
      tile.level > 0 ? "the faces that span several tiles have" : "a place that cannot be cut smaller has";
    const [size, most] = [contents.size, mostSegments].map((number) => number.toLocaleString("en"));
    throw new RangeError(
      `${what} the size of ${size} segments, and memory holds ${most}; give a larger --memory`,
    );
  }
  const traced = trace(settings, tile, contents, recipe.points);
  const { points, statuses, tally, leftover } = traced;
  const outputs: Output[] = (await partsOf(traced, recipe)).map((part) => ({ part }));
  release([traced.map.partition.columns, contents.lines.coordinates]);
  if (points.length > 0) outputs.push({ points, statuses });
  return { leftover, outputs: [...outputs, { tally }] };
}
