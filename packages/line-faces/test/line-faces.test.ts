import { describe, expect, test } from "vitest";
import { randomStream } from "../../../test/support/families.ts";
import { readLines } from "../../arrangement/src/input.ts";
import { lineFaces } from "../src/index.ts";
import { facesByPrimalCutting, LineSet } from "../src/internal.ts";
import { FaceList } from "../src/many-faces.ts";
import { facesByDualCutting } from "../src/paper/dual-cutting.ts";
import { batchBudget } from "../src/tuned/budget.ts";
import { LineLocator } from "../src/tuned/locator.ts";
import { Sieve } from "../src/tuned/sieve.ts";
import { degenerateLines, digest, familyCase, familyNames } from "./inputs.ts";
import { oracleLineFaces, plainEdges } from "./oracle.ts";

const ALGORITHMS = ["auto", "scan", "arrangement", "dual-cutting", "primal-cutting"];
const SEEDS = Number(process.env.SEEDS ?? 72);

function byLocator(lines, points, locator = new LineLocator(lines)) {
  const list = new FaceList(points.length / 2);
  for (let i = 0; i < points.length / 2; i++) list.set(i, locator.faceAt(points[2 * i], points[2 * i + 1]));
  return list.finish();
}

/** The steps that small inputs would otherwise skip. */
function forcedResults(curves, points, counts = {}) {
  const lines = new LineSet(readLines(curves));
  return {
    dual: facesByDualCutting(lines, points, { cutoff: 0, counts }),
    primal: facesByPrimalCutting(lines, points, { cutoff: 0, counts }),
    sieve: new Sieve(lines, points, counts).solve(),
    handedOver: new Sieve(lines, points, counts, 40 * lines.count).solve(),
    locator: byLocator(lines, points),
  };
}

test("every algorithm agrees with the rational oracle on degenerate input", () => {
  const counts = {};
  for (let seed = 0; seed < SEEDS; seed++) {
    const { curves, points } = degenerateLines(seed, 12);
    const want = oracleLineFaces(curves, points);
    const scanned = lineFaces(curves, points, { algorithm: "scan" });
    expect([...scanned.faceOf], `seed ${seed}`).toEqual(want.faceOf);
    const edges = scanned.faces.map((face) => face.edges().sort((a, b) => a.line - b.line));
    expect(edges, `seed ${seed}`).toEqual(want.faces.map(plainEdges));
    expect(new Set(scanned.faces.map((face) => face.key)).size).toBe(want.faces.length);

    const results = forcedResults(curves, points, counts);
    for (const algorithm of ALGORITHMS) results[algorithm] = lineFaces(curves, points, { algorithm });
    for (const [name, result] of Object.entries(results)) {
      expect(digest(result), `${name}, seed ${seed}`).toBe(digest(scanned));
    }
  }
  for (const step of [
    "cells",
    "dualCells",
    "crowdedSplits",
    "hullsMerged",
    "hullsDiscarded",
    "zoneEdges",
    "facesGlued",
    "handedOver",
  ]) {
    expect(counts[step], step).toBeGreaterThan(SEEDS);
  }
});

test.each(familyNames)("every algorithm agrees with the scan on %s", (name) => {
  for (let seed = 0; seed < SEEDS / 72; seed++) {
    const { curves, points } = familyCase(name, 240, 500, seed);
    const want = digest(lineFaces(curves, points, { algorithm: "scan" }));
    const results = {
      ...forcedResults(curves, points),
      whole: lineFaces(curves, points, { algorithm: "arrangement" }),
    };
    for (const [method, result] of Object.entries(results))
      expect(digest(result), `${method} ${seed}`).toBe(want);
  }
});

describe("the theorems run their own steps", () => {
  const { curves, points } = familyCase("chords", 3000, 600);
  const countsOf = (algorithm, lines = curves, at = points) => {
    const counts = {};
    expect(digest(lineFaces(lines, at, { algorithm, counts }))).toBe(digest(lineFaces(lines, at)));
    return counts;
  };

  test("Theorem 1 cuts the dual plane and merges hulls", () => {
    const counts = countsOf("dual-cutting");
    expect(counts.dualCells).toBeGreaterThan(12);
    expect(counts.hullsDiscarded).toBeGreaterThan(5 * 600);
    expect(counts.linesScanned).toBeLessThan((3000 * 600) / 2);
    const round = familyCase("tangents", 3000, 600);
    const { hullsMerged } = countsOf("dual-cutting", round.curves, round.points);
    expect(hullsMerged).toBeGreaterThan(600);
    // The trial face has hundreds of edges here, which go into the merge as a few chains.
    expect(hullsMerged).toBeLessThan(30 * 600);
  });

  test.each([
    ["dual-cutting", "dual", 60],
    ["primal-cutting", "primal", 50],
  ])("%s takes r and hands back its cutting", (algorithm, plane, cutCount) => {
    const [lines, at] = [curves.subarray(0, 4 * 50), points.subarray(0, 2 * 60)];
    const used = [];
    const found = lineFaces(lines, at, { algorithm, r: 5, onCutting: (cutting) => used.push(cutting) });
    expect(digest(found)).toBe(digest(lineFaces(lines, at)));
    expect(used).toMatchObject([{ r: 5, plane }]);
    let area = 0;
    for (const cell of used[0].cells) {
      expect(cell.conflicts.length).toBeLessThanOrEqual(cutCount / 5);
      const ring = cell.polygon([-1, -1, 1, 1]);
      area += ring.reduce((sum, [x, y], i) => sum + (ring.at(i - 1)[0] * y - x * ring.at(i - 1)[1]) / 2, 0);
    }
    expect(area).toBeCloseTo(4, 9);
  });

  test("Theorem 2 cuts the plane, runs Theorem 1 in the cells and glues zones", () => {
    const counts = countsOf(
      "primal-cutting",
      curves.subarray(0, 4 * 1500),
      familyCase("chords", 0, 2000, 2).points,
    );
    expect(counts.cells).toBeGreaterThan(20);
    for (const step of ["dualCells", "hullsDiscarded", "zones", "zoneEdges", "facesGlued"]) {
      expect(counts[step], step).toBeGreaterThan(0);
    }
    expect(counts.scans).toBeUndefined();
  });

  test("with n²/2 points or more, both build the arrangement", () => {
    for (const algorithm of ["dual-cutting", "primal-cutting"]) {
      expect(countsOf(algorithm, curves.subarray(0, 4 * 30))).toEqual({ arrangementEdges: 900 });
    }
  });
});

describe("the tuned path", () => {
  test.each(["chords", "pencil", "tangents", "parallels", "far", "diagonal"])(
    "is sublinear per point on %s",
    (name) => {
      const [small, large] = [1000, 16000].map((n) => {
        const { curves, points } = familyCase(name, n, 200);
        const lines = new LineSet(readLines(curves));
        const locator = new LineLocator(lines);
        expect(digest(byLocator(lines, points, locator))).toBe(
          digest(new Sieve(lines, points, undefined).solve()),
        );
        return locator.visits;
      });
      expect(large / small).toBeLessThan(16 ** 0.75);
    },
  );

  test("sifts random lines through tiles, takes rims for large faces, and falls back where boxes fail", () => {
    const [sifted, rimmed, handed] = ["chords", "far", "diagonal"].map((name) => {
      const { curves, points } = familyCase(name, 16000, 2000);
      const counts = {};
      lineFaces(curves, points, { counts });
      return counts;
    });
    expect(sifted.tiles).toBeGreaterThan(200);
    expect(sifted.fallbacks).toBeUndefined();
    expect(rimmed.rims).toBeGreaterThan(10);
    expect(handed.fallbacks).toBeGreaterThan(50);
    expect(sifted.handedOver).toBeUndefined();
  });

  test("hands over to Theorem 2 where nothing thins the lines out", () => {
    const u = randomStream(1);
    const curves = Float64Array.from({ length: 4 * 3000 }, (_, i) => (i % 4 < 2 ? 0 : u() - 0.5));
    const points = Float64Array.from({ length: 2 * 3000 }, () => u() - 0.5);
    const counts = {};
    const found = lineFaces(curves, points, { counts });
    expect(digest(found)).toBe(digest(lineFaces(curves, points, { algorithm: "dual-cutting" })));
    expect(counts.handedOver).toBeGreaterThan(0);
    expect(counts.work).toBeLessThan(1.1 * batchBudget(3000, 3000));
  });
});

describe.each(ALGORITHMS)("%s", (algorithm) => {
  const summary = (lines, points) => {
    const { faces, faceOf } = lineFaces(Float64Array.from(lines), Float64Array.from(points), { algorithm });
    return [[...faceOf], faces.map((face) => [face.edgeCount, face.bounded, face.area])];
  };

  test("takes no points, and none, one or two lines", () => {
    const open = (edges) => [edges, false, Infinity];
    expect(summary([0, 0, 1, 1], [])).toEqual([[], []]);
    expect(summary([], [1, 2, 3, 4])).toEqual([[0, 0], [open(0)]]);
    expect(summary([0, 0, 0, 1], [1, 0, 0, 5, -1, 0])).toEqual([
      [0, -1, 1],
      [open(1), open(1)],
    ]);
    expect(summary([0, 0, 1, 0, 0, 1, 1, 1], [0, 0.5, 0, 2])).toEqual([
      [0, 1],
      [open(2), open(1)],
    ]);
    expect(summary([0, 0, 1, 0, 0, 0, 0, 1, 4, 0, 0, 3], [1, 1, 2, 1])).toEqual([[0, 0], [[3, true, 6]]]);
  });

  test("leaves its input unchanged", () => {
    const input = familyCase("lattice", 80, 40);
    lineFaces(input.curves, input.points, { algorithm });
    expect(input).toEqual(familyCase("lattice", 80, 40));
  });
});

test("a line set of some curves reports their indices, the least of coincident ones", () => {
  const curves = readLines(Float64Array.of(0, 5, 1, 5, 0, 0, 1, 0, 0, 9, 1, 9, 2, 0, 7, 0));
  const [face] = facesByPrimalCutting(new LineSet(curves, [3, 2, 1]), Float64Array.of(0, 1)).faces;
  expect(face.boundary()).toEqual([
    { line: 1, forward: true },
    { line: 2, forward: false },
  ]);
});

test("bad input is a RangeError that names the place", () => {
  const line = [
    [0, 0],
    [1, 1],
  ];
  for (const [args, message] of [
    [
      [
        [
          line,
          [
            [2, 2],
            [2, 2],
          ],
        ],
        [],
      ],
      "line 1 is given by two equal points",
    ],
    [[[line], [[0, Number.NaN]]], "points[0][1] is NaN"],
    [[new Float64Array(5), []], "lines has 5 numbers"],
    [[[line], [], { r: 2 }], 'r needs algorithm "dual-cutting" or "primal-cutting"'],
    [[[line], [], { algorithm: "dual-cutting", r: 0 }], "r is 0"],
    [[[line], [], { algorithm: "primal-cutting", cutoff: -1 }], "cutoff is -1"],
    [[[line], [], { algorithm: "fast" }], 'algorithm is "fast"'],
  ]) {
    expect(() => lineFaces(...args)).toThrow(RangeError);
    expect(() => lineFaces(...args)).toThrow(message);
  }
});
