import { type AnyFeature, boxOf, hilbertOrder } from "@manyfaces/formats/internal";
import { FaceLookup, facesAt, type Report, SourceLookup } from "@manyfaces/gis";
import { SEGMENT_ALGORITHMS } from "../flags.ts";
import type { IndexedMap, LoadedMap } from "../input/map.ts";
import type { Place } from "../input/points.ts";
import type { Job } from "../job.ts";
import type { Answer } from "../output/point-table.ts";

/** Where some points are. Answers in one face share one object for it. */
export interface Located {
  readonly answers: Answer[];
  readonly report?: Partial<Report>;
}

/** All the points at once, by any algorithm. */
export function locateInMemory({ flags }: Job, map: LoadedMap, places: readonly Place[]): Located {
  let report: Report | undefined;
  const { features } = facesAt({ type: "FeatureCollection", features: [...places] }, map.features, {
    ...map.options,
    algorithm: SEGMENT_ALGORITHMS.find((name) => name === flags.algorithm),
    seed: flags.seed,
    onReport(given) {
      report = given;
    },
  });
  const faces = new Map<unknown, AnyFeature>(features.map((face) => [face.id, face]));
  const answers = places.map((place, index): Answer => {
    const { at, faces: ids } = (report as Report).points[index];
    return {
      place,
      status: place.geometry ? at : "unusable",
      face: at === "face" ? faces.get(ids[0]) : undefined,
    };
  });
  return { answers, report };
}

/** A file up to this size fits in memory, so no window on it is too wide. */
const SMALL_FILE = 64 * 2 ** 20;

/** Makes a function that answers one point after another. */
export function pointLocator({ flags }: Job, map: LoadedMap | IndexedMap): (place: Place) => Promise<Answer> {
  const lookup =
    "source" in map
      ? new SourceLookup(map.source, {
          ...map.options,
          maxExtent: flags.maxExtent ?? (map.size <= SMALL_FILE ? Number.MAX_VALUE : undefined),
        })
      : new FaceLookup(map.features, map.options);
  return async (place) => {
    if (!place.geometry) return { place, status: "unusable" };
    const location = await lookup.locate(place.geometry);
    return { place, status: location.at, face: location.at === "face" ? location.face : undefined };
  };
}

/** The points are visited along a curve that keeps neighbours together, so that they share windows. */
export async function locateByIndex(job: Job, map: IndexedMap, places: readonly Place[]): Promise<Located> {
  const locate = pointLocator(job, map);
  const boxes = new Float64Array(4 * places.length);
  for (const [index, { geometry }] of places.entries()) {
    const [x, y] = geometry?.coordinates ?? map.box;
    boxes.set([x, y, x, y], 4 * index);
  }
  const answers = new Array<Answer>(places.length);
  const faces = new Map<unknown, AnyFeature>();
  let done = 0;
  for (const index of hilbertOrder(boxes, places.length, boxOf(places))) {
    job.terminal.progress("Finding faces", done++, places.length);
    const answer = await locate(places[index]);
    if (answer.face && !faces.has(answer.face.id)) faces.set(answer.face.id, answer.face);
    answers[index] = { ...answer, face: answer.face && faces.get(answer.face.id) };
  }
  return { answers };
}
