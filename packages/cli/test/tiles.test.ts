import { spawn, spawnSync } from "node:child_process";
import { hash } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readLinework } from "@manyfaces/formats";
import { expect, test } from "vitest";
import { collection, grid, line, workspace } from "./support.ts";

/** Threads need the built command. */
const bin = fileURLToPath(new URL("../dist/bin.js", import.meta.url));

/** More segments than --memory 256 holds, round 400 blocks, and a face that spans every tile. */
function bigTown() {
  const street = (i) =>
    Array.from({ length: 9000 }, (_, j) => [i * 1e4 + (j % 2), Math.round(j * 22.3) - 100]);
  const streets = Array.from({ length: 21 }, (_, i) => [street(i), street(i).map(([x, y]) => [y, x])]).flat();
  const ring = [
    [-999, -999],
    [3e5, -999],
    [3e5, 3e5],
    [-999, 3e5],
    [-999, -999],
  ];
  return collection([...streets, ring].map((path, i) => line(`Street ${i}`, path)));
}
const town = bigTown();

async function facesIn(root, name) {
  const { features } = await readLinework({ name, data: readFileSync(join(root, name)) });
  return features
    .map((face) =>
      [
        face.id,
        face.properties.area,
        face.properties.perimeter,
        hash("sha1", JSON.stringify(face.geometry)),
      ].join(),
    )
    .sort();
}

test("in tiles, all gives the faces of a run in memory, in one order for any number of jobs", async () => {
  const { root, manyfaces, list } = workspace({ "town.geojson": town });
  const built = (args) =>
    spawnSync(process.execPath, [bin, ...args.split(" ")], { cwd: root, encoding: "utf8" });
  await manyfaces("all town.geojson --planar -o whole.geojson");
  const whole = await facesIn(root, "whole.geojson");
  expect(whole.length).toBeGreaterThan(400);
  const tiled = "all town.geojson --planar --memory 256";
  expect(built(`${tiled} --jobs 1 -o one.fgb`).stderr).toMatch(/Tiles +\d+, on 1 thread/);
  expect(await facesIn(root, "one.fgb")).toEqual(whole);
  await manyfaces(`${tiled} --jobs 1 -o plain.geojson`);
  expect(await facesIn(root, "plain.geojson")).toEqual(whole);
  await manyfaces(`${tiled} --jobs 1 -o a.geojsonl -o b.geojson`);
  expect(await facesIn(root, "b.geojson")).toEqual(whole);

  for (const jobs of [1, 2]) {
    const { stderr } = built(`all town.geojson --planar --jobs ${jobs} -o ${jobs}/a.parquet/`);
    expect(stderr).toContain(`on ${jobs} thread`);
  }
  const parts = ["part-00000", "part-00001", "part-00002"].map((name) => `a.parquet/${name}.parquet`);
  const [one, two] = await Promise.all(
    [1, 2].map((jobs) => Promise.all(parts.map((part) => facesIn(root, `${jobs}/${part}`)))),
  );
  expect(two).toEqual(one);
  expect(two.flat().sort()).toEqual(whole);
  expect(list().filter((name) => name.startsWith("."))).toEqual([]);
});

test("what needs the whole map is refused if that does not fit", async () => {
  const { manyfaces } = workspace({ "town.geojson": town });
  const { code, stderr } = await manyfaces("all town.geojson --planar --memory 256 --dissolve name -o a.fgb");
  expect(code).toBe(1);
  expect(stderr).toMatch(/--dissolve needs all the input in memory.*give a larger --memory/);
  const packaged = await manyfaces("all town.geojson --planar --memory 256 --boundary -o a.gpkg");
  expect([packaged.code, packaged.stderr]).toEqual([
    1,
    expect.stringContaining("GeoPackage is made in memory"),
  ]);
});

test("many points get the answers of a run in memory", async () => {
  const rows = Array.from({ length: 20_000 }, (_, i) =>
    i === 7 ? "seven,," : `p${i},${7 + (i % 250) / 5e4 - 0.0005},${43 + ((i * 7) % 311) / 6e4}`,
  );
  const { manyfaces, read } = workspace({
    "a.geojson": collection(grid(4)),
    "l.csv": "lon,lat,area,size\n7.0005,43.0005,A,1\n7.0006,43.0006,B,5\n7.0015,43.0005,C,2\n8,43,D,3",
    "p.csv": ["n,lon,lat", ...rows].join("\n"),
  });
  const counts = ({ stderr }) => stderr.match(/^(Points|Faces|Labels)[^(\n]*\w/gm);
  for (const flags of ["--neighbors --sum lat", "--labels l.csv --max size"]) {
    const job = `at a.geojson --points p.csv --point-properties ${flags} --jobs 1`;
    const whole = await manyfaces(`${job} -o whole.csv -o whole.geojson`);
    const tiled = await manyfaces(`${job} --memory 256 -o tiled.csv -o tiled.geojson`);
    expect(tiled.stderr).toContain("Tiles");
    expect(counts(tiled)).toEqual(counts(whole));
    expect(read("tiled.csv")).toBe(read("whole.csv"));
    expect(read("tiled.geojson")).toBe(read("whole.geojson"));
  }

  const counted = "all a.geojson --points p.csv --labels l.csv --sum lat --max size --jobs 1";
  const [inMemory, inTiles] = [await manyfaces(counted), await manyfaces(`${counted} --memory 256`)];
  expect(inTiles.stderr).toContain("Tiles");
  expect(counts(inTiles)).toEqual(counts(inMemory));
  expect(inTiles.features).toEqual(inMemory.features);
});

test("a column that only the last of many points have is blank for the others", async () => {
  const points = Array.from({ length: 18_000 }, (_, n) => ({
    type: "Feature",
    properties: n < 17_990 ? { n } : { n, note: "late, too" },
    geometry: { type: "Point", coordinates: [7 + n / 5e6, 43.0005] },
  }));
  const { manyfaces } = workspace({ "a.geojson": collection(grid(4)), "p.geojson": collection(points) });
  const job = "at a.geojson --points p.geojson --format csv --jobs 1";
  const [whole, tiled] = [await manyfaces(job), await manyfaces(`${job} --memory 256`)];
  expect(tiled.stderr).toContain("Tiles");
  expect(tiled.stdout).toContain('17999,"late, too",face');
  expect(tiled.stdout).toBe(whole.stdout);
});

test.runIf(process.platform !== "win32")(
  "a signal or a full disk leaves the old output and no scratch file",
  async () => {
    const { root, read, list } = workspace({ "town.geojson": town, "out.geojson": "old" });
    const args = [bin, "all", "town.geojson", "--planar", "--memory", "256", "-o", "out.geojson"];
    const child = spawn(process.execPath, args, { cwd: root });
    const exit = once(child, "exit");
    while (child.exitCode === null && list().length === 2) await new Promise(setImmediate);
    child.kill("SIGINT");
    expect(await exit).toEqual([null, "SIGINT"]);
    const limited = ["-c", 'trap "" XFSZ; ulimit -f 100; exec "$@"', "sh", process.execPath, ...args];
    expect(spawnSync("sh", limited, { cwd: root, encoding: "utf8" }).stderr).toContain(
      "cannot write out.geojson",
    );
    expect([list(), read("out.geojson")]).toEqual([["out.geojson", "town.geojson"], "old"]);
  },
);
