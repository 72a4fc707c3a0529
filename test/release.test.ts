import { readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../scripts/processes.mjs";
import { packages, readJson } from "../scripts/workspace.mjs";
import { commitCopy, runIn, scratchFolder } from "./support/scratch.ts";

const clone = scratchFolder();

test("a release of one package takes its dependents along, and no others", async () => {
  await commitCopy(clone);
  symlinkSync(join(root, "node_modules"), join(clone, "node_modules"));
  const changesets = join(clone, ".changeset");
  for (const file of readdirSync(changesets)) if (file.endsWith(".md")) rmSync(join(changesets, file));
  writeFileSync(join(changesets, "trial.md"), '---\n"@manyfaces/face-index": minor\n---\n\nA trial.\n');

  await runIn(clone, join(root, "node_modules/.bin/changeset"), "version");

  const raised = packages.flatMap(({ name, manifest }) => {
    const after = readJson(join(clone, "packages", name, "package.json")).version.split(".");
    const part = manifest.version.split(".").findIndex((number, i) => number !== after[i]);
    return part < 0 ? [] : [`${name} ${["major", "minor", "patch"][part]}`];
  });
  expect(raised).toEqual(["cli patch", "face-index minor", "gis patch"]);
  expect(readFileSync(join(clone, "packages/face-index/CHANGELOG.md"), "utf8")).toContain("A trial.");
});
