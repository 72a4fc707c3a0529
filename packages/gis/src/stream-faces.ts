import { FeatureWriter } from "./describe/features.ts";
import { nearestFinder } from "./describe/nearest.ts";
import { suggestTolerance } from "./hairlines.ts";
import type { FaceFeature } from "./types/faces.ts";
import type { Linework } from "./types/input.ts";
import type { FacesAtOptions } from "./types/options.ts";
import { wholeMap } from "./whole-map.ts";

/**
 * As `polygonize`, for a caller that writes each face and forgets it. It takes the option `nearest` too.
 * @param samplesGaps - Whether to look for hairline gaps, and suggest a tolerance that closes them.
 */
export function streamFaces(linework: Linework, options: FacesAtOptions, samplesGaps: boolean) {
  const { map, shown } = wholeMap(
    linework,
    options,
    { samplesGaps },
    options.nearest ? nearestFinder : undefined,
  );
  return {
    columns: map.partition.columns,
    /** The numbers in `columns` of the faces that the options let through, ascending. */
    faces: shown,
    hairlines: suggestTolerance(map),
    /** Each is made when it is asked for. @param listsBoundary - As for `FeatureWriter`. */
    *features(listsBoundary: boolean): Generator<FaceFeature> {
      const writer = new FeatureWriter(map, listsBoundary);
      for (const face of shown) yield writer.feature(face);
    },
  };
}
