import { expect, test } from "vitest";
import { randomStream } from "../../../test/support/families.ts";
import { FaceLookup, facesAt, findLeaks, findLooseEnds } from "../src/index.ts";
import { areas, FRAME, lines, messyMap, path } from "./maps.ts";

const planar = true;
const widths = ({ features }) => features.map(({ properties }) => Number(properties.width.toFixed(9)));

test("an open outline leaks at each gap, narrowest first, but not at gaps elsewhere", () => {
  const linework = lines(
    "4 0, 18 0, 18 8, 10 8",
    "9.5 8, 0 8, 0 0, 3 0",
    "30 0, 30 5",
    "30 5.1, 30 9",
    "15 7.8, 15 7.9",
  );
  const leaks = findLeaks([5, 5], linework, { planar, maxWidth: 2 });
  expect(leaks.features.map(({ properties, geometry }) => [properties, geometry.coordinates])).toEqual([
    [{ width: 0.5, from: 1, to: 0, tolerance: 1, area: 144 }, path("9.5 8, 10 8")],
    [{ width: 1, from: 1, to: 0, tolerance: 1, area: 144 }, path("3 0, 4 0")],
  ]);
  expect(widths(findLeaks([5, 5], linework, { planar, maxWidth: 2, tolerance: 0.6 }))).toEqual([1]);
  expect(widths(findLeaks([5, 5], linework, { planar, maxWidth: 0.9 }))).toEqual([]);
  expect(widths(findLeaks([50, 5], linework, { planar }))).toEqual([]);
});

test("a face that is too large leaks too, and each gap says what closing it gives", () => {
  const leaks = findLeaks([1, 4], lines(FRAME, "12 0, 12 7.9", "7 0, 7 7.5"), { planar, maxWidth: 1 });
  expect(widths(leaks)).toEqual([0.1, 0.5]);
  expect(leaks.features.map(({ properties }) => properties.area)).toEqual([96, 56]);
});

test("a whole side that is missing is found without a maxWidth", () => {
  expect(widths(findLeaks([5, 4], lines("0 0, 18 0, 18 8, 0 8"), { planar }))).toEqual([8]);
});

test("a miss of rounding size is a leak only when nothing is closed", () => {
  const linework = lines(FRAME, "7 0, 7 7.999999999999999");
  const count = (options) =>
    [findLeaks([1, 1], linework, { ...options, maxWidth: 1 }), findLooseEnds(linework, 1, options)].map(
      ({ features }) => features.length,
    );
  expect([count({ planar }), count({ planar, tolerance: 0 })]).toEqual([
    [0, 0],
    [1, 1],
  ]);
});

test("adding the leaks gives the area that they promise, and their tolerance encloses the point", () => {
  let checked = 0;
  for (const seed of [1, 2, 3]) {
    const { features, points } = messyMap("streets", seed, { framed: false });
    for (const point of points.slice(0, 8)) {
      const leaks = findLeaks(point, features, { planar, maxWidth: 4 }).features;
      if (leaks.length === 0) continue;
      const { area, tolerance } = leaks
        .map(({ properties }) => properties)
        .reduce((a, b) => (b.area < a.area ? b : a));
      expect(areas(facesAt(point, [...features, ...leaks], { planar }))[0]).toBeCloseTo(area, 4);
      // The lines join ends in pairs, whereas a tolerance leads a junction's ends to one hub, and merges crumbs.
      const [byTolerance] = areas(facesAt(point, features, { planar, tolerance }));
      expect(Math.abs(byTolerance - area)).toBeLessThan(area / 50);
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(5);
});

test("where gaps lie apart, each leak and its tolerance give exactly the area that it promises", () => {
  const random = randomStream(1);
  for (let round = 0; round < 40; round++) {
    // Each wall slants, stops short of the frame or is broken in the middle, and leaves less room than the last.
    const walls = [15, 12, 9, 6].flatMap((x, i) => {
      const [gap, top] = [0.2 * (i + random()) + 0.01, x + random()];
      const at = (y) => `${x + ((top - x) * y) / 8} ${y}`;
      return random() < 0.5
        ? [`${at(0)}, ${at(8 - gap)}`]
        : [`${at(0)}, ${at(4)}`, `${at(4 + gap)}, ${at(8)}`];
    });
    const { features } = lines(FRAME, ...walls);
    const leaks = findLeaks([1, 4], features, { planar, maxWidth: 1 }).features;
    expect(leaks.length).toBe(4);
    for (const leak of leaks) {
      const { area, tolerance } = leak.properties;
      expect(areas(facesAt([1, 4], [...features, leak], { planar }))[0]).toBeCloseTo(area, 4);
      expect(areas(facesAt([1, 4], features, { planar, tolerance }))[0]).toBeCloseTo(area, 4);
    }
  }
});

test("a wider search finds the same narrow leaks, though its connectors run along theirs", () => {
  const { features, points } = messyMap("streets", 3, { framed: false });
  const leastArea = (point, maxWidth) =>
    Math.min(
      ...findLeaks(point, features, { planar, maxWidth })
        .features.filter(({ properties }) => properties.tolerance < 4)
        .map(({ properties }) => properties.area),
    );
  for (const point of points.slice(0, 6)) expect(leastArea(point, 20)).toBeCloseTo(leastArea(point, 4), 4);
});

test("loose ends are listed with their narrowest gap; junctions and overshoots are not", () => {
  const linework = lines(FRAME, "3 0, 3 7.7", "7 -0.1, 7 7.9", "12 0, 12 4", "12 4.2, 12 8", "15 0, 15 4");
  const ends = findLooseEnds(linework, 0.5, { planar });
  expect(widths(ends)).toEqual([0.1, 0.2, 0.2, 0.3]);
  expect(ends.features.map(({ properties }) => `${properties.from} ${properties.to}`)).toEqual([
    "2 0",
    "3 4",
    "4 3",
    "1 0",
  ]);
  expect(widths(findLooseEnds(linework, 0.5, { planar, tolerance: 0.2 }))).toEqual([0.3]);
  expect(() => findLooseEnds(linework)).toThrow("maxWidth is undefined");
});

test("widths are metres on lon/lat", () => {
  const ends = findLooseEnds(lines("10 60, 10 60.001", "10.00002 60.0005, 10.001 60.0005"), 5);
  expect(ends.features[0].properties.width).toBeCloseTo(1.116, 3);
});

test("a lookup's leaks follow its edits", () => {
  const lookup = new FaceLookup(lines(FRAME, "7 0, 7 7.5"), { planar });
  const { key } = lookup.add(lookup.leaks([1, 1], { maxWidth: 1 }).features[0]);
  expect(lookup.faceAt([1, 1]).properties.area).toBe(56);
  expect([lookup.leaks([1, 1]), lookup.looseEnds(1)].map(widths)).toEqual([[], []]);
  lookup.remove(key);
  lookup.update(1, lines("7 0, 7 7.25").features[0]);
  expect([lookup.leaks([1, 1], { maxWidth: 1 }), lookup.looseEnds(1)].map(widths)).toEqual([[0.75], [0.75]]);
});
