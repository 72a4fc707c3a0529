import { SHARED, segmentOf, withRoom } from "@manyfaces/arrangement/internal";
import type { TracedCycle } from "@manyfaces/segment-faces/internal";
import { hashPoint } from "./hash.ts";
import type { Ring } from "./ring.ts";

/** Numbers per buffer that rings share: one buffer each would cost more than finding them. */
const SLAB_SIZE = 4096;

/** Splits cycles into rings that pass no point twice. Edges that are walked both ways, or have no length, go. */
export class LoopSplitter {
  /** Open addressing: the last edge to leave each point. */
  #table = new Int32Array(64);
  /** The edges of the path walked so far, less the loops that it has closed. */
  #path = new Int32Array(16);
  #placeOf = new Int32Array(16);
  #slab = new Float64Array(0);
  #used = 0;

  /** Appends the cycle's rings. */
  split(cycle: TracedCycle, rings: Ring[]): void {
    const { coordinates, length } = cycle;
    const shift = Math.clz32(3 * length);
    const mask = -1 >>> shift;
    this.#table = withRoom(this.#table, mask + 1);
    this.#path = withRoom(this.#path, length);
    this.#placeOf = withRoom(this.#placeOf, length);
    const table = this.#table.fill(-1, 0, mask + 1);
    const path = this.#path;
    const placeOf = this.#placeOf;
    let height = 0;
    for (let edge = 0; edge < length; edge++) {
      const x = coordinates[2 * edge];
      const y = coordinates[2 * edge + 1];
      let slot = hashPoint(coordinates, 2 * edge) >>> shift;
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
    const path = this.#path;
    const covers = new Array<number>(to - from);
    const shared: number[][] = [];
    for (let i = from; i < to; i++) {
      const code = cycle.codeAt(path[i]);
      covers[i - from] = code & SHARED ? -shared.push(cycle.segmentsAt(path[i])) : segmentOf(code);
    }
    const coordinates = to - from === cycle.length ? cycle.coordinates : this.#pointsOf(cycle, from, to);
    return { coordinates, covers, shared };
  }

  #pointsOf({ coordinates }: TracedCycle, from: number, to: number): Float64Array {
    const size = 2 * (to - from);
    if (this.#used + size > this.#slab.length) {
      this.#slab = new Float64Array(Math.max(size, Math.min(2 * this.#slab.length, SLAB_SIZE)));
      this.#used = 0;
    }
    const points = new Float64Array(this.#slab.buffer, 8 * this.#used, size);
    this.#used += size;
    for (let at = 0; at < size; at++) points[at] = coordinates[2 * this.#path[from + (at >> 1)] + (at & 1)];
    return points;
  }
}
