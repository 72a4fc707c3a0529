import { expect, test } from "vitest";
import { degenerateCase, randomStream, strips } from "../../../test/support/families.ts";
import { oracleFaces, plainFace } from "../../../test/support/oracle.ts";
import { SegmentFaceIndex } from "../src/index.ts";

const line = (x1, y1, x2, y2) => [
  [x1, y1],
  [x2, y2],
];
/** Three unit rooms in a row, from x = 0 to 3. */
const rooms = () => [line(0, 0, 3, 0), line(0, 1, 3, 1), ...[0, 1, 2, 3].map((x) => line(x, 0, x, 1))];

test.each(["auto", "walk"] as const)(
  "%s agrees with the oracle through insertions and removals",
  (algorithm) => {
    for (let seed = 0; seed < 24; seed++) {
      const u = randomStream(seed);
      const { segments, points } = degenerateCase(seed, 10);
      const index = new SegmentFaceIndex(segments.subarray(0, 8), { algorithm });
      for (let id = 2; id < segments.length / 4; id++) {
        expect(index.insert(line(...segments.subarray(4 * id, 4 * id + 4)))).toBe(id);
        const doomed = Math.floor(4 * u() * id);
        if (index.remove(doomed)) segments.fill(0, 4 * doomed, 4 * doomed + 4);
        index.faceAt([...points.subarray(2 * id, 2 * id + 2)]);
      }
      const { faces, faceOf } = oracleFaces(segments, points);
      const found = faceOf.map((_, i) => index.faceAt([...points.subarray(2 * i, 2 * i + 2)]));
      expect(
        found.map((face) => face && plainFace(face)),
        `seed ${seed}`,
      ).toEqual(faceOf.map((face) => faces[face] ?? null));
    }
  },
);

test("an edit forgets the faces it touches and no others", () => {
  const index = new SegmentFaceIndex(rooms());
  const ask = () => [0.1, 1.1, 2.1].map((x) => index.faceAt([x, 0.5]));
  const before = ask();
  const island = index.insert(line(1.4, 0.4, 1.6, 0.6));
  expect(ask().map((face, i) => face === before[i])).toEqual([true, false, true]);
  expect([before[1].holes.length, ask()[1].holes.length]).toEqual([0, 1]);
  index.remove(island);
  index.remove(4);
  expect(ask().map((face) => face.area)).toEqual([1, 2, 2]);
  expect(ask()[0]).toBe(before[0]);
});

test("the cache is bounded", () => {
  const index = new SegmentFaceIndex(rooms(), { cacheSize: 4 });
  const first = index.faceAt([0.5, 0.5]);
  expect(index.faceAt([0.6, 0.6])).toBe(first);
  for (const x of [1.5, 2.5]) index.faceAt([x, 0.5]);
  expect(index.faceAt([0.5, 0.5])).not.toBe(first);
  expect(index.faceAt([0.5, 0.5])).toEqual(first);
});

test("bad input is refused, and leaves the index as it was", () => {
  const index = new SegmentFaceIndex(rooms());
  expect(() => index.faceAt([0, Number.NaN])).toThrow("point[1] is NaN");
  expect(() => index.insert(line(0, 0, Infinity, 1))).toThrow("segment[1][0] is Infinity");
  expect(() => new SegmentFaceIndex([], { cacheSize: -1 })).toThrow("cacheSize is -1");
  expect([6, -1, 0.5, 0, 0].map((id) => index.remove(id))).toEqual([false, false, false, true, false]);
  expect(index.insert(line(0, 0, 1, 1))).toBe(6);
});

test("auto turns to the implicit index where the walk is slow, and still takes edits", () => {
  const { segments, points } = strips(2000, 150);
  const counts: Record<string, number> = {};
  const [auto, walk] = (["auto", "walk"] as const).map(
    (algorithm) =>
      new SegmentFaceIndex(segments, { algorithm, counts: algorithm === "auto" ? counts : undefined }),
  );
  for (let round = 0; round < 2; round++) {
    const before = counts.handedOver ?? 0;
    for (let at = 0; at < points.length; at += 2) {
      const [got, want] = [auto, walk].map((index) => index.faceAt([points[at], points[at + 1]]));
      expect([got?.key, got && plainFace(got)]).toEqual([want?.key, want && plainFace(want)]);
    }
    expect(counts.handedOver).toBeGreaterThan(before);
    for (const index of [auto, walk]) {
      for (let id = 2 + 2 * round; id < 2000; id += 20) index.remove(id);
      index.insert([
        [0.5 + round / 9, 0],
        [0.5 + round / 9, 1],
      ]);
    }
  }
  expect(counts.edgesWalked).toBeGreaterThan(0);
});

test("an implicit index answers for no segments, and refuses edits", () => {
  const index = new SegmentFaceIndex([], { algorithm: "implicit" });
  expect(plainFace(index.faceAt([0, 0]))).toEqual({ bounded: false, outer: null, holes: [] });
  expect(() => index.remove(0)).toThrow("cannot be edited");
});
