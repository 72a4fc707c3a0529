// The base case for a few pieces, in quadratic time. Pieces count as joined only where they cross, as if each were
// a little shorter. That can only enlarge a face, so the cycles found include the true face's whole boundary.
import { accumulate, findRoot, sequence, unite } from "@manyfaces/arrangement/internal";
import { compareAlong } from "@manyfaces/predicates";
import { CrossingPairs } from "./crossing-pairs.ts";
import { Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";

/** In place of a slot: the end of the piece. */
const END = -1;

/** Walks cycles with the face on the left. Pieces are numbered from 0, and a slot is a crossing on one piece. */
class CycleWalk {
  readonly edges = new Pieces();
  readonly #plane: Plane;
  readonly #pieces: Pieces;
  /** Per piece: the root of its connected component. */
  readonly #component: Int32Array;
  /** Per piece, and one more: its first slot. */
  readonly #starts: Int32Array;
  /** Per slot: the other piece, the same crossing's slot there, and two bounds on its x. */
  readonly #other: Int32Array;
  readonly #twin: Int32Array;
  readonly #bounds: Float64Array;
  /** Per slot and then per piece, for its ends: bit 0 if an edge has arrived there rightwards, bit 1 leftwards. */
  readonly #arrivals: Uint8Array;
  /** After `#advance`: the first slots at the edge's tail and head, and the slot by which the walk leaves. */
  #tail = END;
  #head = END;
  #exit = END;

  constructor(plane: Plane, pieces: Pieces) {
    const pairs = new CrossingPairs(plane, pieces, 0, pieces.length);
    const { items, length } = pairs.members;
    this.#plane = plane;
    this.#pieces = pieces;
    this.#component = sequence(pieces.length);
    this.#starts = new Int32Array(pieces.length + 1);
    this.#other = new Int32Array(length);
    this.#twin = new Int32Array(length);
    this.#bounds = new Float64Array(2 * length);
    this.#arrivals = new Uint8Array(length + pieces.length);
    for (let at = 0; at < length; at++) this.#starts[items[at]]++;
    accumulate(this.#starts);
    this.#fillSlots(pairs);
    for (let i = 0; i < pieces.length; i++) this.#component[i] = findRoot(this.#component, i);
  }

  /** Walks round the outside of every component, from its least end. */
  addOutlines(): void {
    const pieces = this.#pieces;
    const least = sequence(pieces.length);
    this.#component.forEach((root, i) => {
      if (this.#plane.compare(pieces.left(i), pieces.left(least[root])) < 0) least[root] = i;
    });
    this.#component.forEach((root, i) => {
      if (root === i) this.#walk(least[root], 1, END);
    });
  }

  /** Walks the cycle of each component that is straight below the point. Marks the point if it is on a piece. */
  addCyclesBelow(point: number, nearest: Int32Array): void {
    const plane = this.#plane;
    const pieces = this.#pieces;
    nearest.fill(-1);
    for (let i = 0; i < pieces.length; i++) {
      if (plane.compare(pieces.left(i), point) > 0 || plane.compare(point, pieces.right(i)) > 0) continue;
      const side = plane.side(pieces.curve(i), point);
      if (side === 0) plane.onCurve[point] = 1;
      if (side <= 0) continue;
      const rival = nearest[this.#component[i]];
      if (rival < 0 || plane.compareOnWall(pieces.curve(i), pieces.curve(rival), point) > 0)
        nearest[this.#component[i]] = i;
    }
    if (plane.onCurve[point]) return;
    for (const piece of nearest) if (piece >= 0) this.#walk(piece, 1, this.#slotBefore(piece, point));
  }

  #fillSlots({ members: { items, length }, bounds }: CrossingPairs): void {
    for (let at = 0; at < length; at += 2) {
      const first = --this.#starts[items[at]];
      const second = --this.#starts[items[at + 1]];
      this.#other[first] = items[at + 1];
      this.#other[second] = items[at];
      this.#twin[first] = second;
      this.#twin[second] = first;
      this.#bounds[2 * first] = this.#bounds[2 * second] = bounds[at];
      this.#bounds[2 * first + 1] = this.#bounds[2 * second + 1] = bounds[at + 1];
      unite(this.#component, items[at], items[at + 1]);
    }
  }

  /** The last crossing on a piece that comes before a point, or END. */
  #slotBefore(piece: number, point: number): number {
    const x = this.#plane.roundedX(point);
    const curve = this.#pieces.curve(piece);
    let last = END;
    for (let slot = this.#starts[piece]; slot < this.#starts[piece + 1]; slot++) {
      if (this.#bounds[2 * slot] > x) continue;
      const isBefore =
        this.#bounds[2 * slot + 1] < x || this.#plane.compareCrossing(curve, this.#curveAt(slot), point) < 0;
      if (isBefore && (last === END || this.#compare(piece, slot, last) > 0)) last = slot;
    }
    return last;
  }

  /** Goes on from a slot of a piece, rightwards (1) or leftwards (-1), until it comes to an edge that it knows. */
  #walk(firstPiece: number, firstHeading: number, firstSlot: number): void {
    const arrivals = this.#arrivals;
    for (let piece = firstPiece, heading = firstHeading, slot = firstSlot; ; ) {
      this.#advance(piece, heading, slot);
      const ends = this.#other.length + piece;
      const [head, bit] = [this.#head === END ? ends : this.#head, heading > 0 ? 1 : 2];
      if (arrivals[head] & bit) return;
      arrivals[head] |= bit;
      const isNew = (arrivals[this.#tail === END ? ends : this.#tail] & (3 - bit)) === 0;
      if (isNew && heading > 0) this.#addEdge(piece, this.#tail, this.#head);
      else if (isNew) this.#addEdge(piece, this.#head, this.#tail);
      if (this.#exit === END) {
        heading = -heading;
        slot = END;
      } else {
        heading *= this.#plane.compareSlopes(this.#curveAt(this.#exit), this.#pieces.curve(piece));
        piece = this.#other[this.#exit];
        slot = this.#twin[this.#exit];
      }
    }
  }

  #advance(piece: number, heading: number, from: number): void {
    let tail = from;
    let head = END;
    let exit = END;
    for (let slot = this.#starts[piece], end = this.#starts[piece + 1]; slot < end; slot++) {
      const progress = from === END ? 1 : heading * this.#compare(piece, slot, from);
      if (progress === 0) tail = Math.min(tail, slot);
      if (progress <= 0) continue;
      const order = head === END ? -1 : heading * this.#compare(piece, slot, head);
      if (order < 0) head = slot;
      if (order < 0 || (order === 0 && this.#turnsFarther(piece, slot, exit))) exit = slot;
    }
    this.#tail = tail;
    this.#head = head;
    this.#exit = exit;
  }

  /** Orders two crossings along a piece. */
  #compare(piece: number, a: number, b: number): number {
    const bounds = this.#bounds;
    if (bounds[2 * a] > bounds[2 * b + 1]) return 1;
    if (bounds[2 * a + 1] < bounds[2 * b]) return -1;
    if (a === b) return 0;
    return compareAlong(this.#plane.curves, this.#pieces.curve(piece), this.#curveAt(a), this.#curveAt(b));
  }

  /** Of two crossings at one place, whether the left turn at the first is the sharper. */
  #turnsFarther(piece: number, a: number, b: number): boolean {
    const plane = this.#plane;
    const own = this.#pieces.curve(piece);
    const [first, second] = [this.#curveAt(a), this.#curveAt(b)];
    const byKind = plane.compareSlopes(second, own) - plane.compareSlopes(first, own);
    return (byKind || plane.compareSlopes(first, second)) > 0;
  }

  #addEdge(piece: number, left: number, right: number): void {
    const pieces = this.#pieces;
    const curve = pieces.curve(piece);
    this.edges.push(
      curve,
      left === END ? pieces.left(piece) : this.#plane.vertex(curve, this.#curveAt(left)),
      right === END ? pieces.right(piece) : this.#plane.vertex(curve, this.#curveAt(right)),
    );
  }

  #curveAt(slot: number): number {
    return this.#pieces.curve(this.#other[slot]);
  }
}

/**
 * Pieces that do not cross and that include the boundary of the zone and of the points' faces.
 * A point on a piece is marked in `plane.onCurve`.
 */
export function facesByBruteForce(plane: Plane, pieces: Pieces, points: Iterable<number> = []): Pieces {
  const walk = new CycleWalk(plane, pieces);
  const nearest = new Int32Array(pieces.length);
  walk.addOutlines();
  for (const point of points) walk.addCyclesBelow(point, nearest);
  plane.count("bruteForceCases");
  plane.spend(walk.edges.length);
  return walk.edges;
}
