import type { Partition, Paths } from "@manyfaces/partition";
import { LINE } from "@manyfaces/partition/internal";
import type { Feature, GeoJsonProperties, MultiPolygon, Polygon } from "geojson";
import { geometryOf } from "../describe/features.ts";
import { decidePlanar } from "../network.ts";
import { isPaths } from "../read/geojson.ts";
import { selectLinework } from "../read/linework.ts";
import type { FeatureId, Linework } from "../types.ts";

/** A partition, and what makes some of its faces features. */
export interface Regions {
  readonly partition: Partition;
  /** How many faces there are to write. They are the first. */
  readonly count: number;
  idOf(face: number): FeatureId | undefined;
  /** Not a copy. */
  propertiesOf(face: number): GeoJsonProperties;
}

/** An empty face has no geometry. */
export function featureOf(regions: Regions, face: number): Feature<Polygon | MultiPolygon | null> {
  const { polygonOffsets } = regions.partition.columns;
  const id = regions.idOf(face);
  return {
    type: "Feature",
    ...(id === undefined ? {} : { id }),
    properties: regions.propertiesOf(face),
    geometry: polygonOffsets[face + 1] > polygonOffsets[face] ? geometryOf(regions.partition, face) : null,
  };
}

/** @throws RangeError naming the feature that makes no sense. */
export function readPolygons(input: Linework, name: string, given: boolean | undefined) {
  try {
    const { paths, box } = selectLinework(input, {});
    const planar = given ?? (isPaths(input) ? input.planar : undefined);
    return { paths, planar: decidePlanar(paths, box, planar, "linework") };
  } catch (error) {
    throw error instanceof RangeError
      ? new RangeError(error.message.replace(/^linework/, () => name))
      : error;
  }
}

/** Per feature: 1 if it has a ring. */
export function hasRings({ featureCount, features, kinds }: Paths): Uint8Array {
  const has = new Uint8Array(featureCount);
  for (let path = 0; path < kinds.length; path++) if (kinds[path] !== LINE) has[features[path]] = 1;
  return has;
}
