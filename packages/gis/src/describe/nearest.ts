import { edgeIndexOf, FRAME, norm, OUTSIDE } from "@manyfaces/partition/internal";
import { isFeature, measurerOf, metricOf } from "../context.ts";
import type { FaceMap, Place } from "../face-map.ts";
import { gapScaleOf } from "../ground.ts";
import { boxesOf } from "../rings.ts";
import type { Nearest } from "../types/faces.ts";
import { lineReference } from "./adjacency.ts";
import { byId, ownersOf } from "./boundary.ts";
import { lengthOf } from "./measures.ts";

/** How far a point in no face looks, in the units of measures. */
const FARTHEST_OUTSIDE = 100;

/** The nearest point of an edge. */
interface Foot {
  readonly distance: number;
  readonly position: number[];
  /** The half-edge that has the point's face on its left. */
  readonly h: number;
}

/** Of equally near edges, the one whose middle is nearer wins, so that the input's order has no say. */
function footOn({ partition, context }: FaceMap, h: number, x: number, y: number): Foot & { tie: number } {
  const { vertices: xy, origin } = partition.columns;
  const metric = metricOf(context);
  const [unitX, unitY] = [metric.unitX(y), metric.unitY(y)];
  const [a, b] = [2 * origin[h & ~1], 2 * origin[h | 1]];
  const [dx, dy] = [(xy[b] - xy[a]) * unitX, (xy[b + 1] - xy[a + 1]) * unitY];
  const along = ((x - xy[a]) * unitX * dx + (y - xy[a + 1]) * unitY * dy) / (dx * dx + dy * dy);
  const at = (share: number) =>
    [0, 1].map((axis) => (share >= 1 ? xy[b + axis] : xy[a + axis] + share * (xy[b + axis] - xy[a + axis])));
  const distanceTo = (to: number[]) => norm((to[0] - x) * unitX, (to[1] - y) * unitY);
  const position = at(Math.max(along || 0, 0));
  return { distance: distanceTo(position), position, h, tie: distanceTo(at(0.5)) };
}

/** The nearest edge within a radius that has the face on one side and is wanted. It searches in growing boxes. */
function nearestEdge(
  map: FaceMap,
  face: number,
  [x, y]: number[],
  farthest: number,
  isWanted: (h: number) => boolean,
): Foot | undefined {
  const { partition, context } = map;
  const metric = metricOf(context);
  const spacing = edgeIndexOf(partition).spacingAt(x, y) * metric.unitY(y);
  for (let radius = Math.min(spacing / 4 || farthest, farthest); ; ) {
    let best: ReturnType<typeof footOn> | undefined;
    for (const edge of partition.edgesIn(metric.widen([x, y, x, y], radius))) {
      const h = partition.face[2 * edge] === face ? 2 * edge : 2 * edge + 1;
      if (partition.face[h] !== face || !isWanted(h)) continue;
      const foot = footOn(map, h, x, y);
      if (!best || (foot.distance - best.distance || foot.tie - best.tie) < 0) best = foot;
    }
    if (best && best.distance <= radius) return best;
    if (!(radius < farthest)) return undefined;
    radius = Math.min(best?.distance ?? 2 * radius, farthest);
  }
}

/** A distance within which all of a face lies, from a point in it. */
function extentOf({ partition, context }: FaceMap, face: number, [x, y]: number[]): number {
  const unit = 2 * metricOf(context).unitY(y);
  const reaches = boxesOf(partition, face).map((box) =>
    Math.max(x - box[0], y - box[1], box[2] - x, box[3] - y),
  );
  return unit * reaches.reduce((a, b) => Math.max(a, b));
}

/** Finds what is nearest to points of a whole map. It does not look across 180°. */
export function nearestFinder(map: FaceMap): (point: number[], place: Place) => Nearest | undefined {
  const { partition, context } = map;
  const measurer = measurerOf(context);
  const owners = (h: number): number[] => ownersOf(context, partition, h >> 1);
  const isBorder = (h: number) => partition.face[h] !== partition.face[h ^ 1] && owners(h)[0] !== FRAME;
  /** From the first point that was met in each face. Twice that serves any other. */
  const extents = new Map<number, number>();
  return (point, { faces: [face], sources }) => {
    if (sources) {
      const lines = sources.filter(isFeature).map((source) => lineReference(map, source));
      return { distance: 0, line: lines.sort((a, b) => byId(a.id, b.id))[0] ?? null, across: null };
    }
    if (face !== OUTSIDE && !extents.has(face)) extents.set(face, 2 * extentOf(map, face, point));
    const farthest = extents.get(face) ?? FARTHEST_OUTSIDE / gapScaleOf(context.options);
    const border = nearestEdge(map, face, point, farthest, isBorder);
    if (!border) return undefined;
    const street = nearestEdge(map, face, point, farthest, (h) => owners(h).some(isFeature));
    const across = partition.face[border.h ^ 1];
    return {
      distance: lengthOf(measurer, [point, border.position]),
      line: street ? lineReference(map, owners(street.h).filter(isFeature)[0]) : null,
      across: map.statusOf(across) === "face" ? partition.idOf(across) : null,
    };
  };
}
