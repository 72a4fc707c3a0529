import { expect, test } from "vitest";
import { randomStream, strips } from "../../../test/support/families.ts";
import { segmentFaces } from "../src/index.ts";

const flat = (count, make) => Float64Array.from(Array.from({ length: count }, (_, i) => make(i)).flat());
const outlines = ({ faces, faceOf }) => [faceOf, faces.map(({ outer, holes }) => [outer, ...holes])];

function run(segments, points) {
  const counts: Record<string, number> = {};
  const result = segmentFaces(segments, points, { counts });
  expect(outlines(result)).toEqual(outlines(segmentFaces(segments, points, { algorithm: "arrangement" })));
  return counts;
}

test("a few points on sparse linework are walked to, and many get the whole arrangement", () => {
  const u = randomStream(1);
  const sticks = flat(600, () =>
    [u(), u()].flatMap((v) => [v, v + 0.1 * u()]).map((_, i, all) => all[[0, 2, 1, 3][i]]),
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
  );
  expect(counts.edgesBuilt).toBe(3);
});

test("where the walk is slow and the crossings are many, Theorem 4 takes over", () => {
  const { segments, points } = strips(2000, 1000, 0.05);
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
