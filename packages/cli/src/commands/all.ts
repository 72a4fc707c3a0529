import { type AnyFeature, streetsOf } from "@manyfaces/formats/internal";
import type { Report } from "@manyfaces/gis";
import { FeatureWriter, suggestTolerance, wholeMap } from "@manyfaces/gis/internal";
import { type LoadedMap, loadMap } from "../input/map.ts";
import type { Job } from "../job.ts";
import { featureFile, withProgress } from "../output/features.ts";
import type { Target } from "../output/targets.ts";
import { count } from "../terminal.ts";
import { Numbers } from "./numbers.ts";
import { noteFaces } from "./summary.ts";

/** Each face is made when it is asked for, so that it can be written and forgotten. */
function* facesOf(job: Job, map: LoadedMap, boundary: boolean, numbers: Numbers): Generator<AnyFeature> {
  job.terminal.progress("Finding faces");
  const lineProperties = (boundary || job.flags.innerEdges) && map.options.lineProperties;
  let report: Report | undefined;
  const onReport = (given: Report) => {
    report = given;
  };
  const samplesGaps = job.flags.tolerance === undefined;
  const whole = wholeMap(
    map.paths,
    { ...map.options, ...numbers.options, lineProperties, onReport },
    { samplesGaps },
  );
  numbers.note(report);
  noteFaces(job, map, whole.shown.length, report);
  const hint = suggestTolerance(whole.map);
  if (hint) {
    job.terminal.warn(
      `about ${count(hint.count, "loose end")} stop just short of other linework; --tolerance ${hint.tolerance} would close them`,
    );
  } else if (whole.shown.length === 0) {
    job.terminal.warn('the linework encloses nothing; "manyfaces gaps" shows where it is open');
  }
  const writer = new FeatureWriter(whole.map, boundary);
  for (const number of whole.shown) {
    const face = writer.feature(number);
    // Without a boundary the list is empty, and an undefined property is not written.
    if (!boundary) Object.assign(face.properties, { boundary: undefined });
    yield face;
  }
}

function* withoutBoundaries(faces: Iterable<AnyFeature>, hasStreets: boolean): Generator<AnyFeature> {
  for (const face of faces) {
    const { boundary: _, ...properties } = face.properties ?? {};
    if (hasStreets) properties.streets = streetsOf(face).join("; ");
    yield { ...face, properties };
  }
}

export async function all(job: Job): Promise<void> {
  const { flags, targets } = job;
  // Boundaries would make a file of all faces three times as large. Tables and pictures take street names from them.
  const listsBoundary = Boolean(flags.boundary ?? flags.lineProperties);
  const namesStreets = ({ format }: Target) =>
    format === "csv" || format === "svg" || flags.nameField !== undefined;
  const boundary = listsBoundary || targets.some(namesStreets);
  const map = await loadMap(job, boundary || flags.innerEdges === true);
  const numbers = await Numbers.read(job, map, true);
  const found = facesOf(job, map, boundary, numbers);
  const faces = targets.length > 1 || job.labelProblems ? [...found] : found;
  function contentOf(target: Target) {
    const isAsFound = listsBoundary || !boundary || target.format === "svg";
    const shown = isAsFound ? faces : withoutBoundaries(faces, namesStreets(target));
    return featureFile(job, target, map, withProgress(job, target, shown), { linework: map.features });
  }
  await numbers.deliver(contentOf);
}
