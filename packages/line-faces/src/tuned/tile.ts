import { withRoom } from "@manyfaces/arrangement/internal";
import { ROUNDOFF } from "@manyfaces/predicates/internal";
import { padded, WINDOW_LINES } from "../window.ts";

/** How far a tile reaches beyond its points, in first windows. */
const MARGIN = 3;

/** The part of an interval that is within a parent's, with room for the roundings that follow. */
function within(low: number, high: number, centre: number, half: number): [number, number] {
  const inner = half * (1 - 16 * ROUNDOFF) - 16 * ROUNDOFF * Math.abs(centre);
  return [Math.max(low, centre - inner), Math.min(high, centre + inner)];
}

/** A box, by its centre and half-widths, and the lines that meet it, in rank order. */
export class Tile {
  x = 0;
  y = 0;
  halfX = Number.POSITIVE_INFINITY;
  halfY = Number.POSITIVE_INFINITY;
  /** The half-width of a window that should meet WINDOW_LINES lines here. */
  radius = 0;
  pointCount = 0;
  count = 0;
  ranks: Int32Array = new Int32Array(0);
  slope: Float64Array = new Float64Array(0);
  offset: Float64Array = new Float64Array(0);
  /** Once it is needed: the edges of the face that the tile lies in among all the other lines, in rank order. */
  rim: number[] | undefined;

  /** How many lines the tile and its rim have. */
  get size(): number {
    return this.count + (this.rim?.length ?? 0);
  }

  encloses(x: number, y: number, halfX: number, halfY: number): boolean {
    return (
      padded(Math.abs(x - this.x) + halfX, x) <= this.halfX &&
      padded(Math.abs(y - this.y) + halfY, y) <= this.halfY
    );
  }

  /** Becomes the part of the parent that is within a margin of the box. */
  cutFrom(parent: Tile, [minX, minY, maxX, maxY]: readonly number[], aspect: number): void {
    const margin = MARGIN * parent.radius;
    const [left, right] = within(minX - margin, maxX + margin, parent.x, parent.halfX);
    const [bottom, top] = within(minY - margin * aspect, maxY + margin * aspect, parent.y, parent.halfY);
    this.x = (left + right) / 2;
    this.y = (bottom + top) / 2;
    this.halfX = (right - left) / 2;
    this.halfY = (top - bottom) / 2;
    this.rim = undefined;
    this.fillFrom(parent);
    this.radius = Math.max(0, (WINDOW_LINES * (this.halfX + this.halfY / aspect)) / (2 * (this.count + 1)));
  }

  /** Takes from an enclosing tile the lines that meet this one, and those with no estimate. */
  private fillFrom({ count, ranks, slope, offset }: Tile): void {
    this.ranks = withRoom(this.ranks, count);
    this.slope = withRoom(this.slope, count);
    this.offset = withRoom(this.offset, count);
    const { x, y, ranks: keptRanks, slope: keptSlope, offset: keptOffset } = this;
    const halfX = padded(this.halfX, x);
    const halfY = padded(this.halfY, y);
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const steepness = slope[at];
      const height = offset[at];
      keptRanks[kept] = ranks[at];
      keptSlope[kept] = steepness;
      keptOffset[kept] = height;
      // Half of the lines pass, so a branch would be mispredicted all the time.
      kept += 1 - +(Math.abs(steepness * x + height - y) > Math.abs(steepness) * halfX + halfY);
    }
    this.count = kept;
  }

  /** Writes the ranks of the lines that meet a window within this tile, and returns their number. */
  select(x: number, y: number, halfX: number, halfY: number, out: Int32Array): number {
    const { count, ranks, slope, offset } = this;
    const reachX = padded(halfX, x);
    const reachY = padded(halfY, y);
    let kept = 0;
    for (let at = 0; at < count; at++) {
      if (Math.abs(slope[at] * x + offset[at] - y) > Math.abs(slope[at]) * reachX + reachY) continue;
      out[kept++] = ranks[at];
    }
    return kept;
  }

  /** Writes the ranks of the tile's lines and its rim in order, less those of a tile within it. Returns their number. */
  withRim(out: Int32Array, inner?: Tile): number {
    const { count, ranks, rim = [] } = this;
    let written = 0;
    let onRim = 0;
    for (let at = 0, skipped = 0; at < count; at++) {
      while (onRim < rim.length && rim[onRim] < ranks[at]) out[written++] = rim[onRim++];
      if (inner && skipped < inner.count && inner.ranks[skipped] === ranks[at]) skipped++;
      else out[written++] = ranks[at];
    }
    while (onRim < rim.length) out[written++] = rim[onRim++];
    return written;
  }
}
