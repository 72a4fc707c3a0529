import { inBatches, makeFeature } from "@manyfaces/formats/internal";
import { fieldsByRows } from "@manyfaces/gis/internal";
import { UsageError } from "../errors.ts";
import { columnsIn, LINE_ALGORITHMS, SEGMENT_ALGORITHMS } from "../flags.ts";
import { withAmounts } from "../input/amounts.ts";
import {
  type IndexedMap,
  type LoadedMap,
  openIndexedMap,
  readMap,
  type StoredMap,
  storeMap,
} from "../input/map.ts";
import { allPoints, type PointBatch, type PointBatches, pointBatches, pointsUpTo } from "../input/points.ts";
import type { Job } from "../job.ts";
import { deliver } from "../output/deliver.ts";
import { featureFile, withProgress } from "../output/features.ts";
import { type Answer, type AnswerBatch, ownColumns, pointTable, Tally } from "../output/point-table.ts";
import type { Target } from "../output/targets.ts";
import { count } from "../terminal.ts";
import { budgetOf, obstacleToTiles } from "../tiled/budget.ts";
import type { AnyFeature } from "../types.ts";
import { type Located, locateByIndex, locateInMemory, PointLocator } from "./locate.ts";
import { Numbers } from "./numbers.ts";
import { checkStudyFlags } from "./study.ts";
import { noteFaces } from "./summary.ts";

/** With a point for every this many features, reading all of a file that fits in memory is the quicker way. */
const FEATURES_PER_POINT = 4;
const LARGEST_TO_LOAD = 256 * 2 ** 20;

function checkUsage({ flags, limit, targets }: Job): void {
  const algorithms: readonly string[] = flags.lines ? LINE_ALGORITHMS : SEGMENT_ALGORITHMS;
  if (flags.algorithm !== undefined && !algorithms.includes(flags.algorithm)) {
    const kind = flags.lines ? "with" : "without";
    throw new UsageError(
      `--algorithm ${flags.algorithm}: ${kind} --lines, the choices are ${algorithms.join(", ")}`,
    );
  }
  if (flags.lines && limit && !Array.isArray(limit))
    throw new UsageError("with --lines, --limit must be a box");
  if (flags.stream && (targets.length > 1 || !/^(geojson|csv)/.test(targets[0].format))) {
    throw new UsageError("--stream writes one output, as geojsonl, geojsons, geojson or csv");
  }
}

/** Each face once, in order of its first point, with the points that it holds. */
function facesOf({ flags }: Job, answers: readonly Answer[]) {
  const held = new Map<AnyFeature, number[]>();
  for (const [index, { face }] of answers.entries()) {
    if (face && !held.get(face)?.push(index)) held.set(face, [index]);
  }
  return Array.from(held, ([face, pointIndices]) => {
    const pointProperties = flags.pointProperties
      ? pointIndices.map((i) => answers[i].place.properties)
      : undefined;
    return { ...face, properties: { ...face.properties, pointIndices, pointProperties } };
  });
}

async function locate(
  job: Job,
  map: LoadedMap | IndexedMap,
  { places }: PointBatch,
  numbers: Numbers,
): Promise<Located> {
  job.terminal.progress("Finding faces");
  if ("source" in map) return locateByIndex(job, map, places);
  const { lines, counts, algorithm = "auto" } = job.flags;
  if (!lines && !counts && algorithm === "auto") return locateInMemory(job, map, places, numbers.options);
  if (!lines)
    return (await import("./named-algorithm.ts")).locateByAlgorithm(job, map, places, numbers.options);
  if (!map.options.planar) job.terminal.warn("with --lines, areas are in square degrees");
  return (await import("./infinite-lines.ts")).locateAmongLines(job, map, places);
}

async function answerAll(job: Job, map: LoadedMap | IndexedMap, points: PointBatch): Promise<void> {
  const { terminal, flags } = job;
  const numbers = await Numbers.read(job, map);
  const { answers, report = {}, cells, backdrop: own } = await locate(job, map, points, numbers);
  const faces = facesOf(job, answers);
  // Points that were located one by one, or among infinite lines, have not been added up yet.
  if (!report.unusableValues && columnsIn(flags).length > 0) {
    const rows = withAmounts(points.places, flags).map(({ properties }) => properties);
    const fields = fieldsByRows(numbers.options, rows);
    for (const { properties } of faces) Object.assign(properties, fields.of(properties.pointIndices));
    report.unusableValues = fields.unusableValues;
  }
  numbers.note(report);
  const tally = new Tally();
  tally.add(answers);
  tally.report(terminal);
  noteFaces(job, map, faces.length, report);
  function contentOf(target: Target) {
    if (target.format === "csv") return pointTable([{ answers, columns: points.columns }], target, terminal);
    const dots =
      target.format === "svg"
        ? answers.map(({ place, status }) => makeFeature(place.geometry, { status }))
        : [];
    const backdrop = { linework: "features" in map ? map.features : undefined, points: dots };
    return featureFile(job, target, map, withProgress(job, target, cells ?? faces), { ...backdrop, ...own });
  }
  await numbers.deliver(contentOf);
}

/** One feature or row for each point, written before the next points are read. */
async function answerEach(job: Job, map: LoadedMap | IndexedMap): Promise<void> {
  const { terminal, targets } = job;
  const locator = new PointLocator(job, map);
  const tally = new Tally();
  async function* answered(): AsyncGenerator<AnswerBatch> {
    for await (const { places, columns } of pointBatches(job, map)) {
      for (const some of places.length > 0 ? inBatches(places) : [[]]) {
        const answers: Answer[] = [];
        for (const place of some) answers.push(await locator.locate(place));
        tally.add(answers);
        yield { answers, columns };
      }
    }
  }
  async function* features(): AsyncGenerator<AnyFeature[]> {
    let index = 0;
    for await (const { answers } of answered()) {
      yield answers.map(({ place, status, face }) => {
        const about = { pointIndices: [index++], pointProperties: [ownColumns(place)] };
        return makeFeature(face?.geometry ?? null, { status, ...face?.properties, ...about }, face?.id);
      });
    }
  }
  const contentOf = (target: Target) =>
    target.format === "csv"
      ? pointTable(answered(), target, terminal)
      : featureFile(job, target, map, features());
  await deliver(targets, contentOf, terminal);
  tally.report(terminal);
  terminal.note("Gaps", `${count(locator.gapsClosed)} closed`);
}

/** A picture needs all the linework, and so, in effect, do very many points. */
function isBetterLoaded({ flags, targets }: Job, map: IndexedMap, { places }: PointBatch): boolean {
  if (map.size > LARGEST_TO_LOAD || flags.maxExtent !== undefined) return false;
  const isCrowded = places.length > 1000 && places.length * FEATURES_PER_POINT > map.featureCount;
  return isCrowded || targets.some(({ format }) => format === "svg");
}

async function inTiles(job: Job, map: StoredMap, points: PointBatches): Promise<void> {
  return (await import("../tiled/at.ts")).atInTiles(job, map, points).finally(() => map.store.close());
}

export async function at(job: Job): Promise<void> {
  checkUsage(job);
  checkStudyFlags(job.flags);
  const { flags, targets } = job;
  const needsAllLinework =
    flags.lines ||
    flags.counts ||
    (flags.algorithm ?? "auto") !== "auto" ||
    (flags.labels ?? flags.dissolve ?? flags.nearest ?? flags.adjacency) !== undefined;
  const isLineByLine =
    columnsIn(flags).length === 0 &&
    flags.points === "-" &&
    targets.length === 1 &&
    /csv|geojson[ls]/.test(targets[0].format);
  const isOnCluster = flags.exchange !== undefined;
  const indexed = needsAllLinework || isOnCluster ? undefined : await openIndexedMap(job);
  let map: LoadedMap | IndexedMap | StoredMap | undefined;
  try {
    map = indexed ?? (await readMap(job, true));
    if ("store" in map) return await inTiles(job, map, pointBatches(job, map));
    if (flags.stream || (isLineByLine && !needsAllLinework)) return await answerEach(job, map);
    const obstacle = indexed && flags.maxExtent !== undefined ? "--max-extent" : obstacleToTiles(job);
    const points = obstacle
      ? await allPoints(job, map, obstacle)
      : await pointsUpTo(pointBatches(job, map), budgetOf(flags, true).wholePoints);
    if (!("places" in points)) {
      map = "paths" in map ? await storeMap(job, map) : ((await readMap(job, true, true)) as StoredMap);
      return await inTiles(job, map, points);
    }
    if (indexed && isBetterLoaded(job, indexed, points)) map = await readMap(job, true);
    await ("store" in map ? inTiles(job, map, [points]) : answerAll(job, map, points));
  } finally {
    await indexed?.close(map === indexed);
  }
}
