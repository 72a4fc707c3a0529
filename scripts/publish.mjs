// Publishes the versions that npm lacks. npm checks `repository` against the provenance, so each manifest first gets
// the address of the repository that the workflow runs in. With --dry-run it stops there.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./processes.mjs";
import { packages } from "./workspace.mjs";

const { GITHUB_SERVER_URL: server = "https://github.com", GITHUB_REPOSITORY: path } = process.env;
if (!path) {
  console.error("GITHUB_REPOSITORY is not set; set it to the repository's OWNER/NAME.");
  process.exit(1);
}
for (const { name, folder, manifest } of packages) {
  const repository = { type: "git", url: `git+${server}/${path}.git`, directory: `packages/${name}` };
  writeFileSync(join(folder, "package.json"), `${JSON.stringify({ ...manifest, repository }, null, 2)}\n`);
}
if (!process.argv.includes("--dry-run"))
  execFileSync("pnpm", ["exec", "changeset", "publish"], { cwd: root, stdio: "inherit" });
