// Runs the steps of a tiled job on this machine's threads.
import { Worker } from "node:worker_threads";
import { STEPS } from "./steps.ts";

type Steps = typeof STEPS;

export interface Call {
  readonly name: keyof Steps;
  readonly args: readonly unknown[];
}

/** What a thread answers. An error would lose its own fields on the way, such as the system's code. */
export type Reply = { result: unknown } | { error: unknown; fields?: object };

export const callStep = async ({ name, args }: Call): Promise<unknown> =>
  Reflect.apply(STEPS[name], undefined, args);

/** Makes one call at a time. */
class Thread {
  readonly #worker = new Worker(new URL("./tile-worker.js", import.meta.url), {
    resourceLimits: { maxYoungGenerationSizeMb: 8 },
  });
  // Racing each reply against one promise of failure would keep every reply in memory.
  #failure: Reply | undefined;
  #answer = (_: Reply): void => {};

  constructor() {
    this.#worker.on("message", (reply: Reply) => this.#answer(reply));
    this.#worker.once("error", (error) => {
      this.#failure = { error };
      this.#answer(this.#failure);
    });
  }

  async run(call: Call, moved: ArrayBuffer[]): Promise<Reply> {
    this.#worker.postMessage(call, moved);
    return (
      this.#failure ??
      new Promise((resolve) => {
        this.#answer = resolve;
      })
    );
  }

  close(): Promise<unknown> {
    return this.#worker.terminate();
  }
}

/** Hands each call to the first thread that is idle. A pool of one runs them on the caller's own thread. */
export class Pool {
  readonly size: number;
  readonly #threads: Thread[] = [];
  readonly #idle: Thread[] = [];
  readonly #waiting: ((thread: Thread) => void)[] = [];

  constructor(size: number) {
    this.size = size;
  }

  /**
   * The promise may be left unattended until its turn comes, even if it fails.
   * @param moved - Buffers among the arguments that the caller needs no more.
   */
  run<Name extends keyof Steps>(name: Name, args: Parameters<Steps[Name]>, moved: ArrayBuffer[] = []) {
    const result = this.size > 1 ? this.#onThread({ name, args }, moved) : callStep({ name, args });
    result.catch(() => {});
    return result as Promise<Awaited<ReturnType<Steps[Name]>>>;
  }

  async #onThread(call: Call, moved: ArrayBuffer[]): Promise<unknown> {
    let thread = this.#idle.pop();
    if (!thread && this.#threads.length < this.size) {
      thread = new Thread();
      this.#threads.push(thread);
    }
    thread ??= await new Promise<Thread>((take) => this.#waiting.push(take));
    const reply = await thread.run(call, moved);
    const next = this.#waiting.shift();
    if (next) next(thread);
    else this.#idle.push(thread);
    if ("error" in reply) throw Object.assign(reply.error as Error, reply.fields);
    return reply.result;
  }

  /** Ends all threads but `kept`, which frees their memory. Calls that are under way never finish. */
  async shrinkTo(kept: number): Promise<void> {
    const ended = this.#threads.splice(kept);
    this.#idle.splice(0, Infinity, ...this.#threads);
    this.#waiting.length = 0;
    await Promise.all(ended.map((thread) => thread.close()));
  }
}
