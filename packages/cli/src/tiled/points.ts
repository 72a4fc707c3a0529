import { fieldsByRows } from "@manyfaces/gis/internal";
import { POINT_STATUSES } from "@manyfaces/tiles/internal";
import { warnOfUnusable } from "../commands/numbers.ts";
import { DataError } from "../errors.ts";
import { columnsIn } from "../flags.ts";
import { withAmounts } from "../input/amounts.ts";
import { pick } from "../input/linework.ts";
import type { StoredMap } from "../input/map.ts";
import { allLabels, type Place, type PointBatches } from "../input/points.ts";
import type { Job } from "../job.ts";
import { Tally } from "../output/point-table.ts";
import { count } from "../terminal.ts";
import type { AnyFeature } from "../types.ts";
import type { Recipe } from "./store.ts";

/** Points are sorted into blocks this many at a time. The more, the smaller are the blocks' boxes. */
const POINTS_AT_ONCE = 2 ** 18;
const POINTS_WITH_PROPERTIES_AT_ONCE = 2 ** 15;
/** What stays in memory per point: its answer and its share of some lists, and each of its cells that is summed. */
const BYTES_PER_POINT = 16;
const BYTES_PER_CELL = 240;
/** Cells are on V8's heap, which may end at 2 GiB. */
const MOST_CELL_BYTES = 1.5 * 2 ** 30;

/** Gives points, and then labels, to the store. They are numbered in that order. */
export class PointFeeder {
  pointCount = 0;
  unusable = 0;
  readonly #job: Job;
  readonly #map: StoredMap;
  readonly #columns: readonly string[];
  /** The points with only the cells that are summed, if any are. */
  readonly #summed: Place[] = [];
  readonly #positions: Float64Array;
  readonly #properties: Place["properties"][] | undefined;
  #size = 0;
  #labelCount: number | undefined;

  constructor(job: Job, map: StoredMap) {
    this.#job = job;
    this.#map = map;
    this.#columns = columnsIn(job.flags);
    this.#properties = job.flags.pointProperties ? [] : undefined;
    this.#positions = new Float64Array(
      2 * (this.#properties ? POINTS_WITH_PROPERTIES_AT_ONCE : POINTS_AT_ONCE),
    );
  }

  async addPoints(places: readonly Place[]): Promise<void> {
    this.pointCount += places.length;
    const cellBytes = BYTES_PER_CELL * this.#columns.length * this.pointCount;
    if (cellBytes > MOST_CELL_BYTES) {
      throw new DataError(
        `the sums of over ${count(this.pointCount, "point")} do not fit in memory; split the points`,
      );
    }
    if (BYTES_PER_POINT * this.pointCount + cellBytes > this.#map.store.budget.memory / 2) {
      throw new DataError(`over ${count(this.pointCount, "point")} need a larger --memory`);
    }
    for (const place of places) {
      if (!place.geometry) this.unusable++;
      if (this.#add(place)) await this.#flush();
      if (this.#columns.length === 0) continue;
      // An error about a column that is missing lists those of the first row.
      const properties = this.#summed.length === 0 ? place.properties : pick(place.properties, this.#columns);
      this.#summed.push({ type: "Feature", geometry: null, properties });
    }
  }

  /** Adds the labels, and gives what works out the fields of a face from the numbers of its points and labels. */
  async finish(hasPoints: boolean) {
    const { flags, labels: origin } = this.#job;
    const labels = origin && (await allLabels(this.#job, origin, this.#map)).places;
    this.#labelCount = labels?.length;
    for (const label of labels ?? []) if (this.#add(label)) await this.#flush();
    await this.#flush();
    const rowsOf = (places: readonly Place[]) =>
      withAmounts(places, flags).map(({ properties }) => properties);
    const options = {
      sum: flags.sum,
      mean: flags.mean,
      min: flags.min,
      max: flags.max,
      measures: flags.measures,
    };
    const fields = fieldsByRows(
      options,
      hasPoints ? rowsOf(this.#summed.splice(0)) : undefined,
      labels && rowsOf(labels),
    );
    warnOfUnusable(this.#job, fields.unusableValues);
    return (points: readonly number[] = [], own: readonly number[] = []) => fields.of(points, own);
  }

  /** What the tiles need to know, once all is added. */
  sought(onlyAtPoints: boolean): Recipe["points"] {
    return { pointCount: this.pointCount, labelCount: this.#labelCount, onlyAtPoints };
  }

  /** True if there is no room for another. */
  #add({ geometry, properties }: Place): boolean {
    const [x, y] = geometry?.coordinates ?? [Number.NaN, Number.NaN];
    const isOnMap = this.#map.options.planar || Math.abs(x) <= 180;
    this.#positions[this.#size++] = isOnMap ? x : x - 360 * Math.round(x / 360);
    this.#positions[this.#size++] = y;
    this.#properties?.push(properties);
    return this.#size === this.#positions.length;
  }

  async #flush(): Promise<void> {
    await this.#map.store.addPoints(this.#positions.slice(0, this.#size), this.#properties?.splice(0));
    this.#size = 0;
  }
}

/** Counts the points and labels in the faces of `all`. */
export interface Counter {
  readonly sought: Recipe["points"];
  annotate(face: AnyFeature): AnyFeature;
  addStatuses(statuses: Uint8Array): void;
  report(): void;
}

/** For `all`: what turns the points and labels in each face into its fields, and adds them to the summary. */
export async function countPoints(
  job: Job,
  map: StoredMap,
  points: PointBatches | undefined,
): Promise<Counter> {
  const feeder = new PointFeeder(job, map);
  for await (const { places } of points ?? []) await feeder.addPoints(places);
  const fieldsOf = await feeder.finish(points !== undefined);
  const tally = new Tally();
  return {
    sought: feeder.sought(false),
    annotate(face: AnyFeature): AnyFeature {
      const { pointIndices = [], labelIndices, ...own } = face.properties ?? {};
      tally.count("face", pointIndices.length);
      return { ...face, properties: { ...own, ...fieldsOf(pointIndices, labelIndices) } };
    },
    addStatuses(statuses: Uint8Array): void {
      for (const status of statuses) tally.count(POINT_STATUSES[status]);
    },
    report(): void {
      tally.count("unusable", feeder.unusable);
      if (points) tally.report(job.terminal);
    },
  };
}
