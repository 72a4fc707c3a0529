import { describe, expect, test } from "vitest";
import { describeInChromium } from "../../../test/support/chromium.ts";
import { THEMES } from "../src/shared/theme.ts";
import { at, MARKUP, town } from "./support/town.ts";
import { eventually, useSite } from "./support/visits.ts";
import { visitForFeatures } from "./visits/features.ts";
import { visitHowItWorks } from "./visits/how-it-works.ts";
import { visitWithLateAnswers } from "./visits/late-answers.ts";
import { visitOnPhones } from "./visits/phones.ts";
import { visitOverSlowServer } from "./visits/slow-server.ts";
import { visitForTruth } from "./visits/truth.ts";
import { visitWithWork } from "./visits/work.ts";

describeInChromium("the built site", () => {
  // One build and one browser serve every visit.
  const site = useSite();
  const { visit, visitTown } = site;

  describe("loses nothing", () => visitWithWork(site));
  describe("shows what is true", () => visitForTruth(site));
  describe("over a slow server", () => visitOverSlowServer(site));
  describe("when answers come late", () => visitWithLateAnswers(site));
  describe("on a phone", () => visitOnPhones(site));
  describe("offers what the library does", () => visitForFeatures(site));
  describe("How it works", () => visitHowItWorks(site));

  test("opens on Montevideo's coloured blocks, samples by seed, and keeps the map after a bad file", async () => {
    const visitor = await visit();
    const first = await visitor.settled();
    expect(first).toBeGreaterThan(100);
    await visitor.sees("credit", "OpenStreetMap contributors");
    await visitor.page.getByText("around 300 locations").waitFor();
    for (const color of THEMES.light.distinct) expect(await visitor.pixelsIn(color)).toBeGreaterThan(1000);

    await visitor.type("How many", "2000");
    expect(await visitor.settled()).toBeGreaterThan(2 * first);
    await visitor.type("How many", "300");
    await visitor.type("Seed", "8");
    expect(await visitor.settled()).not.toBe(first);
    await visitor.type("Seed", "1");
    await visitor.type("How many", "100001");
    expect(await visitor.settled()).toBe(first);

    expect(await visitor.drop({ "broken.geojson": JSON.stringify(town).slice(0, 300) })).toBe(first);
    await visitor.sees("notice", /Could not open broken\.geojson.*cut off/);
    expect(await visitor.page.getByLabel("Data").inputValue()).toBe("montevideo");

    // A tolerance that would take for ever can be taken back.
    await visitor.unfold("Lines");
    await visitor.type("Close gaps up to", "50000");
    await visitor.hover([-56.1885, -34.9075]);
    await visitor.type("Close gaps up to", "0");
    await visitor.hover([-56.1886, -34.9075]);
    await visitor.sees("hover", "m²");
  });

  test("a link restores the data set, view, sample, options and pin", async () => {
    const sender = await visit("#data=counties&n=1");
    await sender.page.getByLabel("Data").selectOption("gothenburg");
    await sender.settled();
    await sender.press("+");
    await sender.type("How many", "80");
    await sender.type("Seed", "42");
    await sender.press("In this view");
    await sender.page.getByRole("radio", { name: "Area" }).check();
    await sender.unfold("Lines");
    await sender.page.getByLabel("footway").uncheck();
    await sender.page.getByLabel("Leave out bridges").check();
    await sender.type("Close gaps up to", "1.5");
    await sender.click([11.9665, 57.7055]);
    await sender.sees("details", "Bounded by");
    const count = await sender.settled();
    const link = await sender.address();

    const receiver = await visit(new URL(link).hash);
    expect(await receiver.settled()).toBe(count);
    await receiver.sees("details", "Bounded by");
    expect(await receiver.address()).toBe(link);
    for (const part of [".legend", ".details"]) {
      expect(await receiver.page.innerText(part)).toBe(await sender.page.innerText(part));
    }
    expect(await receiver.page.innerText(".legend")).toContain("Area in m²");
    const color = THEMES.light.ramp[3];
    expect((await receiver.pixelsIn(color)) / (await sender.pixelsIn(color))).toBeCloseTo(1, 1);
  });

  test("dropped files can be hovered and pinned, and their names stay text", async () => {
    const visitor = await visitTown();
    const { page } = visitor;
    expect(await page.innerText(".legend")).toMatch(/3 in a face\s+1 on a line\s+1 outside/);

    await visitor.hover(at(3, 1.5));
    await visitor.sees("hover", "49,236 m²");
    await visitor.click(at(1, 1.5));
    await visitor.sees("details", /47,267 m².*Perimeter1,065 m.*Holes1.*Dangles1/);
    const streets = await page.locator(".streets button > :first-child").allTextContents();
    expect(streets.toSorted()).toEqual([MARKUP, "Footbridge", "Pond Walk", "South Street", "West Street"]);
    expect(await page.locator(".details img, .streets b").count()).toBe(0);

    const unlit = await visitor.pixelsIn(THEMES.light.lit);
    await page.getByRole("button", { name: "West Street" }).hover();
    await eventually(() => visitor.pixelsIn(THEMES.light.lit)).toBeGreaterThan(unlit + 500);

    await visitor.drop({ "<i>x.csv": "nothing of use" });
    await visitor.sees("notice", "Could not open <i>x.csv");
    expect(await page.title()).toMatch(/^manyfaces/);
  });

  test("an ambiguous file asks for what would settle it", async () => {
    const visitor = await visitTown();
    await visitor.drop({ "odd.csv": `name,first,second\nhome,${at(1, 1)}` });
    await visitor.page.getByLabel("Longitude or x column").fill("first");
    await visitor.type("Latitude or y column", "second");
    await visitor.page.getByText("1 point from odd.csv").waitFor();
    expect(await visitor.settled()).toBe(1);
  });

  test("faces follow lines that are drawn, moved and deleted, and undo", async () => {
    const visitor = await visitTown();
    await visitor.click(at(2.5, 1.5));
    await visitor.press("Draw");
    // Both ends stop short, and must snap.
    for (const corner of [at(3, 0.02), at(3, 1.98), at(3, 1.98)]) await visitor.click(corner);
    await visitor.sees("face-count", "3");

    await visitor.press("Move");
    await visitor.hover(at(2, 0.6));
    await visitor.page.locator("[data-on-line=true]").waitFor();
    await visitor.page.mouse.down();
    await visitor.hover(at(2.8, 0.6));
    await visitor.sees("face-count", "2");
    await visitor.page.mouse.up();
    await visitor.sees("details", "West Street");
    await visitor.press("Undo");
    await visitor.sees("face-count", "3");

    // The footbridge's north end, pulled back, no longer parts the first two blocks.
    await visitor.hover(at(2, 2.2));
    await visitor.page.locator("[data-on-line=true]").waitFor();
    await visitor.page.mouse.down();
    await visitor.hover(at(2, 1.5));
    await visitor.page.mouse.up();
    await visitor.sees("details", "Dangles2");
    await visitor.press("Undo");
    await visitor.sees("face-count", "3");

    await visitor.press("Delete");
    await visitor.click(at(0, 1.2));
    await visitor.sees("face-count", "2");
    await visitor.page.keyboard.press("Control+z");
    await visitor.sees("face-count", "3");
    await visitor.press("Undo");
    await visitor.sees("details", "49,236 m²");
    await visitor.press("Redo");
    await visitor.sees("details", "Drawn line");
  });

  test("the leak finder points at a gap and closes it", async () => {
    const visitor = await visitTown();
    await visitor.click(at(5, 0.5));
    await visitor.sees("details", /Not enclosed.*2\.21 m gap/);
    await eventually(() => visitor.pixelsIn(THEMES.light.alert)).toBeGreaterThan(20);
    await visitor.press("Close gap");
    await visitor.sees("details", /49,236 m².*Closed gap/);
    expect(await visitor.settled()).toBe(3);
  });

  test("classes, bridges, the tolerance and a limit each change the faces", async () => {
    const visitor = await visitTown();
    await visitor.unfold("Lines");
    for (const label of ["footway", "Leave out bridges"]) {
      await visitor.page.getByLabel(label).click();
      expect(await visitor.settled()).toBe(1);
      await visitor.page.getByLabel(label).click();
    }
    await visitor.type("Close gaps up to", "3");
    expect(await visitor.settled()).toBe(3);
    await visitor.press("Draw a limit");
    for (const corner of [at(3, 0.5), at(5.5, 0.5), at(5.5, 1.5), at(3, 1.5)]) await visitor.click(corner);
    await visitor.press("Finish");
    expect(await visitor.settled()).toBe(2);
    await visitor.click(at(5, 1.2));
    await visitor.sees("details", "The limit");
  });

  test("the background map asks for tiles only once it is switched on, and shows them", async () => {
    const visitor = await visitTown();
    const tiles: number[][] = [];
    await visitor.page.route("https://tile.openstreetmap.org/**", (route) => {
      tiles.push(new URL(route.request().url()).pathname.match(/\d+/g).map(Number));
      return route.fulfill({
        contentType: "image/svg+xml",
        headers: { "access-control-allow-origin": "*" },
        body: '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><path d="M0 0H256V256H0" fill="#123456"/></svg>',
      });
    });
    await visitor.unfold("Lines");
    expect(tiles).toEqual([]);
    await visitor.page.getByLabel("Background map").check();
    await visitor.sees("credit", "Tiles © OpenStreetMap");
    await eventually(() => visitor.pixelsIn("#123456")).toBeGreaterThan(300_000);
    for (const [zoom, column] of tiles) expect((360 * column) / 2 ** zoom - 180).toBeCloseTo(10, 1);
  });

  test("linework in unknown units is measured in them", async () => {
    const visitor = await site.visitBlank();
    expect(await visitor.drop({ "plan.wkt": "POLYGON((1000 0, 1200 0, 1200 100, 1000 100, 1000 0))" })).toBe(
      1,
    );
    await visitor.sees("notice", "coordinate system of plan.wkt is unknown");
    await visitor.page.getByRole("application").click();
    await visitor.sees("details", "20,000 units²");
  });

  test("exports GeoJSON, CSV and SVG", async () => {
    const visitor = await visitTown();
    await visitor.unfold("Export");
    const { features } = JSON.parse(await visitor.download(/^Faces/));
    expect(features.map(({ properties }) => properties.pointIndices)).toEqual([[0], [1, 2]]);

    const rows = (await visitor.download(/^CSV/)).toString().trim().split("\n");
    expect(rows[0]).toBe("lon,lat,name,status,face_id,area,streets");
    expect(rows.slice(1).map((row) => row.split(",")[3])).toEqual([
      "face",
      "face",
      "face",
      "outside",
      "line",
    ]);
    expect(rows[1]).toContain(features[0].id);

    const svg = String(await visitor.download(/^SVG/));
    expect(svg).toMatch(/<svg.*<path/s);
    expect(svg).not.toContain("<img");
    expect(JSON.parse(await visitor.download(/^Lines/)).features).toEqual(town.features);
  });

  test("all algorithms agree", async () => {
    const visitor = await visitTown();
    await visitor.unfold("Algorithm");
    await visitor.page.getByRole("combobox", { name: "Algorithm" }).selectOption("cutting");
    expect(await visitor.settled()).toBe(2);
    await visitor.sees("counts", /^time\d+ ms\D+\d/);
    await visitor.press("Run all on the same points");
    await visitor.sees("verdict", "All 5 agree");
  });

  test("a slow algorithm shows progress and can be cancelled", async () => {
    const visitor = await visit("#data=gothenburg&n=3000&area=all");
    const count = await visitor.settled();
    await visitor.unfold("Algorithm");
    await visitor.page.getByRole("combobox", { name: "Algorithm" }).selectOption("cutting");
    await visitor.sees("activity", /Finding faces by cutting[1-8]\d%/);
    await visitor.press("Cancel");
    await visitor.sees("notice", "back from cutting to auto");
    expect(await visitor.settled()).toBe(count);
  });
});
