import { withRoom } from "@manyfaces/arrangement/internal";
import { NONE } from "../trapezoid.ts";

/** The open region between two curves and the walls through two vertices. An absent side has NONE for its curve, or for A. */
export interface Bounds {
  top: number;
  bottom: number;
  leftA: number;
  leftB: number;
  rightA: number;
  rightB: number;
}

export const wholePlane = (): Bounds => ({
  top: NONE,
  bottom: NONE,
  leftA: NONE,
  leftB: NONE,
  rightA: NONE,
  rightB: NONE,
});

/** Numbered trapezoids in one flat array. */
export class TrapezoidTable {
  length = 0;
  private sides = new Int32Array(96);

  add(bounds: Bounds): number {
    const at = 6 * this.length;
    this.sides = withRoom(this.sides, at + 6);
    const { sides } = this;
    sides[at] = bounds.top;
    sides[at + 1] = bounds.bottom;
    sides[at + 2] = bounds.leftA;
    sides[at + 3] = bounds.leftB;
    this.setRight(this.length, bounds);
    return this.length++;
  }

  /** Moves a trapezoid's right wall to that of `bounds`. */
  setRight(trapezoid: number, bounds: Bounds): void {
    this.sides[6 * trapezoid + 4] = bounds.rightA;
    this.sides[6 * trapezoid + 5] = bounds.rightB;
  }

  /** Fills and returns `out`. */
  read(trapezoid: number, out: Bounds = wholePlane()): Bounds {
    const { sides } = this;
    const at = 6 * trapezoid;
    out.top = sides[at];
    out.bottom = sides[at + 1];
    out.leftA = sides[at + 2];
    out.leftB = sides[at + 3];
    out.rightA = sides[at + 4];
    out.rightB = sides[at + 5];
    return out;
  }
}
