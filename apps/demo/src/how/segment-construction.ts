import { allFaces, type Cycle, type Face, segmentFaces } from "@manyfaces/segment-faces";
import { type Pair, PRIMAL_BOX } from "./coordinates.ts";

export type Segment = readonly [Pair, Pair];
type Ring = readonly Pair[];

function ringOf({ coordinates }: Cycle): Pair[] {
  return Array.from({ length: coordinates.length / 2 }, (_, i) => [
    coordinates[2 * i],
    coordinates[2 * i + 1],
  ]);
}

const cyclesOf = ({ outer, holes }: Face) => (outer ? [outer, ...holes] : holes);
const edgesOf = (ring: Ring) => ring.map((from, i): Segment => [from, ring[(i + 1) % ring.length]]);

const [LEFT, BOTTOM, RIGHT, TOP] = PRIMAL_BOX;
const FRAME: Ring = [
  [LEFT, BOTTOM],
  [RIGHT, BOTTOM],
  [RIGHT, TOP],
  [LEFT, TOP],
];

/** To be filled by the even-odd rule. The frame stands in for the outside of the unbounded face. */
export const ringsOf = (face: Face): Ring[] => [
  ...(face.outer ? [] : [FRAME]),
  ...cyclesOf(face).map(ringOf),
];

export interface Walk {
  /** Null when the point is on a segment. */
  readonly face: Face | null;
  /** Leftwards from the point, and on from each island that one hits. */
  readonly rays: Segment[];
  /** In the order in which they are followed, each with the segment that it lies on. */
  readonly edges: { ends: Segment; segment: number }[];
}

/** The first of the cycles' edges to the left of a point. */
function hitLeftOf([x, y]: Pair, cycles: readonly Cycle[]) {
  let hit: { x: number; cycle: Cycle; edge: number } | undefined;
  for (const cycle of cycles) {
    for (const [edge, [from, to]] of edgesOf(ringOf(cycle)).entries()) {
      // The face is on each edge's left, so a ray within it meets only edges that run downwards.
      if (!(from[1] >= y && to[1] < y)) continue;
      const at = from[0] + ((to[0] - from[0]) * (y - from[1])) / (to[1] - from[1]);
      if (at < x && (!hit || at > hit.x)) hit = { x: at, cycle, edge };
    }
  }
  return hit;
}

/** The face that the library's walk finds, laid out in the order of its steps. */
export function walkFrom(segments: readonly Segment[], point: Pair): Walk {
  const face = segmentFaces(segments, [point], { algorithm: "walk" }).faces.at(0) ?? null;
  const walk: Walk = { face, rays: [], edges: [] };
  const untraced = new Set(face ? cyclesOf(face) : []);
  const trace = (cycle: Cycle, first: number) => {
    const edges = edgesOf(ringOf(cycle)).map((ends, edge) => ({ ends, segment: cycle.segmentsAt(edge)[0] }));
    walk.edges.push(...edges.slice(first), ...edges.slice(0, first));
    untraced.delete(cycle);
  };
  for (let origin = face && point; origin; ) {
    const hit = hitLeftOf(origin, [...untraced]);
    walk.rays.push([origin, [hit?.x ?? LEFT, origin[1]]]);
    if (hit) trace(hit.cycle, hit.edge);
    origin = hit && hit.cycle !== face?.outer ? ringOf(hit.cycle)[0] : null;
  }
  for (const cycle of untraced) trace(cycle, 0);
  return walk;
}

/** Twice the signed area of a triangle: positive if the point is left of the edge. It serves only to draw. */
const leftness = ([[ax, ay], [bx, by]]: Segment, [x, y]: Pair) => (bx - ax) * (y - ay) - (by - ay) * (x - ax);

/** Corners that lie on a cell's boundary come out within this of it, once they are rounded for drawing. */
const HAIR = 1e-9;

export const isWithin = (cell: Ring, point: Pair) =>
  edgesOf(cell).every((side) => leftness(side, point) > HAIR);

/** The part of a ring inside a convex, counterclockwise cell, by Sutherland and Hodgman's method. */
function clip(ring: Ring, cell: Ring): Ring {
  return edgesOf(cell).reduce(
    (left, side) =>
      edgesOf(left).flatMap(([from, to]): Pair[] => {
        const [a, b] = [leftness(side, from), leftness(side, to)];
        const crossing: Pair = [
          from[0] + ((to[0] - from[0]) * a) / (a - b),
          from[1] + ((to[1] - from[1]) * a) / (a - b),
        ];
        return [...(a >= 0 ? [from] : []), ...(a >= 0 !== b >= 0 ? [crossing] : [])];
      }),
    ring,
  );
}

export const areaOf = (rings: readonly Ring[]) =>
  rings.flatMap(edgesOf).reduce((sum, edge) => sum + leftness(edge, [0, 0]) / 2, 0);

interface Cell {
  /** As much of it as is in the frame. */
  readonly outline: Ring;
  /** The segments that meet it. */
  readonly conflicts: Int32Array;
  /** The faces that do not reach its boundary. All the rest of the cell is its zone. */
  readonly innerFaces: Face[];
  /** Its share of the first point's face, as rings; empty where it has none. */
  readonly piece: Ring[];
}

/** Runs Theorem 3 on the points, and gives the cells of the cutting that the run used. */
export function cellsOfRun(segments: readonly Segment[], points: readonly Pair[]): Cell[] {
  let used: readonly { conflicts: Int32Array; polygon(box: readonly number[]): Pair[] }[] = [];
  const { faces, faceOf } = segmentFaces(segments, points, {
    algorithm: "cutting",
    r: 2,
    cutoff: 0,
    onCutting({ cells }) {
      used = cells;
    },
  });
  const everyFace = allFaces(segments);
  const wanted = faceOf[0] < 0 ? [] : ringsOf(faces[faceOf[0]]);
  const pieceIn = (cell: Ring) => {
    const piece = wanted.map((ring) => clip(ring, cell));
    return areaOf(piece) > HAIR ? piece : [];
  };
  return used
    .map(({ conflicts, polygon }) => ({ conflicts, outline: polygon(PRIMAL_BOX) }))
    .filter(({ outline }) => areaOf([outline]) > HAIR)
    .map(({ conflicts, outline }) => ({
      outline,
      conflicts,
      innerFaces: everyFace.filter((face) => ringsOf(face)[0].every((corner) => isWithin(outline, corner))),
      piece: pieceIn(outline),
    }));
}
