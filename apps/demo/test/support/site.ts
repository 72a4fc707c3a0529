import { mkdtemp, rm } from "node:fs/promises";
import type { ServerResponse } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin, preview } from "vite";
import workspace from "../../../../vitest.config.ts";

type Answer = (response: ServerResponse) => unknown;

/** Builds the site from the packages' sources, and serves it on loopback under a path that the build never saw. */
export async function serveSite() {
  const outDir = await mkdtemp(join(tmpdir(), "manyfaces-demo-"));
  const config = {
    root: fileURLToPath(new URL("../..", import.meta.url)),
    logLevel: "error",
    build: { outDir },
  } as const;
  await build({ ...config, resolve: workspace.resolve });
  const answers = new Map<string, Answer>();
  const samples: Plugin = {
    name: "stand-in-samples",
    configurePreviewServer({ middlewares }) {
      middlewares.use(async (request, response, next) => {
        const answer = answers.get(/\/data\/(\w+)\.json$/.exec(request.url)?.[1]);
        if (answer) await answer(response);
        else next();
      });
    },
  };
  const server = await preview({ ...config, plugins: [samples], base: "/some/path/", preview: { port: 0 } });
  return {
    url: server.resolvedUrls.local[0],
    /** By a sample's name: what the server does in place of sending it. */
    answers,
    async close() {
      await server.close();
      await rm(outDir, { recursive: true });
    },
  };
}
