import { packageBuild } from "../../scripts/package-build.ts";

export default packageBuild(["src/index.ts", "src/internal.ts", "src/tile-worker.ts"]);
