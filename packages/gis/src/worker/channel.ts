import type { LookupService, Reply, Request } from "./serve.ts";

/** What is used of a `Worker` of `node:worker_threads`. */
export interface NodeWorker {
  on(event: string, listener: (value: never) => void): unknown;
  postMessage(message: unknown): void;
  terminate(): unknown;
}

interface Pending {
  resolve(value: never): void;
  reject(reason: unknown): void;
}

/** Calls to a worker's service. None is left waiting when the worker fails or is ended. */
export class Channel {
  readonly #worker: Pick<Worker, "postMessage" | "terminate">;
  readonly #pending = new Map<number, Pending>();
  #nextId = 0;
  #closed?: { readonly reason: unknown };

  constructor(worker: Worker | NodeWorker) {
    this.#worker = worker;
    const receive = (data: Reply) => {
      const pending = this.#pending.get(data.id);
      this.#pending.delete(data.id);
      if ("error" in data) pending?.reject(data.error);
      else pending?.resolve(data.value as never);
    };
    const fail = ({ message }: { message?: string }) => {
      const cause = message ?? 'its script did not load; check its address, and type: "module"';
      this.close(new Error(`the lookup's worker failed: ${cause}`));
    };
    if ("on" in worker) {
      worker.on("message", receive);
      worker.on("error", fail);
      worker.on("exit", (code: number) => fail({ message: `it exited with code ${code}` }));
    } else {
      worker.addEventListener("message", ({ data }) => receive(data));
      worker.addEventListener("error", fail);
    }
  }

  call<Method extends keyof LookupService>(
    method: Method,
    args: Parameters<LookupService[Method]>,
    transfer: Transferable[] = [],
  ): Promise<Awaited<ReturnType<LookupService[Method]>>> {
    return new Promise((resolve, reject) => {
      if (this.#closed) throw this.#closed.reason;
      const id = this.#nextId++;
      this.#worker.postMessage({ id, method, args } satisfies Request, transfer);
      this.#pending.set(id, { resolve, reject });
    });
  }

  /** Ends the worker, and rejects all calls, present and future, with the reason. */
  close(reason: unknown): void {
    this.#closed ??= { reason };
    this.#worker.terminate();
    for (const pending of this.#pending.values()) pending.reject(this.#closed.reason);
    this.#pending.clear();
  }
}
