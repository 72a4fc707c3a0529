import { describe, expect, test } from "vitest";
import { randomStream } from "../../../test/support/families.ts";
import {
  add,
  compare,
  cross,
  divide,
  exactPoint,
  meet,
  minus,
  multiply,
  nearestDouble,
  order,
  rational,
  sign,
  subtract,
  turn,
} from "../../../test/support/rational.ts";
import * as levels from "../../segment-faces/src/walk/levels.ts";
import * as rounded from "../../segment-faces/src/walk/rounded.ts";
import * as exported from "../src/index.ts";
import * as vertices from "../src/vertices.ts";

// The walk's own predicates and filters are held to the same oracle, on the same inputs.
const predicates = { ...exported, ...vertices, ...levels, ...rounded };

const nudged = (value, u) => value * (1 + (Math.floor(5 * u()) - 2) * 2 ** -52);
const small = (u) => Math.floor(5 * u()) - 2;
const EXTREMES = [0, 5e-324, 1.5e-323, 2 ** -1022, 1e-200, 1, 3, 1e154, 1e200, 2 ** 1023, Number.MAX_VALUE];

function nearlyConcurrent(u, scale) {
  const [x, y] = [u(), u()];
  return Array.from({ length: 4 }, () => {
    const [dx, dy] = [u() - 0.5, u() - 0.5];
    return [x - dx, y - dy, x + dx, y + dy];
  }).flatMap((curve) => curve.map((value) => value * scale));
}

const sixteen = (make) => Array.from({ length: 16 }, (_, i) => make(i));

/** Each gives four curves. */
const families = {
  random: (u) => sixteen(u),
  "small integers": (u) => sixteen(() => small(u)),
  "integers an ulp off": (u) => sixteen(() => nudged(small(u) + 3, u)),
  "tenths far from the origin": (u) => sixteen((i) => small(u) * 0.1 + (i % 2 ? 5400000.3 : 450000.7)),
  "nearly concurrent": (u) => nearlyConcurrent(u, 1),
  "nearly parallel": (u) => Array.from({ length: 8 }, u).flatMap((t) => [t, 0.3 * t + 0.1]),
  tiny: (u) => nearlyConcurrent(u, 2 ** -Math.floor(200 + 870 * u())),
  huge: (u) => nearlyConcurrent(u, 2 ** Math.floor(200 + 820 * u())),
  "mixed extremes": (u) =>
    sixteen(() => EXTREMES[Math.floor(u() * EXTREMES.length)] * (u() < 0.5 ? -1 : 1) + 0),
};

/** Calls `check` on seeded sets of four curves, each from its lesser end, with their exact ends. */
function forEachCase(family, check) {
  const u = randomStream(7);
  for (let done = 0; done < 150; ) {
    const values = family(u);
    const pairs = [0, 4, 8, 12].map((at) =>
      [values.slice(at, at + 2), values.slice(at + 2, at + 4)].sort((a, b) =>
        order(exactPoint(...a), exactPoint(...b)),
      ),
    );
    const ends = pairs.map((pair) => pair.map((point) => exactPoint(...point)));
    if (ends.some(([from, to]) => order(from, to) === 0)) continue;
    const curves = Float64Array.from(pairs.flat(2));
    check(curves, ends, (a, b) => meet(...ends[a], ...ends[b]), `${curves}`);
    done++;
  }
}

describe.each(Object.entries(families))("on %s input", (_, family) => {
  test("sides and slopes match rational arithmetic", () => {
    forEachCase(family, (curves, ends, _, label) => {
      expect(predicates.sideOfPoint(curves, 0, curves[4], curves[5]), label).toBe(
        turn(...ends[0], ends[1][0]),
      );
      const [first, second] = ends.map(([from, to]) => minus(to, from));
      expect(predicates.compareSlopes(curves, 0, 1), label).toBe(sign(cross(second, first)));
    });
  });

  test("crossings are placed and ordered exactly", () => {
    forEachCase(family, (curves, ends, crossing, label) => {
      const [vertex, along, other] = [crossing(0, 1), crossing(0, 2), crossing(2, 3)];
      if (!vertex) return;
      expect(predicates.sideOfCrossing(curves, 2, 0, 1), label).toBe(turn(...ends[2], vertex));
      expect(predicates.compareVertices(curves, 0, 1, 6, predicates.INPUT_POINT), label).toBe(
        order(vertex, ends[3][0]),
      );
      expect(predicates.compareCrossingToLevel(curves, 0, 1, curves[9]), label).toBe(
        compare(vertex[1], ends[2][0][1]),
      );
      if (along) expect(predicates.compareAlong(curves, 0, 1, 2), label).toBe(order(vertex, along));
      if (other) expect(predicates.compareCrossings(curves, 0, 1, 2, 3), label).toBe(order(vertex, other));
    });
  });

  test("a crossing is rounded to the nearest doubles, and ordered against them exactly", () => {
    forEachCase(family, (curves, _, crossing, label) => {
      const vertex = crossing(0, 1);
      const expected = vertex?.map(nearestDouble);
      if (!expected?.every(Number.isFinite)) return;
      const point = new Float64Array(2);
      predicates.crossingPoint(curves, 0, 1, point);
      expect([...point], label).toEqual(expected);
      expect(predicates.compareCrossingToPoint(curves, 0, 1, ...point), label).toBe(
        order(vertex, exactPoint(...point)),
      );
    });
  });

  test("the filter for rounded vertices never gives a wrong side", () => {
    forEachCase(family, (curves, ends, crossing, label) => {
      const vertex = crossing(0, 1);
      const [x, y] = vertex?.map(nearestDouble) ?? [];
      if (!Number.isFinite(x) || !Number.isFinite(y)) return;
      const [equations, path] = [new Float64Array(16), new Float64Array(5)];
      predicates.writePath(path, x, y, x, y);
      for (const c of [0, 1, 2]) {
        predicates.writeEquation(curves, c, equations);
        expect([0, turn(...ends[c], vertex)], label).toContain(
          predicates.sideOfRounded(equations, c, path, 0),
        );
      }
    });
  });

  test("two curves are ordered just below a height", () => {
    const instant = [-1n, 1n << 7000n];
    forEachCase(family, (curves, ends, _, label) => {
      const y = add(rational(curves[1]), instant);
      if (predicates.rise(curves, 0) === 0 || predicates.rise(curves, 1) === 0) return;
      const [first, second] = ends.map(([from, to]) => {
        const [dx, dy] = minus(to, from);
        return add(from[0], divide(multiply(dx, subtract(y, from[1])), dy));
      });
      expect(predicates.compareBelowLevel(curves, 0, 1, curves[1]), label).toBe(compare(first, second));
    });
  });
});

test("a crossing halfway between two doubles goes to the even one", () => {
  const point = new Float64Array(2);
  for (const odd of [0, 1]) {
    const [low, high] = [2 ** 52 + odd, 2 ** 52 + odd + 1];
    predicates.crossingPoint(Float64Array.of(low, -1, high, 1, low, 1, high, -1), 0, 1, point);
    expect([...point]).toEqual([2 ** 52 + 2 * odd, 0]);
  }
});

test("a triangle of size 1e-200 has an orientation", () => {
  expect(predicates.orientation(0, 0, 1e-200, 0, 0, 1e-200)).toBe(1);
  expect(predicates.orientation(0, 0, 0, 5e-324, 5e-324, 0)).toBe(-1);
});
