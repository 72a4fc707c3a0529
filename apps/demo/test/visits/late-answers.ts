// Each test keeps one answer back, to force an order of events that otherwise comes about only on a busy machine.
import { expect, test } from "vitest";
import { addresses, at, town } from "../support/town.ts";
import type { Site } from "../support/visits.ts";

export function visitWithLateAnswers({ server, arrive, visitBlank, visitTown }: Site): void {
  test("the notice on dissolved faces stays when the painter is last to read them", async () => {
    const visitor = await visitTown();
    await visitor.follow({ label: "points.name" });
    await visitor.unfold("Regions");
    const release = await visitor.holdAnswers("painter");
    await visitor.press("Dissolve");
    await visitor.sees("notice", "dissolved by name");
    await visitor.page.locator("[data-testid=face-count][data-stale=false]").waitFor();
    await release();
    await visitor.page.getByLabel("Name faces by").filter({ hasText: "name, of the polygons" }).waitFor();
    await visitor.settled();
    expect(await visitor.page.getByTestId("notice").count()).toBe(1);
  });

  test("a line that is drawn, and an error that comes up, outlast the arrival of the data", async () => {
    const release = server.hold("counties");
    const visitor = await arrive(`#data=counties&view=${at(3, 1)},17&area=all`);
    await visitor.press("Draw");
    for (const corner of [at(3, -0.1), at(3, 2.1), at(3, 2.1)]) await visitor.click(corner);
    await visitor.dropWithoutWaiting({ "bad.geojson": "{" });
    await visitor.sees("notice", "Could not open");
    release();
    const faces = await visitor.settled();
    expect([faces, await visitor.page.getByTestId("notice").count()]).toEqual([4, 1]);
  });

  test("points that are dropped while lines are being read do not take their place", async () => {
    const visitor = await visitBlank();
    const stalled = visitor.page.waitForRequest(/reader\.worker/);
    await visitor.page.route(/reader\.worker/, () => {}, { times: 1 });
    await visitor.dropWithoutWaiting({ "town.geojson": town });
    await stalled;
    expect(await visitor.drop({ "addresses.csv": addresses })).toBe(2);
  });

  test("every click counts, though the last has not been answered", async () => {
    const visitor = await visitTown();
    await visitor.press("Delete");
    const release = await visitor.holdAnswers("inspector");
    for (const place of [at(2, 1), at(0, 1)]) await visitor.click(place);
    await release();
    await visitor.sees("face-count", "0");
  });

  test("a line that is let go is kept at once, and on its own map", async () => {
    const visitor = await visitTown();
    const { page } = visitor;
    await visitor.press("Move");
    await visitor.hover(at(2, 2.2));
    await page.locator("[data-on-line=true]").waitFor();
    const release = await visitor.holdAnswers("inspector");
    await page.mouse.down();
    await visitor.hover(at(2, 1.5));
    await page.mouse.up();
    await page.getByLabel("Data").selectOption("montevideo");
    await release();
    await visitor.settled();
    expect(await page.getByRole("button", { name: "Undo" }).isDisabled()).toBe(true);
    await page.getByLabel("Data").selectOption({ label: "town.geojson" });
    expect(await visitor.settled()).toBe(1);
  });
}
