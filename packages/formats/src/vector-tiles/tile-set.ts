import { blame, corrupt, FormatError } from "../errors.ts";
import { chooseLayer } from "../input/files.ts";
import type { Unpack } from "../input/unpack.ts";
import { checkUnpacking, limits } from "../limits.ts";
import { BATCH_SIZE, type Reading } from "../reading.ts";
import { layersIn, POINT, type TileLayer } from "./decode.ts";
import { hasMargin, Mosaic } from "./mosaic.ts";

/** The content of a tile, and the places that have it: columns from the west, and rows from the north. */
export interface StoredTile {
  readonly bytes: Uint8Array;
  readonly places: Iterable<readonly [column: number, row: number]>;
}

/** The highest zoom level of a file of Mapbox vector tiles. */
interface TileSet {
  /** Of the file, in bytes. */
  readonly size: number;
  readonly zoom: number;
  readonly attribution?: unknown;
  readonly unpack: Unpack;
  /** May be called more than once. */
  tiles(): Iterable<StoredTile>;
}

const MOST_LAYERS = 1000;
export const HIGHEST_ZOOM = 26;
export const picturesError = () =>
  new FormatError("its tiles are not Mapbox vector tiles, so it has no linework");

/** Gives each tile to `step`. Entries may point at one tile again and again, so unpacking is counted over them all. */
function* eachTile<T>(
  set: TileSet,
  step: (layers: TileLayer[], places: StoredTile["places"]) => T,
): Generator<T> {
  let unpacked = 0;
  for (const { bytes, places } of set.tiles()) {
    try {
      const tile = set.unpack(bytes, limits.tile);
      unpacked += tile.length;
      checkUnpacking(set.size, unpacked);
      yield step(layersIn(tile), places);
    } catch (error) {
      const [[column, row]] = places;
      throw blame(`tile ${set.zoom}/${column}/${row}`, error);
    }
  }
}

function isCutWithMargin(set: TileSet): boolean {
  for (const isFound of eachTile(set, (layers) => layers.some(hasMargin))) if (isFound) return true;
  return false;
}

/** An attribution is HTML, and a credit is text. */
const creditOf = (html: string): string =>
  html
    .replace(/<[^<>]*>/g, "")
    .replaceAll("&copy;", "©")
    .replaceAll("&amp;", "&")
    .trim();

export async function* readTileSet(reading: Reading, set: TileSet): AsyncGenerator<void> {
  const asked = reading.options.layer?.split(",").map((name) => name.trim());
  const suits = (type: number) => type !== 0 && reading.suits(type === POINT ? "Point" : "LineString");
  const mosaic = new Mosaic(set.zoom, isCutWithMargin(set));
  /** The layers, and whether each has what is wanted. */
  const seen = new Map<string, boolean>();
  const likely = () => [...seen.keys()].filter((name) => seen.get(name));
  yield* eachTile(set, (layers, places) => {
    for (const layer of layers) {
      seen.set(layer.name, seen.get(layer.name) || layer.features.some(({ type }) => suits(type)));
      if (seen.size > MOST_LAYERS) throw corrupt(`it has over ${MOST_LAYERS} layers`);
      const isAsked = (name: string) => name.toLowerCase() === layer.name.toLowerCase();
      if (asked ? asked.some(isAsked) : likely().length === 1) mosaic.add(layer, places, suits);
    }
  });
  for (const name of asked ?? [undefined]) chooseLayer([...seen.keys()], likely(), name);

  reading.impliesLonLat = true;
  reading.resolution = mosaic.resolution;
  reading.credit = typeof set.attribution === "string" ? creditOf(set.attribution) || undefined : undefined;
  let number = 0;
  for (const feature of mosaic.features()) {
    reading.add(feature, ++number);
    if (number % BATCH_SIZE === 0) yield;
  }
  for (const warning of mosaic.warnings()) reading.warn(warning);
}
