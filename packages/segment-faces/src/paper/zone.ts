import { firstIndex } from "../first-index.ts";
import { BOTTOM, carrierOf, LEFT, RIGHT, TOP } from "./border.ts";
import type { Cell } from "./cell.ts";
import type { Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";

/** In place of a label: the point's face does not meet the cell's boundary, so the zone does not have it. */
export const OFF_ZONE = -2;

/**
 * The parts of faces that lie in one cell and meet its boundary, each with a label. An opening is an interval of
 * the boundary that one of them meets.
 */
export abstract class Zone {
  /** Per point given: its label, ON_CURVE or OFF_ZONE. */
  abstract readonly labels: Int32Array;
  /** Per border: the start, end and key of each opening, in order. */
  abstract readonly openings: readonly Int32Array[];
  /** Per label: the number that `ZoneGluer` has given to the whole face, if it has. */
  readonly faceOf = new Map<number, number>();

  constructor(
    protected readonly plane: Plane,
    protected readonly cell: Cell,
  ) {}

  abstract labelOfOpening(key: number): number;

  /** The openings of a label, each as 4 times its index plus its border. */
  abstract openingsOf(label: number): Iterable<number>;

  abstract addEdges(label: number, out: Pieces): void;

  /** The label of a point inside the cell, or OFF_ZONE, given the curve straight below it or the cell's bottom. */
  abstract labelAbove(curve: number, point: number): number;

  /** The label of a face whose closure holds a point of the cell's boundary. */
  labelTouching(point: number): number {
    const { plane, cell } = this;
    for (const border of [BOTTOM, TOP]) {
      const curve = carrierOf(cell, border);
      if (curve >= 0 && plane.side(curve, point) === 0) return this.labelAcross(border, point);
    }
    const openings = this.openings[plane.compare(cell.left, point) === 0 ? LEFT : RIGHT];
    const reaches = (i: number) => openings[3 * i + 1] < 0 || plane.side(openings[3 * i + 1], point) <= 0;
    return this.labelOfOpening(openings[3 * firstIndex(openings.length / 3, reaches) + 2]);
  }

  /** The label of a point inside the cell that has no piece below it. */
  protected labelOverBottom(point: number): number {
    return this.cell.bottom < 0
      ? this.labelOfOpening(this.openings[LEFT][2])
      : this.labelAcross(BOTTOM, point);
  }

  /** The label of the opening of the top or bottom that the wall through a point meets. */
  private labelAcross(border: number, point: number): number {
    const openings = this.openings[border];
    const reaches = (i: number) => this.plane.compare(openings[3 * i + 1], point) >= 0;
    return this.labelOfOpening(openings[3 * firstIndex(openings.length / 3, reaches) + 2]);
  }
}
