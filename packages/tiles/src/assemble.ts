// Puts the pieces that a tile needs back together, in the order of the input.

import { IntList, sequence, sortByKeys, withRoom } from "@manyfaces/arrangement/internal";
import type { Paths } from "@manyfaces/partition";
import type { Box } from "@manyfaces/partition/internal";
import { AT_SEAM, type Attributes, DEFERRED, type Pieces, PieceWriter, POINT, readChunk } from "./chunk.ts";

/** `sortByKeys` takes keys below this, and keeps the order of equal ones. */
const RADIX = 2 ** 24;

function fillDigits(values: Float64Array, order: Int32Array, unit: number, digits: Int32Array): void {
  for (let i = 0; i < order.length; i++) digits[i] = Math.floor(values[order[i]] / unit) & (RADIX - 1);
}

/** The places of some whole numbers below 2⁴⁸, from the least to the greatest. */
function ascending(values: Float64Array): Int32Array {
  const order = sequence(values.length);
  const digits = new Int32Array(values.length);
  for (let unit = 1; unit < RADIX ** 2 && values.length > 1; unit *= RADIX) {
    fillDigits(values, order, unit, digits);
    sortByKeys(order, digits);
  }
  return order;
}

/** The pieces that a tile takes from its chunks. */
class Selection {
  /** Per piece: the number of its chunk, and its number in that. */
  readonly #places = new IntList();
  #starts = new Float64Array(1024);
  #vertices = 0;

  add(chunk: number, piece: number, start: number, vertices: number): void {
    const count = this.#places.length >> 1;
    if (count === this.#starts.length) this.#starts = withRoom(this.#starts, count + 1);
    this.#starts[count] = start;
    this.#places.pushPair(chunk, piece);
    this.#vertices += vertices;
  }

  /** The pieces in order of their starts. With `mayJoin`, those that overlap or continue each other become one. */
  merge(chunks: readonly Pieces[], mayJoin: boolean): Pieces {
    const places = this.#places.items;
    const order = ascending(this.#starts.subarray(0, this.#places.length >> 1));
    const writer = new PieceWriter(order.length, this.#vertices);
    for (let next = 0, end = 0; next < order.length; next++) {
      const i = order[next];
      const { coordinates, starts, features, offsets, kinds, identities } = chunks[places[2 * i]];
      const piece = places[2 * i + 1];
      if (starts[piece] >= end || !mayJoin) {
        writer.open(starts[piece], features[piece], kinds[piece], identities[piece]);
        end = starts[piece];
      }
      const ownEnd = starts[piece] + offsets[piece + 1] - offsets[piece];
      if (ownEnd <= end) continue;
      writer.extend(coordinates, offsets[piece] + ((end - starts[piece]) | 0), offsets[piece + 1]);
      end = ownEnd;
    }
    return writer.pieces;
  }
}

/** Whether the box of the vertices from `from` up to `to` meets the window. */
function meets(window: Float64Array, xy: Float64Array, from: number, to: number): boolean {
  let sides = 0;
  for (let at = 2 * from; at < 2 * to && sides < 15; at += 2) {
    if (xy[at] >= window[0]) sides |= 1;
    if (xy[at + 1] >= window[1]) sides |= 2;
    if (xy[at] <= window[2]) sides |= 4;
    if (xy[at + 1] <= window[3]) sides |= 8;
  }
  return sides === 15;
}

/** A point on a border belongs to the tile above it, or to its right. */
const owns = (box: Float64Array, x: number, y: number): boolean =>
  x >= box[0] && y >= box[1] && x < box[2] && y < box[3];

function select(
  { coordinates: xy, starts, offsets, kinds }: Pieces,
  chunk: number,
  box: Float64Array,
  window: Float64Array,
  into: Record<"lines" | "points" | "deferred", Selection>,
): void {
  for (let piece = 0; piece < kinds.length; piece++) {
    const kind = kinds[piece];
    const first = offsets[piece];
    const end = offsets[piece + 1];
    const isWanted =
      kind === POINT
        ? owns(box, xy[2 * first], xy[2 * first + 1])
        : kind >= AT_SEAM || meets(window, xy, first, end);
    const selection = kind === POINT ? into.points : kind === DEFERRED ? into.deferred : into.lines;
    if (isWanted) selection.add(chunk, piece, starts[piece], end - first);
  }
}

export interface Contents {
  readonly lines: Pieces;
  readonly points: Pieces;
  readonly deferred: Pieces;
  /** Its segments, and a third of its points, which take less memory. */
  readonly size: number;
}

/** The linework that meets `window`, and the points that `box` owns. */
export function assemble(encoded: Iterable<Uint8Array>, box: Box, window: Box): Contents {
  const chunks = Array.from(encoded, readChunk);
  const [lines, points, deferred] = [new Selection(), new Selection(), new Selection()];
  const [ownSides, windowSides] = [Float64Array.from(box), Float64Array.from(window)];
  for (const [number, chunk] of chunks.entries())
    select(chunk, number, ownSides, windowSides, { lines, points, deferred });
  const merged = { lines: lines.merge(chunks, true), points: points.merge(chunks, false) };
  const segments = merged.lines.coordinates.length / 2 - merged.lines.kinds.length;
  return {
    ...merged,
    deferred: deferred.merge(chunks, false),
    size: segments + Math.ceil(merged.points.kinds.length / 3),
  };
}

/** The coordinates are shared. */
export function toPaths({ coordinates, offsets, features: numbers, kinds, identities }: Pieces): Paths {
  const features = new Int32Array(kinds.length);
  const plain = new Uint8Array(kinds.length);
  const ids: (string | number)[] = [];
  const attributes: Attributes[] = [];
  for (let piece = 0; piece < kinds.length; piece++) {
    if (piece === 0 || numbers[piece] !== numbers[piece - 1]) {
      ids.push(identities[piece]?.[0] ?? numbers[piece]);
      if (identities.length > 0) attributes.push(identities[piece]?.[1] ?? null);
    }
    features[piece] = ids.length - 1;
    plain[piece] = kinds[piece] % AT_SEAM;
  }
  return { coordinates, offsets, features, kinds: plain, featureCount: ids.length, ids, attributes };
}
