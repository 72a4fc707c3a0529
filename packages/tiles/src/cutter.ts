import { hilbertOrder } from "@manyfaces/arrangement/internal";
import type { FaceOptions, Linework, Report } from "@manyfaces/gis";
import { fitsLonLat, mayMeetSeam, selectLinework } from "@manyfaces/gis/internal";
import type { Paths } from "@manyfaces/partition";
import { type Attributes, attributesOf, type Box, boxOf, LINE } from "@manyfaces/partition/internal";
import { AT_SEAM, type Label, PieceWriter, POINT } from "./block.ts";

/** Pieces of linework, or points, that lie close together. */
export interface Block {
  readonly bytes: Uint8Array;
  readonly box: Box;
  /** Its segments, or its points. */
  readonly size: number;
}

export interface CutOptions {
  /** Whether results will name features or copy attributes. @defaultValue true */
  readonly labels?: boolean;
  /** As for `polygonize`. */
  readonly groundOnly?: boolean;
  /** For `blocks`, which needs labels: leaves out paths and the like at once, and counts them. */
  readonly streetsOnly?: boolean;
  /** About how many segments or points make a block. @defaultValue 1024 */
  readonly blockSize?: number;
}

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

/** Cuts a map into blocks, one table after another, so that it is never held whole. */
export class BlockCutter {
  /** What has been cut so far, as in the report of `polygonize`. */
  segments = 0;
  readonly skipped: Report["skipped"] = { noLines: 0, filtered: 0, offGround: 0 };
  readonly #selection: FaceOptions;
  readonly #hasLabels: boolean;
  readonly #blockSize: number;
  readonly #writer = new PieceWriter();
  #vertexCount = 0;
  #featureCount = 0;
  #pointCount = 0;

  constructor({ labels = true, groundOnly, streetsOnly, blockSize = 1024 }: CutOptions = {}) {
    if (!(blockSize >= 1)) throw new RangeError(`blockSize is ${blockSize}; expected at least 1`);
    this.#selection = { groundOnly, blocks: streetsOnly };
    this.#hasLabels = labels || streetsOnly === true;
    this.#blockSize = blockSize;
  }

  /**
   * The blocks of the map's next features.
   * @throws RangeError naming the feature that makes no sense.
   */
  cutLinework(linework: Linework): Block[] {
    const { paths, skipped } = selectLinework(linework, this.#selection, this.#featureCount);
    const { offGround, notStreets = 0 } = skipped;
    const { lists, segments, drawn } = listPieces(paths);
    this.segments += segments;
    this.skipped.offGround += offGround;
    if (notStreets > 0) this.skipped.notStreets = (this.skipped.notStreets ?? 0) + notStreets;
    this.skipped.noLines += paths.featureCount - drawn - offGround - notStreets;
    const { coordinates, features, kinds, ids } = paths;
    const [firstVertex, firstFeature] = [this.#vertexCount, this.#featureCount];
    this.#vertexCount += coordinates.length / 2;
    this.#featureCount += paths.featureCount;
    return lists.flatMap(({ spans, boxes, count }, isAtSeam) =>
      this.#pack(boxes, count, (piece) => {
        const path = spans[3 * piece];
        const first = spans[3 * piece + 1];
        const last = spans[3 * piece + 2];
        const feature = features[path];
        const label: Label | undefined = this.#hasLabels
          ? [ids?.[feature] ?? firstFeature + feature, attributesOf(paths, feature)]
          : undefined;
        this.#writer.open(
          firstVertex + first,
          firstFeature + feature,
          isAtSeam ? AT_SEAM + kinds[path] : LINE,
          label,
        );
        this.#writer.extend(coordinates, 2 * first, 2 * last + 2);
        return last - first;
      }),
    );
  }

  /**
   * The blocks of the next points whose faces are sought.
   * @param points - x y per point, with longitudes within ±180°. NaN takes a number, but is not sought.
   */
  cutPoints(points: Float64Array, attributes?: readonly Attributes[]): Block[] {
    const first = this.#pointCount;
    const list = new PieceList(points.length / 2);
    this.#pointCount += points.length / 2;
    for (let point = 0; 2 * point < points.length; point++) {
      if (!Number.isNaN(points[2 * point]))
        list.add(0, point, point, boxOf(points, 2 * point, 2 * point + 2));
    }
    return this.#pack(list.boxes, list.count, (piece) => {
      const point = list.spans[3 * piece + 1];
      this.#writer.open(first + point, 0, POINT, attributes && [null, attributes[point]]);
      this.#writer.extend(points, 2 * point, 2 * point + 2);
      return 1;
    });
  }

  /** Writes pieces along a Hilbert curve. `write` gives the size of each. */
  #pack(boxes: Float64Array, count: number, write: (piece: number) => number): Block[] {
    const order = hilbertOrder(boxes, count);
    const blocks: Block[] = [];
    for (let next = 0; next < count; ) {
      const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
      let size = 0;
      for (; next < count && size < this.#blockSize; next++) {
        const at = 4 * order[next];
        size += write(order[next]);
        box[0] = Math.min(box[0], boxes[at]);
        box[1] = Math.min(box[1], boxes[at + 1]);
        box[2] = Math.max(box[2], boxes[at + 2]);
        box[3] = Math.max(box[3], boxes[at + 3]);
      }
      blocks.push({ bytes: this.#writer.take(), box, size });
    }
    return blocks;
  }
}
