import { expect, test } from "vitest";
import { degenerateCase, randomStream } from "../../../test/support/families.ts";
import { plainFace } from "../../../test/support/oracle.ts";
import { readSegments } from "../../arrangement/src/input.ts";
import { facesByArrangement } from "../src/tuned.ts";
import { FaceWalker } from "../src/walk/face-walker.ts";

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
