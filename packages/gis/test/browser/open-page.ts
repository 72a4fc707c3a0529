import { readFileSync, realpathSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Browser, Page } from "playwright-core";
import { build } from "tsup";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { root } from "../../../../scripts/processes.mjs";
import { launchChromium } from "../../../../test/support/chromium.ts";
import { scratchFolder } from "../../../../test/support/scratch.ts";

const HTML = `<!doctype html><link rel="icon" href="data:,"><body style="margin:0">
<div id="map" style="width:500px;height:500px"></div><script type="module" src="page.js"></script>`;

/** Gives each test a fresh page that has run page.ts, and fails the test if the page reports an error. */
export function usePage(ol = "ol"): { page: Page } {
  const site = scratchFolder();
  const scripts = ["page", "faces.worker", "second-copy"];
  const server = createServer(({ url }, response) => {
    const script = scripts.find((name) => url === `/${name}.js`);
    response.writeHead(script || url === "/" ? 200 : 404, {
      "content-type": script ? "text/javascript" : "text/html",
      "cache-control": "max-age=600",
    });
    response.end(script ? readFileSync(join(site, `${script}.js`)) : HTML);
  });
  const current = { page: undefined };
  let browser: Browser;
  let errors: string[];

  beforeAll(async () => {
    const source = (name: string) => fileURLToPath(new URL(`${name}.ts`, import.meta.url));
    await build({
      entry: Object.fromEntries(scripts.map((name) => [name, source(name)])),
      outDir: site,
      esbuildOptions(options) {
        options.alias = { ol: realpathSync(join(root, "packages/gis/node_modules", ol)) };
      },
      tsconfig: join(root, "tsconfig.json"),
      ...{
        format: "esm",
        platform: "browser",
        noExternal: [/./],
        splitting: false,
        config: false,
        silent: true,
      },
    });
    await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
    browser = await launchChromium();
    current.page = await browser.newPage();
    current.page.on("pageerror", (error) => errors.push(error.message));
  });
  beforeEach(async () => {
    errors = [];
    await current.page.goto(`http://127.0.0.1:${server.address().port}/`);
  });
  afterEach(() => expect(errors).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    server.close();
  });
  return current;
}
