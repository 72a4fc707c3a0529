import type { Box } from "@manyfaces/partition/internal";
import type { Reach } from "./reach.ts";

/** Several times the relative error of the few operations that place a point. */
const ROUNDING = 2 ** -48;

/**
 * Marks the cells of a box that some edges come near, and tells which segments meet a marked cell. It only rules
 * linework out: a segment that is within reach of an edge somewhere in the box is always said to meet it.
 */
export class CellGrid {
  readonly #box: Box;
  readonly #side: number;
  readonly #width: number;
  readonly #height: number;
  readonly #cells: Uint8Array;

  constructor(box: Box, side: number) {
    this.#box = box;
    this.#side = side;
    this.#width = box[2] / side - box[0] / side || Number.MIN_VALUE;
    this.#height = box[3] / side - box[1] / side || Number.MIN_VALUE;
    this.#cells = new Uint8Array(side * side);
  }

  mark(x1: number, y1: number, x2: number, y2: number, reach: Reach): void {
    this.#visit(x1, y1, x2, y2, reach.x, reach.y, true);
  }

  meets(x1: number, y1: number, x2: number, y2: number): boolean {
    return this.#visit(x1, y1, x2, y2, 0, 0, false);
  }

  /** Never smaller for a larger offset, whatever the rounding. */
  #cellAt(offset: number, size: number): number {
    return Math.max(0, Math.min(this.#side - 1, offset / size)) | 0;
  }

  /** Marks the cells within `dx` and `dy` of a segment, or else says whether one is marked. */
  #visit(x1: number, y1: number, x2: number, y2: number, dx: number, dy: number, marks: boolean): boolean {
    const box = this.#box;
    const west = Math.min(x1, x2) - dx;
    const east = Math.max(x1, x2) + dx;
    const south = Math.min(y1, y2) - dy;
    const north = Math.max(y1, y2) + dy;
    if (west > box[2] || east < box[0] || south > box[3] || north < box[1]) return false;
    const first = this.#cellAt(west - box[0], this.#width);
    const last = this.#cellAt(east - box[0], this.#width);
    for (let column = first; column <= last; column++) {
      let low = south;
      let high = north;
      if (last > first + 1) {
        // Of a long segment, only the stretch beside this column counts.
        const slope = (y2 - y1) / (x2 - x1);
        const y = y1 + slope * (box[0] + (column + 0.5) * this.#width - x1);
        const errorInX = ROUNDING * (Math.abs(box[0]) + Math.abs(box[2]) + Math.abs(x1));
        const room =
          dy + Math.abs(slope) * (this.#width + dx + errorInX) + ROUNDING * (Math.abs(y1) + Math.abs(y));
        if (y - room > low) low = y - room;
        if (y + room < high) high = y + room;
        if (low > box[3] || high < box[1]) continue;
      }
      const top = column * this.#side + this.#cellAt(high - box[1], this.#height);
      for (let cell = column * this.#side + this.#cellAt(low - box[1], this.#height); cell <= top; cell++) {
        if (marks) this.#cells[cell] = 1;
        else if (this.#cells[cell] === 1) return true;
      }
    }
    return false;
  }
}
