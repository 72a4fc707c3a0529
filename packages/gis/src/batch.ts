import { readSeed } from "@manyfaces/arrangement/internal";
import type { Position } from "geojson";
import { type Atlas, JOIN_WORK_PER_SEGMENT, type Piece } from "./atlas.ts";
import { Describer } from "./describe/describer.ts";
import { gapKey } from "./gaps/gap-finder.ts";
import { Network } from "./network.ts";
import { wrapLongitude } from "./read/antimeridian.ts";
import { copyProperties } from "./read/geojson.ts";
import { type PointsInput, readQueryPoints } from "./read/points.ts";
import { type OnLine, type Region, type RegionOptions, Regions, type Verdict } from "./regions.ts";
import type {
  FaceCollection,
  FaceFeature,
  FacesAtOptions,
  Linework,
  PointFaceProperties,
  PolygonizeOptions,
  Report,
} from "./types.ts";

/** With fewer segments than these for each point, it is quicker to close all gaps, and to build all faces. */
const SEGMENTS_TO_CLOSE_LAZILY = 200;
const SEGMENTS_TO_WALK = 12;

/** One call's linework, and the counts for its report. */
class Job {
  readonly regions: Regions;
  readonly #describer: Describer;
  readonly #options: PolygonizeOptions;
  readonly #gaps = new Set<string>();
  #slivers = 0;

  constructor(linework: Linework, options: PolygonizeOptions) {
    this.regions = new Regions(Network.read(linework, options), options);
    this.#describer = new Describer(this.regions, options);
    this.#options = options;
  }

  /** To be called once for each face. */
  count(verdict: Verdict): Verdict {
    if (verdict.at === "sliver") this.#slivers++;
    if (verdict.at === "face" && this.#options.onReport) {
      for (const gap of this.#describer.gapsOf(verdict)) this.#gaps.add(gapKey(gap));
    }
    return verdict;
  }

  feature(region: Region): FaceFeature {
    return this.#describer.feature(region);
  }

  report(points: Report["points"]): void {
    const { planar, tally } = this.regions.atlas.network;
    this.#options.onReport?.({
      planar,
      ...tally,
      gapsClosed: this.#gaps.size,
      slivers: this.#slivers,
      points,
    });
  }
}

/** As `polygonize`, but builds each feature when it is asked for. */
export function* eachFace(
  linework: Linework,
  options: PolygonizeOptions & RegionOptions = {},
): Generator<FaceFeature> {
  const job = new Job(linework, options);
  const joined = new Set<string>();
  for (const piece of job.regions.atlas.allPieces()) {
    if (joined.size > 0 && joined.has(piece.key)) continue;
    const verdict = job.count(job.regions.judge(piece));
    if (verdict.pieces.length > 1) for (const { key } of verdict.pieces) joined.add(key);
    if (verdict.at === "face") yield job.feature(verdict);
  }
  job.report([]);
}

/**
 * Every face that the linework encloses, as a valid polygon. Lines need no nodes where they cross.
 * Replaces `@turf/polygonize`. The input stays unchanged.
 * @throws RangeError naming the feature or option that makes no sense.
 */
export function polygonize(linework: Linework, options: PolygonizeOptions = {}): FaceCollection {
  return { type: "FeatureCollection", features: [...eachFace(linework, options)] };
}

function piecesAt(atlas: Atlas, positions: readonly Position[], options: FacesAtOptions): Piece[] {
  const { algorithm = "auto", seed, counts } = options;
  const segmentsPerPoint = atlas.network.count / positions.length;
  if (algorithm !== "walk" && !(algorithm === "auto" && segmentsPerPoint >= SEGMENTS_TO_WALK)) {
    return atlas.piecesAt(Float64Array.from(positions.flat()), { algorithm, seed, counts });
  }
  readSeed(seed);
  if (algorithm === "auto" && segmentsPerPoint < SEGMENTS_TO_CLOSE_LAZILY) {
    atlas.closer.closeAll(atlas.network.closePairs(JOIN_WORK_PER_SEGMENT * atlas.network.count));
  }
  const pieces = positions.map(([x, y]) => atlas.pieceAt(x, y));
  if (counts) {
    for (const [name, count] of Object.entries(atlas.network.walker.counts))
      counts[name] = (counts[name] ?? 0) + count;
  }
  return pieces;
}

function statusOf(found: Verdict | OnLine): Report["points"][number] {
  if (found.at === "line") return { at: "line", faces: found.regions.map(({ id }) => id) };
  return { at: found.at, faces: found.at === "face" ? [found.id] : [] };
}

/**
 * The face around each point, once each, in order of their first points. Only the linework near those faces
 * is examined. A point on a line or outside is in no face; `onReport` tells which. Inputs stay unchanged.
 * @param points - GeoJSON points, one position or many. They are numbered in order; a MultiPoint gives several.
 * @throws RangeError naming the feature or option that makes no sense.
 */
export function facesAt(
  points: PointsInput,
  linework: Linework,
  options: FacesAtOptions = {},
): FaceCollection<PointFaceProperties> {
  const { positions, properties } = readQueryPoints(points);
  const job = new Job(linework, options);
  const { regions } = job;
  const { planar, hasSeam } = regions.atlas.network;
  const places = positions.flatMap((point) =>
    point ? [[planar ? point[0] : wrapLongitude(point[0]), point[1]]] : [],
  );
  const pieces = piecesAt(regions.atlas, places, options);

  const verdicts = new Map<string, Verdict>();
  const once = (verdict: Verdict): Verdict => {
    const known = verdicts.get(verdict.pieces[0]?.key);
    if (!known) for (const { key } of job.count(verdict).pieces) verdicts.set(key, verdict);
    return known ?? verdict;
  };
  const find = (place: Position, piece: Piece): Verdict | OnLine => {
    if (piece !== null) return (piece && verdicts.get(piece.key)) ?? once(regions.judge(piece));
    const mayBeInFace = hasSeam && Math.abs(place[0]) === 180;
    const found = options.onReport || mayBeInFace ? regions.judgeOnSegment(place) : regions.judge(undefined);
    return found.at === "line" ? found : once(found);
  };

  const pointsIn = new Map<Region, number[]>();
  const statuses: Report["points"] = [];
  for (let index = 0, next = 0; index < positions.length; index++) {
    const found = positions[index] ? find(places[next], pieces[next++]) : regions.judge(undefined);
    if (options.onReport) statuses.push(statusOf(found));
    if (found.at === "face" && !pointsIn.get(found)?.push(index)) pointsIn.set(found, [index]);
  }
  const features = Array.from(pointsIn, ([region, pointIndices]) => {
    const face = job.feature(region);
    const own: PointFaceProperties = Object.assign(face.properties, { pointIndices });
    if (options.pointProperties)
      own.pointProperties = pointIndices.map((index) => copyProperties(properties[index]));
    return { ...face, properties: own };
  });
  job.report(statuses);
  return { type: "FeatureCollection", features };
}
