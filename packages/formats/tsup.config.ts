import { packageBuild } from "../../scripts/package-build.ts";

export default packageBuild(["src/index.ts", "src/node.ts", "src/internal.ts"]);
