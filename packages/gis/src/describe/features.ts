import type { Partition } from "@manyfaces/partition";
import { connectorOf, FRAME, type Gap } from "@manyfaces/partition/internal";
import type { Position } from "geojson";
import type { FaceMap } from "../face-map.ts";
import { byWidth, distinct, gapKey } from "../gaps.ts";
import { gapScaleOf } from "../ground.ts";
import type { FaceFeature, FaceProperties } from "../types.ts";
import { boundaryOf } from "./boundary.ts";
import { InnerEdgeWriter } from "./inner-edges.ts";
import { addMeasures } from "./measures.ts";
import { facesBeside } from "./neighbors.ts";

function ringsOf(partition: Partition, polygon: number): Position[][] {
  const { ringOffsets } = partition.columns;
  const rings = [positionsOf(partition, ringOffsets[polygon])];
  for (let ring = ringOffsets[polygon] + 1; ring < ringOffsets[polygon + 1]; ring++)
    rings.push(positionsOf(partition, ring));
  return rings;
}

export function geometryOf(partition: Partition, face: number): FaceFeature["geometry"] {
  const first = partition.columns.polygonOffsets[face];
  const length = partition.columns.polygonOffsets[face + 1] - first;
  return length === 1
    ? { type: "Polygon", coordinates: ringsOf(partition, first) }
    : { type: "MultiPolygon", coordinates: Array.from({ length }, (_, i) => ringsOf(partition, first + i)) };
}

/** The gaps whose connectors cover an edge of the flat map. */
export function gapsOnEdge({ built, gaps }: FaceMap, edge: number): Gap[] {
  const { sourceOffsets, sources } = built.partition.columns;
  const found: Gap[] = [];
  for (let at = sourceOffsets[edge]; at < sourceOffsets[edge + 1]; at++)
    if (sources[at] >> 1 < FRAME) found.push(gaps[connectorOf(sources[at] >> 1)]);
  return found;
}

/** The gaps whose connectors are among the face's edges, narrowest first. */
function gapsOf(map: FaceMap, face: number): Gap[] {
  if (map.gaps.length === 0) return [];
  const { sourceOffsets, sources } = map.built.partition.columns;
  const mayHaveGap = (edge: number): boolean =>
    sources[sourceOffsets[edge]] < 0 || sourceOffsets[edge + 1] - sourceOffsets[edge] > 1;
  const edges = map.flatHalfEdgesOf(face).filter((h) => mayHaveGap(h >> 1));
  return distinct(edges.flatMap((h) => gapsOnEdge(map, h >> 1)).sort(byWidth));
}

/** A key for each of those gaps, which is the same in every map that has the gap. */
export const gapKeysOf = (map: FaceMap, face: number): string[] => gapsOf(map, face).map(gapKey);

/** Writes a map's faces as GeoJSON, with the properties that its options ask for. All that it returns is new. */
export class FeatureWriter {
  readonly #map: FaceMap;
  readonly #listsBoundary: boolean;
  readonly #ids: string[] = [];
  #innerEdges: InnerEdgeWriter | undefined;

  /** @param listsBoundary - False leaves each face's `boundary` empty, which saves time. */
  constructor(map: FaceMap, listsBoundary = true) {
    this.#map = map;
    this.#listsBoundary = listsBoundary;
    if (map.context.options.neighbors) this.#ids.length = map.partition.faceCount;
  }

  feature(face: number): FaceFeature {
    const geometry = geometryOf(this.#map.partition, face);
    return { type: "Feature", id: this.#idOf(face), properties: this.properties(face), geometry };
  }

  properties(face: number): FaceProperties {
    const map = this.#map;
    const { options } = map.context;
    const { areas, perimeters } = map.partition.columns;
    const boundary = this.#listsBoundary ? boundaryOf(map.context, map.partition, face) : [];
    const properties: FaceProperties = { area: areas[face], perimeter: perimeters[face], boundary };
    if (options.innerEdges) {
      this.#innerEdges ??= new InnerEdgeWriter(map);
      properties.innerEdges = this.#innerEdges.of(face);
    }
    if (options.connectors) {
      properties.connectors = gapsOf(map, face).map(({ width, path }) => ({
        width: width * gapScaleOf(options),
        coordinates: path.map((point) => [...point]),
      }));
    }
    if (options.neighbors) properties.neighbors = this.#neighborsOf(face);
    if (map.coversOf) properties.coveredBy = map.coversOf(face);
    if (options.measures) addMeasures(properties, map.partition, face, options.measures);
    return map.fieldsOf ? { ...properties, ...map.fieldsOf(face) } : properties;
  }

  #neighborsOf(face: number): string[] {
    const ids: string[] = [];
    for (const other of facesBeside(this.#map, face))
      if (this.#map.statusOf(other) === "face") ids.push(this.#idOf(other));
    return ids.sort();
  }

  /** Ids are kept only where neighbours ask for each several times. */
  #idOf(face: number): string {
    if (this.#ids.length === 0) return this.#map.partition.idOf(face);
    this.#ids[face] ??= this.#map.partition.idOf(face);
    return this.#ids[face];
  }
}

/** As GeoJSON has it: closed. */
export function positionsOf({ columns }: Partition, ring: number): number[][] {
  const { vertices, origin, edgeOffsets, ringEdges } = columns;
  const first = edgeOffsets[ring];
  const count = edgeOffsets[ring + 1] - first;
  const positions = new Array<number[]>(count + 1);
  for (let i = 0; i <= count; i++) {
    const at = 2 * origin[ringEdges[i < count ? first + i : first]];
    positions[i] = [vertices[at], vertices[at + 1]];
  }
  return positions;
}
