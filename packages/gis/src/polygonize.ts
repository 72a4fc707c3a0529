import type { Polygon } from "geojson";
import { collectionOf } from "./describe/collection.ts";
import { FeatureWriter } from "./describe/features.ts";
import type { FaceCollection, FaceFeature, FaceProperties } from "./types/faces.ts";
import type { Linework } from "./types/input.ts";
import type { FlattenOptions, PolygonizeOptions } from "./types/options.ts";
import type { Copied, CopiedFrom, Copying } from "./types/properties.ts";
import { wholeMap } from "./whole-map.ts";

/**
 * Every face that the linework encloses, as a valid polygon. Lines need no nodes where they cross.
 * Replaces `@turf/polygonize`. The input stays unchanged.
 * @throws RangeError naming the feature or option that makes no sense.
 */
export function polygonize<Lines extends Linework, Asked extends Copied = false>(
  linework: Lines,
  options: PolygonizeOptions & Copying<Asked> & { readonly flatten: true },
): FaceCollection<FaceProperties<CopiedFrom<Lines, Asked>>, Polygon>;
export function polygonize<Lines extends Linework, Asked extends Copied = false>(
  linework: Lines,
  options?: PolygonizeOptions & Copying<Asked> & FlattenOptions,
): FaceCollection<FaceProperties<CopiedFrom<Lines, Asked>>>;
export function polygonize(
  linework: Linework,
  options: PolygonizeOptions & FlattenOptions = {},
): FaceCollection {
  const { map, shown } = wholeMap(linework, options);
  const writer = new FeatureWriter(map);
  const features = new Array<FaceFeature>(shown.length);
  for (let i = 0; i < shown.length; i++) features[i] = writer.feature(shown[i]);
  return collectionOf(features, options);
}
