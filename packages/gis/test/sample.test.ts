import { expect, test } from "vitest";
import { samplePoints } from "../src/index.ts";
import { polygon } from "./maps.ts";

const positions = (...args) => samplePoints(...args).features.map(({ geometry }) => geometry.coordinates);
const share = (points, holds) => points.filter(holds).length / points.length;

test("the seed alone decides the points", () => {
  expect(positions(5, [0, 0, 1, 1], { seed: 4 })).toEqual(positions(5, [0, 0, 1, 1], { seed: 4 }));
  expect(positions(5, [0, 0, 1, 1], { seed: 4 })).not.toEqual(positions(5, [0, 0, 1, 1]));
});

test("points are uniform on the ground, not in degrees", () => {
  const isSouth = ([, y]) => y < 30;
  expect(Math.abs(share(positions(8000, [-170, 0, 170, 90]), isSouth) - 0.5)).toBeLessThan(0.02);
  expect(
    Math.abs(share(positions(8000, [-170, 0, 170, 90], { planar: true }), isSouth) - 1 / 3),
  ).toBeLessThan(0.02);
});

test("a box may cross 180°", () => {
  const points = positions(4000, [177, -1, -179, 1]);
  expect(share(points, ([x]) => (x >= 177 && x <= 180) || (x >= -180 && x <= -179))).toBe(1);
  expect(Math.abs(share(points, ([x]) => x < 0) - 0.25)).toBeLessThan(0.03);
});

test("holes stay empty, overlaps count once, and a thin polygon is no slower", () => {
  const geometries = [polygon("0 0, 4 0, 4 4, 0 4", "1 1, 2 1, 2 2, 1 2"), polygon("3 0, 5 0, 5 4, 3 4")];
  const points = positions(4000, { type: "GeometryCollection", geometries }, { planar: true });
  expect(share(points, ([x, y]) => x > 1 && x < 2 && y > 1 && y < 2)).toBe(0);
  expect(Math.abs(share(points, ([x]) => x > 3 && x < 4) - 4 / 19)).toBeLessThan(0.03);
  expect(
    share(positions(100, polygon("0 0, 1e6 1e6, 1e6 1000000.001")), ([x, y]) => Math.abs(y - x) <= 0.001),
  ).toBe(1);
});

test("bad input is refused", () => {
  expect(() => samplePoints(1.5, [0, 0, 1, 1])).toThrow("count is 1.5");
  expect(() => samplePoints(1, polygon("0 0, 1 1, 2 2"))).toThrow("area encloses nothing");
});
