import { packageBuild } from "../../scripts/package-build.ts";

export default { ...packageBuild(["src/main.ts", "src/job.ts", "src/report-memory.ts"]), dts: false };
