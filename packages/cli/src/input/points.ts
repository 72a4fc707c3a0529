import { type Crs, placePoints } from "@manyfaces/formats";
import {
  type AnyFeature,
  describeSkipped,
  makeFeature,
  type StreamInfo,
  unstatedCrs,
} from "@manyfaces/formats/internal";
import { lineworkBounds, samplePoints } from "@manyfaces/gis";
import type { Feature, Point, Position } from "geojson";
import { DataError } from "../errors.ts";
import type { Job } from "../job.ts";
import type { IndexedMap, LoadedMap, ReadyMap } from "./map.ts";
import { type ReadFlags, readOrigin } from "./origin.ts";

/** A point in the linework's coordinate system, or a row that has no location. */
export type Place = Feature<Point | null>;

export interface PointBatch {
  readonly places: readonly Place[];
  /** The order of a table's columns. */
  readonly columns?: readonly string[];
}

/** Brings one input's points into the linework's system, and notices when they cannot be meant as they stand. */
class Placer {
  readonly #job: Job;
  readonly #map: ReadyMap;
  readonly #name: string;
  #from?: Crs;
  #onMap = 0;
  #onMapIfSwapped = 0;

  constructor(job: Job, map: ReadyMap, name: string) {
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
        `${this.#name}: the points look like lon/lat, but the linework is in ${map.crs.name}; settle it with --points-crs lonlat`,
      );
    }
    if (isCrsStated || (map.crs.kind === "projected" && this.#job.points)) {
      this.#job.terminal.warn(
        `${this.#name}: the points' system is unknown (${crs.name}), so they are taken to be in ${map.crs.name}; --points-crs settles it`,
      );
    }
    return map.crs;
  }

  async place(
    features: readonly AnyFeature[],
    info: Pick<StreamInfo, "crs" | "isCrsStated">,
  ): Promise<Place[]> {
    const places = features as readonly Place[];
    const positions = places.flatMap(({ geometry }) => (geometry ? [geometry.coordinates] : []));
    if (positions.length === 0) return [...places];
    const from = await this.#systemOf(positions, info);
    if (this.#from && this.#from !== from && this.#map.crs.kind === "projected") {
      throw new DataError(
        `${this.#name}: the points' system shows only after some of them; settle it with --points-crs`,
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
          `${this.#name}: some points have no place in the linework's coordinate system; see --points-crs`,
        );
      return { ...place, geometry: isOnEarth ? { type: "Point", coordinates } : null };
    });
  }

  warnIfSwapped(): void {
    const isAbstract = this.#map.crs.kind === "unknown" && this.#map.options.planar;
    if (isAbstract || this.#onMapIfSwapped <= this.#onMap / 100) return;
    const remedy = this.#job.points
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

function sample(job: Job, map: LoadedMap | IndexedMap, size: number): Place[] {
  const { limit, planar } = map.options;
  const mayCross180 = !planar && map.box[2] - map.box[0] > 180 && "features" in map;
  const area = limit ?? (mayCross180 ? lineworkBounds(map.paths) : undefined) ?? map.box;
  const { features } = samplePoints(size, area, { seed: job.flags.seed, planar });
  return withCoordinates(
    features.map(({ geometry }) => geometry.coordinates),
    !planar,
  );
}

/** The points of --sample, --point or --points, as they arrive. */
export async function* pointBatches(job: Job, map: LoadedMap | IndexedMap): AsyncGenerator<PointBatch> {
  const { flags, points, terminal } = job;
  if (flags.sample !== undefined) return yield { places: sample(job, map, flags.sample) };
  const placer = new Placer(job, map, points?.name ?? "--point");
  if (points) {
    const readFlags: ReadFlags = {
      layer: [flags.pointsLayer, "--points-layer"],
      crs: [flags.pointsCrs, "--points-crs"],
      encoding: [flags.pointsEncoding, "--points-encoding"],
      delimiter: [flags.delimiter, "--delimiter"],
      wktColumn: [flags.pointsWktColumn, "--points-wkt-column"],
      decimal: [flags.decimal, "--decimal"],
      xColumn: [flags.xColumn, "--x-column"],
      yColumn: [flags.yColumn, "--y-column"],
    };
    let last: StreamInfo | undefined;
    for await (const { features, info } of readOrigin(points, "rows", readFlags, terminal)) {
      last = info;
      yield { places: await placer.place(features, info), columns: info.columns };
    }
    for (const skipped of last?.skipped ?? [])
      terminal.warn(`${points.name}: cannot use ${describeSkipped(skipped)}`);
  } else {
    const crs = job.pointsCrs ?? unstatedCrs;
    const given = withCoordinates(
      flags.point ?? [],
      job.pointsCrs ? crs.kind === "geographic" : !map.options.planar,
    );
    yield { places: await placer.place(given, { crs, isCrsStated: crs !== unstatedCrs }) };
  }
  placer.warnIfSwapped();
}

export async function allPoints(job: Job, map: LoadedMap | IndexedMap): Promise<PointBatch> {
  const batches: PointBatch[] = [];
  for await (const batch of pointBatches(job, map)) batches.push(batch);
  return { places: batches.flatMap(({ places }) => places), columns: batches.at(-1)?.columns };
}
