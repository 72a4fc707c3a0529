import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { root } from "../scripts/processes.mjs";

const folder = join(root, "packages/formats");
const esbuild = createRequire(import.meta.resolve("tsup"))("esbuild");

test("plain esbuild bundles formats for the browser, and each library is in a chunk that is loaded on demand", async () => {
  const { metafile } = await esbuild.build({
    absWorkingDir: folder,
    entryPoints: ["dist/index.js"],
    bundle: true,
    format: "esm",
    splitting: true,
    outdir: "web",
    write: false,
    metafile: true,
    logLevel: "error",
  });
  const eager = new Set(["web/index.js"]);
  for (const name of eager) {
    for (const { path, kind } of metafile.outputs[name].imports)
      if (kind === "import-statement") eager.add(path);
  }
  const inputs = [...eager].flatMap((name) => Object.keys(metafile.outputs[name].inputs));
  expect(
    inputs.filter((path) => /node_modules|generated/.test(path) && !/robust-predicates/.test(path)),
  ).toEqual([]);
  expect(Object.keys(metafile.inputs).filter((path) => path.includes("/ol/"))).toEqual([]);
});

test("the SQLite that is built into formats runs in Node", async () => {
  const { readLinework, writeFeatures } = await import(pathToFileURL(join(folder, "dist/index.js")).href);
  const line = {
    type: "Feature",
    properties: {},
    geometry: {
      type: "LineString",
      coordinates: [
        [0, 0],
        [1, 1],
      ],
    },
  };
  const data = writeFeatures([line], { format: "gpkg" });
  expect((await readLinework({ name: "a.gpkg", data })).features).toMatchObject([line]);
});
