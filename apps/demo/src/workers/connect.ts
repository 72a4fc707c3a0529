import { type Remote, wrap } from "comlink";
import type { Painter } from "../paint/painter.worker.ts";
import type { Inspector } from "./inspector.worker.ts";
import type { Reader } from "./reader.worker.ts";
import type { Solver } from "./solver.worker.ts";

/** What a call rejects with when its worker is stopped on purpose. */
export class Stopped extends Error {}

/** An unwanted call is waited for this many milliseconds, as a new worker must read its data again. */
const PATIENCE = 1500;

interface Call {
  readonly since: number;
  reject(reason: Error): void;
}

/** A worker that starts when it is first called, and again after it was stopped or has failed. */
class Connection<Api> {
  readonly #start: () => Worker;
  readonly #calls = new Set<Call>();
  #running: { worker: Worker; remote: Remote<Api> } | undefined;

  constructor(start: () => Worker) {
    this.#start = start;
  }

  call<Result>(request: (remote: Remote<Api>) => Promise<Result>): Promise<Result> {
    if (!this.#running) {
      const worker = this.#start();
      worker.onerror = () => this.stop(new Error("A background task failed to run. Reload the page."));
      this.#running = { worker, remote: wrap<Api>(worker) };
    }
    const { remote } = this.#running;
    return new Promise((resolve, reject) => {
      const call = { since: performance.now(), reject };
      this.#calls.add(call);
      request(remote)
        .finally(() => this.#calls.delete(call))
        .then(resolve, reject);
    });
  }

  /** The calls under way are no longer wanted: the worker is stopped unless they end soon. */
  abandon(): void {
    for (const call of this.#calls) {
      setTimeout(() => this.#calls.has(call) && this.stop(), call.since + PATIENCE - performance.now());
    }
  }

  /** Gives up the calls under way at once. An idle worker keeps what it has built. */
  interrupt(): void {
    if (this.#calls.size > 0) this.stop();
  }

  stop(reason: Error = new Stopped()): void {
    this.#running?.worker.terminate();
    this.#running = undefined;
    for (const { reject } of this.#calls) reject(reason);
    this.#calls.clear();
  }
}

export const connectInspector = () =>
  new Connection<Inspector>(
    () => new Worker(new URL("./inspector.worker.ts", import.meta.url), { type: "module" }),
  );

export const inspector = connectInspector();

export const painter = new Connection<Painter>(
  () => new Worker(new URL("../paint/painter.worker.ts", import.meta.url), { type: "module" }),
);

export const connectSolver = () =>
  new Connection<Solver>(
    () => new Worker(new URL("./solver.worker.ts", import.meta.url), { type: "module" }),
  );

export const connectReader = () =>
  new Connection<Reader>(
    () => new Worker(new URL("./reader.worker.ts", import.meta.url), { type: "module" }),
  );
