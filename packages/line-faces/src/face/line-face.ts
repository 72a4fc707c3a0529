import type { Point } from "@manyfaces/arrangement";
import { checkPoint } from "@manyfaces/arrangement/internal";
import {
  CEILING,
  type Chain,
  type Chains,
  chainOf,
  converge,
  FLOOR,
  findEdge,
  firstLine,
  lastLine,
} from "../hulls/chain.ts";
import { betweenInnerTangents, isBetween, joinHulls } from "../hulls/tangents.ts";
import { type LineSet, NONE } from "../line-set.ts";
import { type ExactChord, exactChord } from "./chord.ts";
import { clipToBox } from "./clip.ts";
import type { Chord, ConvexEdge, ConvexFace } from "./convex-face.ts";
import { Probe, vertexOf } from "./probe.ts";

const sourceOf = (lines: LineSet, rank: number): number => (rank === NONE ? NONE : lines.source[rank]);

/** A face as its floor and ceiling, which hold its edges and nothing else. */
export class LineFace implements ConvexFace {
  readonly bounded: boolean;
  readonly edgeCount: number;
  readonly #lines: LineSet;
  readonly #chains: Chains;
  #area: number | undefined;

  constructor(lines: LineSet, chains: Chains) {
    const { floor, ceiling } = chains;
    this.#lines = lines;
    this.#chains = chains;
    this.edgeCount = floor.size + ceiling.size;
    this.bounded = this.#closes(floor, ceiling) && this.#closes(ceiling, floor);
  }

  /** The two lines at the face's left end. They name it whether they meet there or not. */
  get key(): string {
    const { floor, ceiling } = this.#chains;
    return `${sourceOf(this.#lines, firstLine(floor))}:${sourceOf(this.#lines, lastLine(ceiling))}`;
  }

  /** The key as a number, for faces of one line set. */
  get id(): number {
    const { floor, ceiling } = this.#chains;
    return firstLine(floor) * (this.#lines.count + 1) + lastLine(ceiling);
  }

  get area(): number {
    this.#area ??= this.bounded ? this.#measure() : Number.POSITIVE_INFINITY;
    return this.#area;
  }

  contains(point: Point): boolean {
    checkPoint(point, "point");
    return this.holds(point[0], point[1]);
  }

  /** `contains`, for coordinates that are known to be finite. */
  holds(x: number, y: number): boolean {
    return isBetween(this.#lines, this.#chains, x, y);
  }

  chord(line: readonly Point[]): Chord | null {
    if (line?.length !== 2)
      throw new RangeError("line is not a pair of points; expected [[x1, y1], [x2, y2]]");
    checkPoint(line[0], "line[0]");
    checkPoint(line[1], "line[1]");
    const [[x1, y1], [x2, y2]] = line;
    if (x1 === x2 && y1 === y2)
      throw new RangeError("line is given by two equal points; it needs two distinct ones");
    const lines = this.#lines;
    const chord = exactChord(lines, this.#chains, [x1, y1, x2, y2]);
    if (!chord?.through) return null;
    const probe = new Probe(lines, x1, y1, x2, y2);
    const end = (rank: number) =>
      rank === NONE ? null : { line: lines.source[rank], point: probe.crossing(rank) };
    return { enter: end(chord.enter), exit: end(chord.exit) };
  }

  /** The chord of the closed face in input lines. `enterAt` and `exitAt` are those edges' places in `edges()`. */
  chordLines(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
  ): (ExactChord & { enterAt: number; exitAt: number }) | null {
    const lines = this.#lines;
    const chord = exactChord(lines, this.#chains, [x1, y1, x2, y2]);
    if (!chord) return null;
    const [enter, exit, along] = [chord.enter, chord.exit, chord.along].map((rank) => sourceOf(lines, rank));
    const [enterAt, exitAt] = [this.#placeOf(chord.enter), this.#placeOf(chord.exit)];
    return { enter, exit, along, through: chord.through, enterAt, exitAt };
  }

  extreme(direction: Point): [number, number] | null {
    checkPoint(direction, "direction");
    const [dx, dy] = direction;
    if (dx === 0 && dy === 0) throw new RangeError("direction is [0, 0]; expected a vector of some length");
    const tangent = new Probe(this.#lines, 0, 0, -dy, dx);
    const { floor, ceiling } = this.#chains;
    const [own, other] = tangent.forward ? [floor, ceiling] : [ceiling, floor];
    const index = tangent.indexIn(own);
    const vertex = this.#vertex(own, other, index);
    const edge = own.at(index);
    return (
      vertex ??
      (edge !== undefined && tangent.isParallelTo(edge) ? this.#vertex(own, other, index + 1) : null)
    );
  }

  edges(): ConvexEdge[] {
    const { curves, source, sloped } = this.#lines;
    const [first, second] = this.#inOrder();
    const ranks = [...first, ...second];
    const starts = ranks.map((rank, i) => {
      if (i === 0) return this.#vertex(first, second, 0);
      return i === first.size ? this.#vertex(second, first, 0) : vertexOf(curves, ranks[i - 1], rank);
    });
    return ranks.map((rank, i) => {
      const [flat, upright] = this.#isOnFloor(first, i)
        ? (["bottom", "right"] as const)
        : (["top", "left"] as const);
      const end = starts[(i + 1) % ranks.length];
      return {
        line: source[rank],
        side: rank < sloped ? flat : upright,
        start: starts[i],
        end: end && [...end],
      };
    });
  }

  /** The edges in the order of `edges()`, without geometry. A forward edge is walked from its line's lesser point. */
  boundary(): { line: number; forward: boolean }[] {
    const [first, second] = this.#inOrder();
    return [...first, ...second].map((rank, i) => ({
      line: this.#lines.source[rank],
      forward: this.#isOnFloor(first, i),
    }));
  }

  /** The input line of the edge straight below a point of the face, or NONE. O(log n). */
  lineBelow(x: number, y: number): number {
    const lines = this.#lines;
    return sourceOf(
      lines,
      findEdge(this.#chains.floor, (a, b) => lines.compareCrossingToPoint(a, b, x, y) < 0),
    );
  }

  /** The input line of the edge at this place in `edges()`. O(log n). */
  lineAt(place: number): number {
    const [first, second] = this.#inOrder();
    return sourceOf(this.#lines, first.at(place) ?? second.at(place - first.size) ?? NONE);
  }

  clip(bbox: readonly number[]): [number, number][] {
    return clipToBox(this.#lines, this.#chains, bbox);
  }

  /** Whether the end of one chain meets the start of the other. */
  #closes(from: Chain, to: Chain): boolean {
    return converge(this.#lines, lastLine(from), firstLine(to));
  }

  #inOrder(): [Chain, Chain] {
    const { floor, ceiling } = this.#chains;
    return !this.bounded && this.#closes(ceiling, floor) ? [ceiling, floor] : [floor, ceiling];
  }

  #isOnFloor(first: Chain, place: number): boolean {
    return place < first.size === (first === this.#chains.floor);
  }

  #placeOf(rank: number): number {
    if (rank === NONE) return NONE;
    const [first, second] = this.#inOrder();
    const index = first.rank((line) => line >= rank);
    return first.at(index) === rank ? index : first.size + second.rank((line) => line >= rank);
  }

  /** The vertex before the chain's edge at this index, which may be one past the last. Null at infinity. */
  #vertex(own: Chain, other: Chain, index: number): [number, number] | null {
    if (index === 0 && !this.#closes(other, own)) return null;
    if (index === own.size && !this.#closes(own, other)) return null;
    const before = index === 0 ? lastLine(other) : (own.at(index - 1) ?? NONE);
    return vertexOf(this.#lines.curves, before, own.at(index) ?? firstLine(other));
  }

  #measure(): number {
    const ring = [...this.#chains.floor, ...this.#chains.ceiling];
    const vertices = ring.map((rank, i) => vertexOf(this.#lines.curves, rank, ring[(i + 1) % ring.length]));
    const [x, y] = vertices[0];
    let twice = 0;
    for (let i = 2; i < vertices.length; i++) {
      twice +=
        (vertices[i - 1][0] - x) * (vertices[i][1] - y) - (vertices[i - 1][1] - y) * (vertices[i][0] - x);
    }
    // Products that overflow cancel to NaN, and rounding can turn a sliver inside out.
    return Number.isNaN(twice) ? Number.POSITIVE_INFINITY : Math.max(twice / 2, 0);
  }
}

/**
 * A point's face from its face among the lines that are not vertical: adds the nearest verticals, in O(log n).
 * Null if the point is on one.
 */
export function withVerticals(lines: LineSet, face: Chains, x: number, y: number): LineFace | null {
  if (lines.sloped === lines.count) return new LineFace(lines, face);
  const { floor, ceiling } = face;
  const wall = lines.verticalFrom(x);
  const hulls = {
    floor: wall < lines.count ? joinHulls(lines, FLOOR, floor, chainOf([wall])) : floor,
    ceiling: wall > lines.sloped ? joinHulls(lines, CEILING, ceiling, chainOf([wall - 1])) : ceiling,
  };
  const chains = betweenInnerTangents(lines, hulls, x, y);
  return chains && new LineFace(lines, chains);
}
