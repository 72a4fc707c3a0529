// Builds dist/bin.js. Node spends longer on loading the packages' sixty modules than the command does on a town,
// so the command is one bundle: what `all x.geojson` needs is in one chunk, and the rest is loaded on demand.
// It is made from the sources, so run this again after any change to a package.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "rolldown";
import { root } from "../../scripts/processes.mjs";
import { readJson } from "../../scripts/workspace.mjs";

const source = (path) => join(root, "packages", path);

/** These and all that they import make up the chunk that every job loads. */
const COMMON = [
  "cli/src/job.ts",
  "cli/src/commands/all.ts",
  "formats/src/readers/geojson.ts",
  "formats/src/writers/geojson-faces.ts",
].map(source);

/** Commander loads Node's sockets and child processes for a kind of subcommand that is not used here. */
const withoutChildProcesses = {
  name: "without-child-processes",
  transform: {
    filter: { id: /commander[\\/]lib[\\/]command\.js$/ },
    handler: (code) => code.replace("require('node:child_process')", "undefined"),
  },
};

/** Copies the licence of each library in the bundle. */
const licences = {
  name: "licences",
  generateBundle(_, chunks) {
    const ids = Object.values(chunks).flatMap(({ moduleIds = [] }) => moduleIds);
    const folders = ids.flatMap((id) => id.match(/^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/)?.[0] ?? []);
    const notices = [...new Set(folders)].sort().map((folder) => {
      const { name, version, license } = readJson(join(folder, "package.json"));
      const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
      return [
        `${name} ${version} (${license})`,
        ...files.map((file) => readFileSync(join(folder, file), "utf8")),
      ];
    });
    this.emitFile({ type: "asset", fileName: "command-notices.txt", source: notices.flat().join("\n\n") });
  },
};

const { output } = await build({
  input: { bin: source("cli/src/bin.ts"), "tile-worker": source("tiles/src/tile-worker.ts") },
  platform: "node",
  tsconfig: join(root, "tsconfig.json"),
  checks: { ineffectiveDynamicImport: false },
  preserveEntrySignatures: false,
  plugins: [withoutChildProcesses, licences],
  output: {
    dir: source("cli/dist"),
    format: "cjs",
    dynamicImportInCjs: false,
    entryFileNames: "command-[name]-[hash].cjs",
    chunkFileNames: "command-[name]-[hash].cjs",
    comments: false,
    codeSplitting: {
      groups: [
        { name: "start", test: (id) => id === source("cli/src/run.ts"), priority: 1 },
        { name: "common", test: (id) => COMMON.includes(id) },
      ],
    },
  },
});

for (const { isEntry, name, fileName } of output) {
  if (!isEntry) continue;
  const lines = [
    "#!/usr/bin/env node",
    'import { requireChunk, setEngineFlags } from "./launcher.js";',
    ...(name === "bin" ? ["setEngineFlags();"] : []),
    `requireChunk("./${fileName}");`,
  ];
  writeFileSync(source(`cli/dist/${name}.js`), `${lines.join("\n")}\n`, { mode: 0o755 });
}
