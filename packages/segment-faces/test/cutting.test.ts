import { describe, expect, test } from "vitest";
import { degenerateCase, randomStream } from "../../../test/support/families.ts";
import { oracleFaces, plainResult } from "../../../test/support/oracle.ts";
import { readSegments } from "../../arrangement/src/input.ts";
import { segmentFaces } from "../src/index.ts";
import { facesByCutting } from "../src/paper/cutting.ts";

type Counts = Record<string, number>;

const range = (length: number) => Array.from({ length }, (_, i) => i);
const uniform = (length: number, seed: number) => Float64Array.from(range(length), randomStream(seed));

function expectWalksFaces(segments: Float64Array, points: Float64Array, cutoff?: number): Counts {
  const counts: Counts = {};
  const got = facesByCutting(readSegments(segments), points, { counts, cutoff });
  const want = segmentFaces(segments, points, { algorithm: "walk" });
  expect(JSON.stringify([got, plainResult(got)])).toBe(JSON.stringify([want, plainResult(want)]));
  return counts;
}

describe("with every cut-off at its minimum", () => {
  test("degenerate input gives the oracle's faces", () => {
    const counts: Counts = {};
    for (const seed of range(72)) {
      const { segments, points } = degenerateCase(seed, 20);
      const got = facesByCutting(readSegments(segments), points, { counts, cutoff: 0 });
      expect(plainResult(got), `seed ${seed}`).toEqual(oracleFaces(segments, points));
    }
    expect(counts.cellZones).toBeGreaterThan(500);
    expect(counts.piecesGlued).toBeGreaterThan(500);
  });

  test("every step of the theorem runs, and the recursion cuts again", () => {
    const counts = expectWalksFaces(uniform(4 * 300, 1), uniform(2 * 400, 2), 0);
    const steps = [
      "balancingWalls",
      "cellZones",
      "dualCells",
      "singleFaceMerges",
      "pointsInZones",
      "longSegments",
      "shortSegments",
      "redBlueMerges",
      "piecesGlued",
      "singleFaces",
    ];
    expect(steps.filter((step) => !(counts[step] > 0))).toEqual([]);
    expect(counts.cuttings).toBeGreaterThan(5);
  });

  test("one point needs one single face and no cutting", () => {
    const counts = expectWalksFaces(uniform(4 * 50, 3), Float64Array.of(0.5, 0.5), 0);
    expect([counts.singleFaces, counts.singleFaceMerges, counts.cuttings]).toEqual([1, 49, undefined]);
  });

  test("the whole arrangement is built from n²/2 points on", () => {
    const counts = expectWalksFaces(uniform(4 * 10, 4), uniform(2 * 50, 5), 0);
    expect([counts.wholeArrangements, counts.cuttings]).toEqual([1, undefined]);
    expect(expectWalksFaces(uniform(4 * 10, 4), uniform(2 * 49, 5), 0).cuttings).toBeGreaterThan(0);
  });
});

describe("at larger sizes", () => {
  test("degenerate input gives the walk's bytes, with a low cut-off", () => {
    let cuttings = 0;
    for (const seed of range(16)) {
      const { segments, points } = degenerateCase(seed, 150);
      cuttings += expectWalksFaces(segments, points, 24).cuttings ?? 0;
    }
    expect(cuttings).toBeGreaterThan(10);
  });

  test("the algorithm is chosen by name", () => {
    const counts: Counts = {};
    segmentFaces(uniform(4 * 400, 6), uniform(20, 7), { algorithm: "cutting", counts });
    expect(counts.cuttings).toBeGreaterThan(0);
  });

  test("a few points need the zones of a few cells", () => {
    const counts = expectWalksFaces(
      uniform(4 * 1500, 6),
      uniform(6, 7).map((value) => 0.3 + 0.4 * value),
    );
    expect((counts.cellZones ?? 0) + (counts.smallCells ?? 0)).toBeLessThan(counts.segmentCells / 5);
  });

  test.each(["cutting", "random-cutting"] as const)("%s takes r and hands back its cutting", (algorithm) => {
    const [segments, points] = [uniform(4 * 50, 1), uniform(2 * 40, 2)];
    const used = [];
    const found = segmentFaces(segments, points, {
      algorithm,
      r: 4,
      onCutting: (cutting) => used.push(cutting),
    });
    expect(plainResult(found)).toEqual(plainResult(segmentFaces(segments, points)));
    expect(used).toMatchObject([{ r: 4, plane: "primal" }]);
    let area = 0;
    for (const cell of used[0].cells) {
      expect(cell.conflicts.length).toBeLessThanOrEqual(50 / 4);
      const ring = cell.polygon([0, 0, 1, 1]);
      area += ring.reduce((sum, [x, y], i) => sum + (ring.at(i - 1)[0] * y - x * ring.at(i - 1)[1]) / 2, 0);
    }
    expect(area).toBeCloseTo(1, 9);
    expect(() => segmentFaces(uniform(400, 1), points, { algorithm, r: 65 })).toThrow("use at most 64");
    expect(() => segmentFaces(segments, points, { r: 4 })).toThrow('r needs algorithm "cutting" or');
  });

  test("no segments or no points", () => {
    expectWalksFaces(new Float64Array(0), uniform(4, 8));
    expectWalksFaces(uniform(400, 9), new Float64Array(0));
  });

  const hardInputs: Record<string, (i: number, n: number) => number[]> = {
    "a junction of all segments": (i, n) => [0.5, 0.5, (2 * i) / n - 0.5, i % 2],
    "a crossing of all segments": (i, n) => [i / n, 0, 1 - i / n, 1],
    "overlaps on a few lines": (i, n) => [i / n - 0.5, (i % 8) / 8, i / n + 0.5, (i % 8) / 8],
  };

  test.each(Object.keys(hardInputs))("steps grow nearly linearly for %s", (name) => {
    const steps = (n: number) => {
      const counts: Counts = {};
      const segments = Float64Array.from(range(n).flatMap((i) => hardInputs[name](i, n)));
      expect(
        facesByCutting(readSegments(segments), uniform(2 * n, n), { counts, cutoff: 0 }).faces,
      ).toHaveLength(1);
      return counts.sweepSteps;
    };
    expect(steps(2048) / steps(256)).toBeLessThan(8 ** 1.4);
  });
});
