// Puts the pieces that a tile needs back together, in the order of the input.
import { IntList, sequence, sortByKeys } from "@manyfaces/arrangement/internal";
import type { Paths } from "@manyfaces/partition";
import type { Attributes, Box } from "@manyfaces/partition/internal";
import { AT_SEAM, DEFERRED, type Pieces, PieceWriter, POINT, readChunk } from "./chunk.ts";

/** `sortByKeys` takes keys below this, and keeps the order of equal ones. */
const RADIX = 2 ** 24;

/**
 * Some pieces in order of their starts.
 * @param chosen - Per piece: the number of its chunk, and its number in that.
 * @param mayJoin - Whether pieces that overlap or continue each other become one.
 */
function merge(chunks: readonly Pieces[], chosen: Int32Array, mayJoin: boolean): Pieces {
  const count = chosen.length / 2;
  const allStarts = new Float64Array(count);
  let [vertices, greatest] = [0, 0];
  for (let i = 0; i < count; i++) {
    const { starts, offsets } = chunks[chosen[2 * i]];
    const piece = chosen[2 * i + 1];
    allStarts[i] = starts[piece];
    greatest = Math.max(greatest, starts[piece]);
    vertices += offsets[piece + 1] - offsets[piece];
  }
  const order = sequence(count);
  const keys = new Int32Array(count);
  for (let unit = 1; unit <= greatest; unit *= RADIX) {
    for (let i = 0; i < count; i++) keys[i] = Math.floor(allStarts[order[i]] / unit) & (RADIX - 1);
    sortByKeys(order, keys);
  }
  const writer = new PieceWriter(count, vertices);
  for (let i = 0, end = 0; i < count; i++) {
    const { coordinates, features, offsets, kinds, identities } = chunks[chosen[2 * order[i]]];
    const piece = chosen[2 * order[i] + 1];
    const start = allStarts[order[i]];
    if (start >= end || !mayJoin) {
      writer.open(start, features[piece], kinds[piece], identities[piece]);
      end = start;
    }
    const ownEnd = start + offsets[piece + 1] - offsets[piece];
    if (ownEnd <= end) continue;
    writer.extend(coordinates, offsets[piece] + ((end - start) | 0), offsets[piece + 1]);
    end = ownEnd;
  }
  return writer.pieces;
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
const owns = (box: Box, x: number, y: number): boolean =>
  x >= box[0] && y >= box[1] && x < box[2] && y < box[3];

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
  const sides = Float64Array.from(window);
  const [lines, points, deferred] = [new IntList(), new IntList(), new IntList()];
  for (const [chunk, { coordinates: xy, offsets, kinds }] of chunks.entries()) {
    for (let piece = 0; piece < kinds.length; piece++) {
      const first = offsets[piece];
      if (kinds[piece] === DEFERRED) deferred.pushPair(chunk, piece);
      else if (kinds[piece] === POINT) {
        if (owns(box, xy[2 * first], xy[2 * first + 1])) points.pushPair(chunk, piece);
      } else if (kinds[piece] >= AT_SEAM || meets(sides, xy, first, offsets[piece + 1]))
        lines.pushPair(chunk, piece);
    }
  }
  const joined = merge(chunks, lines.view(), true);
  return {
    lines: joined,
    points: merge(chunks, points.view(), false),
    deferred: merge(chunks, deferred.view(), false),
    size: joined.coordinates.length / 2 - joined.kinds.length + Math.ceil(points.length / 2 / 3),
  };
}

/** The coordinates are shared. */
export function toPaths({ coordinates, offsets, features: numbers, kinds, identities }: Pieces): Paths {
  const features = new Int32Array(kinds.length);
  const ids: (string | number)[] = [];
  const attributes: Attributes[] = [];
  for (let piece = 0; piece < kinds.length; piece++) {
    if (piece === 0 || numbers[piece] !== numbers[piece - 1]) {
      ids.push(identities[piece]?.[0] ?? numbers[piece]);
      if (identities.length > 0) attributes.push(identities[piece]?.[1] ?? null);
    }
    features[piece] = ids.length - 1;
  }
  const plain = kinds.map((kind) => kind % AT_SEAM);
  return { coordinates, offsets, features, kinds: plain, featureCount: ids.length, ids, attributes };
}
