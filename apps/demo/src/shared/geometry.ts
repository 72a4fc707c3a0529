import type { Geometry, Polygon, Position } from "geojson";
import OlPolygon from "ol/geom/Polygon.js";
import { fromEPSG4326, toEPSG4326 } from "ol/proj/epsg3857.js";
import type { Frame } from "./model.ts";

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

export function polygonsOf(geometry: Geometry | null): Polygon[] {
  if (geometry?.type === "GeometryCollection") return geometry.geometries.flatMap(polygonsOf);
  if (geometry?.type === "MultiPolygon")
    return geometry.coordinates.map((coordinates) => ({ type: "Polygon", coordinates }));
  return geometry?.type === "Polygon" ? [geometry] : [];
}

export function holds(geometry: Geometry | null, point: Position): boolean {
  return polygonsOf(geometry).some(({ coordinates }) =>
    new OlPolygon(coordinates).intersectsCoordinate(point),
  );
}

export function polygonOf(ring: readonly Position[]): Polygon {
  return { type: "Polygon", coordinates: [[...ring, ring[0]]] };
}

/** The position with its longitude within 180° of the frame's meridian. */
function unwrapped([x, y]: Position, { meridian }: Frame): Position {
  return [meridian > 0 && x < meridian - 180 ? x + 360 : x, y];
}

/** From data coordinates to the map's: Web Mercator for longitude and latitude, else unchanged. */
export function toMap(position: Position, frame: Frame): Position {
  return frame.planar ? position.slice(0, 2) : fromEPSG4326(unwrapped(position, frame));
}

/** The inverse of `toMap`. A place beyond the east or west edge of the world is taken to be on it. */
export function fromMap(position: Position, { planar, meridian }: Frame): Position {
  if (planar) return position;
  const [longitude, y] = toEPSG4326(position);
  const x = clamp(longitude, meridian - 180, meridian + 180);
  return [x > 180 ? x - 360 : x, y];
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** An edge that is straight in degrees bends in Mercator, so long ones are drawn in steps of this size. */
const STEP_DEGREES = 0.25;

/** A path as the map shows it. An edge that crosses the world's edge leaves on one side and comes back on the other. */
export function pathToMap(given: Position[], frame: Frame): Position[][] {
  if (frame.planar || given.length === 0) return [given.map((position) => position.slice(0, 2))];
  const path = given.map((position) => unwrapped(position, frame));
  const isInland = (i: number) => i in path && Math.abs(path[i][0] - frame.meridian) < 180;
  let piece = [fromEPSG4326(path[0])];
  const pieces = [piece];
  for (let i = 1; i < path.length; i++) {
    let from = path[i - 1];
    const to = path[i];
    const rimToRim = !isInland(i - 1) && !isInland(i);
    // Such a step is the side of a world map, unless the path is only passing through the rim.
    const spansWorld = rimToRim && !(isInland(i - 2) && isInland(i + 1));
    if (Math.abs(to[0] - from[0]) > 180 && !spansWorld) {
      const half = Math.sign(from[0] - to[0]) * 180;
      const share = rimToRim ? 0 : (frame.meridian + half - from[0]) / (to[0] + 2 * half - from[0]);
      const latitude = from[1] + (to[1] - from[1]) * share;
      appendEdge(piece, from, [frame.meridian + half, latitude]);
      from = [frame.meridian - half, latitude];
      piece = [fromEPSG4326(from)];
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
    piece.push(fromEPSG4326([from[0] + (dx * step) / steps, from[1] + (dy * step) / steps]));
  }
  piece.push(fromEPSG4326(to));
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
