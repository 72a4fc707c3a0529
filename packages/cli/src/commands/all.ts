import { faceWriter, streetsOf } from "@manyfaces/formats/internal";
import type { Report } from "@manyfaces/gis";
import { streamFaces } from "@manyfaces/gis/internal";
import { depthOptions, namesLines } from "../flags.ts";
import { type LoadedMap, readMap, type StoredMap, storeMap } from "../input/map.ts";
import { allPoints, type PointBatches, pointBatches, pointsUpTo } from "../input/points.ts";
import type { Job } from "../job.ts";
import { featureFile, keepsCoordinates, partsFile, withProgress } from "../output/features.ts";
import type { Target } from "../output/targets.ts";
import { count } from "../terminal.ts";
import { addsNoProperty, budgetOf, obstacleToTiles } from "../tiled/budget.ts";
import type { AnyFeature } from "../types.ts";
import { Numbers } from "./numbers.ts";
import { noteFaces } from "./summary.ts";

/** What the faces of a job are to show. */
export interface Presentation {
  readonly boundary: boolean;
  /** Whether a face has only its id, its area and its perimeter. */
  readonly isPlain: boolean;
  /** The faces with the properties that one output is to have. */
  shown(faces: Iterable<AnyFeature>, target: Target): Iterable<AnyFeature>;
}

function findFaces(job: Job, map: LoadedMap, boundary: boolean, numbers: Numbers) {
  job.terminal.progress("Finding faces");
  const lineProperties = (boundary || namesLines(job.flags)) && map.options.lineProperties;
  let report: Report | undefined;
  const onReport = (given: Report) => {
    report = given;
  };
  const samplesGaps = (job.flags.tolerance ?? job.flags.snap) === undefined;
  const whole = streamFaces(
    map.paths,
    { ...map.options, ...numbers.options, ...depthOptions(job.flags), lineProperties, onReport },
    samplesGaps,
  );
  numbers.note(report);
  noteFaces(job, map, whole.faces.length, report);
  const hint = whole.hairlines;
  if (hint) {
    job.terminal.warn(
      `about ${count(hint.count, "loose end")} stop just short of other linework; --tolerance ${hint.tolerance} would close them`,
    );
  } else if (whole.faces.length === 0) {
    job.terminal.warn('the linework encloses nothing; "manyfaces gaps" shows where it is open');
  }
  return whole;
}

function* withoutBoundaries(faces: Iterable<AnyFeature>, hasStreets: boolean): Generator<AnyFeature> {
  for (const face of faces) {
    const { boundary: _, ...properties } = face.properties ?? {};
    if (hasStreets) properties.streets = streetsOf(face).join("; ");
    yield { ...face, properties };
  }
}

function presentationOf({ flags, targets, linework }: Job): Presentation {
  // Boundaries would make a file of all faces three times as large. Tables and pictures take street names from them.
  const listsBoundary = Boolean(flags.boundary ?? flags.lineProperties ?? flags.sides);
  const namesStreets = ({ format }: Target) =>
    format === "csv" || format === "svg" || linework.some((file) => file.flags.nameField !== undefined);
  const boundary = listsBoundary || targets.some(namesStreets);
  return {
    boundary,
    isPlain: !boundary && addsNoProperty(flags),
    shown(faces, target) {
      const isAsFound = listsBoundary || !boundary || target.format === "svg";
      return isAsFound ? faces : withoutBoundaries(faces, namesStreets(target));
    },
  };
}

export async function all(job: Job): Promise<void> {
  const presentation = presentationOf(job);
  const { boundary, isPlain, shown } = presentation;
  const { flags } = job;
  const map = await readMap(job, boundary || namesLines(flags));
  const batches = (flags.points ?? flags.point) ? pointBatches(job, map) : undefined;
  const inTiles = async (stored: StoredMap, points?: PointBatches) =>
    (await import("../tiled/all.ts"))
      .allInTiles(job, stored, presentation, points)
      .finally(() => stored.store.close());
  if ("store" in map) return inTiles(map, batches);
  const points = obstacleToTiles(job)
    ? undefined
    : batches && (await pointsUpTo(batches, budgetOf(flags, true).wholePoints));
  if (points && !("places" in points)) return inTiles(await storeMap(job, map), points);
  const numbers = await Numbers.read(job, map, points ?? (batches && (await allPoints(job, map))));
  const whole = findFaces(job, map, boundary, numbers);
  async function* contentOf(target: Target) {
    const writer = isPlain && keepsCoordinates(job, target, map) && (await faceWriter(target.format));
    if (writer) {
      yield* partsFile(job, target, map, writer, writer.encode(whole.columns, whole.faces));
    } else {
      const faces = withProgress(job, target, shown(whole.features(boundary), target));
      const partition = keepsCoordinates(job, target, map) ? whole : undefined;
      yield* featureFile(job, target, map, faces, { linework: (map as LoadedMap).features }, partition);
    }
  }
  await numbers.deliver(contentOf);
}
