import {
  BLOCK,
  blockEnd,
  ExactVertices,
  Groups,
  IntList,
  PairTable,
  Segments,
} from "@manyfaces/arrangement/internal";
import { type Bytes, bytes, type Ints, type int, ints, release } from "@manyfaces/predicates/internal";

const FEW_PIECES = 64;

/** Segments that each stand for stretches of input segments. */
export class Edges {
  readonly segments: Segments;
  /** Per edge: twice each input segment, plus 1 if that runs the other way. Null if the edges are the input. */
  readonly covers: Groups | null;
  /** Per edge: 1 if it may meet another elsewhere than at a shared end. It is empty if none may. */
  readonly isSuspect: Bytes;
  /** Per segment that they were cut from: the first of its edges. It is empty if some segment has very many. */
  firstPiece: Ints = ints(0);

  constructor(segments: Segments, covers: Groups | null, isSuspect: Bytes) {
    this.segments = segments;
    this.covers = covers;
    this.isSuspect = isSuspect;
  }

  firstCover(edge: int): int {
    const covers = this.covers;
    return covers === null ? edge : covers.starts[edge];
  }

  /** Edge e has the covers from `firstCover(e)` up to `firstCover(e + 1)`. */
  coverAt(at: int): int {
    const covers = this.covers;
    return covers === null ? 2 * at : covers.values[at];
  }

  release(): void {
    const covers = this.covers;
    if (covers === null) return;
    covers.release();
    release(this.firstPiece);
    release(this.segments.ends.items);
  }
}

/** Leads each edge through its stops, and merges the pieces that coincide. */
export class EdgeSplitter {
  readonly #edges: Edges;
  readonly #stops: Groups;
  readonly #overlaps: Bytes;
  readonly #isSuspect: Bytes;
  readonly #pieces: Segments;
  readonly #firstPiece: Ints;
  #hasFewPieces: boolean = true;
  /** A piece and one of its covers, in turn. */
  readonly #covers: IntList;
  readonly #suspects: IntList = new IntList();
  /** The pieces that may coincide with others, by their vertices, and the number of each. */
  readonly #shared: PairTable = new PairTable();
  readonly #sharedPieces: IntList = new IntList();

  /**
   * @param overlaps - Per edge: 1 if it may share a stretch with another.
   * @param isSuspect - Per edge: 1 if its pieces are suspects.
   */
  constructor(edges: Edges, stops: IntList, overlaps: Bytes, isSuspect: Bytes) {
    const most = edges.segments.count + (stops.length >> 1);
    this.#stops = new ExactVertices(edges.segments).sortStops(stops);
    this.#edges = edges;
    this.#overlaps = overlaps;
    this.#isSuspect = isSuspect;
    this.#pieces = new Segments(edges.segments.vertices, most);
    this.#firstPiece = ints(edges.segments.count + 1);
    this.#covers = new IntList(2 * most);
  }

  /** @param takesAllStops - If false, each edge is led through its first stop only. */
  split(takesAllStops: boolean): Edges {
    const count = this.#edges.segments.count;
    for (let edge = 0; edge < count; edge += BLOCK)
      this.#splitBlock(edge, blockEnd(edge, count), takesAllStops);
    this.#stops.release();
    this.#shared.release();
    const covers = new Groups(this.#covers.items, this.#covers.length, this.#pieces.count);
    release(this.#covers.items);
    const isSuspect = bytes(this.#suspects.length > 0 ? this.#pieces.count : 0);
    for (let i = 0; i < this.#suspects.length; i++) isSuspect[this.#suspects.items[i]] = 1;
    const edges = new Edges(this.#pieces, covers, isSuspect);
    this.#firstPiece[count] = this.#pieces.count;
    if (this.#hasFewPieces) edges.firstPiece = this.#firstPiece;
    else release(this.#firstPiece);
    return edges;
  }

  #splitBlock(first: int, end: int, takesAllStops: boolean): void {
    const ends = this.#edges.segments.ends.items;
    const starts = this.#stops.starts;
    for (let edge = first; edge < end; edge++) {
      const hasStops = starts[edge + 1] > starts[edge];
      const last = hasStops && !takesAllStops ? starts[edge] + 1 : starts[edge + 1];
      this.#firstPiece[edge] = this.#pieces.count;
      if (last - starts[edge] > FEW_PIECES) this.#hasFewPieces = false;
      let from = ends[2 * edge];
      for (let at = starts[edge]; at < last; at++) {
        const to = this.#stops.values[at];
        if (to === from || to === ends[2 * edge] || to === ends[2 * edge + 1]) continue;
        this.#addPiece(edge, from, to, true);
        from = to;
      }
      this.#addPiece(edge, from, ends[2 * edge + 1], hasStops || this.#overlaps[edge] !== 0);
    }
  }

  #addPiece(edge: int, from: int, to: int, mayCoincide: boolean): void {
    const pieces = this.#pieces;
    const edges = this.#edges;
    let piece = pieces.count;
    const isReversed = pieces.add(from, to);
    if (mayCoincide) {
      const index = this.#shared.add(pieces.ends.items[2 * piece], pieces.ends.items[2 * piece + 1]);
      if (index === this.#sharedPieces.length) this.#sharedPieces.push(piece);
      else pieces.ends.length -= 2;
      piece = this.#sharedPieces.items[index];
    }
    for (let at = edges.firstCover(edge), end = edges.firstCover(edge + 1); at < end; at++)
      this.#covers.pushPair(piece, edges.coverAt(at) ^ isReversed);
    if (this.#isSuspect[edge] !== 0) this.#suspects.push(piece);
  }
}
