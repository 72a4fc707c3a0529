// Behind the root's npm scripts. It has no dependencies, because its first job is to install them.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findChromium, NO_CHROMIUM, onPath } from "./find-chromium.mjs";
import { callerFolder, pnpm, quietly, root, run } from "./processes.mjs";

const OLDEST_NODE = [20, 19];
const PACKAGES = "./packages/*";

/** pnpm keeps a copy of the lockfile that it last installed. */
function isInstalled() {
  const [wanted, present] = ["pnpm-lock.yaml", "node_modules/.pnpm/lock.yaml"].map((path) =>
    join(root, path),
  );
  return existsSync(present) && readFileSync(present).equals(readFileSync(wanted));
}

function install() {
  console.error("Installing and building. The first time takes a minute or two.");
  const flags = ["--frozen-lockfile", "--ignore-scripts", "--prod=false"];
  return pnpm(["install", ...flags, "--config.confirmModulesPurge=false"], quietly);
}

/** Builds the workspace packages that match, and all they depend on. Turbo skips what is up to date. */
function build(...filters) {
  const flags = ["--no-update-notifier", ...filters.map((filter) => `--filter=${filter}`)];
  return pnpm(["exec", "turbo", "run", "build", ...flags], quietly);
}

async function prepare(...filters) {
  if (!isInstalled()) await install();
  await build(...filters);
}

function node(script, args = []) {
  return run(process.execPath, [join(root, script), ...args], { cwd: callerFolder });
}

/** Whether there is a browser to test in, after installing Debian's if this user may. */
async function ensureChromium() {
  if (!findChromium() && process.getuid?.() === 0 && onPath("apt-get")) {
    console.error("Installing Chromium for the browser tests.");
    const options = { ...quietly, env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } };
    const report = (error) => console.error(error.message);
    await run("apt-get", ["update", "-qq"], options).catch(report);
    await run("apt-get", ["install", "-yqq", "--no-install-recommends", "chromium"], options).catch(report);
  }
  return findChromium() !== undefined;
}

async function sampleJob() {
  const { loadSample, samples } = await import("../apps/samples/src/index.js");
  const [streets, ...outputs] = ["montevideo.geojson", "blocks.geojson", "blocks.svg"].map((name) =>
    join("out", name),
  );
  mkdirSync(join(root, "out"), { recursive: true });
  writeFileSync(join(root, streets), JSON.stringify(loadSample("montevideo")));
  const { title, credit } = samples.montevideo;
  const args = [
    "at",
    streets,
    "--blocks",
    "--sample",
    "1000",
    "--title",
    title,
    ...outputs.flatMap((o) => ["-o", o]),
  ];
  console.error(`\nmanyfaces ${args.map((arg) => (arg.includes(" ") ? `"${arg}"` : arg)).join(" ")}\n`);
  await run(process.execPath, ["packages/cli/dist/bin.js", ...args]);
  console.error(`\nStreets: ${credit}`);
}

const tasks = {
  async setup() {
    await install();
    await build();
    console.error("Ready: npm start, npm run demo, npm test.");
  },

  async start(args) {
    await prepare("@manyfaces/cli");
    await (args.length > 0 ? node("packages/cli/dist/bin.js", args) : sampleJob());
  },

  /** Arguments go to vitest, and leave out the other checks. */
  async test(args) {
    await prepare();
    const hasBrowser = await ensureChromium();
    if (!hasBrowser && process.env.CI) throw new Error(NO_CHROMIUM);
    if (args.length === 0) {
      await pnpm(["exec", "biome", "ci", "--error-on-warnings", "--colors=off"]);
      await pnpm(["exec", "tsc", "-p", "."]);
      await pnpm(["exec", "depcruise", "packages", "apps"]);
      await node("scripts/api-report.mjs");
      await node("scripts/internal-changes.mjs");
    }
    await pnpm(["exec", "vitest", "run", ...args]);
    if (!hasBrowser) console.error(`\n${"!".repeat(80)}\n${NO_CHROMIUM}\n${"!".repeat(80)}\n`);
  },

  async bench(args) {
    await prepare("@manyfaces/bench", "@manyfaces/cli");
    await node("apps/bench/dist/main.js", args);
  },

  async demo(args) {
    await prepare("@manyfaces/demo");
    await pnpm(["--silent", "--filter", "@manyfaces/demo", "serve", ...args]);
  },

  async "check-demo"(args) {
    await prepare("@manyfaces/demo");
    await pnpm(["exec", "vitest", "run", "--config", "apps/demo/test/on-demand/vitest.config.ts", ...args]);
  },

  async spark(args) {
    await prepare("@manyfaces/cli");
    await node("apps/spark/src/main.js", args);
  },

  async "check-spark"() {
    await prepare("@manyfaces/cli");
    await node("apps/spark/test/cluster.js");
  },

  async version() {
    if (!isInstalled()) await install();
    await node("scripts/version.mjs");
  },

  async publish() {
    await prepare(PACKAGES);
    await node("scripts/publish.mjs");
  },

  async "check-release"() {
    if (!isInstalled()) await install();
    await pnpm(["exec", "vitest", "run", "--config", "test/on-demand/vitest.config.ts"]);
  },

  async api() {
    await prepare(PACKAGES);
    await node("scripts/api-report.mjs", ["--write"]);
  },

  async docs() {
    if (!isInstalled()) await install();
    await node("scripts/api-reference.mjs");
  },
};

try {
  const [name, ...args] = process.argv.slice(2);
  const [major, minor] = process.versions.node.split(".").map(Number);
  if ((major - OLDEST_NODE[0] || minor - OLDEST_NODE[1]) < 0) {
    throw new Error(`manyfaces needs Node ${OLDEST_NODE.join(".")} or later; this is ${process.version}`);
  }
  if (!Object.hasOwn(tasks, name)) throw new Error(`usage: run.mjs ${Object.keys(tasks).join("|")} [ARGS]`);
  await tasks[name](args);
} catch (error) {
  // A program that failed has said why.
  if (error.exitCode === undefined) console.error(error.message);
  process.exitCode = error.exitCode ?? 1;
}
