import { readFileSync } from "node:fs";
import type { Options } from "tsup";

/**
 * Two libraries are dev dependencies, so that the parts in use are built into `formats`. Installed, flatgeobuf
 * would bring all of OpenLayers, and sql.js names Node's modules, which stops a bundler for the browser.
 */
const builtInLibraries: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "built-in libraries",
  setup(build) {
    build.onLoad({ filter: /(sql-wasm-inline|flat-geobuf.geometry-type)\.js$/ }, ({ path }) => {
      const folder = /^.*node_modules.[\w.]+/.exec(path)?.[0];
      const code = readFileSync(path, "utf8").replaceAll('require("node:', 'process.getBuiltinModule("node:');
      return { contents: `/*! ${readFileSync(`${folder}/LICENSE`, "utf8")} */\n${code}` };
    });
  },
};

/** The tsup settings that every package shares. */
export function packageBuild(entry: string[]): Options {
  return {
    entry,
    format: "esm",
    target: "es2023",
    dts: true,
    clean: true,
    removeNodeProtocol: false,
    esbuildPlugins: [builtInLibraries],
  };
}
