import { BoxTree, IntList, segmentOf, sequence } from "@manyfaces/arrangement/internal";
import { sideOfPoint } from "@manyfaces/predicates";
import type { TracedCycle } from "../cycle.ts";
import { compareCrossingToLevel, sideAcross } from "./levels.ts";

const CHUNK = 8;

/** minX, minY, maxX, maxY */
export type Box = Float64Array;

/** The box of each CHUNK consecutive edges. */
function chunkBoxes({ coordinates }: TracedCycle): Float64Array {
  const boxes = new Float64Array(4 * Math.ceil(coordinates.length / 2 / CHUNK));
  for (let box = 0, at = 0; box < boxes.length; box += 4) {
    const end = Math.min(at + 2 * CHUNK, coordinates.length);
    let minX = coordinates[end % coordinates.length];
    let minY = coordinates[(end % coordinates.length) + 1];
    let maxX = minX;
    let maxY = minY;
    for (; at < end; at += 2) {
      minX = Math.min(minX, coordinates[at]);
      minY = Math.min(minY, coordinates[at + 1]);
      maxX = Math.max(maxX, coordinates[at]);
      maxY = Math.max(maxY, coordinates[at + 1]);
    }
    boxes[box] = minX;
    boxes[box + 1] = minY;
    boxes[box + 2] = maxX;
    boxes[box + 3] = maxY;
  }
  return boxes;
}

/** A cycle with its edges indexed, for telling which boxes lie clear of its face. */
export class Outline {
  readonly #curves: Float64Array;
  readonly #cycle: TracedCycle;
  readonly #tree: BoxTree;
  readonly #chunks = new IntList();

  constructor(curves: Float64Array, cycle: TracedCycle) {
    const boxes = chunkBoxes(cycle);
    this.#curves = curves;
    this.#cycle = cycle;
    this.#tree = new BoxTree(boxes, boxes.length / 4, sequence(boxes.length / 4));
  }

  /** True only if the whole box is on the far side of the cycle from its face. */
  excludes(box: Box): boolean {
    return !this.#mayMeet(box) && this.#surrounds(box[0], box[1]) === this.#cycle.isHole;
  }

  #mayMeet(box: Box): boolean {
    const cycle = this.#cycle;
    const chunks = this.#chunks;
    chunks.length = 0;
    this.#tree.search(box[0], box[1], box[2], box[3], chunks);
    for (let i = 0; i < chunks.length; i++) {
      const end = Math.min((chunks.items[i] + 1) * CHUNK, cycle.length);
      for (let edge = chunks.items[i] * CHUNK; edge < end; edge++) {
        if (!edgeBoxMeets(cycle, edge, box)) continue;
        const x = cycle.coordinates[2 * edge];
        const y = cycle.coordinates[2 * edge + 1];
        if ((x >= box[0] && x <= box[2] && y >= box[1] && y <= box[3]) || this.#lineMeets(edge, box))
          return true;
      }
    }
    return false;
  }

  #lineMeets(edge: number, box: Box): boolean {
    const s = segmentOf(this.#cycle.codeAt(edge));
    let sides = 0;
    for (let corner = 0; corner < 4; corner++) {
      sides += sideOfPoint(this.#curves, s, box[corner & 2], box[1 + 2 * (corner & 1)]);
    }
    return Math.abs(sides) < 4;
  }

  /** For a point that is not on the cycle: whether a ray towards -x crosses it an odd number of times. */
  #surrounds(x: number, y: number): boolean {
    const { coordinates, length } = this.#cycle;
    const chunks = this.#chunks;
    chunks.length = 0;
    this.#tree.search(coordinates[0], y, x, y, chunks);
    let isOdd = false;
    for (let i = 0; i < chunks.length; i++) {
      const end = Math.min((chunks.items[i] + 1) * CHUNK, length);
      for (let edge = chunks.items[i] * CHUNK; edge < end; edge++) {
        const next = edge + 1 === length ? 0 : edge + 1;
        const fromY = coordinates[2 * edge + 1];
        const toY = coordinates[2 * next + 1];
        if ((fromY < y && toY < y) || (fromY > y && toY > y)) continue;
        const isClear = fromY !== y && toY !== y && coordinates[2 * edge] < x && coordinates[2 * next] < x;
        if (isClear || this.#crossesRay(edge, next, x, y)) isOdd = !isOdd;
      }
    }
    return isOdd;
  }

  #crossesRay(edge: number, next: number, x: number, y: number): boolean {
    const s = segmentOf(this.#cycle.codeAt(edge));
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
