import { hilbertOrder } from "@manyfaces/arrangement/internal";
import type { Linework, Report } from "@manyfaces/gis";
import { fitsLonLat, mayMeetSeam, selectLinework } from "@manyfaces/gis/internal";
import type { Paths } from "@manyfaces/partition";
import { attributesOf, type Box, boxOf, LINE } from "@manyfaces/partition/internal";
import { AT_SEAM, type Attributes, type Identity, PieceWriter, POINT } from "./chunk.ts";

/** A part of a map whose lines lie close together. */
export interface Chunk {
  readonly bytes: Uint8Array;
  readonly box: Box;
  /** How many segments it has. A point counts as one. */
  readonly size: number;
}

export interface ChunkerOptions {
  /** About how many segments make a chunk. @defaultValue 1024 */
  readonly chunkSize?: number;
}

export interface CutOptions extends ChunkerOptions {
  /** Leaves out ids and attributes, for a job that reads none. */
  readonly isAnonymous?: boolean;
  /** As for `polygonize`. */
  readonly groundOnly?: boolean;
  /** Leaves out paths and the like, as the option `blocks` does, and counts them. */
  readonly streetsOnly?: boolean;
}

/** Some vertices and features. Those of a batch are numbered on from all that came before it. */
export interface Counts {
  readonly vertices: number;
  readonly features: number;
}

/** A batch of linework as chunks, with its share of the report of `polygonize`. */
export interface Cut extends Counts {
  readonly chunks: Chunk[];
  readonly segments: number;
  readonly skipped: Report["skipped"];
}

const CHUNK_SIZE = 1024;

/** A longer path is cut, so that a tile reads only the part of a coast that it needs. */
const LONGEST_PIECE = 32;

/** The pieces of one table, before they are sorted. */
class PieceList {
  count = 0;
  /** Per piece: its path, its first vertex and its last. */
  readonly spans: Int32Array;
  readonly boxes: Float64Array;

  constructor(capacity: number) {
    this.spans = new Int32Array(3 * capacity);
    this.boxes = new Float64Array(4 * capacity);
  }

  add(path: number, first: number, last: number, box: Box): void {
    const piece = this.count++;
    this.spans[3 * piece] = path;
    this.spans[3 * piece + 1] = first;
    this.spans[3 * piece + 2] = last;
    for (let side = 0; side < 4; side++) this.boxes[4 * piece + side] = box[side];
  }
}

/** How many segments of some length the paths from `from` up to `to` have. */
function countSegments({ coordinates: xy, offsets }: Paths, from: number, to: number): number {
  let count = 0;
  for (let path = from; path < to; path++) {
    for (let at = 2 * offsets[path] + 2; at < 2 * offsets[path + 1]; at += 2)
      if (xy[at] !== xy[at - 2] || xy[at + 1] !== xy[at - 1]) count++;
  }
  return count;
}

/** Cuts paths into pieces. Features at 180° stay whole, and are taken to meet every tile of their latitudes. */
function listPieces(paths: Paths) {
  const { coordinates, offsets, features, planar } = paths;
  let [segments, drawn] = [0, 0];
  const ordinary = new PieceList(features.length + Math.ceil(coordinates.length / 2 / LONGEST_PIECE));
  const atSeam = new PieceList(features.length);
  for (let path = 0, end = 0; path < features.length; ) {
    while (features[end] === features[path]) end++;
    const own = countSegments(paths, path, end);
    segments += own;
    if (own > 0) drawn++;
    else path = end;
    const box = boxOf(coordinates, 2 * offsets[path], 2 * offsets[end]);
    const isAtSeam = !planar && fitsLonLat(box) && mayMeetSeam(box);
    const isOnePiece = end === path + 1 && offsets[end] - offsets[path] <= LONGEST_PIECE;
    for (; path < end; path++) {
      const last = offsets[path + 1] - 1;
      if (isAtSeam && last > offsets[path])
        atSeam.add(path, offsets[path], last, [-180, box[1], 180, box[3]]);
      for (let from = offsets[path]; from < last && !isAtSeam; from += LONGEST_PIECE) {
        const to = Math.min(from + LONGEST_PIECE, last);
        ordinary.add(path, from, to, isOnePiece ? box : boxOf(coordinates, 2 * from, 2 * to + 2));
      }
    }
  }
  return { lists: [ordinary, atSeam], segments, drawn };
}

/** Writes pieces along a Hilbert curve. `write` gives the size of each. */
function pack(
  { boxes, count }: PieceList,
  chunkSize: number,
  write: (piece: number, writer: PieceWriter) => number,
): Chunk[] {
  const order = hilbertOrder(boxes, count);
  const writer = new PieceWriter();
  const chunks: Chunk[] = [];
  for (let next = 0; next < count; ) {
    const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
    let size = 0;
    for (; next < count && size < chunkSize; next++) {
      const at = 4 * order[next];
      size += write(order[next], writer);
      box[0] = Math.min(box[0], boxes[at]);
      box[1] = Math.min(box[1], boxes[at + 1]);
      box[2] = Math.max(box[2], boxes[at + 2]);
      box[3] = Math.max(box[3], boxes[at + 3]);
    }
    chunks.push({ bytes: writer.take(), box, size });
  }
  return chunks;
}

/**
 * @param before - At least what the earlier batches of the map have.
 * @throws RangeError naming the feature that makes no sense.
 */
export function cutLinework(linework: Linework, before: Counts, options: CutOptions): Cut {
  const { isAnonymous, groundOnly, streetsOnly, chunkSize = CHUNK_SIZE } = options;
  const { paths, skipped } = selectLinework(linework, { groundOnly, blocks: streetsOnly }, before.features);
  const { coordinates, features, kinds, ids, featureCount } = paths;
  const { lists, segments, drawn } = listPieces(paths);
  const chunks = lists.flatMap((list, isAtSeam) =>
    pack(list, chunkSize, (piece, writer) => {
      const path = list.spans[3 * piece];
      const first = list.spans[3 * piece + 1];
      const last = list.spans[3 * piece + 2];
      const feature = features[path];
      const number = before.features + feature;
      const identity: Identity | undefined = isAnonymous
        ? undefined
        : [ids?.[feature] ?? number, attributesOf(paths, feature)];
      writer.open(before.vertices + first, number, isAtSeam ? AT_SEAM + kinds[path] : LINE, identity);
      writer.extend(coordinates, first, last + 1);
      return last - first;
    }),
  );
  const noLines = featureCount - drawn - skipped.offGround - (skipped.notStreets ?? 0);
  const vertices = coordinates.length / 2;
  return { chunks, segments, skipped: { noLines, ...skipped }, vertices, features: featureCount };
}

/**
 * Chunks of points whose faces are sought.
 * @param points - x y per point, with longitudes within ±180°. NaN takes a number, but is not sought.
 * @param first - The number of the first point.
 */
export function cutPoints(
  points: Float64Array,
  first: number,
  attributes?: readonly Attributes[],
  chunkSize = CHUNK_SIZE,
): Chunk[] {
  const list = new PieceList(points.length / 2);
  for (let point = 0; 2 * point < points.length; point++) {
    if (!Number.isNaN(points[2 * point])) list.add(0, point, point, boxOf(points, 2 * point, 2 * point + 2));
  }
  return pack(list, chunkSize, (piece, writer) => {
    const point = list.spans[3 * piece + 1];
    writer.open(first + point, 0, POINT, attributes && [null, attributes[point]]);
    writer.extend(points, point, point + 1);
    return 1;
  });
}

/** Cuts one map into chunks, a batch of features at a time, so that it is never held whole. */
export class Chunker {
  readonly #chunkSize: number;
  readonly #before = { vertices: 0, features: 0 };

  /** @throws RangeError if `chunkSize` is less than 1. */
  constructor({ chunkSize = CHUNK_SIZE }: ChunkerOptions = {}) {
    if (!(chunkSize >= 1)) throw new RangeError(`chunkSize is ${chunkSize}; expected at least 1`);
    this.#chunkSize = chunkSize;
  }

  /**
   * The chunks of the map's next features. Larger batches give chunks with smaller boxes.
   * @throws RangeError naming the feature that makes no sense.
   */
  cut(linework: Linework): Chunk[] {
    const { chunks, vertices, features } = cutLinework(linework, this.#before, {
      chunkSize: this.#chunkSize,
    });
    this.#before.vertices += vertices;
    this.#before.features += features;
    return chunks;
  }
}
