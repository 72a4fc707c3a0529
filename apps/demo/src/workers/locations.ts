import { placePoints } from "@manyfaces/formats";
import { samplePoints } from "@manyfaces/gis";
import type { BBox, Feature, Point } from "geojson";
import type { OwnPoints, Sample, Source } from "../shared/model.ts";
import { keepingLast, readStored } from "../shared/stored.ts";

/** A point in the linework's coordinate system, or a row that has no location. */
export type Row = Feature<Point | null>;

/** Why the user's points miss the map, where their numbers show it. */
export type Mistake = { readonly kind: "swapped"; readonly count: number } | { readonly kind: "lonlat" };

export interface Locations {
  readonly points: Row[];
  readonly mistake: Mistake | null;
  /** What the user should know about how far the answer can be trusted. */
  readonly warnings: readonly string[];
}

const openRows = keepingLast((own: OwnPoints) => readStored<Row>(own));

async function placeRows(
  own: OwnPoints,
  { crs, planar }: Source,
  bounds: BBox = [0, 0, 0, 0],
): Promise<Locations> {
  const rows = await openRows(own);
  const given = rows.flatMap(({ geometry }) => {
    if (!geometry) return [];
    const [x, y] = geometry.coordinates;
    return [own.swapped ? [y, x] : [x, y]];
  });
  const [west, south, east, north] = bounds;
  const box = west > east ? ([-180, south, 180, north] as const) : ([west, south, east, north] as const);
  const { positions, onMap, onMapIfSwapped, lookLikeLonLat, warnings } = await placePoints(given, own.crs, {
    crs,
    box,
  });
  let next = 0;
  const points = rows.map((row): Row => {
    const at = row.geometry && positions[next++];
    const isOnEarth = at && (planar || (Math.abs(at[0]) <= 360 && Math.abs(at[1]) <= 90));
    return { ...row, geometry: isOnEarth ? { type: "Point", coordinates: at } : null };
  });
  if (lookLikeLonLat) return { points, warnings, mistake: { kind: "lonlat" } };
  const isSwapped = onMapIfSwapped > onMap && crs.kind !== "unknown";
  return { points, warnings, mistake: isSwapped ? { kind: "swapped", count: onMapIfSwapped } : null };
}

/** The sample, or the user's table, on a map whose linework has these bounds. */
export async function locationsOf(
  points: Sample | OwnPoints,
  source: Source,
  bounds?: BBox,
): Promise<Locations> {
  if ("parts" in points) return placeRows(points, source, bounds);
  const area = points.area ?? bounds;
  const options = { seed: points.seed, planar: source.planar };
  return {
    points: area ? samplePoints(points.count, area, options).features : [],
    mistake: null,
    warnings: [],
  };
}
