import type { Position } from "geojson";
import { lonLat, transformBetween } from "./crs.ts";
import type { Box, Crs } from "./types.ts";

/** Points in a map's coordinate system, with the evidence for two common mistakes. */
export interface PlacedPoints {
  /** Undefined for a point that has no place in the map's system. */
  readonly positions: (Position | undefined)[];
  /** How many lie in the map's box. */
  readonly onMap: number;
  /** How many of the others would, with x and y exchanged. */
  readonly onMapIfSwapped: number;
  /** The points name no system and all miss a projected map, which some would hit as longitude and latitude. */
  readonly lookLikeLonLat: boolean;
  /** Why positions may be off by more than 2 m, with the likely error. */
  readonly warnings: readonly string[];
}

/**
 * Brings points into a map's coordinate system. If either system is unknown, they are taken to be the same.
 * @param map - Its system, and the box of its linework in that system.
 */
export async function placePoints(
  points: readonly Position[],
  from: Crs,
  map: { readonly crs: Crs; readonly box: Readonly<Box> },
): Promise<PlacedPoints> {
  const [minX, minY, maxX, maxY] = map.box;
  const isOnMap = (at: Position | undefined): boolean =>
    at !== undefined && at[0] >= minX && at[0] <= maxX && at[1] >= minY && at[1] <= maxY;
  const isConvertible = from.kind !== "unknown" && map.crs.kind !== "unknown";
  const source = isConvertible ? from : map.crs;
  const warnings: string[] = [];
  const transform = await transformBetween(source, map.crs, {
    onWarning: (message) => warnings.push(message),
  });
  const quietly = await transformBetween(source, map.crs);
  let onMap = 0;
  let onMapIfSwapped = 0;
  const positions = points.map(([x, y]) => {
    const position = transform([x, y]);
    if (isOnMap(position)) onMap++;
    else if (isOnMap(quietly([y, x]))) onMapIfSwapped++;
    return position;
  });
  let lookLikeLonLat = false;
  if (from.kind === "unknown" && map.crs.kind === "projected" && onMap === 0) {
    const fromLonLat = await transformBetween(lonLat, map.crs);
    lookLikeLonLat = points.some((point) => isOnMap(fromLonLat(point)));
  }
  return { positions, onMap, onMapIfSwapped, lookLikeLonLat, warnings };
}
