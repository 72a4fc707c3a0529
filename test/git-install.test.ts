import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { root } from "../scripts/processes.mjs";
import { packages, publicEntries, readJson } from "../scripts/workspace.mjs";
import { installInto, testMainJob } from "./support/installed.ts";
import { commitCopy, scratchFolder } from "./support/scratch.ts";

const scratch = scratchFolder();
const manifest = readJson(join(root, "package.json"));
const paths = publicEntries.map(({ specifier }) => specifier.replace("@manyfaces/", ""));

describe("the root package.json", () => {
  test("repeats the packages' third-party dependencies", () => {
    const needed = packages
      .flatMap((one) => Object.entries({ ...one.manifest.dependencies, ...one.manifest.peerDependencies }))
      .filter(([name]) => !name.startsWith("@manyfaces/"));
    expect(manifest.dependencies).toEqual(Object.fromEntries(needed));
    for (const [name, range] of needed)
      expect(range, `every range of ${name}`).toBe(manifest.dependencies[name]);
  });

  test("exports every public entry", () => {
    const target = (path: string) => ({ types: `./dist/${path}.d.ts`, default: `./dist/${path}.js` });
    expect(manifest.exports).toEqual({
      ".": target("gis"),
      ...Object.fromEntries(paths.map((path) => [`./${path}`, target(path)])),
      "./package.json": "./package.json",
    });
  });
});

describe("installed from a git URL", () => {
  const [repository, project] = [join(scratch, "repository"), join(scratch, "project")];

  beforeAll(async () => {
    await commitCopy(repository);
    await installInto(project, [`git+${pathToFileURL(repository)}`]);
  }, 480_000);

  const entries = paths.map((path) => `manyfaces/${path}`);
  testMainJob(project, "manyfaces", entries);
});
