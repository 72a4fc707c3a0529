// What a pool's threads do. Each reads and writes the scratch file by itself, so that chunks pass through no other.
import type { Paths } from "@manyfaces/partition";
import { release } from "./buffers.ts";
import { type Chunk, type Counts, type CutOptions, cutLinework, cutPoints } from "./cutter.ts";
import type { Outline, Tile } from "./plan.ts";
import { type Recipe, runTile } from "./recipe.ts";
import { appendShared, type Extent, readShared, type SharedFile } from "./scratch-file.ts";

export interface StoredChunk extends Outline {
  readonly extent: Extent;
}

function store(file: SharedFile, chunks: readonly Chunk[]): StoredChunk[] {
  const stored = chunks.map(({ bytes, box, size }) => ({ box, size, extent: appendShared(file, bytes) }));
  release(chunks);
  return stored;
}

export const STEPS = {
  storeLinework(file: SharedFile, paths: Paths, before: Counts, options: CutOptions) {
    const { chunks, segments, skipped } = cutLinework(paths, before, options);
    release(paths.coordinates);
    return { chunks: store(file, chunks), segments, skipped };
  },

  storePoints: (file: SharedFile, ...batch: Parameters<typeof cutPoints>) => ({
    chunks: store(file, cutPoints(...batch)),
  }),

  async runTile(file: SharedFile, recipe: Recipe, tile: Tile, extents: readonly Extent[]) {
    const chunks = extents.map((extent) => readShared(file, extent));
    const { leftover, outputs } = await runTile(recipe, tile, chunks);
    release(chunks);
    return { leftover: appendShared(file, leftover), outputs };
  },
};
