import { type Box, boxesMeet, boxOf, type Lines, LinesBuilder } from "@manyfaces/partition/internal";

/** Edits are folded into the index once this many sources have been edited, or they rival it in size. */
const MOST_EDITED = 256;

const sizeOf = ({ spans }: Lines): number => spans.reduce((sum, at, i) => (i & 1 ? sum + at : sum - at), 0);

/** The box of each segment. */
export function* segmentBoxes({ coordinates, spans }: Lines): Generator<Box> {
  for (let line = 0; line < spans.length; line += 2)
    for (let at = spans[line]; at + 1 < spans[line + 1]; at++) yield boxOf(coordinates, 2 * at, 2 * at + 4);
}

/** Lines that can be searched and edited. An edit's cost does not grow with the edits before it. */
export class LineStore {
  /** Holds all lines, and may be larger. */
  box: Box;
  /** In order of their sources. */
  #base: Lines;
  #baseSize: number;
  /** By source: the lines that take the place of those in `#base`. */
  readonly #edited = new Map<number, { lines: Lines; box: Box }>();
  /** The vertices of those lines, and of the ones that they replace. */
  #editedSize = 0;

  constructor(lines: Lines, box: Box) {
    this.#base = lines;
    this.#baseSize = sizeOf(lines);
    this.box = box;
  }

  /** About the number of segments. */
  get size(): number {
    return this.#baseSize + this.#editedSize;
  }

  /** In order of their sources. */
  all(): Lines {
    if (this.#edited.size === 0) return this.#base;
    const builder = new LinesBuilder();
    let next = 0;
    for (const [source, { lines }] of [...this.#edited].sort(([a], [b]) => a - b)) {
      builder.addAll(this.#base.slice(next, this.#firstLineOf(source)));
      builder.addAll(lines);
      next = this.#firstLineOf(source + 1);
    }
    builder.addAll(this.#base.slice(next, this.#base.sources.length));
    return builder.finish();
  }

  /** Each segment that meets any of the boxes, once, as a line of its own in the direction drawn; and some more. */
  within(boxes: readonly Box[]): Lines {
    const { index } = this.#base;
    const { xy, ends, sources } = index;
    const builder = new LinesBuilder();
    for (const s of boxes.length > 1
      ? new Set(boxes.flatMap((box) => [...index.search(box)]))
      : index.search(boxes[0])) {
      const first = 2 * Math.min(ends[2 * s], ends[2 * s + 1]);
      if (!this.#edited.has(sources[s])) builder.add(xy, sources[s], first, first + 4);
    }
    const isWanted = (own: Box): boolean => boxes.some((box) => boxesMeet(box, own));
    for (const [source, { lines, box }] of this.#edited) {
      const { coordinates, spans } = lines;
      for (let line = 0; line < spans.length && isWanted(box); line += 2) {
        for (let at = 2 * spans[line]; at + 2 < 2 * spans[line + 1]; at += 2)
          if (isWanted(boxOf(coordinates, at, at + 4))) builder.add(coordinates, source, at, at + 4);
      }
    }
    return builder.finish();
  }

  /** About the width of a box round the point that holds a few dozen segments. It may be no positive number. */
  spacingAt(x: number, y: number): number {
    return this.#base.index.spacingAt(x, y);
  }

  /** Gives a source new lines, which may be none, and returns those that it had. */
  replace(source: number, lines: Lines): Lines {
    const edited = this.#edited.get(source)?.lines;
    const old = edited ?? this.#base.slice(this.#firstLineOf(source), this.#firstLineOf(source + 1));
    const box = boxOf(lines.coordinates);
    this.#edited.set(source, { lines, box });
    this.#editedSize += sizeOf(lines) + (edited ? -1 : 1) * sizeOf(old);
    if (box[0] <= box[2]) this.box = this.box[0] <= this.box[2] ? boxOf([...this.box, ...box]) : box;
    if (this.#edited.size > MOST_EDITED || this.#editedSize > this.#baseSize / 2 + 4096) this.#fold();
    return old;
  }

  #fold(): void {
    this.#base = this.all();
    this.#baseSize = sizeOf(this.#base);
    this.#edited.clear();
    this.#editedSize = 0;
    this.box = boxOf(this.#base.coordinates);
  }

  /** The first line of the base whose source is this one or greater. */
  #firstLineOf(source: number): number {
    const { sources } = this.#base;
    let low = 0;
    for (let high = sources.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (sources[middle] < source) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
