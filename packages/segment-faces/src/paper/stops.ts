import { Groups, sequence, sortRange } from "@manyfaces/arrangement/internal";
import type { Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";

/** From this many stops on, they are dealt into buckets by x before they are compared. */
const FEWEST_FOR_BUCKETS = 64;

/** The indices of the vertices in (x, y) order. A vertex's bucket never falls as its rounded x grows. */
function orderOf(plane: Plane, vertices: Int32Array): Int32Array {
  const { length } = vertices;
  const compare = (a: number, b: number) => plane.compare(vertices[a], vertices[b]);
  if (length < FEWEST_FOR_BUCKETS) {
    const order = sequence(length);
    sortRange(order, 0, length, compare);
    return order;
  }
  let [least, greatest] = [Infinity, -Infinity];
  for (let i = 0; i < length; i++) {
    const x = plane.roundedX(vertices[i]);
    if (x < least && x > -Infinity) least = x;
    if (x > greatest && x < Infinity) greatest = x;
  }
  const scale = length / (greatest - least);
  const isUsable = scale > 0 && scale < Infinity;
  const pairs = new Int32Array(2 * length);
  for (let i = 0; i < length; i++) {
    if (isUsable) pairs[2 * i] = Math.max(0, Math.min(length, (plane.roundedX(vertices[i]) - least) * scale));
    pairs[2 * i + 1] = i;
  }
  const { starts, values } = Groups.of(pairs, length + 1);
  for (let bucket = 0; bucket <= length; bucket++)
    sortRange(values, starts[bucket], starts[bucket + 1], compare);
  return values;
}

/**
 * The vertices at which a sweep is known to stop. Stops 2i and 2i + 1 are the left and right end of piece i,
 * red pieces first; the points to locate follow, and then the cuts, at which a side must end.
 */
export class Stops {
  /** The stops in (x, y) order. */
  readonly order: Int32Array;
  readonly vertices: Int32Array;
  /** By piece. */
  readonly curves: Int32Array;
  readonly firstBlue: number;
  readonly firstPoint: number;
  readonly firstCut: number;

  constructor(plane: Plane, red: Pieces, blue: Pieces, points: Int32Array, cuts: Int32Array) {
    this.firstBlue = 2 * red.length;
    this.firstPoint = this.firstBlue + 2 * blue.length;
    this.firstCut = this.firstPoint + points.length;
    const vertices = new Int32Array(this.firstCut + cuts.length);
    this.vertices = vertices;
    this.curves = new Int32Array(red.length + blue.length);
    this.#list(red, 0);
    this.#list(blue, red.length);
    vertices.set(points, this.firstPoint);
    vertices.set(cuts, this.firstCut);
    this.order = orderOf(plane, vertices);
  }

  #list(pieces: Pieces, first: number): void {
    for (let i = 0; i < pieces.length; i++) {
      this.curves[first + i] = pieces.curve(i);
      this.vertices[2 * (first + i)] = pieces.left(i);
      this.vertices[2 * (first + i) + 1] = pieces.right(i);
    }
  }
}
