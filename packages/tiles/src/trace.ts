import type { FaceFeature, FaceProperties, PointFaceProperties } from "@manyfaces/gis";
import { FaceMap, FeatureWriter, readNetwork } from "@manyfaces/gis/internal";
import { type Box, boxHolds } from "@manyfaces/partition/internal";
import { assemble, type Contents, toPaths } from "./assemble.ts";
import { PieceWriter } from "./chunk.ts";
import { finalityOf } from "./finality.ts";
import { leaveLinework } from "./leftover.ts";
import { type Located, locate, type Sought } from "./locate.ts";
import type { Tile } from "./plan.ts";
import { windowOf } from "./reach.ts";
import type { TileSettings } from "./settings.ts";

/** Counts that add up over all tiles. */
export interface Tally {
  faces: number;
  slivers: number;
  labelsInFaces: number;
  /** The faces with no label, and those with several, whether they hold points or not. */
  unlabelled: number;
  crowded: number;
  /** A key for each connector on the faces. Two tiles may have the same. */
  gaps: string[];
}

/** A tile that has been run. */
export interface Traced extends Located {
  readonly map: FaceMap;
  /** The faces of `map` that are final here and that the options let through, ascending. */
  readonly faces: Int32Array;
  readonly contents: Contents;
  readonly tally: Tally;
  readonly leftover: Uint8Array;
}

/** A face near 180° may go on at the far side of the map, so only the last tile has all of it. */
function innerBox(box: Box, { options, reach }: TileSettings): Box {
  const edge = 180 - 2 * reach.x;
  return options.planar ? box : [Math.max(box[0], -edge), box[1], Math.min(box[2], edge), box[3]];
}

/** The final faces that the options let through. */
function listFaces(
  map: FaceMap,
  isFinal: Uint8Array,
  { pointsIn, labelsIn }: Located,
  onlyAtPoints: boolean,
) {
  const faces: number[] = [];
  const gaps = new Set<string>();
  const tally = { slivers: 0, labelsInFaces: 0, unlabelled: 0, crowded: 0 };
  for (let face = 0; face < isFinal.length; face++) {
    if (!isFinal[face]) continue;
    const isWanted = !onlyAtPoints || pointsIn.has(face);
    const status = map.statusOf(face);
    if (status === "sliver" && isWanted) tally.slivers++;
    if (status !== "face") continue;
    const labels = labelsIn.get(face)?.length ?? 0;
    tally.labelsInFaces += labels;
    if (labels === 0) tally.unlabelled++;
    if (labels > 1) tally.crowded++;
    if (!isWanted) continue;
    faces.push(face);
    if (map.gaps.length > 0) for (const key of map.gapKeysOf(face)) gaps.add(key);
  }
  return { faces: Int32Array.from(faces), tally: { ...tally, faces: faces.length, gaps: [...gaps] } };
}

export function trace(settings: TileSettings, tile: Tile, contents: Contents, sought?: Sought): Traced {
  const { pointCount = 0, onlyAtPoints = false } = sought ?? {};
  const network = readNetwork(toPaths(contents.lines), settings.options);
  const map = FaceMap.build(network, network.lines, network.box);
  const { isLast } = tile;
  const box = isLast ? undefined : innerBox(tile.box, settings);
  const children = tile.children.map((child) => innerBox(child.box, settings));
  const finality = finalityOf(map, box, children, contents.deferred, settings);
  const { isFinal } = finality;

  const writer = new PieceWriter();
  if (!isLast) leaveLinework(contents.lines, map.first.built.partition, finality, tile, settings, writer);
  const located = locate(map, contents.points, pointCount, isLast ? undefined : isFinal, writer);

  const { faces, tally } = listFaces(map, isFinal, located, onlyAtPoints);
  const isOwn = (other: Box) =>
    (!box || boxHolds(box, other)) && !children.some((child) => boxHolds(child, other));
  if (!onlyAtPoints)
    tally.slivers += map.built.slivers.filter((one) => one.hasCollapsed && isOwn(one.box)).length;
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
    if (pieces)
      Object.assign(feature.properties, {
        pointIndices: pieces.map((piece) => starts[piece]),
      });
    if (pieces && identities.length > 0)
      Object.assign(feature.properties, { pointProperties: pieces.map((piece) => identities[piece]?.[1]) });
    if (traced.labelsIn.has(face))
      Object.assign(feature.properties, { labelIndices: traced.labelsIn.get(face) });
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
  const traced = trace(settings, tile, contentsOf(settings, tile, chunks));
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
