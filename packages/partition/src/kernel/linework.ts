import { BLOCK, blockEnd, IntList, Segments, spatialOrder, Vertices } from "@manyfaces/arrangement/internal";
import { type Doubles, type Ints, type int, release, take } from "@manyfaces/predicates/internal";

/** The source of the map's own edge, which bounds faces but is no part of their perimeters or of any gap. */
export const FRAME = -1;

/** The source of a gap's connectors, and the gap of such a source. */
export function connectorOf(gap: int): int {
  return -2 - gap;
}

/** Segments that know where they came from. Sources of 0 and more are drawn by the user. */
export class SourcedSegments {
  readonly segments: Segments;
  /** Per segment: twice its source, plus 1 if that runs from the segment's greater end. */
  readonly sources: IntList;

  constructor(expected: int) {
    this.segments = new Segments(Vertices.withRoomFor(expected), expected);
    this.sources = new IntList(expected);
  }

  sourceOf(s: int): int {
    return this.sources.items[s] >> 1;
  }

  /** The largest absolute coordinate of a segment. */
  magnitudeOf(s: int): number {
    const xy = this.segments.vertices.xy;
    const a = 2 * this.segments.ends.items[2 * s];
    const b = 2 * this.segments.ends.items[2 * s + 1];
    return Math.max(Math.max(-xy[a], xy[b]), Math.max(Math.abs(xy[a + 1]), Math.abs(xy[b + 1])));
  }

  /** Adds the line through the points of `xy` from `first` up to `end`, less its steps of no length. */
  addLine(xy: Doubles, first: int, end: int, source: int): void {
    const vertices = this.segments.vertices;
    for (let at = first, from = -1; at < end; at++) {
      const to = vertices.add(xy[2 * at] + 0, xy[2 * at + 1] + 0);
      if (from >= 0 && from !== to) this.sources.push(2 * source + this.segments.add(from, to));
      from = to;
    }
  }
}

function countVertices(spans: Ints): int {
  let count = 0;
  for (let at = 0; at < spans.length; at += 2) count += spans[at + 1] - spans[at];
  return count;
}

/** Takes the three columns of `Lines`. */
export function takeLines(): SourcedSegments {
  const coordinates = take<Doubles>();
  const spans = take<Ints>();
  const sources = take<Ints>();
  const linework = new SourcedSegments(countVertices(spans) + 16);
  const order = spatialOrder(coordinates, spans, sources.length);
  for (let i = 0; i < order.length; i++) {
    if (i % BLOCK === 0)
      linework.segments.vertices.prefetch(coordinates, spans, order, i, blockEnd(i, order.length));
    linework.addLine(coordinates, spans[2 * order[i]], spans[2 * order[i] + 1], sources[order[i]]);
  }
  release(order);
  release(coordinates);
  release(spans);
  release(sources);
  return linework;
}

/** Takes x y per vertex, and then two vertices per segment, the lesser first. */
export function takeGraph(): Segments {
  const xy = take<Doubles>();
  const segments = new Segments(new Vertices(xy, xy.length >> 1), 0);
  segments.ends.items = take<Ints>();
  segments.ends.length = segments.ends.items.length;
  return segments;
}
