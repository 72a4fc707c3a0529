// Linework travels between tiles in blocks. A block is a list of pieces, and a piece is a stretch of one path.
// As bytes, a block is doubles (its version, how many more follow, then the pieces) and then the labels as JSON.
import { withRoom } from "@manyfaces/arrangement/internal";
import type { Attributes } from "@manyfaces/partition/internal";

const VERSION = 1;
const PREAMBLE = 2;

// A piece is these four numbers, and then x y per vertex.
/** The number of its first vertex in the whole input. Pieces that share a number are parts of one path. */
export const START = 0;
/** The number of its feature in the whole input. */
export const FEATURE = 1;
/** As in `Paths.kinds`, perhaps with `AT_SEAM` added, or one of the kinds after that. */
export const KIND = 2;
export const VERTEX_COUNT = 3;
export const HEAD = 4;

/** Marks the paths of a feature that may touch or cross 180°. How it is cut there depends on all of them. */
export const AT_SEAM = 4;
/** A point whose face is sought. `START` is its number among the points. */
export const POINT = 8;
/** The shell of a face that a tile has left to its parent, although it lies within the tile. */
export const DEFERRED = 16;

/** The id and attributes of a piece's feature. */
export type Label = readonly [id: string | number | null, attributes: Attributes];

export interface Pieces {
  readonly values: Float64Array;
  /** Per piece, where a result may name its feature or copy its attributes. */
  readonly labels: readonly Label[];
}

export const nextPiece = (values: Float64Array, at: number): number =>
  at + HEAD + 2 * values[at + VERTEX_COUNT];

export class PieceWriter {
  #values = new Float64Array(1024);
  #size = PREAMBLE;
  #lastPiece = 0;
  #count = 0;
  #labels: Label[] = [];

  /** Starts a piece that has no vertices yet. */
  open(start: number, feature: number, kind: number, label: Label | undefined): void {
    const at = this.#size;
    if (at + HEAD > this.#values.length) this.#values = withRoom(this.#values, at + HEAD);
    const values = this.#values;
    values[at + START] = start;
    values[at + FEATURE] = feature;
    values[at + KIND] = kind;
    values[at + VERTEX_COUNT] = 0;
    this.#lastPiece = at;
    this.#size += HEAD;
    if (label) this.#labels[this.#count] = label;
    this.#count++;
  }

  /** Adds the x y pairs from `from` up to `to` to the last piece. */
  extend(source: Float64Array, from: number, to: number): void {
    let size = this.#size;
    if (size + to - from > this.#values.length) this.#values = withRoom(this.#values, size + to - from);
    const values = this.#values;
    for (let at = from; at < to; at++) values[size++] = source[at];
    values[this.#lastPiece + VERTEX_COUNT] += (to - from) >> 1;
    this.#size = size;
  }

  /** A view, which holds until something is added. */
  get pieces(): Pieces {
    return { values: this.#values.subarray(PREAMBLE, this.#size), labels: this.#labels };
  }

  /** The bytes of a block. The writer is then empty. */
  take(): Uint8Array {
    const json = this.#labels.length > 0 ? new TextEncoder().encode(JSON.stringify(this.#labels)) : [];
    this.#values[0] = VERSION;
    this.#values[1] = this.#size - PREAMBLE;
    const bytes = new Uint8Array(8 * this.#size + json.length);
    bytes.set(new Uint8Array(this.#values.buffer, 0, 8 * this.#size));
    bytes.set(json, 8 * this.#size);
    this.#size = PREAMBLE;
    this.#count = 0;
    this.#labels = [];
    return bytes;
  }
}

export function readBlock(block: Uint8Array): Pieces {
  const bytes = block.byteOffset % 8 === 0 ? block : new Uint8Array(block);
  const doubles = new Float64Array(bytes.buffer, bytes.byteOffset, Math.floor(bytes.length / 8));
  const end = PREAMBLE + doubles[1];
  if (doubles[0] !== VERSION || !(end <= doubles.length)) {
    throw new RangeError("a block of linework is cut off, or was made by another version of manyfaces");
  }
  const json = bytes.subarray(8 * end);
  const labels = json.length > 0 ? JSON.parse(new TextDecoder().decode(json)) : [];
  return { values: doubles.subarray(PREAMBLE, end), labels };
}
