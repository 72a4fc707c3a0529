import { expect, test } from "vitest";
import { shp, UTM_32N } from "../../../../packages/formats/test/files.ts";
import { addresses, at, plan, plots, town } from "../support/town.ts";
import type { Site } from "../support/visits.ts";

const ROADS_WITH_PLACEMARK = `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>
${town.features.map(({ geometry }) => `<Placemark><LineString><coordinates>${geometry.coordinates.join(" ")}</coordinates></LineString></Placemark>`).join("")}
<Placemark><name>Town hall</name><Point><coordinates>${at(1, 1.5)}</coordinates></Point></Placemark></Document></kml>`;

export function visitWithWork({ visitBlank, visitTown }: Site): void {
  test("mended lines go out in their own system, with heights, and enclose the same when they come back", async () => {
    const visitor = await visitBlank();
    const table = ["x,y", ...plots].join("\n");
    const shapes = shp(
      plan.map((path) => [path]),
      13,
    );
    expect(await visitor.drop({ "plan.shp": shapes, "plan.prj": UTM_32N, "plots.csv": table })).toBe(0);
    for (const [closed, pin] of plots.entries()) {
      await visitor.follow({ pin });
      await visitor.press("Close gap");
      expect(await visitor.settled()).toBe(closed + 1);
    }
    await visitor.unfold("Export");
    const lines = await visitor.download(/^Lines/);
    const { features } = JSON.parse(lines);
    expect(features.slice(0, plan.length).map(({ geometry }) => geometry.coordinates)).toEqual(plan);
    expect(await visitor.drop({ "mended.geojson": lines })).toBe(3);
    expect(await visitor.page.getByLabel("Data").locator(":checked").innerText()).toBe("mended.geojson");
    await visitor.follow({ pin: plots[0] });
    await visitor.sees("details", "10,000 m²");
  });

  test("files, filters, the limit, edits and the theme outlast a switch and a reload, until they are forgotten", async () => {
    const visitor = await visitTown();
    const { page } = visitor;
    await visitor.press("Switch to the dark theme");
    await visitor.unfold("Lines");
    await page.getByLabel("footway").uncheck();
    await visitor.type("Close gaps up to", "3");
    await visitor.press("Draw");
    for (const corner of [at(3, -0.1), at(3, 2.1), at(3, 2.1)]) await visitor.click(corner);
    await visitor.sees("face-count", "3");
    await visitor.press("Limit");
    for (const corner of [at(0.8, 0.5), at(3.8, 0.5), at(3.8, 1.5), at(0.8, 1.5)])
      await visitor.click(corner);
    await visitor.press("Finish");
    expect(await visitor.settled()).toBe(2);
    const [link, legend] = [await visitor.address(), await page.innerText(".legend")];

    // A line that is half drawn stays behind.
    await visitor.press("Draw");
    for (const corner of [at(1, 0.7), at(1.5, 1.2)]) await visitor.click(corner);
    await page.getByRole("button", { name: "Finish" }).waitFor();
    await page.getByLabel("Data").selectOption("montevideo");
    await page.getByRole("button", { name: "Finish" }).waitFor({ state: "detached" });
    await visitor.reload();
    await page.getByLabel("Data").selectOption({ label: "town.geojson" });
    for (const step of [() => visitor.settled(), () => visitor.reload()]) {
      expect(await step()).toBe(2);
      expect([await visitor.address(), await page.innerText(".legend")]).toEqual([link, legend]);
    }
    expect(await page.getAttribute("html", "data-theme")).toBe("dark");
    await visitor.press("Undo");
    expect(await visitor.settled()).toBe(3);
    await visitor.press("Undo");
    expect(await visitor.settled()).toBe(2);

    await visitor.press("Forget…");
    await visitor.press("Forget everything");
    await visitor.reload();
    await visitor.paste(new URL(link).hash);
    await visitor.sees("notice", "made with a dropped file");
    expect(await page.getByLabel("Data").innerText()).not.toContain("town");
  });

  test("work that another version has kept is named, and left alone", async () => {
    const visitor = await visitTown();
    const keepOrCount = (keep: boolean) =>
      new Promise((resolve) => {
        indexedDB.open("manyfaces").onsuccess = ({ target }) => {
          const store = target.result.transaction("work", "readwrite").objectStore("work");
          if (keep) store.put("of another shape", [0, "montevideo", "history"]);
          const count = store.count([0, "montevideo", "history"]);
          store.transaction.oncomplete = () => resolve(count.result);
        };
      });
    await visitor.page.evaluate(keepOrCount, true);
    expect(await visitor.reload()).toBe(2);
    await visitor.sees("notice", "Another version");
    expect(await visitor.page.evaluate(keepOrCount, false)).toBe(1);
  });

  test("a placemark among roads leaves the addresses in place, unless it is asked for", async () => {
    const visitor = await visitTown();
    expect(await visitor.drop({ "roads.kml": ROADS_WITH_PLACEMARK })).toBe(2);
    await visitor.page.getByText("5 points from addresses.csv").waitFor();
    await visitor.press("Use its points instead");
    expect(await visitor.settled()).toBe(1);
  });

  test("unusable rows keep their place in the table and in pointIndices", async () => {
    const visitor = await visitTown();
    await visitor.drop({ "holes.csv": addresses.replace("first", "nowhere,,\nfirst") });
    expect(await visitor.page.innerText(".legend")).toContain("1 unusable");
    await visitor.unfold("Export");
    const rows = String(await visitor.download(/^CSV/))
      .trim()
      .split("\n");
    expect([rows.length, rows[1]]).toEqual([7, ",,nowhere,unusable,,,"]);
    const { features } = JSON.parse(await visitor.download(/^Faces/));
    expect(features.map(({ properties }) => properties.pointIndices)).toEqual([[1], [2, 3]]);
  });
}
