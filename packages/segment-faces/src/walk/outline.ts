import { BoxTree, IntList, segmentOf, sequence } from "@manyfaces/arrangement/internal";
import { compareCrossingToLevel, sideAcross, sideOfPoint } from "@manyfaces/predicates/internal";
import type { TracedCycle } from "../cycle.ts";

const CHUNK = 8;

/** minX, minY, maxX, maxY */
export type Box = readonly [number, number, number, number];

/** A cycle with its edges indexed, for telling which boxes lie clear of its face. */
export class Outline {
  readonly #curves: Float64Array;
  readonly #cycle: TracedCycle;
  readonly #tree: BoxTree;
  readonly #chunks = new IntList();

  constructor(curves: Float64Array, cycle: TracedCycle) {
    const { coordinates, length } = cycle;
    const count = Math.ceil(length / CHUNK);
    const boxes = new Float64Array(4 * count);
    for (let chunk = 0; chunk < count; chunk++) {
      for (let axis = 0; axis < 2; axis++) {
        let least = Infinity;
        let greatest = -Infinity;
        for (let vertex = chunk * CHUNK; vertex <= Math.min((chunk + 1) * CHUNK, length); vertex++) {
          const value = coordinates[2 * (vertex === length ? 0 : vertex) + axis];
          if (value < least) least = value;
          if (value > greatest) greatest = value;
        }
        boxes[4 * chunk + axis] = least;
        boxes[4 * chunk + axis + 2] = greatest;
      }
    }
    this.#curves = curves;
    this.#cycle = cycle;
    this.#tree = new BoxTree(boxes, count, sequence(count));
  }

  /** True only if the whole box is on the far side of the cycle from its face. */
  excludes(box: Box): boolean {
    const [minX, minY, maxX, maxY] = box;
    if (this.#countEdges(minX, minY, maxX, maxY, (edge) => this.#mayMeet(edge, box), 1) > 0) return false;
    const crossings = this.#countEdges(-Infinity, minY, minX, minY, (edge) =>
      this.#crossesRay(edge, minX, minY),
    );
    return (crossings % 2 === 1) === this.#cycle.isHole;
  }

  /** How many edges near a box pass a test; counting stops at `enough`. */
  #countEdges(
    minX: number,
    minY: number,
    maxX: number,
    maxY: number,
    test: (edge: number) => boolean,
    enough = Infinity,
  ): number {
    const chunks = this.#chunks;
    chunks.length = 0;
    this.#tree.search(minX, minY, maxX, maxY, chunks);
    let count = 0;
    for (let i = 0; i < chunks.length && count < enough; i++) {
      const end = Math.min((chunks.items[i] + 1) * CHUNK, this.#cycle.length);
      for (let edge = chunks.items[i] * CHUNK; edge < end; edge++) if (test(edge)) count++;
    }
    return count;
  }

  #mayMeet(edge: number, box: Box): boolean {
    const cycle = this.#cycle;
    if (!edgeBoxMeets(cycle, edge, box)) return false;
    const s = segmentOf(cycle.codeAt(edge));
    let sides = 0;
    for (let corner = 0; corner < 4; corner++) {
      sides += sideOfPoint(this.#curves, s, box[corner & 2], box[1 + 2 * (corner & 1)]);
    }
    return Math.abs(sides) < 4;
  }

  #crossesRay(edge: number, x: number, y: number): boolean {
    const cycle = this.#cycle;
    const s = segmentOf(cycle.codeAt(edge));
    const next = edge + 1 === cycle.length ? 0 : edge + 1;
    return this.#isBelow(edge, s, y) !== this.#isBelow(next, s, y) && sideAcross(this.#curves, s, x, y) > 0;
  }

  #isBelow(vertex: number, s: number, y: number): boolean {
    const rounded = this.#cycle.coordinates[2 * vertex + 1];
    if (rounded !== y) return rounded < y;
    const cross = this.#cycle.crossAt(vertex, s);
    return cross >= 0 && compareCrossingToLevel(this.#curves, s, cross, y) < 0;
  }
}

/** False only if the true edge misses the box too, since rounding is monotone. */
export function edgeBoxMeets({ coordinates }: TracedCycle, edge: number, box: Box): boolean {
  const from = 2 * edge;
  const to = from + 2 === coordinates.length ? 0 : from + 2;
  return (
    (coordinates[from] >= box[0] || coordinates[to] >= box[0]) &&
    (coordinates[from] <= box[2] || coordinates[to] <= box[2]) &&
    (coordinates[from + 1] >= box[1] || coordinates[to + 1] >= box[1]) &&
    (coordinates[from + 1] <= box[3] || coordinates[to + 1] <= box[3])
  );
}
