// `npm run test:spark`: runs jobs on two executors, kills one in mid-job, and compares with runs in memory.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const main = fileURLToPath(new URL("../src/main.js", import.meta.url));
const command = fileURLToPath(new URL("dist/bin.js", import.meta.resolve("@manyfaces/cli/package.json")));
const folder = mkdtempSync(join(tmpdir(), "manyfaces-spark-test-"));
after(() => rmSync(folder, { recursive: true }));

const read = (name) => readFileSync(join(folder, name), "utf8");
const sortedLines = (name) => read(name).split("\n").sort();
const manyfaces = (...args) => execFileSync(process.execPath, [command, ...args, "-q"], { cwd: folder });

/** A town of crooked streets inside a ring road, so that one face spans every tile. */
function writeTown(side) {
  const corner = (i, j) => [
    7 + (i + 0.3 * Math.sin(i * j)) / 1e3,
    43 + (j + 0.3 * Math.cos(i + j * j)) / 1e3,
  ];
  const range = Array.from({ length: side }, (_, i) => i);
  const streets = range.flatMap((i) => [range.map((j) => corner(i, j)), range.map((j) => corner(j, i))]);
  const ring = [
    corner(-9, -9),
    corner(side + 9, -9),
    corner(side + 9, side + 9),
    corner(-9, side + 9),
    corner(-9, -9),
  ];
  const lines = [...streets, ring].map((coordinates, i) =>
    JSON.stringify({
      type: "Feature",
      properties: { name: `Street ${i}` },
      geometry: { type: "LineString", coordinates },
    }),
  );
  writeFileSync(join(folder, "town.geojsonl"), lines.join("\n"));
}

/** The smallest --memory gives the smallest tiles. */
function onSpark(master, ...args) {
  const all = [main, ...args, "--memory", "256", "--master", master, "--scratch", "shared"];
  return spawn(process.execPath, all, { cwd: folder, stdio: "inherit" });
}

async function succeeds(child) {
  assert.equal(child.exitCode ?? (await once(child, "exit"))[0], 0);
  assert.deepEqual(readdirSync(join(folder, "shared")), []);
}

/** An executor that `job` has started, and under which a tile is being run. */
function busyExecutor(job) {
  const rows = execFileSync("ps", ["-A", "-ww", "-o", "pid=,ppid=,args="], {
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  const processes = new Map(
    rows
      .trim()
      .split("\n")
      .map((row) => {
        const [, pid, parent, args] = /^\s*(\d+)\s+(\d+)\s*(.*)/.exec(row) ?? [];
        return [Number(pid), { pid: Number(pid), parent: Number(parent), args: args ?? "" }];
      }),
  );
  for (const one of processes.values()) {
    if (!one.args.includes(`${command} tile `)) continue;
    const ancestors = [];
    for (let next = one; next && !ancestors.includes(next); next = processes.get(next.parent))
      ancestors.push(next);
    const executor = ancestors.find(({ args }) => args.includes("CoarseGrainedExecutorBackend"));
    if (executor && ancestors.some(({ pid }) => pid === job.pid)) return executor.pid;
  }
  return undefined;
}

writeTown(400);

test("all gives the faces of a run in memory, although an executor is killed", async () => {
  manyfaces("all", "town.geojsonl", "-o", "whole.geojsonl");
  const job = onSpark("local-cluster[2,1,1024]", "all", "town.geojsonl", "-o", "spark.geojsonl");
  let executor;
  while (executor === undefined && job.exitCode === null)
    executor = await sleep(50).then(() => busyExecutor(job));
  assert.ok(executor, "the job ended before an executor was seen at work");
  process.kill(executor, "SIGKILL");
  assert.ok(!existsSync(join(folder, "spark.geojsonl")));
  await succeeds(job);
  assert.deepEqual(sortedLines("spark.geojsonl"), sortedLines("whole.geojsonl"));
});

test("at gives the table of a run in memory", async () => {
  const rows = Array.from(
    { length: 5000 },
    (_, i) => `${i},${6.98 + ((i * 0.618) % 0.44)},${42.98 + i * 0.000088}`,
  );
  writeFileSync(join(folder, "points.csv"), ["n,lon,lat", ...rows].join("\n"));
  const args = ["at", "town.geojsonl", "--points", "points.csv", "-o"];
  manyfaces(...args, "whole.csv");
  await succeeds(onSpark("local[2]", ...args, "spark.csv"));
  assert.equal(read("spark.csv"), read("whole.csv"));
});

test("a folder of GeoParquet has a file for each tile, and every face once", async () => {
  await succeeds(onSpark("local[2]", "all", "town.geojsonl", "-o", "blocks.parquet/"));
  const parts = readdirSync(join(folder, "blocks.parquet"));
  assert.ok(parts.length > 2);
  const ids = (name) =>
    read(name)
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).id);
  const found = parts.flatMap((part) => {
    manyfaces("convert", join("blocks.parquet", part), "-o", "part.geojsonl");
    return ids("part.geojsonl");
  });
  assert.deepEqual(found.sort(), ids("whole.geojsonl").sort());
});
