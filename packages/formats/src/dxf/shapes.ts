import { checkVertexCount } from "../limits.ts";
import {
  type Affine,
  ellipsePath,
  IDENTITY,
  type Path,
  polylinePath,
  STRIDE,
  splinePath,
  straightPath,
  transformed,
  type XY,
} from "./path.ts";
import type { DxfRecord } from "./records.ts";
import { plainText, unformatted } from "./text.ts";

/** What an entity draws, seen from above. A point is one path of one vertex. */
export interface Shape {
  readonly paths: Path[];
  readonly isPoint?: boolean;
  readonly text?: string;
}

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

const check = (vertices: number) => checkVertexCount("the entity", vertices);

function normalOf(record: DxfRecord): number[] {
  const normal = [record.number(210, 0), record.number(220, 0), record.number(230, 1)];
  const length = Math.hypot(...normal);
  return length > 0 ? normal.map((part) => part / length) : [0, 0, 1];
}

/** From the plane of a flat entity to the drawing's, by the format's "arbitrary axis algorithm". */
export function planeOf(record: DxfRecord): Affine {
  const [x, y, z] = normalOf(record);
  if (x === 0 && y === 0 && z > 0) return IDENTITY;
  const across = Math.abs(x) < 1 / 64 && Math.abs(y) < 1 / 64 ? [z, 0, -x] : [-y, x, 0];
  const [ax, ay, az] = across.map((part) => part / Math.hypot(...across));
  const elevation = record.number(38, record.number(30, 0));
  return [ax, ay, y * az - z * ay, z * ax - x * az, elevation * x, elevation * y];
}

function inPlane(record: DxfRecord, paths: Path[]): Shape {
  const plane = planeOf(record);
  return { paths: paths.map((path) => transformed(path, plane)) };
}

function polyline(vertices: readonly DxfRecord[], isClosed: boolean): Path {
  const points = vertices.map((vertex) => vertex.point(10));
  const bulges = vertices.map((vertex) => vertex.number(42, 0));
  return polylinePath(points, bulges, isClosed, check);
}

function arc(record: DxfRecord, start: number, end: number): Path {
  const radius = record.number(40);
  return ellipsePath(record.point(10), [radius, 0], [0, radius], radians(start), radians(end));
}

function spline(record: DxfRecord, degreeCode: number, weightCode: number): Path {
  const controls = record.split(10).map((control) => control.point(10));
  const [degree, knots, weights] = [
    record.number(degreeCode),
    record.numbers(40),
    record.numbers(weightCode),
  ];
  return splinePath({ degree, knots, controls, weights }, check);
}

function ellipse(record: DxfRecord): Path {
  const [x, y, z] = normalOf(record);
  const [majorX, majorY, majorZ] = [...record.point(11), record.number(31, 0)];
  const ratio = record.number(40);
  const minor: XY = [ratio * (y * majorZ - z * majorY), ratio * (z * majorX - x * majorZ)];
  return ellipsePath(record.point(10), [majorX, majorY], minor, record.number(41, 0), record.number(42, 0));
}

const [LINE_EDGE, ARC_EDGE, SPLINE_EDGE] = [1, 2, 4];

function hatchEdge(edge: DxfRecord): Path {
  const kind = edge.number(72);
  if (kind === LINE_EDGE) return straightPath([edge.point(10), edge.point(11)]);
  if (kind === SPLINE_EDGE) return spline(edge, 94, 42);
  // A clockwise edge measures its angles clockwise too.
  const [from, to] = [edge.number(50), edge.number(51)];
  const [start, end] = edge.number(73, 1) ? [from, to] : [-to, -from];
  if (kind === ARC_EDGE) return arc(edge, start, end);
  const [[x, y], ratio] = [edge.point(11), edge.number(40)];
  const parameter = (angle: number) =>
    Math.atan2(Math.sin(radians(angle % 360)), ratio * Math.cos(radians(angle % 360)));
  const last = (end - start) % 360 === 0 ? start : end;
  return ellipsePath(edge.point(10), [x, y], [-ratio * y, ratio * x], parameter(start), parameter(last));
}

const [POLYLINE_LOOP, TEXT_LOOP] = [2, 8];

function hatch(record: DxfRecord): Path[] {
  const paths: Path[] = [];
  let vertices = 0;
  function add(path: Path): void {
    vertices += path.length / STRIDE;
    check(vertices);
    paths.push(path);
  }
  for (const loop of record.split(92, 75)) {
    const flags = loop.number(92);
    if (flags & TEXT_LOOP) continue;
    if (flags & POLYLINE_LOOP) add(polyline(loop.split(10), true));
    else for (const edge of loop.split(72)) add(hatchEdge(edge));
  }
  return paths;
}

/** A triangle or quadrilateral whose corners have these codes. */
function outline(record: DxfRecord, codes: readonly number[]): Path {
  const corners = codes.filter((code) => record.codes.includes(code)).map((code) => record.point(code));
  return polylinePath(corners, [0, 0, 0, 0], true, check);
}

const [ALIGNED, FITTED] = [3, 5];

/** Text that is not set from its lower left corner has its anchor in a second point. */
function label(record: DxfRecord, verticalCode: number): Shape {
  const horizontal = record.number(72, 0);
  const isAnchored = (horizontal !== 0 || record.number(verticalCode, 0) !== 0) && record.codes.includes(11);
  const [first, second] = [record.point(10), record.point(isAnchored ? 11 : 10)];
  const isSpan = horizontal === ALIGNED || horizontal === FITTED;
  const anchor: XY = isSpan ? [(first[0] + second[0]) / 2, (first[1] + second[1]) / 2] : second;
  return {
    ...inPlane(record, [straightPath([anchor])]),
    isPoint: true,
    text: plainText(record.text(1) ?? ""),
  };
}

const [CLOSED, SPATIAL, MESH, SPLINE_FRAME] = [1, 8, 16 | 64, 16];

/**
 * The shape of an entity, or the reason why it has none.
 * @param vertices - The VERTEX records that follow a POLYLINE.
 */
export function shapeOf(record: DxfRecord, vertices: readonly DxfRecord[]): Shape | string {
  switch (record.type) {
    case "LINE":
      return { paths: [straightPath([record.point(10), record.point(11)])] };
    case "LWPOLYLINE":
      return inPlane(record, [polyline(record.split(10), (record.number(70, 0) & CLOSED) > 0)]);
    case "POLYLINE": {
      const flags = record.number(70, 0);
      if (flags & MESH) return "a mesh";
      const onCurve = vertices.filter((vertex) => !(vertex.number(70, 0) & SPLINE_FRAME));
      const paths = [polyline(onCurve, (flags & CLOSED) > 0)];
      return flags & SPATIAL ? { paths } : inPlane(record, paths);
    }
    case "CIRCLE":
      return inPlane(record, [arc(record, 0, 0)]);
    case "ARC":
      return inPlane(record, [arc(record, record.number(50), record.number(51))]);
    case "ELLIPSE":
      return { paths: [ellipse(record)] };
    case "SPLINE":
      return record.codes.includes(10)
        ? { paths: [spline(record, 71, 41)] }
        : "a spline with only fit points";
    case "HATCH":
      return inPlane(record, hatch(record));
    case "SOLID":
    case "TRACE":
      return inPlane(record, [outline(record, [10, 11, 13, 12])]);
    case "3DFACE":
      return { paths: [outline(record, [10, 11, 12, 13])] };
    case "POINT":
      return { paths: [straightPath([record.point(10)])], isPoint: true };
    case "TEXT":
      return label(record, 73);
    case "ATTRIB":
      return label(record, 74);
    case "MTEXT": {
      const text = record.values.filter((_, at) => record.codes[at] === 3).join("") + (record.text(1) ?? "");
      return { paths: [straightPath([record.point(10)])], isPoint: true, text: unformatted(text) };
    }
    default:
      return /^\w{1,30}$/.test(record.type) ? `a ${record.type} entity` : "an unknown entity";
  }
}
