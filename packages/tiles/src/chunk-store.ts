import type { Report } from "@manyfaces/gis";
import { buffersOf, type Paths } from "@manyfaces/partition";
import { release } from "./buffers.ts";
import type { Attributes } from "./chunk.ts";
import type { CutOptions } from "./cutter.ts";
import type { Tile } from "./plan.ts";
import { Pool } from "./pool.ts";
import type { Output, Recipe } from "./recipe.ts";
import type { Extent, ScratchFile } from "./scratch-file.ts";
import { type PlanOptions, planTiles, type TilePlan } from "./settings.ts";
import type { StoredChunk } from "./steps.ts";

/** A tile's output. Tiles are finished in the plan's order, however many threads there are. */
export interface Finished {
  readonly tile: Tile;
  readonly outputs: readonly Output[];
}

interface Batch extends Partial<Pick<Report, "segments" | "skipped">> {
  readonly chunks: readonly StoredChunk[];
}

/** More would wait in memory to no purpose, since a batch is cut sooner than the next is read. */
const BATCHES_AHEAD = 2;

/** A map, and perhaps points, as chunks in a scratch file. Other threads cut each batch while the next is read. */
export class ChunkStore {
  /** As in the report of `polygonize`. They are complete once the tiles are planned. */
  segments = 0;
  readonly skipped: Report["skipped"] = { noLines: 0, filtered: 0, offGround: 0 };
  readonly #scratch: ScratchFile;
  readonly #pool: Pool;
  readonly #options: CutOptions;
  readonly #cutting: Promise<Batch>[] = [];
  readonly #chunks: StoredChunk[] = [];
  readonly #before = { vertices: 0, features: 0, points: 0 };

  constructor(scratch: ScratchFile, threads: number, options: CutOptions) {
    this.#scratch = scratch;
    this.#pool = new Pool(threads);
    this.#options = options;
  }

  /** Of all the linework that has been added. */
  get vertices(): number {
    return this.#before.vertices;
  }

  /** The table cannot be used afterwards. */
  addLinework(paths: Paths): Promise<void> {
    const before = { ...this.#before };
    this.#before.vertices += paths.coordinates.length / 2;
    this.#before.features += paths.featureCount;
    // Copying a list of ids to another thread takes time.
    const table = this.#options.isAnonymous ? { ...paths, ids: undefined } : paths;
    const file = this.#scratch.share();
    return this.#add(this.#pool.run("storeLinework", [file, table, before, this.#options], buffersOf(paths)));
  }

  /** See `cutPoints`. The array cannot be used afterwards. */
  addPoints(points: Float64Array<ArrayBuffer>, attributes?: readonly Attributes[]): Promise<void> {
    const first = this.#before.points;
    this.#before.points += points.length / 2;
    const file = this.#scratch.share();
    return this.#add(this.#pool.run("storePoints", [file, points, first, attributes], [points.buffer]));
  }

  async #add(cutting: Promise<Batch>): Promise<void> {
    if (this.#cutting.push(cutting) > Math.min(BATCHES_AHEAD, this.#pool.size - 1)) await this.#takeOldest();
  }

  async #takeOldest(): Promise<void> {
    const { chunks, segments = 0, skipped } = await this.#oldestOf(this.#cutting);
    for (const chunk of chunks) this.#chunks.push(chunk);
    this.segments += segments;
    for (const reason of ["noLines", "offGround", "notStreets"] as const)
      if (skipped?.[reason]) this.skipped[reason] = (this.skipped[reason] ?? 0) + skipped[reason];
  }

  #oldestOf<Result>(steps: Promise<Result>[]): Promise<Result> {
    return (steps.shift() as Promise<Result>).catch((error) => Promise.reject(this.#scratch.reword(error)));
  }

  async plan(options: PlanOptions): Promise<TilePlan> {
    while (this.#cutting.length > 0) await this.#takeOldest();
    return planTiles(this.#chunks, options);
  }

  read(chunk: number): Uint8Array {
    return this.#scratch.read(this.#chunks[chunk].extent);
  }

  /** Runs each tile once its children are finished. Its outputs hold until the next tile's are asked for. */
  async *run(recipe: Recipe, tiles: readonly Tile[]): AsyncGenerator<Finished> {
    const pool = this.#pool;
    const leftovers: Extent[] = [];
    const running: Promise<{ leftover: Extent; outputs: readonly Output[] }>[] = [];
    const isReady = (tile?: Tile) => tile?.children.every(({ number }) => number < leftovers.length);
    // With one tile to spare, a thread need not wait for a slower one.
    const ahead = pool.size > 1 ? pool.size + 1 : 1;
    let next = 0;
    for (const tile of tiles) {
      // The last tile, which may be the largest, has the memory of the threads that are gone.
      if (tile.isLast) await pool.shrinkTo(1);
      for (; running.length < ahead && isReady(tiles[next]); next++) {
        const extents = [
          ...tiles[next].chunks.map((chunk) => this.#chunks[chunk].extent),
          ...tiles[next].children.map(({ number }) => leftovers[number]),
        ];
        running.push(pool.run("runTile", [this.#scratch.share(), recipe, tiles[next], extents]));
      }
      const { leftover, outputs } = await this.#oldestOf(running);
      leftovers.push(leftover);
      yield { tile, outputs };
      release(outputs);
    }
  }

  /** Threads go first, as they may be reading the file. */
  async close(): Promise<void> {
    await this.#pool.shrinkTo(0);
    this.#scratch.close();
  }
}
