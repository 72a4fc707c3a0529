import {
  type At,
  type FaceFeature,
  type FaceOptions,
  type FacesAtOptions,
  facesAt,
  lineworkBounds,
  type PolygonizeOptions,
  partition,
  type Report,
} from "@manyfaces/gis";
import type { Paths } from "@manyfaces/partition";
import type { Feature, Geometry } from "geojson";
import { polygonsOf } from "../shared/geometry.ts";
import type { Job, Label, Source } from "../shared/model.ts";
import { toPaths } from "../shared/paths.ts";
import { type OnShare, partOf, reporting } from "../shared/share.ts";
import { applyEdits, keepingLast, readStored } from "../shared/stored.ts";
import { plural } from "../shared/words.ts";
import { type Locations, locationsOf } from "./locations.ts";
import { optionsFor } from "./options.ts";

const openLines = keepingLast(async (source: Source, onShare) => {
  const features = await readStored(source, onShare);
  const paths = toPaths(features);
  return { features, paths, bounds: lineworkBounds(paths, { planar: source.planar }) };
});

export interface Inputs extends Locations {
  readonly lines: Feature[];
  /** The same lines. */
  readonly paths: Paths;
  readonly options: FaceOptions;
}

export interface Place {
  readonly at: At | "unusable";
  readonly faces: readonly string[];
}

export async function inputsOf({ scene, points }: Job, onShare: OnShare): Promise<Inputs> {
  const { features, paths, bounds } = await openLines(scene.source, onShare);
  const rest = { ...(await locationsOf(points, scene.source, bounds)), options: await optionsFor(scene) };
  if (scene.edits.size === 0) return { ...rest, lines: features, paths };
  const lines = applyEdits(features, scene.edits);
  return { ...rest, lines, paths: toPaths(lines) };
}

/** The features whose attributes name the faces: the user's points, or each part of each polygon. */
export function labelsOf({ from }: Label, { points, lines }: Inputs): Feature<Geometry | null>[] {
  if (from === "points") return points;
  return lines.flatMap((line) => polygonsOf(line.geometry).map((geometry) => ({ ...line, geometry })));
}

/** What a report says that the user would not expect. */
export function warningsOf({ labelProblems = [], unusableValues = [] }: Report): string[] {
  const having = (problem: string) =>
    labelProblems.filter(({ properties }) => properties.problem === problem);
  const unnamed = having("no label").length;
  const crowded = new Set(having("several labels").map(({ properties }) => properties.faceId)).size;
  const astray = having("no face").length;
  const labelling = [
    unnamed > 0 && `${plural(unnamed, "face")} with no label`,
    crowded > 0 && `${plural(crowded, "face")} with several labels, of which the first counts`,
    astray > 0 && `${plural(astray, "label")} in no face`,
  ].filter(Boolean);
  return [
    ...(labelling.length > 0 ? [`On the whole map: ${labelling.join("; ")}.`] : []),
    ...unusableValues.map(
      ({ column, count, value }) =>
        `Left out of the sum: ${plural(count, "cell")} of ${column}, such as "${value}".`,
    ),
  ];
}

/** How often each step of an algorithm ran. */
export type Counts = Record<string, number>;

/** How far `facesAt` has come. A theorem's run takes most of its time, and goes cell by cell or point by point. */
function shareOf(counts: Counts, { algorithm }: Job, points: number): number {
  const {
    pointsLocated = 0,
    pointsInZones = 0,
    cuttings = 0,
    smallCells = 0,
    segmentCells = Infinity,
  } = counts;
  const search = algorithm.endsWith("cutting") ? 0.85 : 0.4;
  if (pointsLocated > 0) return search + ((1 - search) * pointsLocated) / points;
  // Theorem 3's recursion keeps adding cells, so their number is no total.
  return search * Math.max(pointsInZones / points, cuttings > 0 ? 0 : smallCells / segmentCells);
}

/** As `polygonize`. */
export function allFaces(paths: Paths, options: PolygonizeOptions, onShare: OnShare): FaceFeature[] {
  const map = partition(paths, options);
  return [...reporting(map, map.count, partOf(onShare, 0.5, 1))];
}

/** The call that the whole page is about. `places` and `pointIndices` count every row, usable or not. */
export function findFaces(job: Job, inputs: Inputs, onShare: OnShare, more: FacesAtOptions = {}) {
  const { paths, points } = inputs;
  let places: Place[] = [];
  const warnings = [...inputs.warnings];
  const options: FacesAtOptions = {
    ...inputs.options,
    sum: job.sum === null ? undefined : [job.sum],
    labels: job.label ? labelsOf(job.label, inputs) : undefined,
    onReport(report) {
      places = report.points.map((place, row) =>
        points[row].geometry ? place : { at: "unusable", faces: [] },
      );
      warnings.push(...warningsOf(report));
    },
    ...more,
  };
  const counts: Counts = {};
  // An algorithm never yields, but it counts its steps as it goes, and each count is a chance to report.
  const watched = new Proxy(counts, {
    set(_, step: string, count: number) {
      counts[step] = count;
      onShare(shareOf(counts, job, points.length));
      return true;
    },
  });
  const start = performance.now();
  const faces: FaceFeature[] = job.all
    ? allFaces(paths, { ...options, points }, onShare)
    : facesAt(points, paths, { ...options, algorithm: job.algorithm, counts: watched }).features;
  return { faces, places, warnings, counts, milliseconds: performance.now() - start };
}
