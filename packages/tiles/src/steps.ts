// What a pool's threads do. Each reads and writes the scratch file by itself, so that chunks pass through no other.
import { type Chunk, cutLinework, cutPoints } from "./cutter.ts";
import type { Outline, Tile } from "./plan.ts";
import { appendShared, type Extent, readShared, type SharedFile } from "./scratch-file.ts";
import { type Recipe, runTile } from "./task.ts";

export interface StoredChunk extends Outline {
  readonly extent: Extent;
}

const store = (file: SharedFile, chunks: readonly Chunk[]): StoredChunk[] =>
  chunks.map(({ bytes, box, size }) => ({ box, size, extent: appendShared(file, bytes) }));

export const STEPS = {
  storeLinework(file: SharedFile, ...batch: Parameters<typeof cutLinework>) {
    const { chunks, segments, skipped } = cutLinework(...batch);
    return { chunks: store(file, chunks), segments, skipped };
  },

  storePoints: (file: SharedFile, ...batch: Parameters<typeof cutPoints>) => ({
    chunks: store(file, cutPoints(...batch)),
  }),

  async runTile(file: SharedFile, recipe: Recipe, tile: Tile, extents: readonly Extent[]) {
    const { leftover, outputs } = await runTile(
      recipe,
      tile,
      extents.map((extent) => readShared(file, extent)),
    );
    return { leftover: appendShared(file, leftover), outputs };
  },
};
