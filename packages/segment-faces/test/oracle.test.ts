import { describe, expect, test } from "vitest";
import { degenerateCase } from "../../../test/support/families.ts";
import { oracleAllFaces, oracleFaces, plainFace, plainResult } from "../../../test/support/oracle.ts";
import { readSegments } from "../../arrangement/src/input.ts";
import { allFaces, segmentFaces } from "../src/index.ts";
import { facesByWalk } from "../src/tuned.ts";
import { arrangeBy } from "../src/whole-arrangement.ts";

const seeds = (count, first = 0) => Array.from({ length: count }, (_, i) => first + i);
const bySweep = (curves) =>
  arrangeBy(curves, undefined, { method: "sweep", mostCrossings: Infinity, mostRayWork: Infinity }).faces;

describe("against the rational oracle", () => {
  test.each(["auto", "walk", "arrangement"] as const)("%s finds the faces around points", (algorithm) => {
    for (const seed of seeds(144)) {
      const { segments, points } = degenerateCase(seed);
      const result = segmentFaces(segments, points, { algorithm });
      expect(plainResult(result), `seed ${seed}`).toEqual(oracleFaces(segments, points));
      expect(new Set(result.faces.map((face) => face.key)).size).toBe(result.faces.length);
    }
  });

  test("allFaces lists the bounded faces in order, whichever way the segments are cut", () => {
    for (const seed of seeds(144, 1000)) {
      const { segments } = degenerateCase(seed);
      const expected = oracleAllFaces(segments);
      expect(allFaces(segments).map(plainFace), `seed ${seed}`).toEqual(expected);
      expect(bySweep(readSegments(segments)).map(plainFace), `sweep, seed ${seed}`).toEqual(expected);
    }
  });
});

test("on larger input, both indexes of the walk agree with the whole arrangement", () => {
  let cells = 0;
  for (const seed of seeds(72, 2000)) {
    const { segments, points } = degenerateCase(seed, seed % 9 > 5 ? 24 : 120);
    const curves = readSegments(segments);
    const expected = plainResult(segmentFaces(segments, points, { algorithm: "arrangement" }));
    const counts = { indexCells: 0 };
    expect(plainResult(facesByWalk(curves, points)), `seed ${seed}`).toEqual(expected);
    expect(plainResult(facesByWalk(curves, points, { dense: true, counts })), `cells, seed ${seed}`).toEqual(
      expected,
    );
    cells += counts.indexCells;
  }
  expect(cells).toBeGreaterThan(500);
});
