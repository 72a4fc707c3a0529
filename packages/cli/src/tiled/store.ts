import { once } from "node:events";
import type { Paths } from "@manyfaces/partition";
import type { Attributes } from "@manyfaces/partition/internal";
import { type Block, BlockCutter, planTiles } from "@manyfaces/tiles";
import {
  type Extent,
  type Finished,
  type Output,
  type Recipe,
  readExchange,
  runTiles,
  type ScratchFile,
  writeExchange,
} from "@manyfaces/tiles/internal";
import { noteFaces } from "../commands/summary.ts";
import { DataError } from "../errors.ts";
import type { ReadyMap } from "../input/map.ts";
import type { Job } from "../job.ts";
import { scratchFor } from "../output/deliver.ts";
import { count } from "../terminal.ts";
import type { Budget } from "./budget.ts";

/** A map, and perhaps points, as blocks in a scratch file. */
export class MapStore {
  readonly budget: Budget;
  readonly #job: Job;
  readonly #scratch: ScratchFile;
  readonly #cutter: BlockCutter;
  readonly #outlines: Pick<Block, "box" | "size">[] = [];
  readonly #extents: Extent[] = [];

  /** @param labels - Whether results name features or copy their attributes. */
  constructor(job: Job, budget: Budget, labels: boolean) {
    this.budget = budget;
    this.#job = job;
    this.#scratch = scratchFor(job.targets[0]);
    this.#cutter = new BlockCutter({
      labels,
      groundOnly: job.flags.groundOnly,
      streetsOnly: job.flags.blocks,
    });
  }

  addLinework(paths: Paths): void {
    this.#add(this.#cutter.cutLinework(paths));
  }

  addPoints(points: Float64Array, attributes?: readonly Attributes[]): void {
    this.#add(this.#cutter.cutPoints(points, attributes));
  }

  #add(blocks: readonly Block[]): void {
    for (const { bytes, box, size } of blocks) {
      this.#outlines.push({ box, size });
      this.#extents.push(this.#scratch.append(bytes));
    }
  }

  /** Runs all tiles, with a progress bar, and adds their faces to the summary. Returns how many there are. */
  async *run(
    map: ReadyMap,
    wanted: Omit<Recipe, "settings" | "mostSegments">,
  ): AsyncGenerator<Output, number> {
    const { terminal, flags } = this.#job;
    const { tileSize, mostSegments, threads } = this.budget;
    const { segments, skipped } = this.#cutter;
    if (segments === 0) noteFaces(this.#job, map, 0, { segments });
    const { groundOnly: _applied, ...options } = map.options;
    if (!wanted.boundary && !options.innerEdges) options.lineProperties = false;
    const { settings, tiles } = planTiles(this.#outlines, { ...options, tileSize });
    const recipe = { ...wanted, settings, mostSegments };
    const finished =
      flags.exchange === undefined
        ? runTiles(recipe, tiles, this.#scratch, this.#extents, threads)
        : this.#runOnCluster(flags.exchange, recipe, tiles);
    const gaps = new Set<string>();
    let [faces, slivers] = [0, 0];
    terminal.progress("Finding faces", 0, tiles.length);
    for await (const { tile, outputs } of finished) {
      terminal.progress("Finding faces", tile.number + 1, tiles.length);
      for (const output of outputs) {
        if (!("tally" in output)) yield output;
        else {
          faces += output.tally.faces;
          slivers += output.tally.slivers;
          for (const gap of output.tally.gaps) gaps.add(gap);
        }
      }
    }
    this.close();
    noteFaces(this.#job, map, faces, { skipped, slivers, gapsClosed: gaps.size });
    const leaves = tiles.filter(({ level }) => level === 0).length;
    const where = flags.exchange === undefined ? count(Math.min(threads, leaves), "thread") : "a cluster";
    terminal.note("Tiles", `${count(leaves)}, on ${where}`);
    return faces;
  }

  /** The cluster's driver has started this command, and the two take turns by a line each. */
  async *#runOnCluster(
    folder: string,
    recipe: Recipe,
    tiles: Parameters<typeof runTiles>[1],
  ): AsyncGenerator<Finished> {
    writeExchange(folder, recipe, tiles, this.#scratch, this.#extents);
    this.close();
    process.stdout.write("planned\n");
    const [answer] = await Promise.race([once(process.stdin, "data"), once(process.stdin, "end")]);
    if (String(answer) !== "done\n") throw new DataError("the cluster did not finish the tiles");
    yield* readExchange(folder, tiles);
  }

  close(): void {
    this.#scratch.close();
  }
}
