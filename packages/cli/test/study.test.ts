import { expect, test } from "vitest";
import { randomStream } from "../../../test/support/families.ts";
import { workspace } from "./support.ts";

const u = randomStream(1);
const rows = (count, width) =>
  Array.from({ length: count }, () => Array.from({ length: width }, u).join()).join("\n");
const chords = { "lines.csv": `x1,y1,x2,y2\n${rows(50, 4)}\n`, "points.csv": `x,y\n${rows(20, 2)}\n` };

test.each([
  "x1,y1,x2,y2\n0,0,1,0\n0,1,0,2\n300,100,200,200\n",
  "0 0 1 0\n0 1 0 2\n300 100 200 200\n",
  "name;A;B;C\np;0;1;0\nq;2;0;0\nr;0,1;0,1;-40\n",
  "0,1,0\n1,0,0\n-3,-3,1200\n",
])("--lines reads rows of numbers: %j", async (text) => {
  const { features, stderr } = await workspace({ "a.txt": text }).manyfaces("at a.txt --lines --point 1,95");
  expect(features.map(({ properties }) => properties.area)).toEqual([80_000]);
  expect(stderr).not.toContain("warning");
});

test("lines a,b,c through one point stay so, and one that doubles cannot hold is announced", async () => {
  const pencil = [3, 7, 11, 13, 0.3].map((a, i) => `${a},${i + 1},${-(2 * a + 5 * (i + 1))}\n`).join("");
  const { manyfaces } = workspace({
    "pencil.csv": pencil,
    "third.csv": "3,0,1\n",
    "none.csv": "1,1,1\n0,0,1\n",
  });
  const exact = await manyfaces("at pencil.csv --lines --point 2,5 --point 2,5.000000000000001");
  expect(exact.stderr).toContain("1 on lines");
  expect(exact.features.map(({ properties }) => [properties.bounded, properties.boundary.length])).toEqual([
    [false, 2],
  ]);
  expect((await manyfaces("at third.csv --lines --point 0,0")).stderr).toContain("were rounded");
  expect((await manyfaces("at none.csv --lines --point 0,0")).stderr).toContain("row 2: a and b are 0");
});

test.each([
  ["index", "work"],
  ["chan --cutoff 4", "leavesScanned"],
  ["chan --leaf-size 8", "leavesLocated"],
  ["primal-cutting --r 3", "cells"],
])("--algorithm %s gives the same faces, and its counts", async (algorithm, step) => {
  const { manyfaces } = workspace(chords);
  const command = "at lines.csv --lines --points points.csv -q";
  const { stdout, stderr } = await manyfaces(`${command} --counts --algorithm ${algorithm}`);
  expect(stdout).toBe((await manyfaces(command)).stdout);
  expect(stderr).toMatch(new RegExp(`^${step} +[1-9]`, "m"));
});

test.each([
  ["--lines --algorithm primal-cutting", 50],
  ["--lines --algorithm dual-cutting", 20],
  ["--planar --algorithm cutting", 50],
  ["--planar --algorithm random-cutting", 50],
  ["--planar --algorithm implicit", 50],
])("%s writes and draws its cutting", async (method, curves) => {
  const { manyfaces, read } = workspace(chords);
  const { features } = await manyfaces(
    `at lines.csv --points points.csv ${method} --r 4 --cutting -o a.svg -o -`,
  );
  expect(features.length).toBeGreaterThan(10);
  expect(Math.max(...features.map(({ properties }) => properties.conflicts))).toBeLessThanOrEqual(curves / 4);
  expect(read("a.svg")).toContain(`${features.length} cells`);
});

test("the implicit index gives the same faces of segments, and its counts", async () => {
  const { manyfaces } = workspace(chords);
  const command = "at lines.csv --planar --points points.csv -q";
  const { stdout, stderr } = await manyfaces(`${command} --counts --algorithm implicit`);
  expect(stdout).toBe((await manyfaces(command)).stdout);
  expect(stderr).toMatch(/^segmentCells +[1-9]/m);
});

test("a picture of lines draws them beyond their given points", async () => {
  const { manyfaces } = workspace({ "a.csv": "0,0,1,0\n0,1,0,2\n300,100,299,101\n" });
  const { stdout } = await manyfaces("at a.csv --lines --point 9,9 --format svg");
  const steps = [...stdout.matchAll(/M-?\d+ ?-?\d+l(-?\d+) ?(-?\d+)(?=M|")/g)];
  expect(steps.filter(([, x, y]) => Math.hypot(x, y) > 5 * 1400)).toHaveLength(3);
});

test.each([
  ["--lines --r 3", 2, "--r needs --algorithm dual-cutting"],
  ["--lines --algorithm scan --leaf-size 3", 2, "--leaf-size needs --algorithm chan"],
  ["--lines --algorithm primal-cutting --r 0.5", 2, "at least 1"],
])("%s is refused", async (flags, code, message) => {
  const result = await workspace(chords).manyfaces(`at lines.csv --points points.csv ${flags}`);
  expect(result).toMatchObject({ code, stderr: expect.stringContaining(message) });
});
