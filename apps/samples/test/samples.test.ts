import { expect, test } from "vitest";
import { loadSample } from "../src/index.js";

test.each([
  ["montevideo", 66],
  ["gothenburg", 115],
  ["counties", 37],
  ["countries", 79],
] as const)("%s has about %d thousand segments, distinct ids and a credit", (name, thousands) => {
  const { features, credit } = loadSample(name);
  const segments = features.reduce((sum, { geometry }) => sum + geometry.coordinates.length - 1, 0);
  expect(Math.abs(segments / 1000 - thousands)).toBeLessThan(1);
  expect(new Set(features.map(({ id }) => id)).size).toBe(features.length);
  expect(features.some(({ properties }) => properties?.["@user"])).toBe(false);
  expect(credit).toMatch(/ODbL|public domain/);
});

test("no border of a country runs from one side of the map to the other", () => {
  const acrossTheMap = loadSample("countries").features.filter(({ geometry: { coordinates } }) =>
    coordinates.some(([x], i) => i > 0 && Math.abs(x - coordinates[i - 1][0]) === 360),
  );
  expect(acrossTheMap).toEqual([]);
});
