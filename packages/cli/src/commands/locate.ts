import { hilbertOrder } from "@manyfaces/arrangement/internal";
import { FaceLookup, type Nearest, type NumberOptions, type Report, SourceLookup } from "@manyfaces/gis";
import { facesAtBy } from "@manyfaces/gis/internal";
import { withAmounts } from "../input/amounts.ts";
import type { IndexedMap, LoadedMap } from "../input/map.ts";
import type { Place } from "../input/points.ts";
import type { Job } from "../job.ts";
import type { Backdrop } from "../output/features.ts";
import type { Answer } from "../output/point-table.ts";
import type { AnyFeature } from "../types.ts";

/** An algorithm for the exact faces of segments that hold some points. */
export type FaceFinder = NonNullable<Parameters<typeof facesAtBy>[0]>;

/** Where some points are. Answers in one face share one object for it. */
export interface Located {
  readonly answers: Answer[];
  readonly report?: Partial<Report>;
  /** With --cutting: what is written in place of the faces. */
  readonly cells?: AnyFeature[];
  /** What a picture shows in place of the linework or the points. */
  readonly backdrop?: Backdrop;
}

/** @param beside - The faces beside a point that is on a line. */
function nearestColumns(nearest: Nearest | undefined, beside: readonly string[]): Record<string, unknown> {
  return {
    distance: nearest?.distance,
    nearest_street: nearest?.line?.properties?.name,
    nearest_line_id: nearest?.line?.id,
    across_id: nearest?.across ?? beside.join("; "),
  };
}

/** All the points at once, by any algorithm. */
export function locateInMemory(
  { flags }: Job,
  map: LoadedMap,
  places: readonly Place[],
  numbers: NumberOptions,
  find?: FaceFinder,
): Located {
  let report: Report | undefined;
  const { features } = facesAtBy(
    find,
    { type: "FeatureCollection", features: [...withAmounts(places, flags)] },
    map.paths,
    {
      ...map.options,
      ...numbers,
      seed: flags.seed,
      onReport(given) {
        report = given;
      },
    },
  );
  const faces = new Map<unknown, AnyFeature>(features.map((face) => [face.id, face]));
  const answers = places.map((place, index): Answer => {
    const { at, faces: ids, nearest } = (report as Report).points[index];
    return {
      place,
      status: place.geometry ? at : "unusable",
      face: at === "face" ? faces.get(ids[0]) : undefined,
      more: flags.nearest ? nearestColumns(nearest, at === "line" ? ids : []) : undefined,
    };
  });
  return { answers, report };
}

/** A file up to this size fits in memory, so no window on it is too wide. */
const SMALL_FILE = 64 * 2 ** 20;

/** Answers one point after another. */
export class PointLocator {
  readonly #lookup: FaceLookup | SourceLookup;
  readonly #listsConnectors: boolean;
  /** The connectors on the faces found so far, by their coordinates. */
  readonly #gaps = new Set<string>();

  constructor({ flags }: Job, map: LoadedMap | IndexedMap) {
    const options = { ...map.options, connectors: true };
    this.#listsConnectors = flags.connectors ?? false;
    if ("source" in map) {
      const maxExtent = flags.maxExtent ?? (map.size <= SMALL_FILE ? Number.MAX_VALUE : undefined);
      this.#lookup = new SourceLookup(map.source, { ...options, maxExtent });
    } else this.#lookup = new FaceLookup(map.paths, options);
  }

  get gapsClosed(): number {
    return this.#gaps.size;
  }

  async locate(place: Place): Promise<Answer> {
    if (!place.geometry) return { place, status: "unusable" };
    const location = await this.#lookup.locate(place.geometry);
    if (location.at !== "face") return { place, status: location.at };
    const { face } = location;
    for (const { coordinates } of face.properties.connectors ?? []) this.#gaps.add(String(coordinates));
    if (!this.#listsConnectors) delete face.properties.connectors;
    return { place, status: "face", face };
  }
}

/** The points are visited along a curve that keeps neighbours together, so that they share windows. */
export async function locateByIndex(job: Job, map: IndexedMap, places: readonly Place[]): Promise<Located> {
  const locator = new PointLocator(job, map);
  const boxes = new Float64Array(4 * places.length);
  for (const [index, { geometry }] of places.entries()) {
    const [x, y] = geometry?.coordinates ?? map.box;
    boxes.set([x, y, x, y], 4 * index);
  }
  const answers = new Array<Answer>(places.length);
  const faces = new Map<unknown, AnyFeature>();
  let done = 0;
  for (const index of hilbertOrder(boxes, places.length)) {
    job.terminal.progress("Finding faces", done++, places.length);
    const answer = await locator.locate(places[index]);
    if (answer.face && !faces.has(answer.face.id)) faces.set(answer.face.id, answer.face);
    answers[index] = { ...answer, face: answer.face && faces.get(answer.face.id) };
  }
  return { answers, report: { gapsClosed: locator.gapsClosed } };
}
