import { checkPoint } from "@manyfaces/arrangement/internal";
import type { Paths } from "@manyfaces/partition";
import { attributesOf, geometryOf } from "@manyfaces/partition/internal";
import type { Feature, GeoJsonProperties, Geometry, Position } from "geojson";
import { refuse, shown } from "../options.ts";
import type { Linework } from "../types/input.ts";

export type AnyFeature = Feature<Geometry | null>;

/** The features or bare geometries of any GeoJSON, unchecked. */
export function itemsOf(input: Linework, name: string): Iterable<AnyFeature | Geometry | null> {
  if (typeof input !== "object" || input === null) refuse(name, input, "a GeoJSON object");
  if (isPaths(input)) return featuresOf(input);
  if (Symbol.iterator in input) return input;
  if (input.type !== "FeatureCollection") return [input];
  return Array.isArray(input.features)
    ? input.features
    : refuse(`${name}.features`, input.features, "an array");
}

export function asFeature(item: AnyFeature | Geometry | null): AnyFeature {
  if (typeof item !== "object" || item === null) refuse("it", item, "a feature or a geometry");
  return item.type === "Feature" ? item : { type: "Feature", geometry: item, properties: null };
}

/** Adds the feature's name to a complaint about its contents. */
export function blame(error: unknown, name: string, index: number, item: object | null): unknown {
  if (!(error instanceof RangeError)) return error;
  const id = (item as Partial<AnyFeature> | null)?.id;
  return new RangeError(
    `${name} feature ${index}${id == null ? "" : ` (id ${shown(id)})`}: ${error.message}`,
  );
}

/** How deep the positions lie in each type's coordinates. */
const DEPTHS: Readonly<Record<string, number>> = {
  Point: 0,
  MultiPoint: 1,
  LineString: 1,
  MultiLineString: 2,
  Polygon: 2,
  MultiPolygon: 3,
};

export type SimpleGeometry = Exclude<Geometry, { type: "GeometryCollection" }>;

const isPosition = (value: Position): boolean => Number.isFinite(value?.[0]) && Number.isFinite(value[1]);

/** Whether the value is an array of positions. */
export function isLine(value: Position[]): boolean {
  if (!Array.isArray(value)) return false;
  for (let i = 0; i < value.length; i++) {
    const position = value[i];
    if (!Number.isFinite(position?.[0]) || !Number.isFinite(position[1])) return false;
  }
  return true;
}

function isSound(value: unknown, depth: number): boolean {
  if (depth < 2) return depth === 0 ? isPosition(value as Position) : isLine(value as Position[]);
  return Array.isArray(value) && value.findIndex((part) => !isSound(part, depth - 1)) < 0;
}

function refuseCoordinates(value: unknown, depth: number, place: string): void {
  if (depth === 0) checkPoint(value as Position, place);
  if (!Array.isArray(value)) refuse(place, value, "an array");
  const at = value.findIndex((part) => !isSound(part, depth - 1));
  refuseCoordinates(value[at], depth - 1, `${place}[${at}]`);
}

function checked(geometry: SimpleGeometry): SimpleGeometry {
  const depth = DEPTHS[geometry.type];
  if (typeof depth !== "number") refuse("type", geometry.type, "a GeoJSON geometry type");
  if (isSound(geometry.coordinates, depth) || geometry.coordinates?.length === 0) return geometry;
  refuseCoordinates(geometry.coordinates, depth, "coordinates");
  return geometry;
}

/** The checked members of a geometry, in order, with collections opened. */
export function membersOf(geometry: Geometry | null | undefined): SimpleGeometry[] {
  if (geometry && geometry.type !== "GeometryCollection") return [checked(geometry)];
  const members: SimpleGeometry[] = [];
  for (const pending: (Geometry | null | undefined)[] = [geometry]; pending.length > 0; ) {
    const next = pending.pop();
    if (!next) continue;
    if (next.type !== "GeometryCollection") members.push(checked(next));
    else if (!Array.isArray(next.geometries)) refuse("geometries", next.geometries, "an array");
    else for (const member of next.geometries.toReversed()) pending.push(member);
  }
  return members;
}

function closed(ring: Position[]): Position[] {
  const last = ring.at(-1);
  return !last || (last[0] === ring[0][0] && last[1] === ring[0][1]) ? ring : [...ring, ring[0]];
}

/** The geometry's polygons, each as its closed rings. */
export function polygonsOf(member: SimpleGeometry): Position[][][] {
  if (member.type === "Polygon") return [member.coordinates.map(closed)];
  return member.type === "MultiPolygon" ? member.coordinates.map((rings) => rings.map(closed)) : [];
}

function copyValue(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyValue);
  const isPlain =
    typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
  return isPlain ? copyProperties(value) : value;
}

/** A deep copy of all properties, or of the named ones. */
export function copyProperties(
  properties: GeoJsonProperties | undefined,
  names?: readonly string[],
): GeoJsonProperties {
  const entries = Object.entries(properties ?? {}).filter(([name]) => names?.includes(name) ?? true);
  return Object.fromEntries(entries.map(([name, value]) => [name, copyValue(value)]));
}

export const isPaths = (value: unknown): value is Paths =>
  (value as Paths | undefined)?.coordinates instanceof Float64Array && "offsets" in (value as object);

export const idOf = (paths: Paths, feature: number): string | number => paths.ids?.[feature] ?? feature;

/** Each feature as GeoJSON, made when it is asked for. */
export function* featuresOf(paths: Paths): Generator<Feature<Geometry | null>> {
  for (let feature = 0, to = 0; feature < paths.featureCount; feature++) {
    const from = to;
    while (paths.features[to] === feature) to++;
    const geometry = geometryOf(paths, from, to);
    yield { type: "Feature", id: idOf(paths, feature), properties: attributesOf(paths, feature), geometry };
  }
}
