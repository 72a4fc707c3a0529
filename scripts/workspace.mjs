import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./processes.mjs";

export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** The packages that are published: each one's short name, folder and package.json. */
export const packages = readdirSync(join(root, "packages"))
  .filter((name) => !name.startsWith("."))
  .sort()
  .map((name) => {
    const folder = join(root, "packages", name);
    return { name, folder, manifest: readJson(join(folder, "package.json")) };
  });

/** Each entry of each package: what is imported, its declarations and its source. */
const entries = packages.flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([, target]) => target.types)
    .map(([path, { types }]) => ({
      specifier: manifest.name + path.slice(1),
      types: join(folder, types),
      source: join(folder, types.replace("dist", "src").replace(".d.ts", ".ts")),
    })),
);

/** Those that only siblings import. */
export const internalEntries = entries.filter(({ specifier }) => specifier.endsWith("/internal"));

/** Those that the packages promise to keep. */
export const publicEntries = entries.filter((entry) => !internalEntries.includes(entry));
