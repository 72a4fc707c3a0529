import {
  type At,
  type FaceOptions,
  type FacesAtOptions,
  facesAt,
  lineworkBounds,
  polygonize,
  type Report,
} from "@manyfaces/gis";
import type { Paths } from "@manyfaces/partition";
import type { Feature, Geometry } from "geojson";
import { polygonsOf } from "../shared/geometry.ts";
import type { Job, Label, Source } from "../shared/model.ts";
import { toPaths } from "../shared/paths.ts";
import { applyEdits, keepingLast, readStored } from "../shared/stored.ts";
import { plural } from "../shared/words.ts";
import { type Locations, locationsOf } from "./locations.ts";
import { optionsFor } from "./options.ts";

const openLines = keepingLast(async (source: Source) => {
  const features = await readStored(source);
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

export async function inputsOf({ scene, points }: Job): Promise<Inputs> {
  const { features, paths, bounds } = await openLines(scene.source);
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
    ...(labelling.length > 0 ? [`${labelling.join("; ")}.`] : []),
    ...unusableValues.map(
      ({ column, count, value }) =>
        `Left out of the sum: ${plural(count, "cell")} of ${column}, such as "${value}".`,
    ),
  ];
}

/** The call that the whole page is about. `places` and `pointIndices` count every row, usable or not. */
export function findFaces(job: Job, inputs: Inputs, more: FacesAtOptions = {}) {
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
  const start = performance.now();
  const { features: faces } = job.all
    ? polygonize(paths, { ...options, points })
    : facesAt(points, paths, { ...options, algorithm: job.algorithm });
  return { faces, places, warnings, milliseconds: performance.now() - start };
}
