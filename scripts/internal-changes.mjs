// Siblings take each other's patches, so a package may change its /internal entry only in a minor release. Run as a
// script, this fails if an entry in the API report is not as it was last released, and no minor changeset waits.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./processes.mjs";
import { packages, readJson } from "./workspace.mjs";

const CHANGESETS = join(root, ".changeset");
/** Per package: its minor version and the digest of its entry, at the last release. It stands in for git's history. */
const RELEASED = join(CHANGESETS, "released-internals.json");

/** As RELEASED, for the checkout. */
function presentInternals() {
  const sections = readFileSync(join(root, "docs/api-report.md"), "utf8").split(/^#+ /m);
  const states = packages.map(({ folder }) => {
    const { name, version } = readJson(join(folder, "package.json"));
    const section = sections.find((text) => text.startsWith(`${name}/internal\n`));
    const digest = section && createHash("sha256").update(section.trim()).digest("hex").slice(0, 16);
    return [name, { minor: version.split(".", 2).join("."), digest }];
  });
  return Object.fromEntries(states);
}

function namesWithMinorChangeset() {
  return readdirSync(CHANGESETS)
    .filter((file) => file.endsWith(".md"))
    .map((file) => readFileSync(join(CHANGESETS, file), "utf8").split(/^---\s*$/m)[1] ?? "")
    .flatMap((header) => [...header.matchAll(/^["'](.+)["']: *["']?(?:minor|major)\b/gm)])
    .map(([, name]) => name);
}

/** @param allowsRisen - Whether a minor version may have risen without `recordRelease`. */
export function checkInternals(allowsRisen = false) {
  const released = readJson(RELEASED);
  const covered = namesWithMinorChangeset();
  const problems = Object.entries(presentInternals()).flatMap(([name, { minor, digest }]) => {
    if (minor !== (released[name]?.minor ?? "0.0"))
      return allowsRisen
        ? []
        : `${name} got a new version that was not recorded; run "npm run release:version".`;
    if (digest === released[name]?.digest || covered.includes(name)) return [];
    return `${name}/internal has changed since its last release; run "npx changeset", and choose minor for it.`;
  });
  if (problems.length === 0) return;
  console.error(problems.join("\n"));
  process.exit(1);
}

export function recordRelease() {
  writeFileSync(RELEASED, `${JSON.stringify(presentInternals(), null, 2)}\n`);
}

if (process.argv[1] === import.meta.filename) checkInternals();
