// Linework travels between tiles in chunks. A chunk is a list of pieces, and a piece is a stretch of one path.
// As bytes, a chunk is three doubles (its version, its pieces, its vertices), the columns, and the identities as JSON.

import { withRoom } from "@manyfaces/arrangement/internal";
import type { attributesOf } from "@manyfaces/partition/internal";

const VERSION = 1;

/** Marks the paths of a feature that may touch or cross 180°. How it is cut there depends on all of them. */
export const AT_SEAM = 4;
/** A point whose face is sought. Its start is its number among the points. */
export const POINT = 8;
/** The shell of a face that a tile has left to its parent, although it lies within the tile. */
export const DEFERRED = 16;

export type Attributes = ReturnType<typeof attributesOf>;

/** The id and attributes of a piece's feature. */
export type Identity = readonly [id: string | number | null, attributes: Attributes];

export interface Pieces {
  /** x y per vertex. */
  readonly coordinates: Float64Array;
  /** Per piece: the number of its first vertex in the whole input. Pieces that share a number are parts of one path. */
  readonly starts: Float64Array;
  /** Per piece: the number of its feature in the whole input. */
  readonly features: Float64Array;
  /** Piece p has the vertices from `offsets[p]` up to `offsets[p + 1]`. */
  readonly offsets: Int32Array;
  /** Per piece: as in `Paths.kinds`, perhaps with `AT_SEAM` added, or `POINT`, or `DEFERRED`. */
  readonly kinds: Uint8Array;
  /** Per piece, where a result may name its feature or copy its attributes. */
  readonly identities: readonly (Identity | null | undefined)[];
}

export class PieceWriter {
  #coordinates: Float64Array;
  #starts: Float64Array;
  #features: Float64Array;
  #offsets: Int32Array;
  #kinds: Uint8Array;
  #identities: Identity[] = [];
  #count = 0;

  /** It starts with room for so many pieces and vertices. */
  constructor(pieces = 0, vertices = 0) {
    this.#coordinates = new Float64Array(2 * vertices);
    this.#starts = new Float64Array(pieces);
    this.#features = new Float64Array(pieces);
    this.#offsets = new Int32Array(pieces + 1);
    this.#kinds = new Uint8Array(pieces);
  }

  /** Starts a piece that has no vertices yet. */
  open(start: number, feature: number, kind: number, identity?: Identity | null): void {
    const piece = this.#count++;
    if (piece === this.#kinds.length) {
      this.#starts = withRoom(this.#starts, piece + 1);
      this.#features = withRoom(this.#features, piece + 1);
      this.#kinds = withRoom(this.#kinds, piece + 1);
      this.#offsets = withRoom(this.#offsets, this.#kinds.length + 1);
    }
    this.#starts[piece] = start;
    this.#features[piece] = feature;
    this.#kinds[piece] = kind;
    this.#offsets[piece + 1] = this.#offsets[piece];
    if (identity) this.#identities[piece] = identity;
  }

  /** Adds the vertices of `xy` from number `from` up to `to` to the last piece. */
  extend(xy: Float64Array, from: number, to: number): void {
    let size = 2 * this.#offsets[this.#count];
    const needed = size + 2 * (to - from);
    if (needed > this.#coordinates.length) this.#coordinates = withRoom(this.#coordinates, needed);
    const coordinates = this.#coordinates;
    for (let at = 2 * from; at < 2 * to; at++) coordinates[size++] = xy[at];
    this.#offsets[this.#count] += to - from;
  }

  /** A view, which holds until something is added. */
  get pieces(): Pieces {
    const count = this.#count;
    return {
      coordinates: this.#coordinates.subarray(0, 2 * this.#offsets[count]),
      starts: this.#starts.subarray(0, count),
      features: this.#features.subarray(0, count),
      offsets: this.#offsets.subarray(0, count + 1),
      kinds: this.#kinds.subarray(0, count),
      identities: this.#identities,
    };
  }

  /** The bytes of a chunk. The writer is then empty. */
  take(): Uint8Array {
    const { coordinates, starts, features, offsets, kinds, identities } = this.pieces;
    const head = Float64Array.of(VERSION, kinds.length, coordinates.length / 2);
    const json = new TextEncoder().encode(identities.length > 0 ? JSON.stringify(identities) : "");
    const parts = [head, coordinates, starts, features, offsets, kinds, json];
    const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.byteLength, 0));
    let at = 0;
    for (const { buffer, byteLength } of parts) {
      bytes.set(new Uint8Array(buffer, 0, byteLength), at);
      at += byteLength;
    }
    this.#count = 0;
    this.#identities = [];
    return bytes;
  }
}

/** The columns are views of the bytes, if those are aligned. */
export function readChunk(chunk: Uint8Array): Pieces {
  const { buffer, byteOffset, length } = chunk.byteOffset % 8 === 0 ? chunk : new Uint8Array(chunk);
  const [version, count, vertices] = length >= 24 ? new Float64Array(buffer, byteOffset, 3) : [];
  if (version !== VERSION || !(28 + 21 * count + 16 * vertices <= length)) {
    throw new RangeError("a chunk of linework is cut off, or was made by another version of manyfaces");
  }
  const after = (column: ArrayBufferView): number => column.byteOffset + column.byteLength;
  const coordinates = new Float64Array(buffer, byteOffset + 24, 2 * vertices);
  const starts = new Float64Array(buffer, after(coordinates), count);
  const features = new Float64Array(buffer, after(starts), count);
  const offsets = new Int32Array(buffer, after(features), count + 1);
  const kinds = new Uint8Array(buffer, after(offsets), count);
  const json = chunk.subarray(after(kinds) - byteOffset);
  const identities = json.length > 0 ? JSON.parse(new TextDecoder().decode(json)) : [];
  return { coordinates, starts, features, offsets, kinds, identities };
}
