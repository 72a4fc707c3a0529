import { IntList } from "@manyfaces/arrangement/internal";
import type { Cell } from "./cell.ts";
import { Channels, CUT_SIDES, START_BETWEEN, START_PASSING } from "./channels.ts";
import { FAR_RIGHT, type Plane } from "./plane.ts";
import { ON_CURVE, Sides } from "./sides.ts";
import type { Stops } from "./stops.ts";
import { LEFTWARD, RIGHTWARD, SweepLine } from "./sweep-line.ts";

/**
 * Traces faces of the overlay of red and blue pieces between two walls. Pieces of one colour must not cross.
 *
 * A rightward sweep sees all of a face if it starts a channel at each of the face's leftward tips. Those at the
 * ends of pieces are known. Those at crossings are found by a leftward sweep that starts channels at the points,
 * at the far wall and at the reflex corners that split or join channels, as every tip leads to one of these.
 * By the combination lemma, the faces that hold any of N such places have O(N) corners: the time is O(N log N).
 */
export class Sweep {
  readonly #plane: Plane;
  readonly #line: SweepLine;
  readonly #channels: Channels;
  /** The crossings at which a face has a leftward tip, from right to left. */
  readonly #tips = new IntList();
  /** The points at the line's vertex, by index. */
  readonly #pointsHere = new IntList();
  /** The place in the order of the next stop. */
  #position = 0;

  constructor(plane: Plane) {
    this.#plane = plane;
    this.#line = new SweepLine(plane);
    this.#channels = new Channels(plane, this.#line);
  }

  /** Faces that hold a point or touch a wall are whole in the result. With one colour, every face is. */
  run(cell: Cell, stops: Stops): Sides {
    const hasBothColours = stops.firstBlue > 0 && stops.firstBlue < stops.firstPoint;
    const leftwardStops = hasBothColours
      ? this.#cross(stops, LEFTWARD, cell.right, cell.left).vertices.length
      : 0;
    const sides = this.#cross(stops, RIGHTWARD, cell.left, cell.right);
    this.#plane.spend(stops.order.length + leftwardStops + sides.vertices.length);
    return sides;
  }

  #cross(stops: Stops, direction: number, from: number, to: number): Sides {
    const plane = this.#plane;
    const channels = this.#channels;
    this.#line.direction = direction;
    this.#position = direction === RIGHTWARD ? 0 : stops.order.length - 1;
    this.#gather(stops, from);
    this.#line.leaveWall();
    channels.leaveWall(new Sides(stops.order.length, stops.firstCut - stops.firstPoint));
    for (;;) {
      const stop = this.#hasStop(stops) ? stops.vertices[stops.order[this.#position]] : to;
      const known = plane.compare(this.#nextTip(), stop) < 0 ? this.#nextTip() : stop;
      const corner = channels.nextCorner();
      if (corner >= 0 && direction * plane.compare(corner, known) < 0) this.#stopAt(stops, corner, false);
      else if (plane.compare(known, to) !== 0) this.#stopAt(stops, known, true);
      else break;
    }
    channels.reachWall(to);
    return channels.sides;
  }

  #hasStop(stops: Stops): boolean {
    return this.#position >= 0 && this.#position < stops.order.length;
  }

  #nextTip(): number {
    const tips = this.#tips;
    return this.#line.direction === RIGHTWARD && tips.length > 0 ? tips.items[tips.length - 1] : FAR_RIGHT;
  }

  #stopAt(stops: Stops, vertex: number, isKnown: boolean): void {
    const plane = this.#plane;
    const line = this.#line;
    const channels = this.#channels;
    const isCut = this.#gather(stops, vertex);
    if (plane.compare(this.#nextTip(), vertex) === 0) this.#tips.pop();
    for (let corner = channels.nextCorner(); corner >= 0 && plane.compare(corner, vertex) === 0; ) {
      channels.dropCorner();
      corner = channels.nextCorner();
    }
    line.pass();
    if (line.direction === LEFTWARD) {
      channels.pass(line.arriving === 0 || line.leaving.length === 0 ? START_PASSING : 0);
      if (channels.pinched && !isKnown) this.#tips.push(vertex);
      return;
    }
    const label = channels.pass((isKnown ? START_BETWEEN : 0) | (isCut ? CUT_SIDES : 0));
    for (let i = 0; i < this.#pointsHere.length; i++) {
      const index = this.#pointsHere.items[i];
      const point = stops.vertices[stops.firstPoint + index];
      if (line.arriving + line.leaving.length > 0) plane.onCurve[point] = 1;
      channels.sides.labels[index] = plane.onCurve[point] ? ON_CURVE : label;
    }
  }

  /** Moves the line to a vertex and tells it of the stops there. If one is a cut, the line's vertex is that cut. */
  #gather(stops: Stops, vertex: number): boolean {
    const line = this.#line;
    const { order, vertices } = stops;
    const firstEnd = line.direction === RIGHTWARD ? 0 : 1;
    let isCut = false;
    line.moveTo(vertex);
    this.#pointsHere.length = 0;
    for (; this.#hasStop(stops); this.#position += line.direction) {
      const stop = order[this.#position];
      if (this.#plane.compare(vertices[stop], vertex) !== 0) break;
      if (stop >= stops.firstCut) {
        line.vertex = vertices[stop];
        isCut = true;
      } else if (stop >= stops.firstPoint) this.#pointsHere.push(stop - stops.firstPoint);
      else if ((stop & 1) !== firstEnd) line.end(stops.curves[stop >> 1]);
      else line.begin(stops.curves[stop >> 1], stop < stops.firstBlue ? 0 : 1, vertices[stop ^ 1]);
    }
    return isCut;
  }
}
