// Turns the waiting changesets into versions and changelogs, and records the /internal entries that go with them.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { checkInternals, recordRelease } from "./internal-changes.mjs";
import { root } from "./processes.mjs";

checkInternals(true);
const changesets = createRequire(import.meta.url).resolve("@changesets/cli/bin.js");
execFileSync(process.execPath, [changesets, "version"], { cwd: root, stdio: "inherit" });
recordRelease();
