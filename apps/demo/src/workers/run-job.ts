import { type At, type FacesAtOptions, facesAt, lineworkBounds, polygonize } from "@manyfaces/gis";
import type { Paths } from "@manyfaces/partition";
import type { Feature } from "geojson";
import type { Job, Source } from "../shared/model.ts";
import { toPaths } from "../shared/paths.ts";
import { applyEdits, keepingLast, readStored } from "../shared/stored.ts";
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
}

export interface Place {
  readonly at: At | "unusable";
  readonly faces: readonly string[];
}

export async function inputsOf({ scene, points }: Job): Promise<Inputs> {
  const { features, paths, bounds } = await openLines(scene.source);
  const locations = await locationsOf(points, scene.source, bounds);
  if (scene.edits.size === 0) return { ...locations, lines: features, paths };
  const lines = applyEdits(features, scene.edits);
  return { ...locations, lines, paths: toPaths(lines) };
}

/** The call that the whole page is about. `places` and `pointIndices` count every row, usable or not. */
export function findFaces(job: Job, { paths, points }: Inputs, options: FacesAtOptions = {}) {
  const rows = [...points.keys()].filter((row) => points[row].geometry);
  const places = new Array<Place>(points.length).fill({ at: "unusable", faces: [] });
  const start = performance.now();
  let { features: faces } = facesAt(
    rows.map((row) => points[row]),
    paths,
    {
      ...optionsFor(job.scene),
      ...options,
      algorithm: job.algorithm,
      onReport(report) {
        for (const [i, place] of report.points.entries()) places[rows[i]] = place;
      },
    },
  );
  if (job.all) {
    const held = new Map(faces.map((face) => [face.id, face]));
    faces = polygonize(paths, {
      ...optionsFor(job.scene),
      lineProperties: options.lineProperties,
    }).features.map(
      (face) => held.get(face.id) ?? { ...face, properties: { ...face.properties, pointIndices: [] } },
    );
  }
  const milliseconds = performance.now() - start;
  for (const { properties } of faces) properties.pointIndices = properties.pointIndices.map((i) => rows[i]);
  return { faces, places, milliseconds };
}
