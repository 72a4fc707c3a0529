import { FormatError, httpRanges, type IndexedSource, parseCrs } from "@manyfaces/formats";
import { plainPlane, tryOpenIndexed } from "@manyfaces/formats/internal";
import { fileRanges } from "@manyfaces/formats/node";
import type { Area, FaceOptions, FeatureSource } from "@manyfaces/gis";
import { featuresOf, STREET_TAGS } from "@manyfaces/gis/internal";
import type { Paths } from "@manyfaces/partition";
import { concatPaths } from "@manyfaces/partition/internal";
import type { BBox } from "geojson";
import { DataError, UsageError } from "../errors.ts";
import { columnsIn, faceOptions } from "../flags.ts";
import type { Job } from "../job.ts";
import { byteSize, count } from "../terminal.ts";
import { type Budget, budgetOf, obstacleToTiles } from "../tiled/budget.ts";
import type { MapStore } from "../tiled/store.ts";
import type { AnyFeature } from "../types.ts";
import { Converter } from "./converter.ts";
import { type AttributeNeeds, LineworkReader, type MapInfo } from "./linework.ts";
import { readOrigin } from "./origin.ts";
import { groundOptions } from "./scale.ts";
import { Selection } from "./selection.ts";

/** Linework that is ready for `gis`. */
export interface ReadyMap extends MapInfo {
  readonly options: FaceOptions & { readonly planar: boolean };
}

export interface LoadedMap extends ReadyMap {
  readonly paths: Paths;
  /** The same linework as GeoJSON, made anew at each pass. */
  readonly features: Iterable<AnyFeature>;
}

/** A map that is too large to be held, or that is to be answered tile by tile. */
export interface StoredMap extends ReadyMap {
  readonly store: MapStore;
}

export interface IndexedMap extends ReadyMap {
  readonly source: FeatureSource;
  readonly featureCount: number;
  readonly size: number;
  /** Closes the file. If it was used, the summary says how much of it was read. */
  close(wasUsed: boolean): Promise<void>;
}

async function readLimit({ limit, terminal }: Job, { crs, box }: MapInfo): Promise<Area | undefined> {
  if (Array.isArray(limit) && box[1] <= box[3] && (limit[1] > box[3] || limit[3] < box[1])) {
    terminal.warn(`--limit misses the linework, whose box is ${box.join(",")}`);
  }
  if (!limit || Array.isArray(limit)) return limit as BBox | undefined;
  const converter = new Converter(limit.name, terminal);
  const features: AnyFeature[] = [];
  for await (const batch of readOrigin(limit, "linework", {}, terminal)) {
    const isConvertible = batch.info.crs.kind !== "unknown" && crs.kind !== "unknown";
    if (!isConvertible && crs.kind !== "unknown") {
      terminal.warn(`${limit.name}: its coordinate system is unknown; it is taken to be the linework's`);
    }
    for (const feature of await converter.convert(
      batch.features,
      isConvertible ? batch.info.crs : crs,
      crs,
    )) {
      features.push(feature);
    }
  }
  if (features.some(({ geometry }) => /Polygon|Collection/.test(geometry?.type ?? ""))) {
    return { type: "FeatureCollection", features };
  }
  throw new DataError(`${limit.name}: --limit needs polygons, and the file has only lines`);
}

/** Says what is assumed of an unknown coordinate system, and settles the options of `gis`. */
async function prepare(job: Job, info: MapInfo): Promise<ReadyMap> {
  const { crs, box, credit } = info;
  const fitsLonLat = Math.max(-box[0], box[2]) <= 180.001 && Math.max(-box[1], box[3]) <= 90.001;
  // The plan of a house fits lon/lat's range too.
  const isDrawing = info.format === "DXF" && crs.kind === "unknown";
  const isPlain = job.flags.planar || crs === plainPlane;
  const planar = isPlain || crs.kind === "projected" || !fitsLonLat || isDrawing;
  const { name } = job.linework[0];
  if (!isPlain && crs.kind === "unknown") {
    const what =
      crs.definition || crs.code
        ? `its coordinate system (${crs.name}) is unknown`
        : "it states no coordinate system";
    const taken = planar
      ? "Measures are in map units"
      : "The numbers fit lon/lat, so measures are made as for lon/lat";
    job.terminal.warn(`${name}: ${what}. ${taken}, and nothing is converted; --crs or --planar settles it`);
  } else if (!job.flags.planar && planar && crs.kind === "geographic") {
    job.terminal.warn(`${name}: its coordinates go beyond ±180° or ±90°, so areas and widths are in degrees`);
  }
  // Rounding to a tile's grid moves a line's end, and the line that it touched, by up to 0.7 cells each.
  const tolerance = job.flags.tolerance ?? (info.resolution && !planar ? 2 * info.resolution : undefined);
  const ground = planar ? await groundOptions(job, info) : {};
  return {
    crs,
    box,
    credit,
    options: { ...faceOptions(job.flags), tolerance, ...ground, planar, limit: await readLimit(job, info) },
  };
}

/** The attributes that anything later will look at. */
function attributeNeeds({ flags, targets }: Job, needsBoundaries: boolean): AttributeNeeds {
  const { lineProperties } = faceOptions(flags);
  const names = needsBoundaries || flags.blocks === true;
  const { coverProperties = [] } = flags;
  if (!Array.isArray(lineProperties) || coverProperties.includes("*")) return { keys: undefined, names };
  const keys = [
    ...(needsBoundaries ? lineProperties : []),
    ...coverProperties,
    ...(flags.dissolve === undefined ? [] : [flags.dissolve, ...columnsIn(flags)]),
    ...(flags.blocks ? STREET_TAGS : []),
    ...(flags.groundOnly ? ["bridge", "tunnel"] : []),
    ...(targets.some(({ format }) => format === "svg") ? ["highway"] : []),
  ];
  return { keys, names };
}

/** Attributes that are not needed are dropped after about this many vertices, just before a table would double its room. */
const BATCH_SIZE = 0.98 * 2 ** 19;

/** Reads all the linework into memory. */
export async function loadMap(job: Job, needsBoundaries = true, obstacle?: string): Promise<LoadedMap> {
  const reader = new LineworkReader(job);
  const { mostSegments } = budgetOf(job.flags, needsBoundaries);
  const tables: Paths[] = [];
  for await (const table of reader.tables(attributeNeeds(job, needsBoundaries), BATCH_SIZE)) {
    tables.push(table);
    if (reader.segments > mostSegments) refuseWhole(job, count(mostSegments, "segment"), obstacle);
  }
  return loaded(await prepare(job, reader), tables);
}

function loaded(map: ReadyMap, tables: readonly Paths[]): LoadedMap {
  const paths = concatPaths(tables);
  return { ...map, paths, features: { [Symbol.iterator]: () => featuresOf(paths) } };
}

export function refuseWhole({ flags }: Job, most: string, obstacle = "this command"): never {
  const remedy = flags.memory === undefined ? "take a part of the input at a time" : "give a larger --memory";
  throw new DataError(`${obstacle} needs all the input in memory, which holds only ${most}; ${remedy}`);
}

async function openStore(job: Job, budget: Budget, needsBoundaries: boolean): Promise<MapStore> {
  return new (await import("../tiled/store.ts")).MapStore(job, budget, needsBoundaries);
}

/** Reads the linework into memory as long as it is small, and otherwise into a scratch file. */
export async function readMap(
  job: Job,
  needsBoundaries: boolean,
  mustStore = false,
): Promise<LoadedMap | StoredMap> {
  const obstacle = obstacleToTiles(job);
  const needsTiles = mustStore || job.flags.exchange !== undefined || job.targets[0].kind === "folder";
  if (obstacle && needsTiles)
    throw new UsageError(`${obstacle} needs the whole map at once, so it cannot run in tiles`);
  if (obstacle) return loadMap(job, needsBoundaries, obstacle);
  const reader = new LineworkReader(job);
  const budget = budgetOf(job.flags, needsBoundaries);
  const tables: Paths[] = [];
  let store: MapStore | undefined;
  try {
    for await (const table of reader.tables(attributeNeeds(job, needsBoundaries), BATCH_SIZE)) {
      tables.push(table);
      if (needsTiles || reader.segments > budget.wholeSegments)
        store ??= await openStore(job, budget, needsBoundaries);
      if (store) for (const held of tables.splice(0)) await store.addLinework(held);
    }
    const map = await prepare(job, reader);
    return store ? { ...map, store } : loaded(map, tables);
  } catch (error) {
    await store?.close();
    throw error;
  }
}

/** The map's `paths` cannot be used afterwards. */
export async function storeMap(job: Job, map: LoadedMap): Promise<StoredMap> {
  const store = await openStore(job, budgetOf(job.flags, true), true);
  await store.addLinework(map.paths);
  return { crs: map.crs, box: map.box, credit: map.credit, options: map.options, store };
}

export interface LoadedLayers extends ReadyMap {
  /** Per file, all in one coordinate system. */
  readonly layers: readonly Paths[];
}

/** Reads each file into memory by itself, with all its attributes. */
export async function loadLayers(job: Job): Promise<LoadedLayers> {
  const reader = new LineworkReader(job, false);
  // Cleaning holds a triangulation and two partitions at once.
  const mostSegments = Math.floor(budgetOf(job.flags, true).mostSegments / 2);
  const tables = job.linework.map((): Paths[] => []);
  for await (const table of reader.tables({ keys: undefined, names: false }, BATCH_SIZE)) {
    tables[reader.file].push(table);
    if (reader.segments > mostSegments) refuseWhole(job, count(mostSegments, "segment"));
  }
  return { ...(await prepare(job, reader)), layers: tables.map(concatPaths) };
}

async function openRanges({ linework, flags }: Job) {
  const [{ path, url, name }] = linework;
  if (linework.length > 1 || flags.index === false) return undefined;
  if (path !== undefined) return { ...(await fileRanges(path)), format: undefined };
  if (url === undefined || !/\.(fgb|(geo)?parquet)$/i.test(name)) return undefined;
  try {
    const format = /fgb$/i.test(name) ? ("FlatGeobuf" as const) : ("GeoParquet" as const);
    return { ...(await httpRanges(url)), format, close: async () => {} };
  } catch (error) {
    const ignoresRanges = error instanceof FormatError && error.message.includes("ignores range");
    throw ignoresRanges ? new DataError(`${error.message}, or use --no-index to read all of it`) : error;
  }
}

function selectedSource(file: IndexedSource, selection: Selection): FeatureSource {
  return {
    bbox: file.bbox,
    async *featuresIn(box) {
      for await (const feature of file.featuresIn(box)) {
        if (!selection.keeps(feature.properties)) continue;
        selection.name(feature.properties);
        yield feature;
      }
    },
  };
}

/** Opens the linework without reading it, if it is one indexed FlatGeobuf file, or GeoParquet with boxes. */
export async function openIndexedMap(job: Job): Promise<IndexedMap | undefined> {
  const ranges = await openRanges(job);
  if (!ranges) return undefined;
  try {
    const opened = await tryOpenIndexed(ranges, job.flags.layer !== undefined, ranges.format);
    if (!opened) return void (await ranges.close());
    const { format, source: file } = opened;
    const crs = job.flags.crs === undefined ? file.crs : await parseCrs(job.flags.crs);
    const selection = new Selection(job);
    return {
      ...(await prepare(job, { crs, box: file.bbox, credit: file.credit })),
      source: selectedSource(file, selection),
      featureCount: file.featureCount,
      size: ranges.size,
      async close(wasUsed) {
        await ranges.close();
        if (!wasUsed) return;
        selection.warnOfUnseen();
        const share = `${byteSize(file.bytesRead)} of ${byteSize(ranges.size)} (${((100 * file.bytesRead) / ranges.size).toFixed(1)}%)`;
        const system = crs.kind === "unknown" ? "system unknown" : crs.name;
        job.terminal.note(
          "Linework",
          `${count(file.featureCount, "feature")} (${format}; ${system}); read ${share} by its index`,
        );
      },
    };
  } catch (error) {
    await ranges.close();
    throw error;
  }
}
