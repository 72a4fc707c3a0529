import { describe, expect, test } from "vitest";
import { degenerateCase, randomStream } from "../../../test/support/families.ts";
import { oracleFaces, plainFace, plainResult } from "../../../test/support/oracle.ts";
import { readSegments } from "../../arrangement/src/input.ts";
import { seededRandom } from "../../arrangement/src/support/random.ts";
import { segmentFaces } from "../src/index.ts";
import { WHOLE_PLANE } from "../src/paper/cell.ts";
import { FaceTracer } from "../src/paper/finish.ts";
import { ZONE } from "../src/paper/merge.ts";
import { Plane } from "../src/paper/plane.ts";
import { facesByRandomCutting } from "../src/paper/random-cutting.ts";
import { randomSingleFace } from "../src/paper/random-face.ts";
import { Strands } from "../src/paper/strands.ts";

function uniform(seed, count) {
  const u = randomStream(seed);
  return Float64Array.from({ length: count }, u);
}

describe("the randomized single face", () => {
  test("equals the oracle's face on degenerate input", () => {
    for (let seed = 0; seed < 72; seed++) {
      const { segments, points } = degenerateCase(seed, 18);
      const { faces, faceOf } = oracleFaces(segments, points);
      const curves = readSegments(segments);
      const plane = new Plane(curves, points);
      const strands = new Strands(curves);
      const singleFace = randomSingleFace(seededRandom(seed));
      faces.slice(0, 5).forEach((face, index) => {
        const point = plane.point(faceOf.indexOf(index));
        for (const target of face.bounded ? [point] : [point, ZONE]) {
          const pieces = singleFace(plane, WHOLE_PLANE, strands.pieces, target);
          const tracer = new FaceTracer(plane, strands, pieces, strands.ends, Int32Array.of(point));
          expect(plainFace(tracer.face(tracer.labels[0])), `seed ${seed}`).toEqual(face);
        }
      });
    }
  });

  test("makes a near-linear number of trapezoids where crossings are quadratic", () => {
    const n = 2000;
    const curves = readSegments(uniform(1, 4 * n));
    const plane = new Plane(curves, new Float64Array(0));
    randomSingleFace(seededRandom(1))(plane, WHOLE_PLANE, new Strands(curves).pieces, ZONE);
    expect(plane.counts.trapezoidsDiscarded).toBeGreaterThan(0);
    expect(plane.counts.trapezoids).toBeLessThan(20 * n);
  });
});

describe("Theorem 4", () => {
  test("equals the oracle on degenerate input, with its cut-offs at their minimum", () => {
    for (let seed = 100; seed < 172; seed++) {
      const { segments, points } = degenerateCase(seed, 16);
      const result = facesByRandomCutting(readSegments(segments), points, { seed, cutoff: 0 });
      expect(plainResult(result), `seed ${seed}`).toEqual(oracleFaces(segments, points));
    }
  });

  test("runs each of its steps", () => {
    const [segments, points] = [uniform(2, 4 * 300), uniform(3, 2 * 600)];
    const counts = {};
    const result = facesByRandomCutting(readSegments(segments), points, { cutoff: 0, counts });
    expect(plainResult(result)).toEqual(plainResult(segmentFaces(segments, points, { algorithm: "walk" })));
    const steps = [
      "segmentCells",
      "cellZones",
      "randomSingleFaces",
      "pointsInZones",
      "cellSubproblems",
      "cuttings",
      "piecesGlued",
    ];
    for (const step of steps) expect(counts[step], step).toBeGreaterThan(0);
    expect(counts.singleFaceMerges).toBeUndefined();
  });

  test("doubles a guess of K that is too low, and keeps one that is sampled", () => {
    const [curves, points] = [readSegments(uniform(4, 4 * 400)), uniform(5, 8)];
    const run = (firstGuess) => {
      const counts = {};
      return {
        counts,
        faces: plainResult(facesByRandomCutting(curves, points, { cutoff: 0, firstGuess, counts })),
      };
    };
    const [low, sampled] = [run(1), run(undefined)];
    expect(low.counts.guesses).toBeGreaterThan(3);
    expect(sampled.counts.guesses).toBe(1);
    expect(low.faces).toEqual(sampled.faces);
  });

  test("the seed changes the work, never the result", () => {
    const { segments, points } = degenerateCase(7, 200);
    const expected = plainResult(segmentFaces(segments, points, { algorithm: "walk" }));
    const work = [1, 2, -0.5].map((seed) => {
      const counts = {};
      expect(
        plainResult(segmentFaces(segments, points, { algorithm: "random-cutting", seed, counts })),
      ).toEqual(expected);
      return JSON.stringify(counts);
    });
    expect(new Set(work).size).toBe(3);
  });

  test.each([0, 1, 2, 3])("takes %i segments, with few points or none", (n) => {
    for (const m of [0, 1, 9]) {
      const [segments, points] = [uniform(n, 4 * n), uniform(9, 2 * m)];
      expect(plainResult(segmentFaces(segments, points, { algorithm: "random-cutting" }))).toEqual(
        oracleFaces(segments, points),
      );
    }
  });
});
