import type { Geometry, Polygon, Position } from "geojson";
import { fromEPSG4326, toEPSG4326 } from "ol/proj/epsg3857.js";
import type { Box } from "./model.ts";

/** The lines and rings of a geometry. */
export function pathsOf(geometry: Geometry | null): Position[][] {
  switch (geometry?.type) {
    case "LineString":
      return [geometry.coordinates];
    case "MultiLineString":
    case "Polygon":
      return geometry.coordinates;
    case "MultiPolygon":
      return geometry.coordinates.flat();
    case "GeometryCollection":
      return geometry.geometries.flatMap(pathsOf);
    default:
      return [];
  }
}

export function polygonOf(ring: readonly Position[]): Polygon {
  return { type: "Polygon", coordinates: [[...ring, ring[0]]] };
}

export function boxOf(paths: Iterable<readonly Position[]>): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const path of paths) {
    for (const [x, y] of path) {
      if (x < box[0]) box[0] = x;
      if (y < box[1]) box[1] = y;
      if (x > box[2]) box[2] = x;
      if (y > box[3]) box[3] = y;
    }
  }
  return box;
}

/** From data coordinates to the map's: Web Mercator for longitude and latitude, else unchanged. */
export function toMap(position: Position, planar: boolean): Position {
  const [x, y] = position;
  return planar ? position : fromEPSG4326([x, y]);
}

export function fromMap(position: Position, planar: boolean): Position {
  return planar ? position : toEPSG4326(position);
}

export function boxToMap(box: Box, planar: boolean): Box {
  return boxOf([[toMap(box.slice(0, 2), planar), toMap(box.slice(2), planar)]]);
}

/** An edge that is straight in degrees bends in Mercator, so long ones are drawn in steps of this size. */
const STEP_DEGREES = 0.25;

/** A path as the map shows it. An edge that crosses 180° leaves on one side and comes back on the other. */
export function pathToMap(path: Position[], planar: boolean): Position[][] {
  if (planar || path.length === 0) return [path];
  let piece = [toMap(path[0], false)];
  const pieces = [piece];
  for (let i = 1; i < path.length; i++) {
    let from = path[i - 1];
    const to = path[i];
    const alongRim = Math.abs(from[0]) === 180 && Math.abs(to[0]) === 180;
    if (Math.abs(to[0] - from[0]) > 180 && !alongRim) {
      const rim = Math.sign(from[0]) * 180;
      const latitude = from[1] + ((to[1] - from[1]) * (rim - from[0])) / (to[0] + 2 * rim - from[0]);
      appendEdge(piece, from, [rim, latitude]);
      from = [-rim, latitude];
      piece = [toMap(from, false)];
      pieces.push(piece);
    }
    appendEdge(piece, from, to);
  }
  return pieces;
}

function appendEdge(piece: Position[], from: Position, to: Position): void {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const steps = Math.ceil(Math.abs(dy) / STEP_DEGREES);
  for (let step = 1; step < steps; step++) {
    piece.push(toMap([from[0] + (dx * step) / steps, from[1] + (dy * step) / steps], false));
  }
  piece.push(toMap(to, false));
}
