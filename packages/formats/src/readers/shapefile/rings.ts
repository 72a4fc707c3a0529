import { orientation } from "@manyfaces/predicates";
import { emptyBox, extendBox } from "../../geometry.ts";
import type { Box } from "../../types.ts";

/** A fault of one record, worded to follow "feature 7". */
export class ShapeError extends Error {}

interface Ring {
  readonly part: number;
  readonly box: Box;
  /** Twice the area, positive if the ring runs clockwise. */
  readonly area: number;
}

/** The vertices of a record: part p has those from `starts[p]` up to `starts[p + 1]`. */
export interface Parts {
  readonly starts: number[];
  x(vertex: number): number;
  y(vertex: number): number;
}

function ringOf(parts: Parts, part: number): Ring {
  const [first, end] = [parts.starts[part], parts.starts[part + 1]];
  const box = emptyBox();
  let area = 0;
  for (let vertex = first, last = end - 1; vertex < end; last = vertex++) {
    extendBox(box, parts.x(vertex), parts.y(vertex));
    area += (parts.x(vertex) - parts.x(last)) * (parts.y(vertex) + parts.y(last) - 2 * parts.y(first));
  }
  return { part, box, area };
}

/** 1 if the point is inside the ring, -1 if it is outside, and 0 if it is on it. */
function sideOf(parts: Parts, { part }: Ring, x: number, y: number): number {
  let side = -1;
  const end = parts.starts[part + 1];
  for (let vertex = parts.starts[part], last = end - 1; vertex < end; last = vertex++) {
    const [ay, by] = [parts.y(last), parts.y(vertex)];
    if ((ay < y && by < y) || (ay > y && by > y)) continue;
    const [ax, bx] = [parts.x(last), parts.x(vertex)];
    const turn = orientation(ax, ay, bx, by, x, y);
    if (turn === 0 && x >= Math.min(ax, bx) && x <= Math.max(ax, bx)) return 0;
    if (ay > y !== by > y && turn > 0 === by > ay) side = -side;
  }
  return side;
}

function encloses(parts: Parts, shell: Ring, { part }: Ring): boolean {
  let side = 0;
  for (let vertex = parts.starts[part]; vertex < parts.starts[part + 1] && side === 0; vertex++) {
    side = sideOf(parts, shell, parts.x(vertex), parts.y(vertex));
  }
  return side >= 0;
}

function nest(parts: Parts, rings: Ring[], isShell: (ring: Ring) => boolean): number[][] | undefined {
  const polygons = new Map(rings.filter(isShell).map((ring) => [ring, [ring.part]]));
  const shells = [...polygons.keys()].sort((a, b) => Math.abs(a.area) - Math.abs(b.area));
  for (const hole of rings) {
    if (isShell(hole)) continue;
    const [west, south, east, north] = hole.box;
    const around = shells.filter(
      ({ box }) => box[0] <= west && box[1] <= south && box[2] >= east && box[3] >= north,
    );
    const shell = around.find((ring, i) => i === around.length - 1 || encloses(parts, ring, hole));
    if (!shell) return undefined;
    polygons.get(shell)?.push(hole.part);
  }
  return [...polygons.values()];
}

/**
 * Sorts a record's rings into polygons, each a shell and then its holes, by the numbers of their parts.
 * Shells should run clockwise, and `isReversed` says that the writer had it the other way round.
 */
export function polygonsOf(parts: Parts): { polygons: number[][]; isReversed: boolean } {
  if (parts.starts.length === 2) return { polygons: [[0]], isReversed: false };
  const rings = parts.starts.slice(1).map((_, part) => ringOf(parts, part));
  if (!rings.every(({ area }) => Number.isFinite(area))) {
    // The caller's check of the positions names the one at fault.
    return { polygons: rings.map(({ part }) => [part]), isReversed: false };
  }
  const usual = nest(parts, rings, ({ area }) => area > 0);
  const polygons = usual ?? nest(parts, rings, ({ area }) => area <= 0);
  if (!polygons) throw new ShapeError("has a hole outside its polygon; repair the geometry");
  return { polygons, isReversed: !usual };
}
