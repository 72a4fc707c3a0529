import { type Crs, placePoints } from "@manyfaces/formats";
import { inBatches, makeFeature, sameCrs, unstatedCrs } from "@manyfaces/formats/internal";
import { lineworkBounds } from "@manyfaces/gis";
import { samplePositions } from "@manyfaces/gis/internal";
import type { Feature, Point, Position } from "geojson";
import { DataError } from "../errors.ts";
import type { Flags } from "../flags.ts";
import type { Job } from "../job.ts";
import { count } from "../terminal.ts";
import { budgetOf, obstacleToTiles } from "../tiled/budget.ts";
import type { AnyFeature, StreamInfo } from "../types.ts";
import { type IndexedMap, type LoadedMap, type ReadyMap, refuseWhole, type StoredMap } from "./map.ts";
import { type Origin, type ReadFlags, readOrigin } from "./origin.ts";

/** A point in the linework's coordinate system, or a row that has no location. */
export type Place = Feature<Point | null>;

export interface PointBatch {
  readonly places: readonly Place[];
  /** The order of a table's columns. */
  readonly columns?: readonly string[];
}

export type PointBatches = Iterable<PointBatch> | AsyncIterable<PointBatch>;

type Role = "points" | "labels";

/** Brings one input's points into the linework's system, and notices when they cannot be meant as they stand. */
class PointConverter {
  readonly #job: Job;
  readonly #map: ReadyMap;
  readonly #name: string;
  readonly #crsFlag: string;
  #from?: Crs;
  #onMap = 0;
  #onMapIfSwapped = 0;

  constructor(job: Job, map: ReadyMap, name: string, role: Role) {
    this.#crsFlag = `--${role}-crs`;
    this.#job = job;
    this.#map = map;
    this.#name = name;
  }

  /** The system to convert from: the linework's own where there is nothing to convert. */
  async #systemOf(
    positions: Position[],
    { crs, isCrsStated }: Pick<StreamInfo, "crs" | "isCrsStated">,
  ): Promise<Crs> {
    const map = this.#map;
    if (map.crs.kind === "unknown") {
      const isAlike = crs.kind === "geographic" && !map.options.planar;
      if (!isCrsStated || crs.kind === "unknown" || isAlike || this.#job.flags.planar) return map.crs;
      throw new DataError(
        `${this.#name}: the points are in ${crs.name}, but the linework's system is unknown; settle it with --crs`,
      );
    }
    if (crs.kind !== "unknown") return crs;
    if (this.#onMap === 0 && (await placePoints(positions, crs, map)).lookLikeLonLat) {
      throw new DataError(
        `${this.#name}: the points look like lon/lat, but the linework is in ${map.crs.name}; settle it with ${this.#crsFlag} lonlat`,
      );
    }
    if (isCrsStated || (map.crs.kind === "projected" && this.#name !== "--point")) {
      this.#job.terminal.warn(
        `${this.#name}: the points' system is unknown (${crs.name}), so they are taken to be in ${map.crs.name}; ${this.#crsFlag} settles it`,
      );
    }
    return map.crs;
  }

  async place(
    features: readonly AnyFeature[],
    info: Pick<StreamInfo, "crs" | "isCrsStated">,
  ): Promise<Place[]> {
    const places = features as readonly Place[];
    const positions: Position[] = [];
    for (const { geometry } of places) if (geometry) positions.push(geometry.coordinates);
    if (positions.length === 0) return [...places];
    const from = await this.#systemOf(positions, info);
    if (this.#from && !sameCrs(this.#from, from) && this.#map.crs.kind === "projected") {
      throw new DataError(
        `${this.#name}: the points' system shows only after some of them; settle it with ${this.#crsFlag}`,
      );
    }
    this.#from = from;
    const placed = await placePoints(positions, from, this.#map);
    for (const warning of placed.warnings) this.#job.terminal.warn(`${this.#name}: ${warning}`);
    this.#onMap += placed.onMap;
    this.#onMapIfSwapped += placed.onMapIfSwapped;
    let next = 0;
    return places.map((place) => {
      if (!place.geometry) return place;
      const coordinates = placed.positions[next++];
      const isOnEarth =
        coordinates &&
        (this.#map.options.planar || (Math.abs(coordinates[0]) <= 360 && Math.abs(coordinates[1]) <= 90));
      if (!isOnEarth)
        this.#job.terminal.warn(
          `${this.#name}: some points have no place in the linework's coordinate system; see ${this.#crsFlag}`,
        );
      const [x, y, z] = place.geometry.coordinates;
      if (isOnEarth && coordinates[0] === x && coordinates[1] === y && z === undefined) return place;
      return { ...place, geometry: isOnEarth ? { type: "Point", coordinates } : null };
    });
  }

  warnIfSwapped(): void {
    const isAbstract = this.#map.crs.kind === "unknown" && this.#map.options.planar;
    if (isAbstract || this.#onMapIfSwapped <= this.#onMap / 100) return;
    const remedy =
      this.#name !== "--point"
        ? "if so in a CSV file, use --x-column and --y-column"
        : "give longitude first";
    this.#job.terminal.warn(
      `${this.#name}: ${this.#onMapIfSwapped} of the points would be on the map with x and y exchanged: are longitude and latitude swapped? (${remedy})`,
    );
  }
}

/** Points without a table get their coordinates as columns. */
function withCoordinates(positions: readonly Position[], isLonLat: boolean): Place[] {
  return positions.map(
    ([x, y]) =>
      makeFeature({ type: "Point", coordinates: [x, y] }, isLonLat ? { lon: x, lat: y } : { x, y }) as Place,
  );
}

type AnyMap = LoadedMap | IndexedMap | StoredMap;

function* sample(job: Job, map: AnyMap, size: number): Generator<PointBatch> {
  const { limit, planar } = map.options;
  const mayCross180 = !planar && map.box[2] - map.box[0] > 180 && "features" in map;
  const area = limit ?? (mayCross180 ? lineworkBounds(map.paths) : undefined) ?? map.box;
  for (const positions of inBatches(samplePositions(size, area, { seed: job.flags.seed, planar }), 4096)) {
    yield { places: withCoordinates(positions, !planar) };
  }
}

async function* fileBatches(job: Job, origin: Origin, role: Role, map: ReadyMap): AsyncGenerator<PointBatch> {
  const { flags, terminal } = job;
  const converter = new PointConverter(job, map, origin.name, role);
  // The flags for a table's layout are for the labels only where there is no table of points.
  const layout: Flags = role === "points" || !job.points ? flags : {};
  const readFlags: ReadFlags = {
    layer: [flags[`${role}Layer`], `--${role}-layer`],
    crs: [flags[`${role}Crs`], `--${role}-crs`],
    encoding: [flags[`${role}Encoding`], `--${role}-encoding`],
    delimiter: [layout.delimiter, "--delimiter"],
    wktColumn: [layout.pointsWktColumn, "--points-wkt-column"],
    decimal: [layout.decimal, "--decimal"],
    xColumn: [layout.xColumn, "--x-column"],
    yColumn: [layout.yColumn, "--y-column"],
  };
  let last: StreamInfo | undefined;
  for await (const { features, info } of readOrigin(origin, "rows", readFlags, terminal)) {
    last = info;
    yield { places: await converter.place(features, info), columns: info.columns };
  }
  for (const skipped of last?.describeSkipped() ?? []) terminal.warn(`${origin.name}: cannot use ${skipped}`);
  converter.warnIfSwapped();
}

/** The points of --sample, --point or --points, as they arrive. */
export async function* pointBatches(job: Job, map: AnyMap): AsyncGenerator<PointBatch> {
  const { flags, points } = job;
  if (flags.sample !== undefined) return yield* sample(job, map, flags.sample);
  if (points) return yield* fileBatches(job, points, "points", map);
  const converter = new PointConverter(job, map, "--point", "points");
  const crs = job.pointsCrs ?? unstatedCrs;
  const given = withCoordinates(
    flags.point ?? [],
    job.pointsCrs ? crs.kind === "geographic" : !map.options.planar,
  );
  yield { places: await converter.place(given, { crs, isCrsStated: crs !== unstatedCrs }) };
  converter.warnIfSwapped();
}

/** All the points if there are at most `most`, or else their batches from the first on. */
export async function pointsUpTo(
  source: AsyncGenerator<PointBatch>,
  most: number,
): Promise<PointBatch | AsyncGenerator<PointBatch>> {
  const batches: PointBatch[] = [];
  async function* fromFirst(): AsyncGenerator<PointBatch> {
    for (let batch = batches.shift(); batch; batch = batches.shift()) yield batch;
    yield* source;
  }
  for (let size = 0; size <= most; ) {
    const { done, value } = await source.next();
    if (done) return { places: batches.flatMap(({ places }) => places), columns: batches.at(-1)?.columns };
    batches.push(value);
    size += value.places.length;
  }
  return fromFirst();
}

async function joined(job: Job, source: AsyncGenerator<PointBatch>, obstacle?: string): Promise<PointBatch> {
  const { mostPoints } = budgetOf(job.flags, true);
  const points = await pointsUpTo(source, mostPoints);
  return "places" in points ? points : refuseWhole(job, count(mostPoints, "point"), obstacle);
}

/** @param obstacle - What keeps the job from running in tiles. */
export const allPoints = (job: Job, map: AnyMap, obstacle = obstacleToTiles(job)): Promise<PointBatch> =>
  joined(job, pointBatches(job, map), obstacle);

export const allLabels = (job: Job, origin: Origin, map: ReadyMap): Promise<PointBatch> =>
  joined(job, fileBatches(job, origin, "labels", map), obstacleToTiles(job));
