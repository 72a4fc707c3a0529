import { type Ints, type int, ints, release, sideOfPlace } from "@manyfaces/predicates/internal";
import { CrossingVertices } from "./crossing-vertices.ts";
import { type EdgeNames, SHARED } from "./edge-names.ts";
import { HalfEdges } from "./half-edges.ts";
import { BLOCK, blockEnd, findRoot, type Groups, IntList, sequence, unite } from "./lists.ts";
import type { Noder } from "./noder.ts";
import { PairTable } from "./pair-table.ts";
import type { Segments } from "./segments.ts";

/** A vertex for the crossing of two segments. If doubles hold it, it is the vertex of any other point there. */
function addCrossing(exact: CrossingVertices, s: int, t: int): int {
  const segments = exact.segments;
  const vertices = segments.vertices;
  const ends = segments.ends.items;
  const rounded = segments.roundCrossing(s, t);
  const x = rounded[0];
  const y = rounded[1];
  const isExact =
    sideOfPlace(vertices.xy, ends[2 * s], ends[2 * s + 1], x, y) === 0 &&
    sideOfPlace(vertices.xy, ends[2 * t], ends[2 * t + 1], x, y) === 0;
  const count = vertices.count;
  const vertex = isExact ? vertices.add(x, y) : vertices.append(x, y);
  if (vertex === count) exact.crossed.pushPair(isExact ? -1 : s, isExact ? -1 : t);
  return vertex;
}

/** Cuts each segment at its stops. Overlapping segments leave one edge, which goes to the least of them. */
class EdgeCutter {
  count: int = 0;
  readonly origin: Ints;
  readonly codes: Ints;
  readonly #names: EdgeNames;
  readonly #noder: Noder;
  readonly #stops: Groups;
  /** The edges of overlapping segments by their vertices, and the number of each. */
  readonly #shared: PairTable = new PairTable();
  readonly #sharedEdges: IntList = new IntList();

  constructor(noder: Noder, stops: Groups, names: EdgeNames) {
    const most = noder.segments.count + stops.values.length;
    this.#noder = noder;
    this.#stops = stops;
    this.origin = ints(2 * most);
    this.codes = ints(most);
    this.#names = names;
    names.codes = ints(most);
  }

  cut(first: int, end: int): void {
    const ends = this.#noder.segments.ends.items;
    const overlaps = this.#noder.overlaps;
    const starts = this.#stops.starts;
    for (let s = first; s < end; s++) {
      let from = ends[2 * s];
      for (let at = starts[s]; at <= starts[s + 1]; at++) {
        const to = at < starts[s + 1] ? this.#stops.values[at] : ends[2 * s + 1];
        if (to !== from && (overlaps[s] === 0 || this.#isNew(s, from, to))) {
          const edge = this.count++;
          this.origin[2 * edge] = from;
          this.origin[2 * edge + 1] = to;
          this.codes[edge] = 4 * s;
          this.#names.codes[edge] = 4 * this.#names.input.ids[s];
        }
        from = to;
      }
    }
  }

  #isNew(s: int, from: int, to: int): boolean {
    const index = this.#shared.add(from, to);
    this.#names.isWanted[s] = 1;
    if (index === this.#sharedEdges.length) {
      this.#sharedEdges.push(this.count);
      return true;
    }
    const edge = this.#sharedEdges.items[index];
    const codes = this.#names.codes;
    const own = 4 * this.#names.input.ids[s];
    codes[edge] = (own < codes[edge] ? own : codes[edge]) | SHARED;
    return false;
  }
}

/** Gives one number to the crossings that prove to be one point, which are neighbours on some segment. */
function mergeEqualStops(values: Ints, exact: CrossingVertices): void {
  const xy = exact.segments.vertices.xy;
  const first = exact.firstCrossing;
  const same = sequence(exact.segments.vertices.count - first);
  for (let at = 1; at < values.length; at++) {
    const u = values[at - 1];
    const v = values[at];
    if (u === v || xy[2 * u] !== xy[2 * v] || xy[2 * u + 1] !== xy[2 * v + 1]) continue;
    if (exact.compare(u, v) === 0) unite(same, u - first, v - first);
  }
  for (let at = 0; at < values.length; at++)
    if (values[at] >= first) values[at] = first + findRoot(same, values[at] - first);
  release(same);
}

/** The exact arrangement of the segments that a noder has joined. Its half-edges are not linked yet. */
export function cutExactly(noder: Noder, names: EdgeNames): HalfEdges {
  const segments = noder.segments;
  const exact = new CrossingVertices(segments);
  const pairs = noder.crossings.pairs;
  for (let at = 0; at < pairs.length; at += 2) {
    const vertex = addCrossing(exact, pairs.items[at], pairs.items[at + 1]);
    noder.stops.pushPair(pairs.items[at], vertex);
    noder.stops.pushPair(pairs.items[at + 1], vertex);
  }
  noder.crossings.release();
  segments.vertices.releaseTable();
  const stops = exact.sortStops(noder.stops);
  release(noder.stops.items);
  mergeEqualStops(stops.values, exact);
  const cutter = new EdgeCutter(noder, stops, names);
  for (let s = 0; s < segments.count; s += BLOCK) cutter.cut(s, blockEnd(s, segments.count));
  stops.release();
  return new HalfEdges(exact, cutter.origin, 2 * cutter.count, cutter.codes, ints(2 * cutter.count));
}

/** The same from a `Noding` that was found elsewhere. */
export function adoptNoding(segments: Segments, crossings: Ints, nodingEnds: Ints, codes: Ints): HalfEdges {
  const exact = new CrossingVertices(segments);
  const vertexOf = new IntList();
  for (let end = 0; end < segments.ends.length; end++) vertexOf.push(segments.ends.items[end]);
  for (let at = 0; at < crossings.length; at += 2)
    vertexOf.push(addCrossing(exact, crossings[at], crossings[at + 1]));
  const origin = ints(nodingEnds.length);
  for (let h = 0; h < origin.length; h++) origin[h] = vertexOf.items[nodingEnds[h]];
  return new HalfEdges(exact, origin, origin.length, codes, ints(origin.length));
}
