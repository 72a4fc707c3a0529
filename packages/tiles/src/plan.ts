import { type Box, boxesMeet } from "@manyfaces/partition/internal";
import type { Chunk } from "./cutter.ts";
import { type Reach, windowOf } from "./reach.ts";

/** A part of the plane. It is plain data, fit for JSON. */
export interface Tile {
  /** Its place in the plan's list, in which every tile comes after its children. */
  readonly number: number;
  /** 0 for a tile that reads chunks. Any other joins what its children leave. */
  readonly level: number;
  /** Whether it is the last of the plan, which has no parent. */
  readonly isLast: boolean;
  /** The boxes of a tile's children fill its own, and that of the last tile is the whole plane. */
  readonly box: Box;
  readonly children: readonly { readonly number: number; readonly box: Box }[];
  /** For a tile of level 0: the numbers of the chunks that it reads. */
  readonly chunks: readonly number[];
}

const PLANE: Box = [-Number.MAX_VALUE, -Number.MAX_VALUE, Number.MAX_VALUE, Number.MAX_VALUE];

const FEW_CHUNKS = 64;

export type Outline = Pick<Chunk, "box" | "size">;

/** A box, the chunks whose centres are in it, and those that come within reach of it. */
interface Part {
  readonly box: Box;
  readonly own: number[];
  readonly near: number[];
}

/** Splits boxes at medians of the chunks' centres, so that tiles are small where the map is dense. */
class Planner {
  readonly #chunks: readonly Outline[];
  readonly #reach: Reach;

  constructor(chunks: readonly Outline[], reach: Reach) {
    this.#chunks = chunks;
    this.#reach = reach;
  }

  sizeOf(chunks: readonly number[]): number {
    return chunks.reduce((sum, chunk) => sum + this.#chunks[chunk].size, 0);
  }

  #centre(chunk: number, axis: number): number {
    const { box } = this.#chunks[chunk];
    return box[axis] / 2 + box[axis + 2] / 2;
  }

  /** How far apart the centres are, a few at either end left aside. Sorts them along the axis. */
  #spread(own: number[], axis: number): number {
    own.sort((a, b) => this.#centre(a, axis) - this.#centre(b, axis) || a - b);
    const few = own.length >> 4;
    return this.#centre(own[own.length - 1 - few], axis) - this.#centre(own[few], axis);
  }

  /** At most `count` parts of about equal size. The depth of the calls is the logarithm of `count`. */
  divide(part: Part, count: number): Part[] {
    const { own } = part;
    if (count < 2 || own.length < 2) return [part];
    const axis = this.#spread([...own], 1) > this.#spread(own, 0) ? 1 : 0;
    if (axis === 1) this.#spread(own, axis);
    const lowCount = count >> 1;
    let cut = 1;
    let wanted = (this.sizeOf(own) * lowCount) / count - this.#chunks[own[0]].size;
    for (; cut < own.length - 1 && wanted > 0; cut++) wanted -= this.#chunks[own[cut]].size;
    const border = this.#centre(own[cut], axis);
    if (border <= part.box[axis] || border >= part.box[axis + 2]) return [part];
    const half = (side: number, chunks: number[]): Part => {
      const box = part.box.with(side, border) as Box;
      const window = windowOf(box, this.#reach);
      return {
        box,
        own: chunks,
        near: part.near.filter((chunk) => boxesMeet(this.#chunks[chunk].box, window)),
      };
    };
    const [low, high] = [half(axis + 2, own.slice(0, cut)), half(axis, own.slice(cut))];
    // Where everything is within reach of everything, tiles would only repeat each other's work.
    if (own.length > FEW_CHUNKS && Math.min(low.near.length, high.near.length) > 0.95 * part.near.length)
      return [part];
    return [...this.divide(low, lowCount), ...this.divide(high, count - lowCount)];
  }
}

/** @param fanIn - The most children of a tile. */
export function planLevels(
  chunks: readonly Outline[],
  reach: Reach,
  tileSize: number,
  fanIn: number,
): Tile[] {
  const planner = new Planner(chunks, reach);
  const all = chunks.map((_, chunk) => chunk);
  const whole: Part = { box: PLANE, own: all, near: [...all] };
  const leavesOf = (part: Part) => Math.ceil(planner.sizeOf(part.own) / tileSize);
  let top = 0;
  while (fanIn ** top < leavesOf(whole)) top++;

  /** From the top down: each level's parts, and the places of their children in the next. */
  const levels: { part: Part; from: number; to: number }[][] = [];
  for (let level = top, parts = [whole]; level >= 0; level--) {
    const next: Part[] = [];
    const entries = parts.map((part) => {
      const from = next.length;
      if (level > 0) next.push(...planner.divide(part, Math.ceil(leavesOf(part) / fanIn ** (level - 1))));
      return { part, from, to: next.length };
    });
    levels.unshift(entries);
    parts = next;
  }
  const tiles: Tile[] = [];
  for (const [level, entries] of levels.entries()) {
    const below = tiles.slice(tiles.length - (levels[level - 1]?.length ?? 0));
    for (const { part, from, to } of entries) {
      const children = below.slice(from, to).map(({ number, box }) => ({ number, box }));
      tiles.push({
        number: tiles.length,
        level,
        isLast: level === top,
        box: part.box,
        children,
        chunks: level === 0 ? part.near : [],
      });
    }
  }
  return tiles;
}
