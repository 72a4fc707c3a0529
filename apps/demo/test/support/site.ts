import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, preview } from "vite";
import workspace from "../../../../vitest.config.ts";

/** Builds the site from the packages' sources, and serves it on loopback under a path that the build never saw. */
export async function serveSite() {
  const outDir = await mkdtemp(join(tmpdir(), "manyfaces-demo-"));
  const config = {
    root: fileURLToPath(new URL("../..", import.meta.url)),
    logLevel: "error",
    build: { outDir },
  } as const;
  await build({ ...config, resolve: workspace.resolve });
  const server = await preview({ ...config, base: "/some/path/", preview: { port: 0 } });
  return {
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close();
      await rm(outDir, { recursive: true });
    },
  };
}
