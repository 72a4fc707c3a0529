import type { Pieces } from "../pieces.ts";
import type { Plane } from "../plane.ts";
import { NONE } from "./rim.ts";

/** Ways to leave a vertex. A cycle keeps its face on the left, so it takes the greatest. */
const BACK = 0;
const RIGHT = 1;
const STRAIGHT = 2;
const LEFT = 3;

/** A step along a piece to the next place where another meets it, found by holding it against every other. */
export class Step {
  piece = 0;
  /** 1 rightwards, -1 leftwards. */
  heading = 1;
  /** The least piece that meets this one where the step stops, or NONE if it stops at its own end. */
  witness = NONE;
  /** The way on that turns farthest to the left. */
  nextPiece = 0;
  nextHeading = 1;
  private way = BACK;
  /** Bounds on the x at which the step stops, times the heading. Like a vertex's rounded x, they may be an ulp off. */
  private nearest = 0.5;
  private farthest = 0.5;
  /** Per piece. */
  readonly curves: Int32Array;
  /** Per piece: the vertex of its latest tie, or NONE. Two pieces with the same one cross there, which needs no test. */
  private readonly junctions: Int32Array;

  constructor(
    private readonly plane: Plane,
    private readonly pieces: Pieces,
  ) {
    this.curves = pieces.curves();
    this.junctions = new Int32Array(pieces.length).fill(NONE);
  }

  /** The end of the piece that the step heads for. */
  get end(): number {
    return 2 * this.piece + (this.heading > 0 ? 1 : 0);
  }

  /** The same for the same side of an edge, wherever on it the step began. */
  get key(): number {
    return 2 * this.curves.length * (this.witness + 1) + this.end;
  }

  /** The vertex at which the step stops. */
  get stop(): number {
    const { curves, witness } = this;
    return witness === NONE
      ? this.pieces.end(this.end)
      : this.plane.vertex(curves[this.piece], curves[witness]);
  }

  /**
   * Steps from the wall through a vertex.
   * @param behind - A piece that is known not to meet this one ahead.
   */
  take(piece: number, heading: number, from: number, behind = piece): void {
    const { plane, curves } = this;
    this.piece = this.nextPiece = piece;
    this.heading = heading;
    this.nextHeading = -heading;
    this.way = BACK;
    this.witness = NONE;
    this.nearest = this.farthest = heading * plane.roundedX(this.pieces.end(this.end));
    const fromX = plane.roundedX(from);
    for (let other = 0; ; other++) {
      other = plane.lines.nextCrossing(curves[piece], fromX, heading * this.farthest, curves, other);
      if (other === curves.length) return;
      if (other !== piece && other !== behind) this.consider(other, from);
    }
  }

  private consider(other: number, from: number): void {
    const { plane, pieces, heading } = this;
    const own = this.curves[this.piece];
    const curve = this.curves[other];
    const fromX = plane.roundedX(from);
    const leftX = plane.roundedX(pieces.left(other));
    const rightX = plane.roundedX(pieces.right(other));
    const toX = heading * this.farthest;
    if (leftX > Math.max(fromX, toX) || rightX < Math.min(fromX, toX)) return;
    // The error has room for the rounding of the vertices as well. A comparison with NaN settles nothing.
    const { x, error } = plane.lines.wall(own, curve);
    if (x + error < leftX || x - error > rightX) return;
    const turn = plane.compareSlopes(curve, own);
    if (turn === 0) return;
    if (!(heading * (x - fromX) > error) && heading * this.compareCrossing(other, from) <= 0) return;
    const order = heading * x + error < this.nearest ? -1 : heading * this.compareCrossing(other, this.stop);
    if (order > 0) return;
    const pastLeft = x - error > leftX ? 1 : this.compareCrossing(other, pieces.left(other));
    const pastRight = x + error < rightX ? -1 : this.compareCrossing(other, pieces.right(other));
    if (pastLeft < 0 || pastRight > 0) return;

    if (order < 0) {
      this.witness = other;
      this.way = STRAIGHT;
      this.nextPiece = this.piece;
      this.nextHeading = heading;
      this.nearest = heading * x - error;
      if (heading * x + error < this.farthest) this.farthest = heading * x + error;
    }
    const leftArm = heading * turn;
    if ((leftArm > 0 ? pastRight : pastLeft) !== 0) this.offer(other, leftArm, LEFT);
    else this.offer(other, -leftArm, RIGHT);
  }

  /** Orders the crossing with another piece against a vertex. */
  private compareCrossing(other: number, vertex: number): number {
    const { plane, piece, junctions } = this;
    const own = junctions[piece];
    const others = junctions[other];
    if (own !== NONE && own === others) return plane.compare(own, vertex);
    const order = plane.compareCrossing(this.curves[piece], this.curves[other], vertex);
    if (order !== 0) return order;
    const known = [others, own].find(
      (junction) => junction !== NONE && plane.compare(junction, vertex) === 0,
    );
    junctions[piece] = junctions[other] = known ?? vertex;
    return 0;
  }

  private offer(other: number, heading: number, way: number): void {
    if (way < this.way) return;
    if (way === this.way) {
      const order = this.plane.compareSlopes(this.curves[other], this.curves[this.nextPiece]);
      if (order * heading * this.nextHeading < 0) return;
    }
    this.way = way;
    this.nextPiece = other;
    this.nextHeading = heading;
  }
}
