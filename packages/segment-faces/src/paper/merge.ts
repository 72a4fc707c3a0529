import { carrierOf, hasLength, LEFT, RIGHT } from "./border.ts";
import type { Cell } from "./cell.ts";
import { Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";
import type { Sides } from "./sides.ts";
import { Stops } from "./stops.ts";
import { Sweep } from "./sweep.ts";

/** In place of points: the faces that touch a wall or, where there are no walls, the unbounded face. */
export const ZONE = -1;

const NO_VERTICES = new Int32Array(0);
const NO_PIECES = new Pieces();

/** Tables by curve, which a plane's many small merges share. */
const workspaces = new WeakMap<Plane, { sweep: Sweep; latestPiece: Int32Array }>();

function workspaceOf(plane: Plane) {
  let workspace = workspaces.get(plane);
  if (!workspace) {
    workspace = { sweep: new Sweep(plane), latestPiece: new Int32Array(plane.curveCount) };
    workspaces.set(plane, workspace);
  }
  return workspace;
}

/**
 * All faces of pieces that do not cross, between the cell's walls, and the face of each point, in one sweep.
 * @param cuts - Vertices at which a side must end even though its face goes straight on.
 */
export function labelFaces(
  plane: Plane,
  cell: Cell,
  pieces: Pieces,
  points: Int32Array = NO_VERTICES,
  cuts: Int32Array = NO_VERTICES,
): Sides {
  return workspaceOf(plane).sweep.run(cell, new Stops(plane, pieces, NO_PIECES, points, cuts));
}

/**
 * The red-blue merge: the boundary of those faces of the overlay, between the cell's walls, that hold the points.
 * Pieces of one colour must not cross, and no curve may have both colours. It takes O(N log N) time for N pieces
 * and points, however often the colours cross. Points must lie strictly between the walls.
 */
export function mergeFaces(
  plane: Plane,
  cell: Cell,
  red: Pieces,
  blue: Pieces,
  points: Int32Array | typeof ZONE,
): Pieces {
  const sides = overlay(plane, cell, red, blue, points === ZONE ? NO_VERTICES : points);
  return boundaryOf(
    plane,
    sides,
    points === ZONE ? labelsAtWalls(plane, cell, sides) : new Set(sides.labels),
  );
}

/** As `mergeFaces`, but of a face that meets the cell's boundary it gives only the points, in `onZone`. */
export function mergeInnerFaces(
  plane: Plane,
  cell: Cell,
  red: Pieces,
  blue: Pieces,
  points: Int32Array,
): { boundary: Pieces; onZone: Int32Array } {
  const sides = overlay(plane, cell, red, blue, points);
  // The top and bottom are not among the pieces, so a face that meets them goes on to the walls.
  const zone = labelsAtWalls(plane, cell, sides);
  return {
    boundary: boundaryOf(plane, sides, new Set(sides.labels.filter((label) => !zone.has(label)))),
    onZone: points.filter((_, i) => zone.has(sides.labels[i])),
  };
}

function overlay(plane: Plane, cell: Cell, red: Pieces, blue: Pieces, points: Int32Array): Sides {
  return workspaceOf(plane).sweep.run(cell, new Stops(plane, red, blue, points, NO_VERTICES));
}

/** The faces that meet a wall in more than a point or, where there are no walls, the unbounded face. */
export function labelsAtWalls(plane: Plane, cell: Cell, sides: Sides): Set<number> {
  const labels = new Set<number>();
  for (const border of [LEFT, RIGHT] as const) {
    const { items, length } = sides.walls[border];
    for (let at = 0; at < length; at += 3) {
      if (hasLength(plane, border, carrierOf(cell, border), items[at], items[at + 1]))
        labels.add(items[at + 2]);
    }
  }
  return labels;
}

/** The sides of the wanted faces, with those that overlap from opposite sides of a curve made one piece. */
function boundaryOf(plane: Plane, sides: Sides, wanted: ReadonlySet<number>): Pieces {
  const { latestPiece } = workspaceOf(plane);
  const vertices = sides.vertices.items;
  const pieces = new Pieces();
  const lastRank = new Int32Array(sides.length);
  for (let i = 0; i < sides.length; i++) {
    if (!wanted.has(sides.label(i))) continue;
    const curve = sides.curve(i);
    const to = sides.to(i);
    let piece = latestPiece[curve];
    // The table is never cleared, so an entry counts only if it leads back to its curve.
    if (piece >= pieces.length || pieces.curve(piece) !== curve || lastRank[piece] <= sides.from(i)) {
      piece = pieces.length;
      latestPiece[curve] = piece;
      pieces.push(curve, vertices[sides.from(i)], vertices[to]);
    }
    lastRank[piece] = Math.max(lastRank[piece], to);
    pieces.setRight(piece, vertices[lastRank[piece]]);
  }
  return pieces;
}
