import { type FacesAtOptions, facesAt, lineworkBounds, type Report, samplePoints } from "@manyfaces/gis";
import type { Feature, Point } from "geojson";
import type { Job, Source, Stored } from "../shared/model.ts";
import { applyEdits, keepingLast, readStored } from "../shared/stored.ts";
import { optionsFor } from "./options.ts";

const openLines = keepingLast(async (source: Source) => {
  const features = await readStored(source);
  return { features, bounds: lineworkBounds(features, { planar: source.planar }) };
});
const openPoints = keepingLast((stored: Stored) => readStored<Feature<Point>>(stored));

export interface Inputs {
  readonly lines: Feature[];
  readonly points: Feature<Point>[];
}

export async function inputsOf({ scene, points }: Job): Promise<Inputs> {
  const { features, bounds } = await openLines(scene.source);
  const lines = applyEdits(features, scene.edits);
  if ("parts" in points) return { lines, points: await openPoints(points) };
  const area = points.area ?? bounds;
  const options = { seed: points.seed, planar: scene.source.planar };
  return { lines, points: area ? samplePoints(points.count, area, options).features : [] };
}

/** The call that the whole page is about. */
export function findFaces(job: Job, { lines, points }: Inputs, options: FacesAtOptions = {}) {
  let places: Report["points"] = [];
  const start = performance.now();
  const { features: faces } = facesAt({ type: "FeatureCollection", features: points }, lines, {
    ...optionsFor(job.scene),
    ...options,
    algorithm: job.algorithm,
    onReport: (report) => {
      places = report.points;
    },
  });
  return { faces, places, milliseconds: performance.now() - start };
}
