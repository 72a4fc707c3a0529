import type { Geometry } from "geojson";
import { lonLat, unstatedCrs } from "./crs.ts";
import { FormatError } from "./errors.ts";
import { checkGeometry, emptyBox, pathsOf, pointsOf } from "./geometry.ts";
import type { ByteStream } from "./input/bytes.ts";
import type { AnyFeature, Crs, DatasetInfo, InputFile, ReadOptions } from "./types.ts";

/** "rows" is "points", but what has no location stays in its place, with a null geometry. */
export type Wanted = "linework" | "points" | "rows" | "any";

const PLACES_NAMED = 5;

/** One pass over one file: what a reader needs, and where it puts what it finds. */
export class Reading implements DatasetInfo {
  format = "";
  credit?: string;
  columns?: string[];
  /** What the file states. */
  stated: Crs = unstatedCrs;
  /** Whether the format implies lon/lat where the file states nothing. */
  impliesLonLat = false;
  /** What the user states. */
  imposed?: Crs;
  /** The word for the places that `add` numbers. */
  unit = "feature";
  /** How many features with a geometry have been kept. */
  kept = 0;
  readonly skipped: { reason: string; count: number; places: string[] }[] = [];
  readonly warnings: string[] = [];
  readonly bytes: ByteStream;
  readonly sideFiles: readonly InputFile[];
  readonly wanted: Wanted;
  readonly options: ReadOptions;
  readonly #box = emptyBox();
  #batch: AnyFeature[] = [];

  constructor(bytes: ByteStream, sideFiles: readonly InputFile[], wanted: Wanted, options: ReadOptions) {
    this.bytes = bytes;
    this.sideFiles = sideFiles;
    this.wanted = wanted;
    this.options = options;
  }

  get wantsPoints(): boolean {
    return this.wanted === "points" || this.wanted === "rows";
  }

  get crs(): Crs {
    if (this.imposed) return this.imposed;
    if (this.stated !== unstatedCrs || !this.impliesLonLat) return this.stated;
    const [west, south, east, north] = this.#box;
    return Math.max(-west, east) <= 360 && Math.max(-south, north) < 90.001 ? lonLat : unstatedCrs;
  }

  get isCrsStated(): boolean {
    return (this.imposed ?? this.stated) !== unstatedCrs;
  }

  /** Whether a layer of this geometry type, in any format's spelling, may hold what is wanted. */
  suits(type: string): boolean {
    if (this.wanted === "any" || /^geometry/i.test(type)) return true;
    return /point/i.test(type) === this.wantsPoints;
  }

  warn(message: string): void {
    if (!this.warnings.includes(message)) this.warnings.push(message);
  }

  skip(reason: string, number: number, feature?: AnyFeature): void {
    let entry = this.skipped.find((other) => other.reason === reason);
    if (!entry) {
      entry = { reason, count: 0, places: [] };
      this.skipped.push(entry);
    }
    if (entry.count++ < PLACES_NAMED) entry.places.push(`${this.unit} ${number}`);
    if (feature && this.wanted === "rows") this.#batch.push({ ...feature, geometry: null });
  }

  /** Runs `step`, naming the place in a FormatError that it throws. */
  at<T>(number: number, step: () => T): T {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      throw new FormatError(`${this.unit} ${number}: ${error.message}`, ...error.options);
    }
  }

  /** Checks a feature, then keeps it or counts it as skipped. */
  add(feature: AnyFeature, number: number): void {
    const { geometry } = feature;
    if (geometry === null || this.at(number, () => checkGeometry(geometry, this.#box)) === 0) {
      this.skip("no geometry", number, feature);
    } else if (this.wantsPoints) this.#addPoints(feature, geometry, number);
    else if (this.wanted === "any" || pathsOf(geometry).some((path) => path.length > 1)) this.#keep(feature);
    else this.skip("not a line or polygon", number);
  }

  #addPoints(feature: AnyFeature, geometry: Geometry, number: number): void {
    const points = pointsOf(geometry);
    if (points.length === 0) this.skip("not a point", number, feature);
    for (const coordinates of points) {
      if (Math.abs(coordinates[1]) > 90 && (this.imposed ?? this.stated).kind === "geographic") {
        this.skip("latitude beyond 90°", number, feature);
      } else this.#keep({ ...feature, geometry: { type: "Point", coordinates } });
      if (
        Math.abs(coordinates[1]) > 90 &&
        Math.abs(coordinates[1]) <= 180 &&
        Math.abs(coordinates[0]) <= 90
      ) {
        if (this.impliesLonLat || this.crs.kind === "geographic") {
          this.warn("some latitudes are beyond 90°: are longitude and latitude swapped?");
        }
      }
    }
  }

  #keep(feature: AnyFeature): void {
    this.#batch.push(feature);
    this.kept++;
  }

  /** The features added since the last call. */
  takeBatch(): AnyFeature[] {
    const batch = this.#batch;
    this.#batch = [];
    return batch;
  }
}

export function makeFeature(
  geometry: Geometry | null,
  properties: AnyFeature["properties"] = {},
  id?: string | number,
): AnyFeature {
  return id === undefined
    ? { type: "Feature", properties, geometry }
    : { type: "Feature", id, properties, geometry };
}

/** How many features a reader of a whole file adds between pauses. */
export const BATCH_SIZE = 4096;
