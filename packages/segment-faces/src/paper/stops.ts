import { sequence, sortRange } from "@manyfaces/arrangement/internal";
import type { Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";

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
    this.order = sequence(vertices.length);
    sortRange(this.order, 0, vertices.length, (a, b) => plane.compare(vertices[a], vertices[b]));
  }

  #list(pieces: Pieces, first: number): void {
    for (let i = 0; i < pieces.length; i++) {
      this.curves[first + i] = pieces.curve(i);
      this.vertices[2 * (first + i)] = pieces.left(i);
      this.vertices[2 * (first + i) + 1] = pieces.right(i);
    }
  }
}
