// The kernels as users get them: bundled from the built packages, and run with and without WebAssembly.
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { nodeSegments } from "@manyfaces/arrangement";
import { polygonize } from "@manyfaces/gis";
import { allFaces, segmentFaces } from "@manyfaces/segment-faces";
import { build } from "tsup";
import { afterEach, beforeAll, expect, test } from "vitest";
import { binary } from "../packages/partition/src/kernel/binary.js";
import * as source from "../packages/partition/src/kernel/entry.ts";
import * as host from "../packages/partition/src/kernel/host.ts";
import { Kernel, kernelSettings } from "../packages/predicates/src/kernel-runner.ts";
import { compileKernel } from "../scripts/build-kernel.mjs";
import { root } from "../scripts/processes.mjs";
import { describeInChromium, launchChromium } from "./support/chromium.ts";
import { degenerateCase } from "./support/families.ts";
import { plainFace, plainResult } from "./support/oracle.ts";
import { scratchFolder } from "./support/scratch.ts";
import { sloppyLines } from "./support/sloppy.ts";

const scratch = scratchFolder();
const bundle = () => readFileSync(join(scratch, "out/page.js"), "utf8");

beforeAll(async () => {
  kernelSettings.compiled.arrangement = await compileKernel(join(root, "packages/arrangement"), true);
  const gis = JSON.stringify(join(root, "packages/gis/dist/index.js"));
  writeFileSync(
    join(scratch, "page.js"),
    `import { polygonize } from ${gis};\nglobalThis.polygonize = polygonize;`,
  );
  writeFileSync(join(scratch, "tsconfig.json"), "{}");
  await build({
    entry: [join(scratch, "page.js")],
    outDir: join(scratch, "out"),
    tsconfig: join(scratch, "tsconfig.json"),
    ...{
      format: "esm",
      platform: "browser",
      target: "es2023",
      noExternal: [/./],
      minify: true,
      config: false,
      silent: true,
    },
  });
});
afterEach(() => {
  kernelSettings.forbidsWebAssembly = false;
});

test("exact arrangements are the same in JavaScript, and in WebAssembly that checks its bounds", () => {
  for (let seed = 0; seed < 72; seed++) {
    const { segments, points } = degenerateCase(seed, 10 + seed);
    const [compiled, fallback] = [false, true].map((forbids) => {
      kernelSettings.forbidsWebAssembly = forbids;
      const located = plainResult(segmentFaces(segments, points, { algorithm: "arrangement" }));
      return JSON.stringify([nodeSegments(segments), allFaces(segments).map(plainFace), located]);
    });
    expect(fallback === compiled, `seed ${seed}`).toBe(true);
  }
});

test("input that the kernel's memory cannot hold is refused, with the way out", () => {
  const kernel = new Kernel("unchecked", source, binary, () => host);
  // A span that claims 200 million vertices asks for their memory before any is read.
  const lines = [new Float64Array(4), Int32Array.of(0, 2e8), Int32Array.of(0)];
  expect(() => kernel.run(lines, (functions) => functions.findGaps(false, true, false, 1, 0))).toThrow(
    /more memory than the kernel has.*--memory/,
  );
});

test("polygonize alone bundles to at most 80 kB gzipped, without the paper's algorithms", () => {
  expect(gzipSync(bundle()).length).toBeLessThanOrEqual(80_000);
  expect(bundle()).not.toMatch(/random-cutting|conflicts/);
});

describeInChromium("in a page", () => {
  test("a policy that forbids WebAssembly changes no result", async () => {
    const policies = { "/strict": "script-src 'self'", "/lax": "script-src 'self' 'wasm-unsafe-eval'" };
    const server = createServer(({ url }, response) => {
      const policy = policies[url];
      response.writeHead(
        200,
        policy ? { "content-security-policy": policy } : { "content-type": "text/javascript" },
      );
      response.end(policy ? '<!doctype html><script type="module" src="page.js"></script>' : bundle());
    });
    await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
    const browser = await launchChromium();
    try {
      const linework = { type: "MultiLineString", coordinates: sloppyLines(3) };
      for (const path of Object.keys(policies)) {
        const page = await browser.newPage();
        await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
        const [faces, wasRefused] = await page.evaluate(async (input) => {
          let refused = false;
          addEventListener("securitypolicyviolation", () => {
            refused = true;
          });
          // A task of the page's own, because the debugger's are exempt from the policy.
          const found = await new Promise((done) => setTimeout(() => done(globalThis.polygonize(input))));
          await new Promise((later) => setTimeout(later, 100));
          return [found, refused];
        }, linework);
        expect([faces, wasRefused]).toEqual([polygonize(linework), path === "/strict"]);
      }
    } finally {
      await browser.close();
      server.close();
    }
  });
});
