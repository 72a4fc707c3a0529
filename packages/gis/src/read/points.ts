import { checkPoint, readPoints } from "@manyfaces/arrangement/internal";
import type { GeoJsonProperties, Position } from "geojson";
import { refuse } from "../options.ts";
import type { Linework, PointInput } from "../types.ts";
import { asFeature, blame, itemsOf, membersOf, type SimpleGeometry } from "./geojson.ts";

/** GeoJSON that holds points, such features one by one, one position, or many. */
export type PointsInput = Linework | Position | readonly Position[];

export interface QueryPoints {
  /** Null for a feature without a location, which keeps its number. */
  readonly positions: readonly (Position | null)[];
  readonly properties: readonly GeoJsonProperties[];
}

function positionsOf(member: SimpleGeometry): Position[] {
  if (member.type === "MultiPoint") return member.coordinates;
  if (member.type !== "Point")
    refuse("type", member.type, "Point or MultiPoint (points come before linework)");
  return member.coordinates.length > 0 ? [member.coordinates] : [];
}

export function readQueryPoints(input: PointsInput): QueryPoints {
  if (Array.isArray(input) && (typeof input[0] === "number" || Array.isArray(input[0]))) {
    const positions = (Array.isArray(input[0]) ? input : [input]) as Position[];
    readPoints(positions);
    return { positions, properties: [] };
  }
  const positions: (Position | null)[] = [];
  const properties: GeoJsonProperties[] = [];
  let index = 0;
  for (const item of itemsOf(input as Linework, "points")) {
    try {
      const feature = asFeature(item);
      const found = membersOf(feature.geometry).flatMap(positionsOf);
      for (const position of found.length > 0 ? found : [null]) {
        positions.push(position);
        properties.push(feature.properties);
      }
    } catch (error) {
      throw blame(error, "points", index, item);
    }
    index++;
  }
  return { positions, properties };
}

export function readQueryPoint(input: PointInput): Position {
  const geometry = !Array.isArray(input) && input?.type === "Feature" ? input.geometry : input;
  const position = Array.isArray(geometry) ? geometry : geometry?.coordinates;
  checkPoint(position, "point");
  return position;
}
