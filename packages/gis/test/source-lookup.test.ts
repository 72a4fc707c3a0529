import { expect, test } from "vitest";
import { FaceLookup, SourceLookup } from "../src/index.ts";
import { line, messyMap } from "./maps.ts";

function boxOf(points) {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/** Gives the features in reverse, so that nothing can rest on their order. */
function sourceOf(features) {
  const source = {
    served: 0,
    bbox: boxOf(features.flatMap(({ geometry }) => geometry.coordinates)),
    async *featuresIn([west, south, east, north]) {
      for (const feature of features.toReversed()) {
        const box = boxOf(feature.geometry.coordinates);
        if (box[0] > east || box[2] < west || box[1] > north || box[3] < south) continue;
        source.served++;
        yield feature;
      }
    },
  };
  return source;
}

/** Blocks of 0.001°, eastwards from the given longitude. */
function city(west, size) {
  const at = (x, y) => [((west + x / 1000 + 180) % 360) - 180, 45 + y / 1000];
  return Array.from({ length: size * size }, (_, i) => {
    const [x, y] = [i % size, Math.floor(i / size)];
    return line([at(x + 1, y), at(x, y), at(x, y + 1)], i);
  });
}

test.each([0, undefined, 3])("answers equal those from memory at tolerance %s", async (tolerance) => {
  for (const [name, seed] of [
    ["streets", 1],
    ["streets", 6],
    ["dividers", 5],
  ]) {
    const { features, points } = messyMap(name, seed, { framed: false });
    const options = { planar: true, tolerance, neighbors: true, innerEdges: true, connectors: true };
    const [memory, lookup] = [
      new FaceLookup(features, options),
      new SourceLookup(sourceOf(features), options),
    ];
    for (const point of [...points, features[3].geometry.coordinates[0]]) {
      expect(await lookup.locate(point)).toEqual(memory.locate(point));
    }
  }
});

test("clustered points read little, and share what they read", async () => {
  const source = sourceOf(city(9, 60));
  const lookup = new SourceLookup(source);
  const points = Array.from({ length: 50 }, (_, i) => [9.0301 + i / 25_000, 45.0305]);
  const answers = await Promise.all(points.map((point) => lookup.locate(point)));
  expect(answers.filter(({ at }) => at === "face")).toHaveLength(50);
  expect(source.served).toBeLessThan(3600 / 20);
});

test("a face larger than maxExtent is unresolved, never wrong", async () => {
  const features = [
    line("9 45, 9.3 45, 9.3 45.2, 9 45.2, 9 45", "ring road"),
    line("9.01 45.01, 9.02 45.01, 9.02 45.02, 9.01 45.01", "far island"),
  ];
  expect(await new SourceLookup(sourceOf(features)).locate([9.28, 45.19])).toEqual({ at: "unresolved" });
  expect(await new SourceLookup(sourceOf(features), { maxExtent: 100_000 }).locate([9.28, 45.19])).toEqual(
    new FaceLookup(features).locate([9.28, 45.19]),
  );
  expect(await new SourceLookup(sourceOf(features)).locate([20, 45])).toEqual({ at: "outside" });
});

test("windows wrap at 180°, and find segments that are indexed the long way round", async () => {
  const features = [...city(179.9895, 20), line("179 45.0102, -179 45.0102", "ferry")];
  for (const point of [
    [179.9999, 45.0105],
    [-179.9999, 45.0055],
    [179.9931, 45.0105],
  ]) {
    expect(await new SourceLookup(sourceOf(features)).locate(point)).toEqual(
      new FaceLookup(features).locate(point),
    );
  }
});

test("a failure or an abort rejects one query and no other", async () => {
  const features = city(9, 3);
  let calls = 0;
  const lookup = new SourceLookup({
    featuresIn: async () => (calls++ ? features : Promise.reject(new Error("offline"))),
  });
  const point = [9.0005, 45.0005];
  await expect(lookup.locate(point)).rejects.toThrow("offline");
  await expect(lookup.locate(point, { signal: AbortSignal.abort(new Error("enough")) })).rejects.toThrow(
    "enough",
  );
  expect(await lookup.locate(point)).toEqual(new FaceLookup(features).locate(point));
  expect(() => new SourceLookup({})).toThrow("source.featuresIn is undefined");
});
