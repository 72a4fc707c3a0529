import * as general from "@manyfaces/predicates";
import { expect, test } from "vitest";
import { randomStream } from "../../../test/support/families.ts";
import { readLines } from "../../arrangement/src/input.ts";
import { sequence } from "../../arrangement/src/kernel/lists.ts";
import { withVerticals } from "../src/face/line-face.ts";
import { CEILING, FLOOR } from "../src/hulls/chain.ts";
import { hullOf } from "../src/hulls/hull.ts";
import { mergeHulls } from "../src/hulls/merge-hulls.ts";
import { betweenInnerTangents, joinHulls } from "../src/hulls/tangents.ts";
import { LineSet } from "../src/line-set.ts";
import { facesByScan } from "../src/many-faces.ts";
import { familyCase, familyNames } from "./inputs.ts";

function prepared(name: string) {
  const { curves, points } = familyCase(name, 200, 60, 5);
  const lines = new LineSet(readLines(curves));
  const u = randomStream(7);
  return { lines, points, ranks: sequence(lines.sloped), pick: (below) => Math.floor(u() * below) };
}

test.each(familyNames)("joining and merging hulls equals one scan on %s", (name) => {
  const { lines, points, ranks, pick } = prepared(name);
  for (let round = 0; round < 60; round++) {
    const side = round % 2 ? FLOOR : CEILING;
    const hull = (subset) => hullOf(lines, side, subset).chain;
    const sideAt = (rank, point) => lines.side(rank, points[2 * point], points[2 * point + 1]);
    const some = ranks.filter((rank) => sideAt(rank, round) === side && pick(4));
    const cut = pick(some.length + 1);
    const want = [...hull(some)].join();
    expect([...joinHulls(lines, side, hull(some.slice(0, cut)), hull(some.slice(cut)))].join()).toBe(want);

    // The faces of a few dual lines are disjoint and convex.
    const splitters = [pick(60), pick(60), pick(60), pick(60), pick(60)];
    const cellOf = (rank) => splitters.map((point) => sideAt(rank, point) > 0).join();
    const cells = [...new Set([...some].map(cellOf))].map((cell) =>
      hull(some.filter((rank) => cellOf(rank) === cell)),
    );
    expect([...mergeHulls(lines, side, cells)].join()).toBe(want);
  }
});

test.each(familyNames)("inner tangents leave the scan's edges on %s", (name) => {
  const { lines, points, ranks } = prepared(name);
  for (let at = 0; at < points.length; at += 2) {
    const [x, y] = points.subarray(at, at + 2);
    const floor = hullOf(
      lines,
      FLOOR,
      ranks.filter((rank) => lines.side(rank, x, y) >= 0),
    );
    const ceiling = hullOf(
      lines,
      CEILING,
      ranks.filter((rank) => lines.side(rank, x, y) < 0),
    );
    const [want] = facesByScan(lines, Float64Array.of(x, y)).faces;
    const chains = betweenInnerTangents(lines, { floor: floor.chain, ceiling: ceiling.chain }, x, y);
    expect((chains && withVerticals(lines, chains, x, y))?.boundary()).toEqual(want?.boundary());
  }
});

test.each(familyNames)("the slope and offset filters agree with the general predicates on %s", (name) => {
  const { lines, pick } = prepared(name);
  const { curves, slopeClass, count } = lines;
  const vertex = new Float64Array(2);
  const [found, want] = [[], []];
  for (let round = 0; round < 500; round++) {
    const [[a, b], [c, d]] = [0, 1].map(() => [pick(count), pick(count)].sort((p, q) => p - q));
    found.push(Math.sign(slopeClass[a] - slopeClass[d]));
    want.push(general.compareSlopes(curves, a, d));
    if (slopeClass[a] === slopeClass[b] || slopeClass[c] === slopeClass[d]) continue;
    general.crossingPoint(curves, a, b, vertex);
    if (!vertex.every(Number.isFinite)) continue;
    const [x, y] = vertex;
    found.push(lines.side(a, x, y), lines.compareCrossingToPoint(a, b, x, y));
    want.push(general.sideOfPoint(curves, a, x, y), general.compareCrossingToPoint(curves, a, b, x, y));
    found.push(lines.sideOfCrossing(c, b, a), lines.compareCrossings(a, b, c, d));
    want.push(general.sideOfCrossing(curves, c, b, a), general.compareCrossings(curves, a, b, c, d));
    found.push(lines.compareAcross(c, a, b, c, d));
    want.push(general.sideOfCrossing(curves, c, a, b));
  }
  expect(found).toEqual(want);
});
