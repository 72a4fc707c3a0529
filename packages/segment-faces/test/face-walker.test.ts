import { readSegments } from "@manyfaces/arrangement/internal";
import { expect, test } from "vitest";
import { degenerateCase, randomStream } from "../../../test/support/families.ts";
import { plainFace } from "../../../test/support/oracle.ts";
import { allTracedFaces, FaceWalker, facesByArrangement } from "../src/internal.ts";

const plainAt = (walker, points) =>
  Array.from({ length: points.length / 2 }, (_, i) => walker.faceAt(points[2 * i], points[2 * i + 1]));
const plain = (faces) => faces.map((face) => face && { key: face.key, ...plainFace(face) });

test.each([{}, { dense: true }, { cacheSize: 10 }])(
  "after any edits, a walker with %o equals a fresh start",
  (options) => {
    for (let seed = 0; seed < 36; seed++) {
      const u = randomStream(seed);
      const { segments, points: allPoints } = degenerateCase(seed, 30);
      const points = allPoints.subarray(0, 40);
      // A removed segment stays in the model with no length, so that ids agree.
      const model = [...segments.subarray(0, 4 * Math.floor((u() * segments.length) / 4))];
      const walker = new FaceWalker(readSegments(Float64Array.from(model)), options);
      const earlier = plainAt(walker, points);
      const earlierPlain = plain(earlier);
      for (let edit = 0; edit < 20; edit++) {
        const id = Math.floor((u() * model.length) / 4);
        if (u() < 0.4 && walker.remove(id)) {
          model.fill(0, 4 * id, 4 * id + 4);
        } else {
          const at = 4 * Math.floor((u() * segments.length) / 4);
          expect(walker.insert(...segments.subarray(at, at + 4))).toBe(model.length / 4);
          model.push(...segments.subarray(at, at + 4));
        }
        const some = points.subarray(2 * Math.floor(20 * u()));
        const { faces, faceOf } = facesByArrangement(readSegments(Float64Array.from(model)), some);
        const expected = [...faceOf].map((index) => faces[index] ?? null);
        expect(JSON.stringify(plain(plainAt(walker, some))), `seed ${seed}, edit ${edit}`).toBe(
          JSON.stringify(plain(expected)),
        );
      }
      expect(plain(earlier)).toEqual(earlierPlain);
    }
  },
);

test("the faces beyond an edge, and around a vertex, are those that share it", () => {
  for (let seed = 0; seed < 144; seed += 9) {
    const curves = readSegments(degenerateCase(seed).segments);
    const walker = new FaceWalker(curves);
    const faces = allTracedFaces(curves);
    const cyclesOf = (face) => [face.outer, ...face.holes];
    const vertexOf = (cycle, i) => `${cycle.coordinates.subarray(2 * (i % cycle.length)).slice(0, 2)}`;
    const keysWith = (test) =>
      faces
        .filter((face) => cyclesOf(face).some((cycle) => cycle.edges.some((_, i) => test(cycle, i))))
        .map(({ key }) => key);
    for (const cycle of faces.flatMap(cyclesOf)) {
      for (let edge = 0; edge < cycle.length; edge++) {
        const [from, to] = [vertexOf(cycle, edge), vertexOf(cycle, edge + 1)];
        const [beyond] = keysWith((other, i) => vertexOf(other, i) === to && vertexOf(other, i + 1) === from);
        expect(walker.faceBeyond(cycle, edge)?.key).toBe(beyond);
      }
    }
    for (let at = 0; at < curves.length; at += 4) {
      const around = walker.facesAround(curves[at], curves[at + 1]).map(({ key }) => key);
      const expected = keysWith((cycle, i) => vertexOf(cycle, i) === `${curves.subarray(at, at + 2)}`);
      if (`${curves.subarray(at, at + 2)}` !== `${curves.subarray(at + 2, at + 4)}`)
        expect(around.sort()).toEqual(expected.sort());
    }
  }
});

test("a point outside leaves the trail of holes that its rays hit", () => {
  const walker = new FaceWalker(readSegments(Float64Array.of(0, 0, 0, 4, 2, 1, 2, 3, 9, 0, 9, 4)));
  const trail = [];
  expect(walker.boundedFaceAt(5, 2, trail)).toBeUndefined();
  expect(trail.map((cycle) => cycle.coordinates[0])).toEqual([2, 0]);
});
