import type { FaceOptions } from "@manyfaces/gis";
import { fitsLonLat, readNetwork } from "@manyfaces/gis/internal";
import { PathsBuilder } from "@manyfaces/partition";
import { type Box, boxOf } from "@manyfaces/partition/internal";
import type { Chunk } from "./cutter.ts";
import { planLevels, type Tile } from "./plan.ts";
import type { Reach } from "./reach.ts";

const LOCAL_OPTIONS = [
  "planar",
  "tolerance",
  "snap",
  "limit",
  "blocks",
  "metersPerUnit",
  "mergeSlivers",
  "minArea",
  "minWidth",
  "maxArea",
  "measures",
  "innerEdges",
  "connectors",
  "neighbors",
  "lineProperties",
] as const;

/** The options of `polygonize` under which a face depends only on the linework near it. */
type TileOptions = Pick<FaceOptions, (typeof LOCAL_OPTIONS)[number]>;

export interface PlanOptions extends TileOptions {
  /** About how many segments a tile of level 0 has. @defaultValue 262144 */
  readonly tileSize?: number;
  /** The most tiles that are joined in one step. @defaultValue 16 */
  readonly fanIn?: number;
}

/** What is settled once for the whole map, so that all tiles agree. It is plain data, to be handed on unchanged. */
export interface TileSettings {
  readonly options: TileOptions & { readonly planar: boolean };
  /** Holds all linework and points. */
  readonly extent: Box;
  readonly reach: Reach;
}

export interface TilePlan {
  readonly settings: TileSettings;
  /** In an order in which they can be run. */
  readonly tiles: readonly Tile[];
}

/**
 * Divides the plane into tiles that hold about equal shares of the chunks.
 * @throws RangeError if an option makes no sense, or cannot be applied tile by tile.
 */
export function planTiles(
  chunks: readonly Pick<Chunk, "box" | "size">[],
  options: PlanOptions = {},
): TilePlan {
  const { tileSize = 2 ** 18, fanIn = 16, ...given } = options;
  if (!(tileSize >= 1)) throw new RangeError(`tileSize is ${tileSize}; expected at least 1`);
  if (!(fanIn >= 2)) throw new RangeError(`fanIn is ${fanIn}; expected at least 2`);
  for (const [name, value] of Object.entries(given)) {
    if (value !== undefined && !(LOCAL_OPTIONS as readonly string[]).includes(name))
      throw new RangeError(`the option ${name} cannot be applied tile by tile`);
  }
  const corners = chunks.flatMap(({ box }) => box);
  const planar = given.planar ?? (fitsLonLat(boxOf(corners)) ? undefined : true);
  const limit = readNetwork(new PathsBuilder().finish(), { ...given, planar });
  if (limit.box[0] <= limit.box[2]) corners.push(...limit.box);
  const extent: Box = corners.length > 0 ? boxOf(corners) : [0, 0, 0, 0];
  const latitude = limit.planar ? 0 : Math.max(-extent[1], extent[3]);
  const magnitude = Math.max(...extent.map(Math.abs));
  const [, south, x, north] = limit.reachOf([0, latitude, 0, latitude], magnitude);
  const reach = { x: Math.min(x, Number.MAX_VALUE), y: Math.min(0.6 * (north - south), Number.MAX_VALUE) };
  const settings = { options: { ...given, planar: limit.planar }, extent, reach };
  return { settings, tiles: planLevels(chunks, reach, tileSize, Math.floor(fanIn)) };
}
