import { readSegments } from "@manyfaces/arrangement/internal";
import { expect, test } from "vitest";
import { randomStream, strips } from "../../../test/support/families.ts";
import { segmentFaces } from "../src/index.ts";
import { facesByTunedPath, facesByWalk } from "../src/tuned.ts";

const flat = (count, make) => Float64Array.from(Array.from({ length: count }, (_, i) => make(i)).flat());
const outlines = ({ faces, faceOf }) => [faceOf, faces.map(({ outer, holes }) => [outer, ...holes])];

function run(segments, points, solve = segmentFaces) {
  const counts: Record<string, number> = {};
  const result = solve(readSegments(segments), points, { counts });
  expect(outlines(result)).toEqual(outlines(segmentFaces(segments, points, { algorithm: "arrangement" })));
  return counts;
}

test("a few points on sparse linework are walked to, and many get the whole arrangement", () => {
  const u = randomStream(1);
  const sticks = flat(13_000, () =>
    [u(), u()].flatMap((v) => [v, v + 0.005 * u()]).map((_, i, all) => all[[0, 2, 1, 3][i]]),
  );
  expect(run(sticks, flat(2, u))).not.toHaveProperty("edgesBuilt");
  expect(run(sticks, flat(1200, u))).not.toHaveProperty("edgesWalked");
});

test("a wheel of spokes is left to the sweep after a few steps of the walk", () => {
  const u = randomStream(2);
  const rim = (i) => [Math.cos((Math.PI * (i % 1000)) / 500), Math.sin((Math.PI * (i % 1000)) / 500)];
  const counts = run(
    flat(1000, (i) => [0, 0, ...rim(i), ...rim(i), ...rim(i + 1)]),
    flat(2000, () => u() - 0.5),
    facesByTunedPath,
  );
  expect(counts.edgesBuilt).toBe(2000);
  expect(counts.edgesWalked).toBeLessThan(500);
});

test("points that each meet hundreds of copies of a segment are located in the whole arrangement", () => {
  const u = randomStream(3);
  const copies = flat(100, () => [0, 0, 4, 1, 4, 1, 1, 4, 1, 4, 0, 0]);
  const counts = run(
    Float64Array.from([...copies, ...copies, ...copies, ...copies, ...copies, ...copies]),
    flat(3000, () => 1 + u()),
    facesByTunedPath,
  );
  expect(counts.edgesBuilt).toBe(3);
});

test("where the walk is slow and the crossings are many, Theorem 4 takes over", () => {
  const { segments, points } = strips(4000, 1000, 0.05);
  const counts = run(segments, points);
  expect(counts.handedOver).toBe(1000);
  expect(counts.guesses).toBeGreaterThan(0);
  expect(counts.edgesWalked).toBeLessThan(2000);
});

test("one face with an edge on every segment does not make a few points hand over", () => {
  const tangents = flat(8000, (i) => {
    const [cos, sin] = [Math.cos((Math.PI * i) / 4000), Math.sin((Math.PI * i) / 4000)];
    return [cos + sin, sin - cos, cos - sin, sin + cos];
  });
  const counts: Record<string, number> = {};
  const { faces } = segmentFaces(
    tangents,
    [
      [0, 0],
      [0.1, 0],
      [0, 0.1],
    ],
    { counts },
  );
  expect(faces.map(({ outer }) => outer.coordinates.length / 2)).toEqual([8000]);
  expect(counts).not.toHaveProperty("handedOver");
});

test("long segments that do not cross get the whole arrangement, though all their boxes meet", () => {
  const diamonds = flat(200, (i) => [
    i + 1,
    0,
    0,
    i + 1,
    0,
    i + 1,
    -i - 1,
    0,
    -i - 1,
    0,
    0,
    -i - 1,
    0,
    -i - 1,
    i + 1,
    0,
  ]);
  const u = randomStream(4);
  expect(
    run(
      diamonds,
      flat(1600, () => 200 * u() - 100),
    ),
  ).not.toHaveProperty("edgesWalked");
});

/** Segments through three points. With a small `reach` they repeat, overlap, and end at those points. */
function hubs(n, reach, seed) {
  const u = randomStream(seed);
  const step = () => Math.floor(u() * (2 * reach + 1)) - reach;
  return flat(n, (i) => {
    const [x, y] = [
      [0, 0],
      [reach, 1],
      [-1, reach],
    ][i % 3];
    const [dx, dy] = [step(), step()];
    const back = reach > 100 ? 1 : Math.floor(3 * u() * (1 - (seed % 2) / 2) + (seed % 2));
    return [x - back * dx, y - back * dy, x + dx, y + dy];
  });
}

test("the walk finds its turns at hubs, among overlaps and ends too", () => {
  const denseWalk = (curves, points, options) => facesByWalk(curves, points, { ...options, dense: true });
  for (let seed = 0; seed < 8; seed++) {
    const [u, reach] = [randomStream(seed), 3 + seed];
    run(
      hubs(240, reach, seed),
      flat(1000, () => reach * (4 * u() - 2)),
      denseWalk,
    );
  }
});

test("a step to a hub does not test all the segments there", () => {
  const [n, reach, u] = [3000, 2 ** 20, randomStream(1)];
  const counts: Record<string, number> = {};
  segmentFaces(
    hubs(n, reach, 1),
    flat(2 * n, () => reach * (2 * u() - 1)),
    { counts },
  );
  expect(counts).not.toHaveProperty("handedOver");
  expect(counts.segmentsTested / counts.edgesWalked).toBeLessThan(n / 2);
});
