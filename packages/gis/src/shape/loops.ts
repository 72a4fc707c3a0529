import { withRoom } from "@manyfaces/arrangement/internal";
import type { TracedCycle } from "@manyfaces/segment-faces/internal";
import type { Position } from "geojson";
import { hashPoint } from "./hash.ts";
import type { Cover, Ring } from "./ring.ts";

/** Splits cycles into rings that pass no point twice. Edges that are walked both ways, or have no length, go. */
export class LoopSplitter {
  /** Open addressing: the last edge to leave each point. */
  #table = new Int32Array(64);
  /** The edges of the path walked so far, less the loops that it has closed. */
  #path = new Int32Array(16);
  #placeOf = new Int32Array(16);
  readonly #coverAt: (cycle: TracedCycle, edge: number) => Cover;

  constructor(coverAt: (cycle: TracedCycle, edge: number) => Cover) {
    this.#coverAt = coverAt;
  }

  /** Appends the cycle's rings. */
  split(cycle: TracedCycle, rings: Ring[]): void {
    const { coordinates, length } = cycle;
    const mask = -1 >>> Math.clz32(2 * length);
    this.#table = withRoom(this.#table, mask + 1).fill(-1, 0, mask + 1);
    this.#path = withRoom(this.#path, length);
    this.#placeOf = withRoom(this.#placeOf, length);
    const table = this.#table;
    const path = this.#path;
    const placeOf = this.#placeOf;
    let height = 0;
    for (let edge = 0; edge < length; edge++) {
      const x = coordinates[2 * edge];
      const y = coordinates[2 * edge + 1];
      let slot = hashPoint(0, x, y) & mask;
      while (
        table[slot] >= 0 &&
        (coordinates[2 * table[slot]] !== x || coordinates[2 * table[slot] + 1] !== y)
      ) {
        slot = (slot + 1) & mask;
      }
      const earlier = table[slot];
      if (earlier >= 0 && placeOf[earlier] < height && path[placeOf[earlier]] === earlier) {
        if (height - placeOf[earlier] > 2) rings.push(this.#ringOf(cycle, placeOf[earlier], height));
        height = placeOf[earlier];
      }
      table[slot] = edge;
      placeOf[edge] = height;
      path[height++] = edge;
    }
    if (height > 2) rings.push(this.#ringOf(cycle, 0, height));
  }

  #ringOf(cycle: TracedCycle, from: number, to: number): Ring {
    const { coordinates } = cycle;
    const points = new Array<Position>(to - from + 1);
    const covers = new Array<Cover>(to - from);
    for (let i = 0; i < to - from; i++) {
      const edge = this.#path[from + i];
      points[i] = [coordinates[2 * edge], coordinates[2 * edge + 1]];
      covers[i] = this.#coverAt(cycle, edge);
    }
    points[to - from] = [points[0][0], points[0][1]];
    return { points, covers };
  }
}
