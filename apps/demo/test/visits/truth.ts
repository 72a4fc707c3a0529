import { expect, test } from "vitest";
import { geoPackage, shp, UTM_32N } from "../../../../packages/formats/test/files.ts";
import { addresses, at, inUtm, square } from "../support/town.ts";
import { eventually, type Site } from "../support/visits.ts";

const [X, Y] = inUtm(-50, -50);
const UTM_SQUARE = shp([[square(X, Y, X + 100, Y + 100)]]);

export function visitForTruth({ visitBlank, visitTown }: Site): void {
  test("nothing of the last block stands beside a new pin, and Cancel ends the wait", async () => {
    const visitor = await visitTown();
    const { page } = visitor;
    await visitor.click(at(3, 1));
    await visitor.sees("details", "49,236 m²");
    await visitor.holdAnswers("inspector");
    await visitor.click(at(1, 1));
    await visitor.sees("details", "Finding its face");
    expect(await page.getByTestId("details").innerText()).not.toMatch(/m²|Street/);
    await eventually(() => visitor.pixelsIn("#0b6b78")).toBe(0);
    await visitor.press("Cancel");
    await visitor.press("Find its face");
    await visitor.sees("details", "47,267 m²");
  });

  test("the tooltip follows the filters, and does not outlast its data", async () => {
    const visitor = await visitTown();
    await visitor.hover(at(3, 1.5));
    await visitor.sees("hover", "49,236 m²");
    await visitor.follow({ hide: "footway" });
    await visitor.sees("hover", "96,503 m²");
    await visitor.paste("#data=montevideo");
    await visitor.page.getByTestId("hover").waitFor({ state: "detached" });
  });

  test("after Cancel the fields and the link name what the map shows, and notices go when later work succeeds", async () => {
    const visitor = await visitTown();
    const { page } = visitor;
    await visitor.press("Sample locations instead");
    const count = await visitor.settled();
    const link = await visitor.address();
    await visitor.holdAnswers("solver");
    await visitor.type("How many", "1");
    await visitor.press("Cancel");
    await visitor.sees("notice", "Cancelled");
    expect(await visitor.settled()).toBe(count);
    expect([await page.getByLabel("How many").inputValue(), await visitor.address()]).toEqual(["300", link]);

    await visitor.type("Seed", "5");
    await page.getByTestId("notice").waitFor({ state: "detached" });
    await visitor.drop({ "bad.geojson": "{" });
    await visitor.sees("notice", "Could not open");
    await visitor.type("How many", "0");
    await page.getByRole("slider").fill("2");
    await page.getByTestId("notice").waitFor({ state: "detached" });
    expect(await page.getByLabel("How many").inputValue()).toBe("10");

    // An edit is never taken back, so the map shows no faces until it is asked again.
    await visitor.holdAnswers("solver");
    await visitor.press("Delete");
    await visitor.click(at(2, 1));
    await visitor.press("Cancel");
    await page.locator(".legend").waitFor({ state: "detached" });
    await visitor.press("Find the faces");
    expect(await visitor.settled()).toBe(1);
    expect(await page.getByTestId("notice").count()).toBe(0);
  });

  test("Web Mercator linework is measured on the ground", async () => {
    const visitor = await visitBlank();
    // At 60° north, where a unit is half a metre.
    const ring = square(0, 8_399_600, 400, 8_399_800);
    await visitor.drop({ "block.wkt": `SRID=3857;LINESTRING(${ring.map((corner) => corner.join(" "))})` });
    await visitor.page.getByRole("application").click();
    await visitor.sees("details", /^20,0\d\d m²/);
  });

  test("a map across 180° is shown in one piece", async () => {
    const visitor = await visitBlank();
    const island = { type: "LineString", coordinates: square(179.999, 0, -179.999, 0.002) };
    expect(await visitor.drop({ "island.geojson": island })).toBe(1);
    expect(Number((await visitor.address()).match(/view=[^,]+,[^,]+,([^&]+)/)[1])).toBeGreaterThan(16);
    await visitor.press("In this view");
    expect(await visitor.settled()).toBe(1);
    for (const x of [330, 630]) {
      await visitor.page.getByRole("application").click({ position: { x, y: 400 } });
      await visitor.sees("details", "49,236 m²");
      await visitor.press("Unpin");
    }
  });

  test("the SVG leaves out the roads that the map leaves out", async () => {
    const visitor = await visitTown();
    await visitor.unfold("Export");
    await visitor.follow({ hide: "footway" });
    const filtered = String(await visitor.download(/^SVG/));
    await visitor.follow({ hide: "none", ground: 1 });
    expect(String(await visitor.download(/^SVG/))).toBe(filtered);
    await visitor.follow({ hide: "none" });
    await visitor.paste(new URL(await visitor.address()).hash.replace("&ground=1", ""));
    await visitor.press("Delete");
    await visitor.click(at(2, 1));
    await visitor.sees("face-count", "1");
    expect(String(await visitor.download(/^SVG/))).toBe(filtered);
  });

  test("swapped coordinates, degrees on a projected map and a missing system are named, and put right", async () => {
    const visitor = await visitTown();
    expect(await visitor.drop({ "swapped.csv": addresses.replace("lon,lat", "lat,lon") })).toBe(0);
    await visitor.sees("notice", "longitude and latitude swapped?");
    expect(await visitor.page.innerText(".tally")).not.toContain("gap");
    await visitor.press("Swap them");
    expect(await visitor.settled()).toBe(2);

    expect(await visitor.drop({ "plot.shp": UTM_SQUARE, "degrees.csv": "x,y\n9,42" })).toBe(0);
    await visitor.type("The lines' coordinate system", "EPSG:99");
    await visitor.sees("notice", "is not known");
    await visitor.type("The lines' coordinate system", "EPSG:32632");
    await visitor.press("Read them as longitude and latitude");
    expect(await visitor.settled()).toBe(1);

    // The points follow the user to other lines, whatever their system.
    expect(await visitor.drop({ "again.shp": UTM_SQUARE, "again.prj": UTM_32N })).toBe(1);
    await visitor.page.getByText("1 point from degrees.csv").waitFor();
  });

  test("a layer is asked for file by file", async () => {
    const visitor = await visitBlank();
    const layers = (name: string, path: number[][]) =>
      geoPackage({
        [name]: ["LINESTRING", [{ name, path }]],
        other: ["LINESTRING", [{ name, path: path.slice(0, 2) }]],
      });
    await visitor.drop({
      "a.gpkg": await layers("roads", square(0, 0, 1, 1)),
      "b.gpkg": await layers("rivers", square(1, 0, 2, 1)),
    });
    for (const [file, layer] of [
      ["a.gpkg", "roads"],
      ["b.gpkg", "rivers"],
    ]) {
      await visitor.sees("notice", `Could not open ${file}`);
      await visitor.type("Layer", layer);
    }
    await visitor.sees("face-count", "2");
  });
}
