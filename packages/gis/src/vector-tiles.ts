import { refuse } from "./options.ts";

/** In metres, which is the width of Web Mercator's world. */
const EQUATOR = 40_075_016.686;
/** Tile makers round each vertex to the grid, and drop those within up to three cells of a straight course. */
const CELLS = 4;

/**
 * The `snap`, in metres, that mends the junctions of lines from vector tiles.
 * @param zoom - Of the tiles that the lines came from, which is at most their source's `maxzoom`.
 * @param extent - The cells of the grid along a tile's side.
 * @throws RangeError naming the argument that makes no sense.
 */
export function snapForTiles(zoom: number, latitude: number, extent = 4096): number {
  if (!(Number.isFinite(zoom) && zoom >= 0)) refuse("zoom", zoom, "a finite number, 0 or more");
  if (!(Math.abs(latitude) <= 90)) refuse("latitude", latitude, "degrees from -90 to 90");
  if (!(Number.isFinite(extent) && extent > 0)) refuse("extent", extent, "a finite number above 0");
  return (CELLS * EQUATOR * Math.cos((latitude * Math.PI) / 180)) / (2 ** Math.floor(zoom) * extent);
}
