import { type Paths, PathsBuilder } from "@manyfaces/partition";
import type { Feature, Geometry, Position } from "geojson";
import { pathsOf, pathToMap } from "./geometry.ts";
import type { Frame } from "./model.ts";

/** The values of `Paths.kinds`. */
const LINE = 0;
const SHELL = 1;
export const HOLE = 2;

/** The lines and rings of a geometry, each with its kind. */
function kindedPaths(geometry: Geometry | null): [path: Position[], kind: number][] {
  switch (geometry?.type) {
    case "Polygon":
      return geometry.coordinates.map((ring, i) => [ring, i === 0 ? SHELL : HOLE]);
    case "MultiPolygon":
      return geometry.coordinates.flatMap((coordinates) => kindedPaths({ type: "Polygon", coordinates }));
    case "GeometryCollection":
      return geometry.geometries.flatMap(kindedPaths);
    default:
      return pathsOf(geometry).map((line) => [line, LINE]);
  }
}

/** The features as the library takes them fastest. Heights stay behind in the features, for export. */
export function toPaths(features: readonly Feature[]): Paths {
  const builder = new PathsBuilder();
  for (const { id, properties, geometry } of features) {
    for (const [path, kind] of kindedPaths(geometry)) builder.addPath(path, kind);
    builder.endFeature(id, properties);
  }
  return builder.finish();
}

/** The features' geometry in map coordinates, for drawing. A ring that the world's edge cuts becomes lines. */
export function pathsOnMap(features: readonly Feature<Geometry | null, unknown>[], frame: Frame): Paths {
  const builder = new PathsBuilder();
  for (const { geometry } of features) {
    for (const [path, kind] of kindedPaths(geometry)) {
      const pieces = pathToMap(path, frame);
      for (const piece of pieces) builder.addPath(piece, pieces.length === 1 ? kind : LINE);
    }
    builder.endFeature();
  }
  return builder.finish();
}

const knownBoxes = new WeakMap<Paths, Float64Array>();

/** minX minY maxX maxY per path, worked out once for each table. */
export function boxesOf(paths: Paths): Float64Array {
  const known = knownBoxes.get(paths);
  if (known) return known;
  const { coordinates, offsets, kinds } = paths;
  const boxes = new Float64Array(4 * kinds.length);
  for (let path = 0; path < kinds.length; path++) {
    for (let axis = 0; axis < 2; axis++) {
      let least = Infinity;
      let most = -Infinity;
      for (let vertex = offsets[path]; vertex < offsets[path + 1]; vertex++) {
        least = Math.min(least, coordinates[2 * vertex + axis]);
        most = Math.max(most, coordinates[2 * vertex + axis]);
      }
      boxes[4 * path + axis] = least;
      boxes[4 * path + axis + 2] = most;
    }
  }
  knownBoxes.set(paths, boxes);
  return boxes;
}
