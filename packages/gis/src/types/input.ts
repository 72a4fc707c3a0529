import type { Paths } from "@manyfaces/partition";
import type { BBox, Feature, GeoJSON, Geometry, Point, Position } from "geojson";

/** Any GeoJSON, features one by one, or flat `Paths`. Polygons count as their outlines; points and Z are ignored. */
export type Linework = GeoJSON<Geometry | null> | Iterable<Feature<Geometry | null> | Geometry> | Paths;

/** [west, south, east, north], where west > east crosses 180°, or GeoJSON that holds polygons. */
export type Area = BBox | GeoJSON<Geometry | null>;

/** One location. `{ lng, lat }` is how MapLibre and Leaflet give one. */
export type PointInput = Position | Point | Feature<Point> | { readonly lng: number; readonly lat: number };

/** A feature's `id` or, if it has none, its position in the input. */
export type FeatureId = string | number;
