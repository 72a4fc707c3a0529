// The commands that take polygons and give a coverage.

import { basename } from "node:path";
import { faceWriter, quote } from "@manyfaces/formats/internal";
import type { CleanReport, FeatureId } from "@manyfaces/gis";
import { cleanRegions, overlayRegions } from "@manyfaces/gis/internal";
import { LINE } from "@manyfaces/partition/internal";
import { DataError, UsageError } from "../errors.ts";
import { type LoadedLayers, loadLayers } from "../input/map.ts";
import type { Job } from "../job.ts";
import { deliver } from "../output/deliver.ts";
import { featureFile, keepsCoordinates, partsFile, withProgress } from "../output/features.ts";
import type { Target } from "../output/targets.ts";
import { count } from "../terminal.ts";
import type { AnyFeature } from "../types.ts";

type Regions = ReturnType<typeof cleanRegions>;

function* featuresOf({ terminal }: Job, target: Target, regions: Regions): Generator<AnyFeature> {
  let leftOut = 0;
  for (let face = 0; face < regions.count; face++) {
    const feature = regions.feature(face);
    if (feature.geometry || target.format !== "fgb") yield feature;
    else leftOut++;
  }
  if (leftOut > 0)
    terminal.warn(
      `${target.name}: left out ${count(leftOut, "feature")} without geometry, which FlatGeobuf's index cannot hold`,
    );
}

const fileOf = (job: Job, target: Target, map: LoadedLayers, features: Iterable<AnyFeature>) =>
  featureFile(job, target, map, withProgress(job, target, features));

/** Straight from the columns, where the format and the coordinate system allow it. */
async function* regionFile(job: Job, target: Target, map: LoadedLayers, regions: Regions) {
  const isAsFound =
    !job.flags.flat && target.format.startsWith("geojson") && keepsCoordinates(job, target, map);
  const writer = isAsFound ? await faceWriter(target.format) : undefined;
  const parts = writer?.encodeDescribed?.(
    regions.partition.columns,
    new Int32Array(regions.count).map((_, face) => face),
    regions.describe,
  );
  yield* writer && parts
    ? partsFile(job, target, map, writer, parts)
    : fileOf(job, target, map, featuresOf(job, target, regions));
}

async function loadPolygons(job: Job): Promise<LoadedLayers> {
  const map = await loadLayers(job);
  for (const [i, { kinds }] of map.layers.entries()) {
    if (kinds.length > 0 && kinds.every((kind) => kind === LINE))
      throw new DataError(
        `${job.linework[i].name}: it has only lines; "manyfaces all" makes polygons of them`,
      );
  }
  return map;
}

const someOf = (ids: readonly FeatureId[]): string =>
  ids
    .slice(0, 10)
    .map((id) => (typeof id === "string" ? quote(id) : id))
    .join(", ") + (ids.length > 10 ? ", ..." : "");

function noteCleaning({ terminal, flags }: Job, report: CleanReport): void {
  const { overlaps, gaps, holes, vanished, notPolygons, planar } = report;
  const total = (noun: string, own: CleanReport["gaps"]): string =>
    `${count(own.count, noun)} (${own.area < 100 ? Number(own.area.toPrecision(2)) : count(Math.round(own.area))} ${planar ? "square map units" : "m²"})`;
  terminal.note("Shared", `${total("overlap", overlaps)}; ${total("gap", gaps)}`);
  if (holes > 0) {
    const reason = flags.gapWidth === undefined ? "--gap-width fills narrow ones" : "wider than --gap-width";
    terminal.note("Kept", `${count(holes, "hole")} (${reason})`);
  }
  if (vanished.length > 0)
    terminal.warn(
      `no ground is left for ${count(vanished.length, "feature")}, whose geometry is now null: id ${someOf(vanished)}`,
    );
  if (notPolygons.length > 0)
    terminal.warn(
      `no polygon is in ${count(notPolygons.length, "feature")}, whose geometry is now null: id ${someOf(notPolygons)}`,
    );
}

export async function clean(job: Job): Promise<void> {
  const { flags, terminal, targets, changes } = job;
  if (job.linework.length > 1)
    throw new UsageError('clean takes one file; "manyfaces overlay" compares several');
  const map = await loadPolygons(job);
  terminal.progress("Cleaning");
  let report!: CleanReport;
  const onReport = (given: CleanReport) => {
    report = given;
  };
  const regions = cleanRegions(map.layers[0], {
    planar: map.options.planar,
    gapWidth: flags.gapWidth,
    onReport,
  });
  noteCleaning(job, report);
  await deliver(
    changes ? [...targets, changes] : targets,
    (target) =>
      target === changes ? fileOf(job, target, map, report.changes()) : regionFile(job, target, map, regions),
    terminal,
  );
}

/** Each file's name up to its first dot, and numbered if that is taken. */
function layerNames({ linework }: Job): string[] {
  const names = new Set<string>();
  for (const { name, path, url } of linework) {
    const stem = (path ?? url) === undefined ? "stdin" : basename(name).replace(/(?<=.)[.?].*/s, "");
    let free = stem;
    for (let number = 2; names.has(free); number++) free = `${stem}${number}`;
    names.add(free);
  }
  return [...names];
}

export async function overlay(job: Job): Promise<void> {
  const { flags, terminal, targets } = job;
  const map = await loadPolygons(job);
  terminal.progress("Overlaying");
  const regions = overlayRegions(map.layers, {
    planar: map.options.planar,
    names: layerNames(job),
    mode: flags.mode,
    shares: flags.shares,
    onReport({ overlapsWithinLayers, withoutArea, notPolygons }) {
      if (notPolygons > 0) terminal.note("Skipped", `${count(notPolygons)} × no polygon`);
      if (withoutArea > 0) terminal.note("Skipped", `${count(withoutArea)} × no area`);
      if (overlapsWithinLayers === 0) return;
      terminal.warn(
        `a layer overlaps itself on ${count(overlapsWithinLayers, "piece")}, where its first polygon gives the attributes; "manyfaces clean" removes overlaps`,
      );
    },
  });
  terminal.note("Pieces", `${count(regions.count)}${map.options.planar ? "; measures in map units" : ""}`);
  await deliver(targets, (target) => regionFile(job, target, map, regions), terminal);
}
