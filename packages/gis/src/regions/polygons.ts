import type { Partition, Paths } from "@manyfaces/partition";
import { LINE } from "@manyfaces/partition/internal";
import type { Feature, GeoJsonProperties, MultiPolygon, Polygon } from "geojson";
import { decidePlanar } from "../network.ts";
import { isPaths } from "../read/geojson.ts";
import { selectLinework } from "../read/linework.ts";
import { geometryOf } from "../rings.ts";
import type { FeatureId, Linework } from "../types/input.ts";

/** A partition whose first faces are features. */
export class Regions {
  readonly partition: Partition;
  /** How many of its faces those are. */
  readonly count: number;
  /** The properties are not a copy. */
  readonly describe: (face: number) => { id: FeatureId | undefined; properties: GeoJsonProperties };

  constructor(partition: Partition, count: number, describe: Regions["describe"]) {
    this.partition = partition;
    this.count = count;
    this.describe = describe;
  }

  /** An empty face has no geometry. */
  feature(face: number): Feature<Polygon | MultiPolygon | null> {
    const { polygonOffsets } = this.partition.columns;
    const { id, properties } = this.describe(face);
    const geometry =
      polygonOffsets[face + 1] > polygonOffsets[face] ? geometryOf(this.partition, face) : null;
    return { type: "Feature", ...(id === undefined ? {} : { id }), properties, geometry };
  }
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
