// Turns dropped files into linework and points. It answers with all of a drop or with an error, never with part.
import {
  type Crs,
  type Dataset,
  FormatError,
  groupFiles,
  lonLat,
  type ReadOptions,
  readFeatures,
  reproject,
} from "@manyfaces/formats";
import { lineworkBounds } from "@manyfaces/gis";
import { expose } from "comlink";
import type { Feature, Point } from "geojson";
import { boxOf, pathsOf } from "../shared/geometry.ts";
import type { Box } from "../shared/model.ts";
import { storeFeatures } from "../shared/stored.ts";

export interface Loaded {
  readonly title: string;
  readonly parts: Blob[];
  readonly count: number;
  readonly bounds: Box;
}

export interface Drop {
  readonly lines?: Loaded & { readonly crs: Crs; readonly planar: boolean; readonly credit?: string };
  readonly points?: Loaded;
  /** What was skipped or looks wrong, in words. */
  readonly remarks: string[];
}

export interface Refusal {
  readonly refusal: string;
  /** The options that would settle it, if the file is merely ambiguous. */
  readonly options: readonly (keyof ReadOptions)[];
}

interface Layer {
  readonly name: string;
  readonly crs: Crs;
  readonly features: Feature[];
  readonly credit?: string;
}

const isLine = ({ geometry }: Feature) => pathsOf(geometry).length > 0;

function pointsOf(feature: Feature): Feature<Point>[] {
  const { geometry } = feature;
  if (geometry?.type === "Point") return [{ ...feature, geometry }];
  if (geometry?.type !== "MultiPoint") return [];
  return geometry.coordinates.map((coordinates) => ({
    ...feature,
    geometry: { type: "Point", coordinates },
  }));
}

function remarksOn(name: string, { skipped, warnings, features }: Dataset): string[] {
  const empty = features.filter((feature) => !isLine(feature) && pointsOf(feature).length === 0).length;
  return [
    ...warnings,
    ...skipped.map(
      ({ count, reason, places }) => `${name}: skipped ${count} (${reason}): ${places.join(", ")}`,
    ),
    ...(empty > 0 ? [`${name}: skipped ${empty} (no lines or points)`] : []),
  ];
}

/** The layers' features in one coordinate system. A file that names none is taken to share the target's. */
async function merge(layers: Layer[], target: Crs): Promise<Feature[]> {
  const batches = [];
  for (const { name, crs, features } of layers) {
    if (crs.kind === "unknown" || crs.name === target.name) batches.push(features);
    else if (target.kind !== "unknown") batches.push(await reproject(features, crs, target));
    else throw new Error(`${name} is in ${crs.name}, and the linework does not name its coordinate system.`);
  }
  return batches.flat();
}

function load(layers: Layer[], features: Feature[], bounds: Box): Loaded {
  const title = layers.map(({ name }) => name).join(", ");
  return { title, parts: storeFeatures(features), count: features.length, bounds };
}

function isWithinDegrees([west, south, east, north]: Box): boolean {
  return Math.max(-west, east) <= 180 && Math.max(-south, north) <= 90;
}

async function loadLines(layers: Layer[], remarks: string[]): Promise<Drop["lines"]> {
  if (layers.length === 0) return undefined;
  const { name, crs: stated, credit } = layers.find(({ crs }) => crs.kind !== "unknown") ?? layers[0];
  let crs = stated.kind === "geographic" ? lonLat : stated;
  const features = await merge(layers, crs);
  const bounds = boxOf(features.flatMap(({ geometry }) => pathsOf(geometry)));
  if (crs.kind === "unknown") {
    if (isWithinDegrees(bounds)) crs = lonLat;
    const taken = crs === lonLat ? "taken as longitude and latitude" : "shown in its own units";
    remarks.push(`The coordinate system of ${name} is unknown, so it is ${taken}.`);
  }
  const planar = crs.kind !== "geographic";
  // This also refuses what the map could not use, while the map on show is still untouched.
  if (!lineworkBounds(features, { planar })) throw new Error(`${name} has only lines of no length.`);
  return { ...load(layers, features, bounds), crs, planar, credit };
}

async function loadPoints(layers: Layer[], crs: Crs): Promise<Drop["points"]> {
  if (layers.length === 0) return undefined;
  const points = (await merge(layers, crs)).flatMap(pointsOf);
  const bounds = boxOf([points.map(({ geometry }) => geometry.coordinates)]);
  if (crs.kind === "geographic" && !isWithinDegrees(bounds)) {
    throw new Error(
      `${layers[0].name} is not in longitude and latitude, as the map is. Drop its linework with it.`,
    );
  }
  return load(layers, points, bounds);
}

async function readDrop(files: File[], mapCrs: Crs, options: ReadOptions): Promise<Drop> {
  const lineLayers: Layer[] = [];
  const pointLayers: Layer[] = [];
  const remarks = [];
  for (const group of groupFiles(files)) {
    const { name } = group.find((file) => /\.shp$/i.test(file.name)) ?? group[0];
    const dataset = await readFeatures(group, options);
    const { crs, credit } = dataset;
    const lines = dataset.features.filter(isLine);
    const points = dataset.features.flatMap(pointsOf);
    if (lines.length + points.length === 0) throw new Error(`${name} holds no lines, polygons or points.`);
    if (lines.length > 0) lineLayers.push({ name, crs, credit, features: lines });
    if (points.length > 0) pointLayers.push({ name, crs, features: points });
    remarks.push(...remarksOn(name, dataset));
  }
  const lines = await loadLines(lineLayers, remarks);
  return { lines, points: await loadPoints(pointLayers, lines?.crs ?? mapCrs), remarks };
}

const reader = {
  /** Points that come without linework are brought into `mapCrs`. */
  async read(files: File[], mapCrs: Crs, options: ReadOptions): Promise<Drop | Refusal> {
    try {
      return await readDrop(files, mapCrs, options);
    } catch (error) {
      // A thrown error would reach the page without its `options`.
      if (error instanceof FormatError) return { refusal: error.message, options: error.options };
      throw error;
    }
  },
};

export type Reader = typeof reader;
expose(reader);
