import type { FaceCollection, FaceFeature } from "../types/faces.ts";
import type { FlattenOptions } from "../types/options.ts";

/** The faces as a collection, with one feature for each polygon if the options say so. */
export function collectionOf<P>(faces: FaceFeature<P>[], { flatten }: FlattenOptions): FaceCollection<P> {
  return { type: "FeatureCollection", features: flatten ? faces.flatMap(polygonsOf) : faces };
}

function polygonsOf<P>(face: FaceFeature<P>): FaceFeature<P>[] {
  if (face.geometry.type === "Polygon") return [face];
  return face.geometry.coordinates.map((coordinates, part) => ({
    ...face,
    id: `${face.id}-${part}`,
    properties: { ...face.properties },
    geometry: { type: "Polygon", coordinates },
  }));
}
