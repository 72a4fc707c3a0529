// The points of one tile: which face each is in, as far as the tile can tell.
import { hilbertOrder } from "@manyfaces/arrangement/internal";
import type { FaceMap } from "@manyfaces/gis/internal";
import { ON_EDGE } from "@manyfaces/partition/internal";
import { type Pieces, type PieceWriter, POINT } from "./chunk.ts";

/** Where a point can be, if not in a face. */
export const POINT_STATUSES = ["line", "outside", "sliver"] as const;

/** The points of a job. Its labels are points too, and are numbered after the others. */
export interface Sought {
  readonly pointCount: number;
  /** Undefined for a job without labels. */
  readonly labelCount?: number;
  /** Leaves out the faces that hold no point, whatever labels they have. */
  readonly onlyAtPoints: boolean;
}

export interface Located {
  /** Per face: the places of its points among the tile's, ascending. Likewise the numbers of its labels. */
  readonly pointsIn: ReadonlyMap<number, number[]>;
  readonly labelsIn: ReadonlyMap<number, number[]>;
  /** The numbers of the points that are known to be in no face, and for each its place in `POINT_STATUSES`. */
  readonly points: Float64Array;
  readonly statuses: Uint8Array;
}

/** Per point: its face, OUTSIDE or ON_EDGE. Neighbours are looked up in turn, while their edges are in the cache. */
function facesOf(map: FaceMap, xy: Float64Array): Int32Array {
  const boxes = new Float64Array(2 * xy.length);
  for (let at = 0; at < boxes.length; at++) boxes[at] = xy[2 * (at >> 2) + (at & 1)];
  const found = new Int32Array(xy.length / 2);
  for (const point of hilbertOrder(boxes, found.length)) {
    const { faces, sources } = map.placeOf(xy[2 * point], xy[2 * point + 1]);
    found[point] = sources ? ON_EDGE : faces[0];
  }
  return found;
}

function addTo(lists: Map<number, number[]>, face: number, item: number): void {
  if (!lists.get(face)?.push(item)) lists.set(face, [item]);
}

/**
 * Answers the points in final faces and on lines, and writes the others for the parent.
 * @param isFinal - Per face. Undefined in the last tile, which answers all.
 */
export function locate(
  map: FaceMap,
  { coordinates: xy, starts, identities }: Pieces,
  firstLabel: number,
  isFinal: Uint8Array | undefined,
  writer: PieceWriter,
): Located {
  const { limit } = map.context;
  const faces = facesOf(map, xy);
  const [pointsIn, labelsIn] = [new Map<number, number[]>(), new Map<number, number[]>()];
  const [numbers, statuses]: number[][] = [[], []];
  for (let point = 0; point < faces.length; point++) {
    const face = faces[point];
    const isKnown = face === ON_EDGE || !isFinal || (face >= 0 && isFinal[face] === 1);
    if (!isKnown && (!limit || limit.contains(xy[2 * point], xy[2 * point + 1]))) {
      writer.open(starts[point], 0, POINT, identities[point]);
      writer.extend(xy, point, point + 1);
      continue;
    }
    const status = face === ON_EDGE ? "line" : isKnown ? map.statusOf(face) : "outside";
    if (starts[point] >= firstLabel) {
      if (status === "face") addTo(labelsIn, face, starts[point] - firstLabel);
      continue;
    }
    if (status === "face" || status === "sliver") addTo(pointsIn, face, point);
    if (status === "face") continue;
    numbers.push(starts[point]);
    statuses.push(POINT_STATUSES.indexOf(status));
  }
  return { pointsIn, labelsIn, points: Float64Array.from(numbers), statuses: Uint8Array.from(statuses) };
}
