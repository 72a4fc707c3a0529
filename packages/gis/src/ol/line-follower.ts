import type { Position } from "geojson";
import type { Coordinate } from "ol/coordinate.js";
import type { EventsKey } from "ol/events.js";
import type Feature from "ol/Feature.js";
import { unByKey } from "ol/Observable.js";
import type Projection from "ol/proj/Projection.js";
import type VectorSource from "ol/source/Vector.js";
import { FaceLookup } from "../lookup.ts";
import type { FaceFeature } from "../types/faces.ts";
import type { Linework } from "../types/input.ts";
import { WorkerFaceLookup } from "../worker/worker-face-lookup.ts";
import { MapFrame } from "./map-frame.ts";
import type { LookupOptions, MapFace } from "./options.ts";

/** Beyond this many edits at once, and this share of the lines, indexing afresh is quicker. */
const MANY_EDITS = 100;
const LARGE_SHARE = 0.25;

/** The ids of the faces that edits may have changed, or "all". */
export type Changes = ReadonlySet<string> | "all";

interface Index {
  readonly lookup: FaceLookup | WorkerFaceLookup;
  readonly frame: MapFrame;
  /** Each line's key in the lookup. */
  readonly keys: Map<Feature, number>;
}

/** Keeps a lookup in step with a source of lines. Its owner lets each call finish before it makes the next. */
export class LineFollower {
  readonly projection: Projection;
  readonly #lines: VectorSource;
  readonly #options: LookupOptions;
  readonly #listeners: EventsKey[];
  /** The lines edited since the last catching up, and whether each is still in the source. */
  readonly #edited = new Map<Feature, boolean>();
  /** Aborted to drop the index, even while it is being built or asked. */
  #life = new AbortController();
  #index?: Index;
  /** The last build. If it failed, it stands until an edit, so that each move of a pointer does not repeat it. */
  #building?: Promise<void>;

  constructor(lines: VectorSource, projection: Projection, options: LookupOptions, onEdit: () => void) {
    this.projection = projection;
    this.#lines = lines;
    this.#options = options;
    this.#listeners = watchFeatures(lines, (line, isPresent) => {
      if (line) this.#edited.set(line, isPresent);
      else this.#dropIndex();
      onEdit();
    });
  }

  /** Applies the edits since the last call. Rejects with an `AbortError` if the index is dropped meanwhile. */
  async catchUp(): Promise<Changes> {
    const edits = [...this.#edited];
    this.#edited.clear();
    const index = this.#index;
    const isWorthEditing = index && edits.length <= Math.max(MANY_EDITS, LARGE_SHARE * index.keys.size);
    if (isWorthEditing && edits.every(([line, isPresent]) => !isPresent || index.frame.suits(line))) {
      const { signal } = this.#life;
      try {
        return await applyEdits(index, edits);
      } catch (error) {
        // The edits after the refused one are lost to this index, so the next call starts afresh.
        if (!signal.aborted) this.#dropIndex();
        throw error;
      }
    }
    if (edits.length > 0 || !this.#building) this.#building = this.#build();
    await this.#building;
    return "all";
  }

  /** The face around each coordinate, or null, as of the last catching up. */
  async facesAt(coordinates: readonly Coordinate[]): Promise<(FaceFeature | null)[]> {
    const { lookup, frame } = this.#built();
    const points: Position[] = coordinates.map((coordinate) => frame.toPosition(coordinate));
    if (lookup instanceof FaceLookup) return points.map((point) => lookup.faceAt(point));
    const onProgress = points.length > 1 ? this.#options.onProgress : undefined;
    const locations = await lookup.locateAll(points, { onProgress });
    return locations.map((location) => (location.at === "face" ? location.face : null));
  }

  toMapFace(face: FaceFeature): MapFace {
    return this.#built().frame.toMapFace(face);
  }

  dispose(): void {
    unByKey(this.#listeners);
    this.#edited.clear();
    this.#dropIndex();
  }

  #built(): Index {
    if (!this.#index) throw new DOMException("the lines were cleared", "AbortError");
    return this.#index;
  }

  #dropIndex(): void {
    if (this.#index?.lookup instanceof WorkerFaceLookup) this.#index.lookup.close();
    this.#index = undefined;
    this.#building = undefined;
    this.#life.abort();
    this.#life = new AbortController();
  }

  async #build(): Promise<void> {
    this.#dropIndex();
    const { faceOptions = {}, worker, onProgress } = this.#options;
    const { signal } = this.#life;
    const lines = this.#lines.getFeatures();
    const frame = new MapFrame(this.projection, lines, faceOptions);
    const linework: Linework = (function* () {
      for (const line of lines) yield frame.toLinework(line);
    })();
    const lookup = worker
      ? await WorkerFaceLookup.open(worker(), linework, {
          ...frame.faceOptions,
          signal,
          onProgress: (progress) => onProgress?.({ ...progress, total: progress.total ?? lines.length }),
        })
      : new FaceLookup(linework, frame.faceOptions);
    if (signal.aborted && lookup instanceof WorkerFaceLookup) lookup.close();
    signal.throwIfAborted();
    this.#index = { lookup, frame, keys: new Map(lines.map((line, key) => [line, key])) };
  }
}

async function applyEdits({ lookup, frame, keys }: Index, edits: [Feature, boolean][]): Promise<Changes> {
  const changes = new Set<string>();
  for (const [line, isPresent] of edits) {
    const key = keys.get(line);
    if (key === undefined && !isPresent) continue;
    const edit = await (key === undefined
      ? lookup.add(frame.toLinework(line))
      : isPresent
        ? lookup.update(key, frame.toLinework(line))
        : lookup.remove(key));
    if (isPresent) keys.set(line, edit.key);
    else keys.delete(line);
    for (const id of edit.changed) changes.add(id);
  }
  return changes;
}

/** Calls back with each feature that is added, changed or removed, and with none when the source is cleared. */
export function watchFeatures(
  source: VectorSource,
  onEdit: (feature: Feature | undefined, isPresent: boolean) => void,
): EventsKey[] {
  return [
    source.on("addfeature", ({ feature }) => onEdit(feature, true)),
    source.on("changefeature", ({ feature }) => onEdit(feature, true)),
    source.on("removefeature", ({ feature }) => onEdit(feature, false)),
    source.on("clear", () => onEdit(undefined, false)),
  ];
}

export const isAbort = (error: unknown) => error instanceof DOMException && error.name === "AbortError";
