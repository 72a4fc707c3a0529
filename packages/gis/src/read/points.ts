import { checkPoint, readPoints } from "@manyfaces/arrangement/internal";
import type { Box } from "@manyfaces/partition/internal";
import type { BBox, GeoJsonProperties, Point, Position } from "geojson";
import { pointOfPolygons } from "../inner-point.ts";
import { refuse } from "../options.ts";
import type { Linework, PointInput } from "../types/input.ts";
import { asFeature, blame, itemsOf, membersOf, type SimpleGeometry } from "./geojson.ts";

/** GeoJSON that holds points, such features one by one, one position, or many. */
export type PointsInput = Linework | Position | readonly Position[] | LngLat | readonly LngLat[];

type LngLat = Extract<PointInput, { lng: number }>;

const isLngLat = (item: unknown): item is LngLat =>
  (item as LngLat)?.lng !== undefined && !(item as Point).type;

/** A `{ lng, lat }` as a Point, and anything else as it is. */
const asGeoJson = <T>(item: T | LngLat): T | Point =>
  isLngLat(item) ? { type: "Point", coordinates: [item.lng, item.lat] } : item;

export interface QueryPoints {
  /** Null for a feature without a location, which keeps its number. */
  readonly positions: readonly (Position | null)[];
  readonly properties: readonly GeoJsonProperties[];
}

function positionsOf(member: SimpleGeometry, map: { planar: boolean } | undefined): Position[] {
  if (map && (member.type === "Polygon" || member.type === "MultiPolygon")) {
    const polygons = member.type === "Polygon" ? [member.coordinates] : member.coordinates;
    const point = pointOfPolygons(polygons, !map.planar);
    return point ? [point] : [];
  }
  if (member.type === "MultiPoint") return member.coordinates;
  if (member.type !== "Point")
    refuse("type", member.type, "Point or MultiPoint (points come before linework)");
  return member.coordinates.length > 0 ? [member.coordinates] : [];
}

/** @param map - If it is given, a polygon counts as a point inside it. */
export function readQueryPoints(input: PointsInput, name = "points", map?: { planar: boolean }): QueryPoints {
  if (Array.isArray(input) && (typeof input[0] === "number" || Array.isArray(input[0]))) {
    const positions = (Array.isArray(input[0]) ? input : [input]) as Position[];
    readPoints(positions);
    return { positions, properties: [] };
  }
  const positions: (Position | null)[] = [];
  const properties: GeoJsonProperties[] = [];
  let index = 0;
  for (const item of itemsOf(asGeoJson(input) as Linework, name)) {
    try {
      const feature = asFeature(asGeoJson(item));
      const found = membersOf(feature.geometry).flatMap((member) => positionsOf(member, map));
      for (const position of found.length > 0 ? found : [null]) {
        positions.push(position);
        properties.push(feature.properties);
      }
    } catch (error) {
      throw blame(error, name, index, item);
    }
    index++;
  }
  return { positions, properties };
}

export function readQueryPoint(point: PointInput): Position {
  const input = asGeoJson(point);
  const geometry = !Array.isArray(input) && input?.type === "Feature" ? input.geometry : input;
  const position = Array.isArray(geometry) ? geometry : geometry?.coordinates;
  checkPoint(position, "point");
  return position;
}

/** A box to search in, as two if it crosses 180°. */
export function readQueryBoxes(bbox: BBox, planar: boolean): Box[] {
  const half = bbox?.length === 6 ? 3 : 2;
  const isSound =
    bbox?.length === 2 * half && bbox.every((value) => typeof value === "number" && !Number.isNaN(value));
  if (!isSound || bbox[1] > bbox[half + 1] || (planar && bbox[0] > bbox[half]))
    throw new RangeError(`bbox is [${bbox}]; expected [west, south, east, north]`);
  const [west, south, east, north] = [bbox[0], bbox[1], bbox[half], bbox[half + 1]];
  return west <= east
    ? [[west, south, east, north]]
    : [
        [west, south, 180, north],
        [-180, south, east, north],
      ];
}
