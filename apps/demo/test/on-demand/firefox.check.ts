// Puppeteer drives an ordinary Firefox over WebDriver BiDi. Playwright needs a build of its own, or a newer one.
import { writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { expect, onTestFinished, test } from "vitest";
import { onPath } from "../../../../scripts/find-chromium.mjs";
import { scratchFolder } from "../../../../test/support/scratch.ts";
import { THEMES } from "../../src/shared/theme.ts";
import { serveSite } from "../support/site.ts";
import { addresses, at, town } from "../support/town.ts";
import { countPixels, facesOnceSettled } from "../support/visitor.ts";
import { eventually } from "../support/visits.ts";

const scratch = scratchFolder();

function saved(name: string, text: string): string {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

async function openFirefox() {
  const executablePath = process.env.FIREFOX_PATH ?? onPath("firefox-esr") ?? onPath("firefox");
  if (!executablePath) throw new Error("Firefox was not found. Install firefox-esr, or set FIREFOX_PATH.");
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    timeout: 120_000,
    defaultViewport: { width: 1280, height: 800 },
    extraPrefsFirefox: { "browser.download.folderList": 2, "browser.download.dir": scratch },
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  return page;
}

test("in Firefox: a sample, a file, a gap closed, a reload, an export and the second view", async () => {
  const site = await serveSite();
  onTestFinished(() => site.close());
  const page = await openFirefox();
  const errors: unknown[] = [];
  page.on("pageerror", (error) => errors.push(error));
  const settled = async () => Number(await (await page.waitForFunction(facesOnceSettled)).jsonValue());
  const press = (text: string, tag = "button") => page.locator(`${tag}::-p-text(${text})`).click();
  const textOf = (selector: string) =>
    page.evaluate((one) => document.querySelector(one)?.textContent ?? "", selector);

  await page.goto(site.url);
  expect(await settled()).toBeGreaterThan(100);
  expect(await page.evaluate(countPixels, THEMES.light.distinct[0])).toBeGreaterThan(1000);

  const picker = await page.$("input[type=file]");
  await picker.uploadFile(saved("town.geojson", JSON.stringify(town)), saved("addresses.csv", addresses));
  await eventually(settled).toBe(2);
  // With this view, the middle of the map is in the block that is open.
  await eventually(() => page.url()).toContain("data=own");
  await page.goto(page.url().replace(/view=[^&]+|$/, `&view=${at(5, 0.5)},17`));
  await page.locator(".map").click();
  await press("Close gap");
  await eventually(() => textOf(".details")).toMatch(/49,236 m².*Closed gap/);

  await page.waitForSelector("[data-saved=true]");
  await page.reload();
  expect(await settled()).toBe(3);

  await press("Export", "h2");
  await press("One row for each location", "small");
  await eventually(() => readFile(join(scratch, "town-points.csv"), "utf8")).toMatch(/third,face/);

  await press("How it works");
  await eventually(() => textOf(".reading")).toContain("lines below p");
  await page.evaluate(() => history.back());
  await page.waitForSelector(".how", { hidden: true });
  expect(errors).toEqual([]);
}, 400_000);
