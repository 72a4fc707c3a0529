import { checkPoint } from "@manyfaces/arrangement/internal";
import type { Paths } from "@manyfaces/partition";
import {
  addGeometry,
  attributesOf,
  type Box,
  boxOfPaths,
  geometryOf,
  LINE,
  PathsBuilder,
} from "@manyfaces/partition/internal";
import type { GeoJsonProperties, Geometry } from "geojson";
import { boundsBlocks, isSet, type Street, streetOf } from "../blocks/streets.ts";
import { refuse } from "../options.ts";
import type { Linework } from "../types/input.ts";
import type { FaceOptions } from "../types/options.ts";
import type { Report } from "../types/report.ts";
import {
  type AnyFeature,
  asFeature,
  blame,
  copyProperties,
  idOf,
  isLine,
  isPaths,
  itemsOf,
  membersOf,
} from "./geojson.ts";

const isOffGround = (tags: GeoJsonProperties): boolean => isSet(tags?.bridge) || isSet(tags?.tunnel);

/** The features that the options let through, as columns. The others keep their numbers, and have no paths. */
export interface Selected {
  readonly paths: Paths;
  readonly box: Box;
  readonly skipped: Omit<Report["skipped"], "noLines">;
  /** With `blocks`, per feature. */
  readonly streets: readonly Street[];
}

/** Adds the lines and rings of a geometry, which it checks. */
export function addChecked(builder: PathsBuilder, geometry: Geometry | null): void {
  if (geometry?.type === "LineString" && isLine(geometry.coordinates))
    builder.addPath(geometry.coordinates, LINE);
  else for (const member of membersOf(geometry)) addGeometry(builder, member);
}

/** Applies `filter`, `groundOnly` and `blocks`, and counts what they leave out. */
class Selection {
  readonly skipped: Selected["skipped"] = { filtered: 0, offGround: 0 };
  readonly streets: Street[] = [];
  readonly #options: FaceOptions;

  constructor(options: FaceOptions) {
    this.#options = options;
    if (options.blocks) this.skipped.notStreets = 0;
  }

  keeps(feature: AnyFeature, key: number): boolean {
    const { filter, groundOnly, blocks } = this.#options;
    const { skipped } = this;
    if (blocks) this.streets.push(streetOf(feature.properties));
    if (filter && !filter(feature, key)) skipped.filtered++;
    else if (groundOnly && isOffGround(feature.properties)) skipped.offGround++;
    else if (blocks && !boundsBlocks(feature.properties)) skipped.notStreets = (skipped.notStreets ?? 0) + 1;
    else return true;
    return false;
  }
}

/** The attributes that `lineProperties` asks for, as a copy. */
export const shownAttributes = (
  all: GeoJsonProperties,
  { lineProperties }: FaceOptions,
): GeoJsonProperties =>
  lineProperties ? copyProperties(all, lineProperties === true ? undefined : lineProperties) : null;

type Item = AnyFeature | Geometry | null;

function addFeature(builder: PathsBuilder, item: Item, key: number, selection: Selection): void {
  try {
    const feature = asFeature(item);
    if (selection.keeps(feature, key)) addChecked(builder, feature.geometry);
    builder.endFeature(feature.id ?? (key === builder.featureCount ? undefined : key), feature.properties);
  } catch (error) {
    throw blame(error, "linework", key, item);
  }
}

function fromGeoJson(linework: Linework, selection: Selection, firstKey: number): Paths {
  const builder = new PathsBuilder();
  for (const item of itemsOf(linework, "linework"))
    addFeature(builder, item, firstKey + builder.featureCount, selection);
  return builder.finish();
}

/** The features as tables of about the given size. Those that the options leave out have no paths. */
export function* batchesOf(
  items: Iterable<Item>,
  options: FaceOptions,
  most: { readonly vertices: number; readonly features: number },
): Generator<Paths> {
  const selection = new Selection(options);
  let builder = new PathsBuilder();
  let key = 0;
  for (const item of items) {
    addFeature(builder, item, key++, selection);
    if (builder.vertexCount < most.vertices && builder.featureCount < most.features) continue;
    yield builder.finish();
    builder = new PathsBuilder();
  }
  if (builder.featureCount > 0) yield builder.finish();
}

function checkColumns({ coordinates, offsets, features, kinds, featureCount }: Paths): void {
  if (!(features?.length === kinds?.length && offsets.length === kinds.length + 1))
    refuse("linework.offsets.length", offsets.length, "one more than the lengths of features and kinds");
  for (let path = 0; path < kinds.length; path++) {
    if (
      !(
        offsets[path] >= 0 &&
        offsets[path] <= offsets[path + 1] &&
        2 * offsets[path + 1] <= coordinates.length
      )
    )
      refuse(`linework.offsets[${path + 1}]`, offsets[path + 1], "an ascending number of a vertex");
    if (!(features[path] >= (path > 0 ? features[path - 1] : 0) && features[path] < featureCount))
      refuse(`linework.features[${path}]`, features[path], "an ascending number below featureCount");
  }
}

function refuseCoordinates(paths: Paths): void {
  const { coordinates, offsets, features } = paths;
  let at = 0;
  while (at < coordinates.length && coordinates[at] * 0 === 0) at++;
  const path = offsets.findIndex((offset) => 2 * offset > at) - 1;
  try {
    if (path >= 0) checkPoint([...coordinates.subarray(at & ~1, (at | 1) + 1)], `vertex ${at >> 1}`);
  } catch (error) {
    throw blame(error, "linework", features[path], { id: paths.ids?.[features[path]] });
  }
}

function checkedBoxOf(paths: Paths): Box {
  checkColumns(paths);
  const box = boxOfPaths(paths);
  if (Number.isNaN(box[0])) refuseCoordinates(paths);
  return box;
}

function fromPaths(paths: Paths, selection: Selection, { filter }: FaceOptions): Paths {
  const builder = new PathsBuilder();
  for (let key = 0, end = 0; key < paths.featureCount; key++) {
    const first = end;
    while (paths.features[end] === key) end++;
    const geometry = filter ? geometryOf(paths, first, end) : null;
    const properties = attributesOf(paths, key);
    const isKept = selection.keeps({ type: "Feature", id: idOf(paths, key), properties, geometry }, key);
    if (isKept) builder.addPathsOf(paths, first, end);
    builder.endFeature(paths.ids?.[key], properties);
  }
  return { ...builder.finish(), planar: paths.planar };
}

/**
 * Attributes are the caller's own objects, and columns may be too.
 * @param firstKey - The number that `filter` and errors give the first feature.
 */
export function selectLinework(linework: Linework, options: FaceOptions, firstKey = 0): Selected {
  const selection = new Selection(options);
  const { skipped, streets } = selection;
  if (isPaths(linework)) {
    const box = checkedBoxOf(linework);
    if (!options.filter && !options.groundOnly && !options.blocks)
      return { paths: linework, box, skipped, streets };
  }
  const paths = isPaths(linework)
    ? fromPaths(linework, selection, options)
    : fromGeoJson(linework, selection, firstKey);
  return { paths, box: boxOfPaths(paths), skipped, streets };
}
