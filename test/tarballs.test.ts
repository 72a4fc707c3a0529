// These tests take the packages as built, so `npm test` builds them first.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { root } from "../scripts/processes.mjs";
import { packages, publicEntries, readJson } from "../scripts/workspace.mjs";
import { installInto, testMainJob } from "./support/installed.ts";
import { runIn, scratchFolder } from "./support/scratch.ts";

const scratch = scratchFolder();
const project = join(scratch, "project");
const tarball = ({ name, manifest }) => join(scratch, `manyfaces-${name}-${manifest.version}.tgz`);
const tool = (name: string, ...args: string[]) =>
  runIn(scratch, join(root, "scripts/node_modules/.bin", name), ...args);

beforeAll(async () => {
  const { packageManager } = readJson(join(root, "package.json"));
  const pack = ["--recursive", "--filter", "./packages/*", "pack", "--pack-destination", scratch];
  await runIn(root, "npx", "--yes", "--prefer-offline", packageManager, ...pack);
  // `ol` is an optional peer, which users of gis/ol install themselves.
  await installInto(project, [...packages.map(tarball), "ol"]);
});

/** Runs the first JavaScript example of a page in the project. */
async function runExample(name: string, page: string): Promise<void> {
  const example = readFileSync(page, "utf8").match(/^```js\n(.*?)^```/ms)?.[1];
  expect(example).toMatch(/from ["']@manyfaces\//);
  writeFileSync(join(project, `${name}.js`), example);
  await runIn(project, process.execPath, `${name}.js`);
}

/** The packages that the files of a folder import or resolve, in code or in types. */
function importedBy(folder: string): Set<string> {
  const specifiers = readdirSync(folder).flatMap((file) => {
    const text = readFileSync(join(folder, file), "utf8");
    const imports = ts.preProcessFile(text, true, true).importedFiles.map((found) => found.fileName);
    // In the wrapper of a bundled UMD library, "exports" is AMD's name for the module itself.
    return [...imports.filter((name) => name !== "exports"), ...(text.match(/(?<=resolve\(")[^"]+/g) ?? [])];
  });
  const outside = specifiers.filter((specifier) => !specifier.startsWith(".") && !isBuiltin(specifier));
  const names = outside.map((specifier) => specifier.match(/^(@[^/]+\/)?[^/]+/)[0]);
  return new Set(names.map((name) => (name === "geojson" ? "@types/geojson" : name)));
}

describe("installed from tarballs", () => {
  const entries = publicEntries.map((entry) => entry.specifier);
  testMainJob(project, "@manyfaces/gis", entries);

  test("the README's example runs", () => runExample("readme", join(root, "README.md")));
});

describe.each(packages)("$manifest.name", (one) => {
  const installed = join(project, "node_modules", one.manifest.name);

  test("its README's example runs", () => runExample(one.name, join(installed, "README.md")));

  test("it passes publint and attw", async () => {
    const [lint] = await Promise.all([
      tool("publint", "run", tarball(one), "--strict"),
      tool("attw", tarball(one), "--profile", "esm-only", "--no-definitely-typed"),
    ]);
    expect(lint).not.toMatch(/Errors:|Warnings:/);
  });

  test("it ships its build, README and licence, free of side effects", () => {
    const files = readdirSync(installed).filter((name) => name !== "node_modules");
    expect(files.sort()).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
    expect(one.manifest.sideEffects).toBe(false);
  });

  test("it depends on what it imports and on nothing else, and takes only patches of its siblings", () => {
    const { dependencies = {}, peerDependencies = {} } = readJson(join(installed, "package.json"));
    const declared = Object.keys({ ...dependencies, ...peerDependencies });
    expect(declared.sort()).toEqual([...importedBy(join(installed, "dist"))].sort());
    for (const { manifest } of packages.filter(({ manifest }) => manifest.name in dependencies)) {
      expect(dependencies[manifest.name]).toBe(`~${manifest.version}`);
    }
  });
});
