import { expect, test } from "vitest";
import { drawing, polyline } from "../../../../packages/formats/test/drawings.ts";
import { fixture } from "../../../../packages/formats/test/files.ts";
import { cutIntoTiles, mbTiles } from "../../../../packages/formats/test/tiles.ts";
import { THEMES } from "../../src/shared/theme.ts";
import { at, square } from "../support/town.ts";
import { eventually, type Site } from "../support/visits.ts";

const SHOPS = [
  "ward,sales,lon,lat",
  `old,5,${at(2.5, 1)}`,
  `old,700,${at(3.5, 1)}`,
  `new,20,${at(5, 1)}`,
].join("\n");

export function visitForFeatures({ visitBlank, visitTown }: Site): void {
  test("blocks are not split by a footbridge, on the map or at the pin", async () => {
    const visitor = await visitTown();
    await visitor.click(at(3, 1));
    await visitor.sees("details", "49,236 m²");
    await visitor.page.getByRole("radio", { name: "Blocks" }).check();
    expect(await visitor.settled()).toBe(1);
    await visitor.sees("details", /9\d,\d{3} m²/);
    expect(await visitor.page.innerText(".details")).not.toContain("Footbridge");
    expect(await visitor.address()).toContain("blocks=1");
  });

  test("all faces are coloured by a count or a sum, with a key", async () => {
    const visitor = await visitTown();
    const { page } = visitor;
    expect(await visitor.drop({ "shops.csv": SHOPS })).toBe(1);
    await page.getByRole("radio", { name: "All", exact: true }).check();
    expect(await visitor.settled()).toBe(3);
    await page.getByRole("radio", { name: "Points", exact: true }).check();
    await eventually(() => page.innerText(".legend")).toMatch(/Points in the face, from\s+0\s+2\s/);
    await page.getByLabel("Per face").selectOption("sales");
    await eventually(() => page.innerText(".legend")).toMatch(/Sum of sales, from\s+0\s+7[01]\d\s/);
    for (const color of [0, 5]) {
      await eventually(() => visitor.pixelsIn(THEMES.light.ramp[color])).toBeGreaterThan(10_000);
    }
  });

  test("points name the faces, and equal names dissolve into a new data set", async () => {
    const visitor = await visitTown();
    await visitor.follow({ gap: 3, sum: "sales" });
    await visitor.drop({ "shops.csv": `${SHOPS}\nold,n/a,${at(1, 1)}` });
    await visitor.unfold("Regions");
    await visitor.page.getByLabel("Name faces by").selectOption({ label: "ward, of the points" });
    await visitor.page.getByText("1 face with no label; 1 face with several").waitFor();
    await visitor.page.getByText('1 cell of sales, such as "n/a"').waitFor();
    await visitor.press("Dissolve");
    await visitor.sees("notice", "town.geojson, dissolved by ward");
    expect(await visitor.settled()).toBe(3);
    await visitor.click(at(1, 1));
    await visitor.sees("details", /96,503 m².*wardold.*sales_sum705/);
  });

  test("dropped polygons are cleaned and overlaid", async () => {
    const visitor = await visitBlank();
    const plot = (west: number, east: number) =>
      `POLYGON((${west} 0,${east} 0,${east} 100,${west} 100,${west} 0))`;
    await visitor.drop({ "zone.wkt": plot(1050, 1150) });
    expect(await visitor.drop({ "plots.wkt": `${plot(1000, 1110)}\n${plot(1090, 1200)}` })).toBe(3);
    await visitor.unfold("Regions");
    await visitor.press("Clean");
    await visitor.sees("notice", /cleaned.*1 overlap/);
    expect(await visitor.settled()).toBe(2);
    await visitor.sees("segment-count", "segments");
    await visitor.unfold("Regions");
    await visitor.page.getByLabel("Overlay with").selectOption({ label: "zone.wkt" });
    await visitor.press("Union");
    await visitor.sees("notice", "union of");
    expect(await visitor.settled()).toBe(4);
  });

  test("a small drawing is measured in its own units, though they would fit longitude and latitude", async () => {
    const visitor = await visitBlank();
    const room = polyline(square(0, 0, 12, 10));
    expect(await visitor.drop({ "house.dxf": drawing([room]) })).toBe(1);
    await visitor.page.getByRole("application").click();
    await visitor.sees("details", "120 units²");
  });

  test("vector tiles are joined across their seams, and the junctions that rounding parted are closed", async () => {
    const visitor = await visitBlank();
    expect(await visitor.drop({ "roads.pmtiles": fixture("roads.pmtiles").data })).toBe(1);
    await visitor.page.getByRole("application").click();
    await visitor.sees("details", /^9[45]\d,\d{3} m².*Straße & Weg/);

    // The lane stops one cell of the tiles' grid short of the ring.
    const ring = { name: "Ring", path: square(3000, 3000, 9000, 6000) };
    const lane = { name: "Lane", path: [3000, 5999].map((y) => [6000, y]) };
    expect(await visitor.drop({ "ring.mbtiles": await mbTiles(cutIntoTiles([ring, lane], 8)) })).toBe(2);
    await visitor.sees("notice", "gaps of up to 1.2 m are closed");
  });

  test("an export shows its share, and can be cancelled", async () => {
    const visitor = await visitTown();
    await visitor.unfold("Export");
    await visitor.page.route(/solver\.worker/, () => {}, { times: 1 });
    await visitor.page.getByRole("button", { name: /^CSV/ }).click();
    await visitor.sees("activity", "Writing town-points.csv0%");
    await visitor.press("Cancel");
    await visitor.settled();
    expect(String(await visitor.download(/^CSV/))).toContain("kerb,line");
  });

  test("lines go out in each format, and enclose the same when they come back", async () => {
    const visitor = await visitTown();
    await visitor.unfold("Export");
    const files = {};
    for (const [format, ending] of [["gpkg"], ["shp", "zip"], ["fgb"], ["parquet"], ["topojson"]]) {
      await visitor.page.getByLabel("Format").selectOption(format);
      files[`again.${ending ?? format}`] = await visitor.download(/^Lines/);
    }
    expect(await visitor.drop(files)).toBe(2);
    await visitor.sees("segment-count", `${5 * 11} segments`);
  });
}
