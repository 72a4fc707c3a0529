import { readFile } from "node:fs/promises";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";

interface Options extends BrowserContextOptions {
  /** Serves the samples empty, which saves time where a test brings its own data. */
  blank?: boolean;
}

/** Someone using the site. Notes each console error, and each request to another origin, which it answers itself. */
export class Visitor {
  readonly page: Page;
  readonly errors: string[] = [];
  readonly foreignRequests: string[] = [];

  static async arrive(browser: Browser, url: string, { blank, ...options }: Options = {}) {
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
    if (blank) await context.route("**/data/*.json", (route) => route.fulfill({ json: [] }));
    await page.goto(url);
    await visitor.settled();
    return visitor;
  }

  constructor(page: Page) {
    this.page = page;
    page.setDefaultTimeout(60_000);
  }

  /** Waits until nothing is loading and the faces are found and painted, and gives their number. */
  async settled(): Promise<number> {
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
    const count = await this.page.waitForFunction(() => {
      const busy = document.querySelector("[data-testid=activity], [aria-busy=true]");
      return !busy && document.querySelector("[data-testid=face-count][data-stale=false]")?.textContent;
    });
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

  async drop(files: Record<string, string | object>) {
    const dataTransfer = await this.page.evaluateHandle((contents) => {
      const transfer = new DataTransfer();
      for (const [name, content] of Object.entries(contents)) {
        transfer.items.add(new File([typeof content === "string" ? content : JSON.stringify(content)], name));
      }
      return transfer;
    }, files);
    await this.page.dispatchEvent("main", "drop", { dataTransfer });
    return this.settled();
  }

  async download(name: RegExp): Promise<string> {
    const download = this.page.waitForEvent("download");
    await this.page.getByRole("button", { name }).click();
    return readFile(await (await download).path(), "utf8");
  }

  /** The address, once the page has had time to write it. */
  async address(): Promise<string> {
    await this.page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200)));
    return this.page.url();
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
    return this.page.evaluate((hex) => {
      const wanted = Number.parseInt(`ff${hex.slice(5, 7)}${hex.slice(3, 5)}${hex.slice(1, 3)}`, 16);
      let count = 0;
      for (const canvas of document.querySelectorAll<HTMLCanvasElement>(".map canvas")) {
        const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
        copy.drawImage(canvas, 0, 0);
        const pixels = new Uint32Array(copy.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
        for (const pixel of pixels) if (pixel === wanted) count++;
      }
      return count;
    }, color);
  }
}
