import { basename } from "node:path";
import type { Crs, ReadOptions } from "@manyfaces/formats";
import {
  extendBox,
  pathsOf,
  sameCrs,
  streamFeatures,
  streamPaths,
  unstatedCrs,
} from "@manyfaces/formats/internal";
import type { Paths } from "@manyfaces/partition";
import { attributesOf, type Box, boxOf, boxOfPaths, PathsBuilder } from "@manyfaces/partition/internal";
import type { GeoJsonProperties } from "geojson";
import { DataError } from "../errors.ts";
import type { Job, LineworkOrigin } from "../job.ts";
import { count } from "../terminal.ts";
import type { AnyFeature, StreamInfo } from "../types.ts";
import { Converter } from "./converter.ts";
import { type Origin, type ReadFlags, readWith } from "./origin.ts";
import { Selection } from "./selection.ts";

/** What the rest of a run needs to know of the linework, wherever that is kept. */
export interface MapInfo {
  /** That of the first file that is not empty. All else is brought into it. */
  readonly crs: Crs;
  readonly box: Box;
  readonly credit?: string;
  /** The metres to which the first file has rounded its positions, if it says. */
  readonly resolution?: number;
  /** Of the first file. */
  readonly format?: string;
}

/** Which attributes a run will look at. */
export interface AttributeNeeds {
  /** Undefined for all. */
  readonly keys: readonly string[] | undefined;
  /** Whether "name" is to hold the street's name. */
  readonly names: boolean;
}

export function pick(attributes: GeoJsonProperties, keys: readonly string[]): GeoJsonProperties {
  let kept: GeoJsonProperties = null;
  for (const key of keys) {
    if (!attributes || !Object.hasOwn(attributes, key)) continue;
    kept ??= {};
    kept[key] = attributes[key];
  }
  return kept;
}

function segmentCount({ offsets }: Paths): number {
  let segments = 0;
  for (let path = 1; path < offsets.length; path++)
    segments += Math.max(0, offsets[path] - offsets[path - 1] - 1);
  return segments;
}

/** A box as --limit, with room for lines beyond it that could close a gap within it. */
function neededBox({ limit, flags }: Job): Box | undefined {
  if (!Array.isArray(limit) || limit[0] > limit[2] || flags.lines || flags.index === false) return undefined;
  const [west, south, east, north] = limit;
  const mayBeLonLat = !flags.planar && Math.max(-west, east, -2 * south, 2 * north) <= 180;
  // A degree of longitude is over 1 km as far as 89° north or south.
  const room =
    Math.max(east - west, north - south) / 100 +
    (2 * Math.max(flags.tolerance ?? 0, flags.snap ?? 0)) / (mayBeLonLat ? 1000 : 1);
  return [west - room, south - room, east + room, north + room];
}

type Stream<Batch> = (origin: Origin, options: ReadOptions) => AsyncIterable<Batch>;

/** What is needed to take a batch of one file into the whole. */
interface FileState {
  readonly converter: Converter;
  /** The file's own system. */
  readonly crs: Crs;
  /** The id in the whole of the file's next feature. */
  nextId(own: string | number | undefined): string | number;
}

/** Reads all the linework files in turn. What it knows is complete when the last batch has come. */
export class LineworkReader implements MapInfo {
  crs = unstatedCrs;
  resolution?: number;
  format?: string;
  readonly box = boxOf([]);
  segments = 0;
  readonly selection: Selection;
  /** The number of the file that the last batch came from. */
  file = 0;
  readonly #job: Job;
  readonly #prefixesIds: boolean;
  readonly #credits = new Set<string>();
  readonly #formats = new Set<string>();
  #features = 0;

  /** @param joinsFiles - Whether the files make one map, in which an id must name its file. */
  constructor(job: Job, joinsFiles = true) {
    this.#prefixesIds = joinsFiles && job.linework.length > 1;
    this.#job = job;
    this.selection = new Selection(job);
  }

  get credit(): string | undefined {
    return [...this.#credits].join("; ") || undefined;
  }

  /** The features as GeoJSON, with their heights and all their attributes. */
  async *batches(): AsyncGenerator<readonly AnyFeature[]> {
    const stream = ({ files }: Origin, options: ReadOptions) => streamFeatures(files, "linework", options);
    for await (const { features, converter, crs, nextId } of this.#readAll(stream)) {
      for (const feature of features) feature.id = nextId(feature.id);
      const converted = await converter.convert(features, crs, this.crs);
      yield converted.filter((feature) => this.#take(feature));
    }
  }

  /** The features as columns, about `batchSize` vertices at a time. Every feature has an id. */
  async *tables({ keys, names }: AttributeNeeds, batchSize: number): AsyncGenerator<Paths> {
    const { selection } = this;
    const keepsAttributes = keys?.length !== 0;
    const attributes = keepsAttributes || selection.namesAttributes;
    const stream = ({ files }: Origin, options: ReadOptions) =>
      streamPaths(files, { ...options, attributes }, batchSize);
    for await (const { paths, converter, crs, nextId } of this.#readAll(stream)) {
      await converter.convertCoordinates(paths.coordinates, crs, this.crs);
      this.#extend(paths);
      const ids = new Array<string | number>(paths.featureCount);
      for (let feature = 0; feature < ids.length; feature++) ids[feature] = nextId(paths.ids?.[feature]);
      let table: Paths = { ...paths, ids };
      if (selection.namesAttributes)
        table = filterPaths(table, (at) => selection.keeps(attributesOf(paths, at)));
      const reduced = (_: unknown, feature: number): GeoJsonProperties => {
        const own = attributesOf(table, feature);
        if (names) selection.name(own);
        return keys ? pick(own, keys) : own;
      };
      this.#features += table.featureCount;
      this.segments += segmentCount(table);
      const length = table.featureCount;
      yield { ...table, attributes: keepsAttributes ? Array.from({ length }, reduced) : undefined };
    }
  }

  async *#readAll<Batch extends { info: StreamInfo }>(
    stream: Stream<Batch>,
  ): AsyncGenerator<Batch & FileState> {
    const { linework, terminal } = this.#job;
    const emptied: string[] = [];
    for (const [file, origin] of linework.entries()) {
      this.file = file;
      const [features, rejected] = [this.#features, this.selection.rejected];
      this.selection.origin = origin;
      yield* this.#read(origin, this.box[0] > this.box[2], stream);
      if (this.#features === features && this.selection.rejected > rejected) emptied.push(origin.name);
    }
    const { rejected } = this.selection;
    this.selection.warnOfUnseen();
    if (this.#features === 0 && rejected > 0)
      throw new DataError(`--where leaves out all ${count(rejected, "feature")}`);
    for (const name of emptied)
      terminal.warn(
        `${name}: --where leaves out all its features; "--with FILE" gives a file flags of its own`,
      );
    const source = `${[...this.#formats].join(", ")}; ${this.crs.kind === "unknown" ? "system unknown" : this.crs.name}`;
    terminal.note(
      "Linework",
      `${count(this.segments, "segment")} in ${count(this.#features, "feature")} (${source})`,
    );
    if (rejected > 0) terminal.note("Skipped", `${count(rejected)} × left out by --where`);
  }

  async *#read<Batch extends { info: StreamInfo }>(
    origin: LineworkOrigin,
    isFirst: boolean,
    stream: Stream<Batch>,
  ): AsyncGenerator<Batch & FileState> {
    const { flags, terminal, linework } = this.#job;
    const readFlags: ReadFlags = {
      // Errors about layers name the first of these options.
      layer: [undefined, "--layer"],
      layers: [origin.flags.layer, "--layer"],
      allowEmpty: [true, ""],
      keepNoData: [flags.planar, "--planar"],
      crs: [origin.flags.crs, "--crs"],
      encoding: [origin.flags.encoding, "--encoding"],
      delimiter: [origin.flags.delimiter, "--delimiter"],
      wktColumn: [origin.flags.wktColumn, "--wkt-column"],
      infiniteLines: [flags.lines, "--lines"],
      box: [isFirst ? neededBox(this.#job) : undefined, "--limit"],
    };
    const converter = new Converter(origin.name, terminal);
    let position = 0;
    // Layers of one file may use the same ids.
    const isRepeated =
      origin.flags !== flags && linework.some((other) => other !== origin && other.name === origin.name);
    const layer = isRepeated && origin.flags.layer?.length === 1 ? `${origin.flags.layer[0]}#` : "";
    const prefix = this.#prefixesIds ? `${basename(origin.name)}#${layer}` : undefined;
    const nextId = (own: string | number | undefined) => {
      const id = own ?? position;
      position++;
      return prefix === undefined ? id : prefix + id;
    };
    let last: StreamInfo | undefined;
    for await (const batch of readWith(origin, (options) => stream(origin, options), readFlags, terminal)) {
      const { info } = batch;
      last = info;
      const crs = flags.planar && !info.isCrsStated ? unstatedCrs : info.crs;
      if (isFirst) [this.crs, this.resolution, this.format] = [crs, info.resolution, info.format];
      else if (info.box[0] > info.box[2]) continue;
      else this.#checkJoinable(origin, crs);
      if (info.credit) this.#credits.add(info.credit);
      yield { ...batch, converter, crs, nextId };
    }
    this.#formats.add(last?.format ?? "");
    const from = linework.length > 1 ? `${origin.name}: ` : "";
    for (const skipped of last?.describeSkipped() ?? []) terminal.note("Skipped", from + skipped);
  }

  #checkJoinable(origin: Origin, crs: Crs): void {
    if (sameCrs(crs, this.crs) || (crs.kind !== "unknown" && this.crs.kind !== "unknown")) return;
    const { name } = crs.kind === "unknown" ? origin : this.#job.linework[0];
    throw new DataError(
      `${name}: its coordinate system is unknown, so it cannot be joined to the other files; if all share one, state it with --crs`,
    );
  }

  #extend(paths: Paths): void {
    if (paths.coordinates.length === 0) return;
    const [minX, minY, maxX, maxY] = boxOfPaths(paths);
    extendBox(this.box, minX, minY);
    extendBox(this.box, maxX, maxY);
  }

  /** The box takes in rejected features too, as that of an indexed file does. */
  #take(feature: AnyFeature): boolean {
    const isKept = this.selection.keeps(feature.properties);
    for (const path of pathsOf(feature.geometry)) {
      if (isKept) this.segments += Math.max(0, path.length - 1);
      for (let i = 0; i < path.length; i++) extendBox(this.box, path[i][0], path[i][1]);
    }
    if (isKept) this.#features++;
    return isKept;
  }
}

/** The features for which `keeps` holds. All must have ids, since their numbers change. */
function filterPaths(paths: Paths, keeps: (feature: number) => boolean): Paths {
  const builder = new PathsBuilder();
  for (let feature = 0, end = 0; feature < paths.featureCount; feature++) {
    const first = end;
    while (paths.features[end] === feature) end++;
    if (!keeps(feature)) continue;
    builder.addPathsOf(paths, first, end);
    builder.endFeature(paths.ids?.[feature], attributesOf(paths, feature));
  }
  return { ...builder.finish(), planar: paths.planar };
}
