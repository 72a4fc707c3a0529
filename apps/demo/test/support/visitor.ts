import { readFile } from "node:fs/promises";
import type { Browser, BrowserContextOptions, Locator, Page } from "playwright-core";

/** Runs in the page: the number of faces as text, once nothing is loading and they are found and painted. */
export function facesOnceSettled() {
  const busy = document.querySelector("[data-testid=activity], [aria-busy=true]");
  return !busy && document.querySelector("[data-testid=face-count][data-stale=false]")?.textContent;
}

/** Runs in the page. */
export function countPixels(hex: string): number {
  const wanted = Number.parseInt(`ff${hex.slice(5, 7)}${hex.slice(3, 5)}${hex.slice(1, 3)}`, 16);
  let count = 0;
  for (const canvas of document.querySelectorAll<HTMLCanvasElement>(".map canvas")) {
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    copy.drawImage(canvas, 0, 0);
    const pixels = new Uint32Array(copy.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
    for (const pixel of pixels) if (pixel === wanted) count++;
  }
  return count;
}

/** Someone using the site. Notes each console error, and each request to another origin, which it answers itself. */
export class Visitor {
  readonly page: Page;
  readonly errors: string[] = [];
  readonly foreignRequests: string[] = [];

  static async arrive(browser: Browser, url: string, options: BrowserContextOptions = {}) {
    const viewport = { width: 1280, height: 800 };
    const context = await browser.newContext({ viewport, reducedMotion: "reduce", ...options });
    const visitor = new Visitor(await context.newPage());
    const { page, errors, foreignRequests } = visitor;
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(String(error)));
    await context.route(
      ({ origin }) => origin !== new URL(url).origin,
      (route) => {
        foreignRequests.push(route.request().url());
        return route.fulfill({ status: 204, headers: { "access-control-allow-origin": "*" } });
      },
    );
    await page.goto(url);
    return visitor;
  }

  constructor(page: Page) {
    this.page = page;
    page.setDefaultTimeout(60_000);
  }

  /** Waits until nothing is loading and the faces are found and painted, and gives their number. */
  async settled(): Promise<number> {
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
    const count = await this.page.waitForFunction(facesOnceSettled);
    return Number(await count.jsonValue());
  }

  /** Waits for an element to hold some text. */
  sees(testId: string, text: string | RegExp) {
    return this.page.getByTestId(testId).filter({ hasText: text }).waitFor();
  }

  press(name: string) {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  unfold(section: string) {
    return this.page.getByRole("heading", { name: section, exact: true }).click();
  }

  async type(label: string, text: string) {
    await this.page.getByLabel(label).fill(text);
    await this.page.keyboard.press("Enter");
  }

  async drop(files: Record<string, string | object>): Promise<number> {
    await this.dropWithoutWaiting(files);
    return this.settled();
  }

  async dropWithoutWaiting(files: Record<string, string | object>): Promise<void> {
    const bytesOf = (content) => Buffer.from(content.type ? JSON.stringify(content) : content);
    const encoded = Object.entries(files).map(([name, content]) => [
      name,
      bytesOf(content).toString("base64"),
    ]);
    const dataTransfer = await this.page.evaluateHandle((contents) => {
      const transfer = new DataTransfer();
      for (const [name, base64] of contents) {
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      }
      return transfer;
    }, encoded);
    await this.page.dispatchEvent("main", "drop", { dataTransfer });
  }

  async download(name: RegExp): Promise<Buffer> {
    const download = this.page.waitForEvent("download");
    await this.page.getByRole("button", { name }).click();
    return readFile(await (await download).path());
  }

  /** The address, once the page has written all its settings into it. */
  async address(): Promise<string> {
    // The map notes its view at the frame after a move.
    await this.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    await this.page.locator("main[data-linked=true]").waitFor({ state: "attached" });
    return this.page.evaluate(() => location.href);
  }

  /** Edits fields of the address, as in the address bar. */
  async follow(fields: Record<string, unknown>): Promise<void> {
    const given = new URLSearchParams(new URL(await this.address()).hash.slice(1));
    for (const [name, value] of Object.entries(fields)) given.set(name, String(value));
    await this.paste(`#${given}`);
  }

  paste(hash: string): Promise<unknown> {
    return this.page.evaluate((next) => {
      location.hash = next;
      return new Promise((done) => addEventListener("hashchange", () => done(null), { once: true }));
    }, hash);
  }

  async reload(): Promise<number> {
    await this.page.locator("[data-saved=true]").waitFor({ state: "attached" });
    await this.page.reload();
    return this.settled();
  }

  /** Keeps back the answers of the running workers of this kind, until the function that it gives is called. */
  async holdAnswers(kind: "inspector" | "painter" | "solver"): Promise<() => Promise<unknown>> {
    const hold = () => {
      const [send, held] = [self.postMessage, []];
      self.postMessage = (...answer) => held.push(answer);
      return () => {
        self.postMessage = send;
        for (const answer of held) self.postMessage(...answer);
      };
    };
    const workers = this.page.workers().filter((each) => each.url().includes(`/${kind}.worker`));
    const releases = await Promise.all(workers.map((worker) => worker.evaluateHandle(hold)));
    return () => Promise.all(releases.map((handle) => handle.evaluate((release) => release())));
  }

  /** Whether all of an element is on the screen, with nothing over its middle. */
  reaches(element: Locator): Promise<boolean> {
    return element.evaluate((target) => {
      const { left, top, right, bottom } = target.getBoundingClientRect();
      const isWithin = left >= 0 && top >= 0 && right <= innerWidth + 1 && bottom <= innerHeight + 1;
      return isWithin && target.contains(document.elementFromPoint((left + right) / 2, (top + bottom) / 2));
    });
  }

  /** Where a longitude and latitude is on the screen, by the view in the address. */
  async pixelOf([lon, lat]: number[]): Promise<[number, number]> {
    const [x, y, zoom] = (await this.address())
      .match(/view=([^&]+)/)[1]
      .split(",")
      .map(Number);
    const box = await this.page.getByRole("application").boundingBox();
    const northing = (degrees: number) => (Math.asinh(Math.tan((degrees * Math.PI) / 180)) * 180) / Math.PI;
    const scale = (256 * 2 ** zoom) / 360;
    return [
      box.x + box.width / 2 + (lon - x) * scale,
      box.y + box.height / 2 - (northing(lat) - northing(y)) * scale,
    ];
  }

  async hover(place: number[]) {
    await this.page.mouse.move(...(await this.pixelOf(place)));
  }

  async click(place: number[]) {
    await this.page.mouse.click(...(await this.pixelOf(place)));
  }

  /** How many pixels of the map's canvases have exactly this colour. */
  pixelsIn(color: string): Promise<number> {
    return this.page.evaluate(countPixels, color);
  }
}
