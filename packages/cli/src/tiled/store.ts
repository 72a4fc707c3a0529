import { once } from "node:events";
import type { Tile } from "@manyfaces/tiles";
import { ChunkStore, readExchange, writeExchange } from "@manyfaces/tiles/internal";
import { labelSummary, noteFaces } from "../commands/summary.ts";
import { DataError } from "../errors.ts";
import type { ReadyMap } from "../input/map.ts";
import type { Job } from "../job.ts";
import { scratchFor } from "../output/deliver.ts";
import { count } from "../terminal.ts";
import type { Budget } from "./budget.ts";

/** What all tiles of a job are to do. */
export type Recipe = Parameters<ChunkStore["run"]>[0];

/** A job's linework and points in a scratch file. Whoever opens it must close it. */
export class MapStore extends ChunkStore {
  readonly budget: Budget;
  readonly #job: Job;

  /** @param namesLines - Whether results name features or copy their attributes. */
  constructor(job: Job, budget: Budget, namesLines: boolean) {
    const { groundOnly, blocks: streetsOnly } = job.flags;
    // Blocks go by the streets' tags, whatever the results name.
    const isAnonymous = !namesLines && !streetsOnly;
    super(scratchFor(job.targets[0]), budget.threads, { isAnonymous, groundOnly, streetsOnly });
    this.budget = budget;
    this.#job = job;
  }

  /** Runs all tiles, with a progress bar, and adds their faces to the summary. */
  async *outputs(map: ReadyMap, wanted: Omit<Recipe, "settings" | "mostSegments">) {
    const { terminal, flags } = this.#job;
    const { tileSize, mostSegments, threads } = this.budget;
    const { groundOnly: _applied, ...options } = map.options;
    if (!wanted.boundary && !options.innerEdges) options.lineProperties = false;
    const { settings, tiles } = await this.plan({ ...options, tileSize });
    const { segments, skipped } = this;
    if (segments === 0) noteFaces(this.#job, map, 0, { segments });
    const recipe = { ...wanted, settings, mostSegments };
    const finished =
      flags.exchange === undefined
        ? this.run(recipe, tiles)
        : this.#runOnCluster(flags.exchange, recipe, tiles);
    const gaps = new Set<string>();
    const counts = { faces: 0, slivers: 0, labelsInFaces: 0, unlabelled: 0, crowded: 0 };
    terminal.progress("Finding faces", 0, tiles.length);
    for await (const { tile, outputs } of finished) {
      terminal.progress("Finding faces", tile.number + 1, tiles.length);
      for (const output of outputs) {
        if (!("tally" in output)) yield output;
        else {
          for (const name of Object.keys(counts) as (keyof typeof counts)[])
            counts[name] += output.tally[name];
          for (const gap of output.tally.gaps) gaps.add(gap);
        }
      }
    }
    // The threads end while the output is finished.
    void this.close();
    const { faces, slivers, labelsInFaces, unlabelled, crowded } = counts;
    const labels = wanted.points?.labelCount;
    if (labels !== undefined)
      terminal.note("Labels", labelSummary(labels, labels - labelsInFaces, unlabelled, crowded));
    noteFaces(this.#job, map, faces, { skipped, slivers, gapsClosed: gaps.size });
    const leaves = tiles.filter(({ level }) => level === 0).length;
    const where = flags.exchange === undefined ? count(Math.min(threads, leaves), "thread") : "a cluster";
    terminal.note("Tiles", `${count(leaves)}, on ${where}`);
  }

  /** The cluster's driver has started this command, and the two take turns by a line each. */
  async *#runOnCluster(folder: string, recipe: Recipe, tiles: readonly Tile[]) {
    writeExchange(folder, recipe, tiles, this);
    await this.close();
    process.stdout.write("planned\n");
    const [answer] = await Promise.race([once(process.stdin, "data"), once(process.stdin, "end")]);
    if (String(answer) !== "done\n") throw new DataError("the cluster did not finish the tiles");
    yield* readExchange(folder, tiles);
  }
}
