import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { build } from "tsup";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { Terminal } from "../src/terminal.ts";
import { collection, grid, workspace } from "./support.ts";

const outDir = mkdtempSync(join(tmpdir(), "manyfaces-bin-"));
const bin = join(outDir, "bin.mjs");
const roads = collection(grid(2));
const isPosix = process.platform !== "win32";

beforeAll(() =>
  build({
    config: false,
    entry: [fileURLToPath(new URL("../src/bin.ts", import.meta.url))],
    tsconfig: fileURLToPath(new URL("../../../tsconfig.json", import.meta.url)),
    outDir,
    format: "esm",
    outExtension: () => ({ js: ".mjs" }),
    noExternal: [/./],
    banner: {
      js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);',
    },
    silent: true,
  }),
);
afterAll(() => rmSync(outDir, { recursive: true }));

function start(cwd, command) {
  const child = spawn(process.execPath, [bin, ...command.split(" ")], { cwd });
  onTestFinished(() => void child.kill());
  let stderr = "";
  child.stderr.on("data", (chunk) => {
    stderr += chunk;
  });
  const ended = once(child, "close").then(([code, signal]) => ({ code, signal, stderr }));
  return { child, ended, lines: createInterface(child.stdout)[Symbol.asyncIterator]() };
}

test("linework comes from standard input, and only data goes to standard output", () => {
  const { stdout, stderr, status } = spawnSync(process.execPath, [bin, "all", "-"], {
    input: roads,
    encoding: "utf8",
  });
  expect([status, JSON.parse(stdout).features.length, stderr]).toEqual([
    0,
    4,
    expect.stringMatching(/^Linework/),
  ]);
});

test("each point is answered before the next one is sent", async () => {
  const { root, manyfaces } = workspace({ "roads.geojson": roads });
  await manyfaces("convert roads.geojson -o roads.fgb");
  const { child, ended, lines } = start(root, "at roads.fgb --points - --format geojsonl -q");
  const answers = [];
  for (const text of ["name,lon,lat\nA,7.0005,43.0005\n", "B,8,44\n"]) {
    child.stdin.write(text);
    const { properties, geometry } = JSON.parse((await lines.next()).value);
    answers.push([
      properties.pointProperties[0].name,
      properties.pointIndices,
      properties.status,
      geometry?.type,
    ]);
  }
  child.stdin.end();
  expect(answers).toEqual([
    ["A", [0], "face", "Polygon"],
    ["B", [1], "outside", undefined],
  ]);
  expect(await ended).toMatchObject({ code: 0, stderr: "" });
});

test("a closed pipe ends it quietly, even while its input stays open", async () => {
  const { child, ended, lines } = start(
    workspace({ "roads.geojson": roads }).root,
    "at roads.geojson --points - --format csv",
  );
  child.stdin.write("name,lon,lat\nA,7.0005,43.0005\n");
  await lines.next();
  await lines.next();
  await once(child.stdout.destroy(), "close");
  child.stdin.write("B,8,44\n");
  expect(await ended).toEqual({ code: 0, signal: null, stderr: "" });
});

describe.runIf(isPosix)("the old output stays, and no draft is left", () => {
  const files = { "out.csv": "old", "roads.geojson": collection(grid(30)) };

  test("on Ctrl-C", async () => {
    const { root, list, read } = workspace(files);
    const { child, ended } = start(root, "at roads.geojson --points - -o out.csv");
    child.stdin.write("name,lon,lat\nA,7.0005,43.0005\n");
    await vi.waitUntil(() => list().length === 3, { timeout: 60_000 });
    child.kill("SIGINT");
    expect([await ended, list(), read("out.csv")]).toEqual([
      { code: null, signal: "SIGINT", stderr: "" },
      Object.keys(files),
      "old",
    ]);
  });

  test("when there is no room", () => {
    const { root, list, read } = workspace(files);
    const limited = [
      "-c",
      'ulimit -f 8; exec "$@"',
      "sh",
      process.execPath,
      bin,
      "all",
      "roads.geojson",
      "-o",
      "out.csv",
    ];
    const { status, stderr } = spawnSync("sh", limited, { cwd: root, encoding: "utf8" });
    expect([status, stderr, list(), read("out.csv")]).toEqual([
      1,
      expect.stringMatching(/^error: cannot write out.csv: .*\n$/),
      Object.keys(files),
      "old",
    ]);
  });
});

test.runIf(isPosix)("standard output that is cut short is an error", () => {
  const { root } = workspace({ "roads.geojson": collection(grid(3)) });
  const limited = [
    "-c",
    'ulimit -f 1; exec "$@" > out',
    "sh",
    process.execPath,
    bin,
    "all",
    "roads.geojson",
    "--format",
    "svg",
  ];
  const { status, stderr } = spawnSync("sh", limited, { cwd: root, encoding: "utf8" });
  expect([status, stderr]).toEqual([1, expect.stringContaining("cannot write standard output")]);
});

test("progress is drawn on a terminal only, and a file's text cannot steer it", () => {
  function drawn(isTTY) {
    const write = vi.fn();
    const stderr = vi.spyOn(process, "stderr", "get").mockReturnValue({ isTTY, write });
    vi.stubEnv("TERM", "xterm");
    const terminal = new Terminal();
    terminal.progress("Reading", 1, 2);
    terminal.warn("a\x1b[2Jb");
    stderr.mockRestore();
    vi.unstubAllEnvs();
    return write.mock.calls.join("");
  }
  expect(drawn(false)).toBe("warning: a [2Jb\n");
  expect(drawn(true)).toBe(
    `\r${"█".repeat(12)}${"░".repeat(12)}  50% Reading\x1b[K\r\x1b[Kwarning: a [2Jb\n`,
  );
});

test("the built command compiles its code once, and then leaves the cache alone", () => {
  const { root } = workspace({ "roads.geojson": roads });
  const built = fileURLToPath(new URL("../dist/bin.js", import.meta.url));
  const env = { ...process.env, XDG_CACHE_HOME: root, NODE_DISABLE_COMPILE_CACHE: "" };
  const [first, second] = [1, 2].map(() => {
    expect(spawnSync(process.execPath, [built, "all", "roads.geojson"], { cwd: root, env }).status).toBe(0);
    const folder = join(root, "manyfaces");
    return readdirSync(folder).map((name) => [name, statSync(join(folder, name)).ino]);
  });
  expect(first.length).toBeGreaterThan(1);
  expect(second).toEqual(first);
});
