// Runs a plan's tiles on this machine's threads.
import { Worker } from "node:worker_threads";
import type { Tile } from "./plan.ts";
import type { Extent, ScratchFile } from "./scratch-file.ts";
import { collectGarbage, type Output, type Recipe, runTask, type Task, type TaskResult } from "./task.ts";

/** A tile's output. Tiles are finished in the plan's order, however many threads there are. */
export interface Finished {
  readonly tile: Tile;
  readonly outputs: readonly Output[];
}

/** What a thread answers. An error loses its class on the way, unless that is a built-in one. */
export type Reply = { result: TaskResult } | { error: unknown };

interface Runner {
  run(task: Task): Promise<TaskResult>;
  close(): Promise<unknown>;
}

function onThisThread(recipe: Recipe): Runner {
  return { run: (task) => runTask(recipe, task), close: async () => {} };
}

function onNewThread(recipe: Recipe): Runner {
  const worker = new Worker(new URL("./tile-worker.js", import.meta.url), {
    workerData: recipe,
    resourceLimits: { maxYoungGenerationSizeMb: 8 },
  });
  // Racing each reply against one promise of failure would keep every reply in memory.
  let failure: Reply | undefined;
  let answer = (_: Reply): void => {};
  worker.on("message", (reply: Reply) => answer(reply));
  worker.once("error", (error) => {
    failure = { error };
    answer(failure);
  });
  return {
    async run(task) {
      worker.postMessage(task);
      const reply =
        failure ??
        (await new Promise<Reply>((done) => {
          answer = done;
        }));
      if ("error" in reply) throw reply.error;
      return reply.result;
    },
    close: () => worker.terminate(),
  };
}

/** Hands each task to the first runner that is idle. */
class Pool {
  readonly #runners: Runner[];
  readonly #idle: Runner[];
  readonly #waiting: ((runner: Runner) => void)[] = [];

  constructor(recipe: Recipe, threads: number) {
    this.#runners =
      threads > 1 ? Array.from({ length: threads }, () => onNewThread(recipe)) : [onThisThread(recipe)];
    this.#idle = [...this.#runners];
  }

  async run(task: Task): Promise<TaskResult> {
    const runner = this.#idle.pop() ?? (await new Promise<Runner>((take) => this.#waiting.push(take)));
    const result = await runner.run(task);
    const next = this.#waiting.shift();
    if (next) next(runner);
    else this.#idle.push(runner);
    return result;
  }

  async close(): Promise<void> {
    await Promise.all(this.#runners.splice(0).map((runner) => runner.close()));
  }
}

/**
 * Runs all tiles, level by level. What a tile leaves for its parent waits in the scratch file.
 * @param blocks - Where the plan's blocks are in `scratch`.
 */
export async function* runTiles(
  recipe: Recipe,
  tiles: readonly Tile[],
  scratch: ScratchFile,
  blocks: readonly Extent[],
  jobs: number,
): AsyncGenerator<Finished> {
  // What reading has left behind would otherwise stay while the threads start.
  collectGarbage();
  const rests: Extent[] = [];
  let threads = 0;
  let pool: Pool | undefined;
  const start = (tile: Tile, runners: Pool): Promise<TaskResult> => {
    const extents = [
      ...tile.blocks.map((block) => blocks[block]),
      ...tile.children.map(({ number }) => rests[number]),
    ];
    const result = runners.run({ tile, descriptor: scratch.flush(), extents });
    // A failure is reported when the tile's turn comes.
    result.catch(() => {});
    return result;
  };
  try {
    for (let level = 0; level <= tiles[tiles.length - 1].level; level++) {
      const own = tiles.filter((tile) => tile.level === level);
      const wanted = Math.min(jobs, own.length);
      // The last tile, which may be the largest, has the memory of the threads that are gone.
      if (!pool || wanted < threads) {
        await pool?.close();
        threads = wanted;
        pool = new Pool(recipe, threads);
      }
      // With one task to spare, a thread need not wait for a slower one.
      const ahead = threads > 1 ? threads + 1 : 1;
      const running: Promise<TaskResult>[] = [];
      for (let done = 0, next = 0; done < own.length; done++) {
        while (next < Math.min(own.length, done + ahead)) running.push(start(own[next++], pool));
        const { rest, outputs } = await (running.shift() as Promise<TaskResult>);
        if (threads > 1 && next < own.length) running.push(start(own[next++], pool));
        rests[own[done].number] = scratch.append(rest);
        yield { tile: own[done], outputs };
      }
    }
  } finally {
    await pool?.close();
  }
}
