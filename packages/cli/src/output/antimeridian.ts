import { polygonize } from "@manyfaces/gis";
import type { MultiPolygon, Polygon, Position } from "geojson";
import type { AnyFeature } from "../types.ts";

type Rings = Position[][];

const polygonsOf = (geometry: Polygon | MultiPolygon): Rings[] =>
  geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates;

const straddles180 = ([shell = []]: Rings): boolean =>
  shell.some(([x], i) => i > 0 && Math.abs(x - shell[i - 1][0]) > 180);

function partsAt180(coordinates: Rings): Rings[] {
  // The holes come back as faces too, but only the polygon itself runs along every ring.
  const faces = polygonize({ type: "Polygon", coordinates }, { tolerance: 0 }).features;
  const [whole] = faces.sort((a, b) => b.properties.perimeter - a.properties.perimeter);
  return whole ? polygonsOf(whole.geometry) : [coordinates];
}

/** A projection has no seam, so a polygon that was whole in it may now straddle 180°, where RFC 7946 wants a cut. */
export function cutAt180(feature: AnyFeature): AnyFeature {
  const { geometry } = feature;
  if (geometry?.type !== "Polygon" && geometry?.type !== "MultiPolygon") return feature;
  const polygons = polygonsOf(geometry);
  if (!polygons.some(straddles180)) return feature;
  const coordinates = polygons.flatMap((rings) => (straddles180(rings) ? partsAt180(rings) : [rings]));
  return {
    ...feature,
    geometry:
      coordinates.length > 1
        ? { type: "MultiPolygon", coordinates }
        : { type: "Polygon", coordinates: coordinates[0] },
  };
}
