import { FaceLookup } from "@manyfaces/gis";
import { type LoadedMap, loadMap } from "../input/map.ts";
import { allPoints, type Place } from "../input/points.ts";
import type { Job } from "../job.ts";
import { deliver } from "../output/deliver.ts";
import { featureFile, withProgress } from "../output/features.ts";
import { count } from "../terminal.ts";
import type { AnyFeature } from "../types.ts";

const USUAL_WIDTH = 5;

const widthIn = ({ options }: LoadedMap, width: number): string =>
  `${Number(width.toPrecision(3))} ${options.planar ? "map units" : "m"}`;

function looseEnds({ flags, terminal }: Job, map: LoadedMap, lookup: FaceLookup): AnyFeature[] {
  const width = flags.maxWidth ?? USUAL_WIDTH;
  const { features } = lookup.looseEnds(width);
  const narrowest =
    features.length > 0 ? `; the narrowest is ${widthIn(map, features[0].properties.width)}` : "";
  terminal.note(
    "Gaps",
    `${count(features.length, "loose end")} within ${widthIn(map, width)} of other linework${narrowest}`,
  );
  return features;
}

function leaks(
  { flags, terminal }: Job,
  map: LoadedMap,
  lookup: FaceLookup,
  places: readonly Place[],
): AnyFeature[] {
  let leaking = 0;
  const features = places.flatMap(({ geometry }, pointIndex) => {
    terminal.progress("Finding leaks", pointIndex, places.length);
    const found = geometry ? lookup.leaks(geometry, { maxWidth: flags.maxWidth }).features : [];
    if (found.length > 0) leaking++;
    return found.map((leak) => ({ ...leak, properties: { pointIndex, ...leak.properties } }));
  });
  const least = features.reduce((width, leak) => Math.min(width, leak.properties.width), Infinity);
  const narrowest = features.length > 0 ? `; the narrowest is ${widthIn(map, least)}` : "";
  terminal.note(
    "Gaps",
    `${count(features.length)}, round ${count(leaking)} of ${count(places.length, "point")}${narrowest}`,
  );
  return features;
}

export async function gaps(job: Job): Promise<void> {
  const { flags, terminal, targets } = job;
  const map = await loadMap(job, false);
  const points = (flags.points ?? flags.point) ? (await allPoints(job, map)).places : undefined;
  terminal.progress("Finding gaps");
  const lookup = new FaceLookup(map.paths, map.options);
  const features = points ? leaks(job, map, lookup, points) : looseEnds(job, map, lookup);
  const backdrop = { linework: map.features, points };
  await deliver(
    targets,
    (target) => featureFile(job, target, map, withProgress(job, target, features), backdrop),
    terminal,
  );
}
