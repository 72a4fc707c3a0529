// The whole arrangement of segments by brute force in rationals. It shares no code with the packages.
import {
  add,
  compare,
  cross,
  type ExactPoint,
  exactPoint,
  meet,
  minus,
  nearestDouble,
  order,
  type Rational,
  sign,
  turn,
  ZERO,
} from "./rational.ts";

interface Vertex {
  at: ExactPoint;
  leaving: HalfEdge[];
}
interface HalfEdge {
  from: Vertex;
  to: Vertex;
  segments: number[];
}
interface Ring {
  edges: HalfEdge[];
  twiceArea: Rational;
  holes: Ring[];
}
type Ends = [ExactPoint, ExactPoint];

const between = ([a, b]: Ends, p: ExactPoint) => order(a, p) <= 0 && order(p, b) <= 0;
const covers = (ends: Ends, p: ExactPoint) => between(ends, p) && turn(ends[0], ends[1], p) === 0;

function exactSegments(flat: Float64Array): (Ends | null)[] {
  return Array.from({ length: flat.length / 4 }, (_, i) => {
    const ends: Ends = [
      exactPoint(flat[4 * i], flat[4 * i + 1]),
      exactPoint(flat[4 * i + 2], flat[4 * i + 3]),
    ];
    return order(...ends) === 0 ? null : ends.sort(order);
  });
}

/** Counterclockwise, from just after straight down. */
function byAngle(a: HalfEdge, b: HalfEdge): number {
  const half = (edge: HalfEdge) => order(edge.from.at, edge.to.at);
  return half(a) - half(b) || -sign(cross(minus(a.to.at, a.from.at), minus(b.to.at, b.from.at)));
}

const byStart = (a: HalfEdge, b: HalfEdge) => order(a.from.at, b.from.at) || byAngle(a, b);

function halfEdges(segments: (Ends | null)[]): HalfEdge[] {
  const vertices = new Map<string, Vertex>();
  const vertexAt = (at: ExactPoint) => {
    if (!vertices.has(`${at}`)) vertices.set(`${at}`, { at, leaving: [] });
    return vertices.get(`${at}`) as Vertex;
  };
  const link = (from: Vertex, to: Vertex, segment: number) => {
    const known = from.leaving.find((edge) => edge.to === to);
    if (known) known.segments.push(segment);
    else from.leaving.push({ from, to, segments: [segment] });
  };
  for (const [id, ends] of segments.entries()) {
    if (!ends) continue;
    const stops = segments.flatMap((other) => {
      if (!other) return [];
      const crossing = meet(...ends, ...other);
      if (!crossing) return other.filter((end) => covers(ends, end));
      return between(ends, crossing) && between(other, crossing) ? [crossing] : [];
    });
    const path = [...new Set(stops.sort(order).map(vertexAt))];
    for (let i = 1; i < path.length; i++) {
      link(path[i - 1], path[i], id);
      link(path[i], path[i - 1], id);
    }
  }
  return [...vertices.values()].flatMap((vertex) => vertex.leaving.sort(byAngle));
}

/** Every cycle, each from its least half-edge, in that order. */
function rings(edges: HalfEdge[]): Ring[] {
  const seen = new Set<HalfEdge>();
  return edges.sort(byStart).flatMap((first) => {
    const ring: Ring = { edges: [], twiceArea: ZERO, holes: [] };
    for (let edge = first; !seen.has(edge); ) {
      seen.add(edge);
      ring.edges.push(edge);
      ring.twiceArea = add(ring.twiceArea, cross(edge.from.at, edge.to.at));
      const { from, to } = edge;
      edge = to.leaving.at(to.leaving.findIndex((back) => back.to === from) - 1) as HalfEdge;
    }
    return ring.edges.length > 0 ? [ring] : [];
  });
}

/** For a point that is not on the ring. */
function surrounds(ring: Ring, p: ExactPoint): boolean {
  const crossed = ring.edges.filter(({ from, to }) => {
    const [low, high] = compare(from.at[1], to.at[1]) < 0 ? [from.at, to.at] : [to.at, from.at];
    return compare(low[1], p[1]) <= 0 && compare(p[1], high[1]) < 0 && turn(low, high, p) > 0;
  });
  return crossed.length % 2 === 1;
}

function arrange(flat: Float64Array) {
  const segments = exactSegments(flat);
  const all = rings(halfEdges(segments));
  const outers = all.filter((ring) => sign(ring.twiceArea) > 0);
  const smallestFirst = [...outers].sort((a, b) => compare(a.twiceArea, b.twiceArea));
  const plane: Ring = { edges: [], twiceArea: ZERO, holes: [] };
  const around = (p: ExactPoint, vertex?: Vertex) =>
    smallestFirst.find((ring) => !ring.edges.some((edge) => edge.from === vertex) && surrounds(ring, p)) ??
    plane;
  for (const hole of all.filter((ring) => sign(ring.twiceArea) <= 0)) {
    around(hole.edges[0].from.at, hole.edges[0].from).holes.push(hole);
  }
  return { segments, outers, around };
}

const plainRing = ({ edges }: Ring) => ({
  coordinates: edges.flatMap((edge) => edge.from.at.map(nearestDouble)),
  segments: edges.map((edge) => edge.segments),
});

const faceOfRing = (ring: Ring) => ({
  bounded: ring.edges.length > 0,
  outer: ring.edges.length > 0 ? plainRing(ring) : null,
  holes: ring.holes.map(plainRing),
});

/** What `plainResult(segmentFaces(segments, points))` must be. */
export function oracleFaces(flat: Float64Array, points: Float64Array) {
  const { segments, around } = arrange(flat);
  const found: Ring[] = [];
  const faceOf = Array.from({ length: points.length / 2 }, (_, i) => {
    const p = exactPoint(points[2 * i], points[2 * i + 1]);
    if (segments.some((ends) => ends && covers(ends, p))) return -1;
    const ring = around(p);
    if (!found.includes(ring)) found.push(ring);
    return found.indexOf(ring);
  });
  return { faces: found.map(faceOfRing), faceOf };
}

/** What `allFaces(segments).map(plainFace)` must be. */
export const oracleAllFaces = (flat: Float64Array) => arrange(flat).outers.map(faceOfRing);

/** Each edge once, from its lesser vertex. */
export const oracleEdges = (flat: Float64Array) =>
  halfEdges(exactSegments(flat))
    .filter(({ from, to }) => order(from.at, to.at) < 0)
    .map(({ from, to, segments }) => ({
      from: from.at.map(nearestDouble),
      to: to.at.map(nearestDouble),
      segments,
    }));

interface AnyCycle {
  coordinates: Float64Array;
  segmentsAt(edge: number): number[];
}
interface AnyFace {
  bounded: boolean;
  outer: AnyCycle | null;
  holes: readonly AnyCycle[];
}

export const plainCycle = (cycle: AnyCycle) => ({
  coordinates: [...cycle.coordinates],
  segments: Array.from({ length: cycle.coordinates.length / 2 }, (_, edge) => cycle.segmentsAt(edge)),
});

export const plainFace = ({ bounded, outer, holes }: AnyFace) => ({
  bounded,
  outer: outer && plainCycle(outer),
  holes: holes.map(plainCycle),
});

export const plainResult = ({ faces, faceOf }: { faces: AnyFace[]; faceOf: Int32Array }) => ({
  faces: faces.map(plainFace),
  faceOf: [...faceOf],
});
