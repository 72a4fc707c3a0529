import fc from "fast-check";
import { expect, test } from "vitest";
import { FaceLookup, facesAt, partition, polygonize } from "../src/index.ts";
import { areas, collection, line, lines, path } from "./maps.ts";

const FRAME = "0 0, 40 0, 40 20, 0 20, 0 0";
const BEND = "10 20, 20 0.01, 30 20";
/** One closed wall, a fifth thick, round a room with a doorway of 0.9. */
const WALL = "0 0, 4 0, 4 0.2, 0.2 0.2, 0.2 9.8, 9.8 9.8, 9.8 0.2, 4.9 0.2, 4.9 0, 10 0, 10 10, 0 10, 0 0";

const snapped = (snap, ...paths) => polygonize(lines(...paths), { planar: true, snap, connectors: true });

test("closes a bend that stops short of a line, which a tolerance leaves open", () => {
  expect(polygonize(lines(FRAME, BEND), { planar: true, tolerance: 0.1 }).features).toHaveLength(2);
  expect(snapped(0.009, FRAME, BEND).features).toHaveLength(2);
  const closed = snapped(0.01, FRAME, BEND);
  expect(areas(closed)).toEqual([300.05, 199.9, 300.05]);
  expect(closed.features[0].properties.connectors).toEqual([
    { width: 0.01, coordinates: path("20 0.01, 20 0") },
  ]);
});

test("closes loose ends too", () => {
  expect(areas(snapped(0.1, FRAME, "20 20, 20 0.05"))).toEqual([400, 400]);
});

test("closes a doorway at any angle, and leaves the wall whole", () => {
  for (let turn = 0; turn < 6; turn += 0.37) {
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
    const wall = line(path(WALL).map(([x, y]) => [5e5 + x * cos - y * sin, 4e6 + x * sin + y * cos]));
    const [own, room, ...others] = areas(polygonize(wall, { snap: 1 })).sort((a, b) => a - b);
    expect(own).toBeCloseTo(7.66, 5);
    expect(Math.abs(room - 92.25)).toBeLessThan(0.091);
    expect(others).toEqual([]);
  }
});

test("leaves sharp corners and fine curves alone", () => {
  const circle = Array.from({ length: 201 }, (_, i) =>
    [0, 1].map((k) => 5 * Math.cos(Math.PI * ((i % 200) / 100 - k / 2))),
  );
  const map = collection([line(circle), line("10 0, 11 0, 12 0, 30 0, 30 2, 12 0.2, 11 0.1, 10 0")]);
  expect(polygonize(map, { planar: true, snap: 1 })).toEqual(polygonize(map, { planar: true }));
});

test("measures metres, also across 180°", () => {
  const map = lines(
    "179.9 0, -179.99999 0, -179.99999 0.1, 179.9 0.1, 179.9 0",
    "179.9 0.01, 179.99999 0.05, 179.9 0.09",
  );
  expect([2, 3].map((snap) => polygonize(map, { snap }).features.length)).toEqual([2, 3]);
});

test("gives a valid partition for any order, and the same faces point by point", () => {
  const point = fc.tuple(fc.nat(40), fc.nat(20)).map(([x, y]) => [x + 0.03 * y, y - 0.03 * x]);
  const drawing = fc.array(fc.array(point, { minLength: 2, maxLength: 5 }), { maxLength: 8 });
  fc.assert(
    fc.property(drawing, (paths) => {
      const options = { planar: true, snap: 1.5 };
      const whole = partition(lines(...paths), options);
      const ids = Array.from(whole, ({ id }) => id);
      expect(whole.partition.validate()).toEqual([]);
      const reversed = polygonize(lines(...paths.map((own) => own.toReversed()).toReversed()), options);
      expect(reversed.features.map(({ id }) => id)).toEqual(ids);
      const spot = [6 * Math.PI, 9.1];
      const { features } = facesAt(spot, lines(...paths), { ...options, algorithm: "walk" });
      expect(features[0]?.id).toBe(ids[whole.findPoint(spot)]);
      expect(new FaceLookup(lines(...paths), options).locate(spot).face?.id).toBe(features[0]?.id);
    }),
    { seed: 1, numRuns: 150 },
  );
});
