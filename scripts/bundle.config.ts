// Builds the root package, which is what an install from git gets: the whole workspace in one.
import { packageBuild } from "./package-build.ts";
import { publicEntries } from "./workspace.mjs";

const entries = publicEntries.map(({ specifier, source }) => [specifier.replace("@manyfaces/", ""), source]);

export default {
  ...packageBuild([]),
  entry: {
    ...Object.fromEntries(entries),
    bin: "packages/cli/src/bin.ts",
    "tile-worker": "packages/tiles/src/tile-worker.ts",
  },
  // The packages' own dev dependencies are not installed here, so types are written without being checked.
  dts: { entry: Object.fromEntries(entries), compilerOptions: { noCheck: true } },
};
