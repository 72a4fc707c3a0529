// The top and bottom of a cell lie on input lines, so a face can leave a cell only through a wall.
// Comments speak of going right from a left wall; going left is the same after a half turn.
import type { PrimalPlane, Wall } from "@manyfaces/cuttings/internal";
import type { Side } from "../hulls/chain.ts";
import { type LineSet, NONE } from "../line-set.ts";

/** The part of a face that begins at a wall and lies in one cell. */
export interface ZonePiece {
  /** The lines of its edges, in no order. */
  readonly edges: number[];
  /** Its ceiling at the wall where it begins, or NONE. */
  readonly entryCeiling: number;
  /** Its floor at the far wall, which may be NONE; undefined if it does not reach that wall. */
  readonly exitFloor: number | undefined;
}

/**
 * The faces of a cell's lines that touch one of its walls, in O(n log n): one sort along the wall, and two
 * linear passes that link each line to the next edge of the floor, and of the ceiling, that starts with it.
 */
export class Zone {
  private readonly lines: LineSet;
  private readonly plane: PrimalPlane;
  private readonly wall: Wall;
  private readonly heading: Side;
  /** The lines from the lowest to the highest, just past the wall. The arrays below hold places in it. */
  private readonly order: Int32Array;
  private readonly nextOnFloor: Int32Array;
  private readonly nextOnCeiling: Int32Array;

  /** @param heading - 1 for the zone on the wall's right, -1 for that on its left. */
  constructor(lines: LineSet, plane: PrimalPlane, ranks: Int32Array, wall: Wall, heading: Side) {
    this.lines = lines;
    this.plane = plane;
    this.wall = wall;
    this.heading = heading;
    this.order = ranks.slice().sort((a, b) => heading * plane.compareAtWall(a, b, wall, heading) || a - b);
    this.nextOnFloor = this.horizon(1);
    this.nextOnCeiling = this.horizon(-1);
  }

  /** The piece that begins just above the place where line `floor` meets the wall, in time linear in its size. */
  pieceAbove(floor: number, farWall: Wall | null): ZonePiece {
    const { order, nextOnFloor, nextOnCeiling, lines } = this;
    const lineAt = (place: number) => (place === NONE ? NONE : order[place]);
    const gap = this.countUpTo(floor);
    let low = gap - 1;
    let high = gap < order.length ? gap : NONE;
    const entryCeiling = lineAt(high);
    const edges = [lineAt(low), entryCeiling].filter((line) => line !== NONE);
    const end = farWall && ([farWall.a, farWall.b] as const);
    for (;;) {
      const floorTurn = this.turn(low, nextOnFloor);
      const ceilingTurn = this.turn(high, nextOnCeiling);
      const closes =
        low !== NONE && high !== NONE && lines.slopeClass[order[low]] > lines.slopeClass[order[high]];
      const tip = closes ? ([order[low], order[high]] as const) : null;
      const next = [tip, end, floorTurn, ceilingTurn].reduce((a, b) => this.nearer(a, b));
      if (next === tip) return { edges, entryCeiling, exitFloor: undefined };
      if (next === end) return { edges, entryCeiling, exitFloor: lineAt(low) };
      if (next === floorTurn) low = nextOnFloor[low];
      else high = nextOnCeiling[high];
      edges.push(order[next === floorTurn ? low : high]);
    }
  }

  /** For each line, the one that takes over from it on the envelope of the lines up to it (or down to it). */
  private horizon(upwards: Side): Int32Array {
    const { order, lines } = this;
    const next = new Int32Array(order.length);
    const inward = upwards * this.heading;
    for (let step = 0, previous = NONE; step < order.length; step++) {
      const place = upwards > 0 ? step : order.length - 1 - step;
      const line = order[place];
      let rival = previous;
      for (; rival !== NONE; rival = next[rival]) {
        const gains = upwards * (lines.slopeClass[order[rival]] - lines.slopeClass[line]) > 0;
        if (!gains) continue;
        if (next[rival] === NONE || inward * lines.sideOfCrossing(line, order[rival], order[next[rival]]) > 0)
          break;
      }
      next[place] = rival;
      previous = place;
    }
    return next;
  }

  /** How many lines meet the wall at or below this one. */
  private countUpTo(line: number): number {
    const { order, plane, wall, heading } = this;
    let low = 0;
    for (let high = line === NONE ? 0 : order.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (heading * plane.compareAtWall(order[middle], line, wall, heading) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private turn(place: number, next: Int32Array): Vertex | null {
    return place === NONE || next[place] === NONE ? null : [this.order[place], this.order[next[place]]];
  }

  /** The first of two vertices ahead; a on a tie. Null is at infinity. */
  private nearer(a: Vertex | null, b: Vertex | null): Vertex | null {
    if (a === null || b === null) return a ?? b;
    return this.heading * this.plane.compareVertices(a[0], a[1], b[0], b[1]) <= 0 ? a : b;
  }
}

type Vertex = readonly [number, number];
