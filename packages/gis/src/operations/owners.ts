// Who is nearest to each corner of a mesh, and the further corners that make the answer true along long edges.
import { DoubleList, Heap, IntList, sequence } from "@manyfaces/arrangement/internal";
import { norm } from "@manyfaces/partition/internal";
import { precedes } from "@manyfaces/predicates/internal";
import { type Mesh, nextSide, previousSide } from "./mesh.ts";
import { BORDER } from "./sweep.ts";

/** In place of an owner: nothing is given to what lies beyond this edge. */
export const WALL = -1;

/** Each round at least halves the work that is left, except where rounding keeps it from ending. */
const MOST_ROUNDS = 40;

/** The owners round a mesh's border. */
export class Owners {
  readonly #mesh: Mesh;
  readonly #takers: Int32Array;
  /** Per corner between two walls: the owner that is nearest by the sides of the mesh. */
  #inherited = new Int32Array(0);

  /** Refines the mesh. @param takers - Per half-edge on the border: the owner beyond it, or WALL. */
  constructor(mesh: Mesh, takers: Int32Array) {
    this.#mesh = mesh;
    this.#takers = takers;
    let triangles = sequence(mesh.corners.length / 3);
    for (let round = 0; round < MOST_ROUNDS && triangles.length > 0; round++)
      triangles = this.#dropPerpendiculars(triangles);
    this.#inherit();
  }

  /** The owner beyond the border that leaves a corner, or WALL. */
  after(corner: number): number {
    return this.#takers[this.#mesh.halfEdges.items[corner]];
  }

  /** The owner of the start of the side from a corner to another. Where two meet, the angle between them is halved. */
  at(corner: number, toward: number): number {
    const { next, previous } = this.#mesh;
    const after = this.after(corner);
    const before = this.after(previous[corner]);
    if (after === before) return after === WALL ? this.#inherited[corner] : after;
    if (after === WALL || before === WALL) return Math.max(after, before);
    if (toward === next[corner] || toward === previous[corner])
      return toward === next[corner] ? after : before;
    return this.#reach(corner, toward, next[corner]) > this.#reach(corner, toward, previous[corner])
      ? after
      : before;
  }

  /** A half-edge of the border at the corners of a port (see `MiddleLines`): the owner's own, if it has one there. */
  borderAt(port: number, owner: number): number {
    const { xy, corners, previous, halfEdges } = this.#mesh;
    const a = corners.items[port >> 1];
    const b = port & 1 ? corners.items[nextSide(port >> 1)] : a;
    const near = precedes(xy, b, a) ? [b, previous[b], a, previous[a]] : [a, previous[a], b, previous[b]];
    return halfEdges.items[near.find((corner) => this.after(corner) === owner) ?? near[0]];
  }

  #isJunction(corner: number): boolean {
    const after = this.after(corner);
    const before = this.after(this.#mesh.previous[corner]);
    return after !== before && after !== WALL && before !== WALL;
  }

  /** How far a point lies from a corner, in the direction of another. */
  #reach(corner: number, point: number, toward: number): number {
    const { xy } = this.#mesh;
    const aspect = this.#mesh.aspectAt(corner);
    const dx = (xy[2 * toward] - xy[2 * corner]) * aspect;
    const dy = xy[2 * toward + 1] - xy[2 * corner + 1];
    const length = norm(dx, dy);
    const inX = (xy[2 * point] - xy[2 * corner]) * aspect * (dx / length);
    return inX + (xy[2 * point + 1] - xy[2 * corner + 1]) * (dy / length);
  }

  /**
   * Adds a corner opposite each vertex that is close to the middle of a border side. All are chosen before any is
   * added, so that the order of the triangles does not matter. Returns the triangles that have changed.
   */
  #dropPerpendiculars(triangles: Int32Array): Int32Array {
    const mesh = this.#mesh;
    const isSeen = new Uint8Array(mesh.corners.length / 3);
    const sides = new IntList();
    const feet = new DoubleList();
    for (let i = 0; i < triangles.length; i++) {
      const first = 3 * triangles[i];
      if (isSeen[triangles[i]]) continue;
      isSeen[triangles[i]] = 1;
      // The angles of a triangle leave room for one foot at most.
      for (let side = first; side < first + 3; side++) {
        if (mesh.twins.items[side] !== BORDER || !this.#addFoot(side, feet)) continue;
        sides.push(side);
        break;
      }
    }
    mesh.changed.length = 0;
    for (let i = 0; i < sides.length; i++)
      mesh.splitBorder(sides.items[i], feet.items[2 * i], feet.items[2 * i + 1]);
    mesh.restoreDelaunay();
    return mesh.changed.view().slice();
  }

  #addFoot(side: number, feet: DoubleList): boolean {
    const { xy, corners, halfEdges, previous } = this.#mesh;
    const from = corners.items[side];
    const to = corners.items[nextSide(side)];
    const apex = corners.items[previousSide(side)];
    if (halfEdges.items[apex] === halfEdges.items[previous[apex]]) return false;
    const aspect = this.#mesh.aspectAt(from);
    const dx = xy[2 * to] - xy[2 * from];
    const dy = xy[2 * to + 1] - xy[2 * from + 1];
    const length = norm(dx * aspect, dy);
    const x = (xy[2 * apex] - xy[2 * from]) * aspect;
    const y = xy[2 * apex + 1] - xy[2 * from + 1];
    const height = y * ((dx * aspect) / length) - x * (dy / length);
    let along = x * ((dx * aspect) / length) + y * (dy / length);
    if (this.after(from) === WALL && this.#isJunction(apex)) {
      // Two owners should meet the wall straight opposite their junction, so each gets a corner to one side of that.
      if (along > height && along < length) along -= height / 2;
      else if (along > 0 && along < length - height) along += height / 2;
      else return false;
    } else if (!(along > height && length - along > height)) return false;
    feet.pushPair(xy[2 * from] + dx * (along / length), xy[2 * from + 1] + dy * (along / length));
    return true;
  }

  /** Dijkstra's search from the corners that have owners. Ties go to the lesser position. */
  #inherit(): void {
    const mesh = this.#mesh;
    const { xy, previous } = mesh;
    const corners = mesh.corners.items;
    const count = mesh.halfEdges.length;
    const isWalled = (corner: number): boolean =>
      this.after(corner) === WALL && this.after(previous[corner]) === WALL;
    const inherited = new Int32Array(count).fill(WALL);
    this.#inherited = inherited;
    type Step = { readonly from: number; readonly to: number; readonly distance: number };
    const heap = new Heap<Step>(
      (a, b) =>
        a.distance - b.distance || xy[2 * a.from] - xy[2 * b.from] || xy[2 * a.from + 1] - xy[2 * b.from + 1],
    );
    const stepTo = (from: number, to: number, before: number): void => {
      const dx = (xy[2 * to] - xy[2 * from]) * mesh.aspectAt(from);
      heap.push({ from, to, distance: before + norm(dx, xy[2 * to + 1] - xy[2 * from + 1]) });
    };
    const beside = new Map<number, number[]>();
    const connect = (from: number, to: number): void => {
      if (!isWalled(to)) return;
      if (!isWalled(from)) stepTo(from, to, 0);
      else if (!beside.get(from)?.push(to)) beside.set(from, [to]);
    };
    for (let side = 0; side < mesh.corners.length; side++) {
      connect(corners[side], corners[nextSide(side)]);
      if (mesh.twins.items[side] === BORDER) connect(corners[nextSide(side)], corners[side]);
    }
    while (heap.size > 0) {
      const { from, to, distance } = heap.pop();
      if (inherited[to] !== WALL) continue;
      inherited[to] = this.at(from, to);
      for (const other of beside.get(to) ?? []) if (inherited[other] === WALL) stepTo(to, other, distance);
    }
  }
}
