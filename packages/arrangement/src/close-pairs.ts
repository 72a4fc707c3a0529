import { IntList, withRoom } from "./lists.ts";
import type { RunIndex } from "./run-index.ts";

/**
 * Hands `visit` pairs of segments (s t s t ...) in batches, which it must not keep, until it returns false.
 * Returns whether all were visited.
 */
export type PairSource = (visit: (pairs: Int32Array) => boolean) => boolean;

/** The segments in a group, one for each bit of a mask, and also the strips that its box is cut into each way. */
const WIDTH = 32;
const BATCH = 8192;

/** The strip that holds an offset. It is monotone, so boxes that meet always share a strip. */
function stripOf(offset: number): number {
  const strip = Math.abs(offset) < 1e9 ? offset | 0 : offset > 0 ? WIDTH : 0;
  return ((strip & ~(strip >> 31)) | ((WIDTH - 1 - strip) >> 31)) & (WIDTH - 1);
}

/** Up to 32 neighbouring segments, against all of whose boxes another's is tested at once. */
class Group {
  /** minX minY maxX maxY, padded. */
  readonly box = new Float64Array(4);
  pairs = new Int32Array(0);
  pairsEnd = 0;
  size = 0;
  readonly members = new Int32Array(WIDTH);
  readonly #curves: Float64Array;
  readonly #pad: number;
  /** Per axis: the start of strip 0, then strips per unit. */
  readonly #frame = new Float64Array(4);
  /** Per axis and strip: the members that start in it or before, and those that end in it or after. */
  readonly #started = new Int32Array(2 * WIDTH);
  readonly #unfinished = new Int32Array(2 * WIDTH);

  constructor(curves: Float64Array, pad: number) {
    this.#curves = curves;
    this.#pad = pad;
  }

  /** Takes as many leaves as fit, from the given one on. Returns the first that is left. */
  gather({ tree, spans }: RunIndex, first: number): number {
    const { boxes, items, count } = tree;
    const { box, members } = this;
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    let size = 0;
    let leaf = first;
    for (; leaf < count; leaf++) {
      const from = spans[2 * items[leaf]];
      const to = spans[2 * items[leaf] + 1];
      if (size + to - from > WIDTH) break;
      for (let s = from; s < to; s++) members[size++] = s;
      minX = Math.min(minX, boxes[4 * leaf]);
      minY = Math.min(minY, boxes[4 * leaf + 1]);
      maxX = Math.max(maxX, boxes[4 * leaf + 2]);
      maxY = Math.max(maxY, boxes[4 * leaf + 3]);
    }
    box[0] = minX - this.#pad;
    box[1] = minY - this.#pad;
    box[2] = maxX + this.#pad;
    box[3] = maxY + this.#pad;
    this.size = size;
    this.#tabulate(0);
    this.#tabulate(1);
    return leaf;
  }

  /** Appends the pairs of the first `count` segments with the members, or with earlier ones if they are the members. */
  pair(segments: Int32Array, count: number): void {
    this.pairs = withRoom(this.pairs, this.pairsEnd + 2 * WIDTH * count);
    const { pairs, members } = this;
    const curves = this.#curves;
    const frame = this.#frame;
    const started = this.#started;
    const unfinished = this.#unfinished;
    let end = this.pairsEnd;
    for (let i = 0, among = segments === members ? 0 : -1; i < count; i++, among = (among << 1) | 1) {
      const t = segments[i];
      const west = stripOf((curves[4 * t] - frame[0]) * frame[1]);
      const east = stripOf((curves[4 * t + 2] - frame[0]) * frame[1]);
      const row = WIDTH + stripOf((curves[4 * t + 1] - frame[2]) * frame[3]);
      const otherRow = WIDTH + stripOf((curves[4 * t + 3] - frame[2]) * frame[3]);
      const inY = (started[row] | started[otherRow]) & (unfinished[row] | unfinished[otherRow]);
      for (let close = among & started[east] & unfinished[west] & inY; close !== 0; end += 2) {
        const member = 31 - Math.clz32(close);
        close ^= 1 << member;
        pairs[end] = members[member];
        pairs[end + 1] = t;
      }
    }
    this.pairsEnd = end;
  }

  #tabulate(axis: number): void {
    const { box, members, size } = this;
    const curves = this.#curves;
    const started = this.#started;
    const unfinished = this.#unfinished;
    const pad = this.#pad;
    // The outermost strips lie beyond the box. Where a number is not finite, all falls into one strip.
    const extent = box[axis + 2] - box[axis];
    const origin = box[axis] - extent / (WIDTH - 4);
    const scale = Number.isFinite(origin + WIDTH / extent) ? (WIDTH - 3) / extent : 0;
    const offset = WIDTH * axis;
    this.#frame[2 * axis] = origin;
    this.#frame[2 * axis + 1] = scale;
    for (let strip = offset; strip < offset + WIDTH; strip++) {
      started[strip] = 0;
      unfinished[strip] = 0;
    }
    for (let member = 0; member < size; member++) {
      const at = 4 * members[member] + axis;
      const low = Math.min(curves[at], curves[at + 2]) - pad;
      const high = Math.max(curves[at], curves[at + 2]) + pad;
      started[offset + stripOf((low - origin) * scale)] |= 1 << member;
      unfinished[offset + stripOf((high - origin) * scale)] |= 1 << member;
    }
    for (let strip = 1, early = started[offset], late = 0; strip < WIDTH; strip++) {
      early |= started[offset + strip];
      started[offset + strip] = early;
      late |= unfinished[offset + WIDTH - strip];
      unfinished[offset + WIDTH - strip - 1] |= late;
    }
  }
}

/**
 * A self-join of the index: once each, every two segments whose boxes come within `pad` of each other, and some more.
 * It gives up after about `mostWork` pairs and neighbours.
 */
export function closePairs(index: RunIndex, pad: number, mostWork: number): PairSource {
  return (visit) => {
    const { tree, spans, curves } = index;
    const group = new Group(curves, pad);
    const { box } = group;
    const runs = new IntList();
    const neighbours = new Int32Array(BATCH / WIDTH);
    let work = 0;
    const flush = (): boolean => {
      const pairs = group.pairs.subarray(0, group.pairsEnd);
      work += pairs.length / 2;
      group.pairsEnd = 0;
      return work <= mostWork && visit(pairs);
    };
    for (let leaf = 0; leaf < tree.count; ) {
      leaf = group.gather(index, leaf);
      group.pair(group.members, group.size);
      runs.length = 0;
      tree.search(box[0], box[1], box[2], box[3], runs, leaf);
      do {
        const count = takeSegments(runs, spans, neighbours);
        group.pair(neighbours, count);
        work += count;
        if ((group.pairsEnd > BATCH || work > mostWork) && !flush()) return false;
      } while (runs.length > 0);
    }
    return flush();
  };
}

/** Takes runs off the list while their segments fit into `segments`. Returns how many those are. */
function takeSegments(runs: IntList, spans: Int32Array, segments: Int32Array): number {
  let count = 0;
  while (runs.length > 0 && count + WIDTH <= segments.length) {
    const run = runs.pop();
    for (let s = spans[2 * run]; s < spans[2 * run + 1]; s++) segments[count++] = s;
  }
  return count;
}
