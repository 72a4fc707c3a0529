import fc from "fast-check";
import { expect, test } from "vitest";
import { readLinework } from "../src/index.ts";
import { Scratch } from "../src/input/scratch.ts";
import { NodeStore } from "../src/readers/osm/node-store.ts";
import { file, fixture, osmPbf } from "./files.ts";

test("ways may carry their own locations", async () => {
  const { features, warnings } = await readLinework(fixture("locations-on-ways.osm.pbf"));
  expect([features.length > 0, features[0].geometry.type, warnings]).toEqual([true, "LineString", []]);
});

test("a way is a boundary through its relations, and takes their lowest level", async () => {
  const nodes = [-2, -1].map((id) => ({ id, at: [id, id] }));
  const ways = [1, 2, -3].map((id) => ({ id, tags: id === 1 ? { name: "River" } : {}, nodes: [-2, -1] }));
  const boundary = (admin_level) => ({
    type: "boundary",
    boundary: "administrative",
    admin_level,
    name: "Town",
  });
  const relations = [
    { id: 1, tags: boundary("8"), members: [1, -3] },
    { id: 2, tags: boundary("4"), members: [1] },
    { id: 3, tags: { type: "route", boundary: "yes" }, members: [2] },
  ];
  const { features } = await readLinework(file("a.pbf", osmPbf(ways, nodes, true, relations)), {
    layer: "boundary",
  });
  expect(features.map(({ id, properties }) => [id, properties])).toEqual([
    [1, { boundary: "administrative", admin_level: "4", name: "River" }],
    [-3, { boundary: "administrative", admin_level: "8" }],
  ]);
});

test("the node store agrees with a Map, in any order of ids", () => {
  const node = fc.tuple(
    fc.oneof({ arbitrary: fc.integer({ min: 1, max: 3 }), weight: 30 }, fc.constantFrom(0, -7, 2 ** 33)),
    fc.integer({ min: -18e8, max: 18e8 }),
  );
  fc.assert(
    fc.property(fc.array(node, { maxLength: 400, size: "max" }), fc.constantFrom(1, 100), (steps, unit) => {
      const [store, known] = [new NodeStore(new Scratch(2 ** 20)), new Map()];
      let id = -50;
      for (const [step, lon] of steps) {
        id += step;
        store.add(id, unit * lon, unit * (lon >> 1));
        known.set(id, [unit * lon, unit * (lon >> 1)]);
      }
      const asked = [...known.keys()].flatMap((other) => [other, other - 1, other + 1]);
      expect(asked.map((other) => (store.find(other) ? [store.lon, store.lat] : undefined))).toEqual(
        asked.map((other) => known.get(other)),
      );
    }),
    { seed: 1, numRuns: 20 },
  );
});

test("scratch space gives back what went to disk", () => {
  const bytes = Buffer.alloc(4_500_000, "0123456789a");
  const scratch = new Scratch(2 ** 20);
  for (let at = 0; at < bytes.length; at += 700_001) scratch.append(bytes.subarray(at, at + 700_001));
  for (const [at, length] of [
    [0, 9],
    [2 ** 20 - 3, 9],
    [3 * 2 ** 20 + 5, 9],
    [1, bytes.length - 1],
  ]) {
    expect(bytes.subarray(at, at + length).equals(scratch.read(at, length))).toBe(true);
  }
  scratch.close();
});
