import { IntList, withRoom } from "@manyfaces/arrangement/internal";
import type { Paths } from "./paths.ts";
import { SegmentIndex } from "./segment-index.ts";

/** The segments of some length in some lines. */
interface Segments {
  /** Per segment: its two points, the lesser in (x, y) order first. */
  readonly ends: Int32Array;
  readonly sources: Int32Array;
}

class IndexedSegments extends SegmentIndex implements Segments {
  readonly xy: Float64Array;
  readonly ends: Int32Array;
  readonly sources: Int32Array;

  constructor(xy: Float64Array, { ends, sources }: Segments) {
    super(xy, ends);
    this.xy = xy;
    this.ends = ends;
    this.sources = sources;
  }
}

/** What a partition is built from: some stretches of a list of points, each with a number that says whose it is. */
export class Lines {
  readonly coordinates: Float64Array;
  /** Line i has the points from `spans[2i]` up to `spans[2i + 1]`. */
  readonly spans: Int32Array;
  /** Per line: 0 or more for drawn linework, FRAME, or a `connectorOf`. Less than 2³⁰. */
  readonly sources: Int32Array;
  #index: IndexedSegments | undefined;

  constructor(coordinates: Float64Array, spans: Int32Array, sources: Int32Array) {
    this.coordinates = coordinates;
    this.spans = spans;
    this.sources = sources;
  }

  /** Every path, with its feature as its source unless others are given. */
  static of({ coordinates, offsets, features }: Paths, sources = features): Lines {
    const spans = new Int32Array(2 * sources.length);
    for (let at = 0; at < spans.length; at++) spans[at] = offsets[(at + 1) >> 1];
    return new Lines(coordinates, spans, sources);
  }

  /** The segments with their spatial index, which is made at its first use. */
  get index(): IndexedSegments {
    this.#index ??= new IndexedSegments(this.coordinates, this.segments());
    return this.#index;
  }

  /** The lines from `first` up to `end`, without a copy. */
  slice(first: number, end: number): Lines {
    return new Lines(
      this.coordinates,
      this.spans.subarray(2 * first, 2 * end),
      this.sources.subarray(first, end),
    );
  }

  concat(others: Lines): Lines {
    if (others.sources.length === 0) return this;
    const { coordinates, spans, sources } = this;
    const builder = new LinesBuilder(coordinates);
    for (let i = 0; i < sources.length; i++) builder.addSpan(spans[2 * i], spans[2 * i + 1], sources[i]);
    builder.addAll(others);
    return builder.finish();
  }

  segments(): Segments {
    const { coordinates: xy, spans, sources } = this;
    const [ends, owners] = [new IntList(xy.length), new IntList(xy.length / 2)];
    const addLine = (first: number, end: number, source: number): void => {
      for (let at = first; at + 1 < end; at++) {
        const order = xy[2 * at] - xy[2 * at + 2] || xy[2 * at + 1] - xy[2 * at + 3];
        if (order === 0) continue;
        ends.pushPair(order < 0 ? at : at + 1, order < 0 ? at + 1 : at);
        owners.push(source);
      }
    };
    for (let line = 0; line < sources.length; line++)
      addLine(spans[2 * line], spans[2 * line + 1], sources[line]);
    return { ends: ends.view(), sources: owners.view() };
  }

  /** x1 y1 x2 y2 per segment, from its lesser end. */
  curves(): Float64Array {
    const { ends } = this.segments();
    return new Float64Array(2 * ends.length).map((_, at) => this.coordinates[2 * ends[at >> 1] + (at & 1)]);
  }
}

export class LinesBuilder {
  #coordinates: Float64Array;
  #length: number;
  readonly #spans = new IntList();
  readonly #sources = new IntList();

  /** @param coordinates - Points for `addSpan`. They are copied only if more are added. */
  constructor(coordinates: Float64Array = new Float64Array(0)) {
    this.#coordinates = coordinates;
    this.#length = coordinates.length;
  }

  addSpan(first: number, end: number, source: number): void {
    this.#spans.pushPair(first, end);
    this.#sources.push(source);
  }

  /** Adds the line through the x y pairs from `from` up to `to`. */
  add(xy: ArrayLike<number>, source: number, from = 0, to = xy.length): void {
    const start = this.#length;
    this.#length += to - from;
    this.#coordinates = withRoom(this.#coordinates, this.#length);
    for (let at = from; at < to; at++) this.#coordinates[start + at - from] = xy[at];
    this.addSpan(start / 2, this.#length / 2, source);
  }

  addAll({ coordinates, spans, sources }: Lines): void {
    for (let i = 0; i < sources.length; i++)
      this.add(coordinates, sources[i], 2 * spans[2 * i], 2 * spans[2 * i + 1]);
  }

  finish(): Lines {
    const coordinates = this.#coordinates.subarray(0, this.#length);
    return new Lines(coordinates, this.#spans.view(), this.#sources.view());
  }
}
