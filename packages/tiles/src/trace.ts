import type { FaceFeature, FaceProperties, PointFaceProperties } from "@manyfaces/gis";
import {
  buildMap,
  type FaceMap,
  FeatureWriter,
  gapKeysOf,
  placeIn,
  readNetwork,
} from "@manyfaces/gis/internal";
import { type Box, boxHolds } from "@manyfaces/partition/internal";
import { assemble, type Contents, toPaths } from "./assemble.ts";
import { PieceWriter, POINT } from "./chunk.ts";
import { finalityOf } from "./finality.ts";
import { leaveLinework } from "./leftover.ts";
import type { Tile } from "./plan.ts";
import { windowOf } from "./reach.ts";
import type { TileSettings } from "./settings.ts";

/** Where a point can be, if not in a face. */
export const POINT_STATUSES = ["line", "outside", "sliver"] as const;

/** Counts that add up over all tiles. */
export interface Tally {
  faces: number;
  slivers: number;
  /** A key for each connector on the faces. Two tiles may have the same. */
  gaps: string[];
}

/** A tile that has been run. */
export interface Traced {
  readonly map: FaceMap;
  /** The faces of `map` that are final here and that the options let through, ascending. */
  readonly faces: Int32Array;
  /** The places in `contents.points` of the points in each of those faces. */
  readonly pointsIn: ReadonlyMap<number, number[]>;
  /** The numbers of the points that are known to be in no face, and for each its place in `POINT_STATUSES`. */
  readonly points: Float64Array;
  readonly statuses: Uint8Array;
  readonly contents: Contents;
  readonly tally: Tally;
  readonly leftover: Uint8Array;
}

/** A face near 180° may go on at the far side of the map, so only the last tile has all of it. */
function innerBox(box: Box, { options, reach }: TileSettings): Box {
  const edge = 180 - 2 * reach.x;
  return options.planar ? box : [Math.max(box[0], -edge), box[1], Math.min(box[2], edge), box[3]];
}

/** Answers the points that it can, and leaves the others to the parent. */
function locatePoints(
  { points }: Contents,
  map: FaceMap,
  isFinal: Uint8Array,
  isLast: boolean,
  writer: PieceWriter,
) {
  const { coordinates, starts, identities } = points;
  const { limit } = map.context;
  const pointsIn = new Map<number, number[]>();
  const [numbers, statuses]: number[][] = [[], []];
  for (let piece = 0; piece < starts.length; piece++) {
    const x = coordinates[2 * piece];
    const y = coordinates[2 * piece + 1];
    const { faces, sources } = placeIn(map, x, y);
    const isKnown = sources || isLast || isFinal[faces[0]] === 1;
    if (!isKnown && (!limit || limit.contains(x, y))) {
      writer.open(starts[piece], 0, POINT, identities[piece]);
      writer.extend(coordinates, piece, piece + 1);
      continue;
    }
    const status = sources ? "line" : isKnown ? map.statusOf(faces[0]) : "outside";
    if ((status === "face" || status === "sliver") && !pointsIn.get(faces[0])?.push(piece))
      pointsIn.set(faces[0], [piece]);
    if (status === "face") continue;
    numbers.push(starts[piece]);
    statuses.push(POINT_STATUSES.indexOf(status));
  }
  return { pointsIn, points: Float64Array.from(numbers), statuses: Uint8Array.from(statuses) };
}

/** The final faces that the options let through, and that are among the `wanted` if those are given. */
function listFaces(map: FaceMap, isFinal: Uint8Array, wanted?: ReadonlyMap<number, unknown>) {
  const faces: number[] = [];
  const gaps = new Set<string>();
  let slivers = 0;
  for (let face = 0; face < isFinal.length; face++) {
    if (!isFinal[face] || wanted?.has(face) === false) continue;
    const status = map.statusOf(face);
    if (status === "sliver") slivers++;
    if (status !== "face") continue;
    faces.push(face);
    if (map.gaps.length > 0) for (const key of gapKeysOf(map, face)) gaps.add(key);
  }
  return { faces: Int32Array.from(faces), tally: { faces: faces.length, slivers, gaps: [...gaps] } };
}

/** @param onlyAtPoints - Leaves out the faces that hold no point. */
export function trace(settings: TileSettings, tile: Tile, contents: Contents, onlyAtPoints: boolean): Traced {
  const network = readNetwork(toPaths(contents.lines), settings.options);
  const map = buildMap(network, network.lines, network.box);
  const { isLast } = tile;
  const box = isLast ? undefined : innerBox(tile.box, settings);
  const children = tile.children.map((child) => innerBox(child.box, settings));
  const finality = finalityOf(map, box, children, contents.deferred, settings);
  const { isFinal } = finality;

  const writer = new PieceWriter();
  if (!isLast) leaveLinework(contents.lines, map.first.built.partition, finality, tile, settings, writer);
  const located = locatePoints(contents, map, isFinal, isLast, writer);

  const { faces, tally } = listFaces(map, isFinal, onlyAtPoints ? located.pointsIn : undefined);
  const isOwn = (other: Box) =>
    (!box || boxHolds(box, other)) && !children.some((child) => boxHolds(child, other));
  if (!onlyAtPoints) tally.slivers += map.built.slivers.filter((one) => one.hasCollapsed && isOwn(one.box)).length;
  return { map, faces, ...located, contents, tally, leftover: writer.take() };
}

/** The faces as GeoJSON, each made when it is asked for. */
export function* featuresOf(
  traced: Traced,
  listsBoundary = true,
): Generator<FaceFeature<FaceProperties & Partial<PointFaceProperties>>> {
  const writer = new FeatureWriter(traced.map, listsBoundary);
  const { starts, identities } = traced.contents.points;
  for (const face of traced.faces) {
    const feature = writer.feature(face);
    const pieces = traced.pointsIn.get(face);
    // Without a boundary the list is empty, and an undefined property is not written.
    if (!listsBoundary) Object.assign(feature.properties, { boundary: undefined });
    if (pieces)
      Object.assign(feature.properties, {
        pointIndices: pieces.map((piece) => starts[piece]),
      });
    if (pieces && identities.length > 0)
      Object.assign(feature.properties, { pointProperties: pieces.map((piece) => identities[piece]?.[1]) });
    yield feature;
  }
}

export const contentsOf = ({ reach }: TileSettings, { box }: Tile, chunks: Iterable<Uint8Array>): Contents =>
  assemble(chunks, box, windowOf(box, reach));

export interface TileResult {
  /** The faces that are final in this tile, as `polygonize` gives them. No other tile gives any of them. */
  readonly faces: Iterable<FaceFeature>;
  /** A chunk with all that the tile's parent needs of it. */
  readonly leftover: Uint8Array;
}

/**
 * Runs a tile of level 0. It is a pure function.
 * @param chunks - The bytes of the chunks that `tile.chunks` numbers, in any order.
 */
export function traceTile(settings: TileSettings, tile: Tile, chunks: Iterable<Uint8Array>): TileResult {
  const traced = trace(settings, tile, contentsOf(settings, tile, chunks), false);
  return { faces: { [Symbol.iterator]: () => featuresOf(traced) }, leftover: traced.leftover };
}

/**
 * Runs a tile of a higher level. It is a pure function.
 * @param leftovers - The `leftover` of each of its children, in any order.
 * @throws RangeError if their number is wrong.
 */
export function joinTiles(settings: TileSettings, tile: Tile, leftovers: readonly Uint8Array[]): TileResult {
  if (leftovers.length !== tile.children.length)
    throw new RangeError(
      `tile ${tile.number} has ${tile.children.length} children, but ${leftovers.length} leftovers were given`,
    );
  return traceTile(settings, tile, leftovers);
}
