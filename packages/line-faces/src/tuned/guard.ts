import { withRoom } from "@manyfaces/arrangement/internal";
import { ROUNDOFF, UNDERFLOW_GUARD } from "@manyfaces/predicates/internal";
import { converge } from "../hulls/chain.ts";
import type { Envelope } from "../hulls/envelope.ts";
import type { LineSet } from "../line-set.ts";
import { CORNER } from "../window.ts";

/** A bundle that faces more vertices than this is split rather than held against them all. */
const MOST_CORNERS = 4;

/** Proves that a bundle of lines passes outside one chain of the face found so far, bounded or not. */
export class Guard {
  private readonly lines: LineSet;
  private readonly own: Envelope;
  private readonly other: Envelope;
  /** The vertex before each edge, and the one after the last. At an open end, a point of the edge's line. */
  private corners: Float64Array = new Float64Array(16 * CORNER);
  /** The slope classes outside which a line cuts into an open end. */
  private flattest = 0;
  private steepest = 0;

  constructor(lines: LineSet, own: Envelope, other: Envelope) {
    this.lines = lines;
    this.own = own;
    this.other = other;
  }

  /** Reads the envelopes anew. */
  update(x: number): void {
    const { lines, own, other } = this;
    if (own.size === 0) return;
    this.corners = withRoom(this.corners, CORNER * (own.size + 1));
    for (let i = 1; i < own.size; i++) {
      lines.estimateCrossing(own.items[own.from + i - 1], own.items[own.from + i], this.corners, CORNER * i);
    }
    const startsClosed = converge(lines, other.last, own.first);
    const endsClosed = converge(lines, own.last, other.first);
    if (startsClosed) lines.estimateCrossing(other.last, own.first, this.corners, 0);
    else this.writePointOn(own.first, x, 0);
    if (endsClosed) lines.estimateCrossing(own.last, other.first, this.corners, CORNER * own.size);
    else this.writePointOn(own.last, x, CORNER * own.size);
    this.flattest = startsClosed ? 0 : lines.slopeClass[own.first];
    this.steepest = endsClosed ? lines.count : lines.slopeClass[own.last];
  }

  /**
   * True only if every line misses the face whose rank is from `first` to `last`, whose slope is within `fan`
   * of `slope`, and which is no farther inwards than `height` at x = `waist`.
   */
  excludes(first: number, last: number, waist: number, height: number, slope: number, fan: number): boolean {
    const { corners, own } = this;
    const { slopeClass } = this.lines;
    if (own.size === 0 || slopeClass[first] < this.flattest || slopeClass[last] > this.steepest) return false;
    // A line comes nearest to the chain at the vertex where its rank would fit in.
    const from = own.countBefore(first);
    const to = first === last ? from : own.countBefore(last);
    if (to - from >= MOST_CORNERS) return false;
    const steepness = Math.abs(slope) + fan;
    for (let at = CORNER * from; at <= CORNER * to; at += CORNER) {
      const run = corners[at] - waist;
      const rise = run * slope + own.side * Math.abs(run) * fan;
      const size = steepness * Math.abs(run) + Math.abs(height) + Math.abs(corners[at + 1]) + UNDERFLOW_GUARD;
      const error = 2 * (steepness * corners[at + 2] + corners[at + 3]) + 16 * ROUNDOFF * size;
      if (!(own.side * (corners[at + 1] - height - rise) > error)) return false;
    }
    return true;
  }

  private writePointOn(line: number, x: number, at: number): void {
    const rise = this.lines.slope[line] * x;
    const offset = this.lines.offset[line];
    this.corners[at] = x;
    this.corners[at + 1] = rise + offset;
    this.corners[at + 2] = 0;
    this.corners[at + 3] = 8 * ROUNDOFF * (Math.abs(rise) + Math.abs(offset));
  }
}
