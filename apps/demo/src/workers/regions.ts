// Operations whose result is polygons. Each makes a new data set, so that every tool works on it and the old one stays.
import { polygonize } from "@manyfaces/gis";
import type { Feature } from "geojson";
import type { DataSet, Job, Label, Source } from "../shared/model.ts";
import { storeFeatures } from "../shared/stored.ts";
import { frameLines, newKey } from "./data-set.ts";
import { optionsFor } from "./options.ts";
import { inputsOf, labelsOf, warningsOf } from "./run-job.ts";

export interface Regions {
  readonly dataSet: DataSet;
  readonly remarks: string[];
}

function regionsOf(
  features: Feature[],
  { crs, credit, creditUrl }: Source,
  title: string,
  remarks: string[],
): Regions {
  if (features.length === 0) throw new Error("The result is empty.");
  const source = { key: newKey(), title, crs, credit, creditUrl, parts: storeFeatures(features) };
  return { dataSet: frameLines(features, source), remarks };
}

export async function dissolveFaces(job: Job, label: Label): Promise<Regions> {
  const inputs = await inputsOf(job);
  const remarks: string[] = [];
  const { features } = polygonize(inputs.paths, {
    ...optionsFor(job.scene),
    labels: labelsOf(label, inputs),
    dissolve: label.column,
    ...(job.sum === null ? {} : { points: inputs.points, sum: [job.sum] }),
    onReport: (report) => remarks.push(...warningsOf(report)),
  });
  const regions = features.map(({ properties: { boundary: _, ...properties }, ...face }) => ({
    ...face,
    properties,
  }));
  const { source } = job.scene;
  return regionsOf(regions, source, `${source.title}, dissolved by ${label.column}`, remarks);
}
