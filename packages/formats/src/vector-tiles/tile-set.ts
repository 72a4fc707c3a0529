import { VectorTile } from "@mapbox/vector-tile";
import { PbfReader } from "pbf";
import { blame, FormatError } from "../errors.ts";
import { chooseLayer } from "../input/files.ts";
import type { Unpack } from "../input/unpack.ts";
import { limits } from "../limits.ts";
import { BATCH_SIZE, type Reading } from "../reading.ts";
import { hasMargin, Mosaic, POINT } from "./mosaic.ts";

/** The content of a tile, and the places that have it: columns from the west, and rows from the north. */
export interface StoredTile {
  readonly bytes: Uint8Array;
  readonly places: Iterable<readonly [column: number, row: number]>;
}

/** The highest zoom level of a file of Mapbox vector tiles. */
export interface TileSet {
  readonly zoom: number;
  readonly attribution?: unknown;
  readonly unpack: Unpack;
  /** May be called more than once. */
  tiles(): Iterable<StoredTile>;
}

export const HIGHEST_ZOOM = 26;
export const picturesError = () =>
  new FormatError("its tiles are not Mapbox vector tiles, so it has no linework");

function inTile<T>(
  { zoom, unpack }: TileSet,
  { bytes, places }: StoredTile,
  step: (tile: VectorTile) => T,
): T {
  try {
    return step(new VectorTile(new PbfReader(unpack(bytes, limits.tile))));
  } catch (error) {
    const [[column, row]] = places;
    throw blame(`tile ${zoom}/${column}/${row}`, error);
  }
}

function isCutWithMargin(set: TileSet): boolean {
  for (const stored of set.tiles()) {
    if (inTile(set, stored, ({ layers }) => Object.values(layers).some(hasMargin))) return true;
  }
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
  for (const stored of set.tiles()) {
    inTile(set, stored, ({ layers }) => {
      for (const layer of Object.values(layers)) {
        let isLikely = seen.get(layer.name) ?? false;
        for (let i = 0; i < layer.length && !isLikely; i++) isLikely = suits(layer.feature(i).type);
        seen.set(layer.name, isLikely);
        const isAsked = (name: string) => name.toLowerCase() === layer.name.toLowerCase();
        if (asked ? asked.some(isAsked) : likely().length === 1) mosaic.add(layer, stored.places, suits);
      }
    });
    yield;
  }
  for (const name of asked ?? [undefined]) chooseLayer([...seen.keys()], likely(), name);

  reading.impliesLonLat = true;
  reading.credit = typeof set.attribution === "string" ? creditOf(set.attribution) || undefined : undefined;
  let number = 0;
  for (const feature of mosaic.features()) {
    reading.add(feature, ++number);
    if (number % BATCH_SIZE === 0) yield;
  }
  for (const warning of mosaic.warnings()) reading.warn(warning);
}
