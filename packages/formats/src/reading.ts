import type { Paths } from "@manyfaces/partition";
import { addGeometry, attributesOf, geometryOf, PathsBuilder } from "@manyfaces/partition/internal";
import type { GeoJsonProperties, Geometry, Position } from "geojson";
import { lonLat, sameCrs, unstatedCrs } from "./crs.ts";
import { FormatError, quote } from "./errors.ts";
import {
  checkGeometry,
  closeRings,
  emptyBox,
  extendByBox,
  extendByVertices,
  makeFeature,
  pathsOf,
  pointsOf,
  polygonsOf,
} from "./geometry.ts";
import { ByteStream, chunksOf } from "./input/bytes.ts";
import { hasNoData, mayHoldNoData } from "./no-data.ts";
import type { AnyFeature, Box, Crs, DatasetInfo, InputFile, ReadPathsOptions } from "./types.ts";

/**
 * Which features a caller wants. Two kinds give points: "points" leaves out what has no location, and "rows" keeps
 * that in its place, with a null geometry.
 */
export type Wanted = "linework" | "points" | "rows" | "any";

export interface StreamOptions extends ReadPathsOptions {
  /** Where points are wanted, lets a feature that has only polygons count as the point that this gives. */
  readonly pointOfPolygons?: (polygons: Position[][][], lonLat: boolean) => Position | undefined;
}

const PLACES_NAMED = 5;

/**
 * One pass over one file: what a reader needs, and where it puts what it finds. A reader gives each feature in
 * either of two ways, whatever its caller wants: as GeoJSON to `add`, or with no object per vertex to `paths`
 * and then `endFeature`. The second has no points or heights, so a format with those uses it if `wantsPaths`.
 */
export class Reading implements DatasetInfo {
  format = "";
  /** The file as it was given, unless its bytes had to be unpacked. */
  file?: InputFile;
  credit?: string;
  resolution?: number;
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
  encodingWarning?: string;
  /** These two are replaced for each data set of a zip. */
  bytes: ByteStream;
  sideFiles: readonly InputFile[];
  readonly wanted: Wanted;
  readonly options: StreamOptions;
  /** Whether the caller takes `Paths` in place of GeoJSON. `wanted` is then "linework". */
  wantsPaths = false;
  /** Takes the vertices and paths of the current feature. It is replaced at every pause. */
  paths = new PathsBuilder();
  /** Of all that has been read. */
  readonly box = emptyBox();
  /** Of the current feature. */
  readonly #ownBox = emptyBox();
  /** Set while one of several layers is read. */
  #layer?: string;
  #firstPath = 0;
  #batch: AnyFeature[] = [];

  constructor(bytes: ByteStream, sideFiles: readonly InputFile[], wanted: Wanted, options: StreamOptions) {
    this.bytes = bytes;
    this.sideFiles = sideFiles;
    this.wanted = wanted;
    this.options = options;
  }

  get wantsPoints(): boolean {
    return this.wanted === "points" || this.wanted === "rows";
  }

  /** If false, a reader need not decode attributes. */
  get wantsAttributes(): boolean {
    return !this.wantsPaths || this.options.attributes !== false;
  }

  get crs(): Crs {
    if (this.imposed) return this.imposed;
    if (this.stated !== unstatedCrs || !this.impliesLonLat) return this.stated;
    const [west, south, east, north] = this.box;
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

  /** The side file whose name ends so, in any case. */
  sideFile(ending: string): ByteStream | undefined {
    const file = this.sideFiles.find(({ name }) => name.toLowerCase().endsWith(ending));
    return file && new ByteStream(chunksOf(file));
  }

  /** Gives each name in turn. If there are several, the ids and places of a layer's features start with its name. */
  *eachLayer(names: readonly string[]): Generator<string> {
    let first: Crs | undefined;
    for (const name of names) {
      if (names.length > 1) this.#layer = name;
      yield name;
      first ??= this.stated;
      if (this.imposed || sameCrs(first, this.stated)) continue;
      const systems = `${first.name} and ${this.stated.name}`;
      throw new FormatError(
        `the layers ${quote(names[0])} and ${quote(name)} are in two systems, ${systems}; convert each by itself first`,
      );
    }
  }

  #place(number: number): string {
    return `${this.unit} ${number}${this.#layer === undefined ? "" : ` of ${quote(this.#layer)}`}`;
  }

  #idOf(id: string | number | undefined, number: number): string | number | undefined {
    return this.#layer === undefined ? id : `${this.#layer}#${id ?? number - 1}`;
  }

  #emptyOwnBox(): Box {
    const box = this.#ownBox;
    box[0] = box[1] = Infinity;
    box[2] = box[3] = -Infinity;
    return box;
  }

  /** Extends `box` by the current feature, unless that has a no-data vertex. Then it is counted as skipped. */
  #admit(number: number, feature?: AnyFeature): boolean {
    const own = this.#ownBox;
    if (mayHoldNoData(own) && !this.options.keepNoData) {
      const { kind } = this.imposed ?? this.stated;
      if (hasNoData(own, kind === "projected" ? undefined : this.box)) {
        this.skip("a vertex has a no-data value", number, feature);
        return false;
      }
    }
    extendByBox(this.box, own);
    return true;
  }

  warn(message: string): void {
    if (!this.warnings.includes(message)) this.warnings.push(message);
  }

  /** For text that names no encoding, and has turned out not to be UTF-8. */
  warnOfGuessedEncoding(): void {
    this.encodingWarning = "the text is not UTF-8, and was read as Windows-1252";
    this.warn(this.encodingWarning);
  }

  describeSkipped(): string[] {
    return this.skipped.map(
      ({ reason, count, places }) =>
        `${count.toLocaleString("en")} × ${reason} (${places.join(", ")}${count > places.length ? ", …" : ""})`,
    );
  }

  skip(reason: string, number: number, feature?: AnyFeature): void {
    let entry = this.skipped.find((other) => other.reason === reason);
    if (!entry) {
      entry = { reason, count: 0, places: [] };
      this.skipped.push(entry);
    }
    if (entry.count++ < PLACES_NAMED) entry.places.push(this.#place(number));
    if (feature && this.wanted === "rows") this.#batch.push({ ...feature, geometry: null });
  }

  /** Runs `step`, naming the place in a FormatError that it throws. */
  at<T>(number: number, step: () => T): T {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      throw new FormatError(`${this.#place(number)}: ${error.message}`, ...error.options);
    }
  }

  /** Checks a feature, then keeps it or counts it as skipped. */
  add(feature: AnyFeature, number: number): void {
    const { geometry } = feature;
    if (geometry === null || this.at(number, () => checkGeometry(geometry, this.#emptyOwnBox())) === 0) {
      this.skip("no geometry", number, feature);
      return;
    }
    if (!this.#admit(number, feature)) return;
    if (this.#layer !== undefined) feature.id = this.#idOf(feature.id, number);
    closeRings(geometry);
    if (this.wantsPoints) this.#addPoints(feature, geometry, number);
    else if (this.wanted === "any" || pathsOf(geometry).some((path) => path.length > 1)) this.#keep(feature);
    else this.skip("not a line or polygon", number);
  }

  /** As `add`, for the paths that have been put in `paths` since the last feature. */
  endFeature(number: number, id?: string | number, attributes: GeoJsonProperties = null): void {
    const { paths } = this;
    const { offsets, coordinates, pathCount } = paths;
    const first = this.#firstPath;
    if (!this.wantsPaths) {
      const geometry = geometryOf(paths, first, pathCount);
      paths.truncate(first);
      this.add(makeFeature(geometry, attributes ?? {}, id), number);
      return;
    }
    const bad = extendByVertices(this.#emptyOwnBox(), coordinates, offsets[first], offsets[pathCount]);
    if (bad) this.at(number, () => checkGeometry({ type: "Point", coordinates: bad }, this.box));
    let hasSegment = false;
    for (let path = first; path < pathCount; path++) hasSegment ||= offsets[path + 1] - offsets[path] > 1;
    if (offsets[first] === offsets[pathCount]) this.skip("no geometry", number);
    else if (this.#admit(number)) {
      if (hasSegment) this.#keepPaths(this.#idOf(id, number), attributes);
      else this.skip("not a line or polygon", number);
    }
    paths.truncate(this.#firstPath);
  }

  /** Keeps many features at once, if `wantsPaths`. Each has a segment, and all lie in `box`. The first has this number. */
  addChecked(table: Paths, box: Box, number: number): void {
    if (this.#layer !== undefined || mayHoldNoData(box)) {
      this.#addEach(table, number);
      return;
    }
    this.paths.append(table);
    this.#firstPath = this.paths.pathCount;
    this.kept += table.featureCount;
    extendByBox(this.box, box);
  }

  #addEach(table: Paths, number: number): void {
    const { features, ids } = table;
    for (let feature = 0, end = 0; feature < table.featureCount; feature++) {
      const first = end;
      while (features[end] === feature) end++;
      this.paths.addPathsOf(table, first, end);
      this.endFeature(number + feature, ids?.[feature], attributesOf(table, feature));
    }
  }

  #keepPaths(id: string | number | undefined, attributes: GeoJsonProperties): void {
    this.paths.endFeature(id, this.wantsAttributes ? attributes : null);
    this.#firstPath = this.paths.pathCount;
    this.kept++;
  }

  #addPoints(feature: AnyFeature, geometry: Geometry, number: number): void {
    const points = pointsOf(geometry);
    if (points.length === 0) {
      const inner = this.options.pointOfPolygons?.(polygonsOf(geometry), this.crs.kind === "geographic");
      if (inner) points.push(inner);
    }
    if (points.length === 0) this.skip("not a point", number, feature);
    for (const coordinates of points) {
      const [x, y] = [Math.abs(coordinates[0]), Math.abs(coordinates[1])];
      if (y > 90 && (this.imposed ?? this.stated).kind === "geographic")
        this.skip("latitude beyond 90°", number, feature);
      else this.#keep({ ...feature, geometry: { type: "Point", coordinates } });
      const fitsIfSwapped = y > 90 && y <= 180 && x <= 90;
      if (fitsIfSwapped && (this.impliesLonLat || this.crs.kind === "geographic"))
        this.warn("some latitudes are beyond 90°: are longitude and latitude swapped?");
    }
  }

  #keep(feature: AnyFeature): void {
    if (this.wantsPaths) {
      addGeometry(this.paths, feature.geometry);
      this.#keepPaths(feature.id ?? undefined, feature.properties);
    } else {
      this.#batch.push(feature);
      this.kept++;
    }
  }

  /** The features added since the last call, if `wantsPaths`. */
  takePaths(): Paths {
    const table = this.paths.finish();
    this.paths = new PathsBuilder();
    this.#firstPath = 0;
    return this.wantsAttributes ? table : { ...table, attributes: undefined };
  }

  /** The features added since the last call. */
  takeBatch(): AnyFeature[] {
    const batch = this.#batch;
    this.#batch = [];
    return batch;
  }
}

/** How many features a reader of a whole file adds between pauses. */
export const BATCH_SIZE = 4096;
