import type { Geometry, LineString, Point, Polygon, Position } from "geojson";
import { FormatError } from "./errors.ts";
import { checkPositionCount } from "./limits.ts";

/** The geometry types of ISO 13249, by the numbers that WKB and FlatGeobuf give them. */
export const GEOMETRY_TYPES = [
  "Geometry",
  "Point",
  "LineString",
  "Polygon",
  "MultiPoint",
  "MultiLineString",
  "MultiPolygon",
  "GeometryCollection",
  "CircularString",
  "CompoundCurve",
  "CurvePolygon",
  "MultiCurve",
  "MultiSurface",
  "Curve",
  "Surface",
  "PolyhedralSurface",
  "TIN",
  "Triangle",
] as const;

export type GeometryType = (typeof GEOMETRY_TYPES)[number];

/** The type of the parts of each type that has parts, once curves have become segments. */
export const PART_TYPES: Partial<Record<GeometryType, GeometryType>> = {
  MultiPoint: "Point",
  MultiLineString: "LineString",
  MultiPolygon: "Polygon",
  GeometryCollection: "Geometry",
  CompoundCurve: "LineString",
  CurvePolygon: "LineString",
  MultiCurve: "LineString",
  MultiSurface: "Polygon",
  PolyhedralSurface: "Polygon",
  TIN: "Polygon",
};

/** How far a segment may lie from the arc that it replaces, as a share of the radius. */
const DEVIATION = 1e-4;
export const LONGEST_STEP = 2 * Math.acos(1 - DEVIATION);

export const CURVES_WARNING = "its arcs were made into segments, which stray by at most 0.01% of the radius";

/** The positions strictly between two on a circle, going counterclockwise if `turn` is 1 and clockwise if it is -1. */
function between(from: Position, to: Position, x: number, y: number, turn: number): Position[] {
  const start = Math.atan2(from[1] - y, from[0] - x);
  const radius = Math.hypot(from[0] - x, from[1] - y);
  let sweep = turn * (Math.atan2(to[1] - y, to[0] - x) - start);
  if (sweep < 0) sweep += 2 * Math.PI;
  const steps = Math.ceil(sweep / LONGEST_STEP);
  const positions: Position[] = [];
  for (let step = 1; step < steps; step++) {
    const angle = start + (turn * sweep * step) / steps;
    const others = from.slice(2).map((value, i) => value + ((to[i + 2] - value) * step) / steps);
    positions.push([x + radius * Math.cos(angle), y + radius * Math.sin(angle), ...others]);
  }
  return positions;
}

/** The arc through three positions, which are kept. Two polygons that share it, in either direction, get the same vertices. */
function arcThrough(a: Position, b: Position, c: Position): Position[] {
  if (c[0] < a[0] || (c[0] === a[0] && c[1] < a[1])) return arcThrough(c, b, a).reverse();
  const [bx, by, cx, cy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
  const isCircle = cx === 0 && cy === 0;
  const cross = bx * cy - by * cx;
  const [toB, toC] = [bx * bx + by * by, cx * cx + cy * cy];
  const x = a[0] + (isCircle ? bx / 2 : (cy * toB - by * toC) / (2 * cross));
  const y = a[1] + (isCircle ? by / 2 : (bx * toC - cx * toB) / (2 * cross));
  // The centre of an arc this flat is lost in rounding, and its chords are well within the deviation.
  const isFlat = !isCircle && !(Math.abs(cross) > 1e-9 * Math.max(toB, toC));
  if (isFlat) return [a, b, c];
  const turn = cross < 0 ? -1 : 1;
  return [a, ...between(a, b, x, y, turn), b, ...between(b, c, x, y, turn), c];
}

/** Makes the curves of one feature into segments, and refuses a feature that would have too many positions. */
export class GeometryAssembler {
  hasArcs = false;
  #positions = 0;

  /** To be called before that many positions are made. */
  reserve(count: number): void {
    this.#positions += count;
    checkPositionCount(this.#positions);
  }

  /** A CircularString: arcs through three positions each, of which the last starts the next. */
  arcs(controls: Position[]): LineString {
    if (controls.length > 0 && (controls.length < 3 || controls.length % 2 === 0)) {
      throw new FormatError(`a string of arcs has ${controls.length} positions, not an odd number from 3`);
    }
    this.hasArcs = true;
    const coordinates = controls.slice(0, 1);
    for (let at = 2; at < controls.length; at += 2) {
      const arc = arcThrough(controls[at - 2], controls[at - 1], controls[at]);
      this.reserve(arc.length - 3);
      coordinates.push(...arc.slice(1));
    }
    return { type: "LineString", coordinates };
  }

  /** A geometry of one of the `PART_TYPES`, as GeoJSON has it. */
  join(type: GeometryType, all: Geometry[]): Geometry {
    if (type === "GeometryCollection") return { type, geometries: all };
    const partType = PART_TYPES[type];
    const stranger = all.find((part) => part.type !== partType);
    if (stranger) throw new FormatError(`a ${type} cannot hold a ${stranger.type}`);
    const parts = (all as (Point | LineString | Polygon)[])
      .map(({ coordinates }) => coordinates)
      .filter((part) => part.length > 0);
    if (type === "CompoundCurve") return { type: "LineString", coordinates: chain(parts as Position[][]) };
    return { type: type === "CurvePolygon" ? "Polygon" : `Multi${partType}`, coordinates: parts } as Geometry;
  }
}

function chain(lines: Position[][]): Position[] {
  return lines.flatMap((line, i) => {
    const end = lines[i - 1]?.at(-1);
    return end && end[0] === line[0][0] && end[1] === line[0][1] ? line.slice(1) : line;
  });
}
