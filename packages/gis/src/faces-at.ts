import { readSeed } from "@manyfaces/arrangement/internal";
import {
  type Box,
  boxOf,
  connectorOf,
  findGaps,
  type Lines,
  LinesBuilder,
} from "@manyfaces/partition/internal";
import { type Face, type ManyFaces, segmentFaces } from "@manyfaces/segment-faces";
import type { Polygon, Position } from "geojson";
import { reachesSeam } from "./context.ts";
import { adjacencyOf } from "./describe/adjacency.ts";
import { collectionOf } from "./describe/collection.ts";
import { nearestFinder } from "./describe/nearest.ts";
import type { FaceMap } from "./face-map.ts";
import type { Gap } from "./gaps.ts";
import { LazyMap, type Located } from "./lazy/lazy-map.ts";
import { LineStore } from "./lazy/line-store.ts";
import { onMap, statusOfPlace, writerOf } from "./locate.ts";
import { type Network, readNetwork } from "./network.ts";
import { annotate, fieldsByRows, needsWholeMap } from "./numbers/annotate.ts";
import { statisticsIn } from "./numbers/statistics.ts";
import { copyProperties } from "./read/geojson.ts";
import { type PointsInput, readQueryPoints } from "./read/points.ts";
import { Reporter } from "./report.ts";
import type { FaceCollection, PointFaceProperties } from "./types/faces.ts";
import type { Linework } from "./types/input.ts";
import type { FacesAtOptions, FlattenOptions } from "./types/options.ts";
import type { Copied, CopiedFrom, Copying, PropertiesOf } from "./types/properties.ts";
import type { Report } from "./types/report.ts";
import { buildWholeMap } from "./whole-map.ts";

/** With fewer segments than this for each point, building the whole map is quicker than a window for each. */
const SEGMENTS_PER_WINDOW = 2000;

/** An algorithm for the exact faces of segments that hold some points. */
type FaceFinder = (curves: Float64Array, places: readonly Position[]) => ManyFaces<Face>;

/**
 * Finds the exact faces by a named algorithm. Per point, it gives the box of its face, in which the rounded face is
 * then built. Null says that the point is outside, and undefined that it is on a line or its face may cross 180°.
 */
function windowsByAlgorithm(
  network: Network,
  places: readonly Position[],
  options: FacesAtOptions,
  find?: FaceFinder,
) {
  const { algorithm, seed, counts } = options;
  const { tolerance, snap } = network.options;
  const search = {
    lonLat: !network.planar,
    misses: "listed",
    maxWidth: tolerance,
    snap,
    rule: "intended",
  } as const;
  const gaps = tolerance === 0 ? [] : findGaps(network.lines, search);
  const curves = network.lines.concat(connectorsOf(gaps)).curves();
  const { faces, faceOf } =
    find?.(curves, places) ?? segmentFaces(curves, places, { algorithm, seed, counts });
  const outside = reachesSeam(network, network.box) ? undefined : null;
  const boxes = faces.map(({ outer }): Box | null | undefined =>
    outer ? boxOf(outer.coordinates) : outside,
  );
  return Array.from(faceOf, (face) => boxes[face]);
}

type Found = Pick<Located, "map" | "place">;

/** Undefined for a point that is known to be outside. */
function* locateAll(
  network: Network,
  places: readonly Position[],
  options: FacesAtOptions,
  find: FaceFinder | undefined,
): Generator<Found | undefined> {
  const { algorithm = "auto", seed, counts } = options;
  const store = new LineStore(network.lines, network.box);
  const lazy = new LazyMap(store, network);
  readSeed(seed);
  const isNamed = find !== undefined || algorithm !== "auto";
  const wantsWhole = !isNamed && store.size < SEGMENTS_PER_WINDOW * places.length;
  const isWalked = isNamed || (wantsWhole && !lazy.buildWhole(places.length));
  const windows = isWalked ? windowsByAlgorithm(network, places, options, find) : [];
  for (const [i, [x, y]] of places.entries())
    yield windows[i] === null ? undefined : lazy.locate(x, y, windows[i]);
  if (counts) counts.segmentsBuilt = (counts.segmentsBuilt ?? 0) + lazy.segmentsBuilt;
}

/** As `locateAll`, in a whole map. */
function* locateIn(map: FaceMap, places: readonly Position[]): Generator<Found | undefined> {
  for (const [x, y] of places) yield { map, place: map.placeOf(x, y) };
}

/**
 * The face around each point, once each, in order of their first points. For a few points, only the linework near
 * those faces is examined. A point on a line or outside is in no face; `onReport` tells which. Inputs stay unchanged.
 * @param points - GeoJSON points or polygons, one position or many. They are numbered in order; a MultiPoint gives several.
 * @throws RangeError naming the feature or option that makes no sense.
 */
export function facesAt<
  Points extends PointsInput,
  Lines extends Linework = Linework,
  Asked extends Copied = false,
>(
  points: Points,
  linework: Lines,
  options: FacesAtOptions & Copying<Asked> & { readonly flatten: true },
): FaceCollection<PointFaceProperties<PropertiesOf<Points>, CopiedFrom<Lines, Asked>>, Polygon>;
export function facesAt<
  Points extends PointsInput,
  Lines extends Linework = Linework,
  Asked extends Copied = false,
>(
  points: Points,
  linework: Lines,
  options?: FacesAtOptions & Copying<Asked> & FlattenOptions,
): FaceCollection<PointFaceProperties<PropertiesOf<Points>, CopiedFrom<Lines, Asked>>>;
export function facesAt(
  points: PointsInput,
  linework: Linework,
  options: FacesAtOptions & FlattenOptions = {},
): FaceCollection<PointFaceProperties<unknown, unknown>> {
  return collectionOf(facesAtBy(undefined, points, linework, options).features, options);
}

/** As `facesAt`, with the caller's algorithm if there is one. */
export function facesAtBy(
  find: FaceFinder | undefined,
  points: PointsInput,
  linework: Linework,
  options: FacesAtOptions,
): FaceCollection<PointFaceProperties> {
  const network = readNetwork(linework, options);
  // Polygons count as points, unless there is no linework: then the two arguments have been exchanged.
  const query = readQueryPoints(points, "points", network.paths.kinds.length > 0 ? network : undefined);
  const { positions, properties } = query;
  const reporter = new Reporter(network, options);
  const places = positions.flatMap((point) => (point ? [onMap(network, point)] : []));
  const whole = needsWholeMap(options)
    ? annotate(
        buildWholeMap(network, options),
        network,
        options,
        query,
        options.nearest ? nearestFinder : undefined,
      )
    : undefined;
  const answers = whole ? locateIn(whole.map, places) : locateAll(network, places, options, find);

  const features: FaceCollection<PointFaceProperties>["features"] = [];
  /** By id: the points in each face that has been met. Windows number faces each in their own way. */
  const pointsIn = new Map<string, number[]>();
  const written: number[] = [];
  const meet = (map: FaceMap, face: number): number[] => {
    const pointIndices: number[] = [];
    pointsIn.set(map.partition.idOf(face), pointIndices);
    reporter.count(map, face);
    if (map.statusOf(face) !== "face") return pointIndices;
    written.push(face);
    const feature = writerOf(map).feature(face);
    features.push({ ...feature, properties: Object.assign(feature.properties, { pointIndices }) });
    return pointIndices;
  };
  const statuses: Report["points"] = [];
  const { counts } = options;
  for (let index = 0; index < positions.length; index++) {
    const found: Found | undefined = positions[index] ? answers.next().value : undefined;
    if (counts) counts.pointsLocated = (counts.pointsLocated ?? 0) + 1;
    if (options.onReport)
      statuses.push(found ? statusOfPlace(found.map, found.place) : { at: "outside", faces: [] });
    const face = found?.place.faces[0] ?? -1;
    if (!found || found.place.sources || face < 0) continue;
    (pointsIn.get(found.map.partition.idOf(face)) ?? meet(found.map, face)).push(index);
  }
  // Running the generator to its end adds its counts.
  answers.next();
  for (const { properties: own } of options.pointProperties ? features : [])
    own.pointProperties = own.pointIndices.map((index) => copyProperties(properties[index]));
  if (whole && options.adjacency) whole.report.adjacency = adjacencyOf(whole.map, written);
  const fields = whole || statisticsIn(options).length === 0 ? undefined : fieldsByRows(options, properties);
  for (const { properties: own } of fields ? features : []) Object.assign(own, fields?.of(own.pointIndices));
  reporter.finish(statuses, whole?.report ?? (fields && { unusableValues: fields.unusableValues }));
  return { type: "FeatureCollection", features };
}

/** The connectors of some gaps, with sources that count from `connectorOf(0)`. */
function connectorsOf(gaps: readonly Gap[]): Lines {
  const builder = new LinesBuilder();
  for (const [gap, { path }] of gaps.entries()) builder.add(path.flat(), connectorOf(gap));
  return builder.finish();
}
