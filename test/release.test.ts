import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { root } from "../scripts/processes.mjs";
import { packages, readJson } from "../scripts/workspace.mjs";
import { commitCopy, runIn, scratchFolder } from "./support/scratch.ts";

const clone = scratchFolder();

const manifestOf = (name: string) => readJson(join(clone, "packages", name, "package.json"));
const versions = () => packages.map(({ name }) => manifestOf(name).version);

const script = (name: string) => runIn(clone, process.execPath, `scripts/${name}.mjs`);

function addChangeset(names: string[], kind: string): void {
  const header = names.map((name) => `"@manyfaces/${name}": ${kind}\n`).join("");
  writeFileSync(join(clone, ".changeset/trial.md"), `---\n${header}---\n\nA trial.\n`);
}

/** Versions the clone with one more changeset, and gives the packages whose versions rose. */
async function release(names: string[], kind: string): Promise<string[]> {
  const before = versions();
  addChangeset(names, kind);
  await script("version");
  const after = versions();
  return packages.filter((_, i) => after[i] !== before[i]).map(({ name }) => name);
}

/** As `npm run api` would after an export was added. */
function changeInternal(name: string): void {
  const report = join(clone, "docs/api-report.md");
  const start = `## @manyfaces/${name}/internal\n\n\`\`\`ts\n`;
  expect(readFileSync(report, "utf8")).toContain(start);
  writeFileSync(report, readFileSync(report, "utf8").replace(start, `${start}export const trial = 1;\n`));
}

beforeAll(async () => {
  await commitCopy(clone);
  symlinkSync(join(root, "node_modules"), join(clone, "node_modules"));
  // This uses up the changesets that wait in the checkout.
  await release(["cli"], "patch");
});

test("a patch to predicates releases only predicates", async () => {
  expect(await release(["predicates"], "patch")).toEqual(["predicates"]);
  expect(readFileSync(join(clone, "packages/predicates/CHANGELOG.md"), "utf8")).toContain("A trial.");
});

test("a minor release takes along the packages that depend on it directly, and no others", async () => {
  expect(await release(["gis"], "minor")).toEqual(["cli", "gis", "tiles"]);
});

test("a change to an internal entry is refused without a minor changeset for that package", async () => {
  const refusal = "@manyfaces/partition/internal has changed";
  await script("internal-changes");
  changeInternal("partition");
  await expect(script("internal-changes")).rejects.toThrow(refusal);
  addChangeset(["gis"], "minor");
  await expect(script("internal-changes")).rejects.toThrow(refusal);
  await expect(release(["partition"], "patch")).rejects.toThrow(refusal);
  addChangeset(["partition"], "minor");
  await script("internal-changes");

  await script("version");
  await script("internal-changes");
  changeInternal("partition");
  await expect(script("internal-changes")).rejects.toThrow(refusal);
  await release(["partition"], "minor");
});

test("a minor version that Changesets made by itself has to be recorded", async () => {
  addChangeset(["formats"], "minor");
  await runIn(clone, join(root, "node_modules/.bin/changeset"), "version");
  await expect(script("internal-changes")).rejects.toThrow("npm run release:version");
  await script("version");
  await script("internal-changes");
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
