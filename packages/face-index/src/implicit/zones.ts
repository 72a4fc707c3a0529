import { groupBy, IntList } from "@manyfaces/arrangement/internal";
import { type History, NONE } from "@manyfaces/cuttings/internal";
import {
  type Cell,
  cellOf,
  FACE_ABOVE,
  FaceTracer,
  fuse,
  type Pieces,
  type Plane,
  type Strands,
  type TracedFace,
} from "@manyfaces/segment-faces/internal";

/** The label that a sweep gives to the face below all curves. */
const UNBOUNDED = 0;

/** The faces that meet the boundary of some cell of a cutting, glued from the cells' zones. */
export class Zones {
  readonly #plane: Plane;
  readonly #tracer: FaceTracer;
  /** Per curve, from left to right: the sides along which it is a face's floor. */
  readonly #floors: { starts: Int32Array; values: Int32Array };

  /** @param pieces - Each cell's zone, and its bottom. */
  constructor(plane: Plane, strands: Strands, pieces: Pieces) {
    this.#plane = plane;
    this.#tracer = new FaceTracer(plane, strands, fuse(plane, pieces), strands.ends);
    const { sides } = this.#tracer;
    const pairs = new IntList();
    for (let side = 0; side < sides.length; side++) {
      if (sides.facing(side) !== FACE_ABOVE) continue;
      pairs.push(sides.curve(side));
      pairs.push(side);
    }
    this.#floors = groupBy(pairs.view(), plane.curveCount);
    plane.count("zoneEdges", sides.length);
  }

  /**
   * The face of a point of a cell, in O(log n) expected time once that face has been traced.
   * @param history - Of the construction of the cell's zone.
   * @returns Undefined if the point is off the zone. A point on a segment gives that or null.
   */
  faceAt(cell: Cell, history: History, point: number): TracedFace | null | undefined {
    const plane = this.#plane;
    const trapezoid = history.locate(plane.curves[2 * point], plane.curves[2 * point + 1]);
    const { bottom, left } = cellOf(plane, history.read(trapezoid));
    const floor = bottom === NONE ? cell.bottom : bottom;
    // Every wall passes through a vertex of the arrangement.
    if (plane.compare(left, point) === 0 || (floor !== NONE && plane.side(floor, point) === 0)) return null;
    if (!history.isLive(trapezoid)) return undefined;
    plane.count("pointsInZones");
    return this.#tracer.face(floor === NONE ? UNBOUNDED : this.#labelAbove(floor, point));
  }

  #labelAbove(curve: number, point: number): number {
    const { sides } = this.#tracer;
    const { starts, values } = this.#floors;
    let low = starts[curve];
    for (let high = starts[curve + 1] - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (this.#plane.compare(sides.vertices.items[sides.from(values[middle])], point) < 0) low = middle;
      else high = middle - 1;
    }
    return sides.label(values[low]);
  }
}
