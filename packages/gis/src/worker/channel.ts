import type { LookupService, Reply, Request } from "./serve.ts";

interface Pending {
  resolve(value: never): void;
  reject(reason: unknown): void;
}

/** Calls to a worker's service. None is left waiting when the worker fails or is ended. */
export class Channel {
  readonly #worker: Worker;
  readonly #pending = new Map<number, Pending>();
  #nextId = 0;
  #closed?: { readonly reason: unknown };

  constructor(worker: Worker) {
    this.#worker = worker;
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
      const pending = this.#pending.get(data.id);
      this.#pending.delete(data.id);
      if ("error" in data) pending?.reject(data.error);
      else pending?.resolve(data.value as never);
    });
    worker.addEventListener("error", (event) => {
      const cause = event.message ?? 'its script did not load; check its address, and type: "module"';
      this.close(new Error(`the lookup's worker failed: ${cause}`));
    });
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
    for (const pending of this.#pending.values()) pending.reject(reason);
    this.#pending.clear();
  }
}
