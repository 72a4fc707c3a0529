import fc from "fast-check";
import { expect, test } from "vitest";
import { PersistentTree } from "../src/index.ts";

/** Does not commute, so a summary also records the order of its items. */
const spelled = { of: (item) => `${item},`, combine: (left, right) => left + right };

function checkedHeight(node): number {
  if (node === null) return 0;
  const [left, right] = [checkedHeight(node.left), checkedHeight(node.right)];
  const sound =
    Math.abs(left - right) <= 1 &&
    node.height === Math.max(left, right) + 1 &&
    node.size === (node.left?.size ?? 0) + 1 + (node.right?.size ?? 0) &&
    node.summary === `${node.left?.summary ?? ""}${node.item},${node.right?.summary ?? ""}`;
  if (!sound) throw new Error(`unsound node at item ${node.item}`);
  return node.height;
}

function freeze(node) {
  if (node === null || Object.isFrozen(node)) return;
  Object.freeze(node);
  freeze(node.left);
  freeze(node.right);
}

const range = (length) => Array.from({ length }, (_, i) => i);

/** Each takes two earlier versions and two numbers, and gives new versions as [tree, model]. */
const operations = {
  build: (_, __, i) => [[PersistentTree.from(range(i % 70), spelled), range(i % 70)]],
  insert([tree, model], _, i, item) {
    const index = i % (model.length + 1);
    return [[tree.insert(index, item), model.toSpliced(index, 0, item)]];
  },
  delete: ([tree, model], _, i) =>
    model.length ? [[tree.delete(i % model.length), model.toSpliced(i % model.length, 1)]] : [],
  split([tree, model], _, i) {
    const index = i % (model.length + 1);
    const [before, after] = tree.split(index);
    return [
      [before, model.slice(0, index)],
      [after, model.slice(index)],
    ];
  },
  slice([tree, model], _, i, j) {
    const [from, to] = [i % (model.length + 1), j % (model.length + 1)].sort((a, b) => a - b);
    return [[tree.slice(from, to), model.slice(from, to)]];
  },
  join: ([tree, model], [other, more]) =>
    model.length < 500 ? [[tree.join(other), [...model, ...more]]] : [],
};

test("any history of changes keeps every version balanced and equal to its model", () => {
  const number = fc.nat(1000);
  const step = fc.tuple(fc.constantFrom(...Object.keys(operations)), number, number, number, number);
  const property = fc.property(fc.array(step, { minLength: 30, maxLength: 60 }), (steps) => {
    const versions = [[PersistentTree.from(range(40), spelled), range(40)]];
    for (const [name, a, b, i, j] of steps) {
      const made = operations[name](versions[a % versions.length], versions[b % versions.length], i, j);
      for (const [tree] of made) freeze(tree.root);
      versions.push(...made);
    }
    for (const [tree, model] of versions) {
      checkedHeight(tree.root);
      expect([...tree].join()).toBe(model.join());
      expect([tree.size, tree.at(0), tree.at(7), tree.at(-1)]).toEqual([
        model.length,
        model[0],
        model[7],
        model.at(-1),
      ]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 120 });
});

test("rank and search find the first item that passes", () => {
  const property = fc.property(fc.array(fc.nat(30)), fc.nat(31), (items, least) => {
    const sorted = items.toSorted((a, b) => a - b);
    const tree = PersistentTree.from(sorted);
    expect(tree.rank((item) => item >= least)).toBe(sorted.filter((item) => item < least).length);
    expect(tree.search((item) => item >= least)).toBe(sorted.find((item) => item >= least));
  });
  fc.assert(property, { seed: 1 });
});

test("building makes one node per item, and a change makes O(log n)", () => {
  let made = 0;
  const counted = { of: () => ++made, combine: () => 0 };
  const tree = PersistentTree.from(range(2 ** 16), counted);
  expect(made).toBe(2 ** 16);
  const [small, large] = tree.split(3);
  for (const change of [
    () => tree.insert(12345, 0),
    () => tree.delete(2 ** 15),
    () => tree.split(23456),
    () => small.join(large),
    () => large.join(tree),
  ]) {
    made = 0;
    change();
    expect(made).toBeLessThan(6 * 16);
  }
});

test("bad arguments are refused by name", () => {
  const tree = PersistentTree.from([1, 2, 3]);
  expect(() => tree.insert(4, 0)).toThrow("index is 4; expected an integer from 0 to 3");
  expect(() => tree.delete(0.5)).toThrow(RangeError);
  expect(() => tree.slice(2, 1)).toThrow("to is 1");
  expect(() => PersistentTree.from([]).delete(0)).toThrow("the tree is empty");
  expect(() => PersistentTree.from(new Set([1]))).toThrow("expected an array");
  expect(() => tree.join(PersistentTree.from([4], spelled))).toThrow("different measures");
  expect([tree.at(3), tree.at(-4), tree.summary]).toEqual([undefined, undefined, undefined]);
});
