import { buffersOf } from "@manyfaces/partition";
import type { Position } from "geojson";
import type { FaceLookup } from "../lookup.ts";
import { isPaths, itemsOf } from "../read/geojson.ts";
import { batchesOf } from "../read/linework.ts";
import type { Location } from "../types/faces.ts";
import type { Linework } from "../types/input.ts";
import type { FaceOptions } from "../types/options.ts";
import { Channel, type NodeWorker } from "./channel.ts";
import type { Forwarded } from "./serve.ts";

/** How far a long task has come. */
export interface Progress {
  /** `sending` counts features and `locating` points. `indexing` is one step. */
  readonly phase: "sending" | "indexing" | "locating";
  readonly done: number;
  /** Undefined while sending from an iterable of unknown length. */
  readonly total: number | undefined;
}

export interface TaskOptions {
  /** Cancels the task, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** The sizes of one message, which take the page a few milliseconds each. */
const BATCH = { vertices: 30_000, features: 2000, points: 1000 };

/**
 * A {@link FaceLookup} in a Web Worker or a Node worker thread. Its methods are the same but return promises, and take effect in
 * the order of the calls.
 */
export class WorkerFaceLookup {
  /** Whether coordinates are taken as map units, not as longitude and latitude. */
  readonly planar: boolean;
  readonly #channel: Channel;

  private constructor(channel: Channel, planar: boolean) {
    this.#channel = channel;
    this.planar = planar;
  }

  /**
   * Sends linework to a worker in slices, between which the page runs, and indexes it there.
   * @param worker - A new worker that calls {@link serveFaceLookup}. The lookup owns it from now on, and ends
   * it on failure, on cancellation and on {@link close}.
   * @param linework - As for {@link FaceLookup}, unchanged until this settles; or a GeoJSON file, which the
   * worker then parses too.
   * @param options - All but `filter` and `groundUnits`, which hold functions and cannot be sent.
   */
  static async open(
    worker: Worker | NodeWorker,
    linework: Linework | Blob = [],
    options: Omit<FaceOptions, "filter" | "groundUnits"> & TaskOptions = {},
  ): Promise<WorkerFaceLookup> {
    const { signal, onProgress, ...faceOptions } = options;
    const channel = new Channel(worker);
    const cancel = () => channel.close(signal?.reason);
    signal?.addEventListener("abort", cancel);
    try {
      signal?.throwIfAborted();
      if ("filter" in faceOptions && faceOptions.filter) {
        throw new RangeError("options.filter cannot be sent to a worker; filter the features first");
      }
      if ("groundUnits" in faceOptions && faceOptions.groundUnits) {
        throw new RangeError("options.groundUnits cannot be sent to a worker; use a FaceLookup");
      }
      const file = linework instanceof Blob ? linework : undefined;
      if (!(linework instanceof Blob)) await send(channel, linework, faceOptions, onProgress);
      onProgress?.({ phase: "indexing", done: 0, total: 1 });
      const planar = await channel.call("build", [faceOptions, file]);
      onProgress?.({ phase: "indexing", done: 1, total: 1 });
      signal?.throwIfAborted();
      return new WorkerFaceLookup(channel, planar);
    } catch (error) {
      channel.close(error);
      throw error;
    } finally {
      signal?.removeEventListener("abort", cancel);
    }
  }

  /**
   * Locates many points, in slices between which other calls get their turn. Cancelling leaves the lookup
   * as it was. Points in one face may share one result.
   */
  async locateAll(points: readonly Position[], options: TaskOptions = {}): Promise<Location[]> {
    const { signal, onProgress } = options;
    const locations: Location[] = [];
    signal?.throwIfAborted();
    while (locations.length < points.length) {
      const next = points.slice(locations.length, locations.length + BATCH.points);
      locations.push(...(await this.#channel.call("locateSome", [next])));
      signal?.throwIfAborted();
      onProgress?.({ phase: "locating", done: locations.length, total: points.length });
    }
    return locations;
  }

  /** See {@link FaceLookup.locate}. */
  locate(...args: Parameters<FaceLookup["locate"]>): Promise<ReturnType<FaceLookup["locate"]>> {
    return this.#forward("locate", args);
  }

  /** See {@link FaceLookup.faceAt}. */
  faceAt(...args: Parameters<FaceLookup["faceAt"]>): Promise<ReturnType<FaceLookup["faceAt"]>> {
    return this.#forward("faceAt", args);
  }

  /** See {@link FaceLookup.faceById}. */
  faceById(...args: Parameters<FaceLookup["faceById"]>): Promise<ReturnType<FaceLookup["faceById"]>> {
    return this.#forward("faceById", args);
  }

  /** See {@link FaceLookup.facesIn}. */
  facesIn(...args: Parameters<FaceLookup["facesIn"]>): Promise<ReturnType<FaceLookup["facesIn"]>> {
    return this.#forward("facesIn", args);
  }

  /** See {@link FaceLookup.add}. */
  add(...args: Parameters<FaceLookup["add"]>): Promise<ReturnType<FaceLookup["add"]>> {
    return this.#forward("add", args);
  }

  /** See {@link FaceLookup.update}. */
  update(...args: Parameters<FaceLookup["update"]>): Promise<ReturnType<FaceLookup["update"]>> {
    return this.#forward("update", args);
  }

  /** See {@link FaceLookup.remove}. */
  remove(...args: Parameters<FaceLookup["remove"]>): Promise<ReturnType<FaceLookup["remove"]>> {
    return this.#forward("remove", args);
  }

  /** See {@link FaceLookup.leaks}. */
  leaks(...args: Parameters<FaceLookup["leaks"]>): Promise<ReturnType<FaceLookup["leaks"]>> {
    return this.#forward("leaks", args);
  }

  /** See {@link FaceLookup.looseEnds}. */
  looseEnds(...args: Parameters<FaceLookup["looseEnds"]>): Promise<ReturnType<FaceLookup["looseEnds"]>> {
    return this.#forward("looseEnds", args);
  }

  /** Ends the worker at once, whatever it is doing. Waiting and later calls reject with an `AbortError`. */
  close(): void {
    this.#channel.close(new DOMException("the lookup is closed", "AbortError"));
  }

  #forward<Result>(method: Forwarded, args: unknown[]): Promise<Result> {
    return this.#channel.call("forward", [method, args]) as Promise<Result>;
  }
}

/** Waiting for the worker's receipt of each batch is what gives the page its turn. */
async function send(
  channel: Channel,
  linework: Linework,
  options: FaceOptions,
  report: TaskOptions["onProgress"],
) {
  if (isPaths(linework)) {
    // The caller's own columns are copied, since a transfer would empty them.
    await channel.call("receive", [linework]);
    report?.({ phase: "sending", done: linework.featureCount, total: linework.featureCount });
    return;
  }
  const features = itemsOf(linework, "linework");
  const total = Array.isArray(features) ? features.length : undefined;
  let done = 0;
  for (const batch of batchesOf(features, options, BATCH)) {
    await channel.call("receive", [batch], buffersOf(batch));
    done += batch.featureCount;
    report?.({ phase: "sending", done, total });
  }
}
