import type { Geometry } from "geojson";
import { boxOf, pathsOf, pathToMap } from "./geometry.ts";

/** Geometries in map coordinates, packed so that they are quick to draw and to pass between threads. */
export interface Shapes {
  /** x y per vertex. */
  readonly coordinates: Float64Array;
  /** Where each path starts in `coordinates`, and where the last one ends. */
  readonly pathStarts: Uint32Array;
  /** Each shape's first path, and the number of paths. */
  readonly firstPaths: Uint32Array;
  /** minX minY maxX maxY per shape. */
  readonly boxes: Float64Array;
}

export function packShapes(geometries: readonly (Geometry | null)[], planar: boolean): Shapes {
  const coordinates: number[] = [];
  const pathStarts = [0];
  const firstPaths = new Uint32Array(geometries.length + 1);
  const boxes = new Float64Array(4 * geometries.length);
  geometries.forEach((geometry, shape) => {
    const paths = pathsOf(geometry).flatMap((path) => pathToMap(path, planar));
    for (const path of paths) {
      for (const [x, y] of path) coordinates.push(x, y);
      pathStarts.push(coordinates.length);
    }
    firstPaths[shape + 1] = pathStarts.length - 1;
    boxes.set(boxOf(paths), 4 * shape);
  });
  return {
    coordinates: Float64Array.from(coordinates),
    pathStarts: Uint32Array.from(pathStarts),
    firstPaths,
    boxes,
  };
}

/** The indices of the boxes that meet `extent`. A plain scan takes about a millisecond per 200,000. */
export function boxesMeeting(boxes: Float64Array, extent: readonly number[]): number[] {
  const [minX, minY, maxX, maxY] = extent;
  const found = [];
  for (let i = 0; i < boxes.length; i += 4) {
    if (boxes[i] <= maxX && boxes[i + 1] <= maxY && boxes[i + 2] >= minX && boxes[i + 3] >= minY) {
      found.push(i / 4);
    }
  }
  return found;
}
