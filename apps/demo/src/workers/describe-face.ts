import type { BoundaryPart, FaceFeature } from "@manyfaces/gis";
import type { Feature, Geometry, Position } from "geojson";
import { classOf, nameOf } from "../shared/roads.ts";

export interface Street {
  readonly name: string;
  readonly named: boolean;
  /** How far it runs along the face. */
  length: number;
  readonly geometries: Geometry[];
}

export interface FaceDetails {
  readonly geometry: Geometry;
  readonly area: number;
  readonly perimeter: number;
  readonly holes: number;
  readonly dangles: Position[][];
  readonly cutEdges: Position[][];
  readonly connectors: Position[][];
  readonly streets: Street[];
}

type LineAt = (index: number) => Feature | null;

export function describeFace({ geometry, properties }: FaceFeature, lineAt: LineAt): FaceDetails {
  const polygons = geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates;
  const { area, perimeter, boundary, innerEdges = [], connectors = [] } = properties;
  const inner = (kind: string) => innerEdges.filter((edge) => edge.kind === kind).map((e) => e.coordinates);
  return {
    geometry,
    area,
    perimeter,
    holes: polygons.reduce((holes, rings) => holes + rings.length - 1, 0),
    dangles: inner("dangle"),
    cutEdges: inner("cut"),
    // Those that mend a rounding error are too short to see, or to care about.
    connectors: connectors.filter(({ width }) => width > perimeter * 1e-7).map((gap) => gap.coordinates),
    streets: streetsAlong(boundary, lineAt),
  };
}

/** The boundary's lines, gathered by name, in the order in which they are first met. */
function streetsAlong(boundary: readonly BoundaryPart[], lineAt: LineAt): Street[] {
  const streets = new Map<string, Street>();
  for (const { kind, id, length } of boundary) {
    if (kind === "connector") continue;
    const line = typeof id === "number" ? lineAt(id) : null;
    const ownName = line && nameOf(line);
    const name = ownName ?? (line ? `Unnamed ${classOf(line)?.replaceAll("_", " ") ?? "line"}` : "The limit");
    const street = streets.get(name) ?? { name, named: Boolean(ownName), length: 0, geometries: [] };
    street.length += length;
    if (line) street.geometries.push(line.geometry);
    streets.set(name, street);
  }
  return [...streets.values()];
}
