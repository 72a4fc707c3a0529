import {
  compareAlong,
  comparePoints,
  compareSlopes,
  crossingPoint,
  sideOfPoint,
} from "@manyfaces/predicates/internal";
import { SHARED } from "../edge-code.ts";
import { hasZeroLength } from "../input.ts";
import { findRoot, groupBy, sortRange, unite } from "../lists.ts";
import type { Contacts } from "./contacts.ts";
import type { Noding } from "./noding.ts";

export function roundCrossings(curves: Float64Array, crossings: Int32Array): Float64Array {
  const points = new Float64Array(crossings.length);
  for (let at = 0; at < crossings.length; at += 2)
    crossingPoint(curves, crossings[at], crossings[at + 1], points, at);
  return points;
}

/** Orders two vertices that lie on segment s. */
function orderAlong(curves: Float64Array, crossings: Int32Array, points: Float64Array) {
  const endCount = curves.length / 2;
  const xOf = (vertex: number): number =>
    vertex < endCount ? curves[2 * vertex] : points[2 * (vertex - endCount)];
  const across = (s: number, vertex: number): number =>
    crossings[2 * (vertex - endCount)] ^ crossings[2 * (vertex - endCount) + 1] ^ s;
  const pastCrossing = (s: number, end: number, t: number): number =>
    sideOfPoint(curves, t, curves[2 * end], curves[2 * end + 1]) * compareSlopes(curves, s, t);
  return (s: number, u: number, v: number): number => {
    if (xOf(u) !== xOf(v)) return xOf(u) < xOf(v) ? -1 : 1;
    if (u >= endCount) {
      return v >= endCount
        ? compareAlong(curves, s, across(s, u), across(s, v))
        : -pastCrossing(s, v, across(s, u));
    }
    if (v >= endCount) return pastCrossing(s, u, across(s, v));
    return comparePoints(curves[2 * u], curves[2 * u + 1], curves[2 * v], curves[2 * v + 1]);
  };
}

/** Sorts each segment's inner vertices, and joins those that prove to be one. */
function sortStops(
  starts: Int32Array,
  stops: Int32Array,
  same: Int32Array,
  order: ReturnType<typeof orderAlong>,
): void {
  let s = 0;
  const compare = (u: number, v: number): number => order(s, u, v);
  for (; s + 1 < starts.length; s++) {
    if (starts[s + 1] - starts[s] < 2) continue;
    sortRange(stops, starts[s], starts[s + 1], compare);
    for (let at = starts[s] + 1; at < starts[s + 1]; at++) {
      if (compare(stops[at - 1], stops[at]) === 0) unite(same, stops[at - 1], stops[at]);
    }
  }
}

/** Cuts each segment at its contacts. Overlapping segments leave one edge, which goes to the least of them. */
export function nodeByJoin(curves: Float64Array, contacts: Contacts): Noding {
  const count = curves.length / 4;
  const crossings = contacts.crossings.view();
  const crossingPoints = roundCrossings(curves, crossings);
  const same = new Int32Array(2 * count + crossings.length / 2);
  same.set(contacts.sameEnd);
  for (let vertex = 2 * count; vertex < same.length; vertex++) same[vertex] = vertex;
  const { starts, values: stops } = groupBy(contacts.splits.view(), count);
  sortStops(starts, stops, same, orderAlong(curves, crossings, crossingPoints));
  return { crossings, crossingPoints, ...cutEdges(curves, starts, stops, same, contacts.overlaps) };
}

function cutEdges(
  curves: Float64Array,
  starts: Int32Array,
  stops: Int32Array,
  same: Int32Array,
  overlaps: Uint8Array,
) {
  const ends = new Int32Array(2 * (overlaps.length + stops.length));
  const codes = new Int32Array(ends.length / 2);
  // Edges of overlapping segments, chained by their lesser vertex; each link is an edge + 1.
  const newestFrom = new Int32Array(overlaps.includes(1) ? same.length : 0);
  const older = new Int32Array(newestFrom.length > 0 ? codes.length : 0);
  let edgeCount = 0;
  const isNew = (from: number, to: number): boolean => {
    for (let link = newestFrom[from]; link > 0; link = older[link - 1]) {
      if (ends[2 * link - 1] !== to) continue;
      codes[link - 1] |= SHARED;
      return false;
    }
    older[edgeCount] = newestFrom[from];
    newestFrom[from] = edgeCount + 1;
    return true;
  };
  for (let s = 0; s < overlaps.length; s++) {
    if (hasZeroLength(curves, s)) continue;
    let from = findRoot(same, 2 * s);
    for (let at = starts[s]; at <= starts[s + 1]; at++) {
      const to = findRoot(same, at < starts[s + 1] ? stops[at] : 2 * s + 1);
      if (to !== from && (overlaps[s] === 0 || isNew(from, to))) {
        ends[2 * edgeCount] = from;
        ends[2 * edgeCount + 1] = to;
        codes[edgeCount++] = 4 * s;
      }
      from = to;
    }
  }
  return { ends: ends.subarray(0, 2 * edgeCount), codes: codes.subarray(0, edgeCount) };
}
