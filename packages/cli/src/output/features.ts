import { basename } from "node:path";
import { type Crs, lonLat } from "@manyfaces/formats";
import { inBatches, pathsOf, sameCrs, writeBatches, writeShapefileParts } from "@manyfaces/formats/internal";
import type { Position } from "geojson";
import { DataError } from "../errors.ts";
import type { Flags } from "../flags.ts";
import { Converter } from "../input/converter.ts";
import type { MapInfo } from "../input/linework.ts";
import type { Job } from "../job.ts";
import type { AnyFeature, FaceWriter, WriteSettings } from "../types.ts";
import { cutAt180 } from "./antimeridian.ts";
import { type Chunk, scratchFor } from "./deliver.ts";
import { layerOf, type Target } from "./targets.ts";

/** What an SVG picture shows besides the result. */
export interface Backdrop {
  readonly linework?: Iterable<AnyFeature>;
  readonly points?: readonly AnyFeature[];
}

/** GeoJSON, TopoJSON and CSV go out in lon/lat, and the others in the linework's own system, unless --to-crs says otherwise. */
function outputCrs({ toCrs }: Job, { format }: Target, crs: Crs): Crs {
  if (crs.kind === "unknown" && typeof toCrs === "object") {
    throw new DataError("--to-crs needs the linework's coordinate system; state it with --crs");
  }
  if (toCrs === "source" || crs.kind === "unknown" || (!toCrs && !/json|csv/.test(format))) return crs;
  return toCrs ?? lonLat;
}

/** Unless a flag names one: the field that the run is most likely about. */
function colorField(flags: Flags): string | undefined {
  const kind = (["sum", "mean", "min", "max"] as const).find((name) => flags[name]);
  return flags.colorBy ?? (kind ? `${flags[kind]?.[0]}_${kind}` : flags.dissolve);
}

/** Dangles, connectors and label points carry coordinates of their own within a face's properties. */
async function convertInner(
  features: readonly AnyFeature[],
  convert: (paths: Position[][]) => Promise<Position[][]>,
  hasLabel: boolean,
) {
  const converted: AnyFeature[] = [];
  for (const feature of features) {
    const properties = { ...feature.properties };
    for (const key of ["innerEdges", "connectors"]) {
      const parts: { coordinates: Position[] }[] = properties[key] ?? [];
      if (parts.length === 0) continue;
      const paths = await convert(parts.map(({ coordinates }) => coordinates));
      properties[key] = parts.map((part, i) => ({ ...part, coordinates: paths[i] }));
    }
    if (hasLabel && properties.labelX !== undefined)
      [[[properties.labelX, properties.labelY]]] = await convert([[[properties.labelX, properties.labelY]]]);
    converted.push({ ...feature, properties });
  }
  return converted;
}

export const keepsCoordinates = (job: Job, target: Target, { crs }: MapInfo): boolean =>
  sameCrs(crs, outputCrs(job, target, crs));

export function writeSettings(job: Job, target: Target, map: MapInfo): WriteSettings {
  const { flags, terminal } = job;
  return {
    format: target.format,
    layer: flags.outputLayer ?? layerOf(target),
    flat: flags.flat,
    onWarning: (message) => terminal.warn(`${target.name}: ${message}`),
    title: flags.title ?? job.linework.map(({ name }) => basename(name)).join(", "),
    colorBy: colorField(flags),
    get crs() {
      return outputCrs(job, target, map.crs);
    },
    get credit() {
      return flags.credit ?? map.credit;
    },
  };
}

function warnOfUnrecordedCrs({ terminal }: Job, target: Target, crs: Crs): void {
  if (/^geojson[ls]$/.test(target.format) && crs.kind !== "unknown" && !sameCrs(crs, lonLat)) {
    terminal.warn(`${target.name}: GeoJSON lines cannot record that its coordinates are in ${crs.name}`);
  }
}

/**
 * The content of one output of features. `map` is consulted as late as possible, since it may still be
 * being read.
 */
export async function* featureFile(
  job: Job,
  target: Target,
  map: MapInfo,
  batches: Parameters<typeof writeBatches>[0],
  backdrop: Backdrop = {},
  partition?: WriteSettings["partition"],
): AsyncGenerator<Chunk> {
  const { flags, terminal } = job;
  const converter = new Converter(target.name, terminal);
  const crs = () => outputCrs(job, target, map.crs);
  const convert = (features: readonly AnyFeature[]) => converter.convert(features, map.crs, crs());
  async function convertPaths(coordinates: Position[][]): Promise<Position[][]> {
    const [{ geometry }] = await convert([
      { type: "Feature", properties: null, geometry: { type: "MultiLineString", coordinates } },
    ]);
    return pathsOf(geometry);
  }
  async function* converted(): AsyncGenerator<readonly AnyFeature[]> {
    for await (const batch of batches) {
      const hasLabel = flags.measures?.includes("label") ?? false;
      const hasInner = (flags.innerEdges || flags.connectors || hasLabel) && !sameCrs(map.crs, crs());
      const moved = await convert(hasInner ? await convertInner(batch, convertPaths, hasLabel) : batch);
      yield map.crs.kind === "projected" && crs().kind === "geographic" ? moved.map(cutAt180) : moved;
    }
  }
  const drawn = async (features?: Iterable<AnyFeature>) =>
    features && target.format === "svg" ? convert([...features]) : [];
  const spool = scratchFor(target);
  try {
    const drawings = { linework: await drawn(backdrop.linework), points: await drawn(backdrop.points) };
    // A file's own rings may run either way, and some systems are mirror images of others.
    const rewinds = job.command === "convert" || !keepsCoordinates(job, target, map);
    const settings = Object.assign(writeSettings(job, target, map), drawings, { spool, partition, rewinds });
    if (target.sideFiles) {
      const [main, ...others] = await writeShapefileParts(converted(), settings);
      yield* main.chunks;
      yield* others;
    } else yield* writeBatches(converted(), settings);
  } finally {
    spool.close();
  }
  warnOfUnrecordedCrs(job, target, crs());
}

/** The content of one output, from parts that are in its format and its coordinate system. */
export async function* partsFile(
  job: Job,
  target: Target,
  map: MapInfo,
  writer: FaceWriter,
  parts: Parameters<FaceWriter["write"]>[0],
): AsyncGenerator<Chunk> {
  const spool = scratchFor(target);
  try {
    yield* writer.write(parts, { ...writeSettings(job, target, map), spool });
  } finally {
    spool.close();
  }
  warnOfUnrecordedCrs(job, target, map.crs);
}

/** With larger batches, V8 takes faces for long-lived objects, and allocates them where they are dear to collect. */
const BATCH_SIZE = 16;

/** The features in batches, with a progress bar. */
export function* withProgress(
  job: Job,
  target: Target,
  features: Iterable<AnyFeature>,
): Generator<AnyFeature[]> {
  const total = Array.isArray(features) ? features.length : undefined;
  let done = 0;
  for (const batch of inBatches(features, BATCH_SIZE)) {
    job.terminal.progress(`Writing ${target.name}`, done, total);
    done += batch.length;
    yield batch;
  }
}
