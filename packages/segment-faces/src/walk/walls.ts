import { withRoom } from "@manyfaces/arrangement/internal";
import { crossingPoint, sideOfCrossing } from "@manyfaces/predicates";
import { marginOfCorners, writeEquation } from "./rounded.ts";

/** Numbers per corner: its rounded x and y, and the two walls that meet there, the arriving one first. */
export const CORNER = 4;

/** A closed convex polygon, counterclockwise. */
export class Polygon {
  readonly corners: number[];
  readonly margin: number;

  constructor(corners: number[]) {
    this.corners = corners;
    this.margin = marginOfCorners(corners, CORNER);
  }

  /** The least and greatest rounded x (axis 0) or y (axis 1). */
  range(axis: number): [number, number] {
    const { corners } = this;
    let least = Infinity;
    let greatest = -Infinity;
    for (let at = axis; at < corners.length; at += CORNER) {
      least = Math.min(least, corners[at]);
      greatest = Math.max(greatest, corners[at]);
    }
    return [least, greatest];
  }

  middle(axis: number): number {
    const [least, greatest] = this.range(axis);
    return least / 2 + greatest / 2;
  }
}

export interface Cut {
  readonly wall: number;
  readonly left: Polygon;
  readonly right: Polygon;
}

const point = new Float64Array(2);

/** The lines that bound a family of polygons. Each is upright, level or an input segment's, so corners stay exact. */
export class Walls {
  equations = new Float64Array(64);
  #lines = new Float64Array(64);
  #count = 0;

  box(minX: number, minY: number, maxX: number, maxY: number): Polygon {
    const [west, east] = [this.across(0, minX), this.across(0, maxX)];
    const [south, north] = [this.across(1, minY), this.across(1, maxY)];
    const corners = [
      [minX, minY, west, south],
      [maxX, minY, south, east],
      [maxX, maxY, east, north],
      [minX, maxY, north, west],
    ];
    return new Polygon(corners.flat());
  }

  /** A new wall where x (axis 0) or y (axis 1) has the value. */
  across(axis: number, value: number): number {
    return axis === 0 ? this.#add(value, 0, value, 1) : this.#add(0, value, 1, value);
  }

  along(curves: Float64Array, s: number): number {
    return this.#add(curves[4 * s], curves[4 * s + 1], curves[4 * s + 2], curves[4 * s + 3]);
  }

  /** Undefined unless the wall passes through the interior. */
  cut({ corners }: Polygon, wall: number): Cut | undefined {
    const sides: number[] = [];
    for (let at = 0; at < corners.length; at += CORNER) {
      sides.push(sideOfCrossing(this.#lines, wall, corners[at + 2], corners[at + 3]));
    }
    if (!sides.includes(1) || !sides.includes(-1)) return undefined;
    const left: number[] = [];
    const right: number[] = [];
    for (let i = 0, at = 0; i < sides.length; i++, at += CORNER) {
      const nextSide = sides[(i + 1) % sides.length];
      const onLeft = (sides[i] || -nextSide) > 0;
      const here = onLeft ? left : right;
      const there = onLeft ? right : left;
      const leaving = corners[at + 3];
      here.push(corners[at], corners[at + 1], corners[at + 2], sides[i] === 0 ? wall : leaving);
      if (sides[i] === 0) {
        there.push(corners[at], corners[at + 1], wall, leaving);
      } else if (nextSide === -sides[i]) {
        crossingPoint(this.#lines, wall, leaving, point);
        here.push(point[0], point[1], leaving, wall);
        there.push(point[0], point[1], wall, leaving);
      }
    }
    return { wall, left: new Polygon(left), right: new Polygon(right) };
  }

  #add(x1: number, y1: number, x2: number, y2: number): number {
    const at = 4 * this.#count;
    this.#lines = withRoom(this.#lines, at + 4);
    this.equations = withRoom(this.equations, at + 4);
    this.#lines[at] = x1;
    this.#lines[at + 1] = y1;
    this.#lines[at + 2] = x2;
    this.#lines[at + 3] = y2;
    writeEquation(this.#lines, this.#count, this.equations);
    return this.#count++;
  }
}
