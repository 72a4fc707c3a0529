// Rehearses two releases of a copy of the checkout, with the workflow's commands, against a registry on loopback.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { packages, publicEntries, readJson } from "../../scripts/workspace.mjs";
import { installInto, testMainJob } from "../support/installed.ts";
import { commitAll, commitCopy, runIn, scratchFolder } from "../support/scratch.ts";

const VERDACCIO = "verdaccio@6.1.6";

const scratch = scratchFolder();
const [clone, project] = [join(scratch, "clone"), join(scratch, "project")];
const names = packages.map(({ manifest }) => manifest.name);
const entries = publicEntries.map(({ specifier }) => specifier);
let registry: string;
let server: ChildProcess | undefined;

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** Only our scope is kept there. It fetches all else from the user's usual registry. */
async function startRegistry(): Promise<void> {
  await installInto(join(scratch, "registry"), ["--ignore-scripts", VERDACCIO]);
  registry = `http://127.0.0.1:${await freePort()}/`;
  const config = {
    listen: registry,
    storage: "storage",
    max_body_size: "100mb",
    uplinks: { usual: { url: (await runIn(scratch, "npm", "config", "get", "registry")).trim() } },
    packages: {
      "@manyfaces/*": { access: "$all", publish: "$all" },
      "**": { access: "$all", proxy: "usual" },
    },
  };
  writeFileSync(join(scratch, "registry/config.yaml"), JSON.stringify(config));
  server = spawn(process.execPath, ["node_modules/verdaccio/bin/verdaccio", "--config", "config.yaml"], {
    cwd: join(scratch, "registry"),
    stdio: ["ignore", "ignore", "inherit"],
  });
  await vi.waitFor(() => fetch(`${registry}-/ping`), { timeout: 60_000, interval: 500 });
}

/** Versions, commits and publishes the copy, and gives the packages that were published. */
async function release(): Promise<string[]> {
  await runIn(clone, "npm", "run", "release:version");
  await commitAll(clone, "Version packages");
  // The user's own settings and tokens are left out, so that nothing can be published elsewhere.
  const settings = join(scratch, "npmrc");
  writeFileSync(settings, `@manyfaces:registry=${registry}\n${registry.slice(5)}:_authToken=rehearsal\n`);
  const environment = [
    `npm_config_userconfig=${settings}`,
    `npm_config_registry=${registry}`,
    `npm_config_@manyfaces:registry=${registry}`,
    "npm_config_provenance=false",
    "GITHUB_SERVER_URL=https://example.org",
    "GITHUB_REPOSITORY=us/faces",
  ];
  const log = await runIn(clone, "env", ...environment, "npm", "run", "release:publish");
  expect(await runIn(clone, "git", "status", "--porcelain")).toBe("");
  return Array.from(log.matchAll(/New tag:\s+(\S+)@/g), ([, name]) => name).sort();
}

const installed = (name: string) => readJson(join(project, "node_modules", name, "package.json"));
const ourRegistry = () => `--@manyfaces:registry=${registry}`;

beforeAll(async () => {
  await startRegistry();
  await commitCopy(clone);
});

afterAll(async () => {
  if (server?.kill()) await once(server, "exit");
});

describe("a release of every package", () => {
  test("publishes each one with its repository, and installs into an empty folder", async () => {
    const header = names.map((name) => `"${name}": patch\n`).join("");
    writeFileSync(join(clone, ".changeset/all.md"), `---\n${header}---\n\nA rehearsal.\n`);
    expect(await release()).toEqual(names);
    await installInto(project, [ourRegistry(), ...names, "ol"]);
    for (const name of names)
      expect(installed(name).repository.url).toBe("git+https://example.org/us/faces.git");
    const version = await runIn(project, join(project, "node_modules/.bin/manyfaces"), "--version");
    expect(version.trim()).toBe(installed("@manyfaces/cli").version);
  });

  testMainJob(project, "@manyfaces/gis", entries);
});

describe("a patch to predicates", () => {
  test("publishes only predicates, which the installed packages then share", async () => {
    const before = names.map((name) => installed(name).version);
    writeFileSync(join(clone, ".changeset/patch.md"), '---\n"@manyfaces/predicates": patch\n---\n\nA fix.\n');
    expect(await release()).toEqual(["@manyfaces/predicates"]);
    await runIn(project, "npm", "update", "--no-audit", "--no-fund", ourRegistry(), ...names);
    expect(names.filter((name, i) => installed(name).version !== before[i])).toEqual([
      "@manyfaces/predicates",
    ]);
    const copies = await runIn(project, "npm", "ls", "--all", "--parseable", "@manyfaces/predicates");
    expect(copies.trim().split("\n")).toHaveLength(1);
  });

  testMainJob(project, "@manyfaces/gis", entries);
});
