import type { FaceMap } from "../face-map.ts";
import { gapScaleOf } from "../ground.ts";
import { geometryOf } from "../rings.ts";
import type { FaceFeature, FaceProperties } from "../types/faces.ts";
import { boundaryOf } from "./boundary.ts";
import { InnerEdgeWriter } from "./inner-edges.ts";
import { addMeasures } from "./measures.ts";
import { facesBeside } from "./neighbors.ts";

/** Writes a map's faces as GeoJSON, with the properties that its options ask for. All that it returns is new. */
export class FeatureWriter {
  readonly #map: FaceMap;
  readonly #listsBoundary: boolean;
  readonly #ids: string[] = [];
  #innerEdges: InnerEdgeWriter | undefined;

  /** @param listsBoundary - False saves time, and leaves each face's `boundary` undefined, so that it is not written. */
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
    const boundary = this.#listsBoundary ? boundaryOf(map.context, map.partition, face) : undefined;
    const properties = { area: areas[face], perimeter: perimeters[face], boundary } as FaceProperties;
    if (options.innerEdges) {
      this.#innerEdges ??= new InnerEdgeWriter(map);
      properties.innerEdges = this.#innerEdges.of(face);
    }
    if (options.connectors) {
      properties.connectors = map.gapsOf(face).map(({ width, path }) => ({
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
