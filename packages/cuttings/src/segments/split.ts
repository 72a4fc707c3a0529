import { compareVertices, sideOfVertex } from "@manyfaces/predicates/internal";
import { type Bounds, wholePlane } from "./bounds.ts";
import {
  BY_BOTTOM,
  BY_END,
  BY_TOP,
  BY_WALL,
  findSpan,
  heightOnWall,
  MISSES,
  passageOf,
  wayInOf,
  wayOutOf,
} from "./passage.ts";
import type { Stretches } from "./stretches.ts";

/**
 * One trapezoid cut in up to four by a segment that crosses it: the parts left and right of the
 * segment's span, and those above and below it.
 */
export class Split {
  /** The trapezoid; the caller fills it before `begin`. */
  readonly whole = wholePlane();
  /** Its part between the walls through the splitter's ways in and out. */
  readonly middle = wholePlane();
  hasLeft = false;
  hasRight = false;
  /** After `divide`: that segment's passage through each part, or MISSES. */
  left = MISSES;
  right = MISSES;
  above = MISSES;
  below = MISSES;
  /** The curve that cuts. */
  splitter = 0;
  private readonly curves: Float64Array;
  private readonly span = wholePlane();

  constructor(private readonly stretches: Stretches) {
    this.curves = stretches.curves;
  }

  begin(stretch: number, passage: number): void {
    this.splitter = this.stretches.curve(stretch);
    this.hasLeft = wayInOf(passage) !== BY_WALL;
    this.hasRight = wayOutOf(passage) !== BY_WALL;
    findSpan(this.stretches, stretch, passage, this.whole, this.middle);
  }

  leftPart(): Bounds {
    const { top, bottom, leftA, leftB } = this.whole;
    return { top, bottom, leftA, leftB, rightA: this.middle.leftA, rightB: this.middle.leftB };
  }

  rightPart(): Bounds {
    const { top, bottom, rightA, rightB } = this.whole;
    return { top, bottom, leftA: this.middle.rightA, leftB: this.middle.rightB, rightA, rightB };
  }

  /** Follows another segment that crosses the trapezoid into the four parts. */
  divide(stretch: number, passage: number): void {
    const { curves, middle, span } = this;
    findSpan(this.stretches, stretch, passage, this.whole, span);
    const wayIn = wayInOf(passage);
    const wayOut = wayOutOf(passage);
    const fromStart = this.orderStarts(wayIn);
    const fromEnd = this.orderEnds(wayOut);
    this.left = this.right = this.above = this.below = MISSES;
    if (fromStart < 0) {
      const reach =
        fromEnd >= 0 ? 1 : compareVertices(curves, span.rightA, span.rightB, middle.leftA, middle.leftB);
      this.left = passageOf(wayIn, reach < 0 ? wayOut : BY_WALL);
      if (reach <= 0) return;
    }
    if (fromEnd > 0) {
      const reach =
        fromStart <= 0 ? -1 : compareVertices(curves, span.leftA, span.leftB, middle.rightA, middle.rightB);
      this.right = passageOf(reach > 0 ? wayIn : BY_WALL, wayOut);
      if (reach >= 0) return;
    }
    this.divideMiddle(
      this.stretches.curve(stretch),
      fromStart > 0 ? wayIn : BY_WALL,
      fromEnd < 0 ? wayOut : BY_WALL,
    );
  }

  private orderStarts(wayIn: number): number {
    const { middle, span } = this;
    if (wayIn === BY_WALL) return this.hasLeft ? -1 : 0;
    return this.hasLeft
      ? compareVertices(this.curves, span.leftA, span.leftB, middle.leftA, middle.leftB)
      : 1;
  }

  private orderEnds(wayOut: number): number {
    const { middle, span } = this;
    if (wayOut === BY_WALL) return this.hasRight ? 1 : 0;
    return this.hasRight
      ? compareVertices(this.curves, span.rightA, span.rightB, middle.rightA, middle.rightB)
      : -1;
  }

  private divideMiddle(curve: number, wayIn: number, wayOut: number): void {
    const from = wayIn === BY_WALL ? this.middle : this.span;
    const to = wayOut === BY_WALL ? this.middle : this.span;
    const first = this.height(curve, wayIn, from.leftA, from.leftB);
    const last = this.height(curve, wayOut, to.rightA, to.rightB);
    if (first > 0 || last > 0)
      this.above = passageOf(first < 0 ? BY_BOTTOM : wayIn, last < 0 ? BY_BOTTOM : wayOut);
    if (first < 0 || last < 0) this.below = passageOf(first > 0 ? BY_TOP : wayIn, last > 0 ? BY_TOP : wayOut);
  }

  private height(curve: number, way: number, a: number, b: number): number {
    if (way === BY_TOP) return 1;
    if (way === BY_BOTTOM) return -1;
    return way === BY_END
      ? sideOfVertex(this.curves, this.splitter, a, b)
      : heightOnWall(this.curves, curve, this.splitter, a, b);
  }
}
