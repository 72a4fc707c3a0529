import type { Paths } from "@manyfaces/partition";
import { concatPaths } from "@manyfaces/partition/internal";
import type { Position } from "geojson";
import { FaceLookup } from "../lookup.ts";
import type { Location } from "../types/faces.ts";
import type { Linework } from "../types/input.ts";
import type { FaceOptions } from "../types/options.ts";

/** How long the worker locates points before it replies, which is how long a cancellation may have to wait. */
const SLICE_MILLISECONDS = 40;

/** What the page can ask of the worker. */
export class LookupService {
  #batches: Paths[] = [];
  #lookup = new FaceLookup();

  receive(batch: Paths): void {
    this.#batches.push(batch);
  }

  /** Indexes a GeoJSON file, or else the batches received. Gives whether the linework is planar. */
  async build(options: FaceOptions, file?: Blob): Promise<boolean> {
    const linework: Linework = file ? JSON.parse(await file.text()) : concatPaths(this.#batches.splice(0));
    this.#lookup = new FaceLookup(linework, options);
    return this.#lookup.planar;
  }

  /** Locates as many of the points as fit into a slice of time, and at least one. */
  locateSome(points: readonly Position[]): Location[] {
    const end = performance.now() + SLICE_MILLISECONDS;
    const locations: Location[] = [];
    const inFace = new Map<string, Location>();
    for (const point of points) {
      const location = this.#lookup.locate(point);
      // Points in one face share one object, which is then cloned once.
      if (location.at === "face" && !inFace.has(location.face.id)) inFace.set(location.face.id, location);
      locations.push((location.at === "face" && inFace.get(location.face.id)) || location);
      if (performance.now() > end) break;
    }
    return locations;
  }

  forward(method: Forwarded, args: unknown[]): unknown {
    return Reflect.apply(this.#lookup[method], this.#lookup, args);
  }
}

export type Forwarded =
  "locate" | "faceAt" | "faceById" | "facesIn" | "add" | "update" | "remove" | "leaks" | "looseEnds";

export interface Request {
  readonly id: number;
  readonly method: keyof LookupService;
  readonly args: unknown[];
}

export type Reply = { readonly id: number } & ({ readonly value: unknown } | { readonly error: unknown });

type Port = Pick<MessagePort, "addEventListener" | "postMessage">;

/** The way to whoever started this worker. Node's module is not imported, so that bundlers for the web never see it. */
function parentPort(): Port {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  const threads = process?.getBuiltinModule?.("node:worker_threads") as
    | { parentPort: Port | null }
    | undefined;
  const port = threads?.parentPort ?? globalThis;
  if (!("postMessage" in port))
    throw new Error("serveFaceLookup must run in a worker, not on the main thread");
  return port as Port;
}

/** Call this, and nothing else, in the worker that you hand to {@link WorkerFaceLookup.open}. */
export function serveFaceLookup(): void {
  const service = new LookupService();
  const port = parentPort();
  port.addEventListener("message", async ({ data: { id, method, args } }: MessageEvent<Request>) => {
    try {
      port.postMessage({ id, value: await Reflect.apply(service[method], service, args) } satisfies Reply);
    } catch (error) {
      port.postMessage({ id, error } satisfies Reply);
    }
  });
}
