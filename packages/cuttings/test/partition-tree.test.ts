import { expect, test } from "vitest";
import { randomStream } from "../../../test/support/families.ts";
import { chords, pencil } from "../../../test/support/line-families.ts";
import { readLines } from "../../arrangement/src/input.ts";
import { sequence } from "../../arrangement/src/kernel/lists.ts";
import { DualPlane, partitionTree } from "../src/internal.ts";

const COUNT = 4096;
const LEAF_SIZE = 8;

const speck = (flat: Float64Array) => flat.map((value) => 0.5 + value / 1e7);
const grid = Float64Array.from([...sequence(COUNT)].flatMap((i) => [0, i >> 6, 1, (i >> 6) + (i & 63)]));

/** Lines, and a map from the unit square to where queries are hardest for them. */
const inputs = {
  chords: [chords(COUNT, 1), (x, y) => [x, y]],
  pencil: [pencil(COUNT, 1), (x, y) => [0.3 + 1e-9 * x, 0.7 + 1e-9 * y]],
  grid: [grid, (x, y) => [Math.round(4 * x) - 2, Math.round(64 * y)]],
  cluster: [
    Float64Array.of(...chords(COUNT - 512, 1), ...speck(chords(512, 2))),
    (x, y) => speck(Float64Array.of(x, y)),
  ],
  parallels: [Float64Array.from([...sequence(COUNT)].flatMap((i) => [0, i, 1, i])), (x, y) => [x, COUNT * y]],
};

const leavesOf = (node) => (node.children.length > 0 ? node.children.flatMap(leavesOf) : [node]);

function checkNode(plane, node) {
  expect(node.sites.every((site, i) => i === 0 || plane.compareSites(node.sites[i - 1], site) < 0)).toBe(
    true,
  );
  expect(node.children.length === 0).toBe(node.sites.length <= LEAF_SIZE);
  expect(node.children.length).toBeLessThanOrEqual(16);
  if (node.children.length === 0) return;
  expect(
    node.children
      .flatMap((child) => [...child.sites])
      .sort()
      .join(),
  ).toBe([...node.sites].sort().join());
  for (const child of node.children) checkNode(plane, child);
}

test.each(Object.keys(inputs))("a line crosses about the root of the number of leaves: %s", (name) => {
  const [lines, place] = inputs[name];
  const u = randomStream(7);
  const curves = readLines(lines);
  const queries = Float64Array.from(Array.from({ length: 60 }, () => [...place(u(), u())]).flat());
  const plane = new DualPlane(queries, curves);
  const sites = sequence(COUNT).sort((s, t) => plane.compareSites(s, t));
  const { root } = partitionTree(curves, sites, LEAF_SIZE, 1);
  checkNode(plane, root);
  const leaves = leavesOf(root);
  expect(leaves.length).toBeLessThanOrEqual((2 * COUNT) / LEAF_SIZE);
  for (let query = 0; query < 60; query++) {
    const reaches = (leaf, side) => leaf.sites.some((site) => plane.sideOfSite(query, site) === side);
    const crossed = leaves.filter((leaf) => reaches(leaf, 1) && reaches(leaf, -1));
    expect(crossed.length).toBeLessThanOrEqual(3 * Math.sqrt(leaves.length));
  }
});
