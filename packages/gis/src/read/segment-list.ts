import { withRoom } from "@manyfaces/arrangement/internal";
import type { Position } from "geojson";

/** A growing list of segments, each from its lesser end, with a number that says whose it is. */
export class SegmentList {
  curves = new Float64Array(64);
  owners = new Int32Array(16);
  count = 0;

  /** Drops a segment of no length. */
  add(x1: number, y1: number, x2: number, y2: number, owner: number): void {
    if (x1 === x2 && y1 === y2) return;
    if (this.count === this.owners.length) {
      this.owners = withRoom(this.owners, this.count + 1);
      this.curves = withRoom(this.curves, 4 * this.owners.length);
    }
    const { curves } = this;
    const at = 4 * this.count;
    const first = x1 < x2 || (x1 === x2 && y1 < y2) ? 0 : 2;
    curves[at + first] = x1 + 0;
    curves[at + first + 1] = y1 + 0;
    curves[at + 2 - first] = x2 + 0;
    curves[at + 3 - first] = y2 + 0;
    this.owners[this.count++] = owner;
  }

  addLines(lines: readonly Position[][], owner: number): void {
    for (let k = 0; k < lines.length; k++) {
      const line = lines[k];
      for (let i = 1; i < line.length; i++)
        this.add(line[i - 1][0], line[i - 1][1], line[i][0], line[i][1], owner);
    }
  }

  view(): Float64Array {
    return this.curves.subarray(0, 4 * this.count);
  }
}
