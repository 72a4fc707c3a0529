import type { AnyFeature } from "@manyfaces/formats/internal";
import type { Report } from "@manyfaces/gis";
import { eachFace } from "@manyfaces/gis/internal";
import { type LoadedMap, loadMap } from "../input/map.ts";
import type { Job } from "../job.ts";
import { deliver } from "../output/deliver.ts";
import { featureFile, withProgress } from "../output/features.ts";
import { noteFaces } from "./summary.ts";

/** Each face is made when it is asked for, so that it can be written and forgotten. */
function* facesOf(job: Job, map: LoadedMap): Generator<AnyFeature> {
  let found = 0;
  const onReport = (report: Report) => noteFaces(job, map, found, report);
  job.terminal.progress("Finding faces");
  for (const face of eachFace(map.features, { ...map.options, onReport })) {
    found++;
    yield face;
  }
  if (found === 0)
    job.terminal.warn('the linework encloses nothing; "manyfaces gaps" shows where it is open');
}

export async function all(job: Job): Promise<void> {
  const { terminal, targets } = job;
  const map = await loadMap(job);
  const faces = targets.length > 1 ? [...facesOf(job, map)] : facesOf(job, map);
  const backdrop = { linework: map.features };
  await deliver(
    targets,
    (target) => featureFile(job, target, map, withProgress(job, target, faces), backdrop),
    terminal,
  );
}
