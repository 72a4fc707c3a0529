import { readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { root } from "../scripts/processes.mjs";
import { packages, readJson } from "../scripts/workspace.mjs";
import { commitCopy, runIn, scratchFolder } from "./support/scratch.ts";

const clone = scratchFolder();

const manifestOf = (name: string) => readJson(join(clone, "packages", name, "package.json"));
const versions = () => packages.map(({ name }) => manifestOf(name).version);

/** Versions the clone with one changeset, and gives the packages whose versions rose. */
async function release(names: string[], kind: string): Promise<string[]> {
  const before = versions();
  const header = names.map((name) => `"@manyfaces/${name}": ${kind}\n`).join("");
  writeFileSync(join(clone, ".changeset/trial.md"), `---\n${header}---\n\nA trial.\n`);
  await runIn(clone, join(root, "node_modules/.bin/changeset"), "version");
  const after = versions();
  return packages.filter((_, i) => after[i] !== before[i]).map(({ name }) => name);
}

beforeAll(async () => {
  await commitCopy(clone);
  symlinkSync(join(root, "node_modules"), join(clone, "node_modules"));
  const changesets = join(clone, ".changeset");
  for (const file of readdirSync(changesets)) if (file.endsWith(".md")) rmSync(join(changesets, file));
});

test("a patch to predicates releases only predicates", async () => {
  expect(await release(["predicates"], "patch")).toEqual(["predicates"]);
  expect(readFileSync(join(clone, "packages/predicates/CHANGELOG.md"), "utf8")).toContain("A trial.");
});

test("a minor release takes along the packages that depend on it directly, and no others", async () => {
  expect(await release(["gis"], "minor")).toEqual(["cli", "gis", "tiles"]);
});

test("publishing takes the repository's address from the environment", async () => {
  const publish = (...settings: string[]) =>
    runIn(clone, "env", ...settings, process.execPath, "scripts/publish.mjs", "--dry-run");
  await expect(publish("GITHUB_REPOSITORY=")).rejects.toThrow("GITHUB_REPOSITORY is not set");
  await publish("GITHUB_SERVER_URL=https://example.org", "GITHUB_REPOSITORY=us/faces");
  for (const { name } of packages) {
    const url = "git+https://example.org/us/faces.git";
    expect(manifestOf(name).repository).toEqual({ type: "git", url, directory: `packages/${name}` });
  }
});
