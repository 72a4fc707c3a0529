import { type AnyFeature, streetsOf } from "@manyfaces/formats/internal";
import type { Report } from "@manyfaces/gis";
import { eachFace } from "@manyfaces/gis/internal";
import { type LoadedMap, loadMap } from "../input/map.ts";
import type { Job } from "../job.ts";
import { deliver } from "../output/deliver.ts";
import { featureFile, withProgress } from "../output/features.ts";
import type { Target } from "../output/targets.ts";
import { noteFaces } from "./summary.ts";

/** Each face is made when it is asked for, so that it can be written and forgotten. */
function* facesOf(job: Job, map: LoadedMap, boundary: boolean): Generator<AnyFeature> {
  let found = 0;
  const onReport = (report: Report) => noteFaces(job, map, found, report);
  job.terminal.progress("Finding faces");
  const lineProperties = (boundary || job.flags.innerEdges) && map.options.lineProperties;
  for (const face of eachFace(map.features, { ...map.options, lineProperties, boundary, onReport })) {
    found++;
    // Without a boundary the list is empty, and an undefined property is not written.
    if (!boundary) Object.assign(face.properties, { boundary: undefined });
    yield face;
  }
  if (found === 0)
    job.terminal.warn('the linework encloses nothing; "manyfaces gaps" shows where it is open');
}

function* withoutBoundaries(faces: Iterable<AnyFeature>, hasStreets: boolean): Generator<AnyFeature> {
  for (const face of faces) {
    const { boundary: _, ...properties } = face.properties ?? {};
    if (hasStreets) properties.streets = streetsOf(face).join("; ");
    yield { ...face, properties };
  }
}

export async function all(job: Job): Promise<void> {
  const { flags, terminal, targets } = job;
  // Boundaries would make a file of all faces three times as large. Tables and pictures take street names from them.
  const listsBoundary = Boolean(flags.boundary ?? flags.lineProperties);
  const namesStreets = ({ format }: Target) =>
    format === "csv" || format === "svg" || flags.nameField !== undefined;
  const boundary = listsBoundary || targets.some(namesStreets);
  const map = await loadMap(job, boundary || flags.innerEdges === true);
  const found = facesOf(job, map, boundary);
  const faces = targets.length > 1 ? [...found] : found;
  function contentOf(target: Target) {
    const isAsFound = listsBoundary || !boundary || target.format === "svg";
    const shown = isAsFound ? faces : withoutBoundaries(faces, namesStreets(target));
    return featureFile(job, target, map, withProgress(job, target, shown), { linework: map.features });
  }
  await deliver(targets, contentOf, terminal);
}
