import { type AnyFeature, makeFeature, pathsOf } from "@manyfaces/formats/internal";
import type { Geometry, Position } from "geojson";

/** One batch of features with its coordinates in a typed array. */
interface Packed {
  readonly coordinates: Float64Array;
  /** For each feature, its number of paths and then the length of each. */
  readonly shape: Uint32Array;
  readonly ids: AnyFeature["id"][];
  readonly properties: AnyFeature["properties"][];
}

/** Holds linework in a fifth of the memory that GeoJSON takes, and outside the JavaScript heap for the most part. */
export class LineworkStore implements Iterable<AnyFeature> {
  readonly #batches: Packed[] = [];
  readonly #keys: readonly string[] | undefined;

  /** @param keys - The only attributes to keep, if not all. */
  constructor(keys?: readonly string[]) {
    this.#keys = keys;
  }

  #kept({ properties }: AnyFeature): AnyFeature["properties"] {
    if (!this.#keys || !properties) return properties;
    let kept: AnyFeature["properties"] = null;
    for (const key of this.#keys) {
      if (!Object.hasOwn(properties, key)) continue;
      kept ??= {};
      kept[key] = properties[key];
    }
    return kept;
  }

  add(features: readonly AnyFeature[]): void {
    const paths = features.map(({ geometry }) => pathsOf(geometry));
    const shape: number[] = [];
    let positions = 0;
    for (const own of paths) {
      shape.push(own.length);
      for (const { length } of own) {
        shape.push(length);
        positions += length;
      }
    }
    const coordinates = new Float64Array(2 * positions);
    let at = 0;
    for (const own of paths) for (const path of own) at = pack(path, coordinates, at);
    const [ids, properties] = [features.map(({ id }) => id), features.map((feature) => this.#kept(feature))];
    this.#batches.push({ coordinates, shape: Uint32Array.from(shape), ids, properties });
  }

  /** The features again, each as lines in two dimensions. */
  *[Symbol.iterator](): Generator<AnyFeature> {
    for (const { coordinates, shape, ids, properties } of this.#batches) {
      for (let feature = 0, next = 0, at = 0; feature < ids.length; feature++) {
        const paths: Position[][] = [];
        for (let left = shape[next++]; left > 0; left--) {
          paths.push(unpack(coordinates, at, shape[next]));
          at += 2 * shape[next++];
        }
        const geometry: Geometry =
          paths.length === 1
            ? { type: "LineString", coordinates: paths[0] }
            : { type: "MultiLineString", coordinates: paths };
        yield makeFeature(geometry, properties[feature], ids[feature]);
      }
    }
  }
}

function pack(path: readonly Position[], coordinates: Float64Array, at: number): number {
  for (let i = 0; i < path.length; i++) {
    coordinates[at + 2 * i] = path[i][0];
    coordinates[at + 2 * i + 1] = path[i][1];
  }
  return at + 2 * path.length;
}

function unpack(coordinates: Float64Array, at: number, length: number): Position[] {
  const path: Position[] = new Array(length);
  for (let i = 0; i < length; i++) path[i] = [coordinates[at + 2 * i], coordinates[at + 2 * i + 1]];
  return path;
}
