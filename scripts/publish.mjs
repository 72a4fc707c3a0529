// Publishes the built packages whose versions the registry lacks. npm checks `repository` against the provenance, so
// meanwhile each manifest has the address of the repository that the workflow runs in. With --dry-run it only writes those.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pnpm } from "./processes.mjs";
import { packages } from "./workspace.mjs";

const { GITHUB_SERVER_URL: server = "https://github.com", GITHUB_REPOSITORY: path } = process.env;
if (!path) {
  console.error("GITHUB_REPOSITORY is not set; set it to the repository's OWNER/NAME.");
  process.exit(1);
}
const originals = new Map();
for (const { name, folder, manifest } of packages) {
  const file = join(folder, "package.json");
  const repository = { type: "git", url: `git+${server}/${path}.git`, directory: `packages/${name}` };
  originals.set(file, readFileSync(file));
  writeFileSync(file, `${JSON.stringify({ ...manifest, repository }, null, 2)}\n`);
}
if (!process.argv.includes("--dry-run")) {
  await pnpm(["exec", "changeset", "publish"]).catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
  for (const [file, bytes] of originals) writeFileSync(file, bytes);
}
