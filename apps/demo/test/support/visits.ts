import type { BrowserContextOptions } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchChromium } from "../../../../test/support/chromium.ts";
import { serveSite } from "./site.ts";
import { addresses, town } from "./town.ts";
import { Visitor } from "./visitor.ts";

export const eventually = (read) => expect.poll(read, { timeout: 30_000 });

export type Site = ReturnType<typeof useSite>;

/** Serves the site for the tests of a suite. Each fails if its page logs an error or asks another origin for anything. */
export function useSite() {
  let site: Awaited<ReturnType<typeof serveSite>>;
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  const visitors: Visitor[] = [];

  beforeAll(async () => {
    [site, browser] = await Promise.all([serveSite(), launchChromium()]);
  });

  afterEach(async () => {
    const leaving = visitors.splice(0);
    site.answers.clear();
    for (const { page } of leaving) await page.context().close();
    expect(leaving.flatMap(({ errors }) => errors)).toEqual([]);
    expect(leaving.flatMap(({ foreignRequests }) => foreignRequests)).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    await site?.close();
  });

  /** Stand-ins for the samples, until the end of the test. */
  const server = {
    send: (name: string, features: object[]) =>
      site.answers.set(name, (to) => to.end(JSON.stringify(features))),
    fail: (name: string) => site.answers.set(name, (to) => to.writeHead(503).end()),
    /** Sends the first half of the town, and the rest when the function that it returns is called. */
    hold(name: string): () => void {
      const body = Buffer.from(JSON.stringify(town.features));
      const half = Math.ceil(body.length / 2);
      let release: () => void;
      const released = new Promise<void>((resolve) => {
        release = resolve;
      });
      site.answers.set(name, async (to) => {
        to.writeHead(200, {
          "content-length": body.length,
          "content-type": "application/json",
          "cache-control": "no-store",
        });
        to.write(body.subarray(0, half));
        await released;
        to.end(body.subarray(half));
      });
      return release;
    },
  };

  /** Does not wait for the map. */
  async function arrive(hash = "", options: BrowserContextOptions = {}): Promise<Visitor> {
    visitors.push(await Visitor.arrive(browser, site.url + hash, options));
    return visitors.at(-1);
  }

  async function visit(hash = "", options: BrowserContextOptions = {}): Promise<Visitor> {
    const visitor = await arrive(hash, options);
    await visitor.settled();
    return visitor;
  }

  /** The first sample comes empty, which saves time where a test brings its own data. */
  function visitBlank(options: BrowserContextOptions = {}): Promise<Visitor> {
    server.send("montevideo", []);
    return arrive("", options).then(async (visitor) => {
      await visitor.page.getByRole("application").waitFor();
      return visitor;
    });
  }

  async function visitTown(options: BrowserContextOptions = {}): Promise<Visitor> {
    const visitor = await visitBlank(options);
    expect(await visitor.drop({ "town.geojson": town, "addresses.csv": addresses })).toBe(2);
    return visitor;
  }

  return { server, arrive, visit, visitBlank, visitTown };
}
